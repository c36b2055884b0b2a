package org.wedgekit.economy.calvo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;

/**
 * The policy functions without the bound, by Chebyshev collocation on a box of states that holds
 * the responses of some experiments.
 */
public final class GlobalPolicy {
  /** Dispersion and the spending share move the policies almost linearly. */
  private static final int[] WEIGHTS = {1, 2, 1, 1, 2};

  /** The degree up to which a homotopy is cheap. Higher ones start from the one below. */
  private static final int CHEAP_DEGREE = 6;

  /** The box holds so many years' standard deviations either side of the steady state. */
  private static final double DEVIATIONS = 2;

  private static final int LOWEST_DEGREE = 4;
  private static final int HIGHEST_DEGREE = 10;
  private static final int TEST_POINTS = 1000;
  private static final int STEPS_PER_QUARTER = 4;
  private static final int SLICE_POINTS = 21;

  /** A peak below this is rounding, and gives no scale for a gap. */
  private static final double NO_RESPONSE = 1e-9;

  private final Dynamics dynamics;
  private final Box box;
  private final double uncertainty;
  private final Collocation equations;
  private final double[] coefficients;
  private final Map<Experiment, List<double[]>> relaxed;
  private final double risk;

  /** The largest and the mean absolute residual of the three equations, per year. */
  public record Residuals(double largest, double mean) {
    private static Residuals of(Stream<Collocation.Point> points) {
      DoubleSummaryStatistics sizes =
          points
              .flatMapToDouble(p -> Arrays.stream(p.residuals()))
              .map(Math::abs)
              .summaryStatistics();
      return new Residuals(sizes.getMax(), sizes.getAverage());
    }
  }

  /**
   * A response under the policies beside the one by relaxation, by name.
   *
   * @param gap the largest difference over the peak of the variable's response, at worst
   */
  public record Comparison(
      Map<String, double[]> collocation, Map<String, double[]> relaxation, double gap) {}

  /** The outputs along one state, with the others at their steady state. */
  public record Slice(double[] states, Map<String, double[]> levels) {}

  /** The policies at some risk, and then at ever less, where they must approach relaxation. */
  public static List<GlobalPolicy> asRiskVanishes(
      CalvoEconomy economy, List<Experiment> experiments, double risk, int degree) {
    return DoubleStream.concat(
            DoubleStream.of(risk), DoubleStream.of(0.1, 0.01, 0).filter(r -> r < risk))
        .mapToObj(level -> solve(economy, experiments, level, degree))
        .toList();
  }

  /**
   * Solves for the policies.
   *
   * @param risk what multiplies every volatility
   * @param degree the highest degree of a polynomial
   */
  public static GlobalPolicy solve(
      CalvoEconomy economy, List<Experiment> experiments, double risk, int degree) {
    if (!(risk >= 0 && Double.isFinite(risk))) {
      throw new InputException("the risk must be 0 or more, not " + risk + ".");
    }
    if (degree < LOWEST_DEGREE || degree > HIGHEST_DEGREE) {
      throw new InputException("the degree must be from 4 to 10, not " + degree + ".");
    }
    Map<Experiment, List<double[]>> relaxed = new LinkedHashMap<>();
    experiments.forEach(experiment -> relaxed.put(experiment, economy.path(experiment)));
    try {
      return new GlobalPolicy(economy, relaxed, risk, degree);
    } catch (NoAnswerException e) {
      throw new NoAnswerException(
          "collocation found no policy functions at risk %s. Try less risk or smaller shocks. The solver says: %s"
              .formatted(risk, e.getMessage()));
    }
  }

  private GlobalPolicy(
      CalvoEconomy economy, Map<Experiment, List<double[]>> relaxed, double risk, int degree) {
    this.relaxed = relaxed;
    this.risk = risk;
    dynamics = economy.dynamics();
    List<double[]> visited = relaxed.values().stream().flatMap(List::stream).toList();
    box = Box.around(dynamics, visited, DEVIATIONS * risk);
    int reached = Math.min(CHEAP_DEGREE, degree - 2);
    Collocation coarse = new Collocation(dynamics, box, new ChebyshevBasis(reached, WEIGHTS), risk);
    double[] solution = coarse.solve(economy.linearPolicy());
    double change = 0;
    while (reached < degree) {
      reached += (degree - reached) % 2 == 0 ? 2 : 1;
      Collocation fine = new Collocation(dynamics, box, new ChebyshevBasis(reached, WEIGHTS), risk);
      double[] refined = fine.refine(coarse, solution);
      change = 0;
      for (double[] point : visited) {
        double[] states = Arrays.copyOf(point, dynamics.states());
        double[] before = coarse.at(solution, states).variables();
        change =
            Math.max(change, MathArrays.distanceInf(before, fine.at(refined, states).variables()));
      }
      coarse = fine;
      solution = refined;
    }
    equations = coarse;
    coefficients = solution;
    uncertainty = change;
  }

  public double risk() {
    return risk;
  }

  /** How many nodes, and terms in each policy, there are. */
  public int nodes() {
    return equations.nodeCount();
  }

  /**
   * The most that the log of a policy moved, on the responses' states, when the degree last rose.
   * Under risk this can far exceed the residuals, as the states then diffuse out of the box.
   */
  public double changeWithDegree() {
    return uncertainty;
  }

  /** The outputs under the policies, at the states of the deterministic steady state. */
  public Map<String, Double> atSteadyState() {
    return dynamics.outputsAt(at(dynamics.steadyState()).variables());
  }

  /** The residuals at quasi-random points of the box, none of them a node. */
  public Residuals residualsInBox() {
    HaltonSequenceGenerator halton = new HaltonSequenceGenerator(dynamics.states());
    return Residuals.of(
        Stream.generate(halton::nextVector)
            .skip(1)
            .limit(TEST_POINTS)
            .map(point -> Arrays.stream(point).map(x -> 2 * x - 1).toArray())
            .map(unit -> at(box.toStates(unit))));
  }

  /** The residuals at the states that the responses visit. */
  public Residuals residualsOnPaths() {
    return Residuals.of(relaxed.values().stream().flatMap(List::stream).map(this::at));
  }

  /** The policies at the states that lead an array. */
  Collocation.Point at(double[] point) {
    return equations.at(coefficients, Arrays.copyOf(point, dynamics.states()));
  }

  /** The policies along each state across the box. */
  public Map<String, Slice> slices() {
    Map<String, Slice> slices = new LinkedHashMap<>();
    for (int i = 0; i < dynamics.states(); i++) {
      double[] states = new double[SLICE_POINTS];
      List<double[]> points = new ArrayList<>();
      for (int k = 0; k < SLICE_POINTS; k++) {
        states[k] = box.middle()[i] + box.halfWidth()[i] * (2.0 * k / (SLICE_POINTS - 1) - 1);
        double[] point = dynamics.steadyState().clone();
        point[i] = states[k];
        points.add(at(point).variables());
      }
      slices.put(dynamics.variables().get(i).name(), new Slice(states, dynamics.outputsAt(points)));
    }
    return slices;
  }

  /** Follows the policies from each impulse, with no later shock, beside the relaxation's path. */
  public Map<Shock, Comparison> comparisons() {
    Map<Shock, Comparison> comparisons = new LinkedHashMap<>();
    relaxed.forEach((experiment, path) -> comparisons.put(experiment.shock(), compare(path)));
    return comparisons;
  }

  private Comparison compare(List<double[]> path) {
    List<double[]> followed = new ArrayList<>();
    double[] point = path.get(0);
    while (followed.size() < path.size()) {
      followed.add(at(point).variables());
      for (int k = 0; k < STEPS_PER_QUARTER; k++) {
        point = rungeKutta(point, 0.25 / STEPS_PER_QUARTER);
      }
    }
    Map<String, double[]> collocation = dynamics.outputsAt(followed);
    Map<String, double[]> relaxation = dynamics.outputsAt(path);
    Map<String, Double> steady = dynamics.outputsAt(dynamics.steadyState());
    double gap = 0;
    for (Map.Entry<String, double[]> series : relaxation.entrySet()) {
      double level = Objects.requireNonNull(steady.get(series.getKey()));
      double peak =
          Arrays.stream(series.getValue()).map(x -> Math.abs(x - level)).max().orElseThrow();
      if (peak > NO_RESPONSE) {
        gap =
            Math.max(
                gap,
                MathArrays.distanceInf(series.getValue(), collocation.get(series.getKey())) / peak);
      }
    }
    return new Comparison(collocation, relaxation, gap);
  }

  private double[] rungeKutta(double[] point, double step) {
    double[] slope = new double[point.length];
    double[] next = point;
    for (int stage = 0; stage < 4; stage++) {
      double reach = stage == 3 ? step : step / 2;
      slope = at(MathArrays.ebeAdd(point, MathArrays.scale(reach, slope))).drifts();
      next = MathArrays.ebeAdd(next, MathArrays.scale(step / (stage % 3 == 0 ? 6 : 3), slope));
    }
    return next;
  }
}
