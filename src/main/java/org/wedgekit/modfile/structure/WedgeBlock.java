package org.wedgekit.modfile.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Equation;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.ExpressionParser;
import org.wedgekit.modfile.syntax.Options;

/** Expands {@code wedges} and {@code trends} into variables, parameters and equations. */
public final class WedgeBlock {
  private final Declarations names;
  private final ModelBlock model;
  private final ChannelBlock channels;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<String, Location> trends = new LinkedHashMap<>();

  /** {@code wedge = base ~ terms}, with each term by the name of its loading. */
  record Row(String wedge, Expr base, Map<String, Expr> terms, Options tags, Location location) {
    /**
     * The wedge's equation. Outside a linear model a variable enters as its distance from the
     * steady state, so that loadings move the dynamics alone.
     */
    Equation equation(boolean linear) {
      Expr right = base;
      for (Map.Entry<String, Expr> term : terms.entrySet()) {
        Expr level = term.getValue();
        Expr rest =
            level.substitute(
                leaf ->
                    leaf.kind() == Symbol.Kind.SHOCK ? Expr.ZERO : Expr.of(leaf).atSteadyState());
        Expr distance = linear && level.operator() == Operator.SYMBOL ? level : level.minus(rest);
        right = right.plus(Expr.parameter(term.getKey()).times(distance));
      }
      return new Equation(Expr.variable(wedge, 0), right, tags.asMap(), location);
    }
  }

  WedgeBlock(Declarations names, ModelBlock model, ChannelBlock channels) {
    this.names = names;
    this.model = model;
    this.channels = channels;
  }

  /** Reads a {@code wedges} block, and gives the loadings that it uses. */
  public List<String> read(Cursor cursor, Location opened) {
    declareAhead(cursor);
    List<String> loadings = new ArrayList<>();
    while (!cursor.endsBlock(opened)) {
      Row row = row(cursor);
      if (rows.put(row.wedge(), row) != null) {
        throw new InputException(
            row.location(), "the wedge '" + row.wedge() + "' is defined twice.");
      }
      loadings.addAll(row.terms().keySet());
      String channel = row.tags().text("channel").orElse(row.wedge());
      channels.addWedge(channel, row.wedge(), row.terms().keySet(), row.location());
    }
    return loadings;
  }

  /** Declares the block's wedges first, so that one may load on another that stands below it. */
  private void declareAhead(Cursor cursor) {
    int start = cursor.position();
    while (!cursor.atEnd() && !cursor.acceptWord("end")) {
      Options.inBrackets(cursor);
      Location at = cursor.location();
      names.declare(cursor.name(), Kind.VARIABLE, at);
      while (!cursor.atEnd() && !cursor.accept(";")) {
        cursor.moveTo(cursor.position() + 1);
      }
    }
    cursor.moveTo(start);
  }

  private Row row(Cursor cursor) {
    Options tags = Options.inBrackets(cursor).allow("channel", "name");
    Location at = cursor.location();
    String wedge = names.name(cursor, Kind.VARIABLE);
    ExpressionParser parser = ExpressionParser.dynare(cursor, model);
    Expr base = cursor.accept("=") ? parser.expression() : Expr.ZERO;
    cursor.expect("~");
    Map<Symbol, Expr> terms = new LinkedHashMap<>();
    do {
      Expr term = parser.primary();
      List<Symbol> dated = term.symbols().stream().filter(Symbol::isDynamic).toList();
      if (dated.size() != 1) {
        throw new InputException(
            at, "each term after ~ must hold one variable or shock, as in K(-1) or log(K(-1)).");
      }
      if (dated.get(0).equals(Symbol.variable(wedge, 0)) || terms.put(dated.get(0), term) != null) {
        throw new InputException(at, dated.get(0) + " appears twice in this wedge.");
      }
      cursor.accept(",");
    } while (!cursor.accept(";"));
    Map<String, Expr> loadings = new LinkedHashMap<>();
    terms.forEach(
        (symbol, term) -> {
          String loading = loadingName(wedge, symbol, terms.keySet());
          boolean taken =
              rows.values().stream()
                  .anyMatch(row -> !row.wedge().equals(wedge) && row.terms().containsKey(loading));
          if (taken || loadings.put(loading, term) != null) {
            throw new InputException(
                at, "two loadings would be named " + loading + ". Rename a variable.");
          }
          names.declare(loading, Kind.PARAMETER, at);
        });
    return new Row(wedge, base, loadings, tags, at);
  }

  private static String loadingName(String wedge, Symbol symbol, Set<Symbol> all) {
    String name = wedge + "_" + symbol.name();
    boolean alone = all.stream().filter(other -> other.name().equals(symbol.name())).count() == 1;
    if (alone || symbol.shift() == 0) {
      return name;
    }
    return name + (symbol.shift() < 0 ? "_lag" : "_lead") + Math.abs(symbol.shift());
  }

  /** Reads a {@code trends} declaration, and gives the parameters that scale their shocks. */
  public List<String> readTrends(Cursor cursor, Location at) {
    List<String> scales = new ArrayList<>();
    for (String trend : names.read(cursor, Kind.VARIABLE)) {
      names.declare(shockOf(trend), Kind.SHOCK, at);
      names.declare(scaleOf(trend), Kind.PARAMETER, at);
      trends.put(trend, at);
      scales.add(scaleOf(trend));
    }
    return scales;
  }

  /** The name of the shock, of unit variance, that moves a trend. */
  public static String shockOf(String trend) {
    return "e_" + trend;
  }

  /** The name of the parameter that scales it. */
  public static String scaleOf(String trend) {
    return "sigma_" + trend;
  }

  static Equation randomWalk(String trend, Location at) {
    Expr step = Expr.parameter(scaleOf(trend)).times(Expr.shock(shockOf(trend), 0));
    return new Equation(Expr.variable(trend, 0), Expr.variable(trend, -1).plus(step), Map.of(), at);
  }

  /** Whether a name that is not declared is spelled as the loading of a wedge would be. */
  public boolean looksLikeLoading(String name) {
    return !names.contains(name)
        && rows.keySet().stream().anyMatch(wedge -> name.startsWith(wedge + "_"));
  }

  Collection<Row> rows() {
    return rows.values();
  }

  Map<String, Location> trends() {
    return trends;
  }
}
