package org.wedgekit.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The paths in a JSON document, with their types. An array's items share the path {@code []}, and
 * keys that are dates the path {@code <period>}.
 */
final class JsonShape {
  private static final String NULL = "null";

  private final Map<String, Set<String>> types = new TreeMap<>();

  JsonShape(JsonNode document) {
    add("$", document);
  }

  /** Lines such as {@code $.irf.e.y[]: number}. A null counts only where there is nothing else. */
  Set<String> entries() {
    Set<String> entries = new TreeSet<>();
    types.forEach(
        (path, seen) ->
            entries.add(path + ": " + (seen.isEmpty() ? NULL : String.join(" or ", seen))));
    return entries;
  }

  /** A recorded null stands for a missing value, so it promises only the key. */
  boolean keeps(String entry) {
    int colon = entry.lastIndexOf(": ");
    String path = entry.substring(0, colon);
    Set<String> seen = types.get(path);
    if (seen == null && path.matches(".*\\.(warnings|problems)\\[]")) {
      // Whether these lists have items depends on the draws.
      return true;
    }
    String type = entry.substring(colon + 2);
    return seen != null && (type.equals(NULL) || type.equals(String.join(" or ", seen)));
  }

  private void add(String path, JsonNode node) {
    Set<String> seen = types.computeIfAbsent(path, key -> new TreeSet<>());
    if (node.isIntegralNumber()) {
      seen.add("integer");
    } else if (!node.isNull()) {
      seen.add(node.getNodeType().name().toLowerCase(Locale.ROOT));
    }
    if (node.isArray()) {
      node.forEach(item -> add(path + "[]", item));
    }
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      String key = field.getKey().replaceFirst("^\\d{4}([QM]\\d+)?$", "<period>");
      add(path + "." + key, field.getValue());
    }
  }
}
