package org.wedgekit.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes .xlsx files for tests. */
public final class Workbooks {
  private Workbooks() {}

  /** Sheets by name, each as rows of strings, numbers and dates. */
  public static Path write(Path file, Map<String, List<List<?>>> sheets) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      sheets.forEach((name, rows) -> fill(book.newWorksheet(name), rows));
    }
    return file;
  }

  /** The bytes of a workbook after a change to the parts whose names hold some text. */
  public static byte[] edit(Path book, String part, UnaryOperator<byte[]> change)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile zip = new ZipFile(book.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        byte[] content = zip.getInputStream(entry).readAllBytes();
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(entry.getName().contains(part) ? change.apply(content) : content);
      }
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, List<List<?>> rows) {
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < rows.get(r).size(); c++) {
        Object cell = rows.get(r).get(c);
        if (cell instanceof Number number) {
          sheet.value(r, c, number);
        } else if (cell instanceof LocalDate date) {
          sheet.value(r, c, date);
          sheet.style(r, c).format("mmm-yy").set();
        } else if (!cell.equals("")) {
          sheet.value(r, c, cell.toString());
        }
      }
    }
  }
}
