package org.wedgekit.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wedgekit.sampling.diagnostics.Marginal;
import org.wedgekit.sampling.mode.Mode;
import org.wedgekit.sampling.smc.Evidence;

/** The rules by which a run counts as converged, and the words for each way of failing them. */
final class Convergence {
  /** Beyond these a run fails: estimates of the posterior are too rough to use. */
  private static final double RHAT = 1.05;

  private static final int ESS = 100;

  /** Beyond these it gets a warning. Vehtari et al. (2021) recommend them; see {@link Marginal}. */
  private static final double STRICT_RHAT = 1.01;

  private static final int STRICT_ESS = 400;

  /** Any divergence gets a warning; more than this share fails a run of NUTS. */
  private static final double DIVERGENT_SHARE = 0.05;

  /** With more spread in the logs, the islands' mean rests on the highest of them. */
  private static final double EVIDENCE_SPREAD = 1;

  private static final int NAMED = 5;

  private final Settings settings;
  private final Draws draws;
  private final Map<String, Marginal> parameters;
  private final List<String> problems = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Long> counts = new HashMap<>();

  Convergence(Settings settings, Draws draws, Map<String, Marginal> parameters) {
    this.settings = settings;
    this.draws = draws;
    this.parameters = parameters;
  }

  void judge(Mode mode, Optional<Evidence> evidence, List<String> faults) {
    problems.addAll(faults);
    if (settings.draws() == 0 && !mode.peak()) {
      problems.add("the search stopped before it reached a maximum");
    }
    if (draws.length() < settings.draws()) {
      problems.add(
          format(
              "the run is unfinished, with %d of %d draws in each chain; --resume continues it",
              draws.length(), settings.draws()));
    }
    if (draws.length() > 0) {
      judgeMixing();
      judgePaths();
    }
    evidence.ifPresent(this::judgeIslands);
  }

  List<String> problems() {
    return problems;
  }

  List<String> warnings() {
    return warnings;
  }

  String verdict() {
    if (!problems.isEmpty()) {
      return "NOT CONVERGED. Do not rely on these numbers: " + String.join("; ", problems) + ".";
    }
    if (settings.draws() == 0) {
      return "A maximum was found. No draws were made.";
    }
    return format(
        "Converged: the largest R-hat is %.3f and the smallest effective sample size is %.0f.",
        largest(Marginal::rhat), -largest(marginal -> -leastSize(marginal)));
  }

  /** How many draws have a flag set, if the sampler has that flag. */
  long count(String flag) {
    return counts.computeIfAbsent(flag, name -> values(name).filter(value -> value > 0).count());
  }

  private void judgeMixing() {
    flag(
        "R-hat or the effective sample size cannot be computed, from too few distinct draws,",
        marginal -> Double.isNaN(marginal.rhat() + leastSize(marginal)),
        marginal -> 0,
        "");
    flag(
        "R-hat is " + RHAT + " or more",
        marginal -> marginal.rhat() >= RHAT,
        Marginal::rhat,
        " (%.3f)");
    flag(
        "the effective sample size is under " + ESS,
        marginal -> leastSize(marginal) < ESS,
        marginal -> -leastSize(marginal),
        " (%.0f)");
    if (problems.isEmpty()
        && (largest(Marginal::rhat) >= STRICT_RHAT
            || largest(marginal -> -leastSize(marginal)) > -STRICT_ESS)) {
      warnings.add(
          format(
              "for publication, aim at every R-hat under %.2f and every effective sample size over"
                  + " %d: --resume with more --draws extends the run",
              STRICT_RHAT, STRICT_ESS));
    }
    if (draws.chains() == 1) {
      warnings.add("with one chain R-hat only compares its halves, and cannot reveal another mode");
    }
  }

  private void judgePaths() {
    long total = (long) draws.chains() * draws.length();
    long divergent = count("divergent__");
    if (divergent > 0) {
      // SMC shares one step size among all particles, and its weights do not rely on each move.
      boolean grave = settings.sampler() == Method.NUTS && divergent > DIVERGENT_SHARE * total;
      (grave ? problems : warnings)
          .add(
              format(
                  "%d of %d transitions diverged, so narrow parts of the posterior may be"
                      + " under-represented; a longer --warmup or tighter priors may help",
                  divergent, total));
    }
  }

  private void judgeIslands(Evidence evidence) {
    if (evidence.spread() > EVIDENCE_SPREAD) {
      problems.add(
          format(
              "the islands' log marginal likelihoods have a standard deviation of %.1f, so each"
                  + " needs more particles (--draws)",
              evidence.spread()));
    }
  }

  /** Adds a problem that names the worst of the parameters that fail a test. */
  private void flag(
      String fault, Predicate<Marginal> fails, ToDoubleFunction<Marginal> badness, String figure) {
    List<String> failing =
        parameters.entrySet().stream()
            .filter(entry -> fails.test(entry.getValue()))
            .sorted(Comparator.comparingDouble(entry -> -badness.applyAsDouble(entry.getValue())))
            .map(
                entry ->
                    entry.getKey()
                        + format(figure, Math.abs(badness.applyAsDouble(entry.getValue()))))
            .toList();
    if (!failing.isEmpty()) {
      String worst = String.join(", ", failing.subList(0, Math.min(NAMED, failing.size())));
      String more = failing.size() > NAMED ? " and " + (failing.size() - NAMED) + " more" : "";
      problems.add(fault + " for " + worst + more);
    }
  }

  private DoubleStream values(String statistic) {
    return draws.statistics().contains(statistic)
        ? Arrays.stream(draws.statistic(statistic)).flatMapToDouble(Arrays::stream)
        : DoubleStream.empty();
  }

  private double largest(ToDoubleFunction<Marginal> measure) {
    return parameters.values().stream().mapToDouble(measure).max().orElseThrow();
  }

  private static double leastSize(Marginal marginal) {
    return Math.min(marginal.essBulk(), marginal.essTail());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
