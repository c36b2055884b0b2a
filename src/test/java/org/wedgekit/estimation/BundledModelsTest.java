package org.wedgekit.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.wedgekit.data.Sample;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.modfile.EstimationTask;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.sampling.Target;
import org.wedgekit.testing.Outside;
import org.wedgekit.testing.Wedge;

class BundledModelsTest {
  private static final Path REFERENCE = Path.of("src/test/resources/reference");

  private static JsonNode reference(String key) throws IOException {
    return new ObjectMapper().readTree(REFERENCE.resolve("spain.json").toFile()).get(key);
  }

  private static void assertReference(JsonNode result, String convention) throws IOException {
    JsonNode expected = reference("likelihood");
    assertThat(result.get("log_likelihood").asDouble())
        .isCloseTo(expected.get(convention).asDouble(), within(1e-5));
    assertThat(result.get("log_prior").asDouble())
        .isCloseTo(expected.get("log_prior").asDouble(), within(1e-5));
  }

  @Test
  void spainHasTheReferenceDecomposition() throws IOException {
    JsonNode shares = Wedge.json("solve", "models/spain.mod").get("variance_decomposition");
    for (Map.Entry<String, JsonNode> variable : reference("variance_decomposition").properties()) {
      for (Map.Entry<String, JsonNode> shock : variable.getValue().properties()) {
        assertThat(shares.get(variable.getKey()).get(shock.getKey()).asDouble())
            .isCloseTo(shock.getValue().asDouble(), within(1e-4));
      }
    }
  }

  @Test
  void measurementsWrittenByHandHaveDynaresLikelihood() throws IOException {
    Path data = Outside.shared("reference/spain_observables.csv");
    assertReference(
        Wedge.json("likelihood", REFERENCE.resolve("spain_measured.mod"), "--data", data),
        "log_likelihood_dynare");
  }

  @Test
  void theSameMeasurementsInOurSyntaxHaveTheReferenceLikelihood() throws IOException {
    Path data = Outside.shared("reference/spain_observables.csv");
    assertReference(
        Wedge.json("likelihood", "src/test/resources/spain_declared.mod", "--data", data),
        "log_likelihood");
  }

  /** The reference has its data to eight decimals, and its errors' sizes to six digits. */
  @Test
  void spainsFormulasGiveTheReferenceObservablesFromTheRawFiles() {
    Posterior raw = load(Path.of("models/spain.mod"), List.of(Outside.shared("data/spain")));
    Posterior made =
        load(
            REFERENCE.resolve("spain_measured.mod"),
            List.of(Outside.shared("reference/spain_observables.csv")));
    List<String> names =
        raw.sample().names().stream().filter(name -> !name.equals("net_exports")).toList();
    assertThat(raw.sample().periods()).isEqualTo(made.sample().periods());
    for (int i = 0; i < names.size(); i++) {
      double[] own = seen(raw.sample().column(raw.sample().names().indexOf(names.get(i))));
      assertThat(own).containsExactly(seen(made.sample().column(i)), within(1e-8));
      assertThat(Math.sqrt(0.05 * StatUtils.variance(own)))
          .isCloseTo(
              made.estimation().errors().deviation(made.sample().names().get(i)).value(),
              withinPercentage(1e-3));
    }
  }

  private static double[] seen(double[] series) {
    return Arrays.stream(series).filter(Double::isFinite).toArray();
  }

  private static Posterior load(Path model, List<Path> data) {
    return Problem.load(ModelReader.read(model), data, TableOptions.NONE).posterior();
  }

  @Test
  void aMissingDataFileIsBlamedOnTheStatementThatNamesIt() {
    Wedge result = Wedge.run("likelihood", "models/smets-wouters.mod");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).containsPattern("smets-wouters.mod:\\d+: datafile .*2007.csv.*--data");
  }

  @Test
  void everyBundledGradientMatchesDifferences() {
    checkGradient("us.mod", List.of());
    checkGradient("spain.mod", List.of(Outside.shared("data/spain")));
    checkGradient("smets-wouters.mod", List.of(Outside.shared("data/us")));
  }

  private static void checkGradient(String model, List<Path> data) {
    Posterior posterior = load(Path.of("models", model), data);
    Target.Evaluator evaluator = posterior.newEvaluator();
    double[] point = posterior.initial();
    double[] gradient = new double[point.length];
    assertThat(evaluator.logLikelihood(point, gradient)).isFinite();
    for (int i = 0; i < point.length; i++) {
      double step = 1e-6 * Math.max(Math.abs(point[i]), 0.1);
      double[] moved = point.clone();
      moved[i] = point[i] + step;
      double up = evaluator.logLikelihood(moved);
      moved[i] = point[i] - step;
      double slope = (up - evaluator.logLikelihood(moved)) / (2 * step);
      assertThat(gradient[i])
          .as("%s: %s", model, posterior.names().get(i))
          .isCloseTo(slope, within(1e-5 * Math.abs(slope) + 1e-8 / step));
    }
  }

  @Test
  void everyVectorWidthGivesTheSameBits() throws Exception {
    String vectors = "--add-modules=jdk.incubator.vector";
    String here = Bits.ofAll();
    for (List<String> flags :
        List.of(
            List.<String>of(),
            List.of(vectors),
            List.of(vectors, "-XX:MaxVectorSize=32"),
            List.of(vectors, "-XX:MaxVectorSize=16"))) {
      List<String> command =
          new ArrayList<>(
              List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
      command.addAll(flags);
      command.add("-Dwedgekit.plainWork=0");
      command.addAll(List.of("-cp", System.getProperty("java.class.path"), Bits.class.getName()));
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .as("%s", flags)
          .isEqualTo(here);
    }
  }

  /** Prints a likelihood and its gradient in full, for a diffuse filter and for an inversion. */
  static final class Bits {
    public static void main(String[] arguments) {
      System.out.print(ofAll());
    }

    static String ofAll() {
      Posterior us = load(Path.of("models/us.mod"), List.of());
      EstimationTask task = ModelReader.read(Path.of("models/smets-wouters.mod")).estimation();
      Random random = new Random(1);
      double[][] noise = new double[40][];
      Arrays.setAll(noise, t -> random.doubles(7).toArray());
      Sample sample = new Sample(Collections.nCopies(7, "y"), Collections.nCopies(40, "t"), noise);
      return of(us) + of(Posterior.of(task.model(), task.estimation(), sample));
    }

    private static String of(Posterior posterior) {
      double[] gradient = posterior.initial();
      double value = posterior.newEvaluator().logLikelihood(posterior.initial(), gradient);
      assertThat(value).isFinite();
      return value + Arrays.toString(gradient);
    }
  }
}
