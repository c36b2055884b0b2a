package org.wedgekit.cli.economy;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.error.InputException;
import picocli.CommandLine.Option;

/** The options that reshape a named shock to the firm economy. */
final class ShockOptions {
  /** Below this the solver's tolerance is a visible part of the response. */
  private static final double SMALLEST = 1e-7;

  @Option(
      names = "--size",
      paramLabel = "X",
      description = "The shock's size as a decimal a year: -0.01 is a fall of one point.")
  private @Nullable Double size;

  @Option(
      names = "--persistence",
      paramLabel = "X",
      description = "The share of the shock left after a year (default: 0.8).")
  private @Nullable Double persistence;

  boolean isGiven() {
    return size != null || persistence != null;
  }

  Shock applyTo(Shock named) {
    if (size != null && size != 0 && Math.abs(size) < SMALLEST) {
      throw new InputException(
          "--size %s would be lost in rounding. Use 1e-6 and rescale: the economy is linear there."
              .formatted(size));
    }
    if (persistence != null && named.kind() == Shock.Kind.RATE) {
      throw new InputException(
          "a jump in the rate fades at the Taylor rule's own speed. Use --set upsilon=X, or"
              + " --shock rule with --persistence.");
    }
    return new Shock(
        named.kind(),
        Objects.requireNonNullElse(size, named.size()),
        Objects.requireNonNullElse(persistence, named.persistence()));
  }
}
