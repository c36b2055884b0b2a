package org.wedgekit.report.solution;

import org.apache.commons.math3.complex.Complex;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.solution.Roots;

/** The eigenvalues and the verdict of Blanchard and Kahn's conditions. */
public record RootSection(Roots roots) implements Result {
  @Override
  public Json json() {
    return Json.of("roots", roots.values().stream().map(RootSection::json).toList())
        .and("explosive_roots", roots.explosiveCount())
        .and("forward_looking", roots.forwardCount())
        .and("unique_stable_solution", roots.fault().isEmpty());
  }

  private static Json json(Complex root) {
    return Json.of("modulus", root.abs())
        .and("real", root.getReal())
        .and("imaginary", root.getImaginary());
  }

  @Override
  public void addTo(Page page) {
    Table table = new Table("Eigenvalues", "root", "modulus", "real", "imaginary");
    for (Complex root : roots.values()) {
      table.rowOf(table.rows().size() + 1, root.abs(), root.getReal(), root.getImaginary());
    }
    page.table("roots", table);
    page.text(
        roots.explosiveCount()
            + " eigenvalue(s) lie outside the unit circle, for "
            + roots.forwardCount()
            + " forward-looking variable(s). "
            + (roots.fault().isEmpty()
                ? "The rank condition holds."
                : "There is no unique stable solution."));
  }
}
