package org.wedgekit.report.solution;

import java.util.List;
import java.util.Map;
import org.wedgekit.model.Model;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.steady.SteadyStateSolver;

/** The steady state of the declared variables, and the parameters that were set with it. */
public record SteadyStateSection(Map<String, Double> levels, Map<String, Double> parameters)
    implements Result {
  /** Solves for it alone, so that the model need have no stable solution. */
  public static SteadyStateSection of(Model model) {
    double[] parameters = model.parameterValues();
    double[] levels = new double[model.variables().size() + model.shocks().size()];
    SteadyStateSolver.Workspace workspace = SteadyStateSolver.of(model).newWorkspace();
    if (!workspace.solve(parameters, levels)) {
      throw workspace.failure();
    }
    return of(model, levels, parameters);
  }

  public static SteadyStateSection of(Solution solution) {
    return of(solution.model(), solution.steadyState(), solution.model().parameterValues());
  }

  private static SteadyStateSection of(Model model, double[] levels, double[] parameters) {
    List<String> names = model.parameterNames();
    List<String> set =
        model.steadyState().assignments().stream()
            .map(assignment -> assignment.target().name())
            .filter(names::contains)
            .toList();
    return new SteadyStateSection(
        Json.each(model.reportedVariables(), name -> levels[model.variables().indexOf(name)] + 0.0),
        Json.each(set, name -> parameters[names.indexOf(name)]));
  }

  @Override
  public Json json() {
    Json json = Json.of("steady_state", levels);
    if (!parameters.isEmpty()) {
      json.put("steady_state_parameters", parameters);
    }
    return json;
  }

  @Override
  public void addTo(Page page) {
    page.table("steady_state", table("Steady state", "variable", levels));
    if (!parameters.isEmpty()) {
      page.table(
          "steady_state_parameters",
          table("Parameters that steady_state_model sets", "parameter", parameters));
    }
  }

  private static Table table(String title, String corner, Map<String, Double> values) {
    return Tables.of(
        title, corner, List.of("value"), Json.each(values, value -> new double[] {value}));
  }
}
