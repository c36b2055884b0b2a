package org.wedgekit.data;

import java.util.List;
import org.wedgekit.expression.Operator;

/** How an observed series is computed from the raw columns of the data files. */
public sealed interface SeriesFormula {
  /** A raw series, by name. */
  record Column(String name) implements SeriesFormula {}

  /** A number. */
  record Constant(double value) implements SeriesFormula {}

  /** An operator applied period by period. */
  record Apply(Operator operator, List<SeriesFormula> arguments) implements SeriesFormula {}

  /** The series that many of its own periods ahead; negative for a lag. */
  record Shift(SeriesFormula series, int periods) implements SeriesFormula {}

  /** A transformation of a whole series. */
  record Transform(Kind kind, SeriesFormula series) implements SeriesFormula {}

  /** The transformations, each spelled in a model file as its name in lower case. */
  enum Kind {
    /** The change on the period before. */
    DIFF,
    /** Less its mean over the sample. */
    DEMEAN,
    /** Less its least-squares line over the sample. */
    DETREND,
    /** Its mean over the sample, a constant. */
    AVERAGE
  }
}
