package org.wedgekit.modfile.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wedgekit.error.Location;

/** Lines of text, each of which knows the file and line that it came from. */
public final class Text {
  private final StringBuilder characters = new StringBuilder();
  private final List<Location> origins = new ArrayList<>();
  private int[] starts = new int[16];

  /** A file as it stands, with no macro expansion. */
  public static Text of(String file, String content) {
    Text text = new Text();
    content.lines().forEach(line -> text.add(line, new Location(file, text.origins.size() + 1)));
    return text;
  }

  public void add(String line, Location origin) {
    Limit.EXPANDED_CHARACTERS.check((double) characters.length() + line.length(), origin);
    Limit.EXPANDED_LINES.check(origins.size() + 1, origin);
    if (origins.size() == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[origins.size()] = characters.length();
    origins.add(origin);
    characters.append(line).append('\n');
  }

  /** A cursor at the start; {@code file} names the place of a fault in an empty text. */
  public Cursor cursor(String file) {
    return new Cursor(
        characters.toString(),
        position -> {
          int found = Arrays.binarySearch(starts, 0, origins.size(), position);
          return origins.isEmpty()
              ? new Location(file, 0)
              : origins.get(found >= 0 ? found : -found - 2);
        });
  }
}
