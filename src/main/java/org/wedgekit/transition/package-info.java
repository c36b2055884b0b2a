/** Nonlinear paths under perfect foresight, and optimal policy. This package is internal. */
package org.wedgekit.transition;
