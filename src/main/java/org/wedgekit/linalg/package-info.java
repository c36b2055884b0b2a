/**
 * Dense kernels for the likelihood's inner loops, and the decompositions that EJML lacks. Internal.
 */
package org.wedgekit.linalg;
