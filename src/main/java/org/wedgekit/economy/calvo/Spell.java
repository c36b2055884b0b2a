package org.wedgekit.economy.calvo;

/**
 * The time spent at the zero lower bound, in quarters from the impulse. All three are 0 if it never
 * binds.
 *
 * @param entry when it first binds
 * @param exit when it last stops binding
 * @param length how long it binds in all
 */
public record Spell(double entry, double exit, double length) {
  /** The spell of a shadow rate that is linear between dates. */
  static Spell of(double[] years, double[] rate) {
    double entry = 0;
    double exit = 0;
    double length = 0;
    for (int k = 1; k < years.length; k++) {
      if (rate[k - 1] < 0 || rate[k] < 0) {
        double zero =
            years[k - 1] + (years[k] - years[k - 1]) * rate[k - 1] / (rate[k - 1] - rate[k]);
        double from = 4 * (rate[k - 1] < 0 ? years[k - 1] : zero);
        entry = length == 0 ? from : entry;
        exit = 4 * (rate[k] < 0 ? years[k] : zero);
        length += exit - from;
      }
    }
    return new Spell(entry, exit, length);
  }
}
