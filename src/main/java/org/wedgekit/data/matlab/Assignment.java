package org.wedgekit.data.matlab;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A statement cut at its equals sign.
 *
 * @param left a variable with any subscripts, or a list of variables in square brackets
 */
record Assignment(String left, String right) {
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*+(\\.[A-Za-z]\\w*+)?");

  /** The statement as an assignment, if it has an equals sign outside brackets. */
  static Optional<Assignment> of(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth == 0
          && c == '='
          && i > 0
          && "<>~!=".indexOf(text.charAt(i - 1)) < 0
          && !text.startsWith("==", i)) {
        return Optional.of(
            new Assignment(text.substring(0, i).strip(), text.substring(i + 1).strip()));
      }
    }
    return Optional.empty();
  }

  /** The names in some text. */
  static List<String> names(String text) {
    return NAME.matcher(text).results().map(match -> match.group()).toList();
  }

  boolean hasSeveralTargets() {
    return left.startsWith("[");
  }

  /** The variables that are assigned. */
  List<String> targets() {
    return hasSeveralTargets() ? names(left) : names(left).stream().limit(1).toList();
  }

  /** What follows the variable on the left. */
  String subscripts() {
    return hasSeveralTargets() ? "" : NAME.matcher(left).replaceFirst("").strip();
  }
}
