package org.wedgekit.model;

import java.util.Map;
import org.wedgekit.expression.Expr;

/**
 * How responses in log deviations become fiscal multipliers. Expressions are in parameters and
 * steady-state values.
 *
 * @param spending the variable whose present value is the denominator
 * @param spendingShare its steady-state share of output
 * @param grossRate the gross interest rate that discounts, per period
 * @param shares the steady-state share of output of each variable that has a multiplier, in order
 */
public record MultiplierSpec(
    String shock, String spending, Expr spendingShare, Expr grossRate, Map<String, Expr> shares) {}
