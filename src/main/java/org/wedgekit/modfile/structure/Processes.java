package org.wedgekit.modfile.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Equation;
import org.wedgekit.model.MultiplierSpec;

/**
 * Which variables stand for which shocks, judged by the form of the equations.
 *
 * <p>A process is the variable that an equation with shocks defines. One with a single shock claims
 * it, so in {@code G = rho*G(-1) + e_g + c*e_z} only {@code e_g} drives G, provided that Z has
 * {@code e_z}. A variable that an identity defines is driven by the shocks that drive all of its
 * inputs. An equation that looks ahead to its own variable, or holds a channel's loading, is
 * behaviour and no identity.
 */
final class Processes {
  /** An equation with the symbols that the rules ask about. */
  private record Row(Equation equation, Set<Symbol> dated, Set<String> shocks, boolean loaded) {
    Set<String> variables(Predicate<Symbol> chosen) {
      return names(dated, symbol -> symbol.kind() == Symbol.Kind.VARIABLE && chosen.test(symbol));
    }

    Set<String> inputs(String own) {
      return variables(symbol -> !symbol.name().equals(own));
    }

    boolean looksAhead(String own) {
      return variables(symbol -> symbol.shift() > 0).contains(own)
          && variables(symbol -> symbol.shift() <= 0).contains(own);
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final List<Row> unused;

  /** Each variable's own equation, after those of its inputs unless they form a loop. */
  private final Map<String, Row> definitions = new LinkedHashMap<>();

  /** The shocks in variables that only pass them on, as {@code news = e_n} does. */
  private final Map<String, Set<String>> carriers = new HashMap<>();

  private final Map<String, Set<String>> drivers = new HashMap<>();

  /**
   * Reads the equations, given the parameters that belong to channels.
   *
   * @param multiplier says which shock drives spending, whatever the form of its equation
   */
  Processes(List<Equation> equations, Set<String> loadings, Optional<MultiplierSpec> multiplier) {
    List<Set<String>> unloaded =
        equations.stream().map(equation -> shocks(without(loadings, equation.residual()))).toList();
    Set<String> homed = unloaded.stream().flatMap(Set::stream).collect(Collectors.toSet());
    for (Equation equation : equations) {
      Set<Symbol> symbols = equation.residual().symbols();
      Set<String> own = unloaded.get(rows.size());
      Set<String> shocks = shocks(equation.residual());
      // A loading on a shock that belongs elsewhere does not make a process.
      shocks.removeIf(shock -> homed.contains(shock) && !own.contains(shock));
      boolean loaded = symbols.stream().anyMatch(symbol -> loadings.contains(symbol.name()));
      rows.add(new Row(equation, symbols, shocks, loaded));
    }
    unused = new ArrayList<>(rows);
    defineInTurn();
    for (Row row : List.copyOf(unused)) {
      subject(row).ifPresent(variable -> define(variable, row));
    }
    defineInTurn();
    claimShocks();
    followIdentities();
    multiplier
        .filter(spec -> !drivers(spec.spending()).contains(spec.shock()))
        .ifPresent(this::followSpending);
  }

  /** Spending stands for its shock, and so does whatever identities tie to it. */
  private void followSpending(MultiplierSpec spec) {
    Set<String> followers = new LinkedHashSet<>(List.of(spec.spending()));
    for (int before = 0; before < followers.size(); ) {
      before = followers.size();
      for (Row row : rows) {
        Set<String> others = row.variables(symbol -> !followers.contains(symbol.name()));
        boolean identity =
            !row.loaded()
                && row.shocks().isEmpty()
                && !others.equals(row.variables(symbol -> true));
        only(others)
            .filter(
                name ->
                    identity
                        && row.variables(symbol -> symbol.shift() != 0).stream()
                            .noneMatch(name::equals))
            .ifPresent(followers::add);
      }
    }
    followers.forEach(
        name ->
            drivers.put(
                name,
                Stream.concat(drivers(name).stream(), Stream.of(spec.shock()))
                    .collect(Collectors.toCollection(LinkedHashSet::new))));
  }

  /** The shocks that a variable stands for. */
  Set<String> drivers(String variable) {
    return drivers.getOrDefault(variable, Set.of());
  }

  /** Whether an equation is the one that defines a variable. */
  boolean defines(Equation equation, String variable) {
    Row row = definitions.get(variable);
    return row != null && row.equation().equals(equation);
  }

  /** Every shock that moves an exogenous variable; none for an endogenous one. */
  Set<String> movers(String variable) {
    Set<String> shocks = new LinkedHashSet<>();
    List<String> reached = new ArrayList<>(List.of(variable));
    for (int i = 0; i < reached.size(); i++) {
      String name = reached.get(i);
      Row row = definitions.get(name);
      if (row == null || row.looksAhead(name) || (i > 0 && row.loaded() && !isAutonomous(name))) {
        return Set.of();
      }
      shocks.addAll(shocks(row.equation().residual()));
      row.inputs(name).stream().filter(input -> !reached.contains(input)).forEach(reached::add);
    }
    return shocks;
  }

  private boolean isAutonomous(String variable) {
    return definition(variable).inputs(variable).isEmpty();
  }

  private Row definition(String variable) {
    return Objects.requireNonNull(definitions.get(variable));
  }

  /** An equation with one variable left defines it. */
  private void defineInTurn() {
    for (int before = -1; before < definitions.size(); ) {
      before = definitions.size();
      for (Row row : List.copyOf(unused)) {
        only(row.variables(this::isOpen)).ifPresent(variable -> define(variable, row));
      }
    }
  }

  private boolean isOpen(Symbol symbol) {
    return !definitions.containsKey(symbol.name());
  }

  /** The variable of an equation with shocks and feedback, such as a policy rule. */
  private Optional<String> subject(Row row) {
    Predicate<Symbol> current =
        symbol -> symbol.kind() == Symbol.Kind.VARIABLE && symbol.shift() == 0;
    if (row.shocks().isEmpty()) {
      return only(row.variables(current.and(symbol -> !carriers.containsKey(symbol.name()))))
          .filter(name -> !definitions.containsKey(name) && !fedBy(name, row).isEmpty());
    }
    Expr left = row.equation().left();
    Expr right = row.equation().right();
    boolean reversed = !shocks(left).isEmpty() && shocks(right).isEmpty();
    return only(names((reversed ? right : left).symbols(), current))
        .or(() -> only(row.variables(current)))
        .filter(name -> !definitions.containsKey(name));
  }

  private void define(String variable, Row row) {
    definitions.put(variable, row);
    unused.remove(row);
    boolean passesOn =
        carriers.keySet().containsAll(row.inputs(variable))
            && !row.variables(symbol -> symbol.shift() != 0).contains(variable)
            && !row.loaded()
            && rows.stream().filter(other -> uses(other, variable)).count() <= 2;
    if (passesOn) {
      Set<String> shocks = new LinkedHashSet<>(row.shocks());
      row.inputs(variable).forEach(input -> shocks.addAll(carried(input)));
      carriers.put(variable, shocks);
    }
  }

  private static boolean uses(Row row, String variable) {
    return !row.loaded() && row.dated().stream().anyMatch(at -> at.name().equals(variable));
  }

  private Set<String> carried(String variable) {
    return carriers.getOrDefault(variable, Set.of());
  }

  /** The carriers whose shocks count as written in an autoregression's own equation. */
  private List<String> fedBy(String variable, Row row) {
    boolean autoregressive =
        !row.loaded()
            && !row.looksAhead(variable)
            && !carriers.keySet().containsAll(row.variables(symbol -> symbol.shift() < 0));
    List<String> feeders = new ArrayList<>();
    if (autoregressive) {
      row.inputs(variable).stream().filter(name -> !carried(name).isEmpty()).forEach(feeders::add);
    }
    for (int i = 0; i < feeders.size(); i++) {
      feeders.addAll(definition(feeders.get(i)).inputs(feeders.get(i)));
    }
    return feeders;
  }

  private void claimShocks() {
    Map<String, Set<String>> open = new LinkedHashMap<>();
    Map<String, String> feeds = new HashMap<>();
    definitions.forEach(
        (variable, row) -> {
          Set<String> shocks = new LinkedHashSet<>(row.shocks());
          for (String feeder : fedBy(variable, row)) {
            shocks.addAll(carried(feeder));
            feeds.put(feeder, variable);
          }
          if (!shocks.isEmpty()) {
            open.put(variable, shocks);
          }
        });
    open.keySet().removeAll(feeds.keySet());
    while (!open.isEmpty()) {
      int fewest = open.values().stream().mapToInt(Set::size).min().orElseThrow();
      Set<String> claimed = new HashSet<>();
      open.forEach(
          (process, shocks) -> {
            if (shocks.size() == fewest) {
              drivers.put(process, shocks);
              claimed.addAll(shocks);
            }
          });
      open.keySet().removeAll(drivers.keySet());
      open.values().forEach(shocks -> shocks.removeAll(claimed));
    }
    feeds.forEach(
        (feeder, process) -> {
          Set<String> shocks = new LinkedHashSet<>(carried(feeder));
          if (shocks.size() > 1) {
            shocks.retainAll(drivers(process));
          }
          drivers.put(feeder, shocks);
        });
  }

  private void followIdentities() {
    Set<String> constants = new HashSet<>();
    definitions.forEach(
        (variable, row) -> {
          if (drivers.containsKey(variable) || row.loaded() || row.looksAhead(variable)) {
            return;
          }
          List<String> inputs =
              row.inputs(variable).stream().filter(input -> !constants.contains(input)).toList();
          if (inputs.isEmpty()) {
            constants.add(variable);
            return;
          }
          Set<String> common = new LinkedHashSet<>(drivers(inputs.get(0)));
          inputs.forEach(input -> common.retainAll(drivers(input)));
          drivers.put(variable, common);
        });
  }

  static Expr without(Set<String> loadings, Expr expression) {
    return expression.substitute(
        symbol -> loadings.contains(symbol.name()) ? Expr.ZERO : Expr.of(symbol));
  }

  private static Set<String> shocks(Expr expression) {
    return names(expression.symbols(), symbol -> symbol.kind() == Symbol.Kind.SHOCK);
  }

  private static Set<String> names(Set<Symbol> symbols, Predicate<Symbol> chosen) {
    return symbols.stream()
        .filter(chosen)
        .map(Symbol::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Optional<String> only(Set<String> names) {
    return names.size() == 1 ? names.stream().findFirst() : Optional.empty();
  }
}
