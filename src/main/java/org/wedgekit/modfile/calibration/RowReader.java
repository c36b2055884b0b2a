package org.wedgekit.modfile.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.structure.Declarations;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.NamePattern;

/** One row of an {@code estimated_params} block or its kin: what it names, and its fields. */
final class RowReader {
  private final Location location;
  private final List<Quantity> targets = new ArrayList<>();
  private final List<Optional<Value>> before = new ArrayList<>();
  private final List<Optional<Value>> after = new ArrayList<>();
  private String shape = "";
  private boolean isPattern;

  /** Reads the row, with its semicolon. */
  RowReader(Cursor cursor, Calibration calibration, List<String> observed) {
    location = cursor.location();
    readTargets(cursor, calibration.names(), observed);
    while (cursor.accept(",")) {
      String word = cursor.peekName().toLowerCase(Locale.ROOT);
      if (shape.isEmpty()
          && word.endsWith("_pdf")
          && !calibration.names().contains(cursor.peekName())) {
        cursor.name();
        shape = word;
      } else {
        boolean empty = cursor.at(",") || cursor.at(";") || cursor.acceptWord("nan");
        (shape.isEmpty() ? before : after)
            .add(empty ? Optional.empty() : Optional.of(ValueScope.read(cursor, calibration)));
      }
    }
    cursor.expect(";");
  }

  private void readTargets(Cursor cursor, Declarations names, List<String> observed) {
    if (cursor.acceptWord("corr")) {
      String first = cursor.name();
      cursor.expect(",");
      targets.add(new Quantity(Quantity.Kind.CORR, first, cursor.name()));
      return;
    }
    boolean deviation = cursor.acceptWord("stderr");
    NamePattern pattern = NamePattern.read(cursor);
    isPattern = pattern.isWild();
    List<String> matched = List.of(pattern.text());
    if (isPattern && deviation) {
      List<String> candidates = new ArrayList<>(names.all(Kind.SHOCK));
      candidates.addAll(observed);
      matched = pattern.select(candidates, "shock or observable", location);
    } else if (isPattern) {
      matched = pattern.select(names.all(Kind.PARAMETER), "parameter", location);
    } else if (!deviation && !pattern.text().equalsIgnoreCase("dsge_prior_weight")) {
      names.require(pattern.text(), Kind.PARAMETER, location);
    }
    matched.forEach(
        name -> targets.add(deviation ? Quantity.stderr(name) : Quantity.parameter(name)));
  }

  Location location() {
    return location;
  }

  List<Quantity> targets() {
    return targets;
  }

  boolean isPattern() {
    return isPattern;
  }

  /** The row as {@code estimated_params} means it. */
  EstimatedRows.Row row(Quantity target) {
    if (before.size() == 2
        || before.size() > 3
        || after.size() > 5
        || (!shape.isEmpty() && after.size() < 2)) {
      throw new InputException(
          location,
          "this row has the wrong fields. Write: name [, initial [, lower, upper]] [, shape, mean,"
              + " standard deviation [, p3 [, p4]]];");
    }
    return new EstimatedRows.Row(
        target, padded(before, 3), shape, padded(after, 4), isPattern, location);
  }

  private static List<Optional<Value>> padded(List<Optional<Value>> fields, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> i < fields.size() ? fields.get(i) : Optional.<Value>empty())
        .toList();
  }

  /** The fields of a row that takes only so many numbers. */
  List<Optional<Value>> numbers(int count, String block) {
    if (before.size() != count || !shape.isEmpty()) {
      throw new InputException(
          location, "a row of " + block + " has a name and " + count + " number(s).");
    }
    return before;
  }
}
