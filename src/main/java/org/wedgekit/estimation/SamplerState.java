package org.wedgekit.estimation;

import java.util.List;
import java.util.Optional;
import org.wedgekit.sampling.chain.Chain;
import org.wedgekit.sampling.mode.Basin;
import org.wedgekit.sampling.smc.Evidence;
import org.wedgekit.sampling.smc.Island;

/**
 * All that sampling needs in order to go on.
 *
 * @param basins where new chains start
 */
record SamplerState(List<Basin> basins, List<Chain> chains, List<Island> islands) {
  static SamplerState unstarted(List<Basin> basins) {
    return new SamplerState(basins, List.of(), List.of());
  }

  /** The marginal likelihood, once SMC has finished. */
  Optional<Evidence> evidence() {
    boolean finished = !islands.isEmpty() && islands.stream().allMatch(Island::arrived);
    return finished ? Optional.of(Evidence.of(islands)) : Optional.empty();
  }
}
