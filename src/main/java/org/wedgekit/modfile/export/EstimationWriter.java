package org.wedgekit.modfile.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Printer;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Equation;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Model;
import org.wedgekit.model.Observable;
import org.wedgekit.modfile.EstimationTask;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.RunSettings;
import org.wedgekit.modfile.Statement;
import org.wedgekit.modfile.calibration.Quantity;
import org.wedgekit.modfile.export.DynareWriter.SavedSample;
import org.wedgekit.modfile.syntax.Options;

/**
 * Writes a measurement system and its priors for Dynare. Each row of {@code measurement} becomes a
 * variable, and an error whose size follows parameters becomes a shock.
 */
final class EstimationWriter {
  private final EstimationTask task;
  private final Statement statement;
  private final Map<String, String> columns = new LinkedHashMap<>();
  private final Map<String, String> errorShocks = new LinkedHashMap<>();
  private final List<Equation> equations = new ArrayList<>();
  private final Set<String> moments = new HashSet<>();
  private final List<String> calibrated;
  private boolean needsSavedSample;

  EstimationWriter(ModelFile file, FreshNames fresh) {
    statement = file.estimating();
    task = statement.estimation();
    Model solved = file.solving().constraints();
    calibrated =
        DynareWriter.covariance(solved.shockCovariance(), solved, UnaryOperator.identity());
    for (Map.Entry<Quantity, EstimatedParameter> row : statement.estimated().entrySet()) {
      if (row.getKey().kind() != Quantity.Kind.PARAMETER) {
        moments.add(row.getValue().name());
      }
    }
    boolean logs = task.model().logLinear();
    for (Observable observable : task.estimation().observables()) {
      String name = observable.name();
      Expr deviation = task.estimation().errors().deviation(name);
      Expr value = observable.value();
      if (followsParameters(deviation)) {
        String shock = fresh.like("error_" + name, "_");
        errorShocks.put(name, shock);
        value = value.plus(deviation.times(Expr.shock(shock, 0)));
      }
      Expr own = Expr.variable(name, 0);
      if (value.equals(logs ? own.log() : own)) {
        columns.put(name, name);
      } else {
        String column = fresh.like(name.endsWith("_obs") ? name : name + "_obs", "_");
        columns.put(name, column);
        equations.add(
            new Equation(
                Expr.variable(column, 0),
                logs ? value.exp() : value,
                Map.of(),
                observable.location()));
      }
      needsSavedSample |= !file.varobs().contains(name);
    }
    needsSavedSample |=
        task.dataFiles().size() != 1
            || task.range().start().isPresent()
            || task.range().last().isPresent();
  }

  private boolean followsParameters(Expr size) {
    return size.symbols().stream().anyMatch(symbol -> !moments.contains(symbol.name()));
  }

  List<String> columns() {
    return List.copyOf(columns.values());
  }

  List<Equation> equations() {
    return equations;
  }

  /** The shocks that have a known path. */
  Set<String> deterministic() {
    return task.estimation().forcing().paths().keySet();
  }

  Collection<String> errorShocks() {
    return errorShocks.values();
  }

  /** Gives values to the parameters that only the estimation sets, and drops those it adds. */
  void complete(Map<String, Double> parameters) {
    parameters.keySet().removeAll(moments);
    parameters.replaceAll(
        (name, value) ->
            value.isNaN() ? task.model().parameters().getOrDefault(name, value) : value);
  }

  void write(
      Lines lines,
      Map<String, Double> written,
      Optional<SavedSample> saved,
      Consumer<String> warnings) {
    Set<String> estimated = new HashSet<>();
    task.estimation().parameters().forEach(parameter -> estimated.add(parameter.name()));
    lines.section();
    written.forEach(
        (name, value) -> {
          Double wanted = task.model().parameters().getOrDefault(name, value);
          if (!wanted.equals(value) && !estimated.contains(name)) {
            lines.statement(name + " = " + Printer.number(wanted));
          }
        });
    lines.section().declaration("varobs", columns.values());
    lines.block(
        "observation_trends",
        task.estimation().observables().stream()
            .filter(each -> !each.trend().isZero())
            .map(each -> column(each.name()) + " (" + each.trend() + ")")
            .toList());
    lines.block("shocks", sizes(saved));
    List<String> rows = new ArrayList<>();
    statement.estimated().forEach((quantity, parameter) -> rows.add(row(quantity, parameter)));
    lines.block("estimated_params", rows);
    if (task.estimation().diffuse() != Estimation.Diffuse.DYNARE) {
      warnings.accept("diffuse_likelihood is left out, because Dynare has no such option.");
    }
    Optional<String> obstacle = obstacle(saved);
    lines.section();
    if (obstacle.isPresent()) {
      warnings.accept("the estimation statement is left as a comment. " + obstacle.get());
      lines.comment(obstacle.get());
      lines.comment(command(saved));
    } else {
      lines.literal(command(saved));
    }
  }

  private String column(String name) {
    return columns.getOrDefault(name, name);
  }

  private Optional<String> obstacle(Optional<SavedSample> saved) {
    Covariance errors = task.estimation().errors();
    boolean correlatedShocks =
        Stream.concat(
                errors.correlations().keySet().stream(), errors.covariances().keySet().stream())
            .anyMatch(
                pair ->
                    errorShocks.containsKey(pair.first())
                        || errorShocks.containsKey(pair.second()));
    if (correlatedShocks
        || errors.correlations().values().stream().anyMatch(this::followsParameters)) {
      return Optional.of(
          "Dynare cannot express correlated measurement errors that follow parameters.");
    }
    return needsSavedSample && saved.isEmpty()
        ? Optional.of(
            "Dynare needs the observables ready made: export with --observables FILE.csv.")
        : Optional.empty();
  }

  /** The shocks at the estimation, and the measurement errors. */
  private List<String> sizes(Optional<SavedSample> saved) {
    Covariance errors = task.estimation().errors();
    Map<String, Expr> deviations = new LinkedHashMap<>(errors.deviations());
    deviations.keySet().removeAll(errorShocks.keySet());
    List<Observable> observables = task.estimation().observables();
    for (int i = 0; i < observables.size() && saved.isPresent(); i++) {
      double[] seen =
          Arrays.stream(saved.get().sample().column(i)).filter(Double::isFinite).toArray();
      if (observables.get(i).errorShare() > 0 && seen.length > 0) {
        deviations.put(
            observables.get(i).name(),
            Expr.constant(Math.sqrt(observables.get(i).errorShare() * StatUtils.variance(seen))));
      }
    }
    List<String> rows =
        new ArrayList<>(
            DynareWriter.covariance(
                task.model().shockCovariance(), task.model(), UnaryOperator.identity()));
    if (rows.equals(calibrated)) {
      rows.clear();
    }
    errorShocks.values().forEach(shock -> rows.add("var " + shock + "; stderr 1"));
    task.estimation().forcing().paths().forEach((shock, path) -> rows.add(pathRow(shock, path)));
    rows.addAll(
        DynareWriter.covariance(
            new Covariance(deviations, errors.correlations(), errors.covariances()),
            task.model(),
            this::column));
    return rows;
  }

  private String pathRow(String shock, double[] path) {
    double level = task.model().steadyState().guesses().getOrDefault(shock, 0.0);
    StringJoiner periods = new StringJoiner(" ");
    StringJoiner values = new StringJoiner(" ");
    for (int first = 0, last = 0; first < path.length; first = ++last) {
      while (last + 1 < path.length && path[last + 1] == path[first]) {
        last++;
      }
      periods.add((first + 1) + ":" + (last + 1));
      values.add("(" + Printer.number(level + path[first]) + ")");
    }
    return "var " + shock + "; periods " + periods + "; values " + values;
  }

  private String row(Quantity quantity, EstimatedParameter parameter) {
    Quantity named =
        quantity.kind() == Quantity.Kind.PARAMETER
            ? quantity
            : new Quantity(quantity.kind(), column(quantity.first()), column(quantity.second()));
    boolean bounded = Double.isFinite(parameter.lower()) || Double.isFinite(parameter.upper());
    return named
        + ", "
        + Printer.number(parameter.initial())
        + (bounded
            ? ", " + Printer.number(parameter.lower()) + ", " + Printer.number(parameter.upper())
            : "")
        + parameter.prior().map(prior -> ", " + prior.row()).orElse("");
  }

  private String command(Optional<SavedSample> saved) {
    Estimation estimation = task.estimation();
    Options given = statement.estimationOptions();
    List<String> options = new ArrayList<>();
    if (saved.isPresent() || needsSavedSample) {
      options.add("datafile='" + saved.map(SavedSample::path).orElse("observables.csv") + "'");
    } else {
      options.add("datafile='" + task.dataFiles().get(0).toAbsolutePath().normalize() + "'");
      task.sheet().ifPresent(sheet -> options.add("xls_sheet='" + sheet + "'"));
      task.cells().ifPresent(cells -> options.add("xls_range=" + cells));
    }
    int first = saved.map(series -> series.sample().first()).orElse(task.range().firstObs());
    if (first > 1) {
      options.add("first_obs=" + first);
    }
    if (task.range().nobs() > 0) {
      options.add("nobs=" + task.range().nobs());
    }
    if (task.model().logLinear()) {
      options.add(saved.isPresent() || given.has("logdata") ? "loglinear, logdata" : "loglinear");
    }
    for (String kept : List.of("presample", "prefilter", "lik_init", "prior_trunc")) {
      given
          .text(kept)
          .ifPresent(value -> options.add(kept + "=" + (value.isEmpty() ? "1" : value)));
    }
    boolean walks =
        !task.model().wedges().trends().isEmpty() && estimation.start() == Estimation.Start.EXACT;
    if (walks || given.has("diffuse_filter") || given.integer("kalman_algo").orElse(0) > 2) {
      options.add("diffuse_filter");
    }
    options.addAll(sampling(task.settings()));
    return "estimation(" + String.join(", ", options) + ");";
  }

  private static List<String> sampling(RunSettings settings) {
    List<String> options = new ArrayList<>();
    if (!settings.findMode()) {
      options.add("mode_compute=0");
    }
    settings.chains().ifPresent(chains -> options.add("mh_nblocks=" + chains));
    if (settings.draws().isPresent()) {
      int draws = settings.draws().orElseThrow();
      long total = (long) draws + settings.warmup().orElse(draws);
      options.add("mh_replic=" + (draws == 0 ? 0 : total));
      if (draws > 0) {
        options.add("mh_drop=" + Printer.number((total - draws) / (double) total));
      }
    }
    return options;
  }
}
