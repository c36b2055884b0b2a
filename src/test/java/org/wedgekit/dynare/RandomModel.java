package org.wedgekit.dynare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random nonlinear model, as text, whose steady state and linearisation are known. Each variable
 * over its steady state is 1 plus a shock plus terms whose slopes sum to less than 1 in size, so
 * there is one stable solution.
 */
public final class RandomModel {
  final int size;
  final double[] levels;
  final double[] deviations;

  /** Of the first two shocks. */
  final double correlation;

  final List<List<Term>> terms = new ArrayList<>();

  /** Dynare cannot take logs of the variables that it adds for long leads and shifted shocks. */
  private final boolean loggable;

  private final Random random;
  private final boolean trending;
  private final boolean predetermined;
  private final List<String> equations = new ArrayList<>();
  private final Map<String, Double> parameters = new LinkedHashMap<>();

  /**
   * A first-order effect of a variable's relative deviation, or of a shock.
   *
   * @param foreseen whether it is the expectation of a period earlier
   */
  record Term(boolean shock, int index, int shift, boolean foreseen, double slope) {}

  /** A function of R that is 0 at 1, and its slope there. */
  private record Curve(String text, double slope) {}

  private static final List<Curve> CURVES =
      List.of(
          new Curve("(R-1)", 1),
          new Curve("log(R)", 1),
          new Curve("ln(R)", 1),
          new Curve("(R^-1.5-1)", -1.5),
          new Curve("(exp(R-1)-1)", 1),
          new Curve("(sqrt(R)-1)", 0.5),
          new Curve("(2^R-2)", 2 * Math.log(2)),
          new Curve("(normcdf(R,1,2)-.5)", 0.5 / Math.sqrt(2 * Math.PI)),
          new Curve("erf(R-1)", 2 / Math.sqrt(Math.PI)),
          new Curve("atan(R-1)", 1),
          new Curve("(max(R,0.1)-1)", 1),
          new Curve("(abs(-R)-1)", 1),
          new Curve("log10(R)", 1 / Math.log(10)));

  public RandomModel(Random random, int size, int longest, boolean loggable) {
    this.loggable = loggable;
    this.random = random;
    this.size = size;
    levels = random.doubles(size, -1, 2).map(Math::exp).toArray();
    deviations = random.doubles(size, 0.01, 0.05).toArray();
    correlation = random.nextBoolean() ? random.nextDouble(-0.8, 0.8) : 0;
    trending = random.nextInt(4) == 0;
    predetermined = random.nextInt(4) == 0;
    for (int i = 0; i < size; i++) {
      parameters.put("s" + i, levels[i]);
    }
    for (int i = 0; i < size; i++) {
      equations.add(equation(i, longest));
    }
  }

  /** A variable over its steady state, as the file must write it. */
  private String ratio(int index, int shift) {
    int written = predetermined && index == 1 ? shift + 1 : shift;
    String dated = "x" + index + (written == 0 ? "" : "(" + written + ")");
    if (trending && index == 0) {
      return "(" + dated + "/(A*1.02^(" + shift + ")*s0))";
    }
    return "(" + dated + "/s" + index + ")";
  }

  private String equation(int own, int longest) {
    List<Term> row = new ArrayList<>(List.of(new Term(true, own, 0, false, 1)));
    StringBuilder right = new StringBuilder("exp(e" + own + ")");
    for (int k = 0; k < 3; k++) {
      int index = k == 0 ? own : random.nextInt(size);
      int leads = loggable ? 1 : longest;
      int shift = k == 0 ? -1 : random.nextInt(-longest, leads + 1);
      Curve curve = CURVES.get(random.nextInt(CURVES.size()));
      double slope = k == 0 ? random.nextDouble(0.2, 0.5) : random.nextDouble(-0.11, 0.11);
      String argument = ratio(index, shift);
      int kind = k == 0 ? -1 : random.nextInt(8);
      boolean plain = !(trending && index == 0) && !(predetermined && index == 1);
      boolean foreseen = kind == 0 && plain && shift >= 0;
      row.add(new Term(false, index, shift, foreseen, slope));
      if (foreseen) {
        argument = "expectation(-1)" + argument;
      } else if (kind == 1) {
        Term other =
            new Term(
                false, random.nextInt(size), random.nextInt(-longest, leads + 1), false, -slope);
        argument = "(" + argument + "/" + ratio(other.index, other.shift) + ")";
        row.add(other);
      } else if (kind == 2 && !loggable) {
        Term news = new Term(true, random.nextInt(size), random.nextInt(-longest, 2), false, slope);
        argument = "(" + argument + "+e" + news.index + "(" + news.shift + "))";
        row.add(news);

      } else if (kind == 3 && plain) {
        argument = "(x" + index + "(" + shift + ")/steady_state(x" + index + "))";
      }

      String name = "a" + own + "_" + k;
      parameters.put(name, slope / curve.slope);
      right.append(" + ").append(name).append('*').append(curve.text.replace("R", argument));
    }
    terms.add(row);

    return switch (random.nextInt(3)) {
      case 0 -> ratio(own, 0) + " = " + right + ";";
      case 1 -> "[name='rule " + own + "'] " + right + " - " + ratio(own, 0) + ";";
      default ->
          "# local" + own + " = " + right + ";\nlog" + ratio(own, 0) + " = log(local" + own + ");";
    };
  }

  /** The file up to its first statement. */
  String text() {
    return text("", "", "");
  }

  /** The same with only the first shocks, as large models have fewer shocks than variables. */
  public String text(int shocks) {
    String text = text();
    for (int i = shocks; i < size; i++) {
      text =
          text.replaceAll("var e" + i + "(; stderr| =) [^;]*;\n", "")
              .replaceAll("\\be" + i + "\\([-0-9]+\\)|(?<=exp\\()e" + i + "\\b", "0")
              .replaceFirst(" e" + i + "\\b", "");
    }
    return text;
  }

  /** The same with further declarations, equations and steady-state values. */
  String text(String declarations, String moreEquations, String moreLevels) {
    StringBuilder text =
        new StringBuilder("parameters " + String.join(" ", parameters.keySet()) + ";\n");
    text.append("var").append(each(1, i -> " x" + i)).append(";\n");
    text.append(trending ? "trend_var(growth_factor=1.02) A;\nvar(deflator=A) x0;\n" : "var x0;\n");
    text.append("varexo").append(each(0, i -> " e" + i)).append(";\n");
    text.append(predetermined ? "predetermined_variables x1;\n" : "").append(declarations);
    parameters.forEach(
        (name, value) -> text.append(name).append(" = ").append(value).append(";\n"));
    text.append("model;\n")
        .append(String.join("\n", equations))
        .append('\n')
        .append(moreEquations)
        .append("end;\n");
    if (random.nextBoolean() || !moreLevels.isEmpty()) {
      text.append("steady_state_model;\n")
          .append(each(0, i -> "x" + i + " = s" + i + ";\n"))
          .append(moreLevels);
    } else {
      text.append("initval;\n")
          .append(each(0, i -> "x" + i + " = " + levels[i] * random.nextDouble(0.9, 1.1) + ";\n"));
    }
    text.append("end;\nshocks;\n");
    text.append(
        each(
            0,
            i ->
                "var e"
                    + i
                    + (i % 2 == 0
                        ? "; stderr " + deviations[i]
                        : " = " + deviations[i] * deviations[i])
                    + ";\n"));
    if (correlation != 0) {
      text.append(
              random.nextBoolean()
                  ? "corr e0, e1 = " + correlation
                  : "var e1, e0 = " + correlation * deviations[0] * deviations[1])
          .append(";\n");
    }
    return text.append("end;\n").toString();
  }

  private String each(int first, IntFunction<String> piece) {
    return IntStream.range(first, size).mapToObj(piece).collect(Collectors.joining());
  }
}
