/**
 * The state space of a solved model and its data, the Kalman filter and the smoother. Internal.
 *
 * <p>Observations load on the state of the period before, so both equations share its shocks:
 *
 * <pre>
 * y(t) = Z s(t-1) + u(t),   Var u = H
 * s(t) = T s(t-1) + w(t),   Var w = Q,   Cov(w, u) = G
 * </pre>
 *
 * <p>The letters are those of Durbin and Koopman (2012), "Time Series Analysis by State Space
 * Methods", whose state at t is s(t-1) here, whose R Q R' is Q, and whose G is zero. With p series
 * observed in a period, m states before it and n after it, the code holds them thus:
 *
 * <pre>
 * Z     p x m   the first p rows of Step.loading
 * T     n x m   its other rows
 * H     p x p   the upper left of Step.noise: the period's shocks and the measurement errors
 * Q     n x n   its lower right; G' is its upper right
 * a     1 x m   the state's mean: the first row of Step.State.means
 * P     m x m   Step.State.covariance
 * F     p x p   Z P Z' + H = U'U; Step.Result.rows starts with U
 * v     p x 1   y - Z a'; Step.Result.innovations starts with -inverse(U') v
 * K     n x p   (T P Z' + G) inverse(F); Step.Result.gain is U K'
 * r, N          the smoother's; a state's adjoint has r' as its mean, r r' - N as its covariance
 * </pre>
 *
 * <p>The <i>adjoint</i> of a matrix is the log likelihood's gradient in it, doubled for a
 * covariance. A method called {@code pullBack} or {@code backward} takes the adjoints of a
 * computation's results to those of its inputs, and must follow that computation. The
 * <i>deviance</i> is minus twice the log likelihood.
 */
package org.wedgekit.statespace;
