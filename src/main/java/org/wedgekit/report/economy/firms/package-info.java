/** The results of the economy of heterogeneous firms. Internal. */
package org.wedgekit.report.economy.firms;
