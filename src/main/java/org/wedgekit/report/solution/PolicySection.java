package org.wedgekit.report.solution;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.wedgekit.model.Model;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.solution.Solution;

/** The shocks' covariance and the decision rules of chosen variables, laid out as in Dynare. */
public record PolicySection(Solution solution, List<String> variables) implements Result {
  private Map<String, double[]> rules() {
    int[] rows = variables.stream().mapToInt(solution.model().variables()::indexOf).toArray();
    Map<String, double[]> rules = new LinkedHashMap<>();
    rules.put(
        "(constant)",
        Arrays.stream(rows).mapToDouble(row -> solution.steadyState()[row]).toArray());
    add(rules, solution.states(), solution.stateLoading(), rows);
    add(rules, solution.model().shocks(), solution.shockLoading(), rows);
    return rules;
  }

  private static void add(
      Map<String, double[]> rules, List<?> terms, DMatrixRMaj loading, int[] rows) {
    for (int j = 0; j < terms.size(); j++) {
      int column = j;
      rules.put(
          terms.get(j).toString(),
          Arrays.stream(rows).mapToDouble(row -> loading.get(row, column)).toArray());
    }
  }

  private Map<String, double[]> covariance() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    List<String> shocks = solution.model().shocks();
    add(rows, shocks, solution.shockCovariance(), IntStream.range(0, shocks.size()).toArray());
    return rows;
  }

  @Override
  public Json json() {
    return Json.of("shock_covariance", Tables.named(solution.model().shocks(), covariance()))
        .and("policy", Tables.named(variables, rules()));
  }

  @Override
  public void addTo(Page page) {
    Model model = solution.model();
    page.text(
        "%s variable(s), %s state(s) and %s shock(s)."
                .formatted(
                    model.reportedVariables().size(),
                    solution.states().size(),
                    model.shocks().size())
            + (model.logLinear() ? " All results are in logs of the variables." : ""));
    page.table(
        "shock_covariance",
        Tables.of("Covariance of the shocks", "shock", model.shocks(), covariance()));
    page.table("policy", Tables.of("Policy and transition functions", "term", variables, rules()));
  }
}
