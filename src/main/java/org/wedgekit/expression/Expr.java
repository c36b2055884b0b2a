package org.wedgekit.expression;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable node of an expression graph. Equal expressions are one object, so shared terms are
 * stored, differentiated and evaluated once. Construction folds constants and drops zeros and ones.
 * No operation recurses, so depth is no limit.
 */
public final class Expr {
  private static final Map<Expr, WeakReference<Expr>> INTERNED = new WeakHashMap<>();

  public static final Expr ZERO = constant(0);
  public static final Expr ONE = constant(1);

  private final Operator operator;
  private final double value;
  private final @Nullable Symbol symbol;
  private final List<Expr> arguments;
  private final int hash;

  private Expr(Operator operator, double value, @Nullable Symbol symbol, List<Expr> arguments) {
    this.operator = operator;
    this.value = value;
    this.symbol = symbol;
    this.arguments = arguments;
    int mixed = Objects.hash(operator.ordinal(), value, symbol, arguments) * 0x9E3779B9;
    this.hash = mixed ^ (mixed >>> 15);
  }

  private static Expr intern(Expr node) {
    synchronized (INTERNED) {
      WeakReference<Expr> reference = INTERNED.get(node);
      Expr known = reference == null ? null : reference.get();
      if (known != null) {
        return known;
      }
      INTERNED.put(node, new WeakReference<>(node));
      return node;
    }
  }

  public static Expr constant(double value) {
    return intern(new Expr(Operator.CONSTANT, value == 0 ? 0 : value, null, List.of()));
  }

  public static Expr of(Symbol symbol) {
    return intern(new Expr(Operator.SYMBOL, 0, symbol, List.of()));
  }

  public static Expr parameter(String name) {
    return of(Symbol.parameter(name));
  }

  public static Expr variable(String name, int shift) {
    return of(Symbol.variable(name, shift));
  }

  public static Expr shock(String name, int shift) {
    return of(Symbol.shock(name, shift));
  }

  /** The operator applied to as many arguments as it takes. */
  public static Expr apply(Operator operator, Expr... arguments) {
    if (arguments.length != operator.arity() || arguments.length == 0) {
      throw new IllegalArgumentException(operator + " with " + arguments.length + " arguments");
    }
    Expr x = arguments[0];
    Expr y = arguments[arguments.length - 1];
    if (x.isConstant() && y.isConstant()) {
      return constant(operator.apply(x.value, y.value));
    }
    Expr simpler = simplify(operator, x, y);
    return simpler != null ? simpler : intern(new Expr(operator, 0, null, List.of(arguments)));
  }

  private static @Nullable Expr simplify(Operator operator, Expr x, Expr y) {
    return switch (operator) {
      case ADD -> x.isZero() ? y : y.isZero() ? x : null;
      case SUBTRACT -> y.isZero() ? x : x.isZero() ? y.negate() : x.equals(y) ? ZERO : null;
      case MULTIPLY ->
          x.isConstant() ? scale(x.value, y) : y.isConstant() ? scale(y.value, x) : null;
      case DIVIDE -> x.isZero() || y.is(1) ? x : y.is(-1) ? x.negate() : null;
      case POWER -> y.isZero() ? ONE : y.is(1) ? x : null;
      case NEGATE -> x.operator == Operator.NEGATE ? x.argument(0) : null;
      default -> null;
    };
  }

  private static @Nullable Expr scale(double factor, Expr x) {
    return factor == 0 ? ZERO : factor == 1 ? x : factor == -1 ? x.negate() : null;
  }

  public Expr plus(Expr other) {
    return apply(Operator.ADD, this, other);
  }

  public Expr plus(double other) {
    return plus(constant(other));
  }

  public Expr minus(Expr other) {
    return apply(Operator.SUBTRACT, this, other);
  }

  public Expr minus(double other) {
    return minus(constant(other));
  }

  public Expr times(Expr other) {
    return apply(Operator.MULTIPLY, this, other);
  }

  public Expr times(double other) {
    return constant(other).times(this);
  }

  public Expr over(Expr other) {
    return apply(Operator.DIVIDE, this, other);
  }

  public Expr over(double other) {
    return over(constant(other));
  }

  public Expr pow(Expr exponent) {
    return apply(Operator.POWER, this, exponent);
  }

  public Expr pow(double exponent) {
    return pow(constant(exponent));
  }

  public Expr negate() {
    return apply(Operator.NEGATE, this);
  }

  public Expr exp() {
    return apply(Operator.EXP, this);
  }

  public Expr log() {
    return apply(Operator.LOG, this);
  }

  public Operator operator() {
    return operator;
  }

  public List<Expr> arguments() {
    return arguments;
  }

  public Expr argument(int index) {
    return arguments.get(index);
  }

  public boolean isConstant() {
    return operator == Operator.CONSTANT;
  }

  public boolean isZero() {
    return is(0);
  }

  private boolean is(double number) {
    return isConstant() && value == number;
  }

  /** The number that a constant stands for. */
  public double value() {
    if (!isConstant()) {
      throw new IllegalStateException("not a constant: " + this);
    }
    return value;
  }

  /** The symbol that a node of {@link Operator#SYMBOL} stands for. */
  public Symbol symbol() {
    return Objects.requireNonNull(symbol, "not a symbol");
  }

  /** Every distinct node under the roots, each after its arguments. */
  public static List<Expr> nodes(Collection<Expr> roots) {
    Set<Expr> done = new LinkedHashSet<>();
    Deque<Expr> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Expr node = pending.getFirst();
      int before = pending.size();
      for (int i = node.arguments.size() - 1; i >= 0; i--) {
        if (!done.contains(node.argument(i))) {
          pending.addFirst(node.argument(i));
        }
      }
      if (pending.size() == before) {
        done.add(pending.removeFirst());
      }
    }
    return new ArrayList<>(done);
  }

  /** The symbols that occur, from left to right. */
  public Set<Symbol> symbols() {
    Set<Symbol> found = new LinkedHashSet<>();
    for (Expr node : nodes(List.of(this))) {
      if (node.symbol != null) {
        found.add(node.symbol);
      }
    }
    return found;
  }

  /** The expression with every symbol replaced by what the function gives for it. */
  public Expr substitute(Function<Symbol, Expr> replacement) {
    Map<Expr, Expr> rebuilt = new HashMap<>();
    for (Expr node : nodes(List.of(this))) {
      Expr result = node;
      if (node.symbol != null) {
        result = replacement.apply(node.symbol);
      } else if (!node.isConstant()) {
        Expr[] parts = new Expr[node.arguments.size()];
        Arrays.setAll(parts, i -> rebuilt.get(node.argument(i)));
        result = apply(node.operator, parts);
      }
      rebuilt.put(node, result);
    }
    return Objects.requireNonNull(rebuilt.get(this));
  }

  /** The expression some periods later. */
  public Expr shifted(int periods) {
    return periods == 0 ? this : substitute(leaf -> of(leaf.shifted(periods)));
  }

  /** The expression with every variable and shock at its steady state. */
  public Expr atSteadyState() {
    return substitute(leaf -> of(leaf.isDynamic() ? Symbol.steadyState(leaf.name()) : leaf));
  }

  /** The value, for use now and then; {@link Program} is for repeated evaluation. */
  public double evaluate(ToDoubleFunction<Symbol> values) {
    List<Symbol> inputs = List.copyOf(symbols());
    double[] numbers = inputs.stream().mapToDouble(values).toArray();
    return Program.compile(inputs, List.of(this)).evaluate(numbers)[0];
  }

  /** Compares arguments by identity, which interning makes sufficient. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Expr that) || hash != that.hash || operator != that.operator) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (argument(i) != that.argument(i)) {
        return false;
      }
    }
    return Double.compare(value, that.value) == 0 && Objects.equals(symbol, that.symbol);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The expression in the syntax of a model file. */
  @Override
  public String toString() {
    return Printer.print(this, Map.of());
  }
}
