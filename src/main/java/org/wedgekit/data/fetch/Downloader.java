package org.wedgekit.data.fetch;

import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Series;
import org.wedgekit.data.fetch.SeriesList.Entry;
import org.wedgekit.data.read.DataReader;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.linalg.Vectors;

/**
 * Downloads one series.
 *
 * @param servers addresses to use in place of the agencies' own
 */
public record Downloader(Map<Agency, URI> servers, Http http) {
  private static final int POLLS = 60;
  private static final int PAUSES_PER_POLL = 5;
  private static final Pattern QUEUED =
      Pattern.compile("(?s)<(?:\\w+:)?queued\\b.*?<(?:\\w+:)?id>\\s*([-\\w]+)\\s*<");
  private static final Pattern STATUS = Pattern.compile("<(?:\\w+:)?status>\\s*(\\w+)\\s*<");

  /** Where a series comes from. */
  URI address(Entry entry) {
    return address(entry.agency(), entry.agency().path(entry.code()));
  }

  private URI address(Agency agency, String path) {
    String server = servers.containsKey(agency) ? servers.get(agency).toString() : agency.server();
    return URI.create(server.replaceFirst("/+$", "") + path);
  }

  /**
   * The series, under the entry's name.
   *
   * @throws InputException if the agency does not have it
   * @throws NoAnswerException if the agency cannot be reached
   */
  Series download(Entry entry) {
    byte[] body = body(entry, address(entry));
    Matcher queued = QUEUED.matcher(start(body));
    if (entry.agency() == Agency.EUROSTAT && queued.find()) {
      body = whenReady(entry, queued.group(1));
    }
    List<Series> found;
    try {
      found = DataReader.readText(body, address(entry).toString(), TableOptions.NONE).all();
    } catch (InputException e) {
      throw new InputException(
          entry.location(),
          "the answer for %s holds no data. Check the code. (%s)"
              .formatted(entry.code(), e.getMessage()),
          e);
    }
    if (found.size() != entry.terms()
        || found.stream()
            .anyMatch(
                s ->
                    s.frequency() == Frequency.UNDATED
                        || s.frequency() != found.get(0).frequency())) {
      throw new InputException(
          entry.location(),
          "%s gives %s series, where %s with dates of one frequency should come. Fill in every part of the key."
              .formatted(entry.code(), found.size(), entry.terms()));
    }
    Series first = found.get(0);
    double[] sum =
        Vectors.of(
            first.values().length,
            t -> found.stream().mapToDouble(s -> s.at(first.start().index() + t)).sum());
    if (Arrays.stream(sum).allMatch(Double::isNaN)) {
      throw new InputException(
          entry.location(), "the series of " + entry.code() + " have no period in common.");
    }
    return first.withValues(sum).named(entry.name());
  }

  private byte[] body(Entry entry, URI address) {
    Http.Answer answer = http.get(address);
    String problem =
        switch (answer.status()) {
          case HttpURLConnection.HTTP_OK -> "";
          case HttpURLConnection.HTTP_NOT_FOUND,
              HttpURLConnection.HTTP_BAD_REQUEST,
              HttpURLConnection.HTTP_NO_CONTENT ->
              "has no series " + entry.code() + ". Check the code";
          case HttpURLConnection.HTTP_ENTITY_TOO_LARGE ->
              "has too much data under " + entry.code() + ". Fill in every part of the key";
          default -> "did not serve " + address + ". Download the series by hand";
        };
    if (!problem.isEmpty()) {
      throw new InputException(
          entry.location(), entry.agency() + " " + problem + " (status " + answer.status() + ").");
    }
    return answer.body();
  }

  /** Eurostat prepares a large answer in the background, and is asked until it is there. */
  private byte[] whenReady(Entry entry, String id) {
    String status = "SUBMITTED";
    for (int poll = 0; poll < POLLS && status.matches("SUBMITTED|PROCESSING"); poll++) {
      Http.sleep(http.pause().multipliedBy(PAUSES_PER_POLL));
      Matcher match =
          STATUS.matcher(start(body(entry, address(entry.agency(), "/1.0/async/status/" + id))));
      status = match.find() ? match.group(1).toUpperCase(Locale.ROOT) : "unreadable";
    }
    if (!status.equals("AVAILABLE")) {
      throw new NoAnswerException(
          "Eurostat queued %s and did not deliver it (status %s). No file was changed. Try later."
              .formatted(entry.code(), status));
    }
    return body(entry, address(entry.agency(), "/1.0/async/data/" + id));
  }

  private static String start(byte[] body) {
    return new String(body, 0, Math.min(body.length, 4096), StandardCharsets.ISO_8859_1);
  }
}
