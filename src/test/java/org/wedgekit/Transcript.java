package org.wedgekit;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * A command in the manual, and the lines that it is said to print, in order but not all of them. A
 * line that ends in three dots gives only the start of the printed one.
 */
record Transcript(List<String> arguments, List<String> lines) {
  private static final String DECIMAL = "-?\\d+\\.\\d+";

  /** The manual prints four decimals, of which the last may differ by one. */
  private static final double LAST_DIGIT = 1.5e-4;

  /** Another processor may give other draws, and so another Monte Carlo error. */
  private static final double DRAWS_ABSOLUTE = 0.005;

  private static final double DRAWS_RELATIVE = 0.02;

  /** Reads text in which each command follows a prompt. */
  static List<Transcript> of(String console) {
    return Arrays.stream(console.split("(?m)^\\$ wedge "))
        .skip(1)
        .map(step -> step.lines().toList())
        .map(step -> new Transcript(words(step.get(0)), step.subList(1, step.size())))
        .toList();
  }

  boolean fails() {
    return lines.stream().anyMatch(line -> line.startsWith("error:"));
  }

  /** The first of the lines that was not printed in its turn. */
  Optional<String> missingFrom(String printed, boolean fromDraws) {
    Iterator<String> rest = printed.lines().iterator();
    for (String line : lines) {
      boolean found = false;
      while (!found && rest.hasNext()) {
        found = agree(words(line), words(rest.next()), fromDraws);
      }
      if (!found) {
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }

  private static boolean agree(List<String> said, List<String> printed, boolean fromDraws) {
    for (int i = 0; i < said.size(); i++) {
      if (said.get(i).equals("...")) {
        return true;
      }
      if (i == printed.size() || !agree(said.get(i), printed.get(i), fromDraws)) {
        return false;
      }
    }
    return said.size() == printed.size();
  }

  private static boolean agree(String said, String printed, boolean fromDraws) {
    if (!said.matches(DECIMAL) || !printed.matches(DECIMAL)) {
      return said.equals(printed);
    }
    double value = Double.parseDouble(said);
    double allowed = fromDraws ? DRAWS_ABSOLUTE + DRAWS_RELATIVE * Math.abs(value) : LAST_DIGIT;
    return Math.abs(Double.parseDouble(printed) - value) <= allowed;
  }

  private static List<String> words(String line) {
    return List.of(line.strip().split(" +"));
  }
}
