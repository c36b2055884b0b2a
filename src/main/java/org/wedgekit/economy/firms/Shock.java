package org.wedgekit.economy.firms;

import java.util.Locale;
import org.wedgekit.error.InputException;

/**
 * A surprise at year 0, after which the future is known.
 *
 * @param size as a decimal a year: -0.01 is a fall of one percentage point
 * @param persistence the share that is left after a year; 1 makes the shock permanent
 */
public record Shock(Kind kind, double size, double persistence) {
  public static final double USUAL_PERSISTENCE = 0.8;
  public static final Shock NONE = new Shock(Kind.RHO, 0, USUAL_PERSISTENCE);

  /** What is shocked. */
  public enum Kind {
    /** The nominal rate jumps and then follows the rule, so persistence plays no part. */
    RATE,
    /** The household's discount rate. */
    RHO,
    /** The Phillips curve. */
    COST,
    /** The Taylor rule's target. */
    RULE;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Shock {
    if (!Double.isFinite(size)) {
      throw new InputException("the shock's size must be a finite number, not " + size + ".");
    }
    if (!(persistence > 0 && persistence <= 1)) {
      throw new InputException(
          "the shock's persistence must be above 0 and at most 1, not " + persistence + ".");
    }
  }

  public static Shock usual(Kind kind, double size) {
    return new Shock(kind, size, USUAL_PERSISTENCE);
  }

  /** What the shock adds at some time to the quantity of one kind. */
  public double at(Kind wanted, double year) {
    return kind == wanted ? size * Math.pow(persistence, year) : 0;
  }

  /** The rate a year at which the shock fades. */
  public double decay() {
    return kind == Kind.RATE ? 1 : -Math.log(persistence);
  }

  public Shock scaled(double factor) {
    return new Shock(kind, size * factor, persistence);
  }

  @Override
  public String toString() {
    String text =
        String.format(Locale.ROOT, "%s %+.4g bp", kind.key(), size * 1e4)
            .replaceAll("\\.0* bp", " bp");
    return kind == Kind.RATE ? text : text + ", persistence " + persistence;
  }
}
