package org.wedgekit.modfile.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.SeriesFormula;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Observable;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.ExpressionParser;
import org.wedgekit.modfile.syntax.NamePattern;
import org.wedgekit.modfile.syntax.Options;

/** What is observed: {@code varobs}, {@code observation_trends} and {@code measurement} blocks. */
public final class Measurements {
  private final Declarations names;
  private final ModelBlock model;
  private final StandardForm standardForm;
  private final Map<String, Location> varobs = new LinkedHashMap<>();
  private final Map<String, Observable> rows = new LinkedHashMap<>();
  private final Map<String, Expr> slopes = new LinkedHashMap<>();
  private final Map<String, Expr> deviations = new LinkedHashMap<>();
  private final Map<Covariance.Pair, Expr> correlations = new LinkedHashMap<>();
  private Options calendar = Options.NONE;

  Measurements(Declarations names, ModelBlock model, StandardForm standardForm) {
    this.names = names;
    this.model = model;
    this.standardForm = standardForm;
  }

  public void readVarobs(Cursor cursor, Location at) {
    for (String name : names.list(cursor, Kind.VARIABLE)) {
      if (rows.containsKey(name)) {
        throw new InputException(at, "'" + name + "' is already the name of a measurement.");
      }
      varobs.putIfAbsent(name, at);
    }
  }

  public void readObservationTrends(Cursor cursor, Location opened) {
    while (!cursor.endsBlock(opened)) {
      Location at = cursor.location();
      String name = cursor.name();
      if (!rows.containsKey(name)) {
        names.require(name, Kind.VARIABLE, at);
      }
      slopes.put(
          name, constant(ExpressionParser.dynare(cursor, model).expression(), "a trend", at));
      cursor.expect(";");
    }
  }

  /** Reads a {@code measurement} block from after its keyword. */
  public void read(Cursor cursor, Location opened) {
    Options options =
        Options.inParentheses(cursor).allow("frequency", "first", "last", "error_share");
    cursor.expect(";");
    Optional<Frequency> earlier = frequency();
    calendar = calendar.with(options);
    if (earlier.isPresent() && !earlier.equals(frequency())) {
      throw new InputException(
          opened, "an earlier block says that the model is " + earlier.get() + ".");
    }
    double share = share(options, 0);
    while (!cursor.endsBlock(opened)) {
      int start = cursor.position();
      if (cursor.acceptWord("corr") && !cursor.peekName().isEmpty()) {
        correlation(cursor);
      } else {
        cursor.moveTo(start);
        row(cursor, share);
      }
    }
  }

  private void row(Cursor cursor, double usualShare) {
    Options tags =
        Options.inBrackets(cursor)
            .allow("name", "frequency", "span", "error_share", "stderr", "trend");
    Location at = cursor.location();
    DataScope data = new DataScope();
    SeriesFormula formula = data.read(cursor);
    cursor.expect("=");
    int span = span(tags);
    Expr value = ExpressionParser.dynare(cursor, new WindowScope(model, span)).expression();
    cursor.expect(";");
    String name = tags.text("name").orElse(data.firstColumn());
    if (name.isBlank() || isObserved(name)) {
      throw new InputException(
          at, "the name '" + name + "' is taken. Give this row its own, as in [name='other'].");
    }
    Optional<Expr> deviation = tags.expression("stderr", model);
    if (deviation.isPresent() && tags.keys().contains("error_share")) {
      throw new InputException(at, "give either stderr or error_share, not both.");
    }
    deviation.ifPresent(size -> deviations.put(name, constant(size, "stderr", at)));
    Expr slope = constant(tags.expression("trend", model).orElse(Expr.ZERO), "a trend", at);
    double share = deviation.isPresent() ? 0 : share(tags, usualShare);
    rows.put(name, new Observable(name, formula, span, value, slope, share, at));
    Limit.VARIABLES.check(rows.size(), at);
  }

  private void correlation(Cursor cursor) {
    Location at = cursor.location();
    String first = NamePattern.read(cursor).select(observed(), "observable", at).get(0);
    cursor.expect(",");
    String second = NamePattern.read(cursor).select(observed(), "observable", at).get(0);
    cursor.expect("=");
    Expr value = constant(ExpressionParser.dynare(cursor, model).expression(), "a correlation", at);
    cursor.expect(";");
    if (first.equals(second) || (value.isConstant() && !(Math.abs(value.value()) <= 1))) {
      throw new InputException(at, "a correlation is between two observables, and from -1 to 1.");
    }
    correlations.put(new Covariance.Pair(first, second), value);
  }

  private static double share(Options options, double usual) {
    double share = options.number("error_share").orElse(usual);
    if (share < 0 || share >= 1) {
      throw options.error("error_share", "error_share is a fraction below 1, such as 0.05 for 5%.");
    }
    return share;
  }

  private static Expr constant(Expr value, String what, Location at) {
    if (value.symbols().stream().anyMatch(symbol -> symbol.kind() != Symbol.Kind.PARAMETER)) {
      throw new InputException(at, what + " may hold numbers and parameters, not variables.");
    }
    return value;
  }

  private int span(Options tags) {
    if (tags.keys().contains("span")) {
      if (tags.keys().contains("frequency")) {
        throw tags.error("span", "give either span or frequency, not both.");
      }
      int span = tags.integer("span", 1).orElseThrow();
      Limit.SHIFT.check(span, tags.location("span"));
      return span;
    }
    Optional<Frequency> own = frequency(tags);
    if (own.isEmpty()) {
      return 0;
    }
    String cure =
        "the model's own frequency is not known. Open with measurement(frequency=quarterly);";
    Frequency periods = frequency().orElseThrow(() -> tags.error("frequency", cure));
    return Math.max(1, periods.perYear() / own.get().perYear());
  }

  private static Optional<Frequency> frequency(Options options) {
    String choices =
        "frequency is one of annual, semiannual, quarterly, monthly, weekly and daily."
            + " For every third year, use annual and leave the other years empty.";
    return options
        .text("frequency")
        .map(
            text ->
                Frequency.parse(text)
                    .filter(found -> found.perYear() > 0)
                    .orElseThrow(() -> options.error("frequency", choices)));
  }

  /** The model's frequency, if it is stated or the sample's ends show it. */
  public Optional<Frequency> frequency() {
    Optional<Frequency> stated = frequency(calendar);
    if (stated.isPresent() && !stated.get().dividesYear()) {
      throw calendar.error("frequency", "a model's period must be a month or longer.");
    }
    return stated.or(() -> first().or(this::last).map(Period::frequency));
  }

  public Optional<Period> first() {
    return period(calendar, "first");
  }

  public Optional<Period> last() {
    return period(calendar, "last");
  }

  /** The value of an option that is a date. */
  public static Optional<Period> period(Options options, String name) {
    String cure = name + " takes a period such as 1999, 1999Q1 or 1999M01.";
    return options
        .text(name)
        .map(text -> Period.parse(text).orElseThrow(() -> options.error(name, cure)));
  }

  public Set<String> varobs() {
    return Collections.unmodifiableSet(varobs.keySet());
  }

  public boolean isObserved(String name) {
    return varobs.containsKey(name) || rows.containsKey(name);
  }

  /** The names of all observables, those of {@code varobs} first. */
  public List<String> observed() {
    return Stream.concat(varobs.keySet().stream(), rows.keySet().stream()).toList();
  }

  /** The measurement errors that {@code measurement} blocks give. */
  public Covariance errors() {
    return new Covariance(deviations, correlations, Map.of());
  }

  /**
   * Every observable, in the model's final timing.
   *
   * @param logVariables whether {@code varobs} observes the logs of its variables
   * @param logColumns whether logs are to be taken of its data
   */
  public List<Observable> observables(boolean logVariables, boolean logColumns) {
    List<Observable> all = new ArrayList<>();
    varobs.forEach(
        (name, at) -> {
          SeriesFormula column = new SeriesFormula.Column(name);
          SeriesFormula data =
              logColumns ? new SeriesFormula.Apply(Operator.LOG, List.of(column)) : column;
          Expr value = logVariables ? Expr.variable(name, 0).log() : Expr.variable(name, 0);
          all.add(
              new Observable(name, data, 1, value, slopes.getOrDefault(name, Expr.ZERO), 0, at));
        });
    for (Observable row : rows.values()) {
      Expr value = standardForm.endOfPeriod(row.value());
      checkObservable(value, row.location());
      Expr slope = slopes.getOrDefault(row.name(), row.trend());
      all.add(
          new Observable(
              row.name(), row.data(), row.span(), value, slope, row.errorShare(), row.location()));
    }
    return all;
  }

  private void checkObservable(Expr value, Location at) {
    for (Symbol symbol : value.symbols()) {
      if (symbol.kind() == Symbol.Kind.SHOCK
          || symbol.shift() > 0
          || names.is(symbol.name(), Kind.TREND)) {
        throw new InputException(
            at,
            "a measurement may hold current and past variables, but not "
                + symbol
                + ". Define a variable equal to it in the model, and observe that.");
      }
    }
    if (value.symbols().stream().noneMatch(Symbol::isDynamic)) {
      throw new InputException(
          at, "the right side of a measurement must hold a variable of the model.");
    }
  }
}
