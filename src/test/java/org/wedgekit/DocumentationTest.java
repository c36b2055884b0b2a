package org.wedgekit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
  void theTutorialRunsAndSaysWhatHappens() throws IOException {
    for (String line : String.join("", blocks("docs/tutorial.md", "sh")).lines().toList()) {
      Stream<String> words = Arrays.stream(line.split(" ")).skip(1);
      Wedge result =
          Wedge.run(
              words.map(word -> word.startsWith("demo") ? folder.resolve(word) : word).toArray());
      assertThat(result.status()).as("%s%n%s", line, result.err()).isZero();
      assertThat(result.err()).as(line).doesNotContain("warning");
    }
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

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> pages =
        Stream.concat(Stream.of(Path.of("README.md")), Files.list(Path.of("docs")))) {
      for (Path page : pages.filter(path -> path.toString().endsWith(".md")).toList()) {
        Matcher link =
            Pattern.compile("]\\(([\\w./-]+\\.\\w+)[#)]").matcher(Files.readString(page));
        while (link.find()) {
          assertThat(page.resolveSibling(link.group(1))).as("a link in %s", page).exists();
        }
      }
    }
  }
}
