package org.wedgekit.data.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Labels;
import org.wedgekit.data.Series;
import org.wedgekit.data.TextFile;
import org.wedgekit.data.layout.Layouts;
import org.wedgekit.data.matlab.MatlabData;
import org.wedgekit.data.table.DelimitedText;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** Reads data files of every supported format. Nothing in them is ever executed. */
public final class DataReader {
  /** The largest file, before and after gzip. */
  public static final int MAX_MEGABYTES = 64;

  private static final int MAX_FILES = 1000;

  /** What a folder is searched for, and what a name without an extension may stand for. */
  private static final List<String> EXTENSIONS =
      List.of(".m", ".mat", ".csv", ".tsv", ".xlsx", ".xls", ".csv.gz", ".tsv.gz");

  private static final Pattern GARBLED = Pattern.compile("[\\u00A1-\\u00FF\\u0192]{3}");

  private DataReader() {}

  /**
   * Everything in some files and folders.
   *
   * @throws InputException if one is missing or cannot be read
   */
  public static Dataset read(List<Path> paths, TableOptions options) {
    return Dataset.union(files(paths).stream().map(file -> readFile(file, options)).toList());
  }

  /** The files that some paths stand for: a folder's data files, or a name with its extension. */
  public static List<Path> files(List<Path> paths) {
    return paths.stream().flatMap(path -> files(path).stream()).distinct().toList();
  }

  private static List<Path> files(Path path) {
    Location place = new Location(path.toString(), 0);
    if (Files.exists(path) && !Files.isDirectory(path)) {
      return List.of(path);
    }
    List<Path> completed =
        path.getFileName() == null
            ? List.of()
            : EXTENSIONS.stream()
                .map(e -> path.resolveSibling(path.getFileName() + e))
                .filter(Files::isRegularFile)
                .toList();
    if (!Files.isDirectory(path)) {
      if (completed.size() > 1) {
        throw new InputException(
            place, "this could be any of " + completed + ". Add the extension.");
      }
      return completed.isEmpty() ? List.of(path) : completed;
    }
    List<Path> found;
    try (Stream<Path> entries = Files.list(path)) {
      found = entries.filter(DataReader::isDataFile).limit(MAX_FILES + 1).sorted().toList();
    } catch (IOException e) {
      throw TextFile.unreadable(path, e);
    }
    if (found.isEmpty() && completed.size() == 1) {
      return completed;
    }
    if (found.isEmpty() || found.size() > MAX_FILES) {
      throw new InputException(
          place,
          "the folder must hold from 1 to %s data files (%s)."
              .formatted(MAX_FILES, String.join(", ", EXTENSIONS)));
    }
    return found;
  }

  private static boolean isDataFile(Path file) {
    String name = lowerCaseName(file);
    boolean hidden = name.startsWith(".") || name.startsWith("~$");
    return !hidden && EXTENSIONS.stream().anyMatch(name::endsWith) && Files.isRegularFile(file);
  }

  private static String lowerCaseName(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  private static Dataset readFile(Path file, TableOptions options) {
    String name = lowerCaseName(file);
    if (name.endsWith(".m") || name.endsWith(".mat")) {
      return MatlabData.read(file);
    }
    byte[] bytes = TextFile.bytes(file, MAX_MEGABYTES);
    if (TextFile.startsWith(bytes, 'P', 'K', 3, 4)) {
      return Layouts.readWorkbook(file, options);
    }
    return readText(bytes, file.toString(), options);
  }

  /** The series in the bytes of a text table, which may be gzipped. */
  public static Dataset readText(byte[] bytes, String file, TableOptions options) {
    Location place = new Location(file, 0);
    if (TextFile.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          place,
          "this is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.");
    }
    byte[] plain = TextFile.startsWith(bytes, 0x1F, 0x8B) ? gunzip(bytes, place) : bytes;
    Dataset data =
        Layouts.read(
            DelimitedText.read(TextFile.decode(plain, options.encoding(), place), file, options),
            options);
    // Western words have few accents in a row; another script read as Windows-1252 has nothing
    // else.
    Optional<String> garbled =
        data.series().stream().map(Series::name).filter(GARBLED.asPredicate()).findFirst();
    if (garbled.isEmpty() || options.encoding().isPresent()) {
      return data;
    }
    String note = "%s: the name %s looks garbled. Name the file's code page with --encoding.";
    return data.withNotes(List.of(note.formatted(file, Labels.quote(garbled.get()))));
  }

  private static byte[] gunzip(byte[] bytes, Location place) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      byte[] plain = in.readNBytes(MAX_MEGABYTES << 20);
      if (in.read() >= 0) {
        throw new InputException(
            place, "unpacked, the file is larger than the limit of " + MAX_MEGABYTES + " MB.");
      }
      return plain;
    } catch (IOException e) {
      throw new InputException(
          place, "the compressed file is damaged or cut short. Download it again.", e);
    }
  }
}
