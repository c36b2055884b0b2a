package org.wedgekit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.testing.Outside;
import org.wedgekit.testing.Wedge;

/** Runs the manual's examples as they are written. */
class DocumentationTest {
  @TempDir Path folder;

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void theIdeasExampleFollowsByHand() throws IOException {
    Path model =
        Files.writeString(folder.resolve("credit.mod"), blocks("docs/idea.md", "dynare").get(0));
    follow("docs/idea.md");
    List<double[]> cases =
        Pattern.compile("(?m)^\\| With[^|]*\\| (.*) \\|$")
            .matcher(Files.readString(Path.of("docs/idea.md")))
            .results()
            .map(
                row ->
                    Arrays.stream(row.group(1).split(" \\| "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    assertThat(cases).hasSize(3);
    for (double[] row : cases) {
      double p = (1.5 - Math.sqrt(1.5 * 1.5 - 4 * row[0])) / 2;
      double q = (row[1] - 0.5) / (1 - p);
      assertThat(row).containsExactly(new double[] {row[0], row[1], p, q, 1 + q}, within(1e-12));
      JsonNode consumption =
          Wedge.json("solve", model, "--set", "mu_c=" + row[0], "--set", "mu_g=" + row[1])
              .at("/irf/e_g/c");
      assertThat(consumption.get(0).asDouble()).isCloseTo(q, within(1e-9));
      assertThat(consumption.get(1).asDouble()).isCloseTo(p * q + 0.5 * q, within(1e-9));
    }
  }

  @Test
  void aTranscriptFailsOnAWrongNumberWordOrOrder() {
    String printed = "name  mean  sd\nmu_g  0.1058  0.0140\n";
    assertThat(
            Transcript.of("$ wedge a\nname ...\nmu_g 0.1059 0.0140")
                .get(0)
                .missingFrom(printed, false))
        .isEmpty();
    for (String wrong :
        List.of("mu_g 0.1068 ...", "mu_c 0.1058 ...", "mu_g 0.1058", "mu_g ...\nname ...")) {
      assertThat(Transcript.of("$ wedge a\n" + wrong).get(0).missingFrom(printed, false))
          .as(wrong)
          .isPresent();
    }
    assertThat(Transcript.of("$ wedge a\nmu_g 0.12 ...").get(0).missingFrom(printed, true))
        .isPresent();
  }

  /** Runs a page's commands, with the reader's own files in the temporary folder. */
  private void follow(String page) throws IOException {
    List<Transcript> steps = Transcript.of(String.join("", blocks(page, "console")));
    assertThat(steps).isNotEmpty();
    for (Transcript step : steps) {
      Wedge result =
          Wedge.run(
              step.arguments().stream()
                  .map(word -> word.matches("demo.*|credit.mod") ? folder.resolve(word) : word)
                  .toArray());
      String printed =
          (result.out() + result.err())
              .replace(folder + File.separator, "")
              .replace(File.separatorChar, '/');
      assertThat(result.status() != 0).as("%s%n%s", step, printed).isEqualTo(step.fails());
      assertThat(result.err()).as("%s", step).doesNotContain("warning");
      assertThat(step.missingFrom(printed, step.arguments().contains("demo/run")))
          .as("%s%n%s", step, printed)
          .isEmpty();
    }
  }

  @Test
  void theTutorialRunsAndSaysWhatHappens() throws IOException {
    follow("docs/tutorial.md");
    Fit fit = Fit.open(folder.resolve("demo/run"));
    SolvedModel truth = WedgeModel.load(folder.resolve("demo/model.mod")).solve();
    assertThat(fit.converged()).isTrue();
    for (String name : List.of("B_g", "B_r", "mu_g", "kappa", "rho_g")) {
      ParameterSummary summary = fit.parameter(name);
      assertThat(summary.mean())
          .as(name)
          .isCloseTo(truth.parameter(name), within(3 * summary.standardDeviation()));
    }
    assertThat(truth.multiplier("y", 1, "extensive", "intensive").median(0)).isLessThan(1);
    assertThat(Wedge.run("new", folder.resolve("demo")).status()).isEqualTo(2);
  }

  @Test
  void javaPythonAndRReadTheSameRun() throws Exception {
    assertThat(Wedge.run("new", folder).status()).isZero();
    Path source =
        Files.writeString(folder.resolve("Example.java"), blocks("docs/api.md", "java").get(0));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader
          .loadClass("Example")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {folder.toString()});
    } finally {
      System.setOut(out);
    }
    Path run = folder.resolve("run");
    double median = Wedge.json("summary", run).at("/parameters/mu_g/q50").asDouble();
    double impact =
        Wedge.json("multiplier", run, "--without", "extensive")
            .at("/multiplier/y/median/0")
            .asDouble();
    assertThat(printed.toString(StandardCharsets.UTF_8).lines())
        .contains("true " + median, Double.toString(impact));
    assertThat(run.resolve("report.html")).isNotEmptyFile();
    assertThat(script(Outside.python("pandas"), "python", run)).isCloseTo(median, within(1e-12));
    assertThat(script(Outside.program("Rscript"), "r", run)).isCloseTo(median, within(1e-12));
  }

  private double script(Path program, String language, Path run) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("example." + language), blocks("docs/api.md", language).get(0));
    Process process =
        new ProcessBuilder(program.toString(), file.toString(), run.toString())
            .redirectErrorStream(true)
            .start();
    return Double.parseDouble(
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md"), Path.of("data/README.md")), docs)
          .filter(path -> path.toString().endsWith(".md"))
          .toList();
    }
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    for (Path page : pages()) {
      Matcher link =
          Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)").matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target))
              .as("a link in %s to %s", page, target)
              .contains(link.group(2));
        }
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }

  @Test
  void everyPictureIsShownAndTheScriptDrawsIt() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    List<String> drawn =
        Files.readAllLines(Path.of("scripts/make-pictures")).stream()
            .filter(line -> line.startsWith("keep "))
            .map(line -> line.split(" ")[2] + ".svg")
            .toList();
    assertThat(Path.of("docs/pictures").toFile().list()).containsExactlyInAnyOrderElementsOf(drawn);
    assertThat(drawn).allMatch(name -> manual.indexOf("pictures/" + name + ")") >= 0);
  }
}
