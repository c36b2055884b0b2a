package org.wedgekit.expression;

import org.jspecify.annotations.Nullable;

/**
 * A named leaf of an expression.
 *
 * @param shift periods ahead of the current one; negative for a lag
 */
public record Symbol(Kind kind, String name, int shift) {
  /** What a name stands for. */
  public enum Kind {
    PARAMETER,
    VARIABLE,
    SHOCK,
    /** The steady-state value of a variable or shock, which is constant over time. */
    STEADY_STATE
  }

  public static Symbol parameter(String name) {
    return new Symbol(Kind.PARAMETER, name, 0);
  }

  public static Symbol variable(String name, int shift) {
    return new Symbol(Kind.VARIABLE, name, shift);
  }

  public static Symbol shock(String name, int shift) {
    return new Symbol(Kind.SHOCK, name, shift);
  }

  public static Symbol steadyState(String name) {
    return new Symbol(Kind.STEADY_STATE, name, 0);
  }

  /** Whether the symbol has a date. */
  public boolean isDynamic() {
    return kind == Kind.VARIABLE || kind == Kind.SHOCK;
  }

  /** The same quantity some periods later. */
  public Symbol shifted(int periods) {
    return isDynamic() ? new Symbol(kind, name, shift + periods) : this;
  }

  /** Does not use the enum's own hash, which differs from run to run. */
  @Override
  public int hashCode() {
    return (name.hashCode() * 31 + shift) * 31 + kind.ordinal();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol that
        && kind == that.kind
        && shift == that.shift
        && name.equals(that.name);
  }

  @Override
  public String toString() {
    if (kind == Kind.STEADY_STATE) {
      return "steady_state(" + name + ")";
    }
    return shift == 0 ? name : name + "(" + (shift > 0 ? "+" : "") + shift + ")";
  }
}
