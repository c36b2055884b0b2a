package org.wedgekit.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.data.Alignment.Request;
import org.wedgekit.data.SeriesFormula.Apply;
import org.wedgekit.data.SeriesFormula.Column;
import org.wedgekit.data.SeriesFormula.Kind;
import org.wedgekit.data.SeriesFormula.Shift;
import org.wedgekit.data.SeriesFormula.Transform;
import org.wedgekit.data.read.DataReader;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Operator;
import org.wedgekit.testing.Outside;

class AlignmentTest {
  private static final double NONE = Double.NaN;
  private static final Location AT = new Location("model.mod", 7);
  private static final Column X = new Column("x");
  private static final Column Y = new Column("y");

  @Test
  void finerDataAreAveragedBeforeTheTransformAndAnIncompletePeriodIsMissing() {
    Dataset data = data(series("x", "2000M02", 9, 9, 1, 2, 6, 4, NONE, 4, 5, 5, 8));
    double[] seen = seen(data, log(X), 0, quarters("2000Q1", "2000Q4"));
    assertThat(seen).containsExactly(NONE, Math.log(3), NONE, Math.log(6));
  }

  @Test
  void dailyDataAreAveragedOverTheDaysThatHaveValues() {
    StringBuilder table = new StringBuilder("date,x\n");
    LocalDate.of(2001, 1, 2)
        .datesUntil(LocalDate.of(2001, 5, 15))
        .filter(day -> day.getDayOfWeek().getValue() < 6)
        .forEach(day -> table.append(day + "," + day.getMonthValue() + "\n"));
    assertThat(seen(read(table.toString()), X, 0, quarters("2001Q1", "2001Q2")))
        .containsExactly(new double[] {(22 + 2 * 20 + 3 * 22) / 64.0, NONE}, within(1e-12));
  }

  @Test
  void aFormulaOfTwoFrequenciesIsSeenAtTheEndOfTheCoarser() {
    Dataset data = data(series("x", "2000", 10, 39), series("y", "2000Q1", 1, 2, 3, 4, 5, 6, 7, 8));
    Apply ratio = new Apply(Operator.DIVIDE, List.of(X, Y));
    for (int span : new int[] {0, 4}) {
      assertThat(seen(data, ratio, span, quarters("2000Q2", "2001Q4")))
          .containsExactly(NONE, NONE, 4, NONE, NONE, NONE, 6);
    }
    assertThat(seen(data, ratio, 0, quarters("2000Q1", "2001Q3")))
        .containsExactly(NONE, NONE, NONE, 4, NONE, NONE, NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,x\n2000-01-01,1\n2001-01-01,2\n2002-01-01,3",
        "date,x\n2000Q1,1\n2001Q1,2\n2002Q1,3",
        "date,x,y\n2000Q1,1,1\n2000Q2,,1\n2001Q1,2,1\n2002Q1,3,1\n2002Q4,,1",
        "date,x\n2000Q1,1\n2000Q2,1\n2000Q3,1\n2000Q4,1\n2001Q1,2\n2001Q2,2\n2001Q3,2\n2001Q4,2\n2002Q1,3\n2002Q2,3\n2002Q3,3\n2002Q4,3"
      })
  void anAnnualValueBelongsToItsYearHoweverItIsDated(String table) {
    for (int span : new int[] {0, 4}) {
      assertThat(seen(read(table), X, span, quarters("2000Q1", "2002Q4")))
          .containsExactly(NONE, NONE, NONE, 1, NONE, NONE, NONE, 2, NONE, NONE, NONE, 3);
    }
  }

  @Test
  void aSpanOfOneTakesATableCellByCell() {
    double[] steps = {1, 1, 1, 1, 2, 2, 2, 2};
    assertThat(seen(data(series("x", "2000Q1", steps)), X, 1, SampleRange.all(AT)))
        .containsExactly(steps);
  }

  @Test
  void aSpanThatContradictsTheDataIsRefused() {
    Dataset annual = data(series("x", "2000", 1, 2, 3, 4));
    SampleRange range = quarters("2000Q1", "2003Q4");
    assertThatThrownBy(() -> seen(annual, X, 1, range))
        .hasMessageContainingAll("model.mod:7", "frequency=annual");
    assertThatThrownBy(() -> seen(annual, X, 12, range)).hasMessageContaining("both 2000 and 2001");
  }

  @Test
  void aTriennialSeriesIsDifferencedOverThreeYears() {
    Dataset data = data(series("x", "2000", 1, NONE, NONE, 5));
    assertThat(seen(data, new Transform(Kind.DIFF, X), 12, quarters("2003Q1", "2003Q4")))
        .containsExactly(NONE, NONE, NONE, 4);
  }

  @Test
  void meansAreThoseOfTheSampleWhileLagsReachBeforeIt() {
    Dataset data = data(series("x", "2000Q1", -1, 1, 2, 4, 9, 100));
    SampleRange range = quarters("2000Q3", "2001Q1");
    assertThat(seen(data, new Transform(Kind.DEMEAN, X), 0, range)).containsExactly(-3, -1, 4);
    assertThat(seen(data, new Transform(Kind.AVERAGE, X), 0, range)).containsExactly(5, 5, 5);
    assertThat(seen(data, new Transform(Kind.DETREND, X), 0, range))
        .containsExactly(new double[] {0.5, -1, 0.5}, within(1e-12));
    assertThat(seen(data, new Shift(new Transform(Kind.DEMEAN, X), -1), 0, range))
        .containsExactly(-4, -3, -1);
    assertThat(seen(data, new Transform(Kind.DIFF, log(X)), 0, range)[0]).isEqualTo(Math.log(2));
  }

  @Test
  void aLogOfANegativeNumberNamesItsCell() {
    Dataset data = read("date,x\n2000Q1,1\n2000Q2,-2\n2000Q3,3");
    assertThatThrownBy(() -> seen(data, log(new Shift(X, -1)), 0, SampleRange.all(AT)))
        .hasMessageContainingAll("data.csv:3", "2000Q2", "log(-2.0)", "model.mod:7");
  }

  @Test
  void ofTwoFrequenciesTheOneNearestTheObservationIsUsed() {
    Dataset data = data(series("x", "2000M01", 1, 2, 3, 4, 5, 6), series("x", "2000Q1", 7, 8));
    assertThat(seen(data, X, 0, SampleRange.all(AT))).containsExactly(7, 8);
    assertThat(seen(data, X, 0, quarters("2000M02", "2000M03"))).containsExactly(2, 3);
  }

  @Test
  void twoVersionsAtOneFrequencyAreJoinedOnlyIfTheyAgree() {
    Series early = series("x", "2000Q1", 1, 2);
    assertThat(seen(data(early, series("x", "2000Q2", 2, 3)), X, 0, SampleRange.all(AT)))
        .containsExactly(1, 2, 3);
    assertThatThrownBy(
            () -> seen(data(early, series("x", "2000Q2", 2.1)), X, 0, SampleRange.all(AT)))
        .hasMessageContaining("another series");
  }

  @Test
  void undatedDataGoByRow() {
    Dataset data = read("X,y\n1,5\n2,6\n3,7\n4,8");
    assertThat(seen(data, X, 1, rows(2, 2))).containsExactly(2, 3);
    assertThat(seen(data, Y, 1, rows(3, 0))).containsExactly(7, 8);
    assertThatThrownBy(() -> seen(data, X, 1, rows(2, 4)))
        .hasMessageContainingAll("nobs=4", "4 periods");
    assertThatThrownBy(() -> seen(data, X, 1, quarters("2000Q1", "2000Q4")))
        .hasMessageContaining("has none");
    assertThatThrownBy(() -> seen(data, new Column("z"), 1, rows(1, 0)))
        .hasMessageContainingAll("no series 'z'", "X, y");
  }

  @Test
  void theSpanishObservablesComeThroughUnchanged() throws IOException {
    Path file = Outside.shared("reference/spain_observables.csv");
    List<String[]> rows =
        Files.readAllLines(file).stream().map(line -> line.split(",", -1)).toList();
    for (int span : new int[] {0, 1}) {
      List<Request> requests =
          Arrays.stream(rows.get(0))
              .skip(1)
              .map(n -> new Request(n, new Column(n), span, AT))
              .toList();
      Sample sample =
          Alignment.align(
              DataReader.read(List.of(file), TableOptions.NONE), requests, SampleRange.all(AT));
      assertThat(sample.length()).isEqualTo(77);
      for (int t = 0; t < sample.length(); t++) {
        String[] row = rows.get(t + 1);
        assertThat(sample.periods().get(t)).isEqualTo(row[0]);
        assertThat(sample.values()[t])
            .containsExactly(
                Arrays.stream(row)
                    .skip(1)
                    .mapToDouble(c -> c.isEmpty() ? NONE : Double.parseDouble(c))
                    .toArray());
      }
    }
  }

  private static double[] seen(Dataset data, SeriesFormula formula, int span, SampleRange range) {
    return Alignment.align(data, List.of(new Request("obs", formula, span, AT)), range).column(0);
  }

  private static Apply log(SeriesFormula argument) {
    return new Apply(Operator.LOG, List.of(argument));
  }

  private static SampleRange quarters(String first, String last) {
    return new SampleRange(
        Optional.empty(), Period.parse(first), Optional.empty(), Period.parse(last), 1, 0, AT);
  }

  private static SampleRange rows(int firstObs, int nobs) {
    return new SampleRange(
        Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), firstObs, nobs, AT);
  }

  private static Series series(String name, String start, double... values) {
    return new Series(
        name, Period.parse(start).orElseThrow(), values, "data.csv", new int[values.length]);
  }

  private static Dataset data(Series... series) {
    return Dataset.of(List.of(series));
  }

  private static Dataset read(String table) {
    return DataReader.readText(
        table.getBytes(StandardCharsets.UTF_8), "data.csv", TableOptions.NONE);
  }
}
