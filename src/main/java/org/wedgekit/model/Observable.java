package org.wedgekit.model;

import org.wedgekit.data.SeriesFormula;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;

/**
 * One observed series and the model's account of it.
 *
 * @param data how the series is computed from raw columns
 * @param span the number of model periods to one observation: 4 for annual data in a quarterly
 *     model, or 0 to take it from the data's own frequency. An observation is seen in its last one
 * @param value what is observed, in current and lagged variables with every window written out. It
 *     is linearised about the steady state
 * @param trend the slope of a deterministic trend per period, in parameters; often zero
 * @param errorShare the measurement error's variance as a share of the series' sample variance; 0
 *     if there is none or {@link Estimation#errors} gives it
 */
public record Observable(
    String name,
    SeriesFormula data,
    int span,
    Expr value,
    Expr trend,
    double errorShare,
    Location location) {}
