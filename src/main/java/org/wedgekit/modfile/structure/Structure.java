package org.wedgekit.modfile.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.model.MultiplierSpec;
import org.wedgekit.model.SteadyStateSpec;
import org.wedgekit.model.Wedges;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.ExpressionParser;

/** Everything in a file that does not depend on the order of its statements. */
public final class Structure {
  private final Declarations names = new Declarations();
  private final ModelBlock model = new ModelBlock(names);
  private final StandardForm standardForm = new StandardForm(names, model);
  private final SteadyStateBlock steadyState = new SteadyStateBlock(names, model);
  private final ChannelBlock channels = new ChannelBlock(names);
  private final WedgeBlock wedges = new WedgeBlock(names, model, channels);
  private final Measurements measurements = new Measurements(names, model, standardForm);
  private Optional<MultiplierSpec> multiplier = Optional.empty();
  private Optional<Expr> objective = Optional.empty();

  public Declarations names() {
    return names;
  }

  public ModelBlock model() {
    return model;
  }

  public StandardForm standardForm() {
    return standardForm;
  }

  public SteadyStateBlock steadyState() {
    return steadyState;
  }

  public ChannelBlock channels() {
    return channels;
  }

  public WedgeBlock wedges() {
    return wedges;
  }

  public Measurements measurements() {
    return measurements;
  }

  public void readMultiplier(Cursor cursor, Location at) {
    if (multiplier.isPresent()) {
      throw new InputException(at, "a model may have only one multiplier block.");
    }
    multiplier = Optional.of(MultiplierBlock.read(cursor, names, model, at));
  }

  public void readObjective(Cursor cursor) {
    objective = Optional.of(ExpressionParser.dynare(cursor, model).expression());
    cursor.expect(";");
  }

  /** The planner's objective, in the model's final timing. */
  public Optional<Expr> objective() {
    return objective.map(standardForm::endOfPeriod);
  }

  /** The equations that detrending does not free of their trends. */
  public List<Equation> unbalanced(Map<String, Double> parameters) {
    return model.equations().stream()
        .filter(equation -> !standardForm.isBalanced(equation, parameters))
        .toList();
  }

  /**
   * The model without its numbers: no parameters, covariances, guesses or assignments.
   *
   * @param hasPlanner whether a planner's conditions will make up for missing equations
   */
  public Model skeleton(String file, boolean hasPlanner) {
    List<Equation> equations = new ArrayList<>(model.equations());
    Map<Integer, Equation> replacements = staticReplacements();
    Map<String, Integer> wedgeEquations = new LinkedHashMap<>();
    for (WedgeBlock.Row row : wedges.rows()) {
      wedgeEquations.put(row.wedge(), equations.size());
      equations.add(row.equation(model.isLinear()));
    }
    wedges
        .trends()
        .forEach(
            (trend, at) -> {
              replacements.put(
                  equations.size(), new Equation(Expr.variable(trend, 0), Expr.ZERO, Map.of(), at));
              equations.add(WedgeBlock.randomWalk(trend, at));
            });
    equations.addAll(model.auxiliaryEquations());
    equations.replaceAll(this::standard);
    Set<String> auxiliary = new LinkedHashSet<>();
    model.auxiliaryEquations().forEach(equation -> auxiliary.add(equation.left().symbol().name()));
    List<String> variables = new ArrayList<>(names.all(Kind.VARIABLE));
    variables.removeAll(auxiliary);
    variables.addAll(auxiliary);
    Location at = model.location().orElse(new Location(file, 0));
    if (equations.isEmpty()) {
      throw new InputException(at, "there are no equations. Put them between 'model;' and 'end;'.");
    }
    checkVariables(variables, equations, hasPlanner, at);
    return new Model(
        List.copyOf(variables),
        Collections.unmodifiableSet(auxiliary),
        names.all(Kind.SHOCK),
        Map.of(),
        List.copyOf(equations),
        Covariance.NONE,
        new SteadyStateSpec(Map.of(), List.of(), Collections.unmodifiableMap(replacements), true),
        false,
        new Wedges(
            Collections.unmodifiableMap(wedgeEquations),
            channels.resolve(equations, wedgeEquations, multiplier),
            List.copyOf(wedges.trends().keySet()),
            multiplier));
  }

  /** What wedges and auxiliary variables equal in the steady state, in other variables. */
  public Map<String, Expr> impliedLevels() {
    Map<String, Expr> levels = new LinkedHashMap<>();
    wedges.trends().keySet().forEach(trend -> levels.put(trend, Expr.ZERO));
    wedges
        .rows()
        .forEach(row -> levels.put(row.wedge(), standardForm.rewrite(row.base(), row.location())));
    for (Equation equation : model.auxiliaryEquations()) {
      levels.put(
          equation.left().symbol().name(),
          standardForm.rewrite(equation.right(), equation.location()));
    }
    return levels;
  }

  private Equation standard(Equation written) {
    Location at = written.location();
    return new Equation(
        standardForm.rewrite(written.left(), at),
        standardForm.rewrite(written.right(), at),
        written.tags(),
        at);
  }

  private Map<Integer, Equation> staticReplacements() {
    Map<Integer, Equation> replacements = new LinkedHashMap<>();
    Iterator<Equation> statics = model.staticEquations().iterator();
    for (int i = 0; i < model.equations().size(); i++) {
      Equation equation = model.equations().get(i);
      if (equation.tags().containsKey("dynamic")) {
        if (!statics.hasNext()) {
          throw new InputException(
              equation.location(), "this [dynamic] equation has no [static] one.");
        }
        replacements.put(i, standard(statics.next()));
      }
    }
    if (statics.hasNext()) {
      throw new InputException(
          statics.next().location(), "this [static] equation has no [dynamic] one.");
    }
    return replacements;
  }

  private void checkVariables(
      List<String> variables, List<Equation> equations, boolean hasPlanner, Location at) {
    Map<String, Integer> lags = new HashMap<>();
    Map<String, Integer> leads = new HashMap<>();
    for (Expr node : Expr.nodes(equations.stream().map(Equation::residual).toList())) {
      if (node.operator() == Operator.SYMBOL && node.symbol().isDynamic()) {
        lags.merge(node.symbol().name(), -node.symbol().shift(), Math::max);
        leads.merge(node.symbol().name(), node.symbol().shift(), Math::max);
      }
    }
    int extra =
        Stream.concat(lags.values().stream(), leads.values().stream())
            .mapToInt(most -> Math.max(0, most - 1))
            .sum();
    Limit.VARIABLES.check(variables.size() + extra, at);
    for (String variable : variables) {
      if (!lags.containsKey(variable) && !hasPlanner) {
        throw new InputException(
            names.location(variable),
            "the variable '" + variable + "' is in no equation. Use it, or remove it from var.");
      }
    }
    if (hasPlanner ? equations.size() >= variables.size() : equations.size() != variables.size()) {
      throw new InputException(
          at,
          "there are "
              + equations.size()
              + " equations for "
              + variables.size()
              + " variables. "
              + (hasPlanner
                  ? "A planner needs fewer equations than variables."
                  : "The two numbers must be equal."));
    }
  }
}
