package org.wedgekit.data.matlab;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wedgekit.data.TextFile;
import org.wedgekit.data.table.CellGrid;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** Reads the real matrices of a .mat file: MATLAB's versions 5 to 7, or Octave's text. */
final class MatFiles {
  static final int MAX_MEGABYTES = 64;

  private static final Pattern OCTAVE_MATRIX =
      Pattern.compile(
          "(?m)^# name: (\\w+)\\n# type: (?:matrix\\n# rows: (\\d{1,7})\\n# columns: (\\d{1,7})|scalar)\\n([^#]*)");

  private MatFiles() {}

  /** The matrices by name. A structure's are named structure.field. */
  static Map<String, Array> read(Path file) {
    byte[] bytes = TextFile.bytes(file, MAX_MEGABYTES);
    Location place = new Location(file.toString(), 0);
    try {
      return TextFile.startsWith(bytes, '#', ' ')
          ? text(TextFile.decode(bytes, Optional.empty(), place))
          : binary(bytes, place);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | AssertionError | OutOfMemoryError e) {
      // The library trusts the sizes in a file, and reports damage with failures of every kind.
      throw new InputException(
          place,
          "this .mat file is damaged, too large, or not of version 5, 6 or 7. Save it again with: save('name.mat', '-v7').",
          e);
    }
  }

  private static Map<String, Array> binary(byte[] bytes, Location place) throws IOException {
    Map<String, Array> arrays = new LinkedHashMap<>();
    try (Source source = Sources.wrap(bytes);
        MatFile content =
            Mat5.newReader(source)
                .setBufferAllocator(new Budget(place))
                .disableSubsystemProcessing()
                .readMat()) {
      for (MatFile.Entry entry : content.getEntries()) {
        if (entry.getValue() instanceof Struct struct && struct.getNumElements() == 1) {
          struct
              .getFieldNames()
              .forEach(field -> put(arrays, entry.getName() + "." + field, struct.get(field)));
        } else {
          put(arrays, entry.getName(), entry.getValue());
        }
      }
    }
    return arrays;
  }

  private static void put(Map<String, Array> arrays, String name, Object value) {
    if (value instanceof Matrix matrix && !matrix.isComplex() && matrix.getNumDimensions() == 2) {
      arrays.put(
          name,
          Array.of(matrix.getNumRows(), matrix.getNumCols(), matrix::getDouble)
              .asLogical(matrix.isLogical()));
      if (arrays.values().stream().mapToLong(Array::size).sum() > 2L * CellGrid.MAX_CELLS) {
        throw new NotEvaluated("the file holds too many numbers");
      }
    }
  }

  private static Map<String, Array> text(String text) {
    Map<String, Array> arrays = new LinkedHashMap<>();
    // The members of a structure are written like variables, and would be taken for them.
    if (text.matches("(?s).*# type: (scalar )?struct.*")) {
      throw new NotEvaluated("structures are read only from binary files");
    }
    for (Matcher match = OCTAVE_MATRIX.matcher(text); match.find(); ) {
      int rows = match.group(2) == null ? 1 : Integer.parseInt(match.group(2));
      int columns = match.group(3) == null ? 1 : Integer.parseInt(match.group(3));
      double[] values =
          Pattern.compile("\\S+")
              .matcher(match.group(4))
              .results()
              .mapToDouble(
                  word ->
                      Double.parseDouble(
                          word.group().replace("NA", "NaN").replace("Inf", "Infinity")))
              .toArray();
      if (values.length != (long) rows * columns) {
        throw new NotEvaluated("a matrix is cut short");
      }
      arrays.put(match.group(1), Array.of(rows, columns, (r, c) -> values[r * columns + c]));
    }
    return arrays;
  }

  /** Refuses to unpack more than a file may hold. */
  private static final class Budget implements BufferAllocator {
    private final Location file;
    private long left = (long) MAX_MEGABYTES << 20;

    Budget(Location file) {
      this.file = file;
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      left -= Math.max(0, bytes);
      if (left < 0) {
        throw new InputException(
            file,
            "the file is damaged, or unpacks to more than the limit of " + MAX_MEGABYTES + " MB.");
      }
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {
      // Heap buffers are left to the garbage collector.
    }
  }
}
