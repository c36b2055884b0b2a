package org.wedgekit.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.testing.Wedge;

class EstimateTest {
  @TempDir private Path folder;

  private JsonNode estimate(Path model, Object... options) {
    Object[] start = {"estimate", model, "--out", model.resolveSibling("run")};
    return Wedge.json(Stream.concat(Arrays.stream(start), Arrays.stream(options)).toArray());
  }

  /** The exact likelihood of the autoregression, less its constant. */
  private static double logLikelihood(double[] y, double rho, double mu, double sigma) {
    double squares = (1 - rho * rho) * Math.pow(y[0] - mu, 2);
    for (int t = 1; t < y.length; t++) {
      squares += Math.pow(y[t] - mu - rho * (y[t - 1] - mu), 2);
    }
    return Math.log(1 - rho * rho) / 2 - y.length * Math.log(sigma) - squares / (2 * sigma * sigma);
  }

  @ParameterizedTest
  @CsvSource({"rwmh, 3000", "nuts, 400", "smc, 300"})
  void eachSamplerAgreesWithQuadrature(String sampler, int draws) {
    double[] y = Examples.autoregression(25, 2, 3);
    String model = Examples.AUTOREGRESSION.replaceAll("mu, normal.*\n.*\n", "");
    double mass = 0;
    double mean = 0;
    for (int i = 0; i < 2000; i++) {
      double rho = -1 + (i + 0.5) / 1000;
      double weight = Math.exp(logLikelihood(y, rho, 2, 0.5)) / 2.5 / 1000;
      mass += weight;
      mean += weight * rho;
    }
    JsonNode result =
        estimate(Examples.write(folder, model, y), "--sampler", sampler, "--draws", draws);
    JsonNode rho = result.at("/parameters/rho");
    double error = rho.get("sd").asDouble() / Math.sqrt(rho.get("ess_bulk").asDouble());
    assertThat(result.get("converged").asBoolean()).isTrue();
    assertThat(rho.get("mean").asDouble()).isCloseTo(mean / mass, within(4 * error));
    if (sampler.equals("smc")) {
      assertThat(result.at("/marginal_likelihood/log").asDouble())
          .isCloseTo(Math.log(mass) - 12.5 * Math.log(2 * Math.PI), within(0.2));
      assertThat(result.at("/marginal_likelihood/prior_share_with_solution").asDouble())
          .isCloseTo(0.8, within(0.04));
    }
  }

  @Test
  void dataFromAForwardLookingModelGiveBackItsParameters() throws IOException {
    String model =
        """
        var x p; varexo e u; parameters rho kappa;
        rho = 0.2; kappa = 1;
        model(linear); x = rho*x(-1) + e; p = 0.9*p(+1) + kappa*x + u; end;
        estimated_params;
        rho, beta_pdf, 0.5, 0.25; kappa, gamma_pdf, 1, 0.9;
        stderr e, inv_gamma_pdf, 0.1, inf; stderr u, inv_gamma_pdf, 0.1, inf;
        end;
        varobs x p;
        estimation(datafile='two.csv', sampler=nuts, draws=200, chains=2, warmup=100);
        """;
    Random random = new Random(5);
    StringBuilder data = new StringBuilder("x,p\n");
    for (double x : Examples.autoregression(600, 0, 2)) {
      data.append(x + "," + (0.3 / (1 - 0.9 * 0.7) * x + 0.2 * random.nextGaussian()) + "\n");
    }
    Files.writeString(folder.resolve("two.csv"), data);
    JsonNode parameters =
        estimate(Files.writeString(folder.resolve("two.mod"), model)).get("parameters");
    Map.of("rho", 0.7, "kappa", 0.3, "stderr_e", 0.5, "stderr_u", 0.2)
        .forEach(
            (name, truth) -> {
              double sd = parameters.get(name).get("sd").asDouble();
              assertThat(sd).isLessThan(truth / 10);
              assertThat(parameters.get(name).get("mean").asDouble())
                  .isCloseTo(truth, within(3 * sd));
            });
  }

  @Test
  void aProductOfParametersIsSampledAndNamedAsNotIdentified() {
    String model =
        """
        var y; varexo e; parameters a b;
        a = 0.8; b = 0.8;
        model(linear); y = a*b*y(-1) + e; end;
        shocks; var e; stderr 0.5; end;
        estimated_params; a, uniform_pdf, , , 0, 1; b, uniform_pdf, , , 0, 1; end;
        varobs y;
        estimation(datafile='data.csv');
        """;
    Path file = Examples.write(folder, model, Examples.autoregression(200, 0, 1));
    Wedge result = Wedge.run("estimate", file, "--out", folder.resolve("run"), "--draws", 150);
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("a and b are not separately identified");
    assertThat(
            Run.open(folder.resolve("run")).draws().points(600).stream()
                .mapToDouble(x -> x[0] * x[1])
                .average()
                .orElseThrow())
        .isCloseTo(0.7, within(0.12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-7})
  void withoutPriorsTheLikelihoodIsMaximisedInAnyUnits(double unit) {
    double[] y = Examples.autoregression(100, 2, 1);
    String rows =
        "rho, 1.2; mu, " + unit + "; stderr e, " + 3 * unit + ", 0, " + 100 * unit + ";\nend";
    String model = Examples.AUTOREGRESSION.replaceAll("(?s)rho, uniform.*?end", rows);
    JsonNode result = estimate(Examples.write(folder, model, Vectors.times(unit, y)));
    double[] top = {
      result.at("/mode/parameters/rho").asDouble(),
      result.at("/mode/parameters/mu").asDouble() / unit,
      result.at("/mode/parameters/stderr_e").asDouble() / unit
    };
    for (int i = 0; i < 6; i++) {
      double[] beside = top.clone();
      beside[i / 2] += i % 2 == 0 ? 1e-4 : -1e-4;
      assertThat(logLikelihood(y, beside[0], beside[1], beside[2]))
          .isLessThan(logLikelihood(y, top[0], top[1], top[2]));
    }
    assertThat(result.at("/mode/standard_errors/stderr_e").asDouble() / unit)
        .isCloseTo(top[2] / Math.sqrt(200), withinPercentage(1));
    assertThat(result.at("/mode/log_posterior").isNull()).isTrue();
  }

  @Test
  void aShortRunSaysFirstThatItHasNotConvergedAndItsSummaryIsThatOfItsFiles() throws IOException {
    Path model = Examples.write(folder, Examples.AUTOREGRESSION, 50);
    JsonNode result =
        estimate(model, "--sampler", "rwmh", "--draws", 30, "--warmup", 0, "--chains", 1);
    Path run = folder.resolve("run");
    assertThat(Wedge.run("summary", run).out()).startsWith("NOT CONVERGED");
    assertThat(Wedge.json("summary", run)).isEqualTo(result);
    List<String> lines =
        Files.readAllLines(run.resolve("chain-1.csv")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    assertThat(lines).hasSize(31).startsWith("lp__,accept_stat__,log_likelihood__,rho,mu,stderr_e");
    assertThat(
            lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[4]))
                .average()
                .orElseThrow())
        .isCloseTo(result.at("/parameters/mu/mean").asDouble(), within(1e-12));
    Estimate inMemory =
        Estimator.estimate(Run.open(run).problem().posterior(), Run.open(run).settings());
    assertThat(inMemory.summary().parameters()).isEqualTo(Run.open(run).summary().parameters());
  }

  @Test
  void aPriorThatTheDataRejectIsNamedAndItsCutIsABound() {
    String model =
        Examples.AUTOREGRESSION
            .replace("normal_pdf, 0, 10", "normal_pdf, 0, 0.1")
            .replace("-1, 1.5", "-0.1, 0.1");
    JsonNode result = estimate(Examples.write(folder, model, 200), "--draws", 100);
    assertThat(result.at("/mode/parameters/mu").asDouble()).isCloseTo(0.63613, within(1e-5));
    assertThat(result.get("warnings").toString()).contains("the data push mu");
    assertThat(result.get("divergences").asInt()).isLessThan(4);
  }

  @Test
  void aModelThatIsNowhereStableHasNoAnswerAndLeavesNothingInTheWay() {
    String model = Examples.AUTOREGRESSION.replace("-1, 1.5", "1.1, 1.5");
    Wedge result =
        Wedge.run("estimate", Examples.write(folder, model, 20), "--out", folder.resolve("run"));
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains("no starting point");
    assertThat(Runs.isFree(folder.resolve("run"))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--draws -1",
        "--chains 0",
        "--warmup -1",
        "--threads 0",
        "--blocks 9",
        "--sampler smc --draws 3",
        "--sampler gibbs"
      })
  void optionsOutOfRangeAreRefusedBeforeAnythingIsWritten(String options) {
    Object[] start = {
      "estimate",
      Examples.write(folder, Examples.AUTOREGRESSION, 20),
      "--out",
      folder.resolve("run")
    };
    assertThat(
            Wedge.run(
                    Stream.concat(Arrays.stream(start), Arrays.stream(options.split(" ")))
                        .toArray())
                .status())
        .isEqualTo(2);
    assertThat(folder.resolve("run")).doesNotExist();
  }
}
