package org.wedgekit.consistency;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.consistency.Economy.Role;
import org.wedgekit.consistency.Survey.Series;

/** One of the many ways to write a specimen down: its units, its order and its idioms. */
final class Spelling {
  /** Choices that must not change a result. */
  enum Idiom {
    LOGLINEAR,
    DECLARED_LINEAR,
    STEADY_STATE_GIVEN,
    WEDGES_BLOCK,
    ROWS,
    ROWS_BESIDE_VAROBS,
    WINDOW_FUNCTIONS,
    ERROR_SHARES,
    DATES,
    FIRST_OBS_AS_DATE,
    EARLIER_ROWS,
    LATER_ROWS
  }

  /** A number x in unit scale is written as scale * x + shift. */
  record Unit(double scale, double shift) {
    double write(double value) {
      return scale * value + shift;
    }

    double read(double written) {
      return (written - shift) / scale;
    }

    /** The unit of a difference between two values. */
    Unit change() {
      return new Unit(scale, 0);
    }
  }

  /** How a series is tied to the model. */
  enum Form {
    /** One of the economy's variables in varobs. */
    VARIABLE,
    /** A variable with an equation of its own, in varobs. */
    EQUATION,
    /** A row of the measurement block. */
    ROW
  }

  /** A series as it is written. */
  record Column(String name, Form form, Unit unit) {}

  final Specimen specimen;
  final Set<Idiom> idioms;
  final List<Unit> variables;
  final List<Unit> shocks;
  final Unit known;
  final List<Column> columns = new ArrayList<>();
  final double[] equationScales;
  final List<Integer> variableOrder;
  final List<Integer> equationOrder;
  final List<Integer> shockOrder;
  final List<Integer> seriesOrder;

  /** The factors of {@link Economy.Point} that are estimated, by their names in results. */
  final List<String> estimated;

  private final Dice dice;

  static Spelling draw(Dice dice, Specimen specimen) {
    Set<Idiom> idioms = EnumSet.noneOf(Idiom.class);
    Stream.of(Idiom.values()).filter(idiom -> dice.chance(0.5)).forEach(idioms::add);
    return new Spelling(dice, specimen, idioms, specimen.has(Feature.UNITS));
  }

  /** The opposite of each idiom, in another order and other units. */
  Spelling respelled() {
    return new Spelling(
        dice, specimen, EnumSet.complementOf(EnumSet.copyOf(idioms)), dice.chance(0.5));
  }

  private Spelling(Dice dice, Specimen specimen, Set<Idiom> idioms, boolean units) {
    this.dice = dice;
    this.specimen = specimen;
    this.idioms = idioms;
    Economy economy = specimen.economy();
    int size = economy.variables().size();
    boolean logs = specimen.has(Feature.LOGS);
    variables = Stream.generate(() -> unit(units, logs)).limit(size).toList();
    shocks = Stream.generate(() -> unit(units, false)).limit(economy.shocks().size()).toList();
    known = unit(units, false);
    equationScales =
        IntStream.range(0, size)
            .mapToDouble(
                i ->
                    specimen.has(Feature.SCALED_EQUATIONS)
                        ? unit(true, false).scale()
                        : variables.get(i).scale())
            .toArray();
    specimen.survey().series().forEach(series -> columns.add(column(series, unit(units, logs))));
    variableOrder = dice.order(size);
    equationOrder = dice.order(size);
    shockOrder = dice.order(shocks.size());
    seriesOrder = dice.order(columns.size());
    estimated = specimen.has(Feature.RUN) ? chooseEstimated() : List.of();
  }

  /** For a logarithm, the unit of the level is a shift. */
  private Unit unit(boolean varied, boolean logs) {
    double size = varied ? Double.parseDouble("1e" + dice.count(-8, 8)) : 1;
    return logs ? new Unit(1, Math.log(size)) : new Unit(size, 0);
  }

  private Column column(Series series, Unit unit) {
    String own = "s" + (columns.size() + 1);
    if (uses(Idiom.ROWS) && !(uses(Idiom.ROWS_BESIDE_VAROBS) && dice.chance(0.4))) {
      return new Column(own, Form.ROW, unit);
    }
    int index = series.inside().get(0).index();
    String name = specimen.economy().variables().get(index).name();
    return series.isOneVariable() && columns.stream().noneMatch(each -> each.name.equals(name))
        ? new Column(name, Form.VARIABLE, variables.get(index))
        : new Column(own, Form.EQUATION, unit);
  }

  /** Trends that stand for a drift must stay near it, so then only a shock's size is free. */
  private List<String> chooseEstimated() {
    List<String> names = new ArrayList<>(List.of("stderr_e1"));
    if (!specimen.has(Feature.TRENDS_FOR_DRIFT)) {
      names.add("persistence");
      if (specimen.has(Feature.DRIFT)) {
        names.add("growth");
      }
      if (specimen.survey().series().stream().anyMatch(series -> series.slope() != 0)) {
        names.add("tilt");
      }
    }
    return dice.order(names.size()).stream().limit(dice.count(1, 2)).map(names::get).toList();
  }

  boolean uses(Idiom idiom) {
    return idioms.contains(idiom);
  }

  boolean loglinear() {
    return specimen.has(Feature.LOGS) && uses(Idiom.LOGLINEAR);
  }

  /**
   * In a model that is declared linear, a wedge's loadings move the steady state. One given in
   * numbers would then be wrong for the model without the wedge.
   */
  boolean linear() {
    boolean levels = specimen.has(Feature.CONSTANTS) || specimen.has(Feature.LOGS);
    boolean fragile = wedgesBlock() && levels && steadyStateGiven();
    return !loglinear() && uses(Idiom.DECLARED_LINEAR) && !fragile;
  }

  boolean wedgesBlock() {
    return uses(Idiom.WEDGES_BLOCK) && !specimen.economy().all(Role.WEDGE).isEmpty();
  }

  /** A unit root leaves the steady state open, so the file must give any that is not zero. */
  boolean steadyStateGiven() {
    boolean open =
        specimen.has(Feature.UNIT_ROOT)
            && Stream.of(Feature.CONSTANTS, Feature.DRIFT, Feature.LOGS).anyMatch(specimen::has);
    return open || loglinear() || uses(Idiom.STEADY_STATE_GIVEN);
  }

  boolean hasRows() {
    return columns.stream().anyMatch(column -> column.form == Form.ROW);
  }

  /** Whether the data begin before the period that the measurement block calls the first. */
  boolean earlierRows() {
    return hasRows() && uses(Idiom.DATES) && uses(Idiom.EARLIER_ROWS);
  }

  /** A variable's share of output in the multiplier block. */
  double share(int variable) {
    return 0.25 * (variable + 1);
  }

  /** What one unit of a variable's response is, in the variable as the file declares it. */
  double declaredScale(int variable) {
    Unit unit = variables.get(variable);
    return loglinear()
        ? Math.exp(unit.write(specimen.economy().variables().get(variable).level()))
        : unit.scale();
  }

  /** The date of a period on the clock. */
  String date(int clock) {
    int quarters = 4 * 1990 + specimen.survey().quarter() + clock - 1;
    return quarters / 4 + "Q" + (quarters % 4 + 1);
  }
}
