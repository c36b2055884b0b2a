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
 * A {@link WedgeModel} fitted to three small shocks, and set beside the simulated economy after
 * others. The model is read from its text and solved as a user's would be.
 *
 * @param fitted the experiments that gave the loadings
 * @param heldOut small shocks that were not used in the fit
 * @param sizes both shocks at once, in rising standard deviations
 */
public record InequalityConfirmation(
    WedgeModel model, List<Comparison> fitted, List<Comparison> heldOut, List<Comparison> sizes) {

  /** The variables that are compared, by their names in the wedge model. */
  public static final List<String> VARIABLES = List.of("Y", "C", "pi", "Vc");

  private static final List<String> READINGS =
      List.of("output", "consumption", "inflation", "consumption_variance");
  private static final double SMALL = 0.25;

  /** Adverse shocks in standard deviations, with the persistence of the markup shock. */
  private record Trial(String name, double persistence, double productivity, double markup) {
    double[] innovations(Calibration calibration) {
      return MathArrays.ebeAdd(
          Shock.PRODUCTIVITY.innovations(calibration, productivity),
          Shock.MARKUP.innovations(calibration, markup));
    }
  }

  /** Simulates, fits and compares, and reports the share of the work that is done. */
  public static InequalityConfirmation run(
      Calibration calibration,
      Households households,
      Experiment.Settings settings,
      DoubleConsumer progress) {
    for (Shock shock : Shock.values()) {
      if (shock.sd(calibration) == 0) {
        throw new InputException("the fit needs both shocks. Set sd_" + shock + " above 0.");
      }
    }
    double usual = calibration.get(Parameter.RHO_MARKUP);
    List<Trial> fit =
        List.of(
            new Trial("productivity", usual, SMALL, 0),
            markup(usual),
            markup(usual < 0.25 ? 0.5 : 0));
    List<Trial> test =
        List.of(
            markup(usual == 0.3 ? 0.4 : 0.3),
            markup(usual == 0.8 ? 0.7 : 0.8),
            new Trial("higher productivity and markup", usual, -SMALL, SMALL));
    List<Trial> sizes =
        DoubleStream.of(0.5, 1, 2, 3)
            .mapToObj(size -> new Trial("both, " + size + " sd", usual, size, size))
            .toList();
    Map<Trial, Response> responses =
        simulate(
            Stream.of(fit, test, sizes).flatMap(List::stream).toList(),
            calibration,
            households,
            settings,
            progress);
    double output = new Experiment(calibration, Regime.TAYLOR, households, settings).outputAtRest();
    WedgeModel model =
        new WedgeModel(calibration, output, fit.stream().map(responses::get).toList());
    Solver solver = Solver.of(ModelReader.parse(model.text()).model());
    Function<Trial, Comparison> compare =
        trial -> {
          Map<String, Double> with = Map.of("rho_markup", trial.persistence());
          Map<String, Double> without = WedgeRule.switchedOff(model.rules());
          without.putAll(with);
          double[] innovations = trial.innovations(calibration);
          Response response = Objects.requireNonNull(responses.get(trial));
          Map<String, double[]> nonlinear = new LinkedHashMap<>();
          VARIABLES.forEach(
              name -> nonlinear.put(name, response.of(READINGS.get(VARIABLES.indexOf(name)))));
          return new Comparison(
              trial.name(),
              Math.max(trial.productivity(), trial.markup()),
              nonlinear,
              paths(solver.solve(with), innovations, settings.horizon()),
              paths(solver.solve(without), innovations, settings.horizon()));
        };
    return new InequalityConfirmation(
        model,
        fit.stream().map(compare).toList(),
        test.stream().map(compare).toList(),
        sizes.stream().map(compare).toList());
  }

  private static Trial markup(double persistence) {
    return new Trial("markup, persistence " + persistence, persistence, 0, SMALL);
  }

  /** Trials of one persistence share an economy, and its history without a shock. */
  private static Map<Trial, Response> simulate(
      List<Trial> trials,
      Calibration calibration,
      Households households,
      Experiment.Settings settings,
      DoubleConsumer progress) {
    Map<Double, List<Trial>> economies =
        trials.stream().collect(Collectors.groupingBy(Trial::persistence));
    Runnable done =
        Experiment.counter(
            economies.values().stream().mapToLong(same -> settings.expansions(same.size())).sum(),
            progress);
    Map<Trial, Response> responses = new HashMap<>();
    economies.forEach(
        (persistence, same) -> {
          Experiment experiment =
              new Experiment(
                  calibration.with(Parameter.RHO_MARKUP, persistence),
                  Regime.TAYLOR,
                  households,
                  settings);
          List<Response> found =
              experiment.respond(
                  same.stream().map(trial -> trial.innovations(calibration)).toList(), done);
          IntStream.range(0, same.size()).forEach(i -> responses.put(same.get(i), found.get(i)));
        });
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
