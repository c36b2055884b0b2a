package org.wedgekit.modfile.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.source.Cursor;

/** A name in which {@code *} stands for any run of characters, as in {@code Bcon_*}. */
public record NamePattern(String text) {
  public static NamePattern read(Cursor cursor) {
    if (cursor.peek() != '*' && cursor.peekName().isEmpty()) {
      throw cursor.expected("a name");
    }
    return new NamePattern(cursor.rawWhile(c -> c == '*' || Cursor.continuesName((char) c)));
  }

  public boolean isWild() {
    return text.contains("*");
  }

  public boolean matches(String name) {
    if (!isWild()) {
      return text.equals(name);
    }
    String[] parts = text.split("\\*", -1);
    int at = name.startsWith(parts[0]) ? parts[0].length() : -1;
    for (int i = 1; i < parts.length - 1 && at >= 0; i++) {
      int found = name.indexOf(parts[i], at);
      at = found < 0 ? -1 : found + parts[i].length();
    }
    String last = parts[parts.length - 1];
    return at >= 0 && name.endsWith(last) && name.length() - last.length() >= at;
  }

  /**
   * The names that match, in their own order.
   *
   * @param kind what the names stand for, for the message when none matches
   */
  public List<String> select(Collection<String> names, String kind, Location at) {
    List<String> found = names.stream().filter(this::matches).toList();
    if (found.isEmpty()) {
      throw new InputException(at, "no " + kind + " is named '" + text + "'." + hint(text, names));
    }
    return found;
  }

  /** A sentence that suggests the name which a mistyped one was meant to be, or nothing. */
  public static String hint(String typed, Collection<String> names) {
    return names.stream()
        .filter(name -> name.equalsIgnoreCase(typed) || differByOne(name, typed))
        .min(Comparator.comparing(name -> !name.equalsIgnoreCase(typed)))
        .map(name -> " Did you mean '" + name + "'?")
        .orElse("");
  }

  private static boolean differByOne(String first, String second) {
    int shorter = Math.min(first.length(), second.length());
    int head = 0;
    while (head < shorter && first.charAt(head) == second.charAt(head)) {
      head++;
    }
    int same = Math.max(first.length(), second.length()) - head - 1;
    return shorter > 2
        && same >= 0
        && head + same <= shorter
        && first.regionMatches(first.length() - same, second, second.length() - same, same);
  }
}
