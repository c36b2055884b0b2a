package org.wedgekit.report.economy.firms;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wedgekit.economy.firms.CheckedTransition;
import org.wedgekit.economy.firms.Identities;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.firms.TfpDecomposition;
import org.wedgekit.economy.firms.Trajectory;
import org.wedgekit.economy.firms.Transition;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.report.economy.PathSet;

/** The path after a surprise, the causes of TFP's path if firms differ, and the checks. */
public final class TransitionSection implements Result {
  /** Per cents below this are the solver's rounding. */
  static final double ROUNDING = 1e-11;

  private static final List<String> SHOWN =
      List.of("Y", "C", "I", "TFP", "pi", "i", "r", "K", "zstar", "dispersion");

  private final CheckedTransition checked;
  private final double[] years;
  private final Map<String, double[]> responses;
  private final Json checks;
  private final Optional<TfpDecomposition> tfp;

  /** By quarter, for so many years. */
  public TransitionSection(CheckedTransition checked, int horizon) {
    Transition transition = checked.transition();
    this.checked = checked;
    years = Trajectory.quarters(4 * horizon + 1);
    responses = transition.trajectory().responses(years);
    tfp = transition.sweep().map(sweep -> new TfpDecomposition(transition));
    Identities identities = Identities.of(transition);
    checks =
        Json.of("newton_residual", transition.residual())
            .and("walras", identities.walras())
            .and("mass", identities.mass())
            .and("discretisation_error", checked.error());
  }

  @Override
  public Json json() {
    SteadyState steady = checked.transition().trajectory().steady();
    return Json.of("parameters", steady.calibration().byName())
        .and("shock", json(checked.transition().shock()))
        .and("steady_state", steady.values())
        .and("years", years)
        .and("response", responses)
        .andIfPresent("tfp_by_channel", tfp.map(causes -> causes.byChannel(years)))
        .andIfPresent("tfp_by_price", tfp.map(causes -> causes.byPrice(years)))
        .and("checks", checks);
  }

  static Json json(Shock shock) {
    return Json.of("kind", shock.kind().key())
        .and("size", shock.size())
        .and("persistence", shock.persistence());
  }

  @Override
  public List<String> warnings() {
    return checked.doubts();
  }

  @Override
  public void addTo(Page page) {
    Map<String, double[]> shown =
        Json.each(SHOWN.stream().filter(responses::containsKey).toList(), responses::get);
    String shock = checked.transition().shock().toString();
    add(
        page,
        "response",
        "Response to " + shock + " (per cent; pi, i and r in points a year)",
        shown);
    if (tfp.isPresent()) {
      add(page, "tfp_by_channel", "TFP if one channel acted alone", tfp.get().byChannel(years));
      add(page, "tfp_by_price", "TFP if one price moved alone", tfp.get().byPrice(years));
    }
    Table table = new Table("Checks (relative errors)", "check", "largest");
    checks.forEach(table::rowOf);
    page.table("checks", table);
  }

  private void add(Page page, String name, String title, Map<String, double[]> paths) {
    String model = "Deviation from the steady state";
    PathSet set =
        new PathSet("years", years)
            .with(model, key -> PathSet.denoised(ROUNDING, Objects.requireNonNull(paths.get(key))));
    page.figure(name, set.figure(title, paths.keySet()));
    page.table(
        name + "-table",
        set.table(title, model, paths.keySet(), n -> isShown(n) || n == years.length - 1));
  }

  /** Tables have every quarter of the first year, and then ever fewer. */
  static boolean isShown(int quarter) {
    return quarter
            % (quarter <= 4 ? 1 : quarter <= 8 ? 2 : quarter <= 20 ? 4 : quarter <= 40 ? 10 : 40)
        == 0;
  }
}
