package org.wedgekit.report.solution;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.solution.Roots;

/** The eigenvalues and the verdict of Blanchard and Kahn's conditions. */
public record RootSection(Roots roots) implements Result {
  @Override
  public Map<String, Object> json() {
    return Json.object(
        "roots",
            roots.values().stream()
                .map(
                    root ->
                        Json.object(
                            "modulus",
                            root.abs(),
                            "real",
                            root.getReal(),
                            "imaginary",
                            root.getImaginary()))
                .toList(),
        "explosive_roots", roots.explosiveCount(),
        "forward_looking", roots.forwardCount(),
        "unique_stable_solution", roots.fault().isEmpty());
  }

  @Override
  public void addTo(Page page) {
    Table table = new Table("Eigenvalues", List.of("root", "modulus", "real", "imaginary"));
    for (Complex root : roots.values()) {
      table.row(
          Integer.toString(table.rows().size() + 1),
          root.abs(),
          root.getReal(),
          root.getImaginary());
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
