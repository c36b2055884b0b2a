package org.wedgekit.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.cli.Main;
import org.wedgekit.testing.SmallHeap;
import org.wedgekit.testing.Wedge;

class DispersionTest {
  @TempDir Path folder;

  @Test
  void standardErrorsAreThoseOfTheInfinitesimalJackknife() {
    Random random = new Random(1);
    for (double level : new double[] {0, 1e7}) {
      int n = 60;
      double[] x = random.doubles(n).map(u -> level + Math.exp(3 * u)).toArray();
      double[] w = random.doubles(n, 0.1, 5).toArray();
      WeightedMoments moments = new WeightedMoments();
      WeightedMoments rest = new WeightedMoments();
      IntStream.range(0, n).forEach(i -> (i < 17 ? moments : rest).add(x[i], w[i]));
      moments.add(rest);
      for (boolean shares : new boolean[] {false, true}) {
        double squares = 0;
        for (int i = 0; i < n; i++) {
          double[] more = w.clone();
          double[] less = w.clone();
          more[i] *= 1 + 1e-4;
          less[i] *= 1 - 1e-4;
          squares += Math.pow((variance(x, more, shares) - variance(x, less, shares)) / 2e-4, 2);
        }
        WeightedMoments.Estimate estimate =
            shares ? moments.varianceOfShares() : moments.variance();
        assertThat(estimate.value()).isCloseTo(variance(x, w, shares), withinPercentage(1e-7));
        assertThat(estimate.standardError())
            .isCloseTo(Math.sqrt(squares * n / (n - 1)), withinPercentage(1e-4));
      }
    }
  }

  @Test
  void standardErrorsMatchTheSpreadOverSamples() {
    Random random = new Random(2);
    double[] values = new double[1000];
    double[] squaredErrors = new double[values.length];
    for (int sample = 0; sample < values.length; sample++) {
      WeightedMoments moments = new WeightedMoments();
      IntStream.range(0, 1000)
          .forEach(
              i -> moments.add(Math.exp(0.4 * random.nextGaussian()), 0.2 + random.nextDouble()));
      values[sample] = moments.varianceOfShares().value();
      squaredErrors[sample] = Math.pow(moments.varianceOfShares().standardError(), 2);
    }
    assertThat(StatUtils.mean(values)).isCloseTo(Math.expm1(0.16), withinPercentage(1));
    assertThat(Math.sqrt(StatUtils.mean(squaredErrors)))
        .isCloseTo(Math.sqrt(StatUtils.variance(values)), withinPercentage(8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aSpanishSurveyGivesTheVarianceOfSpendingShares(String charset) throws IOException {
    String table =
        "Encuesta de presupuestos\r\n\r\nAño;GASTOT;FACTOR;IMPEXAC\r\n2007;3.000,0;1.000;5\r\n2007;1.000;1.000;5\r\n"
            + "2006;2;1;9\r\n2006;18;3;9\r\n2006;500;1;0\r\n2006;;1;9\r\n";
    Path file = folder.resolve("epf.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(table.getBytes(charset));
    }
    Path out = folder.resolve("out.csv");
    JsonNode result =
        Wedge.json(
            "survey",
            "variance",
            file,
            "--value",
            "gastot",
            "--divide-by",
            "FACTOR",
            "--weight",
            "FACTOR",
            "--period",
            "año",
            "--positive",
            "IMPEXAC",
            "--name",
            "v",
            "--out",
            out);
    assertThat(result.at("/periods/2006/variance").asDouble()).isCloseTo(3.0 / 25, within(1e-14));
    assertThat(result.at("/periods/2007/variance").asDouble()).isCloseTo(0.25, within(1e-14));
    assertThat(result.get("left_out"))
        .hasToString("{\"IMPEXAC is not positive\":1,\"a value is missing\":1}");
    assertThat(Wedge.json("data", "show", out).at("/series/v_se/2006"))
        .isEqualTo(result.at("/periods/2006/standard_error"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2000,1,1/2000,x,1 | a.csv:3: 'x' in 'c' is not a number",
        "2000,1,1/2000,2,-1 | a.csv:3: the weight -1.0 is negative",
        "2000,1,1/2000,2,5,1 | a.csv:3: the row has 4 fields",
        "2000,1,1/2000,2 | a.csv:3: the row has 2 fields",
        "2000,1,1/2000,2,1/2001,2,1 | a.csv:4: the period that starts here has one usable row",
        "2000,1,1/2000,2,1/Total,3,2 | a.csv:4: this last row looks like a total",
        "2000,,1 | no row is left"
      })
  void badRowsAreNamed(String rows, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "year,c,w\n" + rows.replace('/', '\n'));
    Wedge run =
        Wedge.run("survey", "variance", file, "--value", "c", "--weight", "w", "--period", "year");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(Wedge.run("survey", "variance", file, "--value", "z").err())
        .contains("Choose from: year, c, w");
  }

  @Test
  void aTruncatedArchiveIsNotTakenForAShorterSurvey() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      String rows =
          new Random(1)
              .ints(100_000, 1, 9999)
              .mapToObj(i -> i + "\n")
              .collect(Collectors.joining());
      out.write(("c\n" + rows).getBytes(StandardCharsets.UTF_8));
    }
    Path file =
        Files.write(
            folder.resolve("a.csv.gz"), Arrays.copyOf(packed.toByteArray(), packed.size() - 500));
    assertThat(Wedge.run("survey", "variance", file, "--value", "c").err())
        .contains("a.csv.gz: the file cannot be read");
  }

  @Test
  @Tag("long")
  void tenMillionRowsFitInASmallHeap() throws Exception {
    Path file = folder.resolve("big.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("id,year,c,w\n");
      for (int i = 0; i < 10_000_000; i++) {
        out.write(i + "," + (2000 + i / 2 % 10) + (i % 2 == 0 ? ",2000.5,1\n" : ",6001.5,3\n"));
      }
    }
    String printed =
        SmallHeap.run(
            32,
            Main.class,
            "survey",
            "variance",
            file.toString(),
            "--value",
            "c",
            "--weight",
            "w",
            "--period",
            "year",
            "--json");
    JsonNode year = new ObjectMapper().readTree(printed).at("/periods/2009");
    assertThat(year.get("rows").asInt()).isEqualTo(1_000_000);
    assertThat(year.get("variance").asDouble()).isCloseTo(3.0 / 25, within(1e-10));
  }

  private static double variance(double[] x, double[] w, boolean shares) {
    double total = Arrays.stream(w).sum();
    double mean = IntStream.range(0, x.length).mapToDouble(i -> w[i] * x[i]).sum() / total;
    double variance =
        IntStream.range(0, x.length).mapToDouble(i -> w[i] * Math.pow(x[i] - mean, 2)).sum()
            / total;
    return shares ? variance / (mean * mean) : variance;
  }
}
