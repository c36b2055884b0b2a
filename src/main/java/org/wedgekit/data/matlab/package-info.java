/** Reads .mat files and evaluates the plain assignments of MATLAB data scripts. Internal. */
package org.wedgekit.data.matlab;
