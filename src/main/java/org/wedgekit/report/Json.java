package org.wedgekit.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object, whose keys keep their order. Its values are maps, lists, arrays, optionals,
 * strings, numbers and booleans.
 */
public final class Json extends LinkedHashMap<String, Object> {
  private static final long serialVersionUID = 1;

  public static Json of(String key, Object value) {
    return new Json().and(key, value);
  }

  /** Adds an entry to this object. */
  public Json and(String key, Object value) {
    put(key, value);
    return this;
  }

  /** Adds all the entries of another. */
  public Json and(Map<String, ?> entries) {
    putAll(entries);
    return this;
  }

  /** Adds an entry only if there is a value, where {@link #and} would write null. */
  public Json andIfPresent(String key, Optional<?> value) {
    value.ifPresent(present -> put(key, present));
    return this;
  }

  /** An ordered, changeable map of some names, each with its value. */
  public static <T> Map<String, T> each(Collection<String> names, Function<String, T> value) {
    Map<String, T> map = new LinkedHashMap<>();
    names.forEach(name -> map.put(name, value.apply(name)));
    return map;
  }

  /** A function of each value of a map, in the same order. */
  public static <V, T> Map<String, T> each(Map<String, V> values, Function<V, T> function) {
    return each(values.keySet(), name -> function.apply(values.get(name)));
  }

  /** Numbers under their names, which are in the same order. */
  public static Map<String, Double> named(List<String> names, double[] values) {
    Map<String, Double> map = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      map.put(names.get(i), values[i]);
    }
    return map;
  }

  /** The document. An empty optional and a number that is not finite become null. */
  public static String write(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out =
        JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build()
            .createGenerator(text)) {
      write(out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      out.writeNull();
    } else if (value instanceof Optional<?> optional) {
      write(out, optional.orElse(null));
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(String.valueOf(entry.getKey()));
        write(out, entry.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      write(out, items.toArray());
    } else if (value instanceof double[] numbers
        && Arrays.stream(numbers).allMatch(Double::isFinite)) {
      out.writeArray(numbers, 0, numbers.length);
    } else if (value.getClass().isArray()) {
      out.writeStartArray();
      for (int i = 0; i < Array.getLength(value); i++) {
        write(out, Array.get(value, i));
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }
}
