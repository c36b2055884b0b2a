package org.wedgekit.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The range of an axis and its labelled ticks, which the HTML and SVG forms of a chart share. */
record Axis(double min, double max, List<Tick> ticks) {
  /** A labelled position. */
  record Tick(double at, String label) {}

  private static final int VERTICAL_STEPS = 5;
  private static final double SLACK = 1e-6;
  private static final Pattern STARTS_YEAR = Pattern.compile("(\\d{4})(Q1|M01|H1|S1)?");

  /** From the round number below the finite values to the one above. */
  static Axis around(DoubleStream values) {
    double[] range = range(values);
    BigDecimal step = step(range[1] - range[0], VERTICAL_STEPS);
    double size = step.doubleValue();
    double min =
        step.multiply(BigDecimal.valueOf(Math.floor(range[0] / size + SLACK))).doubleValue();
    double max =
        step.multiply(BigDecimal.valueOf(Math.ceil(range[1] / size - SLACK))).doubleValue();
    return new Axis(min, max, ticks(min, max, step));
  }

  /** Exactly the range of the values, with round ticks inside it. */
  static Axis within(DoubleStream values, int mostTicks) {
    double[] range = range(values);
    BigDecimal step = step(range[1] - range[0], mostTicks);
    return new Axis(range[0], range[1], ticks(range[0], range[1], step));
  }

  /** One slot for each label. Periods are ticked at round years; few categories all are. */
  static Axis labelled(List<String> labels, int mostTicks) {
    List<Tick> all = new ArrayList<>();
    List<Tick> years = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      all.add(new Tick(i, labels.get(i)));
      Matcher year = STARTS_YEAR.matcher(labels.get(i));
      if (year.matches()) {
        years.add(new Tick(i, year.group(1)));
      }
    }
    List<Tick> ticks = all;
    if (years.size() >= 3) {
      int every = Math.max(1, step(years.size(), mostTicks).intValue());
      ticks = years.stream().filter(t -> Integer.parseInt(t.label()) % every == 0).toList();
    } else if (labels.stream().allMatch(label -> label.matches("[-+]?\\d.*"))) {
      int every = Math.max(1, step(labels.size(), mostTicks).intValue());
      ticks = all.stream().filter(tick -> (int) tick.at() % every == 0).toList();
    }
    return new Axis(-0.5, labels.size() - 0.5, ticks);
  }

  /** Where a value lies, from 0 at the start to 1 at the end. */
  double fraction(double value) {
    return (value - min) / (max - min);
  }

  private static double[] range(DoubleStream values) {
    DoubleSummaryStatistics seen = values.filter(Double::isFinite).summaryStatistics();
    double size = Math.max(Math.abs(seen.getMin()), Math.abs(seen.getMax()));
    if (seen.getCount() == 0 || size < 1e-200) {
      return new double[] {-1, 1};
    }
    double margin = seen.getMax() - seen.getMin() > 1e-9 * size ? 0 : size / 10;
    return new double[] {seen.getMin() - margin, seen.getMax() + margin};
  }

  /** The least of 1, 2 or 5 times a power of ten that spans a width in so many steps. */
  private static BigDecimal step(double width, int steps) {
    int exponent = (int) Math.floor(Math.log10(width / steps));
    double digit = width / steps / Math.pow(10, exponent) - SLACK;
    int round = digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10;
    return BigDecimal.valueOf(round).scaleByPowerOfTen(exponent);
  }

  private static List<Tick> ticks(double min, double max, BigDecimal step) {
    double size = step.doubleValue();
    boolean plain = Math.max(-min, max) >= 1e-4 && Math.max(-min, max) < 1e7;
    List<Tick> ticks = new ArrayList<>();
    for (long k = (long) Math.ceil(min / size - SLACK); k <= max / size + SLACK; k++) {
      BigDecimal at = step.multiply(BigDecimal.valueOf(k)).stripTrailingZeros();
      int exponent = at.precision() - at.scale() - 1;
      String label =
          plain || k == 0
              ? at.toPlainString()
              : at.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
      ticks.add(new Tick(at.doubleValue(), label));
    }
    return ticks;
  }
}
