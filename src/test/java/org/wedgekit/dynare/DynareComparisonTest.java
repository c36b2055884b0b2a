package org.wedgekit.dynare;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.testing.Dynare;
import org.wedgekit.testing.Wedge;

/** Compares generated files with Dynare itself, in one Octave process. */
@Tag("long")
class DynareComparisonTest {
  private static final int COUNT = Integer.parseInt(System.getenv().getOrDefault("FILES", "24"));
  private static final long SEED = Long.parseLong(System.getenv().getOrDefault("SEED", "1"));
  private static final double TOLERANCE = 1e-6;
  private static final List<String> FILTERS =
      List.of("", "", ", hp_filter=1600", ", bandpass_filter=[6 32]");

  private final SoftAssertions softly = new SoftAssertions();
  private double worst;

  @Test
  void generatedFilesGiveDynaresNumbers(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
      throws IOException, InterruptedException {
    Random random = new Random(SEED);
    List<String> names = IntStream.range(0, COUNT).mapToObj(i -> "m" + i).toList();
    for (int i = 0; i < COUNT; i++) {
      String text;
      if (i % 2 == 0) {
        text = simulation(random);
      } else {
        RandomEstimation estimation = new RandomEstimation(random);
        text = estimation.text("data" + i + ".csv");
        Files.writeString(folder.resolve("data" + i + ".csv"), estimation.data());
      }
      Files.writeString(folder.resolve(names.get(i) + ".mod"), text);
    }
    Files.copy(
        Path.of("src/test/resources/dynare/compare_batch.m"), folder.resolve("compare_batch.m"));
    JsonNode results =
        Dynare.evaluate(folder, "", "compare_batch({'" + String.join("', '", names) + "'})");
    int compared = 0;
    for (String name : names) {
      JsonNode expected = results.get(name);
      Path file = folder.resolve(name + ".mod");
      if (expected.has("error")) {
        System.out.println("Dynare fails on " + file + ": " + expected.get("error").asText());
        continue;
      }
      compared++;
      try {
        compare(file, expected);
        String text = Files.readString(file);
        if (text.contains(RandomEstimation.REPEATED_DRIFT)) {
          compare(
              Files.writeString(
                  folder.resolve(name + "_drift.mod"),
                  text.replace(RandomEstimation.REPEATED_DRIFT, "level (0);")),
              expected);
        }
      } catch (AssertionError e) {
        softly.fail(file + ": " + e.getMessage());
      }
    }
    System.out.printf(
        Locale.ROOT, "%d of %d files compared; largest difference %.1e%n", compared, COUNT, worst);
    softly.assertThat(compared).as("files that Dynare runs").isGreaterThanOrEqualTo(COUNT * 3 / 4);
    softly.assertAll();
  }

  private static String simulation(Random random) {
    boolean logs = random.nextInt(3) == 0;
    RandomModel model = new RandomModel(random, random.nextInt(2, 7), random.nextInt(1, 4), logs);
    String options = FILTERS.get(random.nextInt(FILTERS.size())) + (logs ? ", loglinear" : "");
    return model.text()
        + "steady(tolf=1e-11);\nstoch_simul(order=1, irf=12, conditional_variance_decomposition=[1 5]"
        + options
        + ");\n";
  }

  private void compare(Path file, JsonNode expected) {
    if (expected.has("log_posterior")) {
      JsonNode ours = Wedge.json("likelihood", file);
      close(
          file + " log posterior",
          ours.get("log_likelihood").asDouble() + ours.get("log_prior").asDouble(0),
          expected.get("log_posterior").asDouble());
      return;
    }
    JsonNode ours = Wedge.json("run", file).at("/statements/1");
    int size = expected.get("names").size();
    for (int i = 0; i < size; i++) {
      String name = expected.get("names").get(i).asText();
      BiConsumer<String, Double> same =
          (pointer, value) ->
              close(file + " " + pointer, ours.at(pointer).asDouble(Double.NaN), value);
      double variance = expected.get("covariance").get(i).get(i).asDouble();
      same.accept("/steady_state/" + name, expected.get("steady_state").get(i).asDouble());
      close(file + " variance of " + name, ours.at("/variance/" + name).asDouble() / variance, 1);
      same.accept(
          "/autocorrelation/" + name + "/1", expected.get("autocorrelation").get(i).asDouble());
      for (int j = 0; j < size; j++) {
        JsonNode row = expected.get("covariance").get(j);
        same.accept(
            "/correlation/" + name + "/" + expected.get("names").get(j).asText(),
            row.get(i).asDouble() / Math.sqrt(variance * row.get(j).asDouble()));
        same.accept(
            "/variance_decomposition/" + name + "/e" + j,
            expected.get("decomposition").get(i).get(j).asDouble());
        same.accept(
            "/conditional_variance_decomposition/5/" + name + "/e" + j,
            100 * expected.get("conditional").get(i).get(j).asDouble());
        for (int period = 0; period < 12; period++) {
          same.accept(
              "/irf/e" + j + "/" + name + "/" + period,
              expected.get("irf").path(name + "_e" + j).path(period).asDouble(0));
        }
      }
    }
  }

  private void close(String what, double actual, double expected) {
    double difference = Math.abs(actual - expected) / Math.max(1, Math.abs(expected));
    worst = Math.max(worst, difference);
    if (!(difference <= TOLERANCE)) {
      throw new AssertionError(what + " is " + actual + ", but " + expected + " in Dynare");
    }
  }
}
