package org.wedgekit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.sampling.Seed;

/** Model files with simulated data, small enough to be checked by hand. */
public final class SmallModels {
  /**
   * Spending moves consumption through one wedge. The data tell only the sum of {@code habit} and
   * {@code mu_C}, and without the wedge consumption explodes where {@code habit} exceeds 1.
   */
  private static final String FISCAL =
      """
      var Y C G; varexo e_g e_c;
      parameters rho habit g_y level;
      rho = 0.8; habit = 0.9; g_y = 0.2; level = 3;
      wedges;
        [channel='credit'] mu ~ G C(-1);
      end;
      mu_G = 0.25; mu_C = -0.4;
      model(linear);
        G = rho*G(-1) + e_g;
        C = habit*C(-1) + mu + e_c;
        Y = (1 - g_y)*C + g_y*G;
      end;
      shocks; var e_g; stderr 1; var e_c; stderr 0.5; end;
      multiplier(shock=e_g, spending=G, spending_share=g_y, gross_rate=1.01);
        Y, 1;
        C, 1 - g_y;
      end;
      measurement(frequency=quarterly);
        [name='spending'] g = G;
        [name='consumption', stderr=0.1] c = level + C;
        [name='survey', frequency=annual, stderr=0.05] s = mean(mu);
      end;
      estimated_params;
        rho, uniform_pdf, , , 0, 0.99;
        habit, uniform_pdf, , , 0.5, 1.2;
        mu_G, normal_pdf, 0, 1;
        mu_C, normal_pdf, 0, 1;
      end;
      estimated_params_init(use_calibration); end;
      estimation(datafile=('quarterly.csv', 'annual.csv'));
      """;

  private SmallModels() {}

  /** The model above on 80 quarters, with its annual survey of the wedge or without it. */
  public static Path fiscal(Path folder, boolean survey) {
    Random random = new Random(5);
    StringBuilder quarterly = new StringBuilder("date,g,c\n");
    StringBuilder annual = new StringBuilder("date,s\n");
    double spending = 0;
    double consumption = 0;
    double sum = 0;
    for (int t = 0; t < 80; t++) {
      spending = 0.8 * spending + random.nextGaussian();
      double wedge = 0.25 * spending - 0.4 * consumption;
      consumption = 0.9 * consumption + wedge + 0.5 * random.nextGaussian();
      sum = (t % 4 == 0 ? 0 : sum) + wedge;
      double measured = 3 + consumption + 0.1 * random.nextGaussian();
      quarterly
          .append(2000 + t / 4)
          .append("Q")
          .append(t % 4 + 1)
          .append(",")
          .append(spending)
          .append(",")
          .append(measured)
          .append("\n");
      if (t % 4 == 3) {
        annual
            .append(2000 + t / 4)
            .append(",")
            .append(sum / 4 + 0.05 * random.nextGaussian())
            .append("\n");
      }
    }
    write(folder.resolve("quarterly.csv"), quarterly.toString());
    write(folder.resolve("annual.csv"), annual.toString());
    return write(
        folder.resolve(survey ? "surveyed.mod" : "fiscal.mod"),
        survey ? FISCAL : FISCAL.replaceFirst(".*name='survey'.*", ""));
  }

  /**
   * A model of the single series {@code y}, which is given. The text ends before {@code varobs}.
   */
  public static Path ofSeries(Path folder, String name, String text, double[] series) {
    write(
        folder.resolve(name + ".csv"),
        Arrays.stream(series)
            .mapToObj(Double::toString)
            .collect(Collectors.joining("\n", "y\n", "\n")));
    return write(
        folder.resolve(name + ".mod"),
        text + "varobs y;\nestimation(datafile='" + name + ".csv');\n");
  }

  /** A stationary autoregression with standard normal shocks. */
  public static double[] autoregression(double persistence, int length, long seed) {
    double[] series = Seed.normals(new Seed(seed).random(), length);
    series[0] /= Math.sqrt(1 - persistence * persistence);
    for (int t = 1; t < length; t++) {
      series[t] += persistence * series[t - 1];
    }
    return series;
  }

  /** Estimates a model from the command line, and returns the run's folder. */
  public static Path estimate(Path model, String name, Object... options) {
    Path run = model.resolveSibling(name);
    Wedge.json(
        Stream.concat(Stream.of("estimate", model, "--out", run), Arrays.stream(options))
            .toArray());
    return run;
  }

  public static double[] numbers(JsonNode array) {
    assertThat(array.isArray()).as(array.toString()).isTrue();
    return IntStream.range(0, array.size())
        .mapToDouble(i -> array.get(i).isNull() ? Double.NaN : array.get(i).asDouble())
        .toArray();
  }

  public static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
