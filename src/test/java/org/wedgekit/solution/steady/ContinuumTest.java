package org.wedgekit.solution.steady;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.modfile.ReadOptions;
import org.wedgekit.modfile.Samples;
import org.wedgekit.testing.SmallModels;
import org.wedgekit.testing.Wedge;

class ContinuumTest {
  private static List<String> warnings(String text) {
    return Continuum.warnings(Samples.model("varexo e; parameters r; r = 0.05;" + text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "var b c y; model; c = c(+1); b = (1+r)*b(-1) + y - c; y = 1 + e; end; initval; c = 1; end; | b, c",
        "var b c; model; 1/c = (1+r)/1.05/c(+1); b = (1+r)*b(-1) + 1 + e - c; end; initval; c = 1; end; | b, c",
        "var b c; model; 1/c = (1+r)*0.952381/c(+1); b = (1+r)*b(-1) + 1 + e - c; end; initval; c = 1; end; | b, c",
        "var x y z; model; x + y = 1; 2*x + 2*y = 2; z = x + y + e; end; | x, y",
        "var a y; model; a = a(-1) + e; y = exp(a); end; | a, y",
        "var a; model; a = 0.3*a(-1) + 0.6*a(-2) + 0.1*a(-3) + e; end; initval; a = 5; end; | a",
        "var a y; model; a = a(-1) + e; y = 2; end; initval; a = 5; end; steady_state_model; y = 2; end; | a"
      })
  void theFreeLevelsAreNamed(String text, String free) {
    assertThat(warnings(text)).singleElement().asString().contains("leave " + free + " free");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var a y; model(linear); a = a(-1) + e; y = 3 + a; end;",
        "var a; model; a = 0.99999*a(-1) + 1 + e; end;",
        "var y; trends t; sigma_t = 1; model; y = exp(t + e); end;",
        "var a y; model; a = a(-1) + e; y = exp(a); end; steady_state_model; a = 1; end;",
        "var a; model; [dynamic] a = a(-1) + e; [static] a = 2; end;",
        "var a; model; a = a(-1) + 1 + e; end;",
        "var x y z; model; 1e-12*x + y + z = 1; x + y + 2*z = e; x + 2*y + z = 3; end;"
      })
  void determinedLevelsAndAWalkAtZeroAreLeftAlone(String text) {
    assertThat(warnings(text)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"spain", "us", "smets-wouters", "constrained-share"})
  void theBundledModelsHaveOneSteadyState(String name) {
    assertThat(
            Continuum.warnings(
                ModelReader.read(Path.of("models", name + ".mod"), ReadOptions.DEFAULT).model()))
        .isEmpty();
  }

  @Test
  void everyCommandThatRestsOnTheGuessSaysSo(@TempDir Path folder) {
    String text =
        """
        var a y; varexo e; parameters s; s = 1;
        model; a = a(-1) + s*e; y = exp(a); end;
        initval; a = 1; y = 3; end;
        shocks; var e; stderr 1; end;
        multiplier(shock=e, spending=a, spending_share=1, gross_rate=1); y, 1; end;
        steady; stoch_simul(order=1);
        estimated_params; s, uniform_pdf, , , 0.1, 2; end;
        """;
    Path model = SmallModels.ofSeries(folder, "walk", text, SmallModels.autoregression(0.9, 30, 1));
    Path run = folder.resolve("run");
    String warning = "leave a, y free";
    assertThat(Wedge.run("estimate", model, "--draws", 0, "--out", run).err())
        .containsOnlyOnce(warning);
    assertThat(run.resolve("report.html")).content().contains(warning);
    for (String command : List.of("solve", "multiplier", "variance", "likelihood", "smooth")) {
      assertThat(Wedge.run(command, model).err()).as(command).containsOnlyOnce(warning);
    }
    assertThat(Wedge.run("multiplier", run).err()).containsOnlyOnce(warning);
    assertThat(Wedge.run("run", "src/test/resources/cases/unit-root-path/m.mod").err())
        .containsOnlyOnce("leave b, c free");
  }

  @Test
  void aLevelThatAPlannersFileSetsIsNotFree(@TempDir Path folder) {
    String text =
        """
        var p pi x; varexo e;
        model; pi = 0.99*pi(+1) + 0.05*x + e; p = p(-1) + pi; end;
        planner_objective -(pi^2 + x^2);
        ramsey_model(planner_discount=0.99, instruments=(x));
        %s
        steady;
        """;
    Path guessed =
        SmallModels.write(folder.resolve("a.mod"), text.formatted("initval; p = 1; end;"));
    Path set =
        SmallModels.write(
            folder.resolve("b.mod"), text.formatted("steady_state_model; p = 1; pi = 5*x; end;"));
    assertThat(Wedge.run("run", guessed).err()).contains("leave p free");
    assertThat(Wedge.run("run", set).err()).isEmpty();
  }

  /** Products of random factors have a known rank, which no scaling of rows and columns changes. */
  @Test
  void theRankDoesNotDependOnUnits() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int size = 2 + random.nextInt(25);
      int rank = size - random.nextInt(2);
      double[] left = random.doubles(size * rank, -1, 1).toArray();
      double[] right = random.doubles(size * rank, -1, 1).toArray();
      double[] units = random.doubles(2 * size, -8, 8).map(power -> Math.pow(10, power)).toArray();
      double[][] values = new double[size][size];
      double[][] sizes = new double[size][size];
      for (int cell = 0; cell < size * size; cell++) {
        int i = cell / size;
        int j = cell % size;
        values[i][j] =
            units[i]
                * units[size + j]
                * IntStream.range(0, rank)
                    .mapToDouble(k -> left[i * rank + k] * right[j * rank + k])
                    .sum();
        sizes[i][j] = Math.abs(values[i][j]);
      }
      assertThat(new NullSpace(values, sizes, 1e-8).supports())
          .hasSize(size - rank)
          .allMatch(support -> support.length == size);
    }
  }
}
