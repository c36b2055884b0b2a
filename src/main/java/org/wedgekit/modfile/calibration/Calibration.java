package org.wedgekit.modfile.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.SteadyStateSpec;
import org.wedgekit.modfile.structure.Declarations;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.Options;

/** The values in force at one point of a file. Statements change it; a command keeps a copy. */
public final class Calibration {
  private final Declarations names;
  private final Map<String, Double> overrides;
  private final Workspace workspace;
  private final Map<String, Value> parameters = new HashMap<>();
  private final Map<String, Value> levels = new HashMap<>();
  private final Set<String> unassigned = new HashSet<>();
  private final Set<String> cautions = new LinkedHashSet<>();
  private final Map<String, Location> awaited = new HashMap<>();

  /** What estimations have set, by name. While it stands, it outranks an override. */
  private final Map<String, Map.Entry<Quantity, Value>> adopted = new HashMap<>();

  private final List<String> changes = new ArrayList<>();
  private ShockSizes sizes = new ShockSizes();
  private EstimatedRows rows = new EstimatedRows();
  private Options options = Options.NONE;

  /** Starts a file, with values that replace every assignment to their names. */
  public Calibration(Declarations names, Map<String, Double> overrides) {
    this(names, overrides, new Workspace());
  }

  private Calibration(Declarations names, Map<String, Double> overrides, Workspace workspace) {
    this.names = names;
    this.overrides = overrides;
    this.workspace = workspace;
  }

  /** A copy with an empty workspace. */
  public Calibration copy() {
    Calibration copy = new Calibration(names, overrides);
    copy.parameters.putAll(parameters);
    copy.levels.putAll(levels);
    copy.unassigned.addAll(unassigned);
    copy.adopted.putAll(adopted);
    copy.cautions.addAll(cautions);
    copy.sizes = sizes.copy();
    copy.rows = rows.copy();
    copy.options = options;
    return copy;
  }

  public Declarations names() {
    return names;
  }

  public Workspace workspace() {
    return workspace;
  }

  public ShockSizes sizes() {
    return sizes;
  }

  public EstimatedRows rows() {
    return rows;
  }

  /** The options of the commands so far, which in Dynare hold until they are changed. */
  public Options options() {
    return options;
  }

  public void addOptions(Options more) {
    options = options.with(more).only(name -> !name.equals("noprint") || !more.has("print"));
  }

  /** Warnings that hold for every result from here on. */
  public Set<String> cautions() {
    return Collections.unmodifiableSet(cautions);
  }

  public void caution(Location at, String message) {
    if (cautions.size() < 20) {
      cautions.add(at + ": " + message);
    }
  }

  public OptionalDouble override(String name) {
    Double value = overrides.get(name);
    Map.Entry<Quantity, Value> estimate = adopted.get(name);
    boolean estimated =
        estimate != null && value(estimate.getKey()).equals(Optional.of(estimate.getValue()));
    return value == null || estimated ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Notes a new parameter, which has no value unless one is given from outside. */
  public void declare(String name, Location at) {
    String why =
        workspace.contains(name)
            ? "'" + name + "' is assigned only before it is declared, which does not count"
            : "'" + name + "' is not assigned before it is needed";
    parameters.putIfAbsent(name, overridden(name, Value.unknown(why, at)));
  }

  /** Notes a parameter that a Wedgekit block creates, for which an earlier assignment counts. */
  public void create(String name, OptionalDouble otherwise, Location at) {
    declare(name, at);
    if (!parameter(name).orElseThrow().isKnown() && workspace.contains(name)) {
      setParameter(name, workspace.get(name, List.of(), at));
    } else if (!parameter(name).orElseThrow().isKnown() && otherwise.isPresent()) {
      parameters.put(name, Value.of(otherwise.getAsDouble(), at));
      unassigned.add(name);
    }
  }

  /** Whether a loading still has the value that it gets without an assignment. */
  public boolean isUnassigned(String name) {
    return unassigned.contains(name);
  }

  /** Whether any has. */
  public boolean hasUnassigned() {
    return !unassigned.isEmpty();
  }

  /** The value of a parameter that has been declared by now. */
  public Optional<Value> parameter(String name) {
    return Optional.ofNullable(parameters.get(name));
  }

  /** The value of a parameter as a later expression sees it. */
  Value read(String name, Location at) {
    Value value = parameter(name).orElse(Value.unknown("'" + name + "' has no value", at));
    Location estimation = awaited.get(name);
    return estimation == null
        ? value
        : value.doubted("it takes '" + name + "' from before the estimation at " + estimation);
  }

  public void setParameter(String name, Value value) {
    parameters.put(name, overridden(name, value));
    awaited.remove(name);
    unassigned.remove(name);
    changes.add("parameter " + name);
  }

  /** Sets a parameter and the MATLAB variable of the same name, as Dynare's assignment does. */
  public void assign(String name, Value value) {
    setParameter(name, value);
    Set<String> sources = new TreeSet<>(value.sources());
    sources.add(name);
    setVariable(
        name,
        List.of(List.of(new Value(value.number(), sources, value.doubt(), value.location()))));
  }

  public void setVariable(String name, List<List<Value>> matrix) {
    Location at = matrix.get(0).get(0).location();
    boolean replaced = overrides.containsKey(name);
    workspace.set(name, replaced ? List.of(List.of(overridden(name, Value.of(0, at)))) : matrix);
    changes.add("variable " + name);
  }

  private Value overridden(String name, Value value) {
    Double number = overrides.get(name);
    return number == null ? value : Value.of(number, value.location());
  }

  /** Notes that an estimation has replaced its parameters by numbers that are not known yet. */
  public void awaitEstimates(Location estimation) {
    rows.all().forEach(row -> awaited.put(row.target().first(), estimation));
  }

  /** Takes the results of an estimation, as Dynare does. */
  public void adopt(Map<Quantity, Double> estimates, Location estimation) {
    estimates.forEach(
        (target, number) -> {
          Value value = Value.of(number, estimation);
          if (target.kind() == Quantity.Kind.PARAMETER) {
            parameters.put(target.first(), value);
          } else {
            sizes.put(target, value);
          }
          adopted.put(target.name(), Map.entry(target, value));
          unassigned.remove(target.name());
          if (overrides.containsKey(target.name())) {
            caution(
                estimation,
                "--set gives "
                    + target.name()
                    + " only its initial value in this estimation. Later statements use its estimate.");
          }
        });
    awaited.clear();
  }

  /** The value of a parameter, standard deviation or correlation, if it has been given one. */
  public Optional<Value> value(Quantity target) {
    return target.kind() == Quantity.Kind.PARAMETER ? parameter(target.first()) : sizes.get(target);
  }

  /** Whether any parameter or size has been computed from one of some parameters. */
  public boolean derivesFrom(Set<String> sources) {
    return Stream.of(
            parameters, levels, sizes.deviations(), sizes.correlations(), sizes.covariances())
        .flatMap(values -> values.values().stream())
        .anyMatch(value -> !Collections.disjoint(value.sources(), sources));
  }

  /** The current level of a variable or shock, if it has been given one. */
  public Optional<Value> level(String name) {
    return Optional.ofNullable(levels.get(name));
  }

  public void setLevel(String name, Value value) {
    levels.put(name, value);
  }

  /** Notes a statement, other than an assignment, that changes results. */
  public void noteChange(String statement) {
    changes.add("statement " + statement);
  }

  /** A mark for {@link #forgetSince}. */
  public int mark() {
    return changes.size();
  }

  /** Forgets what was set since a mark, because MATLAB decides whether or how often it is set. */
  public void forgetSince(int mark, Location at, String construct) {
    List<String> recent = changes.subList(Math.min(mark, changes.size()), changes.size());
    Set<String> distinct = new LinkedHashSet<>(recent);
    recent.clear();
    for (String change : distinct) {
      String name = change.substring(change.indexOf(' ') + 1);
      String place = "inside the MATLAB '" + construct + "' at " + at + ", which is never run";
      Value unknown = Value.unknown("'" + name + "' is set " + place, at);
      if (change.startsWith("parameter")) {
        setParameter(name, unknown);
      } else if (change.startsWith("variable")) {
        setVariable(name, List.of(List.of(unknown)));
      } else {
        noteChange(name);
        caution(
            at,
            name + " stands " + place + ". It is applied once; results may differ from Dynare's.");
      }
    }
  }

  /**
   * Carries out {@code steady_state_model} as a command would, so that later expressions see what
   * it sets. Any other variable now holds a steady state that is not known while the file is read.
   */
  public void settle(List<SteadyStateSpec.Assignment> assignments, Location at) {
    Map<String, Value> results = new HashMap<>();
    Map<Expr, Value> values =
        ValueScope.evaluate(
            assignments.stream().map(SteadyStateSpec.Assignment::value).toList(), this, at);
    assignments.forEach(
        each ->
            results.put(each.target().name(), Objects.requireNonNull(values.get(each.value()))));
    for (String variable : names.all(Kind.VARIABLE)) {
      Value guess = level(variable).orElse(Value.of(0, at));
      String why = "it takes '" + variable + "' from before the steady state was found at " + at;
      Value result = results.remove(variable);
      levels.put(variable, result != null && result.isKnown() ? result : guess.doubted(why));
    }
    results.forEach(
        (name, value) -> {
          if (value.isKnown()) {
            parameters.put(name, value);
          }
        });
  }
}
