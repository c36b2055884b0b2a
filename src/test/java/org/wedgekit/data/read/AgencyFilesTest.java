package org.wedgekit.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wedgekit.testing.Outside;
import org.wedgekit.testing.Wedge;

/** Every value of real downloads, against a separate reading that knows each file's layout. */
class AgencyFilesTest {
  private final Map<String, Map<String, Double>> expected = new HashMap<>();

  @Test
  void ecbPortal() throws IOException {
    List<List<String>> rows = rows("ecb_portal_household_loans.csv", ",");
    for (List<String> row : rows.subList(1, rows.size())) {
      IntStream.range(2, row.size())
          .forEach(c -> expect(rows.get(0).get(c), row.get(1), row.get(c)));
    }
    check("ecb_portal_household_loans.csv");
  }

  @Test
  void eurostatBulk() throws IOException {
    List<List<String>> rows = rows("eurostat_bulk_gdp_per_head.tsv", "\t");
    for (List<String> row : rows.subList(1, rows.size())) {
      IntStream.range(1, row.size())
          .forEach(
              c ->
                  expect(
                      row.get(0),
                      rows.get(0).get(c).strip(),
                      row.get(c).replaceAll("[^\\d.]", "")));
    }
    check("eurostat_bulk_gdp_per_head.tsv");
  }

  @Test
  void sdmxVersionOne() throws IOException {
    String file = "eurostat_sdmx_csv1_ilc_lvho02.csv";
    rows(file, ",").stream()
        .skip(1)
        .forEach(row -> expect(String.join(".", row.subList(2, 8)), row.get(8), row.get(9)));
    check(file);
  }

  @Test
  void sdmxVersionTwo() throws IOException {
    String file = "eurostat_sdmx_csv2_namq_10_gdp_d1.csv";
    rows(file, ",").stream()
        .skip(1)
        .forEach(row -> expect("Q.CP_MEUR.SCA.D1.ES", row.get(13).replace("-", ""), row.get(15)));
    check(file);
  }

  @Test
  void fred() throws IOException {
    rows("fred_TCU.csv", ",").stream()
        .skip(1)
        .forEach(row -> expect("TCU", row.get(0).substring(0, 7).replace('-', 'M'), row.get(1)));
    check("fred_TCU.csv");
  }

  @Test
  void ine() throws IOException {
    String file = "ine_25174_tab_latin1.csv";
    rows(file, "\t").stream()
        .skip(1)
        .forEach(row -> expect(row.get(0), row.get(3), row.get(4).replace(',', '.')));
    check(file);
  }

  private static List<List<String>> rows(String file, String separator) throws IOException {
    return Files.readAllLines(Outside.shared("data/layouts/" + file), StandardCharsets.ISO_8859_1)
        .stream()
        .filter(line -> !line.isBlank())
        .map(
            line ->
                Arrays.stream(line.split(separator + "(?=[^\"]*+(?:\"[^\"]*+\"[^\"]*+)*+$)", -1))
                    .map(cell -> cell.replace("\"", ""))
                    .toList())
        .toList();
  }

  private void expect(String name, String period, String value) {
    if (!value.isEmpty()) {
      expected.computeIfAbsent(name, n -> new HashMap<>()).put(period, Double.valueOf(value));
    }
  }

  private void check(String file) {
    Map<String, Map<String, Double>> read = new HashMap<>();
    for (Map.Entry<String, JsonNode> series :
        Wedge.json("data", "show", Outside.shared("data/layouts/" + file))
            .get("series")
            .properties()) {
      series
          .getValue()
          .properties()
          .forEach(
              value ->
                  read.computeIfAbsent(series.getKey(), n -> new HashMap<>())
                      .put(value.getKey(), value.getValue().asDouble()));
    }
    assertThat(read).isNotEmpty().isEqualTo(expected);
  }
}
