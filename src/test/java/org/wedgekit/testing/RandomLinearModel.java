package org.wedgekit.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;

/**
 * A random linear model with long leads and lags, lagged and correlated shocks, constants, and
 * variables that nothing else depends on. Every coefficient is a parameter.
 */
public final class RandomLinearModel {
  /** The kind of unit root that drives it. */
  public enum Trend {
    NONE,
    RANDOM_WALKS,
    CUMULATED,
    TWICE_INTEGRATED
  }

  private final Random random;
  private final Map<String, Double> parameters = new LinkedHashMap<>();
  private final List<String> variables = new ArrayList<>();
  private final List<String> shocks = new ArrayList<>();
  private final List<Equation> equations = new ArrayList<>();
  private final Map<String, Expr> deviations = new LinkedHashMap<>();
  private final Expr correlation;

  /** With a strength under 1 it has a unique stable solution; above, it may have none. */
  public RandomLinearModel(Random random, int size, double strength, Trend trend) {
    this.random = random;
    correlation = parameter(0.3);
    for (int i = 0; i < size; i++) {
      Expr right = shock().plus(trend == Trend.NONE ? parameter(random.nextGaussian()) : Expr.ZERO);
      for (int k = 0; k < 3; k++) {
        Expr term = Expr.variable("x" + random.nextInt(size), random.nextInt(5) - 2);
        right = right.plus(parameter(strength * (2 * random.nextDouble() - 1) / 3).times(term));
      }
      if (random.nextInt(3) == 0) {
        right = right.plus(parameter(0.5).times(Expr.shock("e0", -1 - random.nextInt(2))));
      }
      define("x" + i, i == 0 ? right.plus(trend(trend)) : right);
    }
    define("a", anySum(2));
    define("b", Expr.variable("a", -1).times(parameter(0.7)).plus(anySum(1)));
  }

  private Expr trend(Trend trend) {
    Expr level = Expr.variable("level", -1);
    switch (trend) {
      case RANDOM_WALKS -> {
        define("level", level.plus(shock()));
        define("other", Expr.variable("other", -1).plus(shock()));
      }
      case CUMULATED -> {
        define("rate", parameter(0.5).times(Expr.variable("rate", -1)).plus(shock()));
        define("level", level.plus(parameter(0.8).times(Expr.variable("rate", 0))));
      }
      case TWICE_INTEGRATED -> {
        define("rate", Expr.variable("rate", -1).plus(shock().times(0.1)));
        define("level", level.plus(Expr.variable("rate", -1)));
      }
      case NONE -> {
        return Expr.ZERO;
      }
    }
    return parameter(0.6).times(Expr.variable("level", 0));
  }

  /** A new parameter of this value. */
  public Expr parameter(double value) {
    String name = "p" + parameters.size();
    parameters.put(name, value);
    return Expr.parameter(name);
  }

  /** A weighted sum of two of the variables, with lags up to the longest. */
  public Expr anySum(int longest) {
    Expr sum = Expr.ZERO;
    for (int k = 0; k < 2; k++) {
      String name = variables.get(random.nextInt(variables.size()));
      Expr term = Expr.variable(name, -random.nextInt(longest + 1));
      sum = sum.plus(parameter(0.3 + random.nextDouble()).times(term));
    }
    return sum;
  }

  private Expr shock() {
    String name = "e" + shocks.size();
    shocks.add(name);
    deviations.put(name, parameter(0.5 + random.nextDouble()));
    return Expr.shock(name, 0);
  }

  private void define(String name, Expr right) {
    variables.add(name);
    Location place = new Location("random.mod", variables.size());
    equations.add(new Equation(Expr.variable(name, 0), right, Map.of(), place));
  }

  /** The model, with every parameter made so far. */
  public Model model() {
    Map<Covariance.Pair, Expr> correlations =
        shocks.size() > 1 ? Map.of(new Covariance.Pair("e0", "e1"), correlation) : Map.of();
    Covariance covariance = new Covariance(deviations, correlations, Map.of());
    return Model.of(variables, shocks, new LinkedHashMap<>(parameters), equations, covariance);
  }
}
