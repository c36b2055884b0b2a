package org.wedgekit.economy.firms.distribution;

/**
 * The growth rate of net worth at one date: {@code common + slope * max(z - z*, 0)}.
 *
 * @param common the growth of an inactive firm, net of exit
 * @param slope the extra growth per unit of productivity above the cutoff
 */
public record Growth(double common, double slope, Cut cut) {}
