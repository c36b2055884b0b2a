package org.wedgekit.data.layout;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;

/**
 * Infers a frequency from the gaps between dates: the first of each January stands for its year.
 */
final class Spacing {
  /** Dates closer than this are not monthly, even if they fall in different months. */
  private static final int SHORTEST_MONTH_GAP = 20;

  /** Fewer labelled months or quarters than this are taken at their word. */
  private static final int LABELS_NEEDED = 3;

  private Spacing() {}

  /** What each of these periods stands for. Those of each spelling are judged apart. */
  static UnaryOperator<Period> of(Collection<Period> periods) {
    Map<Frequency, Frequency> meant = new EnumMap<>(Frequency.class);
    periods.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Period::index))
        .collect(Collectors.groupingBy(Period::frequency))
        .forEach((written, sorted) -> meant.put(written, meant(written, sorted)));
    return period -> period.start(meant.getOrDefault(period.frequency(), period.frequency()));
  }

  private static Frequency meant(Frequency written, List<Period> sorted) {
    if (written.dividesYear()) {
      return sorted.size() < LABELS_NEEDED ? written : byMonths(sorted);
    }
    if (sorted.size() == 1) {
      Period day = sorted.get(0);
      return Stream.of(Frequency.ANNUAL, Frequency.QUARTERLY, Frequency.MONTHLY)
          .filter(f -> !day.plus(-1).start(f).equals(day.plus(1).start(f)))
          .findFirst()
          .orElse(Frequency.DAILY);
    }
    int[] gaps = gaps(sorted);
    int[] monthGaps = gaps(sorted.stream().map(day -> day.start(Frequency.MONTHLY)).toList());
    if (Arrays.stream(gaps).allMatch(gap -> gap >= SHORTEST_MONTH_GAP)
        && Arrays.stream(monthGaps).allMatch(gap -> gap > 0)) {
      return byMonths(sorted);
    }
    return Arrays.stream(gaps).allMatch(gap -> gap % 7 == 0) ? Frequency.WEEKLY : Frequency.DAILY;
  }

  private static Frequency byMonths(List<Period> sorted) {
    int[] gaps = gaps(sorted.stream().map(period -> period.start(Frequency.MONTHLY)).toList());
    Frequency written = sorted.get(0).frequency();
    for (Frequency frequency :
        List.of(Frequency.ANNUAL, Frequency.SEMIANNUAL, Frequency.QUARTERLY)) {
      boolean fits = Arrays.stream(gaps).allMatch(gap -> gap % (12 / frequency.perYear()) == 0);
      if (fits && !(frequency == Frequency.SEMIANNUAL && written == Frequency.QUARTERLY)) {
        return frequency;
      }
    }
    return Frequency.MONTHLY;
  }

  private static int[] gaps(List<Period> sorted) {
    return IntStream.range(1, sorted.size())
        .map(i -> sorted.get(i).index() - sorted.get(i - 1).index())
        .toArray();
  }
}
