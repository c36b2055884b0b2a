package org.wedgekit.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.error.InputException;
import org.wedgekit.testing.Browser;

class PageTest {
  private static final String MARKUP = "</script><b>a & b</b>";

  @TempDir Path folder;

  static Page sample() {
    double[] wave = IntStream.range(0, 40).mapToDouble(t -> Math.sin(t / 5.0)).toArray();
    double[] low = Arrays.stream(wave).map(x -> x - 0.4).toArray();
    double[] high = Arrays.stream(wave).map(x -> x + 0.4).toArray();
    low[20] = Double.NaN;
    List<String> quarters =
        IntStream.range(0, 40).mapToObj(t -> 1999 + t / 4 + "Q" + (t % 4 + 1)).toList();
    Figure paths =
        Figure.of(
            "Paths",
            Chart.overHorizon(MARKUP, 40)
                .band("band", low, high)
                .line("median", wave)
                .dashed(MARKUP, high)
                .axes("quarters", "percent"),
            Chart.over("dated", quarters).band("band", low, high).points("data", wave),
            Chart.overHorizon("flat", 40).line("median", new double[40]));
    Figure stacks =
        Figure.of(
            "Stacks",
            Chart.over("shocks", quarters).bars("a", wave).bars("b", low).line("sum", high),
            Chart.over("kinds", List.of("first", "second")).bars("a", new double[] {1e-7, 3e-7}));
    return new Page("Title " + MARKUP, "Subtitle")
        .warning("Not converged")
        .section("One")
        .headline("Impact", "1.57", "0.7 to 1.7")
        .headline("After a year", "0.36", "0.1 to 0.5")
        .text(MARKUP)
        .figure("paths", paths)
        .section("Two")
        .figure("stacks", stacks)
        .section("Three")
        .table(
            "values",
            new Table("50% of R&D", List.of("name", "x", "y"))
                .row("rho_z, \"a\"", 0.1 + 0.2, Double.NaN)
                .row("b", -2e-9, 1));
  }

  @Test
  void csvKeepsEveryDigitAndQuotes() {
    sample().writeCsv(folder);
    assertThat(folder.resolve("values.csv"))
        .hasContent("name,x,y\n\"rho_z, \"\"a\"\"\",0.30000000000000004,\nb,-2.0E-9,1.0\n");
    assertThat(folder.resolve("stacks.csv")).content().contains("kinds,a,second,3.0E-7,,");
  }

  @Test
  void latexEscapesTextAndSetsNumbersAsMathematics() {
    sample().writeLatex(folder);
    assertThat(folder.resolve("values.tex"))
        .content()
        .contains("50\\% of R\\&D", "rho\\_z", "$-2.000\\times10^{-9}$");
  }

  @Test
  void svgIsWellFormedAndBreaksBandsAtGaps() throws Exception {
    sample().writeSvg(folder);
    Path file = folder.resolve("paths.svg");
    var drawing = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(drawing.getDocumentElement().getTextContent()).contains(MARKUP, "2004");
    assertThat(Files.readString(file).split("Z' fill", -1)).hasSize(5);
    assertThat(file).content().doesNotContain("NaN");
  }

  @Test
  void namesThatDifferOnlyInCaseGetFilesOfTheirOwn() {
    Table table = new Table("t", List.of("a"));
    new Page("", "").table("y", table).table("Y", table).table("../z", table).writeCsv(folder);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("y.csv", "Y-2.csv", "-z.csv");
  }

  @Test
  void aPlaceThatCannotBeWrittenIsTheUsersToChange() {
    assertThatThrownBy(() -> sample().writeHtml(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be written");
  }

  @Test
  void axesHoldTheirValuesAtAnyScale() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double first = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20.0);
      double second = first + Math.abs(first) * Math.pow(10, 2 - 14 * random.nextDouble());
      Axis axis = Axis.around(DoubleStream.of(first, second, Double.NaN));
      assertThat(axis.fraction(first)).isBetween(-1e-5, 1.0);
      assertThat(axis.fraction(second)).isBetween(0.0, 1 + 1e-5);
      assertThat(axis.ticks()).extracting(Axis.Tick::label).doesNotHaveDuplicates();
      assertThat(axis.ticks().size()).isBetween(2, 8);
    }
  }

  @Test
  void theBrowserDrawsEveryChartAndShowsMarkupAsText() throws Exception {
    Path file = folder.resolve("page.html");
    sample().writeHtml(file);
    assertThat(file).content().doesNotContain(MARKUP);
    Browser.open(file, folder).assertEveryChartDrawn();
  }
}
