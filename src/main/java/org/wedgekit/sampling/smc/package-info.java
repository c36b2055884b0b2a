/** Tempered sequential Monte Carlo and the marginal likelihood. Internal. */
package org.wedgekit.sampling.smc;
