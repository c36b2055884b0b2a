package org.wedgekit.report.solution;

import java.util.Map;
import java.util.Optional;
import org.wedgekit.analysis.distortion.Distortion;
import org.wedgekit.analysis.distortion.NamedMatrix;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** The matrices of {@link Distortion}. */
public record DistortionSection(Distortion distortion) implements Result {
  @Override
  public Map<String, Object> json() {
    Optional<Distortion.Effect> effect = distortion.effect();
    return Json.object(
        "distortion",
        Json.object(
            "M1", distortion.m1().byName(),
            "M2", distortion.m2().byName(),
            "D1", effect.map(found -> found.d1().byName()),
            "D2", effect.map(found -> found.d2().byName()),
            "H", effect.map(found -> found.h().byName()),
            "residual", effect.map(Distortion.Effect::residual),
            "without_wedges_fault", distortion.fault()));
  }

  @Override
  public void addTo(Page page) {
    add(page, "M1", "each equation's wedge term, on lagged variables", "equation", distortion.m1());
    add(
        page,
        "M2",
        "each equation's wedge term, on exogenous processes",
        "equation",
        distortion.m2());
    distortion
        .effect()
        .ifPresent(
            effect -> {
              add(
                  page,
                  "D1",
                  "what the wedges add to the loadings on lagged variables",
                  "variable",
                  effect.d1());
              add(
                  page,
                  "D2",
                  "what the wedges add to the loadings on exogenous processes",
                  "variable",
                  effect.d2());
              add(
                  page,
                  "H",
                  "the least-squares solution of H [M1 M2] = [D1 D2]",
                  "variable",
                  effect.h());
              page.text(
                  "The relative residual of H is "
                      + Table.format(effect.residual())
                      + ". At 0 the distortion is a function of the current wedge terms alone.");
            });
    distortion
        .fault()
        .ifPresent(
            fault ->
                page.text(
                    "D1, D2 and H do not exist, because without its wedges the model has "
                        + fault));
  }

  private static void add(
      Page page, String name, String meaning, String corner, NamedMatrix loadings) {
    if (!loadings.rows().isEmpty() && !loadings.columns().isEmpty()) {
      double[][] values = loadings.values().toArray2();
      page.table(
          name,
          Tables.of(
              name + ": " + meaning,
              corner,
              loadings.columns(),
              Tables.each(loadings.rows(), row -> values[loadings.rows().indexOf(row)])));
    }
  }
}
