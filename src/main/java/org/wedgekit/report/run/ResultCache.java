package org.wedgekit.report.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.wedgekit.analysis.confidence.ConfidenceSets;
import org.wedgekit.analysis.inference.SeriesValue;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.estimation.Run;
import org.wedgekit.report.Json;

/**
 * Results that take long, kept in a run's folder so that its report can show them. One that belongs
 * to other draws counts as absent. So does one that cannot be read, with a warning.
 */
public record ResultCache(Run run) {
  private static final String SETS = "confidence.json";
  private static final String NAMED_SETS = "confidence-named.json";
  private static final String SERIES = "identification.json";
  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** Keeps the sets of all parameters, or those of named quantities, in place of the last such. */
  public void keep(ConfidenceSets sets, boolean named) {
    write(named ? NAMED_SETS : SETS, sets);
  }

  public void keep(SeriesValue value) {
    write(SERIES, value);
  }

  Optional<ConfidenceSets> sets(boolean named, Consumer<String> warn) {
    return read(named ? NAMED_SETS : SETS, ConfidenceSets.class, warn);
  }

  Optional<SeriesValue> seriesValue(Consumer<String> warn) {
    return read(SERIES, SeriesValue.class, warn);
  }

  private String fingerprint() {
    int draws = Arrays.deepHashCode(run.draws().points(100).toArray());
    return run.allDraws().length() + ":" + Arrays.hashCode(run.mode().point()) + ":" + draws;
  }

  private void write(String name, Object result) {
    Path file = run.folder().resolve(name);
    try {
      MAPPER.writeValue(file.toFile(), Json.of("draws", fingerprint()).and("result", result));
    } catch (IOException e) {
      throw new InputException(
          new Location(file.toString(), 0), "cannot be written (" + e.getMessage() + ").", e);
    }
  }

  private <T> Optional<T> read(String name, Class<T> type, Consumer<String> warn) {
    Path file = run.folder().resolve(name);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      JsonNode kept = MAPPER.readTree(file.toFile());
      return kept.path("draws").asText().equals(fingerprint())
          ? Optional.ofNullable(MAPPER.treeToValue(kept.get("result"), type))
          : Optional.empty();
    } catch (IOException e) {
      warn.accept(
          file
              + " cannot be read, so the report leaves it out. To renew it, run: wedge "
              + (name.equals(SERIES) ? "identify" : "confidence")
              + " RUN");
      return Optional.empty();
    }
  }
}
