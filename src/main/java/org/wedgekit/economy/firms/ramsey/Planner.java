package org.wedgekit.economy.firms.ramsey;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wedgekit.economy.firms.Aggregates;
import org.wedgekit.economy.firms.Dates;
import org.wedgekit.economy.firms.Equilibrium;
import org.wedgekit.economy.firms.PathSolver;
import org.wedgekit.economy.firms.Regime;
import org.wedgekit.economy.firms.Roots;
import org.wedgekit.economy.firms.Scheme;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.firms.stack.CoupledEquations;
import org.wedgekit.economy.firms.stack.Stack;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Expr;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.transition.DampedNewton;
import org.wedgekit.transition.NonlinearSystem;

/**
 * The central bank that maximises the household's welfare under commitment. Its plans solve the
 * first-order conditions of {@link Lagrangian}; {@link #deviate} tests whether one is a maximum.
 */
public final class Planner {
  public static final int DEFAULT_STEPS_PER_YEAR = 12;

  private static final DampedNewton NEWTON = new DampedNewton(1e-12, 60);

  /** Inflation at which the search for the planner's steady state starts. */
  private static final double INFLATION_GUESS = 0.002;

  /** Steps are even while the plans move, and then grow to reach the horizon cheaply. */
  private static final int EVEN_YEARS = 12;

  private static final double STEP_GROWTH = 1.06;
  private static final double LONGEST_STEP = 4;
  private static final double HORIZON = 250;

  /** A more lasting shock would not have faded by the horizon. */
  private static final double MOST_PERSISTENT = 0.97;

  private final SteadyState steady;
  private final Lagrangian lagrangian;
  private final List<String> unknowns;
  private final Dates dates;

  /** The planner's steady state, with its multipliers. */
  private final double[] rest;

  /**
   * Finds the planner's steady state.
   *
   * @param stepsPerYear periods in each of the first years; later ones are longer
   */
  public Planner(SteadyState steady, int stepsPerYear) {
    steady.requireLenders("plan");
    this.steady = steady;
    lagrangian = new Lagrangian(steady);
    unknowns = lagrangian.unknowns();
    dates = periods(stepsPerYear, Math.min(LONGEST_STEP, 0.2 / steady.get("r")));
    rest = findRest();
  }

  private static Dates periods(int stepsPerYear, double longest) {
    DoubleStream.Builder edges = DoubleStream.builder();
    for (int n = 0; n <= EVEN_YEARS * stepsPerYear; n++) {
      edges.add((double) n / stepsPerYear);
    }
    double step = 1.0 / stepsPerYear;
    double year = EVEN_YEARS;
    while (year < HORIZON) {
      step = Math.min(longest, step * STEP_GROWTH);
      year += step;
      edges.add(year);
    }
    return new Dates(Scheme.BACKWARD_EULER, edges.build().toArray());
  }

  private double[] findRest() {
    Map<String, Expr> equations = lagrangian.equations(false);
    equations.replaceAll(
        (name, equation) -> equation.substitute(leaf -> Expr.of(leaf.shifted(-leaf.shift()))));
    // Without multipliers the conditions say nothing of inflation, so it is held fixed at first.
    Map<String, Expr> conditional = new LinkedHashMap<>(equations);
    conditional.put(Lagrangian.condition("pi"), Expr.variable("pi", 0).minus(INFLATION_GUESS));
    return solveAtRest(equations, solveAtRest(conditional, new double[unknowns.size()]));
  }

  private double[] solveAtRest(Map<String, Expr> equations, double[] guess) {
    Dates one = new Dates(Scheme.BACKWARD_EULER, new double[] {0, 1});
    Stack.Setting setting = one.setting(unknowns.size(), Shock.NONE);
    CoupledEquations.Coupling coupling =
        isHeterogeneous()
            ? new NetWorthValue(lagrangian, one).stationary(setting)
            : CoupledEquations.Coupling.NONE;
    NonlinearSystem problem =
        new CoupledEquations(unknowns, equations).problem(setting, coupling, one.edges());
    try {
      return NEWTON.solve(problem, guess).path();
    } catch (NoAnswerException e) {
      throw new NoAnswerException("the planner has no steady state: " + e.getMessage());
    }
  }

  /** Inflation in the planner's steady state, as a decimal a year. */
  public double steadyInflation() {
    return rest[unknowns.indexOf("pi")];
  }

  /**
   * The plan that is reached from the steady state as the shock and the breach of promises grow.
   *
   * @throws NoAnswerException with the residual, its equation and its period
   */
  public Allocation plan(Scenario scenario) {
    if (scenario.shock().persistence() > MOST_PERSISTENT) {
      throw new InputException(
          "a plan needs a shock that fades: use a persistence up to " + MOST_PERSISTENT + ".");
    }
    CoupledEquations system =
        new CoupledEquations(unknowns, lagrangian.equations(scenario.bounded()));
    double[] path = Vectors.of(rest.length * dates.count(), n -> rest[n % rest.length]);
    Branch branch = new Branch(rest.length, unknowns.indexOf("Y"));
    return allocation(
        scenario, unknowns, branch.follow(share -> partOf(scenario, share, system), path));
  }

  private NonlinearSystem partOf(Scenario scenario, double share, CoupledEquations system) {
    double[] before = rest.clone();
    int firstMultiplier = lagrangian.economy().unknowns().size();
    for (int n = firstMultiplier; n < before.length && !scenario.timeless(); n++) {
      before[n] *= 1 - share;
    }
    Stack.Setting setting =
        new Stack.Setting(
            before, rest, dates.setting(rest.length, scenario.shock().scaled(share)).series());
    CoupledEquations.Coupling coupling =
        isHeterogeneous()
            ? new NetWorthValue(lagrangian, dates).along(setting)
            : CoupledEquations.Coupling.NONE;
    return system.problem(setting, coupling, dates.years());
  }

  /**
   * The same economy and periods under the Taylor rule, which stops at zero if the plan must.
   *
   * @throws NoAnswerException if the rule gives no unique equilibrium
   */
  public Allocation taylorRule(Scenario scenario) {
    Roots.ofDeterminate(steady, Regime.TAYLOR_RULE);
    Equilibrium economy = new Equilibrium(steady, Regime.TAYLOR_RULE);
    Map<String, Expr> equations = Scheme.BACKWARD_EULER.equations(economy);
    if (scenario.bounded()) {
      equations.computeIfPresent(
          Equilibrium.TAYLOR_RULE, (name, rule) -> Lagrangian.atZeroBound(economy, rule));
    }
    DampedNewton.Result solved = PathSolver.solve(economy, equations, dates, scenario.shock());
    return allocation(scenario, economy.unknowns(), solved.path());
  }

  /**
   * The equilibrium in which policy leaves a plan's input price by some log change in each period.
   * Newton's method starts from the plan. The bound is not imposed.
   */
  public Allocation deviate(Scenario scenario, Allocation plan, IntToDoubleFunction change) {
    Equilibrium economy = lagrangian.economy();
    Map<String, Expr> equations = Scheme.BACKWARD_EULER.equations(economy);
    Expr price = economy.aggregates().get("m").over(steady.get("m")).log();
    equations.put("the target for the input price", price.minus(Expr.shock("target", 0)));
    double[] planned =
        Arrays.stream(plan.get("m")).map(m -> Math.log(m / steady.get("m"))).toArray();
    double[] changes = Vectors.of(planned.length, change);
    Stack.Setting setting = dates.setting(economy.unknowns().size(), scenario.shock());
    DoubleFunction<Stack.Setting> settings =
        share -> setting.with(Map.of("target", Vectors.plus(planned, share, changes)));
    double[] path = PathSolver.solve(economy, equations, dates, settings, plan.unknowns()).path();
    return allocation(scenario, economy.unknowns(), path);
  }

  private Allocation allocation(Scenario scenario, List<String> names, double[] path) {
    Aggregates aggregates = lagrangian.economy().aggregates();
    Stack.Setting setting = dates.setting(names.size(), scenario.shock());
    double[] flows =
        new Stack(names, List.of(aggregates.utility(), aggregates.discountRate(), promises()))
            .evaluate(path, setting);
    double[] steps = dates.steps();
    double welfare = 0;
    for (int t = steps.length - 1; t >= 0; t--) {
      welfare = steps[t] * flows[3 * t] + (1 - flows[3 * t + 1] * steps[t]) * welfare;
    }
    double objective = scenario.timeless() ? welfare + flows[2] : welfare;
    double perCent = 100 * steady.get("r");
    Map<String, double[]> levels = Stack.paths(names, aggregates.reported(), path, setting);
    int width = lagrangian.economy().unknowns().size();
    double[] own =
        Vectors.of(width * steps.length, n -> path[n / width * names.size() + n % width]);
    return new Allocation(steady, dates, own, levels, perCent * welfare, perCent * objective);
  }

  /** What the steady state's planner gains when the forward-looking quantities leave it. */
  private Expr promises() {
    Expr value = Expr.ZERO;
    for (Equilibrium.Jump jump : lagrangian.economy().jumps()) {
      double multiplier = rest[unknowns.indexOf(Lagrangian.multiplier(jump.name()))];
      value = value.plus(jump.level().minus(jump.level().evaluate(leaf -> 0)).times(multiplier));
    }
    return value;
  }

  private boolean isHeterogeneous() {
    return steady.distribution().isPresent();
  }
}
