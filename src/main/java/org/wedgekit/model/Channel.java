package org.wedgekit.model;

import java.util.List;
import java.util.Map;

/**
 * A mechanism that a counterfactual can shut, by setting parameters to zero.
 *
 * @param loadings every parameter of the channel, the scale of its own shock included
 * @param loadingsByShock for each shock, the loadings on it or on the process that it drives
 * @param ownShocks shocks that enter through this channel alone, and fall silent when it is shut
 */
public record Channel(
    String name,
    List<String> loadings,
    Map<String, List<String>> loadingsByShock,
    List<String> ownShocks) {}
