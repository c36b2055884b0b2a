/**
 * Dense kernels for the likelihood's inner loops, the decompositions that EJML lacks, and small
 * numerics on arrays and functions. Internal.
 */
package org.wedgekit.linalg;
