package org.wedgekit.modfile.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.syntax.NamePattern;
import org.wedgekit.modfile.syntax.Options;

/** The names that a file declares, in order, and what each stands for. */
public final class Declarations {
  /** What a name stands for. */
  public enum Kind {
    VARIABLE("variable"),
    SHOCK("shock"),
    PARAMETER("parameter"),
    TREND("trend variable");

    private final String word;

    Kind(String word) {
      this.word = word;
    }

    @Override
    public String toString() {
      return word;
    }
  }

  /** Words that show, where a name is expected, that the statement before was left open. */
  private static final Set<String> STATEMENTS =
      Set.of(
          "var",
          "varexo",
          "parameters",
          "model",
          "end",
          "shocks",
          "initval",
          "steady_state_model",
          "stoch_simul",
          "estimated_params");

  private record Entry(Kind kind, Location location) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> deterministic = new HashSet<>();

  /** Declares a name. Declaring it again as the same kind changes nothing, as in Dynare. */
  public void declare(String name, Kind kind, Location at) {
    Entry earlier = entries.putIfAbsent(name, new Entry(kind, at));
    if (earlier != null && earlier.kind() != kind) {
      throw new InputException(
          at,
          "'"
              + name
              + "' cannot be a "
              + kind
              + ": it is declared as a "
              + earlier.kind()
              + " at "
              + earlier.location()
              + ".");
    }
    Limit.NAMES.check(entries.size(), at);
  }

  /** Reads and declares names up to the semicolon, passing over TeX names and long names. */
  public List<String> read(Cursor cursor, Kind kind) {
    List<String> names = new ArrayList<>();
    do {
      Location at = cursor.location();
      String name = cursor.name();
      if (STATEMENTS.contains(name) || cursor.at("=")) {
        throw new InputException(at, "the declaration before '" + name + "' lacks its ';'.");
      }
      declare(name, kind, at);
      names.add(name);
      if (cursor.peek() == '$') {
        cursor.quoted();
      }
      Options.inParentheses(cursor);
      cursor.accept(",");
    } while (!cursor.accept(";"));
    return names;
  }

  /** Reads {@code varexo_det} from after its keyword. */
  public void readDeterministic(Cursor cursor) {
    deterministic.addAll(read(cursor, Kind.SHOCK));
  }

  /** Whether a name is a {@code varexo_det}: a shock whose path is known in advance. */
  public boolean isDeterministic(String name) {
    return deterministic.contains(name);
  }

  /** Reads declared names of one kind up to the semicolon. */
  public List<String> list(Cursor cursor, Kind kind) {
    List<String> names = new ArrayList<>();
    while (!cursor.accept(";")) {
      names.add(name(cursor, kind));
      cursor.accept(",");
    }
    return names;
  }

  /** Reads a declared name of one kind. */
  public String name(Cursor cursor, Kind kind) {
    Location at = cursor.location();
    return require(cursor.name(), kind, at);
  }

  public String require(String name, Kind kind, Location at) {
    Entry entry = entries.get(name);
    if (entry == null) {
      throw undeclared(name, at);
    }
    if (entry.kind() != kind) {
      throw new InputException(at, "'" + name + "' is a " + entry.kind() + ", not a " + kind + ".");
    }
    used.add(name);
    return name;
  }

  public InputException undeclared(String name, Location at) {
    if (STATEMENTS.contains(name)) {
      return new InputException(
          at,
          "'"
              + name
              + "' cannot stand here. A ';' or an 'end;' is missing above it, or a term after an operator.");
    }
    String hint = NamePattern.hint(name, entries.keySet());
    return new InputException(
        at,
        "'"
            + name
            + "' is not declared."
            + (hint.isEmpty() ? " Add it to var, varexo or parameters above this line." : hint));
  }

  /**
   * Reads {@code change_type} from after its keyword, and gives the names that it makes parameters.
   */
  public List<String> readChange(Cursor cursor) {
    Set<String> type =
        Options.inParentheses(cursor).allow("var", "varexo", "varexo_det", "parameters").keys();
    if (type.size() != 1) {
      throw cursor.expected("one type, as in change_type(var),");
    }
    Kind kind =
        type.contains("var")
            ? Kind.VARIABLE
            : type.contains("parameters") ? Kind.PARAMETER : Kind.SHOCK;
    List<String> changed = new ArrayList<>();
    while (!cursor.accept(";")) {
      Location at = cursor.location();
      String name = cursor.name();
      if (used.contains(name)) {
        throw new InputException(
            at, "change_type must stand before any equation that uses '" + name + "'.");
      }
      if (entries.replace(name, new Entry(kind, at)) == null) {
        throw undeclared(name, at);
      }
      changed.add(name);
      deterministic.remove(name);
      if (type.contains("varexo_det")) {
        deterministic.add(name);
      }
      cursor.accept(",");
    }
    return kind == Kind.PARAMETER ? changed : List.of();
  }

  public boolean contains(String name) {
    return entries.containsKey(name);
  }

  public boolean is(String name, Kind kind) {
    Entry entry = entries.get(name);
    return entry != null && entry.kind() == kind;
  }

  public Location location(String name) {
    return Objects.requireNonNull(entries.get(name)).location();
  }

  public List<String> all(Kind kind) {
    return entries.keySet().stream().filter(name -> is(name, kind)).toList();
  }

  /** The name, with underscores added until no declared name is the same. */
  public String unused(String name) {
    return contains(name) ? unused(name + "_") : name;
  }

  /** The leaf that a declared name stands for. A parameter has no date, so it ignores the shift. */
  Expr leaf(String name, int shift) {
    used.add(name);
    if (is(name, Kind.PARAMETER)) {
      return Expr.parameter(name);
    }
    return is(name, Kind.SHOCK) ? Expr.shock(name, shift) : Expr.variable(name, shift);
  }
}
