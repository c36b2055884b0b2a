package org.wedgekit.prior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriorsTest {
  private static final double NONE = Double.NaN;

  @ParameterizedTest
  @CsvSource({
    "beta_pdf, 0.7, 0.1, NaN, NaN",
    "BETA_PDF, 0.2, 0.3, -1, 2",
    "gamma_pdf, 2, 0.5, NaN, NaN",
    "gamma_pdf, 1.5, 0.25, 1, NaN",
    "normal_pdf, -3, 2, NaN, NaN",
    "inv_gamma_pdf, 0.1, 2, NaN, NaN",
    "inv_gamma1_pdf, 1e-8, 1e-10, NaN, NaN",
    "inv_gamma2_pdf, 0.5, 0.2, NaN, NaN",
    "uniform_pdf, 0, 1, NaN, NaN",
    "weibull_pdf, 2, 0.4, 0.5, NaN"
  })
  void momentsDensityQuantilesAndDrawsAgree(
      String shape, double mean, double sd, double p3, double p4) {
    Prior prior = Priors.of(shape, mean, sd, p3, p4);
    assertThat(prior.mean()).isCloseTo(mean, within(1e-8 * sd));
    assertThat(prior.standardDeviation()).isCloseTo(sd, within(1e-7 * sd));
    double low = prior.quantile(0.1);
    double high = prior.quantile(0.8);
    double mass =
        new IterativeLegendreGaussIntegrator(16, 1e-10, 0)
            .integrate(100_000, x -> Math.exp(prior.logDensity(x)), low, high);
    assertThat(mass).isCloseTo(0.7, within(1e-8));
    double step = 1e-5 * (high - low);
    double slope = (prior.logDensity(high + step) - prior.logDensity(high - step)) / (2 * step);
    assertThat(prior.logDensitySlope(high)).isCloseTo(slope, within(1e-5 / (high - low)));
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
    double inside =
        DoubleStream.generate(() -> prior.sample(random))
            .limit(20_000)
            .filter(x -> x > low && x < high)
            .count();
    assertThat(inside / 20_000).isCloseTo(0.7, within(0.015));
    assertThat(prior.logDensity(prior.quantile(1e-10))).isFinite();
    assertThat(prior.logDensity(prior.quantile(1 - 1e-10))).isFinite();
    assertThat(prior.logDensity(prior.quantile(0) - sd)).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void anInfiniteDeviationGivesTwoDegreesOfFreedom() {
    Prior prior = Priors.of("inv_gamma_pdf", 0.03, Double.POSITIVE_INFINITY, NONE, NONE);
    double s = 2 * 0.03 * 0.03 / Math.PI;
    assertThat(prior.logDensity(0.02))
        .isCloseTo(Math.log(s) - 3 * Math.log(0.02) - s / (2 * 0.02 * 0.02), within(1e-12));
    assertThat(prior.standardDeviation()).isInfinite();
    assertThat(prior.row()).isEqualTo("inv_gamma_pdf, 0.03, Inf");
  }

  @Test
  void anInverseGammaIsShiftedAfterItsMeanIsSet() {
    assertThat(Priors.of("inv_gamma2_pdf", 2, 1, 0.5, NONE).mean()).isCloseTo(2.5, within(1e-12));
  }

  @Test
  void uniformBoundsAreTheThirdAndFourthArguments() {
    Prior prior = Priors.of("uniform_pdf", NONE, NONE, 1, 5);
    assertThat(prior.logDensity(5)).isCloseTo(-Math.log(4), within(1e-15));
    assertThat(prior.row()).isEqualTo("uniform_pdf, , , 1, 5");
  }

  @ParameterizedTest
  @CsvSource({
    "beta_pdf, 0.5, 0.6, NaN, NaN, below 0.5", "beta_pdf, 1.5, 0.1, NaN, NaN, upper bound",
    "gamma_pdf, 0, 1, NaN, NaN, lower bound", "normal_pdf, 0, 0, NaN, NaN, positive",
    "normal_pdf, 0, Infinity, NaN, NaN, infinite", "uniform_pdf, 0, 1, 0, 1, not both",
    "cauchy_pdf, 0, 1, NaN, NaN, Choose from"
  })
  void impossibleArgumentsAreExplained(
      String shape, double mean, double sd, double p3, double p4, String cause) {
    assertThatThrownBy(() -> Priors.of(shape, mean, sd, p3, p4)).hasMessageContaining(cause);
  }
}
