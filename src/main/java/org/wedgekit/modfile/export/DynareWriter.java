package org.wedgekit.modfile.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wedgekit.data.Sample;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Printer;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.model.Planner;
import org.wedgekit.model.SteadyStateSpec.Assignment;
import org.wedgekit.modfile.ModelFile;

/** Writes a model with its wedges, trends, windows and macros expanded, as Dynare 5 reads it. */
public final class DynareWriter {
  private static final Set<String> KEPT_TAGS =
      Set.of("name", "mcp", "channel", "dynamic", "static");

  /**
   * The observed series, once they have been computed from the raw data and saved.
   *
   * @param path the saved file, as the exported model is to name it
   */
  public record SavedSample(Sample sample, String path) {}

  private final ModelFile file;
  private final Model model;
  private final FreshNames fresh;
  private final Optional<EstimationWriter> estimation;
  private final Lines lines = new Lines();

  /** Prepares to write the model that {@code solve} uses, and the file's first estimation. */
  public DynareWriter(ModelFile file) {
    this.file = file;
    model = file.solving().constraints();
    fresh = new FreshNames(file, model);
    estimation =
        file.hasObservables() ? Optional.of(new EstimationWriter(file, fresh)) : Optional.empty();
  }

  /** The names of the observables in the exported file, which its data must have as columns. */
  public List<String> columns() {
    return estimation.map(EstimationWriter::columns).orElse(List.of());
  }

  /** The text. Without a saved sample, an estimation that needs one is left as a comment. */
  public String write(Optional<SavedSample> saved, Consumer<String> warnings) {
    List<Equation> added = estimation.map(EstimationWriter::equations).orElse(List.of());
    List<String> variables = new ArrayList<>(model.variables());
    added.forEach(equation -> variables.add(equation.left().symbol().name()));
    List<String> shocks = new ArrayList<>(model.shocks());
    estimation.ifPresent(writer -> shocks.addAll(writer.errorShocks()));
    Map<String, Double> parameters = new LinkedHashMap<>(model.parameters());
    estimation.ifPresent(writer -> writer.complete(parameters));
    lines.comment("Written by 'wedge export'.");
    lines.section().declaration("var", variables);
    Set<String> deterministic = estimation.map(EstimationWriter::deterministic).orElse(Set.of());
    shocks.removeAll(deterministic);
    lines.declaration("varexo", shocks);
    lines.declaration("varexo_det", deterministic);
    lines.declaration("parameters", parameters.keySet());
    lines.section();
    parameters.forEach(
        (name, value) -> {
          if (!value.isNaN()) {
            lines.statement(name + " = " + Printer.number(value));
          }
        });
    equations(added);
    steadyState(added);
    lines.block("shocks", covariance(model.shockCovariance(), model, UnaryOperator.identity()));
    lines.section();
    file.solving().planner().ifPresent(this::planner);
    if (!model.steadyState().checked()) {
      lines.statement("steady(nocheck)");
    }
    String logs = model.logLinear() ? ", loglinear" : "";
    lines.statement(
        "stoch_simul(order=1, irf=40, nograph"
            + logs
            + ")"
            + (added.isEmpty() ? "" : " " + String.join(" ", model.reportedVariables())));
    estimation.ifPresent(writer -> writer.write(lines, parameters, saved, warnings));
    return lines.toString();
  }

  private void equations(List<Equation> added) {
    List<Equation> all = new ArrayList<>();
    for (int i = 0; i < model.equations().size(); i++) {
      Equation replacement = model.steadyState().staticEquations().get(i);
      all.add(
          replacement == null
              ? model.equations().get(i)
              : tagged(model.equations().get(i), "dynamic"));
      if (replacement != null) {
        all.add(tagged(replacement, "static"));
      }
    }
    all.addAll(added);
    SharedTerms terms =
        new SharedTerms(
            all.stream().flatMap(each -> Stream.of(each.left(), each.right())).toList());
    Map<Expr, String> locals = new HashMap<>();
    file.locals().forEach((name, value) -> locals.putIfAbsent(value, name));
    List<String> rows = new ArrayList<>();
    terms.definitions(locals, fresh::term).forEach(definition -> rows.add("# " + definition));
    for (Equation equation : all) {
      String tags =
          new TreeMap<>(equation.tags())
              .entrySet().stream()
                  .filter(tag -> KEPT_TAGS.contains(tag.getKey()))
                  .map(
                      tag ->
                          tag.getKey()
                              + (tag.getKey().equals("static") || tag.getKey().equals("dynamic")
                                  ? ""
                                  : "='" + tag.getValue().replaceAll("['@\\n]", " ") + "'"))
                  .collect(Collectors.joining(", "));
      if (!tags.isEmpty()) {
        rows.add("[" + tags + "]");
      }
      rows.add(terms.print(equation.left()) + " = " + terms.print(equation.right()));
    }
    lines.block(
        file.isLinear() && all.stream().allMatch(Equation::isLinear) ? "model(linear)" : "model",
        rows);
  }

  private static Equation tagged(Equation equation, String tag) {
    Map<String, String> tags = new HashMap<>(equation.tags());
    tags.put(tag, "");
    return new Equation(equation.left(), equation.right(), tags, equation.location());
  }

  private void steadyState(List<Equation> added) {
    Map<String, Double> guesses = new LinkedHashMap<>(model.steadyState().guesses());
    Map<String, Expr> closed = new LinkedHashMap<>();
    Map<String, Expr> calibrated = new LinkedHashMap<>();
    for (Assignment each : model.steadyState().assignments()) {
      (each.target().kind() == Symbol.Kind.PARAMETER ? calibrated : closed)
          .put(each.target().name(), each.value());
    }
    ToDoubleFunction<Symbol> guess = leaf -> guesses.getOrDefault(leaf.name(), 0.0);
    ToDoubleFunction<Symbol> number =
        leaf -> model.parameters().getOrDefault(leaf.name(), guess.applyAsDouble(leaf));
    Function<Symbol, Expr> formula =
        leaf -> {
          Expr unset =
              leaf.kind() == Symbol.Kind.PARAMETER
                  ? Expr.of(leaf)
                  : Expr.constant(guess.applyAsDouble(leaf));
          return closed.getOrDefault(leaf.name(), calibrated.getOrDefault(leaf.name(), unset));
        };
    for (Equation equation : added) {
      String name = equation.left().symbol().name();
      if (closed.isEmpty()) {
        guesses.put(name, equation.right().evaluate(number));
      } else {
        closed.put(name, equation.right().substitute(formula));
      }
    }
    lines.block(
        "initval",
        guesses.entrySet().stream()
            .filter(one -> one.getValue() != 0 && Double.isFinite(one.getValue()))
            .map(one -> one.getKey() + " = " + Printer.number(one.getValue()))
            .toList());
    lines.block("steady_state_model", assignments(closed, calibrated));
  }

  /** Every formula is in the parameters' original values, so the parameters are set last. */
  private List<String> assignments(Map<String, Expr> variables, Map<String, Expr> parameters) {
    SharedTerms terms =
        new SharedTerms(
                Stream.concat(variables.values().stream(), parameters.values().stream()).toList())
            .withBareLevels();
    Map<Expr, String> preferred = new HashMap<>();
    variables.forEach((name, value) -> preferred.putIfAbsent(value, name));
    List<String> rows = terms.definitions(preferred, fresh::term);
    variables.forEach(
        (name, value) -> {
          if (!terms.print(value).equals(name)) {
            rows.add(name + " = " + terms.print(value));
          }
        });
    List<String> last = new ArrayList<>();
    parameters.forEach(
        (name, value) -> {
          String formula = terms.print(value);
          if (value.symbols().stream().anyMatch(leaf -> parameters.containsKey(leaf.name()))) {
            String held = fresh.term();
            rows.add(held + " = " + formula);
            formula = held;
          }
          last.add(name + " = " + formula);
        });
    rows.addAll(last);
    return rows;
  }

  /** The rows of a {@code shocks} block, at a model's parameter values. */
  static List<String> covariance(Covariance covariance, Model at, UnaryOperator<String> names) {
    Function<Expr, String> number =
        value ->
            Printer.number(
                value.evaluate(leaf -> at.parameters().getOrDefault(leaf.name(), Double.NaN)));
    BiFunction<Covariance.Pair, Expr, String> both =
        (pair, size) ->
            names.apply(pair.first())
                + ", "
                + names.apply(pair.second())
                + " = "
                + number.apply(size);
    List<String> rows = new ArrayList<>();
    Map<String, Expr> deviations = covariance.deviations();
    deviations.forEach(
        (name, size) -> rows.add("var " + names.apply(name) + "; stderr " + number.apply(size)));
    covariance.covariances().forEach((pair, size) -> rows.add("var " + both.apply(pair, size)));
    covariance.correlations().forEach((pair, size) -> rows.add("corr " + both.apply(pair, size)));
    return rows;
  }

  private void planner(Planner planner) {
    lines.statement("planner_objective " + planner.objective());
    String instruments =
        planner.instruments().isEmpty()
            ? ""
            : ", instruments=(" + String.join(", ", planner.instruments()) + ")";
    lines.statement("ramsey_model(planner_discount=" + planner.discount() + instruments + ")");
    lines.block(
        "ramsey_constraints",
        planner.bounds().stream()
            .map(bound -> bound.variable() + (bound.lower() ? " > " : " < ") + bound.limit())
            .toList());
  }
}
