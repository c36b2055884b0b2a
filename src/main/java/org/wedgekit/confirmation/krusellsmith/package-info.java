/** The wedge model against the Krusell-Smith economy. This package is internal. */
package org.wedgekit.confirmation.krusellsmith;
