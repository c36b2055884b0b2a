package org.wedgekit.consistency;

import java.util.ArrayList;
import java.util.List;
import org.wedgekit.consistency.Spelling.Column;
import org.wedgekit.consistency.Spelling.Idiom;
import org.wedgekit.consistency.Survey.Window;

/** Writes a spelling's data as a table, with rows around the sample that must be ignored. */
final class DataText {
  private DataText() {}

  static String of(Spelling spelling) {
    Survey survey = spelling.specimen.survey();
    boolean dated = spelling.uses(Idiom.DATES);
    List<String> names = spelling.columns.stream().map(Column::name).toList();
    StringBuilder text = new StringBuilder((dated ? "date," : "") + String.join(",", names) + "\n");
    int last = survey.last() + (spelling.uses(Idiom.LATER_ROWS) ? 3 : 0);
    for (int t = spelling.earlierRows() ? -2 : 1; t <= last; t++) {
      List<String> cells = new ArrayList<>(dated ? List.of(spelling.date(t)) : List.of());
      for (int i = 0; i < names.size(); i++) {
        double value = spelling.columns.get(i).unit().write(value(survey, i, t));
        cells.add(Double.toString(spelling.loglinear() ? Math.exp(value) : value));
      }
      text.append(String.join(",", cells)).append('\n');
    }
    return text.toString();
  }

  private static double value(Survey survey, int series, int clock) {
    if (clock >= 1 && clock <= survey.last()) {
      return survey.datum(series, clock);
    }
    boolean annual = survey.series().get(series).window() != Window.NONE;
    return annual && (survey.quarter() + clock) % 4 != 0 ? Double.NaN : 7.5 + clock;
  }
}
