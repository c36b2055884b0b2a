package org.wedgekit.analysis;

import static org.wedgekit.analysis.Propagation.copy;
import static org.wedgekit.analysis.Propagation.times;

import java.util.ArrayList;
import java.util.List;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.solution.UnitRootSpace;

/**
 * Unconditional moments. The states' covariance V = A' V A + b' b for each shock's impact b is
 * summed by doubling, with the powers of A shared between shocks. Unit roots are projected out
 * first, which changes no variable that is free of them.
 */
final class StationaryMoments implements SecondMoments {
  private static final double NEGLIGIBLE = 1e-13;
  private static final int DOUBLINGS = 50;

  private final Propagation system;
  private final Matrix transition;
  private final Matrix stateImpact;
  private final Matrix loadingByVariable;
  private final Matrix stateCovariance;
  private final List<Matrix> powers = new ArrayList<>();
  private final double[][] parts;

  StationaryMoments(Propagation system, double[] movements) {
    this.system = system;
    int size = system.transition().rows();
    UnitRootSpace roots = UnitRootSpace.of(system.solution());
    transition = copy(system.transition());
    stateImpact = copy(system.stateImpact());
    roots.project(transition);
    roots.project(stateImpact);
    double negligible = NEGLIGIBLE / system.solution().scales().spread();
    loadingByVariable = copy(system.loading().t());
    for (Matrix power = transition; !power.isBelow(negligible); power = times(power, power)) {
      if (powers.size() == DOUBLINGS) {
        throw new NoAnswerException("the model has an explosive root, so it has no variances");
      }
      powers.add(power);
    }
    boolean[] trending = trending(roots, movements);
    stateCovariance = new Matrix(size, size);
    parts = new double[system.shocks().size()][trending.length];
    for (int shock = 0; shock < parts.length; shock++) {
      Matrix covariance = stateCovariance(shock);
      stateCovariance.add(1, covariance);
      Matrix half = times(loadingByVariable, covariance);
      for (int i = 0; i < trending.length; i++) {
        double impact = system.impact().get(shock, i);
        parts[shock][i] =
            trending[i]
                ? Double.NaN
                : Math.max(0, half.dot(i, loadingByVariable, i)) + impact * impact;
      }
    }
  }

  private boolean[] trending(UnitRootSpace roots, double[] movements) {
    boolean[] trending = new boolean[loadingByVariable.rows()];
    for (int k = 0; k < roots.count(); k++) {
      double step = movements[system.solution().scales().quantityOfState(roots.pivot(k))];
      for (int i = 0; i < trending.length; i++) {
        int variable = system.position(i);
        trending[i] |= UnitRootSpace.isReal(roots.size(k, variable), step, movements[variable]);
      }
    }
    return trending;
  }

  /** While there are fewer terms than states, it is cheaper to list them than to add them up. */
  private Matrix stateCovariance(int shock) {
    int size = transition.rows();
    Matrix terms = new Matrix(Math.max(1, size), size);
    terms.setRow(0, stateImpact, shock);
    int count = 1;
    int level = 0;
    for (; level < powers.size() && 2 * count <= size; level++) {
      terms.rows(count, count).product(terms.rows(0, count), powers.get(level));
      count *= 2;
    }
    Matrix sum = times(terms.rows(0, count).t(), terms.rows(0, count));
    for (; level < powers.size(); level++) {
      terms.product(sum, powers.get(level));
      sum.addProduct(1, powers.get(level).t(), terms);
    }
    return sum;
  }

  @Override
  public double[][] parts() {
    return parts;
  }

  @Override
  public Matrix covariance() {
    Matrix covariance = times(times(loadingByVariable, stateCovariance), system.loading());
    covariance.addProduct(1, system.impact().t(), system.impact());
    return covariance;
  }

  @Override
  public double[][] autocovariances(int lags) {
    Matrix withState = times(times(loadingByVariable, stateCovariance), transition);
    withState.addProduct(1, system.impact().t(), stateImpact);
    double[][] result = new double[lags][withState.rows()];
    for (double[] atLag : result) {
      for (int i = 0; i < atLag.length; i++) {
        atLag[i] = withState.dot(i, loadingByVariable, i);
      }
      withState = times(withState, transition);
    }
    return result;
  }
}
