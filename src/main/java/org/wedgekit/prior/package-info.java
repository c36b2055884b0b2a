/** Prior densities, parameterised as in Dynare. Internal. */
package org.wedgekit.prior;
