package org.wedgekit.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Model;

/** Says at which parameter values a result was computed. */
public record ComputedAt(Ensemble ensemble) implements Result {

  /** A result after this statement of its values. */
  public static Result before(Ensemble ensemble, Result result) {
    return Result.of(List.of(new ComputedAt(ensemble), result));
  }

  @Override
  public Json json() {
    return Json.of(
        "computed_at",
        Json.of("source", ensemble.source().name().toLowerCase(Locale.ROOT))
            .and("draws", ensemble.points().size())
            .and("parameters", values()));
  }

  @Override
  public void addTo(Page page) {
    String where =
        switch (ensemble.source()) {
          case CALIBRATION -> "the parameter values that the model file sets";
          case EARLIER_ESTIMATION ->
              "the results of the estimation above, and the model file's other values";
          case INITIAL_VALUES ->
              "the estimation's initial values, which are the prior means unless the file gives others";
          case MODE ->
              ensemble.hasDraws()
                  ? "the run's mode, with medians and bands over its draws"
                  : "the run's mode";
        };
    page.text(
        "Computed at "
            + where
            + "."
            + (ensemble.model().logLinear() ? " Variables are in logs." : ""));
    Table table = new Table("Parameter values", "parameter", "value");
    values().forEach(table::row);
    page.data("computed-at", table);
  }

  /**
   * The parameters and the moments of shocks and errors at the centre, without those that the
   * steady state sets.
   */
  private Map<String, Double> values() {
    Model model = ensemble.model().withParameters(ensemble.valuesAt(ensemble.centre()));
    Map<String, Double> values = new LinkedHashMap<>(model.parameters());
    ToDoubleFunction<Symbol> parameters =
        leaf -> model.parameters().getOrDefault(leaf.name(), Double.NaN);
    model.steadyState().assignments().forEach(each -> values.remove(each.target().name()));
    for (Covariance moments : List.of(model.shockCovariance(), ensemble.errors())) {
      BiConsumer<String, Expr> add =
          (name, size) -> {
            if (size.operator() != Operator.SYMBOL || !size.symbol().name().startsWith("corr_")) {
              values.putIfAbsent(name, size.evaluate(parameters));
            }
          };
      moments.deviations().forEach((name, size) -> add.accept("stderr_" + name, size));
      moments
          .correlations()
          .forEach((pair, size) -> add.accept("corr_" + pair.first() + "_" + pair.second(), size));
      moments
          .covariances()
          .forEach((pair, size) -> add.accept("cov_" + pair.first() + "_" + pair.second(), size));
    }
    values.values().removeIf(value -> value.isNaN());
    return values;
  }
}
