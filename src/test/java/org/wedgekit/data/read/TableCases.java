package org.wedgekit.data.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Series;
import org.wedgekit.data.TextFile;

/** The tables of {@code tables.txt}, each with what must become of it. */
final class TableCases {
  static final String CLEAN =
      "gdp 1999Q4=1234.5 2000Q1=1240.0 2000Q2=1250.75; rate 1999Q4=-0.25 2000Q2=1.125";

  /** A table, and its series or the words of its refusal. */
  record Case(String title, String table, String outcome, boolean refused) {
    @Override
    public String toString() {
      return title;
    }
  }

  private TableCases() {}

  static List<Case> all() {
    String text = TextFile.read(Path.of("src/test/resources/data/tables.txt"), 1);
    List<Case> cases = new ArrayList<>();
    for (String part : Arrays.stream(text.split("(?m)^== ")).skip(1).toList()) {
      String[] halves =
          part.substring(part.indexOf('\n') + 1).replace("\\t", "\t").split("(?m)^(->|!!) ");
      String title = part.substring(0, part.indexOf('\n'));
      cases.add(
          new Case(
              title,
              halves[0],
              halves.length > 1 ? halves[1].strip() : CLEAN,
              part.contains("\n!! ")));
    }
    return cases;
  }

  /** The series on one line, as the cases give them. */
  static String describe(Dataset data) {
    return data.all().stream()
        .map(Series::atOwnFrequency)
        .map(
            series ->
                series.name() + " " + series.observations().toString().replaceAll("[{},]", ""))
        .collect(Collectors.joining("; "));
  }
}
