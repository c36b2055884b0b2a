package org.wedgekit.economy.firms;

import java.util.List;
import java.util.Locale;
import org.wedgekit.error.InputException;

/** A transition with its {@link Transition#discretisationError}. */
public record CheckedTransition(Transition transition, int periods, double error) {
  public static final int USUAL_PERIODS = 300;

  /** Refining stops at this share of a path's peak, and twice as much draws a warning. */
  private static final double WANTED_ERROR = 0.005;

  /** Grid points times periods, which bounds the memory. */
  private static final long MOST_CELLS = 20_000_000;

  /** Solves on the steady state's grid. */
  public static CheckedTransition of(SteadyState steady, Regime policy, Shock shock, int periods) {
    if ((long) periods * steady.points() > MOST_CELLS) {
      throw new InputException("--grid times --periods may be at most " + MOST_CELLS + ".");
    }
    Transition transition = Transition.solve(steady, policy, shock, periods);
    return new CheckedTransition(transition, periods, transition.discretisationError());
  }

  /** Doubles the grid and the periods, at most twice, until the error is small. */
  public static CheckedTransition refined(SteadyState start, Regime policy, Shock shock) {
    SteadyState steady = start;
    int periods = USUAL_PERIODS;
    CheckedTransition found = of(steady, policy, shock, periods);
    while (!(found.error < WANTED_ERROR)
        && periods < 4 * USUAL_PERIODS
        && 4L * steady.points() * periods <= MOST_CELLS / 4) {
      steady = steady.onGrid(2 * steady.points());
      periods *= 2;
      found = of(steady, policy, shock, periods);
    }
    return found;
  }

  /** A warning, if the error is large or unknown. */
  public List<String> doubts() {
    String doubt =
        Double.isNaN(error)
            ? "the accuracy is unknown, as half the grid and periods give no path."
            : String.format(
                Locale.ROOT, "the paths may err by %.2g%% of their peaks.", 100 * error);
    int points = transition.trajectory().steady().points();
    String cure = " Try more than --grid %d --periods %d.".formatted(points, periods);
    return error < 2 * WANTED_ERROR ? List.of() : List.of(doubt + cure);
  }
}
