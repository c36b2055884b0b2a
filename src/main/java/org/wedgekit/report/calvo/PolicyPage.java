package org.wedgekit.report.calvo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wedgekit.economy.calvo.CalvoEconomy;
import org.wedgekit.economy.calvo.GlobalPolicy;
import org.wedgekit.economy.calvo.Shock;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Table;

/** The policy functions at one level of risk, and their approach to the paths as risk vanishes. */
public final class PolicyPage {
  private static final List<String> SHOWN = List.of("c", "pi", "mc");

  private PolicyPage() {}

  /** The document for policies at falling risk, of which the first is the one asked for. */
  public static Map<String, Object> json(List<GlobalPolicy> policies) {
    GlobalPolicy chosen = policies.get(0);
    Map<String, Object> slices = Json.object();
    chosen
        .slices()
        .forEach(
            (state, slice) ->
                slices.put(state, Json.object("state", slice.states(), "value", slice.levels())));
    return Json.object(
        "risk", chosen.risk(),
        "nodes", chosen.nodes(),
        "at_steady_state", chosen.atSteadyState(),
        "accuracy", policies.stream().map(PolicyPage::accuracy).toList(),
        "policy", slices);
  }

  private static Map<String, Object> accuracy(GlobalPolicy policy) {
    Map<String, Object> gaps = Json.object();
    policy.comparisons().forEach((shock, comparison) -> gaps.put(shock.key(), comparison.gap()));
    GlobalPolicy.Residuals box = policy.residualsInBox();
    return Json.object(
        "risk", policy.risk(),
        "gap_to_relaxation", gaps,
        "residual",
            Json.object(
                "largest",
                box.largest(),
                "mean",
                box.mean(),
                "largest_on_paths",
                policy.residualsOnPaths().largest()),
        "change_with_degree", policy.changeWithDegree());
  }

  /** The page for policies at falling risk, of which the first is the one asked for. */
  public static Page of(CalvoEconomy economy, List<GlobalPolicy> policies) {
    GlobalPolicy chosen = policies.get(0);
    Table levels =
        new Table(
            "At the steady state's states",
            List.of("name", "without risk", "at risk " + chosen.risk()));
    Map<String, Double> risky = chosen.atSteadyState();
    economy.steadyState().entrySet().stream()
        .filter(level -> !level.getValue().equals(risky.get(level.getKey())))
        .forEach(
            level ->
                levels.row(
                    level.getKey(),
                    level.getValue(),
                    risky.getOrDefault(level.getKey(), Double.NaN)));
    Table residuals =
        new Table(
            "Residuals off the "
                + chosen.nodes()
                + " nodes, a year, and the last rise in degree's effect",
            List.of(
                "risk", "largest in box", "mean in box", "largest on paths", "change with degree"));
    List<String> header = new ArrayList<>(List.of("risk"));
    chosen.comparisons().keySet().forEach(shock -> header.add(shock.key()));
    Table gaps =
        new Table(
            "Gap to the responses by relaxation, in % of peak, at worst over variables", header);
    for (GlobalPolicy policy : policies) {
      String risk = String.valueOf(policy.risk());
      GlobalPolicy.Residuals box = policy.residualsInBox();
      residuals.row(
          risk,
          box.largest(),
          box.mean(),
          policy.residualsOnPaths().largest(),
          policy.changeWithDegree());
      gaps.row(
          risk, policy.comparisons().values().stream().mapToDouble(c -> 100 * c.gap()).toArray());
    }
    Page page =
        new Page(
                "The Calvo economy", "Policy functions by Chebyshev collocation, without the bound")
            .section("Accuracy")
            .table("residuals", residuals)
            .table("gaps", gaps)
            .text("Relaxation has no risk, so the gap is the effect of risk until that vanishes.")
            .section("Policy functions");
    if (!levels.rows().isEmpty()) {
      page.table("at_steady_state", levels);
    }
    Series series = new Series(economy);
    chosen
        .slices()
        .forEach((state, slice) -> page.figure("policy_" + state, figure(series, state, slice)));
    page.section("Responses");
    chosen
        .comparisons()
        .forEach((shock, paths) -> page.figure(shock.key(), figure(series, shock, paths)));
    return page;
  }

  private static Figure figure(Series series, String state, GlobalPolicy.Slice slice) {
    return Figure.of(
        "Along " + state + ", with the other states at their steady state",
        SHOWN.stream()
            .map(
                name ->
                    Chart.over(Series.title(name), slice.states())
                        .axes(state, Series.unit(name))
                        .line("Collocation", series.shown(slice.levels(), name)))
            .toList());
  }

  private static Figure figure(Series series, Shock shock, GlobalPolicy.Comparison paths) {
    List<Chart> charts = new ArrayList<>();
    for (String name : SHOWN) {
      double[] followed = series.shown(paths.collocation(), name);
      charts.add(
          Chart.overHorizon(Series.title(name), followed.length)
              .axes("quarters", Series.unit(name))
              .line("Collocation", followed)
              .dashed("Relaxation, without risk", series.shown(paths.relaxation(), name)));
    }
    return Figure.of("After the " + shock.key() + " shock", charts);
  }
}
