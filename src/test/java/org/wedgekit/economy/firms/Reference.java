package org.wedgekit.economy.firms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** The values of an independent solver, in {@code reference/firms.json}. */
final class Reference {
  static final JsonNode ALL = read();

  private Reference() {}

  private static JsonNode read() {
    try {
      return new ObjectMapper().readTree(Reference.class.getResource("/reference/firms.json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode of(String calibration) {
    return ALL.get(calibration.equals("us") ? "us2021" : "spain2024");
  }

  /** The largest relative error of a command's steady state. */
  static double steadyError(JsonNode expected, JsonNode found) {
    double worst = 0;
    for (Map.Entry<String, JsonNode> entry : expected.properties()) {
      double value = entry.getValue().asDouble();
      double gap = Math.abs(found.get(entry.getKey()).asDouble() - value);
      worst = Math.max(worst, value == 0 ? gap : gap / Math.abs(value));
    }
    return worst;
  }

  /** The largest error of any variable in a command's response, over that variable's peak. */
  static double responseError(JsonNode expected, JsonNode found) {
    double worst = 0;
    for (Map.Entry<String, JsonNode> path : expected.get("paths").properties()) {
      double peak = Math.max(1e-7, Math.abs(expected.get("peak").get(path.getKey()).asDouble()));
      for (int n = 0; n < path.getValue().size(); n++) {
        int quarter = (int) Math.round(4 * ALL.get("years").get(n).asDouble());
        double value = found.get("response").get(path.getKey()).get(quarter).asDouble();
        worst = Math.max(worst, Math.abs(value - path.getValue().get(n).asDouble()) / peak);
      }
    }
    return worst;
  }
}
