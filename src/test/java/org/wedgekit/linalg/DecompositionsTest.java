package org.wedgekit.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wedgekit.linalg.KernelsTest.random;
import static org.wedgekit.linalg.KernelsTest.simple;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class DecompositionsTest {
  @Test
  void luSolvesBothWays() {
    Random random = new Random(3);
    for (int size = 3; size < 30; size++) {
      Matrix a = random(size, size, random);
      a.addToDiagonal(0.1);
      Matrix b = random(size, 5, random);
      SimpleMatrix right = simple(b);
      Lu lu = new Lu(size);
      assertThat(lu.factor(a)).isTrue();
      lu.solve(b);
      assertThat(simple(a).mult(simple(b)).minus(right).elementMaxAbs()).isLessThan(1e-10);
      b.set(Matrix.of(right.getDDRM()));
      lu.solveTransposed(b);
      assertThat(simple(a.t()).mult(simple(b)).minus(right).elementMaxAbs()).isLessThan(1e-10);
      assertThat(lu.logDeterminant())
          .isCloseTo(Math.log(Math.abs(simple(a).determinant())), within(1e-10));
    }
  }

  @Test
  void luTellsSingularFromBadlyScaled() {
    Lu lu = new Lu(2);
    assertThat(lu.factor(Matrix.of(new DMatrixRMaj(new double[][] {{0.1, 0.3}, {0.7, 2.1}}))))
        .isFalse();
    assertThat(lu.factor(Matrix.of(new DMatrixRMaj(new double[][] {{1e-20, 1}, {1e-40, 0}}))))
        .isTrue();
  }

  @Test
  void aSingularCovarianceHasARoot() {
    Matrix factor = random(3, 7, new Random(4));
    Matrix covariance = new Matrix(7, 7);
    covariance.product(factor.t(), factor);
    SimpleMatrix root = simple(Cholesky.semidefinite(covariance));
    assertThat(root.transpose().mult(root).minus(simple(covariance)).elementMaxAbs())
        .isLessThan(1e-12);
    assertThat(new CovarianceCheck(7).accepts(covariance)).isTrue();
    covariance.addToDiagonal(-1e-3);
    assertThat(new CovarianceCheck(7).accepts(covariance)).isFalse();
  }

  @Test
  void steinGivesTheVarianceOfAPersistentProcess() {
    Matrix root = new Matrix(1, 1);
    Matrix variance = new Matrix(1, 1);
    root.set(0, 0, 0.99999);
    variance.setIdentity();
    assertThat(new Stein(1, 1).solve(root, variance, root)).isTrue();
    assertThat(variance.get(0, 0)).isCloseTo(1 / (1 - 0.99999 * 0.99999), withinPercentage(1e-7));
    root.setIdentity();
    assertThat(new Stein(1, 1).solve(root, variance, root)).isFalse();
  }

  @Test
  void unitRootsOfEveryKindAreFoundInAnyBasis() {
    double[][][] corners = {
      {{1, 0}, {0, 1}}, {{1, 1}, {0, 1}}, {{0.5, -1}, {1, 0}}, {{-1, 0}, {0, 1 - 1e-8}}
    };
    Random random = new Random(5);
    for (double[][] corner : corners) {
      SimpleMatrix form = SimpleMatrix.diag(0, 0, 0.9999, -0.5, 0);
      form.insertIntoThis(0, 0, new SimpleMatrix(corner));
      SimpleMatrix change = simple(random(5, 5, random)).plus(SimpleMatrix.identity(5).scale(3));
      SimpleMatrix transition = change.mult(form).mult(change.invert());
      UnitRoots roots = new UnitRoots(5);
      assertThat(roots.find(Matrix.of(transition.getDDRM()))).isEqualTo(2);
      SimpleMatrix basis = simple(roots.basis().rows(0, 2).t());
      SimpleMatrix truth = change.cols(0, 2);
      assertThat(basis.mult(basis.transpose()).mult(truth).minus(truth).elementMaxAbs())
          .isLessThan(1e-6);
    }
  }
}
