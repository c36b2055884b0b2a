/** The results of the Krusell-Smith economy. Internal. */
package org.wedgekit.report.economy.krusellsmith;
