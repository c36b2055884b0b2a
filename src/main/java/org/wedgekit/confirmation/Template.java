package org.wedgekit.confirmation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The model files among this package's resources, which have slots written {{name}}. */
public final class Template {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Template() {}

  /** The file {@code name.template}, with a value in each slot. */
  public static String fill(String name, Map<String, ?> values) {
    try (InputStream in = Template.class.getResourceAsStream(name + ".template")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      return SLOT.matcher(text)
          .replaceAll(
              slot -> Objects.requireNonNull(values.get(slot.group(1)), slot.group()).toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A line {@code name = value;} for each parameter. */
  public static String assignments(Map<String, Double> values) {
    return values.entrySet().stream()
        .map(one -> one.getKey() + " = " + one.getValue() + ";")
        .collect(Collectors.joining("\n"));
  }
}
