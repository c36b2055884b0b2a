package org.wedgekit.modfile.calibration;

import org.wedgekit.model.Covariance;
import org.wedgekit.modfile.source.Cursor;

/**
 * What a row of {@code estimated_params} or an entry of {@code shocks} is about.
 *
 * @param second the other name of a correlation, and otherwise empty
 */
public record Quantity(Kind kind, String first, String second) {
  /** A parameter, or a moment of shocks or of measurement errors. */
  public enum Kind {
    PARAMETER,
    STDERR,
    CORR
  }

  public static Quantity parameter(String name) {
    return new Quantity(Kind.PARAMETER, name, "");
  }

  public static Quantity stderr(String name) {
    return new Quantity(Kind.STDERR, name, "");
  }

  /** Its name as a parameter: {@code alpha}, {@code stderr_e} or {@code corr_e_u}. */
  public String name() {
    String name =
        switch (kind) {
          case PARAMETER -> first;
          case STDERR -> "stderr_" + first;
          case CORR -> "corr_" + first + "_" + second;
        };
    StringBuilder plain = new StringBuilder();
    name.chars().forEach(c -> plain.append(Cursor.continuesName((char) c) ? (char) c : '_'));
    return plain.toString();
  }

  public Covariance.Pair pair() {
    return new Covariance.Pair(first, second);
  }

  /** The same for both orders of a correlation's names. */
  Quantity key() {
    return kind == Kind.CORR ? new Quantity(kind, pair().first(), pair().second()) : this;
  }

  /** As a file writes it. */
  @Override
  public String toString() {
    return switch (kind) {
      case PARAMETER -> first;
      case STDERR -> "stderr " + first;
      case CORR -> "corr " + first + ", " + second;
    };
  }
}
