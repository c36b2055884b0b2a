package org.wedgekit.economy.inequality.simulation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.wedgekit.economy.inequality.expansion.Expander;
import org.wedgekit.economy.inequality.expansion.Expansion;

/**
 * Moves histories of one economy forward side by side, expanding each around its own distribution
 * in every period. They share the households' shocks and the grouping of households, which is that
 * of the first history, so that their differences are free of sampling noise.
 */
public final class Simulation {
  private final Expander expander;
  private final int points;
  private final int order;
  private final NormalizedGaussianSampler normal;

  /**
   * An economy at the end of a period.
   *
   * @param aggregates their values in that period
   * @param expected their expected values in the next
   * @param distance how far aggregate shocks have left them from rest
   * @param rest their values at rest with the distribution with which the period began
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record State(
      Population population,
      double[] aggregates,
      double[] expected,
      double[] distance,
      double[] rest) {}

  /**
   * Prepares a simulation.
   *
   * @param points how many points stand for the households
   * @param order of the expansion, 1 or 2
   * @param normal the source of the households' shocks
   */
  public Simulation(Expander expander, int points, int order, NormalizedGaussianSampler normal) {
    this.expander = expander;
    this.points = points;
    this.order = order;
    this.normal = normal;
  }

  /** The start, which no aggregate shock has touched. */
  public State start(Population population) {
    double[] rest = expander.rest(population.points(population.groups(points)));
    return new State(population, rest, rest, new double[rest.length], rest);
  }

  /** Each history a period later, after its own aggregate shocks. Reports each as it is done. */
  public List<State> advance(List<State> histories, List<double[]> shocks, Runnable done) {
    Population first = histories.get(0).population();
    List<Population.Group> groups = first.groups(points);
    List<double[][]> draws = first.drawShocks(normal);
    List<State> next = new ArrayList<>();
    for (int h = 0; h < histories.size(); h++) {
      State state = histories.get(h);
      Expansion expansion = expander.around(state.population().points(groups), state.rest());
      Expansion.Outcome outcome = expansion.period(state.distance(), shocks.get(h), order);
      Population population = state.population().next(groups, outcome.rules(), draws);
      next.add(
          new State(
              population,
              outcome.aggregates(),
              outcome.expected(),
              outcome.distance(),
              expansion.rest()));
      done.run();
    }
    return next;
  }
}
