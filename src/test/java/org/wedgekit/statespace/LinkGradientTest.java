package org.wedgekit.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wedgekit.data.Sample;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.modfile.EstimationTask;
import org.wedgekit.modfile.ModelReader;

/** The gradient through drifts, known paths, prefilter, both diffuse constants and odd units. */
class LinkGradientTest {
  private static final String MODEL =
      """
      var a b l x f w y1 y2 y3; varexo e u v; varexo_det d;
      parameters mu nu rho beta k lam s g z;
      mu = 0.4; nu = -0.2; rho = 0.6; beta = 0.7; k = 0.5; lam = 0.8; s = 0.9; g = 0.1; z = 0.3;
      model(linear);
        a = a(-1) + mu + s*e + z*x(-1)/UNIT;
        b = SECOND;
        l = LEVEL;
        x = rho*x(-1) + UNIT*(v + nu + k*d(-1));
        f = beta*f(+1) + z*f(-1)/4 + k*a + x/UNIT + lam*d(+2) + z*d;
        w = beta*w(+2) + f - a;
        y1 = lam*a + k*b + z*x/UNIT;
        y2 = UNIT*(f(-2) + rho*w + s*l);
        y3 = x(-1) + g*UNIT;
      end;
      steady_state_model; a = 0; end;
      shocks; var e = 1; var u = 0.5; var v = 2; var y1 = 0.1; var y2 = UNIT^2;
        var d; periods 2:5 9 20:22; values 1 -2 0.5; end;
      varobs y1 y2 y3;
      observation_trends; y3(g*UNIT); end;
      estimation(diffuse_filter OPTIONS);
      """;

  @Test
  void itMatchesDifferences() {
    Random random = new Random(1);
    for (int seed = 0; seed < 72; seed++) {
      double unit = List.of(1.0, 1e7, 1e-7).get(random.nextInt(3));
      String text =
          MODEL
              .replace("SECOND", List.of("0.5*b(-1) + u", "b(-1) + nu + u").get(seed % 2))
              .replace("LEVEL", List.of("0", "l(-1) + z*b(-1)", "k*b").get(seed / 2 % 3))
              .replace(
                  "OPTIONS",
                  (random.nextBoolean() ? ", prefilter=1" : "")
                      + (random.nextBoolean() ? ", diffuse_likelihood=marginal" : "")
                      + ", presample="
                      + random.nextInt(3) * random.nextInt(3))
              .replace("UNIT", "(" + unit + ")");
      boolean hidden = seed / 6 % 2 == 0;
      double[][] data = new double[14][];
      Arrays.setAll(
          data,
          t ->
              new double[] {
                random.nextGaussian() + t,
                hidden || t % 3 != 1 ? Double.NaN : unit * (t + random.nextGaussian()),
                t == 5 ? Double.NaN : unit * random.nextGaussian()
              });
      EstimationTask task = ModelReader.parse(text).estimation();
      Posterior posterior =
          Posterior.of(
              task.model(),
              task.estimation(),
              new Sample(
                  List.of("y1", "y2", "y3"),
                  Collections.nCopies(14, "t"),
                  data,
                  1 + random.nextInt(5)));
      assertThat(posterior.estimation().forcing().drifting()).isNotEmpty();
      Likelihood likelihood = posterior.likelihood(task.estimation().diffuse());
      double[] point = task.model().parameterValues();
      double[] gradient = new double[point.length];
      assertThat(likelihood.evaluate(point, gradient)).as("seed %d%n%s", seed, text).isFinite();
      for (int i = 0; i < point.length; i++) {
        double[] moved = point.clone();
        moved[i] = point[i] + 1e-5;
        double up = likelihood.evaluate(moved);
        moved[i] = point[i] - 1e-5;
        double slope = (up - likelihood.evaluate(moved)) / 2e-5;
        assertThat(gradient[i])
            .as("seed %d, %s%n%s", seed, task.model().parameterNames().get(i), text)
            .isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
      }
    }
  }
}
