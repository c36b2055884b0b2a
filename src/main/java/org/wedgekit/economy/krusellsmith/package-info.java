/** The Krusell-Smith economy, solved globally. This package is internal. */
package org.wedgekit.economy.krusellsmith;
