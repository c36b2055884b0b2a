package org.wedgekit.data;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * The series in some files.
 *
 * @param series in the order of the files; a name can come more than once
 * @param faults the names that cannot be used, which matter only to those who ask for them
 * @param notes what was left out in reading, for the user
 */
public record Dataset(List<Series> series, List<Fault> faults, List<String> notes) {
  private static final int NAMES_LISTED = 40;
  private static final double AGREEMENT = 1e-9;

  /**
   * Why a name gives no series.
   *
   * @param damaged whether it was evidently meant as a series, unlike a column of remarks
   */
  public record Fault(String name, InputException cause, boolean damaged) {
    /** Of a name that was not evidently meant as a series. */
    public Fault(String name, Location place, String message) {
      this(name, new InputException(place, message), false);
    }
  }

  public static Dataset of(List<Series> series) {
    return new Dataset(series, List.of(), List.of());
  }

  public Dataset withNotes(List<String> more) {
    return new Dataset(series, faults, Stream.concat(notes.stream(), more.stream()).toList());
  }

  /** Everything in several datasets. */
  public static Dataset union(List<Dataset> parts) {
    return new Dataset(
        parts.stream().flatMap(part -> part.series.stream()).toList(),
        parts.stream().flatMap(part -> part.faults.stream()).toList(),
        parts.stream().flatMap(part -> part.notes.stream()).toList());
  }

  /**
   * Every series, with those of one name and frequency joined.
   *
   * @throws InputException if any is damaged, or two versions of one disagree
   */
  public List<Series> all() {
    for (Fault fault : faults) {
      if (fault.damaged()) {
        throw fault.cause();
      }
    }
    return join(series);
  }

  /**
   * The series of a name, one for each frequency at which the files hold it. If no name matches
   * exactly, one in a table may differ in case, accents and punctuation, or end in a bracket.
   *
   * @param user the place that asks for the series
   * @throws InputException if there is none, or it cannot be used
   */
  public List<Series> find(String name, Location user) {
    String actual = resolve(name, user);
    List<Series> found = series.stream().filter(s -> s.name().equals(actual)).toList();
    for (Fault fault : faults) {
      if (fault.name().equals(actual) && (fault.damaged() || found.isEmpty())) {
        throw fault.cause();
      }
    }
    return join(found);
  }

  private String resolve(String name, Location user) {
    Set<String> names = new LinkedHashSet<>();
    series.forEach(s -> names.add(s.name()));
    faults.forEach(fault -> names.add(fault.name()));
    if (names.contains(name)) {
      return name;
    }
    Set<String> alike = new LinkedHashSet<>(names);
    String wanted = Labels.fold(name);
    alike.removeIf(
        other -> !Labels.fold(other).equals(wanted) && !withoutUnit(other).equals(wanted));
    // In MATLAB, y and Y are different variables: often a series and its logarithm.
    series.stream()
        .filter(s -> s.file().matches("(?i).*\\.m(at)?"))
        .forEach(s -> alike.remove(s.name()));
    if (alike.size() == 1) {
      return alike.iterator().next();
    }
    Set<String> listed = alike.isEmpty() ? names : alike;
    String files = series.stream().map(Series::file).distinct().collect(Collectors.joining(", "));
    String choices = listed.stream().limit(NAMES_LISTED).collect(Collectors.joining(", "));
    String more = listed.size() > NAMES_LISTED ? ", ... ('wedge data show FILE' lists all)" : "";
    String message = "the data hold no series '%s'. Choose from those in %s: %s%s.";
    throw new InputException(user, message.formatted(name, files, choices, more));
  }

  private static String withoutUnit(String name) {
    int bracket = Math.max(name.lastIndexOf('('), name.lastIndexOf('['));
    return bracket > 0 ? Labels.fold(name.substring(0, bracket)) : "";
  }

  private static List<Series> join(List<Series> versions) {
    Map<List<Object>, Series> joined = new LinkedHashMap<>();
    versions.forEach(s -> joined.merge(List.of(s.name(), s.frequency()), s, Dataset::join));
    return List.copyOf(joined.values());
  }

  private static Series join(Series one, Series other) {
    int first = Math.min(one.start().index(), other.start().index());
    double[] values = new double[Math.max(one.end().index(), other.end().index()) - first + 1];
    int[] lines = new int[values.length];
    Period start = new Period(one.frequency(), first);
    for (int t = 0; t < values.length; t++) {
      double a = one.at(first + t);
      double b = other.at(first + t);
      if (Math.abs(a - b) > AGREEMENT * Math.abs(a)) {
        throw new InputException(
            other.location(first + t),
            "'%s' is %s in %s, but another series of that name is %s (%s). Rename or remove one."
                .formatted(one.name(), b, start.plus(t), a, one.location(first + t)));
      }
      values[t] = Double.isNaN(a) ? b : a;
      lines[t] = Double.isNaN(a) ? 0 : one.location(first + t).line();
    }
    return new Series(one.name(), start, values, one.file(), lines);
  }
}
