package org.wedgekit.solution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;

/**
 * The shape of a linear model with one lag and one lead, and its coefficients as expressions:
 *
 * <pre>
 * lag s(t-1) + current x(t) + lead E f(t+1) + shock e(t) = 0
 * </pre>
 *
 * <p>The states s and the forward-looking f are entries of x. After the model's variables, x holds
 * copies that stand for longer lags and leads and for past shocks. Immutable.
 */
public final class LinearSystem {
  /** The matrix in which a coefficient stands. */
  enum Block {
    LAG,
    CURRENT,
    LEAD,
    SHOCK
  }

  /** The place of a coefficient. */
  record Entry(Block block, int row, int column) {}

  private final List<String> shocks;
  private final int variableCount;
  private final int[] quantities;
  private boolean[] mayCancel = new boolean[0];
  private final Map<Symbol, Integer> columns = new LinkedHashMap<>();
  private final Map<Symbol, Integer> states = new LinkedHashMap<>();
  private final Map<Symbol, Integer> forward = new LinkedHashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<Expr> coefficients = new ArrayList<>();

  /** A system of as many rows, each from {@link Linearization#equations}, as variables. */
  public LinearSystem(List<String> variables, List<String> shocks, List<Map<Symbol, Expr>> rows) {
    this(variables, shocks, rows, false);
  }

  /**
   * The same, perhaps with one more shock for each entry of f, after the others. It adds to E
   * f(t+1) what agents know of the future apart from the state.
   */
  public LinearSystem(
      List<String> variables,
      List<String> shocks,
      List<Map<Symbol, Expr>> rows,
      boolean anticipates) {
    variableCount = variables.size();
    variables.forEach(name -> columns.put(Symbol.variable(name, 0), columns.size()));
    List<Map<Symbol, Expr>> all = new ArrayList<>(rows);
    rows.forEach(row -> row.keySet().forEach(symbol -> addCopies(symbol, all)));
    for (int row = 0; row < all.size(); row++) {
      for (Symbol symbol : all.get(row).keySet()) {
        if (symbol.shift() != 0) {
          (symbol.shift() < 0 ? states : forward).put(symbol, 0);
        }
      }
    }
    number(states);
    number(forward);
    this.shocks =
        Stream.concat(
                shocks.stream(),
                forward.keySet().stream().filter(led -> anticipates).map(led -> "E " + led))
            .toList();
    quantities =
        columns.keySet().stream()
            .mapToInt(
                symbol ->
                    symbol.kind() == Symbol.Kind.SHOCK
                        ? variableCount + shocks.indexOf(symbol.name())
                        : column(Symbol.variable(symbol.name(), 0)))
            .toArray();
    for (int row = 0; row < all.size(); row++) {
      for (Map.Entry<Symbol, Expr> term : all.get(row).entrySet()) {
        Entry entry = place(row, term.getKey());
        entries.add(entry);
        coefficients.add(term.getValue());
        if (anticipates && entry.block == Block.LEAD) {
          entries.add(new Entry(Block.SHOCK, row, shocks.size() + entry.column));
          coefficients.add(term.getValue());
        }
      }
      if (row >= rows.size()) {
        entries.add(new Entry(Block.CURRENT, row, row));
        coefficients.add(Expr.ONE);
      }
    }
  }

  /** The system of a whole model. */
  public static LinearSystem of(Model model) {
    return new LinearSystem(model.variables(), model.shocks(), Linearization.equations(model));
  }

  /** Makes sure that the symbol is one period away from an entry of x. */
  private void addCopies(Symbol symbol, List<Map<Symbol, Expr>> rows) {
    for (int distance = 0; distance < Math.abs(symbol.shift()); distance++) {
      int shift = distance * Integer.signum(symbol.shift());
      Symbol copy = new Symbol(symbol.kind(), symbol.name(), shift);
      if (columns.putIfAbsent(copy, columns.size()) == null) {
        rows.add(Map.of(copy, Expr.ONE.negate()));
      }
    }
  }

  /** Numbers lagged or led symbols in the order of the entries of x that they come from. */
  private void number(Map<Symbol, Integer> dated) {
    List<Symbol> sorted =
        dated.keySet().stream().sorted(Comparator.comparing(this::source)).toList();
    dated.clear();
    sorted.forEach(symbol -> dated.put(symbol, dated.size()));
  }

  private int source(Symbol dated) {
    return column(dated.shifted(-Integer.signum(dated.shift())));
  }

  private Entry place(int row, Symbol symbol) {
    if (symbol.shift() < 0) {
      return new Entry(Block.LAG, row, state(symbol));
    }
    if (symbol.shift() > 0) {
      return new Entry(Block.LEAD, row, forward.getOrDefault(symbol, -1));
    }
    return symbol.kind() == Symbol.Kind.SHOCK
        ? new Entry(Block.SHOCK, row, shocks.indexOf(symbol.name()))
        : new Entry(Block.CURRENT, row, column(symbol));
  }

  public int size() {
    return columns.size();
  }

  public List<String> shocks() {
    return shocks;
  }

  /** The number of entries of x that are variables, and not copies. */
  public int variableCount() {
    return variableCount;
  }

  /** What an entry of x is or copies: a position among the variables and then the shocks. */
  int quantity(int column) {
    return quantities[column];
  }

  /** The position in x of a current variable, or -1. */
  public int column(Symbol symbol) {
    return columns.getOrDefault(symbol, -1);
  }

  /** The position in s(t-1) of a lagged symbol, or -1. */
  public int state(Symbol symbol) {
    return states.getOrDefault(symbol, -1);
  }

  /** The entries of s(t-1), as seen from period t. */
  public List<Symbol> states() {
    return List.copyOf(states.keySet());
  }

  /** The position in x of each state. */
  public int[] stateColumns() {
    return states.keySet().stream().mapToInt(this::source).toArray();
  }

  /** The position in x of each forward-looking variable. */
  public int[] forwardColumns() {
    return forward.keySet().stream().mapToInt(this::source).toArray();
  }

  /** The name of the variable or shock behind each entry of x. */
  List<String> names() {
    return columns.keySet().stream().map(Symbol::name).toList();
  }

  /**
   * For each coefficient, whether it holds a sum or a steady state, and so may be a rounded zero.
   */
  synchronized boolean[] mayCancel() {
    if (mayCancel.length < coefficients.size()) {
      Set<Expr> doubtful = new HashSet<>();
      for (Expr node : Expr.nodes(coefficients)) {
        Operator operator = node.operator();
        if (operator == Operator.ADD
            || operator == Operator.SUBTRACT
            || (operator == Operator.SYMBOL && node.symbol().kind() == Symbol.Kind.STEADY_STATE)
            || node.arguments().stream().anyMatch(doubtful::contains)) {
          doubtful.add(node);
        }
      }
      mayCancel = new boolean[coefficients.size()];
      IntStream.range(0, mayCancel.length)
          .forEach(e -> mayCancel[e] = doubtful.contains(coefficients.get(e)));
    }
    return mayCancel;
  }

  List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** The coefficients, in the order in which {@link RuleSolver} takes their values. */
  public List<Expr> coefficients() {
    return Collections.unmodifiableList(coefficients);
  }
}
