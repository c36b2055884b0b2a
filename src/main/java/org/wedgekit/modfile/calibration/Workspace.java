package org.wedgekit.modfile.calibration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wedgekit.error.Location;

/** The MATLAB variables that a file has set, each a matrix by rows. */
public final class Workspace {
  private final NavigableMap<String, List<List<Value>>> variables = new TreeMap<>();
  private final Map<String, Integer> doubtsBefore = new HashMap<>();
  private int doubts;
  private String latestDoubt = "";
  private boolean open;

  public boolean contains(String name) {
    return variables.containsKey(name);
  }

  public void set(String name, List<List<Value>> rows) {
    variables.put(name, rows);
    doubtsBefore.put(name, doubts);
  }

  /** Records skipped code that may have set any variable. */
  public void doubtAll(String why) {
    doubts++;
    latestDoubt = why;
    open = true;
  }

  /** Records that variables may exist of which nothing is known, as after a Dynare command. */
  public void open() {
    open = true;
  }

  public boolean isOpen() {
    return open;
  }

  /** An element by MATLAB's indices: none for a scalar, one down the columns, or row and column. */
  public Value get(String name, List<Double> indices, Location at) {
    List<List<Value>> rows = variables.get(name);
    if (rows == null) {
      return Value.unknown("'" + name + "' comes from MATLAB code, which is never run", at);
    }
    if (!rows.get(0).get(0).isKnown() && rows.size() == 1 && rows.get(0).size() == 1) {
      return rows.get(0).get(0);
    }
    int[] place = place(rows, indices);
    if (place.length == 0) {
      return Value.unknown("'" + name + "' is not one number at " + at, at);
    }
    Value value = rows.get(place[0]).get(place[1]);
    return doubtsBefore.getOrDefault(name, 0) < doubts ? value.doubted(latestDoubt) : value;
  }

  /** The numbers of a variable that exists, by rows. */
  public double[][] numbers(String name) {
    return Objects.requireNonNull(variables.get(name)).stream()
        .map(row -> row.stream().mapToDouble(Value::number).toArray())
        .toArray(double[][]::new);
  }

  /** All elements of a variable, down its columns. */
  public List<Value> elements(String name, Location at) {
    List<List<Value>> rows = variables.get(name);
    int count = rows == null ? 1 : rows.size() * rows.get(0).size();
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> get(name, List.of((double) i), at))
        .toList();
  }

  /** The names of the fields of a structure, each with the structure's name in front. */
  public List<String> fields(String name) {
    return List.copyOf(variables.subMap(name + ".", name + "/").keySet());
  }

  private static int[] place(List<List<Value>> rows, List<Double> indices) {
    int height = rows.size();
    int width = rows.get(0).size();
    if (indices.size() > 2
        || (indices.isEmpty() && height * width > 1)
        || indices.stream().anyMatch(index -> index < 1 || index != Math.rint(index))) {
      return new int[0];
    }
    int first = indices.isEmpty() ? 0 : indices.get(0).intValue() - 1;
    int row = indices.size() == 2 ? first : first % height;
    int column = indices.size() == 2 ? indices.get(1).intValue() - 1 : first / height;
    return row < height && column < width ? new int[] {row, column} : new int[0];
  }
}
