package org.wedgekit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** What headless Chromium makes of a page when no host can be reached. */
public record Browser(String document, List<String> console) {
  private static final Pattern CHART =
      Pattern.compile("<div class=\"chart\".*?</svg>", Pattern.DOTALL);

  public static Browser open(Path page, Path scratch) throws IOException, InterruptedException {
    Path document = scratch.resolve("document.html");
    Path log = scratch.resolve("browser.log");
    Process browser =
        new ProcessBuilder(
                Outside.program("chromium").toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--enable-logging=stderr",
                "--window-size=1366,768",
                "--virtual-time-budget=20000",
                "--dump-dom",
                page.toUri().toString())
            .redirectOutput(document.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(browser.waitFor(5, TimeUnit.MINUTES)).as("the browser finished").isTrue();
    } finally {
      browser.destroy();
    }
    return new Browser(
        Files.readString(document),
        Files.readAllLines(log).stream().filter(line -> line.contains(":CONSOLE")).toList());
  }

  /** Asserts that the console is silent, and that each chart has a series in colour. */
  public void assertEveryChartDrawn() {
    assertThat(console).isEmpty();
    long declared = Pattern.compile("<div class=\"chart\"").matcher(document).results().count();
    List<String> charts = CHART.matcher(document).results().map(found -> found.group()).toList();
    assertThat(charts).isNotEmpty().hasSize((int) declared);
    assertThat(charts).noneMatch(chart -> chart.contains("NaN"));
    assertThat(charts)
        .allSatisfy(
            chart ->
                assertThat(chart)
                    .containsPattern(
                        "<path d=\"M[^>]*(fill|stroke)=\"#(?!59636e|a8b0b9|eceff2)\\w{6}\""));
  }
}
