package org.wedgekit.cli.data;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.data.Series;
import org.wedgekit.data.fetch.Agency;
import org.wedgekit.data.fetch.Downloader;
import org.wedgekit.data.fetch.Fetch;
import org.wedgekit.data.fetch.Http;
import org.wedgekit.data.fetch.SeriesList;
import org.wedgekit.error.InputException;
import org.wedgekit.report.data.OverviewSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Downloads the series of a list. */
@Command(
    name = "fetch",
    description = "Downloads a list of series from Eurostat, the ECB and FRED.",
    footer = "%nExample: wedge data fetch data/spain.series --out spain-data")
final class DataFetchCommand implements Runnable {
  private static final int LONGEST_TIMEOUT = 3600;

  @Parameters(paramLabel = "LIST", description = "A table with the columns name, source and code.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder that gets one file for each series.")
  private Path folder;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time allowed for one request (default: 60).")
  private int timeout = 60;

  @Option(
      names = "--server",
      paramLabel = "SOURCE=URL",
      description = "A mirror to use for eurostat, ecb or fred. Repeatable.")
  private Map<Agency, URI> servers = new EnumMap<>(Agency.class);

  @Mixin private Results results;

  @Override
  public void run() {
    Ranges.within("--timeout", timeout, 1, LONGEST_TIMEOUT);
    for (URI server : servers.values()) {
      if (!server.toString().matches("https?://[^?#]+")
          || server.getHost() == null
          || server.getPort() > 0xFFFF) {
        throw new InputException(
            "--server needs an address that starts with http:// or https://, not '%s'."
                .formatted(server));
      }
    }
    SeriesList list = SeriesList.read(file);
    Downloader downloader =
        new Downloader(servers, new Http(Duration.ofSeconds(timeout), Duration.ofSeconds(1)));
    List<Series> series =
        Fetch.into(
            folder,
            list,
            downloader,
            entry -> results.note("Fetching " + entry.name() + " from " + entry.agency()));
    results.show("Downloaded series", file, OverviewSection.fetched(folder, list, series));
  }
}
