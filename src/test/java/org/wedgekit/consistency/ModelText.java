package org.wedgekit.consistency;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.consistency.Economy.KnownPath;
import org.wedgekit.consistency.Economy.Noise;
import org.wedgekit.consistency.Economy.Role;
import org.wedgekit.consistency.Economy.Term;
import org.wedgekit.consistency.Economy.Variable;
import org.wedgekit.consistency.Spelling.Column;
import org.wedgekit.consistency.Spelling.Form;
import org.wedgekit.consistency.Spelling.Idiom;
import org.wedgekit.consistency.Spelling.Unit;
import org.wedgekit.consistency.Survey.Series;
import org.wedgekit.consistency.Survey.Window;

/** Writes a spelling as a model file. */
final class ModelText {
  static final double GROSS_RATE = 1.02;

  private final Spelling spelling;
  private final Specimen specimen;
  private final Economy economy;
  private final Survey survey;
  private final StringBuilder text = new StringBuilder();

  private ModelText(Spelling spelling) {
    this.spelling = spelling;
    specimen = spelling.specimen;
    economy = specimen.economy();
    survey = specimen.survey();
  }

  static String of(Spelling spelling) {
    ModelText file = new ModelText(spelling);
    file.declarations();
    file.equations();
    file.steadyState();
    file.shocks();
    file.multiplier();
    file.observables();
    file.estimation();
    return file.text.toString().replace("+ -", "- ");
  }

  private void declarations() {
    Stream<String> names =
        Stream.concat(
            spelling.variableOrder.stream().map(this::name),
            series(Form.EQUATION).stream().map(i -> column(i).name()));
    line("var " + names.collect(joining(" ")) + ";");
    line("varexo " + join(spelling.shockOrder, Economy::shockName, " ") + ";");
    if (economy.known().exists()) {
      line("varexo_det d;");
    }
    line("parameters persistence growth tilt;");
    line("persistence = 1; growth = 1; tilt = 1;");
  }

  private void equations() {
    List<String> rows = new ArrayList<>();
    for (int i : spelling.equationOrder) {
      if (!spelling.wedgesBlock() || variable(i).role() != Role.WEDGE) {
        rows.add(equation(i));
      }
    }
    for (int i : series(Form.EQUATION)) {
      rows.add(logged(column(i).name()) + " = " + measure(i, false));
    }
    block(spelling.linear() ? "model(linear)" : "model", rows);
    if (spelling.wedgesBlock()) {
      wedge(economy.all(Role.WEDGE).get(0));
    }
  }

  private String equation(int index) {
    double scale = spelling.equationScales[index];
    Term own = Term.on(index, 0, 1);
    List<String> parts = new ArrayList<>();
    double constant = weight(own, scale) * rest(own);
    for (Term term : variable(index).terms()) {
      if (index == 0 && parts.isEmpty()) {
        String distance = "(" + symbol(term) + " + " + -rest(term) + ")";
        parts.add(weight(term, scale) + "*persistence*" + distance);
      } else {
        parts.add(product(term, scale));
        constant -= weight(term, scale) * rest(term);
      }
    }
    if (constant != 0) {
      parts.add(Double.toString(constant));
    }
    if (variable(index).drift() != 0) {
      parts.add(scale * variable(index).drift() + "*growth");
    }
    return product(own, scale) + " = " + String.join(" + ", parts);
  }

  /** Only in a model that is declared linear do a wedge's terms enter with their steady states. */
  private void wedge(int index) {
    List<Term> terms = variable(index).terms();
    double scale = spelling.declaredScale(index);
    double base = declared(rest(Term.on(index, 0, 1)));
    for (Term term : terms) {
      base -= spelling.linear() ? weight(term, scale) * rest(term) : 0;
    }
    String loaded = terms.stream().map(this::symbol).collect(joining(" "));
    block("wedges", List.of("w" + (base == 0 ? "" : " = " + base) + " ~ " + loaded));
    terms.forEach(term -> line("w_" + name(term.index()) + " = " + weight(term, scale) + ";"));
  }

  private void steadyState() {
    if (economy.known().exists() && economy.known().level() != 0) {
      block("initval", List.of("d = " + spelling.known.write(economy.known().level())));
    }
    if (!spelling.steadyStateGiven()) {
      return;
    }
    List<String> rows = new ArrayList<>();
    for (int i : spelling.variableOrder) {
      rows.add(name(i) + " = " + declared(rest(Term.on(i, 0, 1))));
    }
    for (int i : series(Form.EQUATION)) {
      rows.add(column(i).name() + " = " + declared(restOfSeries(i)));
    }
    block("steady_state_model", rows);
  }

  private void shocks() {
    List<String> rows = new ArrayList<>();
    for (int j : spelling.shockOrder) {
      rows.add("var " + Economy.shockName(j) + "; stderr " + shockSize(j));
    }
    rows.addAll(correlations(economy.shocks(), Economy::shockName));
    for (int i : spelling.seriesOrder) {
      if (column(i).form() != Form.ROW && errorSize(i) > 0) {
        rows.add("var " + column(i).name() + "; stderr " + errorSize(i));
      }
    }
    if (!spelling.hasRows()) {
      rows.addAll(correlations(survey.errors(), i -> column(i).name()));
    }
    if (economy.known().exists()) {
      rows.add(knownPath(economy.known()));
    }
    block("shocks", rows);
  }

  private String knownPath(KnownPath known) {
    List<String> periods = new ArrayList<>();
    List<String> values = new ArrayList<>();
    int from = 1;
    for (int t = 1; t <= known.path().length; t++) {
      if (known.at(t + 1) != known.at(t)) {
        if (known.at(t) != 0) {
          periods.add(from + ":" + t);
          values.add("(" + spelling.known.write(known.level() + known.at(t)) + ")");
        }
        from = t + 1;
      }
    }
    return "var d; periods " + String.join(" ", periods) + "; values " + String.join(" ", values);
  }

  private static List<String> correlations(Noise noise, IntFunction<String> names) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < noise.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (noise.correlations()[i][j] != 0) {
          rows.add(
              "corr "
                  + names.apply(i)
                  + ", "
                  + names.apply(j)
                  + " = "
                  + noise.correlations()[i][j]);
        }
      }
    }
    return rows;
  }

  private void multiplier() {
    block(
        "multiplier(shock=e1, spending=x1, spending_share=%s, gross_rate=%s)"
            .formatted(spelling.share(0), GROSS_RATE),
        spelling.variableOrder.stream().map(i -> name(i) + ", " + spelling.share(i)).toList());
  }

  private void observables() {
    List<Integer> plain =
        spelling.seriesOrder.stream().filter(i -> column(i).form() != Form.ROW).toList();
    if (!plain.isEmpty()) {
      line("varobs " + join(plain, i -> column(i).name(), " ") + ";");
      block(
          "observation_trends",
          plain.stream()
              .filter(i -> survey.series().get(i).slope() != 0)
              .map(i -> column(i).name() + "(" + slope(i) + ")")
              .toList());
    }
    if (spelling.hasRows()) {
      List<String> rows = new ArrayList<>(series(Form.ROW).stream().map(this::row).toList());
      rows.addAll(correlations(survey.errors(), i -> column(i).name()));
      String first = spelling.earlierRows() ? ", first=" + spelling.date(1) : "";
      String options = spelling.uses(Idiom.DATES) ? "(frequency=quarterly" + first + ")" : "";
      block("measurement" + options, rows);
    }
  }

  private String row(int index) {
    Series series = survey.series().get(index);
    boolean window = series.window() != Window.NONE && spelling.uses(Idiom.WINDOW_FUNCTIONS);
    String tags = "name='" + column(index).name() + "'";
    if (window) {
      tags += spelling.uses(Idiom.DATES) ? ", frequency=annual" : ", span=4";
    }
    if (series.slope() != 0) {
      tags += ", trend=" + slope(index);
    }
    if (errorSize(index) > 0 && spelling.uses(Idiom.ERROR_SHARES)) {
      double[] data = survey.seen(index).mapToDouble(t -> survey.datum(index, t)).toArray();
      double variance = Math.pow(survey.errors().deviations()[index], 2);
      double share = variance / StatUtils.variance(data);
      tags += share < 1 ? ", error_share=" + share : ", stderr=" + errorSize(index);
    } else if (errorSize(index) > 0) {
      tags += ", stderr=" + errorSize(index);
    }
    return "[" + tags + "] " + logged(column(index).name()) + " = " + measure(index, window);
  }

  /** The model's side of a series, with its window as a function or as lags. */
  private String measure(int index, boolean window) {
    Series series = survey.series().get(index);
    Unit unit = column(index).unit();
    double constant = unit.write(series.constant());
    for (Term term : series.terms()) {
      constant -= weight(term, unit.scale()) * unit(term).shift();
    }
    String sum =
        (window ? series.inside() : series.terms())
            .stream().map(term -> product(term, unit.scale())).collect(joining(" + "));
    String function = series.window() == Window.MEAN ? "mean" : "sum";
    return (window ? function + "(" + sum + ")" : sum) + (constant == 0 ? "" : " + " + constant);
  }

  private void estimation() {
    block("estimated_params", spelling.estimated.stream().map(this::prior).toList());
    List<String> options = new ArrayList<>(List.of("datafile='data.csv'"));
    if (survey.first() > 1) {
      boolean date = spelling.uses(Idiom.DATES) && spelling.uses(Idiom.FIRST_OBS_AS_DATE);
      options.add("first_obs=" + (date ? spelling.date(survey.first()) : survey.first()));
    }
    if (spelling.uses(Idiom.LATER_ROWS)) {
      options.add("nobs=" + (survey.last() - survey.first() + 1));
    }
    if (survey.presample() > 0) {
      options.add("presample=" + survey.presample());
    }
    if (specimen.has(Feature.PREFILTER)) {
      options.add("prefilter=1");
    }
    if (spelling.loglinear()) {
      options.add("loglinear");
    }
    if (specimen.has(Feature.UNIT_ROOT)) {
      options.add("diffuse_filter");
    }
    if (specimen.has(Feature.MARGINAL)) {
      options.add("diffuse_likelihood=marginal");
    }
    line("estimation(" + String.join(", ", options) + ");");
  }

  /** The bounds keep the solution unique, and the trends clear of the drifts. */
  private String prior(String name) {
    boolean size = name.startsWith("stderr");
    double start = size ? shockSize(0) : 1;
    return "%s, %s, %s, %s, normal_pdf, %s, %s"
        .formatted(
            name.replace('_', ' '), start, 0.75 * start, 1.1 * start, 0.92 * start, 0.04 * start);
  }

  private String product(Term term, double scale) {
    double weight = weight(term, scale);
    return (weight == 1 ? "" : weight + "*") + symbol(term);
  }

  private double weight(Term term, double scale) {
    return term.weight() * (scale / unit(term).scale());
  }

  private String symbol(Term term) {
    String shift = term.shift() == 0 ? "" : "(" + term.shift() + ")";
    return switch (term.source()) {
      case VARIABLE -> logged(name(term.index()) + shift);
      case SHOCK -> Economy.shockName(term.index()) + shift;
      case KNOWN -> "d" + shift;
    };
  }

  private Unit unit(Term term) {
    return switch (term.source()) {
      case VARIABLE -> spelling.variables.get(term.index());
      case SHOCK -> spelling.shocks.get(term.index());
      case KNOWN -> spelling.known;
    };
  }

  /** The value of a term's symbol in the steady state. */
  private double rest(Term term) {
    return switch (term.source()) {
      case VARIABLE -> unit(term).write(variable(term.index()).level());
      case SHOCK -> 0;
      case KNOWN -> unit(term).write(economy.known().level());
    };
  }

  private double restOfSeries(int index) {
    Series series = survey.series().get(index);
    double sum =
        series.terms().stream().mapToDouble(t -> t.weight() * variable(t.index()).level()).sum();
    return column(index).unit().write(series.constant() + sum);
  }

  private String logged(String symbol) {
    return spelling.loglinear() ? "log(" + symbol + ")" : symbol;
  }

  private double declared(double value) {
    return spelling.loglinear() ? Math.exp(value) : value;
  }

  private double shockSize(int shock) {
    return spelling.shocks.get(shock).write(economy.shocks().deviations()[shock]);
  }

  private double errorSize(int series) {
    return column(series).unit().scale() * survey.errors().deviations()[series];
  }

  private String slope(int series) {
    return column(series).unit().scale() * survey.series().get(series).slope() + "*tilt";
  }

  private List<Integer> series(Form form) {
    return spelling.seriesOrder.stream().filter(i -> column(i).form() == form).toList();
  }

  private Column column(int series) {
    return spelling.columns.get(series);
  }

  private Variable variable(int index) {
    return economy.variables().get(index);
  }

  private String name(int index) {
    return variable(index).name();
  }

  private static String join(List<Integer> indices, IntFunction<String> names, String between) {
    return indices.stream().map(names::apply).collect(joining(between));
  }

  private void block(String head, List<String> rows) {
    if (!rows.isEmpty()) {
      line(head + ";");
      rows.forEach(row -> line("  " + row + ";"));
      line("end;");
    }
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
