package org.wedgekit.economy.inequality;

import java.util.List;
import org.wedgekit.economy.inequality.expansion.Economy;
import org.wedgekit.economy.inequality.expansion.Point;
import org.wedgekit.economy.inequality.simulation.Population;

/** New Keynesian economies of a few households, for tests of the expansion. */
public record SmallEconomies(Economy economy, Population population) {
  /** Three households who trade bonds, or two who do and one who does not. */
  public static SmallEconomies of(Calibration calibration, Regime policy, boolean handToMouth) {
    Households households =
        Households.of(
            new double[] {0.5, 1, 2.2}, new double[] {0, 0.4, 2}, new double[] {-0.2, 0.3, 1.5});
    return of(
        calibration.with(Parameter.TAX, 0.3),
        policy,
        handToMouth ? households.withHandToMouth() : households);
  }

  public static SmallEconomies of(Calibration calibration, Regime policy, Households households) {
    Economy economy = new NewKeynesian(calibration, policy, households).economy();
    return new SmallEconomies(economy, households.population(economy.households()));
  }

  public List<Point> points() {
    return population.points(population.groups(population.size()));
  }
}
