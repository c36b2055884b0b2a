package org.wedgekit.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.testing.InventedPanel;
import org.wedgekit.testing.Wedge;

/** Every released JSON key is still printed, with the same type. The cases say how to add one. */
class ReleasedJsonTest {
  private static final Path INPUTS = Recorded.FOLDER.resolve("inputs");
  private static final String QUICK = "cases.txt";
  private static final String LONG = "long-cases.txt";

  @TempDir static Path folder;
  private static HttpServer agency;

  /** A command line, with the pointers to the values that show its defaults. */
  private record Case(String name, int status, String line, List<String> defaults) {
    static Case of(String row) {
      String[] cells = row.split("\\s*\\|\\s*");
      List<String> notes = cells.length > 2 ? List.of(cells[2].split(" ")) : List.of();
      return new Case(
          cells[0],
          notes.contains("no-answer") ? 3 : 0,
          cells[1],
          notes.stream().filter(note -> note.startsWith("/")).toList());
    }
  }

  @BeforeAll
  static void prepare() throws IOException {
    InventedPanel.write(folder, 200, 4, 1);
    agency = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    agency.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, 0);
            Files.copy(INPUTS.resolve("fred.csv"), exchange.getResponseBody());
          }
        });
    agency.start();
  }

  @AfterAll
  static void stop() {
    agency.stop(0);
  }

  @TestFactory
  Stream<DynamicTest> quickCommandsKeepTheirKeys() throws IOException {
    return tests(QUICK);
  }

  @TestFactory
  @Tag("long")
  Stream<DynamicTest> slowCommandsKeepTheirKeys() throws IOException {
    return tests(LONG);
  }

  @Test
  void everyRecordedCommandWithJsonHasACaseAndEveryListItsCase() throws IOException {
    List<Case> all = Stream.concat(cases(QUICK).stream(), cases(LONG).stream()).toList();
    for (String entry : new Recorded("options").entries()) {
      if (entry.contains(" --json: ")) {
        String command = entry.substring("wedge ".length(), entry.indexOf("--json"));
        assertThat(all).as(command).anyMatch(one -> (one.line() + " ").startsWith(command));
      }
    }
    assertThat(Recorded.FOLDER.resolve("json").toFile().list())
        .isSubsetOf(all.stream().map(one -> one.name() + ".txt").toList());
  }

  private static List<Case> cases(String file) throws IOException {
    return Files.readAllLines(Recorded.FOLDER.resolve(file)).stream()
        .filter(row -> !row.isBlank() && !row.startsWith("#"))
        .map(Case::of)
        .toList();
  }

  private static Stream<DynamicTest> tests(String file) throws IOException {
    return cases(file).stream().map(one -> DynamicTest.dynamicTest(one.name(), () -> check(one)));
  }

  private static void check(Case one) throws IOException {
    List<String> words = new ArrayList<>();
    Arrays.stream(one.line().split(" +")).map(ReleasedJsonTest::expand).forEach(words::add);
    words.add("--json");
    Wedge run = Wedge.run(words.toArray());
    assertThat(run.status()).as("%s: %s", one.name(), run.err()).isEqualTo(one.status());
    // Some keys are paths.
    String text = run.out().replace(folder.toString().replace("\\", "\\\\"), "OUT");
    JsonNode document = new ObjectMapper().readTree(text.replace("OUT\\\\", "OUT/"));
    JsonShape shape = new JsonShape(document);
    Set<String> found = new TreeSet<>(shape.entries());
    for (String pointer : one.defaults()) {
      JsonNode value = document.requiredAt(pointer);
      found.add(pointer + " = " + (value.isArray() ? value.size() + " items" : value));
    }
    new Recorded("json/" + one.name())
        .assertKeptIn(
            found, entry -> entry.startsWith("$") ? shape.keeps(entry) : found.contains(entry));
  }

  private static String expand(String word) {
    return word.replace("IN/", INPUTS + File.separator)
        .replace("OUT/", folder + File.separator)
        .replace("AGENCY", "http://127.0.0.1:" + agency.getAddress().getPort());
  }
}
