package org.wedgekit.statespace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wedgekit.data.Sample;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.model.Estimation;
import org.wedgekit.solution.RuleSolver;
import org.wedgekit.solution.Solver;
import org.wedgekit.solution.UnitRootSpace;

/**
 * The log likelihood of a {@link StateSpace} and its exact gradient, from values of all the model's
 * parameters. One thread's workspace: once warm it allocates nothing, unless QZ is needed, and no
 * value depends on an earlier call.
 */
public final class Likelihood {
  /**
   * The workspaces for one number of unit roots.
   *
   * @param constant absent if no direction is diffuse
   */
  record Run(InitialState initial, KalmanFilter filter, @Nullable DiffuseConstant constant) {}

  private enum Failure {
    NONE,
    SOLUTION,
    VALUES,
    UNIT_ROOTS,
    START,
    SINGULAR
  }

  final SystemMatrices matrices;
  final SeriesMeans link;
  final UnitRootSpace unitRoots;
  private final StateSpace space;
  private final int mostUnitRoots;
  private final Estimation.Diffuse diffuse;
  private final Matrix variableLoading;
  private final @Nullable Run[] runs;
  private int roots;
  private Failure failure = Failure.NONE;

  /**
   * Makes a workspace.
   *
   * @param mostUnitRoots a point with more has no likelihood, because a diffuse likelihood cannot
   *     be compared with a stationary one
   */
  public Likelihood(StateSpace space, int mostUnitRoots) {
    this(space, mostUnitRoots, space.estimation.diffuse());
  }

  /** The same with another diffuse constant than the estimation's. */
  public Likelihood(StateSpace space, int mostUnitRoots, Estimation.Diffuse diffuse) {
    this.space = space;
    this.diffuse = diffuse;
    this.mostUnitRoots = mostUnitRoots;
    matrices = new SystemMatrices(space);
    link = new SeriesMeans(matrices);
    unitRoots = new UnitRootSpace(space.states);
    variableLoading = matrices.ruleSolver.stateLoading().rows(0, space.system.variableCount());
    runs = new Run[space.states + 1];
  }

  /** Uses other data, with the same gaps, from now on. Error shares stay those of the sample. */
  public void observe(double[][] data) {
    matrices.data = data;
  }

  /**
   * Solves the model at a point, and returns the number of unit roots that the filter's start has
   * to deal with; -1 where there is no unique stable solution.
   */
  public int solve(double[] parameters) {
    if (!matrices.solve(parameters)) {
      return -1;
    }
    RuleSolver ruleSolver = matrices.ruleSolver;
    boolean wide = space.estimation.start() == Estimation.Start.WIDE;
    return wide ? 0 : unitRoots.find(ruleSolver.transition(), variableLoading, ruleSolver.scales());
  }

  /** The log likelihood; negative infinity where there is none. */
  public double evaluate(double[] parameters) {
    return prepare(parameters) ? passes(false) : Double.NEGATIVE_INFINITY;
  }

  /** Also overwrites the gradient, unless there is no likelihood. */
  public double evaluate(double[] parameters, double[] gradient) {
    if (!prepare(parameters)) {
      return Double.NEGATIVE_INFINITY;
    }
    matrices.clearAdjoints();
    run().initial.diffuse.basisAdjoint.clear();
    double value = passes(true);
    if (value == Double.NEGATIVE_INFINITY) {
      return value;
    }
    Run run = run();
    Estimation.Start start = space.estimation.start();
    if (start == Estimation.Start.CONVERGED) {
      run.filter.pullBackConvergence();
    }
    if (run.constant != null) {
      run.constant.pullBack();
    }
    InitialState initial = exactStart();
    boolean exists =
        link.pullBack(initial) && (initial == null || initial.pullBack(run.filter.startAdjoint));
    return exists && matrices.pullBack(gradient) ? value : Double.NEGATIVE_INFINITY;
  }

  /** Solves the model and sets the filter's start. */
  boolean prepare(double[] parameters) {
    roots = solve(parameters);
    if (roots < 0 || roots > mostUnitRoots) {
      return fail(roots < 0 ? Failure.SOLUTION : Failure.UNIT_ROOTS);
    }
    if (!matrices.assemble()) {
      return fail(Failure.VALUES);
    }
    Run run = run();
    run.filter.load();
    failure = Failure.NONE;
    boolean started =
        switch (space.estimation.start()) {
          case WIDE -> true;
          case EXACT -> run.initial.evaluate(run.filter.start);
          case CONVERGED -> run.initial.evaluate(run.filter.start) && run.filter.converge();
        };
    if (!started) {
      return fail(Failure.START);
    }
    if (run.constant != null) {
      run.constant.measure();
    }
    return link.evaluate(exactStart()) || fail(Failure.VALUES);
  }

  /** The start of the point last prepared, if it is the exact one. */
  @Nullable InitialState exactStart() {
    return space.estimation.start() == Estimation.Start.EXACT ? run().initial : null;
  }

  private boolean fail(Failure cause) {
    failure = cause;
    return false;
  }

  /** The start and the filter of the point last prepared. */
  Run run() {
    Run run = runs[roots];
    if (run == null) {
      int directions = space.estimation.start() == Estimation.Start.EXACT ? roots : 0;
      InitialState initial = new InitialState(matrices, unitRoots, roots);
      run =
          new Run(
              initial,
              new KalmanFilter(matrices, directions),
              directions == 0
                  ? null
                  : new DiffuseConstant(matrices, unitRoots, initial.diffuse, diffuse));
      runs[roots] = run;
    }
    return run;
  }

  /** The density of the whole sample over that of the presample. */
  private double passes(boolean gradient) {
    int presample = space.estimation.presample();
    double value = pass(run().filter.length(), 1, gradient);
    if (presample > 0 && !Double.isNaN(value)) {
      value -= pass(space.schedule.lead + presample, -1, gradient);
    }
    if (!Double.isFinite(value)) {
      failure = run().filter.isSingular() ? Failure.SINGULAR : Failure.VALUES;
      return Double.NEGATIVE_INFINITY;
    }
    return value;
  }

  private double pass(int end, double weight, boolean gradient) {
    Run run = run();
    double value = run.filter.forward(end, gradient);
    if (run.constant != null && Double.isFinite(value)) {
      value += run.constant.evaluate(run.filter.fit);
    }
    if (gradient && Double.isFinite(value)) {
      if (run.constant != null) {
        run.constant.weigh(run.filter.fit, weight);
      }
      run.filter.backward(weight, null);
    }
    return value;
  }

  /**
   * The log likelihood.
   *
   * @throws NoAnswerException naming the cause, where there is none
   */
  public double require(double[] parameters) {
    double value = evaluate(parameters);
    if (failure == Failure.NONE) {
      return value;
    }
    String singular = failure == Failure.SINGULAR ? singular() : "";
    Map<String, Double> values = new HashMap<>();
    space.model.parameterNames().forEach(name -> values.put(name, parameters[values.size()]));
    Solver.of(space.model).solve(values);
    throw new NoAnswerException(
        switch (failure) {
          case NONE, SOLUTION -> "the model has no unique stable solution at these parameters.";
          case VALUES ->
              "a weight, constant, trend or error of the measurements is not a finite number, or"
                  + " the errors' correlations contradict each other. Check that every parameter"
                  + " in them has a sensible value.";
          case UNIT_ROOTS ->
              "these parameters give the model a unit root that it lacks at the initial values."
                  + " Start the estimation from them if that is meant.";
          case START ->
              "the filter's first covariance does not converge. If lik_init=4 is set, drop it.";
          case SINGULAR -> singular;
        });
  }

  private String singular() {
    Sample sample = space.measurement.sample;
    List<String> tied = run().filter.singularSeries().stream().map(sample.names()::get).toList();
    return "the likelihood is singular: in period "
        + sample.periods().get(run().filter.singularPeriod())
        + (tied.size() == 1
            ? " the model predicts " + tied.get(0) + " exactly"
            : " the model ties " + String.join(", ", tied) + " together exactly")
        + ". Give one of them a measurement error, add a shock, or observe one series fewer.";
  }

  /**
   * How many of the unit roots' levels the whole sample determines, at a point with a likelihood.
   */
  public int determinedLevels(double[] parameters) {
    require(parameters);
    run().filter.forward(run().filter.length(), false);
    return run().filter.fit.rank();
  }
}
