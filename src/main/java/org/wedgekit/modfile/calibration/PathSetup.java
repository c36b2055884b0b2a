package org.wedgekit.modfile.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;
import org.wedgekit.model.Scenario;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.Options;

/** Reads {@code initval}, {@code endval} and {@code histval}, and keeps what a path needs. */
public final class PathSetup {
  /** The value of a shock over some periods, or a factor on its level. */
  public record Impulse(String shock, int first, int last, Value value, boolean multiplies) {}

  /** The values of one block, and the model at a {@code steady} that followed it. */
  private record End(Map<String, Value> values, Optional<Supplier<Model>> steady) {}

  private final Map<Symbol, Value> history = new LinkedHashMap<>();
  private final List<Impulse> impulses = new ArrayList<>();
  private End initial = new End(Map.of(), Optional.empty());
  private Optional<End> terminal = Optional.empty();
  private Optional<InputException> refusal = Optional.empty();

  public PathSetup copy() {
    PathSetup copy = new PathSetup();
    copy.history.putAll(history);
    copy.impulses.addAll(impulses);
    copy.initial = initial;
    copy.terminal = terminal;
    copy.refusal = refusal;
    return copy;
  }

  /** Reads {@code initval} or {@code endval} from after its keyword. */
  public void readLevels(
      Cursor cursor, Calibration calibration, boolean isTerminal, Location opened) {
    Options.inParentheses(cursor).allow("all_values_required");
    cursor.expect(";");
    Map<String, Value> values = new LinkedHashMap<>();
    while (!cursor.endsBlock(opened)) {
      if (cursor.accept(";")) {
        continue;
      }
      Location at = cursor.location();
      String name = cursor.name();
      cursor.expect("=");
      Value value = ValueScope.read(cursor, calibration);
      cursor.expect(";");
      if (calibration.names().is(name, Kind.VARIABLE) || calibration.names().is(name, Kind.SHOCK)) {
        calibration.setLevel(name, value);
        values.put(name, value);
      } else {
        calibration.caution(
            at, "'" + name + "' is not a variable or a shock, so this line is ignored.");
      }
    }
    if (isTerminal) {
      terminal =
          Optional.of(
              new End(
                  merged(terminal.map(End::values).orElse(Map.of()), values), Optional.empty()));
    } else {
      Map<String, Value> all = new LinkedHashMap<>();
      for (Kind kind : List.of(Kind.VARIABLE, Kind.SHOCK)) {
        calibration
            .names()
            .all(kind)
            .forEach(name -> calibration.level(name).ifPresent(level -> all.put(name, level)));
      }
      initial = new End(all, Optional.empty());
      terminal = Optional.empty();
    }
  }

  private static Map<String, Value> merged(Map<String, Value> earlier, Map<String, Value> later) {
    Map<String, Value> all = new LinkedHashMap<>(earlier);
    all.putAll(later);
    return all;
  }

  /** Reads {@code histval} from after its keyword. */
  public void readHistory(Cursor cursor, Calibration calibration, Location opened) {
    Options.inParentheses(cursor).allow("all_values_required");
    cursor.expect(";");
    history.clear();
    while (!cursor.endsBlock(opened)) {
      boolean isShock = calibration.names().is(cursor.peekName(), Kind.SHOCK);
      String name = calibration.names().name(cursor, isShock ? Kind.SHOCK : Kind.VARIABLE);
      cursor.expect("(");
      int shift = cursor.integer(Limit.SHIFT);
      cursor.expect(")");
      cursor.expect("=");
      if (shift > 0) {
        throw cursor.error("histval sets periods 0, -1 and so on, before the path starts.");
      }
      history.put(
          isShock ? Symbol.shock(name, shift) : Symbol.variable(name, shift),
          ValueScope.read(cursor, calibration));
      cursor.expect(";");
    }
  }

  /** Notes a {@code steady}, which replaces the values of the latest block. */
  public void settle(Supplier<Model> model) {
    if (terminal.isPresent()) {
      terminal = Optional.of(new End(terminal.get().values(), Optional.of(model)));
    } else {
      initial = new End(initial.values(), Optional.of(model));
    }
  }

  /** Notes a statement that changes paths in a way that is not supported. */
  public void refuse(InputException why) {
    refusal = Optional.of(why);
  }

  /** The values that shocks have been given in some periods, in the order written. */
  public List<Impulse> impulses() {
    return List.copyOf(impulses);
  }

  void clearImpulses() {
    impulses.clear();
  }

  void addImpulse(String shock, int first, int last, Value value, boolean multiplies) {
    impulses.add(new Impulse(shock, first, last, value, multiplies));
    Limit.PERIODS.check(impulses.size(), value.location());
  }

  /** The path's plain values, which must all be known and beyond doubt. */
  public Scenario scenario(int periods) {
    if (refusal.isPresent()) {
      throw refusal.get();
    }
    Map<Symbol, Double> past = new LinkedHashMap<>();
    history.forEach((symbol, value) -> past.put(symbol, certain(symbol.name(), value)));
    return new Scenario(
        boundary(initial),
        terminal.map(PathSetup::boundary),
        Collections.unmodifiableMap(past),
        impulses.stream()
            .map(
                each ->
                    new Scenario.Impulse(
                        each.shock(),
                        each.first(),
                        each.last(),
                        certain(each.shock(), each.value()),
                        each.multiplies()))
            .toList(),
        periods);
  }

  private static Scenario.Boundary boundary(End end) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    end.values()
        .forEach(
            (name, value) ->
                numbers.put(
                    name, end.steady().isPresent() ? value.number() : certain(name, value)));
    return new Scenario.Boundary(
        Collections.unmodifiableMap(numbers), end.steady().map(Supplier::get));
  }

  private static double certain(String name, Value value) {
    Value strict = value.isCertain() ? value : value.withNumber(Double.NaN);
    return strict.require("'" + name + "' on the path", warning -> {});
  }
}
