/** The result of the regression on a panel of firms. Internal. */
package org.wedgekit.report.economy.panel;
