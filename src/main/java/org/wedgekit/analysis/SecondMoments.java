package org.wedgekit.analysis;

import org.wedgekit.linalg.Matrix;

/** A way to compute the second moments of a {@link Propagation}, by position. */
interface SecondMoments {
  /** The variance by shock and variable; NaN for a variable that has none. */
  double[][] parts();

  Matrix covariance();

  /** The covariance of each variable with its own past, by lag from 1 on and by variable. */
  double[][] autocovariances(int lags);
}
