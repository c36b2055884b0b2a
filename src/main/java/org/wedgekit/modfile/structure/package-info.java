/**
 * The parts of a file that hold wherever they stand in it: declarations, equations, wedges and
 * measurements. Internal.
 */
package org.wedgekit.modfile.structure;
