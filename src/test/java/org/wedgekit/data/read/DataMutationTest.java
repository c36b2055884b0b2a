package org.wedgekit.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.InputException;
import org.wedgekit.testing.SmallHeap;
import org.wedgekit.testing.Workbooks;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Sinks;

/** Damaged data files are read or refused: none ends in another exception, or hangs. */
class DataMutationTest {
  private static final List<String> INSERTS =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          " ",
          ".",
          "-",
          "(",
          ")",
          "[",
          "]",
          "'",
          ":",
          "=",
          "0",
          "9",
          "99999",
          "1e999",
          "9999999999",
          "Q",
          "end",
          "date",
          "2000",
          "1/2/03",
          "\u00FF",
          "\0");

  @TempDir Path folder;

  @Test
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void hundredsOfCases() throws IOException {
    mutate(folder, 1, 600);
  }

  @Test
  @Tag("long")
  void thousandsOfCasesInHalfAGigabyte() throws Exception {
    SmallHeap.run(512, DataMutationTest.class, folder.toString(), "2", "4000");
  }

  public static void main(String[] arguments) throws IOException {
    mutate(Path.of(arguments[0]), Long.parseLong(arguments[1]), Integer.parseInt(arguments[2]));
  }

  private static void mutate(Path folder, long seed, int cases) throws IOException {
    Random random = new Random(seed);
    List<TableCases.Case> tables = TableCases.all();
    byte[] script = Files.readAllBytes(Path.of("src/test/resources/data/script.m"));
    Path book =
        Workbooks.write(
            folder.resolve("clean.xlsx"),
            Map.of(
                "S",
                List.of(
                    List.of("date", "y"),
                    List.of(LocalDate.of(2000, 1, 1), 1.5),
                    List.of("2000Q2", 2))));
    int refused = 0;
    for (int i = 0; i < cases; i++) {
      Path file =
          switch (i % 10) {
            case 0, 1 -> Files.write(folder.resolve("case.m"), damage(script, random));
            case 2 ->
                Files.write(
                    folder.resolve("case.mat"), damage(matFile(folder, random.nextInt(2)), random));
            case 3 ->
                Files.write(
                    folder.resolve("case.xlsx"),
                    random.nextBoolean()
                        ? damage(Files.readAllBytes(book), random)
                        : damageInside(book, random));
            default ->
                Files.write(
                    folder.resolve("case.csv"),
                    damage(
                        tables
                            .get(random.nextInt(tables.size()))
                            .table()
                            .getBytes(StandardCharsets.UTF_8),
                        random));
          };
      try {
        TableCases.describe(DataReader.read(List.of(file), TableOptions.NONE));
      } catch (InputException e) {
        assertThat(e).hasMessageContaining(folder.toString());
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(
            "case " + i + ":\n" + Files.readString(file, StandardCharsets.ISO_8859_1), e);
      }
    }
    assertThat(refused).isBetween(cases / 10, cases * 9 / 10);
  }

  private static byte[] damage(byte[] clean, Random random) {
    StringBuilder text = new StringBuilder(new String(clean, StandardCharsets.ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + 1 + random.nextInt(12));
      switch (random.nextInt(12)) {
        case 0, 1 -> text.delete(from, to);
        case 2, 3 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        case 4, 5, 6 -> text.setCharAt(from, (char) random.nextInt(256));
        case 7 -> text.setLength(from);
        default -> text.insert(from, INSERTS.get(random.nextInt(INSERTS.size())));
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** A sound archive with one damaged part. */
  private static byte[] damageInside(Path book, Random random) throws IOException {
    String part =
        List.of("sheet1", "sheet1", "sharedStrings", "workbook", "styles").get(random.nextInt(5));
    return Workbooks.edit(book, part, content -> damage(content, random));
  }

  private static byte[] matFile(Path folder, int compression) throws IOException {
    Path file = folder.resolve("clean.mat");
    Files.deleteIfExists(file);
    try (var sink = Sinks.newStreamingFile(file.toFile())) {
      Mat5.newWriter(sink)
          .setDeflateLevel(compression)
          .writeMat(
              Mat5.newMatFile()
                  .addArray("y", Mat5.newMatrix(20, 1))
                  .addArray("s", Mat5.newStruct().set("c", Mat5.newMatrix(1, 9))));
    }
    return Files.readAllBytes(file);
  }
}
