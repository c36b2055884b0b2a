/** The distribution of firms' net worth over log productivity, on a grid. Internal. */
package org.wedgekit.economy.firms.distribution;
