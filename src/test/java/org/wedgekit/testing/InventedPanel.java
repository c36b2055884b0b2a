package org.wedgekit.testing;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;

/** Writes an unbalanced panel of invented firms, with gaps, movers and implausible rows. */
public record InventedPanel(Path panel, Path shocks, Path gdp) {
  /** Files in a folder. Firms never move between the even sectors and the odd ones. */
  public static InventedPanel write(Path folder, int firms, int sectors, long seed)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    InventedPanel files =
        new InventedPanel(
            folder.resolve("panel.csv"), folder.resolve("shocks.csv"), folder.resolve("gdp.csv"));
    Files.writeString(
        files.shocks, column("shock", Period.of(Frequency.MONTHLY, 2001, 6), 200, random));
    Files.writeString(
        files.gdp, column("gdp_growth", Period.of(Frequency.ANNUAL, 1999, 1), 20, random));
    try (Writer out = Files.newBufferedWriter(files.panel)) {
      out.write(
          "year,firm,sector,capital,value_added,total_assets,sales,leverage,net_financial_assets\n");
      for (int firm = 0; firm < firms; firm++) {
        int sector = random.nextInt(sectors);
        double capital = 1e5 * Math.exp(random.nextGaussian());
        int last = 2016 - random.nextInt(4);
        for (int year = last, first = last - random.nextInt(17); year >= first; year--) {
          sector = random.nextInt(30) == 0 ? 2 * random.nextInt(sectors / 2) + sector % 2 : sector;
          capital *= Math.exp(0.2 * random.nextGaussian());
          StringBuilder row = new StringBuilder(year + ",B" + firm + ",s" + sector + "_");
          for (int i = 0; i < 4; i++) {
            double amount = i == 0 ? capital : capital * Math.exp(random.nextGaussian());
            row.append(',')
                .append(random.nextInt(100) == 0 ? i < 2 ? "-1" : "" : Math.round(amount) + 1 + "");
          }
          row.append(',').append(Math.round(1e4 * Math.exp(random.nextGaussian()) - 500) / 1e4);
          row.append(',').append(Math.round(4e4 * random.nextGaussian()) / 1e4);
          if (random.nextInt(40) > 0) {
            out.write(row + "\n");
          }
        }
      }
    }
    return files;
  }

  private static String column(String name, Period start, int length, SplittableRandom random) {
    return IntStream.range(0, length)
        .mapToObj(t -> start.plus(t) + "," + 0.1 * random.nextGaussian() + "\n")
        .collect(Collectors.joining("", "date," + name + "\n", ""));
  }

  /** The command that estimates the regression with the paper's controls and lagged investment. */
  public List<String> command() {
    return List.of(
        "firms",
        "panel",
        panel.toString(),
        "--shocks",
        shocks.toString(),
        "--shocks",
        gdp.toString(),
        "--controls",
        "all,investment");
  }
}
