package org.wedgekit.economy.calvo;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.wedgekit.error.NoAnswerException;

/** A Calvo economy that has a unique stable equilibrium near its steady state. */
public final class CalvoEconomy {
  private final Calibration calibration;
  private final Dynamics dynamics;
  private final LinearPolicy linear;

  /** Quarterly levels from the impulse on, by name, and the time spent below or at the bound. */
  public record Response(Map<String, double[]> levels, Spell spell) {}

  /**
   * Finds the steady state and the linear approximation.
   *
   * @throws NoAnswerException if there is no steady state, or no unique stable path to it
   */
  public CalvoEconomy(Calibration calibration) {
    this.calibration = calibration;
    dynamics = Equilibrium.withoutBound(calibration);
    linear = LinearPolicy.of(dynamics);
  }

  public Calibration calibration() {
    return calibration;
  }

  public Map<String, Double> steadyState() {
    return dynamics.outputsAt(dynamics.steadyState());
  }

  public LinearPolicy linearPolicy() {
    return linear;
  }

  /** The nonlinear response when the rate paid cannot be negative. */
  public Response withBound(Experiment experiment) {
    if (dynamics.steadyState()[Equilibrium.RATE] <= 0) {
      throw new NoAnswerException(
          "the steady state's interest rate, rho + pi_ss, is not above the bound. Raise pi_ss.");
    }
    return respond(Equilibrium.withBound(calibration), experiment);
  }

  /** The nonlinear response when it can. */
  public Response withoutBound(Experiment experiment) {
    return respond(dynamics, experiment);
  }

  /** The response of the linear approximation, which has no bound. */
  public Response linearResponse(Experiment experiment) {
    return respond(dynamics.linearised(), experiment);
  }

  Dynamics dynamics() {
    return dynamics;
  }

  /** The variables at each quarter of the nonlinear response without the bound. */
  List<double[]> path(Experiment experiment) {
    Relaxation relaxation = Relaxation.over(experiment.quarters(), linear);
    return relaxation.quarterly(relaxation.solve(dynamics, initialStates(experiment)));
  }

  private double[] initialStates(Experiment experiment) {
    double[] states = Arrays.copyOf(dynamics.steadyState(), dynamics.states());
    states[Equilibrium.RATE] = experiment.initialRate();
    states[experiment.shock().state()] +=
        experiment.shock().impulse(calibration, experiment.size());
    return states;
  }

  private Response respond(Dynamics system, Experiment experiment) {
    Relaxation relaxation = Relaxation.over(experiment.quarters(), linear);
    List<double[]> points = relaxation.solve(system, initialStates(experiment));
    double[] rate = points.stream().mapToDouble(point -> point[Equilibrium.RATE]).toArray();
    return new Response(
        system.outputsAt(relaxation.quarterly(points)), Spell.of(relaxation.years(), rate));
  }
}
