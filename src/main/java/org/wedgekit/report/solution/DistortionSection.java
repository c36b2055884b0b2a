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
  public Json json() {
    Optional<Distortion.Effect> effect = distortion.effect();
    return Json.of(
        "distortion",
        Json.of("M1", distortion.m1().byName())
            .and("M2", distortion.m2().byName())
            .and("D1", effect.map(found -> found.d1().byName()))
            .and("D2", effect.map(found -> found.d2().byName()))
            .and("H", effect.map(found -> found.h().byName()))
            .and("residual", effect.map(Distortion.Effect::residual))
            .and("without_wedges_fault", distortion.fault()));
  }

  @Override
  public void addTo(Page page) {
    add(page, "M1: each equation's wedge term, on lagged variables", "equation", distortion.m1());
    add(
        page,
        "M2: each equation's wedge term, on exogenous processes",
        "equation",
        distortion.m2());
    distortion.effect().ifPresent(effect -> addEffect(page, effect));
    String absent = "D1, D2 and H do not exist, because without its wedges the model has ";
    distortion.fault().ifPresent(fault -> page.text(absent + fault));
  }

  private static void addEffect(Page page, Distortion.Effect effect) {
    String adds = "what the wedges add to the loadings on ";
    add(page, "D1: " + adds + "lagged variables", "variable", effect.d1());
    add(page, "D2: " + adds + "exogenous processes", "variable", effect.d2());
    add(page, "H: the least-squares solution of H [M1 M2] = [D1 D2]", "variable", effect.h());
    page.text(
        "The relative residual of H is "
            + Table.format(effect.residual())
            + ". At 0 the distortion is a function of the current wedge terms alone.");
  }

  /** Adds a matrix, whose title starts with its name and a colon. */
  private static void add(Page page, String title, String corner, NamedMatrix loadings) {
    if (!loadings.rows().isEmpty() && !loadings.columns().isEmpty()) {
      double[][] values = loadings.values().toArray2();
      Map<String, double[]> rows =
          Json.each(loadings.rows(), row -> values[loadings.rows().indexOf(row)]);
      page.table(
          title.substring(0, title.indexOf(':')),
          Tables.of(title, corner, loadings.columns(), rows));
    }
  }
}
