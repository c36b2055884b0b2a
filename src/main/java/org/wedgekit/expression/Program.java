package org.wedgekit.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Expressions compiled to a list of register operations. A program is immutable; each thread runs
 * it in its own {@link Frame}, which allocates nothing per evaluation.
 */
public final class Program {
  private static final Operator[] OPERATORS = Operator.values();
  private static final int ADD = 0;
  private static final int SUBTRACT = 1;
  private static final int MULTIPLY = 2;
  private static final int DIVIDE = 3;
  private static final int NEGATE = 4;
  private static final int OTHER = 5;

  private final int inputCount;
  private final int[] outputs;
  private final double[] initial;

  /** Four numbers a step: the code, the register written, and the two registers read. */
  private final int[] steps;

  /** The steps that give the outputs; those after them give only the partial derivatives. */
  private final int forwardLength;

  /** Three registers an edge of the graph: the node, its argument, and the partial derivative. */
  private final int[] edges;

  private Program(List<Symbol> inputs, List<Expr> results, Predicate<Symbol> varied) {
    Map<Expr, Integer> registers = new HashMap<>();
    inputCount = inputs.size();
    for (int i = 0; i < inputCount; i++) {
      registers.put(Expr.of(inputs.get(i)), i);
    }
    List<Expr> forward = Expr.nodes(results);
    List<Expr> links = links(forward, varied);
    List<Expr> roots = new ArrayList<>(forward);
    roots.addAll(links);
    List<Expr> nodes = Expr.nodes(roots);
    ToIntFunction<Expr> register = node -> Objects.requireNonNull(registers.get(node));
    double[] constants = new double[inputCount + nodes.size()];
    IntStream.Builder code = IntStream.builder();
    int next = inputCount;
    for (Expr node : nodes) {
      if (node.operator() == Operator.SYMBOL) {
        if (!registers.containsKey(node)) {
          throw new IllegalArgumentException(node + " is not among the inputs");
        }
        continue;
      }
      if (node.isConstant()) {
        constants[next] = node.value();
      } else {
        code.add(code(node.operator())).add(next).add(register.applyAsInt(node.argument(0)));
        code.add(register.applyAsInt(node.argument(node.arguments().size() - 1)));
      }
      registers.put(node, next++);
    }
    initial = Arrays.copyOf(constants, next);
    steps = code.build().toArray();
    forwardLength = 4 * (int) forward.stream().filter(node -> node.operator().arity() > 0).count();
    outputs = results.stream().mapToInt(register).toArray();
    edges = links.stream().mapToInt(register).toArray();
  }

  /** Compiles expressions in which only the inputs occur. */
  public static Program compile(List<Symbol> inputs, List<Expr> outputs) {
    return new Program(inputs, outputs, symbol -> false);
  }

  /** As {@link #compile}, and ready for {@link Frame#pullBack} to the varied inputs. */
  public static Program differentiable(
      List<Symbol> inputs, List<Expr> outputs, Predicate<Symbol> varied) {
    return new Program(inputs, outputs, varied);
  }

  private static List<Expr> links(List<Expr> nodes, Predicate<Symbol> varied) {
    Set<Expr> active = new HashSet<>();
    List<Expr> links = new ArrayList<>();
    for (Expr node : nodes) {
      if (node.operator() == Operator.SYMBOL && varied.test(node.symbol())) {
        active.add(node);
      }
      for (int i = 0; i < node.arguments().size(); i++) {
        if (active.contains(node.argument(i))) {
          active.add(node);
          links.addAll(List.of(node, node.argument(i), Derivatives.partial(node, i)));
        }
      }
    }
    return links;
  }

  private static int code(Operator operator) {
    return switch (operator) {
      case ADD -> ADD;
      case SUBTRACT -> SUBTRACT;
      case MULTIPLY -> MULTIPLY;
      case DIVIDE -> DIVIDE;
      case NEGATE -> NEGATE;
      default -> OTHER + operator.ordinal();
    };
  }

  public int outputCount() {
    return outputs.length;
  }

  /** The outputs at the inputs, in a new array. */
  public double[] evaluate(double[] inputs) {
    double[] results = new double[outputs.length];
    newFrame().evaluate(inputs, results);
    return results;
  }

  public Frame newFrame() {
    return new Frame();
  }

  /** The registers of one thread. */
  public final class Frame {
    private final double[] values = initial.clone();
    private final double[] adjoints = new double[edges.length == 0 ? 0 : initial.length];

    private Frame() {}

    /** Writes the outputs at the inputs. Either array may be longer than is needed. */
    public void evaluate(double[] inputs, double[] results) {
      System.arraycopy(inputs, 0, values, 0, inputCount);
      run(0, forwardLength);
      for (int i = 0; i < outputs.length; i++) {
        results[i] = values[outputs[i]];
      }
    }

    /**
     * Adds to {@code inputAdjoints} the gradient of the weighted sum of the outputs, at the last
     * evaluation. Only the entries of varied inputs are meaningful.
     */
    public void pullBack(double[] weights, double[] inputAdjoints) {
      if (edges.length == 0) {
        for (int i = 0; i < outputs.length; i++) {
          if (outputs[i] < inputCount) {
            inputAdjoints[outputs[i]] += weights[i];
          }
        }
        return;
      }
      run(forwardLength, steps.length);
      Arrays.fill(adjoints, 0);
      for (int i = 0; i < outputs.length; i++) {
        adjoints[outputs[i]] += weights[i];
      }
      for (int e = edges.length - 3; e >= 0; e -= 3) {
        double adjoint = adjoints[edges[e]];
        if (adjoint != 0) {
          adjoints[edges[e + 1]] += adjoint * values[edges[e + 2]];
        }
      }
      for (int i = 0; i < inputCount; i++) {
        inputAdjoints[i] += adjoints[i];
      }
    }

    private void run(int from, int to) {
      for (int s = from; s < to; s += 4) {
        double x = values[steps[s + 2]];
        double y = values[steps[s + 3]];
        values[steps[s + 1]] =
            switch (steps[s]) {
              case ADD -> x + y;
              case SUBTRACT -> x - y;
              case MULTIPLY -> x * y;
              case DIVIDE -> x / y;
              case NEGATE -> -x;
              default -> OPERATORS[steps[s] - OTHER].apply(x, y);
            };
      }
    }
  }
}
