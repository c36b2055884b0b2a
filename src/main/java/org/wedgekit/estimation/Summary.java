package org.wedgekit.estimation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wedgekit.sampling.diagnostics.Marginal;
import org.wedgekit.sampling.mode.Mode;
import org.wedgekit.sampling.smc.Evidence;

/**
 * What all the kept draws say, and whether they can be trusted.
 *
 * @param parameters empty if there are no draws
 * @param verdict one sentence on convergence, to be shown before any number
 * @param problems the reasons why the run has not converged
 * @param warnings what else the reader should know
 * @param divergences how many kept draws came from a path of NUTS that diverged
 * @param evidence the marginal likelihood, from a finished run of SMC
 */
public record Summary(
    Map<String, Marginal> parameters,
    String verdict,
    List<String> problems,
    List<String> warnings,
    long divergences,
    Optional<Evidence> evidence) {

  public boolean converged() {
    return problems.isEmpty();
  }

  static Summary of(
      Settings settings,
      Mode mode,
      Draws draws,
      Optional<Evidence> evidence,
      List<String> earlier,
      List<String> faults) {
    Map<String, Marginal> parameters = marginals(draws);
    Convergence convergence = new Convergence(settings, draws, parameters);
    convergence.judge(mode, evidence, faults);
    return new Summary(
        Collections.unmodifiableMap(parameters),
        convergence.verdict(),
        List.copyOf(convergence.problems()),
        Stream.of(earlier, mode.warnings(), convergence.warnings()).flatMap(List::stream).toList(),
        convergence.count("divergent__"),
        evidence);
  }

  /** Takes as many parameters at a time as fit in a small part of the memory. */
  private static Map<String, Marginal> marginals(Draws draws) {
    Map<String, Marginal> marginals = new LinkedHashMap<>();
    if (draws.length() == 0) {
      return marginals;
    }
    List<String> names = draws.names();
    long bytesEach = (long) Double.BYTES * draws.chains() * draws.length();
    long fitting = Runtime.getRuntime().maxMemory() / 8 / bytesEach;
    int group = (int) Math.max(1, Math.min(names.size(), fitting));
    for (int from = 0; from < names.size(); from += group) {
      for (double[][] chains : draws.parameters(from, Math.min(from + group, names.size()))) {
        marginals.put(names.get(marginals.size()), Marginal.of(chains));
      }
    }
    return marginals;
  }
}
