/** Finds the dates, names and series in a grid of cells. Internal. */
package org.wedgekit.data.layout;
