package org.wedgekit.report.solution;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.solution.steady.SteadyStateSolver;

/** The residuals of the static equations, in order. */
public record ResidualSection(List<Equation> equations, double[] residuals) implements Result {
  /** At the model's guesses, or at what its {@code steady_state_model} gives. */
  public static ResidualSection of(Model model) {
    return new ResidualSection(model.equations(), SteadyStateSolver.residualsAtStart(model));
  }

  @Override
  public Json json() {
    return Json.of("residuals", residuals);
  }

  @Override
  public void addTo(Page page) {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (int i = 0; i < residuals.length; i++) {
      rows.put((i + 1) + "  " + equations.get(i).label(), new double[] {residuals[i]});
    }
    page.table(
        "residuals",
        Tables.of("Residuals of the static equations", "equation", List.of("residual"), rows));
  }
}
