/** The numbers in force at a point of a file, and the statements that change them. Internal. */
package org.wedgekit.modfile.calibration;
