package org.wedgekit.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.wedgekit.data.Sample;
import org.wedgekit.error.InputException;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Program;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Model;
import org.wedgekit.model.Observable;
import org.wedgekit.solution.LinearSystem;
import org.wedgekit.solution.Linearization;
import org.wedgekit.solution.steady.SteadyStateSolver;

/**
 * A model and its data, compiled once for any parameter values. Immutable; {@link Likelihood} and
 * {@link Smoother} do the arithmetic.
 */
public final class StateSpace {
  final Model model;
  final Estimation estimation;
  final LinearSystem system;
  final int states;
  final SteadyStateSolver steadyState;
  final Program program;
  final Measurement measurement;
  final CovarianceEntries shocks;
  final Schedule schedule;

  final ForcingTerms forcing;

  /** The states' own rows, a sum for each series, and any rows of the forward-looking variables. */
  final Loadings loadings;

  final int firstForwardRow;

  /** The states' own rows, and a sum for each state of the whole model. */
  final Loadings wholeStates;

  /** The shape on which a converged start iterates, or -1. */
  final int fullShape;

  /** The number of shocks that can have an effect. */
  final int activeShocks;

  /** Whether to use the shortcuts, which tests compare with the plain filter. */
  final boolean fast;

  StateSpace(Model model, Estimation estimation, Sample sample, boolean fast) {
    this.model = model;
    this.estimation = estimation;
    this.fast = fast;
    boolean exact = estimation.start() == Estimation.Start.EXACT;
    forcing = new ForcingTerms(model, estimation.forcing());
    Reduction reduction = new Reduction(model, forcing, fast && exact);
    system = reduction.core();
    states = system.states().size();
    List<Expr> outputs = new ArrayList<>(system.coefficients());
    loadings = new Loadings(system);
    loadings.addEntries(system.stateColumns(), outputs);
    List<Observable> observables = estimation.observables();
    observables.forEach(
        series -> loadings.addSum(reduction.expand(Measurement.slopes(model, series)), outputs));
    firstForwardRow =
        loadings.addEntries(
            estimation.forcing().isEmpty() ? new int[0] : system.forwardColumns(), outputs);
    wholeStates = new Loadings(system);
    wholeStates.addEntries(system.stateColumns(), outputs);
    reduction
        .wholeStates()
        .forEach(
            state ->
                wholeStates.addSum(reduction.expand(Map.of(state.shifted(1), Expr.ONE)), outputs));
    measurement = new Measurement(estimation, sample, outputs);
    shocks = new CovarianceEntries(model.shocks(), model.shockCovariance(), outputs);
    activeShocks = (int) IntStream.range(0, model.shocks().size()).filter(shocks::varies).count();
    int[] plain = exact ? new int[0] : observables.stream().mapToInt(this::stateOf).toArray();
    boolean wide = estimation.start() == Estimation.Start.WIDE;
    // Where a presample leaves a level open, the constant depends on the date of the whole states.
    int leastLead = exact && estimation.presample() > 0 ? wholeStates.reach() : 0;
    schedule = new Schedule(sample, loadings, leastLead, wide ? plain : new int[0]);
    fullShape = estimation.start() == Estimation.Start.CONVERGED ? schedule.addFullShape() : -1;
    steadyState = SteadyStateSolver.of(model);
    program = Program.differentiable(Linearization.inputs(model), outputs, symbol -> true);
  }

  /** Compiles a state space; the sample has a column for each observable, in order. */
  public static StateSpace of(Model model, Estimation estimation, Sample sample) {
    if (estimation.presample() >= sample.length()) {
      throw new InputException(
          estimation.location(),
          String.format(
              Locale.ROOT,
              "presample=%d leaves none of the sample's %d periods. Make it smaller.",
              estimation.presample(),
              sample.length()));
    }
    return new StateSpace(model, estimation, sample, true);
  }

  /** The state that a series is, or -1, where it must be one current variable. */
  private int stateOf(Observable observable) {
    Expr value = observable.value();
    if (model.logLinear() && value.operator() == Operator.LOG) {
      value = value.argument(0);
    }
    if (value.operator() != Operator.SYMBOL || value.symbol().shift() != 0) {
      throw new InputException(
          observable.location(),
          "with lik_init=2 or 4 each series must be one current variable, and '"
              + observable.name()
              + "' is not. Drop lik_init: the default start is exact, also with unit roots.");
    }
    return system.state(value.symbol().shifted(-1));
  }
}
