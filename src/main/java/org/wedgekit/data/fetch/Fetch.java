package org.wedgekit.data.fetch;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.wedgekit.data.Replacement;
import org.wedgekit.data.Series;
import org.wedgekit.data.SeriesCsv;
import org.wedgekit.data.TextFile;
import org.wedgekit.data.fetch.SeriesList.Entry;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * Fills a folder with a file for each listed series, and a record of where and when each was got.
 * Either every series arrives or no file changes, so a folder never mixes vintages by accident.
 */
public final class Fetch {
  /** The record's name in the folder. */
  public static final String RECORD = "sources.json";

  private Fetch() {}

  /**
   * Downloads and writes the series.
   *
   * @param progress told of each series before it is asked for
   */
  public static List<Series> into(
      Path folder, SeriesList list, Downloader downloader, Consumer<Entry> progress) {
    ObjectNode record = record(folder.resolve(RECORD));
    for (Entry entry : list.entries()) {
      if (Files.exists(file(folder, entry)) && !record.has(entry.name())) {
        throw new InputException(
            new Location(file(folder, entry).toString(), 0),
            "this file was not downloaded, so it is not replaced. Move it, or choose another folder.");
      }
    }
    List<Series> all = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    Map<Path, String> texts = new LinkedHashMap<>();
    for (Entry entry : list.entries()) {
      progress.accept(entry);
      try {
        Series series = downloader.download(entry);
        all.add(series);
        texts.put(file(folder, entry), SeriesCsv.text(List.of(series)));
        record
            .putObject(entry.name())
            .put("source", entry.agency().toString())
            .put("code", entry.code())
            .put("url", downloader.address(entry).toString().replaceFirst("//[^/]*@", "//"))
            .put("retrieved", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
      } catch (InputException e) {
        failures.add(e.getMessage());
      }
    }
    if (!failures.isEmpty()) {
      throw new InputException(
          String.join("\n", failures)
              + "\nNo file was changed. Correct those lines, or set their source to manual.");
    }
    texts.put(folder.resolve(RECORD), record.toPrettyString() + "\n");
    Replacement.write(texts);
    return all;
  }

  private static Path file(Path folder, Entry entry) {
    return folder.resolve(entry.name() + ".csv");
  }

  private static ObjectNode record(Path file) {
    ObjectMapper json = new ObjectMapper();
    try {
      return Files.exists(file)
          ? Objects.requireNonNullElseGet(
              json.readValue(TextFile.read(file, 8), ObjectNode.class), json::createObjectNode)
          : json.createObjectNode();
    } catch (IOException e) {
      throw new InputException(
          new Location(file.toString(), 0),
          "this is not a record of downloads. Move it, or choose another folder.",
          e);
    }
  }
}
