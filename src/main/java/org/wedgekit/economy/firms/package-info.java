/**
 * The New Keynesian economy with heterogeneous, collateral-constrained firms of González, Nuño,
 * Thaler and Albrizio. Time is in years. Internal.
 */
package org.wedgekit.economy.firms;
