package org.wedgekit.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.wedgekit.testing.InventedPanel;
import org.wedgekit.testing.Wedge;

/** Times the panel regression on five million rows, beside a bare reading of the same file. */
public final class PanelBenchmark {
  private PanelBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("panel");
    InventedPanel files = InventedPanel.write(folder, 572_000, 88, 1);
    try {
      ThreadMXBean clock = ManagementFactory.getThreadMXBean();
      long start = clock.getCurrentThreadCpuTime();
      long rows;
      try (Stream<String> lines = Files.lines(files.panel())) {
        rows = lines.skip(1).filter(line -> line.split(",", -1).length > 1).count();
      }
      long read = clock.getCurrentThreadCpuTime();
      long wall = System.nanoTime();
      JsonNode result = Wedge.json(files.command().toArray());
      double seconds = (clock.getCurrentThreadCpuTime() - read) / 1e9;
      System.out.printf(
          Locale.ROOT,
          "%d rows, %s used, heap limit %d MB: %.1f CPU s, %.1f s elapsed, %.1f times splitting the lines%n",
          rows,
          result.get("observations"),
          Runtime.getRuntime().maxMemory() >> 20,
          seconds,
          (System.nanoTime() - wall) / 1e9,
          seconds / ((read - start) / 1e9));
    } finally {
      for (Path file : List.of(files.panel(), files.shocks(), files.gdp(), folder)) {
        Files.delete(file);
      }
    }
  }
}
