package org.wedgekit.report.economy.calvo;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wedgekit.economy.calvo.CalvoEconomy;
import org.wedgekit.economy.calvo.GlobalPolicy;
import org.wedgekit.economy.calvo.Shock;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.report.economy.PathSet;

/**
 * The policy functions at one level of risk, and their approach to the paths as risk vanishes.
 *
 * @param policies at falling risk, of which the first is the one asked for
 */
public record PolicySection(CalvoEconomy economy, List<GlobalPolicy> policies) implements Result {
  private static final List<String> SHOWN = List.of("c", "pi", "mc");
  private static final double ACCEPTED_CHANGE = 1e-3;

  @Override
  public Json json() {
    GlobalPolicy chosen = policies.get(0);
    Map<String, Json> slices =
        Json.each(
            chosen.slices(),
            slice -> Json.of("state", slice.states()).and("value", slice.levels()));
    return Json.of("risk", chosen.risk())
        .and("nodes", chosen.nodes())
        .and("at_steady_state", chosen.atSteadyState())
        .and("accuracy", policies.stream().map(PolicySection::accuracy).toList())
        .and("policy", slices);
  }

  private static Json accuracy(GlobalPolicy policy) {
    Json gaps = new Json();
    policy.comparisons().forEach((shock, comparison) -> gaps.put(shock.key(), comparison.gap()));
    GlobalPolicy.Residuals box = policy.residualsInBox();
    double onPaths = policy.residualsOnPaths().largest();
    return Json.of("risk", policy.risk())
        .and("gap_to_relaxation", gaps)
        .and(
            "residual",
            Json.of("largest", box.largest())
                .and("mean", box.mean())
                .and("largest_on_paths", onPaths))
        .and("change_with_degree", policy.changeWithDegree());
  }

  @Override
  public List<String> warnings() {
    double change = policies.get(0).changeWithDegree();
    return change > ACCEPTED_CHANGE
        ? List.of(
            String.format(
                Locale.ROOT,
                "the policies still move by %.2g%% as the degree rises. Raise --degree, or lower --risk or --size.",
                100 * change))
        : List.of();
  }

  @Override
  public void addTo(Page page) {
    GlobalPolicy chosen = policies.get(0);
    addAccuracy(page.section("Accuracy"), chosen);
    page.section("Policy functions");
    Table levels =
        new Table(
            "At the steady state's states", "name", "without risk", "at risk " + chosen.risk());
    Map<String, Double> risky = chosen.atSteadyState();
    for (Map.Entry<String, Double> level : economy.steadyState().entrySet()) {
      double atRisk = risky.getOrDefault(level.getKey(), Double.NaN);
      if (level.getValue() != atRisk) {
        levels.row(level.getKey(), level.getValue(), atRisk);
      }
    }
    if (!levels.rows().isEmpty()) {
      page.table("at_steady_state", levels);
    }
    chosen.slices().forEach((state, slice) -> page.figure("policy_" + state, along(state, slice)));
    page.section("Responses");
    chosen.comparisons().forEach((shock, paths) -> page.figure(shock.key(), after(shock, paths)));
  }

  private void addAccuracy(Page page, GlobalPolicy chosen) {
    Table residuals =
        new Table(
            "Residuals off the %s nodes, a year, and the last rise in degree's effect"
                .formatted(chosen.nodes()),
            "risk",
            "largest in box",
            "mean in box",
            "largest on paths",
            "change with degree");
    List<String> shocks = chosen.comparisons().keySet().stream().map(Shock::key).toList();
    Table gaps =
        new Table(
            "Gap to the responses by relaxation, in % of peak, at worst over variables",
            "risk", shocks);
    for (GlobalPolicy policy : policies) {
      String risk = String.valueOf(policy.risk());
      GlobalPolicy.Residuals box = policy.residualsInBox();
      double onPaths = policy.residualsOnPaths().largest();
      residuals.row(risk, box.largest(), box.mean(), onPaths, policy.changeWithDegree());
      gaps.row(
          risk, policy.comparisons().values().stream().mapToDouble(c -> 100 * c.gap()).toArray());
    }
    page.table("residuals", residuals).table("gaps", gaps);
    page.text("Relaxation has no risk, so the gap is the effect of risk until that vanishes.");
  }

  private Figure along(String state, GlobalPolicy.Slice slice) {
    return Outputs.labelled(new PathSet(state, slice.states()))
        .with("Collocation", Outputs.shown(economy, slice.levels()))
        .figure("Along " + state + ", with the other states at their steady state", SHOWN);
  }

  private Figure after(Shock shock, GlobalPolicy.Comparison paths) {
    int quarters = paths.collocation().values().iterator().next().length;
    return Outputs.labelled(new PathSet("quarters", quarters))
        .with("Collocation", Outputs.shown(economy, paths.collocation()))
        .with("Relaxation, without risk", Outputs.shown(economy, paths.relaxation()))
        .figure("After the " + shock.key() + " shock", SHOWN);
  }
}
