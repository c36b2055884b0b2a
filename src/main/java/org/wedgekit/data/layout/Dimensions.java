package org.wedgekit.data.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts records into series by their labels, such as a country and an indicator. */
final class Dimensions {

  /** A column of labels, one for each record. */
  record Dimension(String title, List<String> labels) {
    Dimension at(List<Integer> records) {
      return new Dimension(title, records.stream().map(labels::get).toList());
    }

    long levels() {
      return labels.stream().distinct().count();
    }
  }

  private Dimensions() {}

  /**
   * The fewest dimensions that tell the series apart, in their order. Of two that say the same, one
   * headed like a name is kept, or else the earlier.
   */
  static List<Dimension> telling(List<Dimension> all) {
    List<Dimension> used =
        all.stream()
            .filter(d -> Heading.of(d.title()) != Heading.REMARK)
            .filter(d -> d.labels().stream().anyMatch(l -> !l.isEmpty()))
            .toList();
    List<Dimension> preferred =
        used.stream()
            .sorted(Comparator.comparing(d -> Heading.of(d.title()) != Heading.NAME))
            .toList();
    List<Dimension> kept = new ArrayList<>(used.stream().filter(d -> d.levels() > 1).toList());
    if (kept.isEmpty()) {
      return preferred.stream().limit(1).toList();
    }
    // One record of each series is enough to see which dimensions are redundant.
    List<Integer> firsts =
        kept.size() == 1 ? List.of() : split(kept).stream().map(members -> members.get(0)).toList();
    for (int i = preferred.size() - 1; i >= 0 && kept.size() > 1; i--) {
      List<Dimension> fewer = new ArrayList<>(kept);
      if (fewer.remove(preferred.get(i))
          && split(fewer.stream().map(d -> d.at(firsts)).toList()).size() == firsts.size()) {
        kept = fewer;
      }
    }
    return kept;
  }

  /** The positions of each series' records, under its labels joined by points. */
  static Map<String, List<Integer>> group(List<Dimension> dimensions, int records) {
    if (dimensions.isEmpty()) {
      return Map.of("", IntStream.range(0, records).boxed().toList());
    }
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (List<Integer> members : split(dimensions)) {
      String name =
          dimensions.stream()
              .map(d -> d.labels().get(members.get(0)))
              .filter(label -> !label.isEmpty())
              .collect(Collectors.joining("."));
      groups.computeIfAbsent(Header.name(name), n -> new ArrayList<>()).addAll(members);
    }
    return groups;
  }

  private static List<List<Integer>> split(List<Dimension> dimensions) {
    Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
    for (int record : IntStream.range(0, dimensions.get(0).labels().size()).toArray()) {
      List<String> key = dimensions.stream().map(each -> each.labels().get(record)).toList();
      groups.computeIfAbsent(key, labels -> new ArrayList<>()).add(record);
    }
    return List.copyOf(groups.values());
  }
}
