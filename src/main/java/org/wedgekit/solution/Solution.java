package org.wedgekit.solution;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;

/**
 * The first-order solution in deviations from the steady state (in logs, if the model says so):
 *
 * <pre>
 * x(t) = stateLoading s(t-1) + shockLoading e(t)
 * s(t) = transition s(t-1) + stateShockLoading e(t),   Var e(t) = shockCovariance
 * </pre>
 *
 * <p>The rows of x are the model's variables and those of e its shocks. Nobody changes a matrix.
 *
 * @param model the model with the parameter values that were used
 * @param steadyState by variable, in logs if the model says so
 * @param states what each entry of s(t-1) is, as seen from period t, such as {@code K(-1)}, {@code
 *     R(-2)} or a lagged shock
 */
public record Solution(
    Model model,
    double[] steadyState,
    List<Symbol> states,
    DMatrixRMaj stateLoading,
    DMatrixRMaj shockLoading,
    DMatrixRMaj transition,
    DMatrixRMaj stateShockLoading,
    DMatrixRMaj shockCovariance,
    Scales scales) {}
