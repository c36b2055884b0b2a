/** The results of the economies of unequal households. Internal. */
package org.wedgekit.report.economy.inequality;
