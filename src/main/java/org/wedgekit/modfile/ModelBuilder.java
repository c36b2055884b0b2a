package org.wedgekit.modfile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wedgekit.error.InputException;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Covariance.Pair;
import org.wedgekit.model.Model;
import org.wedgekit.model.SteadyStateSpec;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.Quantity;
import org.wedgekit.modfile.calibration.ShockSizes;
import org.wedgekit.modfile.calibration.Value;
import org.wedgekit.modfile.structure.ChannelBlock;
import org.wedgekit.modfile.structure.Declarations;
import org.wedgekit.modfile.structure.WedgeBlock;

/** Joins the equations with the numbers in force at one command, and says which are in doubt. */
final class ModelBuilder {
  private final ParsedFile reading;
  private final Calibration calibration;
  private final Map<Quantity, Double> estimated;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> needed = new HashSet<>();
  private final Map<String, Value> fixed = new LinkedHashMap<>();

  /** Takes the values of the estimated quantities, which replace their calibration. */
  ModelBuilder(ParsedFile reading, Calibration calibration, Map<Quantity, Double> estimated) {
    this.reading = reading;
    this.calibration = calibration;
    this.estimated = estimated;
    warnings.addAll(calibration.cautions());
    Model skeleton = reading.skeleton();
    List<Expr> uses = new ArrayList<>();
    skeleton.equations().forEach(equation -> uses.add(equation.residual()));
    skeleton
        .steadyState()
        .staticEquations()
        .values()
        .forEach(equation -> uses.add(equation.residual()));
    skeleton
        .wedges()
        .multiplier()
        .ifPresent(
            spec -> {
              uses.addAll(List.of(spec.spendingShare(), spec.grossRate()));
              uses.addAll(spec.shares().values());
            });
    reading
        .planner()
        .ifPresent(planner -> uses.addAll(List.of(planner.objective(), planner.discount())));
    need(uses);
    addParameters(
        reading.steadyState().assignments().stream()
            .map(SteadyStateSpec.Assignment::value)
            .toList(),
        name -> true);
  }

  /** Notes further expressions whose parameters must have values. */
  void need(Collection<Expr> uses) {
    Set<String> computed =
        reading.steadyState().assignments().stream()
            .map(each -> each.target().name())
            .collect(Collectors.toSet());
    addParameters(uses, name -> !computed.contains(name));
  }

  private void addParameters(Collection<Expr> uses, Predicate<String> chosen) {
    for (Expr node : Expr.nodes(uses)) {
      if (node.operator() == Operator.SYMBOL
          && node.symbol().kind() == Symbol.Kind.PARAMETER
          && chosen.test(node.symbol().name())) {
        needed.add(node.symbol().name());
      }
    }
  }

  boolean needs(String parameter) {
    return needed.contains(parameter);
  }

  /** Whether a parameter that the model needs has no value. */
  boolean isIncomplete() {
    return needed.stream().anyMatch(name -> !value(reading, calibration, name).isKnown());
  }

  /**
   * A parameter's value at a command; at the end of the file if it is declared after the command.
   */
  static Value value(ParsedFile reading, Calibration calibration, String name) {
    return calibration
        .parameter(name)
        .or(() -> reading.end().parameter(name))
        .orElseGet(
            () ->
                Value.unknown("it is never assigned", reading.structure().names().location(name)));
  }

  /** The name of an estimated quantity among the model's parameters. */
  static String name(Quantity target, Declarations names) {
    return target.kind() == Quantity.Kind.PARAMETER ? target.first() : names.unused(target.name());
  }

  Set<String> warnings() {
    return warnings;
  }

  /** The numbers that the result uses and that are not estimated, by description. */
  Map<String, Value> fixed() {
    return fixed;
  }

  double fix(String what, Value value) {
    fixed.put(what, value);
    return value.require(what, warnings::add);
  }

  Model build(boolean logLinear, boolean checked) {
    Model skeleton = reading.skeleton();
    Declarations names = reading.structure().names();
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (String name : names.all(Declarations.Kind.PARAMETER)) {
      Value value = value(reading, calibration, name);
      boolean used = needed.contains(name) && !estimated.containsKey(Quantity.parameter(name));
      parameters.put(name, used ? fix("the parameter '" + name + "'", value) : value.number());
    }
    estimated.forEach((target, value) -> parameters.put(name(target, names), value));
    Map<String, Expr> unitShocks = new LinkedHashMap<>();
    skeleton
        .wedges()
        .trends()
        .forEach(trend -> unitShocks.put(WedgeBlock.shockOf(trend), Expr.ONE));
    ClosedForm closed = reading.steadyState();
    return new Model(
        skeleton.variables(),
        skeleton.auxiliary(),
        skeleton.shocks(),
        Collections.unmodifiableMap(parameters),
        skeleton.equations(),
        covariance(Set.copyOf(skeleton.shocks()), new Covariance(unitShocks, Map.of(), Map.of())),
        new SteadyStateSpec(
            guesses(parameters),
            closed.assignments(),
            skeleton.steadyState().staticEquations(),
            checked || !closed.guesses().isEmpty()),
        logLinear,
        ChannelBlock.withSources(skeleton.wedges(), sources()));
  }

  private Map<String, Set<String>> sources() {
    Map<String, Set<String>> sources = new LinkedHashMap<>();
    fixed.forEach((what, value) -> sources.put(what, value.sources()));
    return sources;
  }

  /**
   * The covariance of some shocks or measurement errors: a base, then calibration, then estimates.
   */
  Covariance covariance(Set<String> members, Covariance base) {
    Map<String, Expr> deviations = new LinkedHashMap<>(base.deviations());
    Map<Pair, Expr> correlations = new LinkedHashMap<>(base.correlations());
    Map<Pair, Expr> covariances = new LinkedHashMap<>();
    Set<Pair> estimatedPairs = new HashSet<>();
    estimated.keySet().forEach(target -> estimatedPairs.add(target.pair()));
    Predicate<Pair> calibrated =
        pair ->
            members.contains(pair.first())
                && members.contains(pair.second())
                && !estimatedPairs.contains(pair);
    ShockSizes sizes = calibration.sizes();
    sizes
        .deviations()
        .forEach(
            (name, value) -> {
              if (members.contains(name) && !estimated.containsKey(Quantity.stderr(name))) {
                deviations.put(name, size("the standard deviation of " + name, value));
              }
            });
    sizes
        .correlations()
        .forEach(
            (pair, value) -> {
              if (calibrated.test(pair)) {
                correlations.put(
                    pair,
                    size("the correlation of " + pair.first() + " and " + pair.second(), value));
              }
            });
    sizes
        .covariances()
        .forEach(
            (pair, value) -> {
              if (calibrated.test(pair)) {
                correlations.remove(pair);
                covariances.put(
                    pair,
                    size("the covariance of " + pair.first() + " and " + pair.second(), value));
              }
            });
    for (String member : members.stream().sorted().toList()) {
      calibration
          .override(name(Quantity.stderr(member), calibration.names()))
          .ifPresent(size -> deviations.put(member, Expr.constant(Math.abs(size))));
    }
    for (Quantity target : estimated.keySet()) {
      Expr parameter = Expr.parameter(name(target, reading.structure().names()));
      if (target.kind() == Quantity.Kind.STDERR && members.contains(target.first())) {
        deviations.put(target.first(), parameter);
      } else if (target.kind() == Quantity.Kind.CORR && members.contains(target.first())) {
        correlations.put(target.pair(), parameter);
      }
    }
    return new Covariance(
        Collections.unmodifiableMap(deviations),
        Collections.unmodifiableMap(correlations),
        Collections.unmodifiableMap(covariances));
  }

  private Expr size(String what, Value value) {
    if (Double.isInfinite(value.number())) {
      throw new InputException(value.location(), what + " is infinite.");
    }
    return Expr.constant(fix(what, value));
  }

  private Map<String, Double> guesses(Map<String, Double> parameters) {
    Map<String, Double> guesses = new LinkedHashMap<>();
    for (String shock : reading.skeleton().shocks()) {
      calibration
          .level(shock)
          .ifPresent(level -> guesses.put(shock, fix("the level of " + shock, level)));
    }
    ClosedForm closed = reading.steadyState();
    for (String variable : reading.skeleton().variables()) {
      Optional<Value> level = calibration.level(variable);
      if (level.isPresent() && Double.isFinite(level.get().number())) {
        guesses.put(variable, level.get().number());
      } else if (level.isPresent() && closed.assignments().isEmpty()) {
        warnings.add(
            level.get().location()
                + ": the guess for '"
                + variable
                + "' is not a number ("
                + level.get().doubt().orElse("its formula gives none")
                + "), so 0 is used.");
      }
    }
    ToDoubleFunction<Symbol> values =
        leaf ->
            leaf.kind() == Symbol.Kind.PARAMETER
                ? parameters.getOrDefault(leaf.name(), Double.NaN)
                : guesses.getOrDefault(leaf.name(), 0.0);
    Map<String, Expr> derived = new LinkedHashMap<>();
    closed.guesses().forEach(each -> derived.put(each.target().name(), each.value()));
    reading.structure().impliedLevels().forEach(derived::putIfAbsent);
    derived.forEach(
        (name, formula) -> {
          double guess = formula.evaluate(values);
          if (Double.isFinite(guess) && guess != 0 && guesses.getOrDefault(name, 0.0) == 0) {
            guesses.put(name, guess);
          }
        });
    return Collections.unmodifiableMap(guesses);
  }
}
