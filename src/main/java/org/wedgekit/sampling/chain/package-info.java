/** Markov chains: random-walk Metropolis, NUTS, and their tuning in warm-up. Internal. */
package org.wedgekit.sampling.chain;
