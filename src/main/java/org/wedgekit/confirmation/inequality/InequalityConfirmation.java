package org.wedgekit.confirmation.inequality;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.wedgekit.analysis.ImpulseResponses;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.confirmation.Confirmation;
import org.wedgekit.confirmation.Folder;
import org.wedgekit.confirmation.WedgeRule;
import org.wedgekit.economy.inequality.Calibration;
import org.wedgekit.economy.inequality.Experiment;
import org.wedgekit.economy.inequality.Households;
import org.wedgekit.economy.inequality.Parameter;
import org.wedgekit.economy.inequality.Regime;
import org.wedgekit.economy.inequality.Response;
import org.wedgekit.economy.inequality.Shock;
import org.wedgekit.error.InputException;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;

/**
 * Wedges fitted to three small shocks, and set beside the simulated economy after others. The model
 * is read from its text and solved as a user's would be.
 */
public final class InequalityConfirmation {
  private static final List<String> VARIABLES = List.of("Y", "C", "pi", "Vc");
  private static final String NOTE =
      "Y is output, C consumption, pi inflation and Vc the variance of log consumption. The held-out shocks are a quarter of a standard deviation.";
  private static final List<String> READINGS =
      List.of("output", "consumption", "inflation", "consumption_variance");

  /** In standard deviations. */
  private static final double SMALL = 0.25;

  private InequalityConfirmation() {}

  /** Adverse shocks in standard deviations, with the persistence of the markup shock. */
  private record Impulse(String name, double persistence, double productivity, double markup) {
    double[] innovations(Calibration calibration) {
      return MathArrays.ebeAdd(
          Shock.PRODUCTIVITY.innovations(calibration, productivity),
          Shock.MARKUP.innovations(calibration, markup));
    }
  }

  /** Simulates, fits and compares, and reports the share of the work that is done. */
  public static Confirmation run(
      Calibration calibration,
      Households households,
      Experiment.Settings settings,
      Folder folder,
      DoubleConsumer progress) {
    for (Shock shock : Shock.values()) {
      if (shock.sd(calibration) == 0) {
        throw new InputException("the fit needs both shocks. Set sd_" + shock + " above 0.");
      }
    }
    double usual = calibration.get(Parameter.RHO_MARKUP);
    List<Impulse> fit =
        List.of(
            new Impulse("productivity", usual, SMALL, 0),
            markup(usual),
            markup(usual < 0.25 ? 0.5 : 0));
    List<Impulse> test =
        List.of(
            markup(usual == 0.3 ? 0.4 : 0.3),
            markup(usual == 0.8 ? 0.7 : 0.8),
            new Impulse("higher productivity and markup", usual, -SMALL, SMALL));
    List<Impulse> sizes =
        DoubleStream.of(0.5, 1, 2, 3)
            .mapToObj(size -> new Impulse("both, " + size + " sd", usual, size, size))
            .toList();
    Map<Impulse, Response> responses =
        simulate(
            Stream.of(fit, test, sizes).flatMap(List::stream).toList(),
            calibration,
            households,
            settings,
            progress);
    double output = new Experiment(calibration, Regime.TAYLOR, households, settings).outputAtRest();
    FittedWedges model =
        new FittedWedges(calibration, output, fit.stream().map(responses::get).toList());
    Solver solver = Solver.of(ModelReader.parse(model.text()).model());
    Function<Impulse, Comparison> compare =
        impulse -> {
          Map<String, Double> with = Map.of("rho_markup", impulse.persistence());
          Map<String, Double> without = WedgeRule.switchedOff(model.rules());
          without.putAll(with);
          double[] innovations = impulse.innovations(calibration);
          Response response = Objects.requireNonNull(responses.get(impulse));
          Map<String, double[]> nonlinear = new LinkedHashMap<>();
          VARIABLES.forEach(
              name -> nonlinear.put(name, response.of(READINGS.get(VARIABLES.indexOf(name)))));
          return new Comparison(
              impulse.name(),
              Math.max(impulse.productivity(), impulse.markup()),
              nonlinear,
              paths(solver.solve(with), innovations, settings.horizon()),
              paths(solver.solve(without), innovations, settings.horizon()));
        };
    double[] years = IntStream.range(0, settings.horizon()).asDoubleStream().toArray();
    return new Confirmation(
        new Confirmation.Design(VARIABLES, years, "standard deviations", NOTE),
        model.rules(),
        fit.stream().map(compare).toList(),
        test.stream().map(compare).toList(),
        sizes.stream().map(compare).toList(),
        folder.write("model.mod", model.text()));
  }

  private static Impulse markup(double persistence) {
    return new Impulse("markup, persistence " + persistence, persistence, 0, SMALL);
  }

  /** Impulses of one persistence share an economy, and its history without a shock. */
  private static Map<Impulse, Response> simulate(
      List<Impulse> impulses,
      Calibration calibration,
      Households households,
      Experiment.Settings settings,
      DoubleConsumer progress) {
    Map<Double, List<Impulse>> economies =
        impulses.stream().collect(Collectors.groupingBy(Impulse::persistence));
    Runnable done =
        Experiment.counter(
            economies.values().stream().mapToLong(same -> settings.expansions(same.size())).sum(),
            progress);
    Map<Impulse, Response> responses = new HashMap<>();
    for (List<Impulse> same : economies.values()) {
      Calibration changed = calibration.with(Parameter.RHO_MARKUP, same.get(0).persistence());
      List<double[]> shocks = same.stream().map(one -> one.innovations(calibration)).toList();
      List<Response> found =
          new Experiment(changed, Regime.TAYLOR, households, settings).respond(shocks, done);
      IntStream.range(0, same.size()).forEach(i -> responses.put(same.get(i), found.get(i)));
    }
    return responses;
  }

  private static Map<String, double[]> paths(Solution solution, double[] innovations, int years) {
    Map<String, double[]> paths = new LinkedHashMap<>();
    List<String> shocks = List.of("e_g", "e_elasticity");
    for (int i = 0; i < shocks.size(); i++) {
      ImpulseResponses unit = ImpulseResponses.toUnitShock(solution, shocks.get(i), years);
      for (String variable : VARIABLES) {
        paths.merge(
            variable,
            MathArrays.scale(100 * innovations[i], unit.response(shocks.get(i), variable)),
            MathArrays::ebeAdd);
      }
    }
    return paths;
  }
}
