/** What global solutions on grids have in common. Internal. */
package org.wedgekit.economy.grid;
