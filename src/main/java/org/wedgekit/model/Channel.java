package org.wedgekit.model;

import java.util.List;
import java.util.Map;

/**
 * A mechanism that a counterfactual can shut, by setting parameters to zero.
 *
 * @param loadings every parameter of the channel, the scale of its own shock included
 * @param loadingsByShock for each shock, the loadings on it or on a variable that stands for it
 * @param mixedByShock for each shock, the other loadings on exogenous variables that it moves
 * @param ownShocks shocks that enter through this channel alone, and fall silent when it is shut
 * @param computedFrom for each loading, the fixed numbers that the file computed from it, in words
 */
public record Channel(
    String name,
    List<String> loadings,
    Map<String, List<String>> loadingsByShock,
    Map<String, List<String>> mixedByShock,
    List<String> ownShocks,
    Map<String, List<String>> computedFrom) {}
