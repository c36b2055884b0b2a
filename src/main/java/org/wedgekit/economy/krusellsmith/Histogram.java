package org.wedgekit.economy.krusellsmith;

import java.util.Arrays;

/**
 * The mass of households at each node of wealth, by employment. A saving between two nodes is split
 * so as to keep its mean (Young 2010), and so a simulation has no sampling noise.
 */
final class Histogram {
  private final Calibration calibration;
  private final Households households;
  private final double[] wealth;
  private final double[][] mass;

  private Histogram(Calibration calibration, Households households, double[][] mass) {
    this.calibration = calibration;
    this.households = households;
    this.wealth = households.grid().wealth();
    this.mass = mass;
  }

  /** Bad times in which everyone has about the same wealth. */
  static Histogram equal(Calibration calibration, Households households, double capital) {
    double[] wealth = households.grid().wealth();
    double[][] mass = new double[2][wealth.length];
    int node = Math.abs(Arrays.binarySearch(wealth, capital) + 1);
    mass[0][node] = calibration.unemployment(0);
    mass[1][node] = 1 - calibration.unemployment(0);
    return new Histogram(calibration, households, mass);
  }

  Histogram copy() {
    return new Histogram(
        calibration, households, new double[][] {mass[0].clone(), mass[1].clone()});
  }

  /** The mass at the highest node, where saving is cut off. */
  double massAtTop() {
    return mass[0][wealth.length - 1] + mass[1][wealth.length - 1];
  }

  /** Moves through the quarters, which start in bad times, and ends in bad times again. */
  History run(int[] times) {
    int count = times.length;
    History history = new History(times, new double[count], new double[count], new double[count]);
    double[] saving = new double[wealth.length];
    double[][] moved = new double[2][wealth.length];
    double[][][] chance = new double[2][2][2];
    for (int k = 0; k < 8; k++) {
      chance[k / 4][k / 2 % 2][k % 2] = calibration.chanceOfUnemployment(k / 4, k / 2 % 2, k % 2);
    }
    for (int t = 0; t < count; t++) {
      double capital = 0;
      for (int i = 0; i < wealth.length; i++) {
        capital += (mass[0][i] + mass[1][i]) * wealth[i];
      }
      double grossReturn = calibration.grossReturn(times[t], capital);
      double mean = 0;
      double square = 0;
      for (int employed = 0; employed < 2; employed++) {
        double income = calibration.income(times[t], employed, capital);
        households.saving(times[t], employed, capital, saving);
        move(mass[employed], saving, moved[employed]);
        for (int i = 0; i < wealth.length; i++) {
          double consumption = grossReturn * wealth[i] + income - saving[i];
          mean += mass[employed][i] * consumption;
          square += mass[employed][i] * consumption * consumption;
        }
      }
      history.capital()[t] = capital;
      history.consumption()[t] = mean;
      history.variance()[t] = square / (mean * mean) - 1;
      double[] unemployed = chance[times[t]][t + 1 < count ? times[t + 1] : 0];
      for (int i = 0; i < wealth.length; i++) {
        mass[0][i] = unemployed[0] * moved[0][i] + unemployed[1] * moved[1][i];
        mass[1][i] = moved[0][i] + moved[1][i] - mass[0][i];
      }
    }
    return history;
  }

  /** Moves a mass to its saving, which is first brought within the grid in place. */
  private void move(double[] from, double[] saving, double[] to) {
    Arrays.fill(to, 0);
    int last = wealth.length - 1;
    int j = 0;
    for (int i = 0; i <= last; i++) {
      saving[i] = saving[i] < 0 ? 0 : saving[i] > wealth[last] ? wealth[last] : saving[i];
      // Masses this small would become subnormal numbers, on which arithmetic is slow.
      if (from[i] < 1e-100) {
        continue;
      }
      while (j + 1 < last && wealth[j + 1] < saving[i]) {
        j++;
      }
      double above = from[i] * (saving[i] - wealth[j]) / (wealth[j + 1] - wealth[j]);
      to[j] += from[i] - above;
      to[j + 1] += above;
    }
  }
}
