/** The deterministic steady state and its derivatives. Internal. */
package org.wedgekit.solution.steady;
