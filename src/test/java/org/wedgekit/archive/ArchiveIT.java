package org.wedgekit.archive;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.testing.Outside;
import org.wedgekit.testing.Wedge;
import org.wedgekit.testing.Workbooks;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

/** Uses the unpacked archive, whose libraries are trimmed, as someone who downloaded it would. */
class ArchiveIT {
  private static final Path ARCHIVE = Path.of(System.getProperty("archive"));

  /** More of Tablesaw than the commands use. */
  private static final String TABLES =
      """
      import java.io.FileInputStream;
      import java.time.LocalDate;
      import tech.tablesaw.aggregate.AggregateFunctions;
      import tech.tablesaw.api.*;

      public class Tables {
        public static void main(String[] arguments) throws Exception {
          LocalDate day = LocalDate.of(2000, 1, 1);
          Table.create(
                  StringColumn.create("name", "a", "b", "a"),
                  IntColumn.create("n", 1, 2, 3),
                  DoubleColumn.create("x", 0.5, 4.0, 2.0),
                  DateColumn.create("day", day, day.plusDays(1), day.plusDays(2)))
              .write().csv("table.csv");
          Table table = Table.read().csv(new FileInputStream("table.csv")).sortDescendingOn("x");
          System.out.println(table.summary());
          System.out.println(table.joinOn("n").inner(Table.read().csv("table.csv").selectColumns("n")));
          Table late = table.where(table.dateColumn("day").isAfter(day));
          Table sums = late.summarize("x", AggregateFunctions.sum).by("name").sortOn("name");
          System.out.println("sums " + sums.column(1).asList());
        }
      }
      """;

  private static final String LONG_LAYOUT =
      """
      DATAFLOW,freq,geo,TIME_PERIOD,OBS_VALUE
      X,A,ES,2000,1
      X,A,FR,2000,2
      X,A,ES,2001,3
      X,A,FR,2001,4
      """;

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    try (ZipFile zip = new ZipFile(ARCHIVE.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path file = folder.resolve(entry.getName());
        if (!entry.isDirectory()) {
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
        }
      }
    }
    home = folder.resolve(ARCHIVE.getFileName().toString().replace(".zip", ""));
  }

  @Test
  void isSmallAndHasEachLibrarysLicence() throws IOException {
    assertThat(Files.size(ARCHIVE)).isLessThan(45_000_000);
    File[] libraries = home.resolve("lib").toFile().listFiles();
    assertThat(libraries).isNotEmpty();
    for (File library : libraries) {
      assertThat(home.resolve("licences").resolve(library.getName().replace(".jar", "")))
          .isDirectoryContaining("glob:**LICENSE*");
    }
  }

  @Test
  void readsEachKindOfDataFile() throws Exception {
    List<List<?>> rows =
        List.of(List.of("date", "x"), List.of("2000Q1", 1.5), List.of("2000Q2", 2));
    Path book = Workbooks.write(folder.resolve("book.xlsx"), Map.of("data", rows));
    Matrix column = Mat5.newMatrix(3, 1);
    column.setDouble(1, 0, 2.5);
    Path mat = folder.resolve("data.mat");
    Mat5.writeToFile(Mat5.newMatFile().addArray("y", column), mat.toFile());
    Path layout = Files.writeString(folder.resolve("long.csv"), LONG_LAYOUT);
    for (Path file : List.of(book, mat, layout, home.resolve("data/us/quarterly.csv"))) {
      assertThat(wedge("data", "show", file).get("series"))
          .isNotEmpty()
          .isEqualTo(Wedge.json("data", "show", file).get("series"));
    }
  }

  @Test
  void filtersASeriesIntoACsvFile() throws Exception {
    Path data = home.resolve("data/us/quarterly.csv");
    Path expected = folder.resolve("expected.csv");
    wedge("survey", "filter", data, "--series", "gdpc1", "--out", "cycle.csv");
    Wedge.json("survey", "filter", data, "--series", "gdpc1", "--out", expected);
    assertThat(folder.resolve("cycle.csv")).isNotEmptyFile().hasSameTextualContentAs(expected);
  }

  @Test
  void estimatesAModelAndWritesItsReport() throws Exception {
    wedge("new", "demo");
    JsonNode run = wedge("estimate", "demo/model.mod", "--draws=50", "--warmup=50", "--out=run");
    assertThat(run.at("/parameters/mu_g/sd").asDouble()).isPositive();
    assertThat(Files.readString(folder.resolve("run/report.html")))
        .contains("Apache ECharts", "class=\"chart\"")
        .doesNotContain("NoClassDefFoundError")
        .hasSizeGreaterThan(1_000_000);
  }

  @Test
  void servesAProgramThatWorksWithTables() throws Exception {
    Path source = Files.writeString(folder.resolve("Tables.java"), TABLES);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    assertThat(run(List.of(java, "-cp", home.resolve("wedgekit.jar"), source)))
        .contains("sums [2.0, 4.0]");
  }

  private static JsonNode wedge(Object... arguments) throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(List.of(Outside.program("bash"), home.resolve("wedge")));
    Collections.addAll(command, arguments);
    command.add("--json");
    return new ObjectMapper().readTree(run(command));
  }

  private static String run(List<Object> command) throws IOException, InterruptedException {
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    Process process =
        new ProcessBuilder(command.stream().map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    assertThat(process.waitFor()).as("%s: %s", command, Files.readString(err)).isZero();
    return Files.readString(out);
  }
}
