package org.wedgekit.data.fetch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wedgekit.data.fetch.StandIn.reply;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.Series;
import org.wedgekit.data.TextFile;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.testing.Wedge;

class FetchTest {
  private static final String EUROSTAT =
      "DATAFLOW,LAST UPDATE,freq,answer,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n"
          + "ESTAT:X(1.0),01/12/23 23:00:00,A,A,ES,2000,1.5,\nESTAT:X(1.0),01/12/23 23:00:00,A,A,ES,2001,2,p\n";
  private static final String SECOND_ANSWER = "ESTAT:X(1.0),01/12/23 23:00:00,A,B,ES,2001,5,\n";
  private static final String FRED = "DATE,G\n2000-01-01,7\n2000-04-01,.\n2000-07-01,9\n";

  @TempDir Path folder;
  private StandIn server;

  @BeforeEach
  void start() throws IOException {
    server = new StandIn();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void eachAgencysSeriesArriveWithARecord() throws IOException {
    server.on("/eurostat", reply(200, EUROSTAT + SECOND_ANSWER));
    server.on(
        "/ecb",
        reply(
            200, "KEY,FREQ,TIME_PERIOD,OBS_VALUE,TITLE\nFM.M.U2,M,1999-01,3.14,\"Eonia, mean\"\n"));
    server.on("/fred", reply(200, FRED));
    Wedge run =
        server.fetch(
            list("a,eurostat,x/A.A+B.ES\nb,ECB,FM.M.U2\nc,fred,G\nd,manual,,Ask the bank."), out());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("Bring by hand: d. Ask the bank.");
    assertThat(server.requests())
        .containsExactly(
            "/eurostat/sdmx/2.1/data/x/A.A+B.ES?format=SDMX-CSV",
            "/ecb/data/FM/M.U2?format=csvdata",
            "/fred/graph/fredgraph.csv?id=G");
    assertThat(Wedge.json("data", "show", out()).get("series"))
        .hasToString(
            "{\"a\":{\"2001\":7.0},\"b\":{\"1999M01\":3.14},\"c\":{\"2000Q1\":7.0,\"2000Q3\":9.0}}");
    JsonNode record = new ObjectMapper().readTree(out().resolve(Fetch.RECORD).toFile()).get("c");
    assertThat(record.get("url").asText()).endsWith("id=G");
    assertThat(Instant.parse(record.get("retrieved").asText())).isBeforeOrEqualTo(Instant.now());
  }

  @Test
  void theSpanishListAndItsManualSeriesAreAllThatTheSpanishModelNeeds() throws IOException {
    Path list = Path.of("data/spain.series");
    Random random = new Random(1);
    HttpHandler invented =
        exchange -> {
          String key = exchange.getRequestURI().getPath().replaceFirst(".*/", "");
          StandIn.send(
              exchange, 200, invent("KEY,TIME_PERIOD,OBS_VALUE", key + ",", key.charAt(0), random));
        };
    server.on("/", invented);
    Wedge run = server.fetch(list, out());
    assertThat(run.status()).as(run.err()).isZero();
    for (String name : SeriesList.read(list).byHand().keySet()) {
      assertThat(Wedge.run("likelihood", "models/spain.mod", "--data", out()).err())
          .contains("the data hold no series");
      Files.writeString(out().resolve(name + ".csv"), invent("date," + name, "", 'A', random));
    }
    assertThat(
            Wedge.json("likelihood", "models/spain.mod", "--data", out())
                .get("log_likelihood")
                .isDouble())
        .isTrue();
  }

  private static String invent(String header, String prefix, char frequency, Random random) {
    Frequency calendar =
        frequency == 'A'
            ? Frequency.ANNUAL
            : frequency == 'Q' ? Frequency.QUARTERLY : Frequency.MONTHLY;
    return IntStream.range(0, 25 * calendar.perYear())
        .mapToObj(
            t ->
                prefix
                    + Period.of(calendar, 1995, 1).plus(t)
                    + ","
                    + (10 + random.nextDouble())
                    + "\n")
        .collect(Collectors.joining("", header + "\n", ""));
  }

  @Test
  void aQueuedRequestIsPolledAndABusyServerAskedAgain() throws IOException {
    server.on(
        "/eurostat/sdmx",
        reply(503, ""),
        reply(429, ""),
        reply(
            200,
            "<env:Envelope><queued><id>ab-1</id><status>SUBMITTED</status></queued></env:Envelope>"));
    server.on(
        "/eurostat/1.0/async/status/ab-1",
        reply(200, "<ns1:status><ns1:status>PROCESSING</ns1:status>"),
        reply(200, "<status>AVAILABLE</status>"));
    server.on("/eurostat/1.0/async/data/ab-1", reply(200, EUROSTAT));
    assertThat(fetch("a,eurostat,x/A.A.ES", 30_000).get(0).values()).containsExactly(1.5, 2);
    assertThat(server.requests()).hasSize(6);
  }

  @Test
  void aQueueThatNeverEndsIsGivenUp() {
    server.on("/eurostat", reply(200, "<queued><id>1</id><status>SUBMITTED</status></queued>"));
    assertThatThrownBy(() -> fetch("a,eurostat,x/A.A.ES", 30_000))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("queued");
  }

  static Stream<Object[]> failures() {
    HttpHandler cutShort =
        exchange -> {
          exchange.sendResponseHeaders(200, EUROSTAT.length() + 50);
          exchange.getResponseBody().write(EUROSTAT.getBytes(StandardCharsets.UTF_8));
        };
    return Stream.of(
        new Object[] {reply(404, ""), "list.csv:3: eurostat has no series", 1},
        new Object[] {reply(413, ""), "too much data", 1},
        new Object[] {reply(200, "<!DOCTYPE html><html></html>"), "holds no data", 1},
        new Object[] {reply(200, EUROSTAT.lines().findFirst().orElseThrow()), "holds no data", 1},
        new Object[] {reply(200, EUROSTAT + SECOND_ANSWER), "gives 2 series", 1},
        new Object[] {reply(500, ""), "3 tries (status 500)", 3},
        new Object[] {cutShort, "3 tries", 3});
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("failures")
  void aFailedDownloadChangesNoFile(HttpHandler failure, String message, int tries)
      throws IOException {
    server.on("/fred", reply(200, FRED), reply(200, FRED.replace('7', '8')));
    server.on("/eurostat", reply(200, EUROSTAT), failure);
    String list = "c,fred,G\na,eurostat,x/A.A.ES";
    fetch(list, 30_000);
    Map<Path, String> before = contents();
    assertThatThrownBy(() -> fetch(list, 30_000))
        .hasMessageContainingAll(message, "No file was changed");
    assertThat(contents()).hasSize(3).isEqualTo(before);
    assertThat(server.requests()).hasSize(3 + tries);
  }

  @Test
  void aSilentServerTimesOut() {
    server.on("/fred", exchange -> Http.sleep(Duration.ofMinutes(1)));
    assertThatThrownBy(() -> fetch("c,fred,G", 50))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("timed out");
    assertThat(out()).doesNotExist();
  }

  @Test
  void aUsersOwnFileIsNeverReplaced() throws IOException {
    Path own = Files.writeString(Files.createDirectory(out()).resolve("c.csv"), "mine");
    assertThat(server.fetch(list("c,fred,G"), out()).err()).contains("was not downloaded");
    assertThat(own).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../a,fred,G", "a,imf,G", "a,fred,G&x=1", "a,eurostat,namq_10_gdp", "b,fred,H"})
  void aWrongLineIsNamedBeforeAnyRequest(String line) throws IOException {
    server.on("/", reply(200, FRED));
    Wedge run = server.fetch(list("b,fred,G\n" + line), out());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("list.csv:3");
    assertThat(server.requests()).isEmpty();
  }

  private List<Series> fetch(String lines, int timeoutMillis) throws IOException {
    Downloader downloader =
        new Downloader(server.servers(), new Http(Duration.ofMillis(timeoutMillis), Duration.ZERO));
    return Fetch.into(out(), SeriesList.read(list(lines)), downloader, entry -> {});
  }

  private Path list(String lines) throws IOException {
    return Files.writeString(folder.resolve("list.csv"), "name,source,code,note\n" + lines);
  }

  private Path out() {
    return folder.resolve("out");
  }

  private Map<Path, String> contents() throws IOException {
    try (Stream<Path> files = Files.list(out())) {
      return files.collect(Collectors.toMap(file -> file, file -> TextFile.read(file, 1)));
    }
  }
}
