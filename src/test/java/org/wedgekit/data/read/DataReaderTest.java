package org.wedgekit.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wedgekit.data.read.TableCases.Case;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.InputException;
import org.wedgekit.testing.Wedge;
import org.wedgekit.testing.Workbooks;

class DataReaderTest {
  @TempDir Path folder;

  static List<Case> cases() {
    return TableCases.all();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void aTableIsReadOrRefusedInEveryEncodingAndLocale(Case table) {
    Locale usual = Locale.getDefault();
    Map<String, byte[]> saved =
        Map.of(
            "en-US", table.table().getBytes(StandardCharsets.UTF_8),
            "es-ES",
                ("\uFEFF" + table.table().replace("\n", "\r\n"))
                    .getBytes(StandardCharsets.UTF_16LE),
            "tr-TR", table.table().replace('\u2212', '-').getBytes(StandardCharsets.ISO_8859_1));
    try {
      saved.forEach(
          (locale, bytes) -> {
            Locale.setDefault(Locale.forLanguageTag(locale));
            Supplier<String> read =
                () -> TableCases.describe(DataReader.readText(bytes, "t.csv", TableOptions.NONE));
            if (table.refused()) {
              assertThatThrownBy(read::get)
                  .isInstanceOf(InputException.class)
                  .hasMessageContainingAll(table.outcome().split(" & "));
            } else {
              assertThat(read.get()).isEqualTo(table.outcome());
            }
          });
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void optionsSettleWhatIsAmbiguous() throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.csv"),
            "TARİH;IŞ\n01/02/2014;1.234\n01/03/2014;2.345\n"
                .getBytes(Charset.forName("windows-1254")));
    assertThat(Wedge.run("data", "show", file).status()).isEqualTo(2);
    assertThat(
            Wedge.json(
                "data",
                "show",
                file,
                "--date-order",
                "dmy",
                "--decimal",
                "comma",
                "--encoding",
                "windows-1254"))
        .hasToString(
            "{\"series\":{\"IŞ\":{\"2014M02\":1234.0,\"2014M03\":2345.0}},\"warnings\":[]}");
    assertThat(
            Wedge.json("data", "show", file, "--date-order", "mdy", "--decimal", "point")
                .toString())
        .contains("\"2014-01-02\":1.234");
  }

  @Test
  void everySheetWithDatesIsRead() throws IOException {
    Map<String, List<List<?>>> sheets = new LinkedHashMap<>();
    sheets.put(
        "Index", List.of(List.of("Updated", LocalDate.of(2024, 3, 1)), List.of("Sheets", 2)));
    sheets.put(
        "A",
        List.of(
            List.of("", "gdp"),
            List.of(LocalDate.of(1999, 12, 31), 1234.5),
            List.of(LocalDate.of(2000, 3, 31), "1.240,0"),
            List.of(LocalDate.of(2000, 6, 30), 1250.75)));
    sheets.put(
        "B",
        List.of(
            List.of("Rates"),
            List.of(),
            List.of("", "1999-Q4", "2000-Q1", "2000-Q2"),
            List.of("rate", -0.25, "NA", 1.125)));
    assertThat(read(Workbooks.write(folder.resolve("book.xlsx"), sheets), TableOptions.NONE))
        .isEqualTo(TableCases.CLEAN);
  }

  @Test
  void aWorkbookMayCountItsDatesFrom1904() throws IOException {
    List<List<?>> rows =
        List.of(
            List.of("date", "y"),
            List.of(LocalDate.of(1995, 12, 31), 1),
            List.of(LocalDate.of(1996, 12, 31), 2));
    Path book = Workbooks.write(folder.resolve("book.xlsx"), Map.of("S", rows));
    Files.write(
        book,
        Workbooks.edit(
            book,
            "workbook.xml",
            bytes ->
                new String(bytes, StandardCharsets.UTF_8)
                    .replace("date1904=\"false\"", "date1904=\"1\"")
                    .getBytes(StandardCharsets.UTF_8)));
    assertThat(read(book, TableOptions.NONE)).isEqualTo("y 2000=1.0 2001=2.0");
  }

  @Test
  void doubtfulNamesAreReported() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "date,series,value\n2000,gdp,1\n2001,GDP,2\n2002,gdp,3\n");
    assertThat(Wedge.run("data", "show", file).err()).contains("a.csv:3", "two series");
    Files.writeString(file, "date,Выпуск\n2000,1\n", Charset.forName("windows-1251"));
    assertThat(Wedge.run("data", "show", file).err()).contains("--encoding");
  }

  @Test
  void aNameWithOtherValuesOnAnotherSheetNeedsTheSheet() throws IOException {
    Map<String, List<List<?>>> sheets = new LinkedHashMap<>();
    sheets.put("ES", List.of(List.of("year", "y"), List.of(2000, 1), List.of(2001, 2)));
    sheets.put("IT", List.of(List.of("year", "y"), List.of(2000, 3), List.of(2001, 4)));
    Path book = Workbooks.write(folder.resolve("book.xlsx"), sheets);
    assertThat(read(book, TableOptions.NONE))
        .isEqualTo("ES.y 2000=1.0 2001=2.0; IT.y 2000=3.0 2001=4.0");
    assertThat(Wedge.run("data", "show", book, "--series", "y").err()).contains("--sheet");
    assertThat(
            read(
                folder.resolve("book"),
                TableOptions.NONE.orCells(Optional.of("IT"), Optional.of("B1:B3"))))
        .isEqualTo("y 1=3.0 2=4.0");
    assertThat(Wedge.run("data", "show", book, "--sheet", "FR").err())
        .contains("Choose from: ES, IT");
  }

  @Test
  void aFolderIsItsDataFilesAndANameNeedsNoExtension() throws IOException {
    Files.writeString(folder.resolve("a.CSV"), "date,a\n2000,1\n");
    Files.writeString(folder.resolve("README.md"), "Not data");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("b.tsv.gz")))) {
      out.write("date\tb\n2000\t2\n".getBytes(StandardCharsets.UTF_8));
    }
    assertThat(read(folder, TableOptions.NONE)).isEqualTo("a 2000=1.0; b 2000=2.0");
    Files.writeString(folder.resolve("b.m"), "b = [1 2];");
    assertThatThrownBy(() -> read(folder.resolve("b"), TableOptions.NONE))
        .hasMessageContaining("Add the extension");
  }

  @Test
  void aBadColumnMattersOnlyToThoseWhoAskForIt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "date,Real GDP (EUR),b\n2000,1,#REF!\n2001,2,3\n");
    assertThat(Wedge.json("data", "show", file, "--series", "real_gdp").toString())
        .contains("\"2001\":2.0");
    assertThat(Wedge.run("data", "show", file, "--series", "b").err()).contains("a.csv:2", "#REF!");
  }

  @Test
  void aTablePastTheLimitsIsRefused() {
    String wide = "x" + ",".repeat(10_000) + "\n" + "1\n".repeat(500);
    assertThatThrownBy(
            () ->
                DataReader.readText(
                    wide.getBytes(StandardCharsets.UTF_8), "t.csv", TableOptions.NONE))
        .hasMessageContaining("limit of 4000000 cells");
    String sparse =
        "date" + ",x".repeat(20) + "\n1000-01-01" + ",1".repeat(20) + "\n1000-01-02\n2900-01-01\n";
    assertThatThrownBy(
            () ->
                DataReader.readText(
                    sparse.getBytes(StandardCharsets.UTF_8), "t.csv", TableOptions.NONE))
        .hasMessageContaining("mistyped date");
  }

  private static String read(Path file, TableOptions options) {
    return TableCases.describe(DataReader.read(List.of(file), options));
  }
}
