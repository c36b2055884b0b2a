package org.wedgekit.consistency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.consistency.Economy.Term;

/**
 * One Gaussian for the variables, shocks and measurement errors of every period, each written out
 * in the first state and the independent noises. It has no means.
 */
final class Joint {
  /** Early enough for the lags of a window in period 1. */
  static final int START = -3;

  final int roots;
  final int noises;

  private final List<Quantity[]> variables = new ArrayList<>();
  private final double[][] shockFactor;
  private final double[][] errorFactor;
  private final int states;

  Joint(Economy economy, Rule rule, Survey survey, int end) {
    shockFactor = economy.shocks().factor();
    errorFactor = survey.errors().factor();
    states = rule.transition.getNumRows();
    roots = rule.levels.getNumCols();
    noises = column(end + 1);
    SimpleMatrix impact = rule.impact.mult(new SimpleMatrix(shockFactor));
    SimpleMatrix onLevels = rule.levels;
    SimpleMatrix onNoises = new SimpleMatrix(states, noises);
    onNoises.insertIntoThis(0, 0, rule.stationaryRoot());
    // A finite variance on top of an infinite one changes nothing, and keeps the covariance
    // regular.
    onNoises.insertIntoThis(0, states, rule.levels);
    for (int t = START; t <= end; t++) {
      if (t > START) {
        onLevels = roots == 0 ? onLevels : rule.transition.mult(onLevels);
        onNoises = rule.transition.mult(onNoises);
        onNoises.insertIntoThis(0, column(t), impact);
      }
      Quantity[] now = new Quantity[economy.variables().size()];
      for (int i = 0; i < now.length; i++) {
        now[i] = new Quantity(0, row(onLevels, i), row(onNoises, i));
      }
      variables.add(now);
    }
  }

  private static double[] row(SimpleMatrix matrix, int row) {
    int width = matrix.getNumCols();
    return Arrays.copyOfRange(matrix.getDDRM().data, row * width, (row + 1) * width);
  }

  private int column(int clock) {
    return states + roots + (clock - START - 1) * (shockFactor.length + errorFactor.length);
  }

  Quantity variable(int index, int clock) {
    return variables.get(clock - START)[index];
  }

  Quantity sum(List<Term> terms, int clock) {
    Quantity sum = zero();
    for (Term term : terms) {
      Quantity part = variable(term.index(), clock + term.shift());
      Rows.add(sum.levels(), term.weight(), part.levels());
      Rows.add(sum.noises(), term.weight(), part.noises());
    }
    return sum;
  }

  Quantity shock(int index, int clock) {
    return placed(shockFactor[index], column(clock));
  }

  Quantity error(int series, int clock) {
    return placed(errorFactor[series], column(clock) + shockFactor.length);
  }

  Quantity zero() {
    return new Quantity(0, new double[roots], new double[noises]);
  }

  private Quantity placed(double[] loadings, int column) {
    Quantity quantity = zero();
    System.arraycopy(loadings, 0, quantity.noises(), column, loadings.length);
    return quantity;
  }
}
