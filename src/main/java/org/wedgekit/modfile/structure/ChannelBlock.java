package org.wedgekit.modfile.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Channel;
import org.wedgekit.model.Equation;
import org.wedgekit.model.MultiplierSpec;
import org.wedgekit.model.Wedges;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.NamePattern;

/** The channels that wedges and {@code channels} blocks name, and what shutting each one zeroes. */
public final class ChannelBlock {
  private record Members(
      Set<String> loadings, Set<String> shocks, Set<String> wedges, Location location) {}

  private final Declarations names;
  private final Map<String, Members> channels = new LinkedHashMap<>();

  ChannelBlock(Declarations names) {
    this.names = names;
  }

  private Members members(String channel, Location at) {
    if (channel.isEmpty() || !channel.chars().allMatch(c -> Cursor.continuesName((char) c))) {
      throw new InputException(at, "a channel's name may hold only letters, digits and _.");
    }
    return channels.computeIfAbsent(
        channel,
        name -> new Members(new LinkedHashSet<>(), new LinkedHashSet<>(), new HashSet<>(), at));
  }

  void addWedge(String channel, String wedge, Collection<String> loadings, Location at) {
    members(channel, at).loadings().addAll(loadings);
    members(channel, at).wedges().add(wedge);
  }

  /** Reads rows such as {@code markup: vp_g vp_r e_vp;}. */
  public void read(Cursor cursor, Location opened) {
    while (!cursor.endsBlock(opened)) {
      Location at = cursor.location();
      Members members = members(cursor.name(), at);
      cursor.expect(":");
      do {
        NamePattern pattern = NamePattern.read(cursor);
        if (names.is(pattern.text(), Kind.SHOCK)) {
          members.shocks().add(pattern.text());
        } else {
          members
              .loadings()
              .addAll(pattern.select(names.all(Kind.PARAMETER), "parameter or shock", at));
        }
        cursor.accept(",");
      } while (!cursor.accept(";"));
    }
  }

  List<Channel> resolve(
      List<Equation> equations,
      Map<String, Integer> wedgeEquations,
      Optional<MultiplierSpec> multiplier) {
    if (channels.isEmpty()) {
      return List.of();
    }
    Map<String, Set<Equation>> uses = new HashMap<>();
    for (Equation equation : equations) {
      for (Symbol symbol : equation.residual().symbols()) {
        uses.computeIfAbsent(symbol.name(), name -> new LinkedHashSet<>()).add(equation);
      }
    }
    Set<String> allLoadings = new HashSet<>();
    channels.values().forEach(members -> allLoadings.addAll(members.loadings()));
    Processes processes = new Processes(equations, allLoadings, multiplier);
    List<Channel> resolved = new ArrayList<>();
    channels.forEach(
        (channel, members) -> {
          Set<Equation> own = new HashSet<>();
          members
              .wedges()
              .forEach(
                  wedge ->
                      own.add(equations.get(Objects.requireNonNull(wedgeEquations.get(wedge)))));
          List<String> shocks =
              names.all(Kind.SHOCK).stream()
                  .filter(
                      shock ->
                          members.shocks().contains(shock)
                              || (uses.containsKey(shock) && own.containsAll(uses.get(shock))))
                  .toList();
          Set<String> loadings = new LinkedHashSet<>(members.loadings());
          shocks.forEach(shock -> scale(shock, uses).ifPresent(loadings::add));
          Map<String, List<String>> byShock =
              byShock(loadings, uses, members.location(), (in, name) -> processes.drivers(name));
          Map<String, List<String>> mixed =
              byShock(
                  loadings,
                  uses,
                  members.location(),
                  (in, name) -> processes.defines(in, name) ? Set.of() : processes.movers(name));
          mixed.forEach((shock, kept) -> kept.removeAll(byShock.getOrDefault(shock, List.of())));
          resolved.add(
              new Channel(channel, List.copyOf(loadings), byShock, mixed, shocks, Map.of()));
        });
    return List.copyOf(resolved);
  }

  /**
   * The wedges, with each channel told what was computed from its loadings.
   *
   * @param sources the parameters behind each fixed number, by its description
   */
  public static Wedges withSources(Wedges wedges, Map<String, Set<String>> sources) {
    List<Channel> told = new ArrayList<>();
    for (Channel channel : wedges.channels()) {
      Map<String, List<String>> computed = new LinkedHashMap<>();
      for (String loading : channel.loadings()) {
        computed.put(
            loading,
            sources.entrySet().stream()
                .filter(number -> number.getValue().contains(loading))
                .map(Map.Entry::getKey)
                .toList());
      }
      told.add(
          new Channel(
              channel.name(),
              channel.loadings(),
              channel.loadingsByShock(),
              channel.mixedByShock(),
              channel.ownShocks(),
              Collections.unmodifiableMap(computed)));
    }
    return new Wedges(wedges.equations(), List.copyOf(told), wedges.trends(), wedges.multiplier());
  }

  /** The parameter that multiplies a shock and does nothing else, if there is one. */
  private static Optional<String> scale(String shock, Map<String, Set<Equation>> uses) {
    Set<Equation> equations = uses.getOrDefault(shock, Set.of());
    if (equations.size() != 1) {
      return Optional.empty();
    }
    Expr residual = equations.iterator().next().residual();
    Expr impulse = Expr.shock(shock, 0);
    return Derivatives.of(residual, impulse.symbol()).symbols().stream()
        .filter(
            symbol ->
                symbol.kind() == Symbol.Kind.PARAMETER && equations.equals(uses.get(symbol.name())))
        .filter(
            symbol -> Set.of(impulse, impulse.negate()).contains(Derivatives.of(residual, symbol)))
        .map(Symbol::name)
        .findFirst();
  }

  private static Map<String, List<String>> byShock(
      Set<String> loadings,
      Map<String, Set<Equation>> uses,
      Location at,
      BiFunction<Equation, String, Set<String>> shocksOfVariable) {
    Map<String, List<String>> byShock = new LinkedHashMap<>();
    for (String loading : loadings) {
      Set<Equation> equations = uses.get(loading);
      if (equations == null) {
        throw new InputException(
            at, "no equation uses this channel's parameter '" + loading + "'.");
      }
      Set<String> shocks = new LinkedHashSet<>();
      for (Equation equation : equations) {
        for (Symbol symbol : loadedOn(equation.residual(), Symbol.parameter(loading), loadings)) {
          if (symbol.kind() == Symbol.Kind.SHOCK) {
            shocks.add(symbol.name());
          } else {
            shocks.addAll(shocksOfVariable.apply(equation, symbol.name()));
          }
        }
      }
      shocks.forEach(
          shock -> byShock.computeIfAbsent(shock, name -> new ArrayList<>()).add(loading));
    }
    return Collections.unmodifiableMap(byShock);
  }

  /**
   * The variables and shocks that a loading meets in the innermost product or power where it meets
   * any. So in {@code G^kg * y^ky}, {@code kg} loads on G alone. A factor that vanishes with the
   * loadings, as in {@code (kg + ky*y) * G}, is a coefficient of the rest of its product.
   */
  private static Set<Symbol> loadedOn(Expr expression, Symbol loading, Set<String> loadings) {
    Set<Symbol> found = new LinkedHashSet<>();
    if (!expression.symbols().contains(loading)) {
      return found;
    }
    expression.arguments().stream()
        .flatMap(part -> isProduct(expression) ? factors(part) : Stream.of(part))
        .filter(part -> !isProduct(expression) || !Processes.without(loadings, part).isZero())
        .forEach(part -> found.addAll(loadedOn(part, loading, loadings)));
    if (found.isEmpty()) {
      Derivatives.of(expression, loading).symbols().stream()
          .filter(
              symbol -> symbol.kind() == Symbol.Kind.SHOCK || symbol.kind() == Symbol.Kind.VARIABLE)
          .forEach(found::add);
    }
    return found;
  }

  private static boolean isProduct(Expr expression) {
    return Set.of(Operator.MULTIPLY, Operator.DIVIDE, Operator.NEGATE)
        .contains(expression.operator());
  }

  private static Stream<Expr> factors(Expr expression) {
    return isProduct(expression)
        ? expression.arguments().stream().flatMap(ChannelBlock::factors)
        : Stream.of(expression);
  }
}
