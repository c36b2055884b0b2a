package org.wedgekit.sampling.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarginalTest {
  /** AR(1) chains from a Lehmer generator; each is shifted and widened more than the last. */
  private static double[][] chains(
      int count, int length, double rho, double shift, double growth, int grid) {
    long state = 12345;
    double[][] chains = new double[count][length];
    for (int c = 0; c < count; c++) {
      double x = 0;
      for (int t = 0; t < length; t++) {
        state = state * 48271 % 2147483647;
        x = rho * x + state / 2147483647.0 - 0.5;
        double value = x * (1 + growth * c) + shift * c;
        chains[c][t] = grid > 0 ? Math.floor(value * grid) / grid : value;
      }
    }
    return chains;
  }

  /** The last five values of each row are from ArviZ 0.23.4 and NumPy on the same chains. */
  @ParameterizedTest
  @CsvSource({
    "4, 500, 0, 0, 0, 0, 1.0001903844, 1953.8902919, 1790.5467339, 0.2869572848, -0.4523112487",
    "4, 501, 0.9, 0, 0, 0, 1.0442496146, 131.1266458, 259.3016150, 0.6265703403, -0.9666524446",
    "2, 300, -0.6, 0, 0, 0, 0.9976651614, 1666.8907502, 512.3605592, 0.3774791693, -0.6203009998",
    "4, 200, 0.5, 0.3, 0, 0, 1.4545255627, 8.2682384, 47.0482108, 0.4498556494, -0.2968259083",
    "3, 400, 0.3, 0, 1.5, 0, 1.2634283540, 645.0900778, 54.5412881, 0.8439583900, -1.4049507890",
    "4, 250, 0.8, 0, 0, 8, 1.0161699798, 139.1476227, 275.4531166, 0.4718946322, -0.8750000000",
    "4, 21, 0.99, 0, 0, 0, 1.9588759404, 8.7556302, 12.9263914, 0.7507859741, -1.1152489124"
  })
  void agreesWithArviz(org.junit.jupiter.params.aggregator.ArgumentsAccessor row) {
    Marginal marginal =
        Marginal.of(
            chains(
                row.getInteger(0),
                row.getInteger(1),
                row.getDouble(2),
                row.getDouble(3),
                row.getDouble(4),
                row.getInteger(5)));
    assertThat(
            new double[] {
              marginal.rhat(), marginal.essBulk(), marginal.essTail(), marginal.sd(), marginal.q05()
            })
        .containsExactly(
            IntStream.range(6, 11).mapToDouble(row::getDouble).toArray(), within(1e-6));
  }

  @Test
  void chainsThatNeverMoveGetNoPassingMark() {
    assertThat(Marginal.of(new double[2][100]).rhat()).isNaN();
    assertThat(Marginal.of(new double[2][100]).essBulk()).isNaN();
    assertThat(Marginal.of(new double[][] {{1, 1, 1, 1}, {2, 2, 2, 2}}).rhat() < 1.05).isFalse();
  }
}
