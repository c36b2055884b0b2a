package org.wedgekit.modfile;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Equation;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.calibration.Quantity;
import org.wedgekit.modfile.structure.WedgeBlock;
import org.wedgekit.prior.Prior;

/** Keeps estimated standard deviations from going negative, or says where they can. */
final class Deviations {
  /** A prior with less than this probability below zero is cut there without a word. */
  private static final double IMMATERIAL = 1e-4;

  /** A prior with this much on each side of zero lets the chains visit both. */
  private static final double BOTH_SIDES = 0.01;

  private Deviations() {}

  /** Whether a file declares a quantity as a standard deviation: of a shock, trend or error. */
  static boolean includes(Quantity target, ParsedFile reading) {
    if (target.kind() != Quantity.Kind.PARAMETER) {
      return target.kind() == Quantity.Kind.STDERR;
    }
    Expr parameter = Expr.parameter(target.first());
    Model skeleton = reading.skeleton();
    long uses =
        skeleton.equations().stream()
            .filter(equation -> equation.residual().symbols().contains(parameter.symbol()))
            .count();
    boolean ofTrend =
        skeleton.wedges().trends().stream()
            .map(WedgeBlock::scaleOf)
            .anyMatch(target.first()::equals);
    return ofTrend
        ? uses == 1
        : uses == 0
            && reading.structure().measurements().errors().deviations().containsValue(parameter);
  }

  /** What to say about a row whose prior reaches below zero. */
  static Optional<String> warning(Quantity target, EstimatedParameter row, Model skeleton) {
    if (row.prior().isEmpty()) {
      return Optional.empty();
    }
    Prior prior = row.prior().get();
    String start = row.location() + ": the prior of " + target + " allows negative values";
    if (row.deviation() && prior.quantile(1 - IMMATERIAL) <= 0) {
      throw new InputException(
          row.location(),
          target + " is a standard deviation, but its prior lies below zero. Move the prior.");
    }
    if (row.deviation() && prior.quantile(IMMATERIAL) < 0) {
      return Optional.of(
          start
              + ", which a standard deviation cannot take. They are cut off, and the rest of the prior is not scaled up. Dynare's draws can take them. An inv_gamma_pdf or gamma_pdf needs no cut.");
    }
    if (prior.quantile(BOTH_SIDES) < 0
        && prior.quantile(1 - BOTH_SIDES) > 0
        && onlyScalesAShock(row.name(), skeleton)) {
      return Optional.of(
          start
              + ", but it acts as a standard deviation: it only scales a shock, so the data cannot tell its sign. Draws of both signs cancel in its mean and in the responses. Give it a prior on positive values.");
    }
    return Optional.empty();
  }

  /** Whether a parameter and one shock always occur together, as a product. */
  private static boolean onlyScalesAShock(String name, Model skeleton) {
    Symbol parameter = Symbol.parameter(name);
    Set<String> scaled = new HashSet<>();
    Set<String> others = new HashSet<>();
    for (Equation equation : skeleton.equations()) {
      Expr residual = equation.residual();
      if (!residual.symbols().contains(parameter)) {
        others.addAll(shocksIn(residual));
        continue;
      }
      Expr without =
          residual.substitute(leaf -> leaf.equals(parameter) ? Expr.ZERO : Expr.of(leaf));
      Expr quiet =
          residual.substitute(leaf -> leaf.kind() == Symbol.Kind.SHOCK ? Expr.ZERO : Expr.of(leaf));
      if (quiet.symbols().contains(parameter)) {
        return false;
      }
      scaled.addAll(
          shocksIn(residual).stream().filter(shock -> !shocksIn(without).contains(shock)).toList());
      others.addAll(shocksIn(without));
    }
    return !scaled.isEmpty() && Collections.disjoint(scaled, others);
  }

  private static List<String> shocksIn(Expr expression) {
    return expression.symbols().stream()
        .filter(leaf -> leaf.kind() == Symbol.Kind.SHOCK)
        .map(Symbol::name)
        .toList();
  }
}
