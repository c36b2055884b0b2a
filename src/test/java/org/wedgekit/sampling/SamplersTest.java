package org.wedgekit.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.sampling.chain.ChainPlan;
import org.wedgekit.sampling.chain.Chains;
import org.wedgekit.sampling.diagnostics.Marginal;
import org.wedgekit.sampling.mode.Basin;
import org.wedgekit.sampling.mode.Maximum;
import org.wedgekit.sampling.mode.ModeSearch;
import org.wedgekit.sampling.smc.Evidence;
import org.wedgekit.sampling.smc.Islands;

/** One contract for every sampler, on posteriors that are known in closed form. */
class SamplersTest {
  private static final int CHAINS = 4;

  private record Outcome(List<List<double[]>> rows, int size, Sampler sampler) {
    Marginal of(ToDoubleFunction<double[]> quantity) {
      return Marginal.of(
          rows.stream()
              .map(
                  chain ->
                      chain.stream()
                          .map(row -> Arrays.copyOfRange(row, row.length - size, row.length))
                          .mapToDouble(quantity)
                          .toArray())
              .toArray(double[][]::new));
    }

    Evidence evidence() {
      return Evidence.of(((Islands) sampler).state());
    }
  }

  private static Outcome sample(String method, Target target, int draws, int threads) {
    int size = target.names().size();
    Box box = Box.ofPrior(target);
    Seed seed = new Seed(7);
    try (Workers workers = new LocalWorkers(target, threads)) {
      Sampler sampler;
      if (method.equals("smc")) {
        sampler = new Islands(box, List.of(), CHAINS, draws, seed, workers);
      } else {
        List<Maximum> ends =
            new ModeSearch(box, new double[size], true, seed).run(workers, done -> {});
        int[][] blocks = {{0}, IntStream.range(1, size).toArray()};
        ChainPlan plan =
            method.equals("nuts")
                ? new ChainPlan(box, new int[0][], 200, draws)
                : new ChainPlan(box, blocks, 2000, 10 * draws);
        sampler =
            new Chains(plan, List.of(), CHAINS, Basin.around(ends, box, workers), seed, workers);
      }
      List<List<double[]>> rows =
          Stream.<List<double[]>>generate(ArrayList::new).limit(CHAINS).toList();
      while (!sampler.finished()) {
        sampler.advance(workers, (chain, more) -> rows.get(chain).addAll(more));
      }
      return new Outcome(rows, size, sampler);
    }
  }

  private static void assertMean(Marginal marginal, double mean) {
    assertThat(marginal.rhat()).isLessThan(1.02);
    assertThat(marginal.essBulk()).isGreaterThan(400);
    assertThat(marginal.mean())
        .isCloseTo(mean, within(4 * marginal.sd() / Math.sqrt(marginal.essBulk())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rwmh", "nuts", "smc"})
  void aCorrelatedNormalPosteriorIsRecovered(String method) {
    Outcome outcome =
        sample(method, new KnownTarget(4, -5, 20, KnownTarget.normal(1, 0.2, 0.8)), 1000, 2);
    assertMean(outcome.of(x -> x[0]), 1);
    assertMean(outcome.of(x -> Math.pow(x[3] - 1, 2)), 0.04);
    assertMean(outcome.of(x -> (x[0] - 1) * (x[1] - 1)), 0.032);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rwmh", "nuts", "smc"})
  void aPosteriorThatPressesAgainstTheEdgeIsRecovered(String method) {
    Objective half = KnownTarget.onlyWhere(x -> x[0] + x[1] < 0, KnownTarget.normal(0, 1, 0));
    Outcome outcome = sample(method, KnownTarget.unbounded(3, half), 2000, 2);
    double variance = 100.0 / 101;
    assertMean(outcome.of(x -> x[0] + x[1]), -Math.sqrt(4 * variance / Math.PI));
    assertMean(outcome.of(x -> Math.pow(x[0] + x[1], 2)), 2 * variance);
    assertMean(outcome.of(x -> x[2] * x[2]), variance);
    if (method.equals("smc")) {
      Evidence evidence = outcome.evidence();
      assertThat(evidence.priorShare()).isCloseTo(0.5, within(0.02));
      assertThat(evidence.logMarginalLikelihood())
          .isCloseTo(Math.log(0.5) - 1.5 * Math.log(2 * Math.PI * 101), within(0.15));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rwmh", "nuts", "smc"})
  void theDrawsDoNotDependOnTheThreads(String method) {
    Target target = new KnownTarget(3, -5, 5, KnownTarget.normal(1, 0.5, 0.5));
    Object[] several =
        sample(method, target, 53, 3).rows().stream().flatMap(List::stream).toArray();
    assertThat(several)
        .isEqualTo(sample(method, target, 53, 1).rows().stream().flatMap(List::stream).toArray());
  }

  @Test
  void smcWeighsTwoModesOfDifferentWidths() {
    Objective two =
        KnownTarget.mixture(0.25, KnownTarget.normal(-3, 0.1, 0), KnownTarget.normal(3, 0.3, 0.5));
    Outcome outcome = sample("smc", new KnownTarget(3, -10, 10, two), 2000, 2);
    assertThat(outcome.of(x -> x[0] < 0 ? 1 : 0).mean()).isCloseTo(0.25, within(0.04));
    assertThat(outcome.evidence().logMarginalLikelihood())
        .isCloseTo(-3 * Math.log(20), within(0.2));
  }

  @Test
  void chainsStartInEveryModeThatMattersSoThatRhatShowsThem() {
    Objective two =
        KnownTarget.mixture(0.4, KnownTarget.normal(-3, 0.1, 0), KnownTarget.normal(3, 0.1, 0));
    assertThat(sample("rwmh", new KnownTarget(2, -10, 11, two), 100, 2).of(x -> x[0]).rhat())
        .isGreaterThan(1.5);
  }

  /**
   * Only the box that is symmetric about zero allows a change of signs; the other needs a shift.
   */
  @ParameterizedTest
  @ValueSource(doubles = {10, 11})
  void nutsWeighsSeparateModes(double upper) {
    Objective two =
        KnownTarget.mixture(
            0.25, KnownTarget.normal(-3.3, 0.1, 0), KnownTarget.normal(3, 0.2, 0.5));
    Outcome outcome = sample("nuts", new KnownTarget(3, -10, upper, two), 3000, 2);
    assertMean(outcome.of(x -> x[0]), 0.75 * 3 - 0.25 * 3.3);
    assertMean(
        outcome.of(x -> Math.pow(x[1] - (x[1] < 0 ? -3.3 : 3), 2)), 0.75 * 0.04 + 0.25 * 0.01);
  }

  @Test
  @Tag("long")
  void smcFindsTheMarginalLikelihoodInManyDimensions() {
    Evidence evidence =
        sample("smc", KnownTarget.unbounded(75, KnownTarget.normal(0, 0.1, 0)), 500, 2).evidence();
    assertThat(evidence.standardError()).isLessThan(0.5);
    assertThat(evidence.logMarginalLikelihood())
        .isCloseTo(-37.5 * Math.log(2 * Math.PI * 100.01), within(1.0));
  }
}
