/** Maximisation by gradient, the search for modes, and the curvature at one. Internal. */
package org.wedgekit.sampling.mode;
