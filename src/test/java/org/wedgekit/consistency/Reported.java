package org.wedgekit.consistency;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wedgekit.consistency.Oracle.Track;
import org.wedgekit.consistency.Spelling.Column;
import org.wedgekit.consistency.Spelling.Unit;

/**
 * A variable or series as the commands report it.
 *
 * @param group its key in the JSON
 * @param index its position among the variables, or among the series
 */
record Reported(String group, String name, int index, Unit unit, Track track) {
  static List<Reported> all(Examination exam) {
    List<Reported> all = new ArrayList<>();
    Oracle oracle = exam.oracle;
    for (int i = 0; i < oracle.variables.size(); i++) {
      String name = oracle.economy.variables().get(i).name();
      Unit unit = exam.spelling.variables.get(i);
      all.add(new Reported("variables", name, i, unit, oracle.variables.get(i)));
    }
    for (int i = 0; i < oracle.series.size(); i++) {
      Column column = exam.spelling.columns.get(i);
      all.add(new Reported("observables", column.name(), i, column.unit(), oracle.series.get(i)));
    }
    return all;
  }

  /** An orthonormal basis of the changes to a path that these directions of the levels make. */
  static List<double[]> shifts(List<Quantity> path, List<double[]> directions) {
    return Rows.extend(
        List.of(),
        directions.stream()
            .map(way -> path.stream().mapToDouble(each -> Rows.dot(each.levels(), way)).toArray())
            .toList());
  }

  boolean isSeries() {
    return group.equals("observables");
  }

  JsonNode in(JsonNode json) {
    return json.path(group).path(name);
  }

  List<Quantity> between(int first, int last) {
    return Arrays.asList(track.whole()).subList(first, last + 1);
  }

  @Override
  public String toString() {
    return group + "." + name;
  }
}
