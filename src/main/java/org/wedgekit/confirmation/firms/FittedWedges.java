package org.wedgekit.confirmation.firms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wedgekit.analysis.ImpulseResponses;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.confirmation.Confirmation;
import org.wedgekit.confirmation.Folder;
import org.wedgekit.confirmation.WedgeRule;
import org.wedgekit.economy.firms.Regime;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.firms.Trajectory;
import org.wedgekit.economy.firms.Transition;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;

/**
 * From the nonlinear firm economy to its wedge model, and back for comparison. Given the paths of
 * TFP and of the wedge z* / E[z | z > z*], the aggregates are those of complete markets. The
 * distribution answers only to the constrained share of net worth and to the slope of its growth,
 * so the two wedges are fitted on those and on their own lags.
 */
public final class FittedWedges {
  /** The variables on which the wedge model is judged. */
  public static final List<String> JUDGED = List.of("Y", "C", "I", "pi", "TFP");

  /** Forty years, from the impact on. */
  private static final int QUARTERS = 161;

  /** One basis point. */
  static final double SMALL = 1e-4;

  private static final List<Shock> FITTED =
      List.of(Shock.usual(Shock.Kind.RATE, -SMALL), Shock.usual(Shock.Kind.RHO, -SMALL));
  private static final List<Shock> HELD_OUT =
      List.of(
          Shock.usual(Shock.Kind.COST, SMALL),
          new Shock(Shock.Kind.COST, SMALL, 0.3),
          new Shock(Shock.Kind.RHO, -SMALL, 0.5),
          new Shock(Shock.Kind.RHO, -SMALL, 0.95),
          new Shock(Shock.Kind.RULE, -SMALL, 0.5));

  /** In basis points. */
  private static final int[] CUTS = {1, 10, 25, 50, 75, 100};

  /** The time steps of each nonlinear path. */
  private static final int PERIODS = 150;

  private final SteadyState steady;
  private final Map<Shock, Trajectory> solved = new HashMap<>();
  private final List<WedgeRule> rules;
  private final String text;
  private final Solver solver;

  /** Fits the wedges, writes the model and reads it back like any other. */
  public FittedWedges(SteadyState steady) {
    steady.requireLenders("wedge model");
    this.steady = steady;
    List<Map<String, double[]>> experiments =
        FITTED.stream().map(shock -> nonlinear(shock, QUARTERS)).toList();
    List<Symbol> dynamic =
        List.of(lag("TFP"), lag("wedge"), lag("share"), now("dshare"), lag("slope"));
    rules =
        List.of(
            WedgeRule.fit("TFP", dynamic, experiments),
            WedgeRule.fit("wedge", dynamic, experiments),
            WedgeRule.fit(
                "dispersion", List.of(now("TFP"), now("wedge"), now("share")), experiments));
    text = ModelFile.of(steady, rules);
    solver = Solver.of(ModelReader.parse(text).model());
  }

  private static Symbol lag(String name) {
    return Symbol.variable(name, -1);
  }

  private static Symbol now(String name) {
    return Symbol.variable(name, 0);
  }

  List<WedgeRule> rules() {
    return rules;
  }

  /** The wedge model's file. */
  String text() {
    return text;
  }

  /** Compares the models, and writes the wedge model with a sample to estimate it on. */
  public Confirmation confirm(Folder folder, long seed, Consumer<String> warnings) {
    folder.write(Folder.DATA, Simulation.csv(this, seed));
    String note =
        "Errors are taken over 40 years, and charts show the first ten. The held-out shocks are of one"
            + " basis point. The loadings never saw them, but the regressors were chosen with some in view."
            + " The model without wedges holds TFP and the capital wedge fixed.";
    return new Confirmation(
        new Confirmation.Design(JUDGED, Trajectory.quarters(Recovery.QUARTERS), "cut, bp", note),
        rules,
        FITTED.stream().map(this::compare).toList(),
        HELD_OUT.stream().map(this::compare).toList(),
        bySize(warnings),
        folder.write("wedges.mod", text));
  }

  /** Ever larger rate cuts, for as long as the nonlinear economy has a path. */
  private List<Comparison> bySize(Consumer<String> warnings) {
    List<Comparison> cuts = new ArrayList<>();
    for (int points : CUTS) {
      try {
        cuts.add(compare(Shock.usual(Shock.Kind.RATE, -points * SMALL)));
      } catch (NoAnswerException e) {
        warnings.accept(
            "cuts of %d bp and more are left out: %s".formatted(points, e.getMessage()));
        break;
      }
    }
    return cuts;
  }

  private Comparison compare(Shock shock) {
    Map<String, Double> own = new HashMap<>();
    if (shock.kind() != Shock.Kind.RATE) {
      own.put(ModelFile.persistence(shock.kind()), shock.persistence());
    }
    Map<String, double[]> withWedges = linear("fitted wedges", own, shock);
    own.putAll(WedgeRule.switchedOff(rules));
    return new Comparison(
        shock.toString(),
        Math.rint(Math.abs(shock.size()) / SMALL),
        nonlinear(shock, QUARTERS),
        withWedges,
        linear("no wedges", own, shock));
  }

  private Map<String, double[]> linear(String wedges, Map<String, Double> changes, Shock shock) {
    try {
      return responses(solver.solve(changes), shock, QUARTERS);
    } catch (NoAnswerException e) {
      throw new NoAnswerException("the linear model with " + wedges + ": " + e.getMessage());
    }
  }

  /** A solved wedge model's responses to a shock of the persistence that it was solved for. */
  static Map<String, double[]> responses(Solution solution, Shock shock, int quarters) {
    String innovation = ModelFile.innovation(shock.kind());
    ImpulseResponses unit = ImpulseResponses.toUnitShock(solution, innovation, quarters);
    Map<String, double[]> paths = new LinkedHashMap<>();
    for (String name : JUDGED) {
      double[] path = unit.response(innovation, name);
      Arrays.setAll(path, t -> 100 * shock.size() * path[t]);
      paths.put(name, path);
    }
    return paths;
  }

  /** The nonlinear economy's quarterly responses, with the regressors of the wedges. */
  Map<String, double[]> nonlinear(Shock shock, int quarters) {
    Trajectory path =
        solved.computeIfAbsent(
            shock, key -> Transition.solve(steady, Regime.TAYLOR_RULE, key, PERIODS).trajectory());
    double[] years = Trajectory.quarters(quarters);
    double[] share = path.response("share", years);
    double[] product = path.response("varphi", years);
    double[] price = path.response("q", years);
    double[] change = Vectors.of(quarters, t -> t == 0 ? share[0] : share[t] - share[t - 1]);
    double[] slope = Vectors.plus(product, -1, price);
    Map<String, double[]> responses = path.responses(years);
    responses.putAll(Map.of("dshare", change, "slope", slope));
    return responses;
  }
}
