package org.wedgekit.error;

import java.util.Collection;
import java.util.List;

/** Looks up the names that users type, and lists the valid ones when that fails. */
public final class Names {
  private static final int MOST_LISTED = 20;

  private Names() {}

  /** The names with commas, cut short if they are many. */
  public static String some(List<String> names) {
    int shown = Math.min(names.size(), MOST_LISTED);
    return String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }

  /**
   * The position of a name.
   *
   * @param kind what the name stands for, such as "shock"
   * @throws InputException listing the valid names, if it is not among them
   */
  public static int indexOf(String kind, String name, List<String> valid) {
    int index = valid.indexOf(name);
    if (index < 0) {
      throw new InputException(unknown(kind, name, valid));
    }
    return index;
  }

  /** The message for a name that is not among the valid ones. */
  public static String unknown(String kind, String name, Collection<String> valid) {
    String choices =
        valid.isEmpty() ? "There are none." : "Choose from: " + String.join(", ", valid) + ".";
    return "unknown " + kind + " '" + name + "'. " + choices;
  }
}
