package org.wedgekit.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Speed;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Estimation;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;
import org.wedgekit.testing.Dynare;
import org.wedgekit.testing.Outside;

/**
 * One log posterior by Wedgekit and by Dynare, and one pass of statsmodels' filter, on the same
 * models and data. It fails if the values differ.
 */
public final class LikelihoodBenchmark {
  private static final double AGREEMENT = 1e-6;

  private static final String DYNARE =
      """
      dynare timed.mod noclearall nolog nograph
      x = get_all_parameters(estim_params_, M_); bounds = prior_bounds(bayestopt_, options_.prior_trunc);
      options_.qz_criterium = 1 + 1e-6;
      times = []; started = tic;
      while numel(times) < 5 || toc(started) < 2
        moved = x .* (1 - 1e-7*rand(size(x))); one = tic;
        dsge_likelihood(moved, dataset_, dataset_info, options_, M_, estim_params_, bayestopt_, bounds, oo_);
        times(end+1) = toc(one);
      end
      value = -dsge_likelihood(x, dataset_, dataset_info, options_, M_, estim_params_, bayestopt_, bounds, oo_);
      """;

  private LikelihoodBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Table table =
        new Table(
            "Milliseconds for one evaluation, on one thread",
            List.of(
                "model",
                "Wedgekit",
                "Dynare",
                "ratio",
                "statsmodels",
                "ratio",
                "gradient/value",
                "gap to Dynare",
                "gap to statsmodels"));
    Path reference = Path.of("src/test/resources/reference");
    String spain =
        Files.readString(reference.resolve("spain_measured.mod"))
            .replace(
                "@#include \"spain_core.mod\"",
                Files.readString(reference.resolve("spain_core.mod")));
    compare(
        "Spain", spain, Outside.shared("reference/spain_observables.csv"), "diffuse_filter", table);
    String smetsWouters = Files.readString(Path.of("models/smets-wouters.mod"));
    Path data = Outside.shared("data/us/smets-wouters-2007.csv");
    compare("Smets-Wouters", smetsWouters, data, "lik_init=1", table);
    compare("Smets-Wouters, lik_init=2", smetsWouters, data, "lik_init=2", table);
    compare("Ten linked regions", Regions.model(10), Regions.data(10, 230), "lik_init=1", table);
    System.out.println(table);
    Table lengths =
        new Table(
            "Time against the sample's length", List.of("periods", "microseconds per period"));
    for (int periods : new int[] {230, 2300}) {
      String model = Regions.model(1) + "estimation(datafile='data.csv');";
      Speed timing =
          Speed.of(load(model, Regions.data(1, periods), Files.createTempDirectory("wedge")));
      lengths.row(Integer.toString(periods), 1e6 * timing.secondsPerLikelihood() / periods);
    }
    System.out.println(lengths);
  }

  private static Posterior load(String model, Path data, Path folder) throws IOException {
    Files.copy(data, folder.resolve("data.csv"));
    Path file = Files.writeString(folder.resolve("timed.mod"), model);
    return Problem.load(ModelReader.read(file), List.of(), TableOptions.NONE).posterior();
  }

  private static void compare(String name, String text, Path data, String start, Table table)
      throws Exception {
    Path folder = Files.createTempDirectory("wedge");
    String model =
        text.replaceAll("(?ms)^estimation\\(.*", "")
            + "estimation(datafile='data.csv', mode_compute=0, mh_replic=0, plot_priors=0, "
            + start
            + ");\n";
    Posterior posterior = load(model, data, folder);
    double likelihood = posterior.explain(posterior.initial());
    double value = likelihood + posterior.requireLogPrior(posterior.initial());
    Speed timing = Speed.of(posterior);
    JsonNode dynare = Dynare.evaluate(folder, DYNARE, "[value, median(times)]");
    JsonNode statsmodels = statsmodels(posterior, folder);
    double own = timing.secondsPerLikelihood();
    double[] gaps = {
      Math.abs(dynare.get(0).asDouble() / value - 1),
      Math.abs(statsmodels.get(0).asDouble() / likelihood - 1)
    };
    table.row(
        name,
        1e3 * own,
        1e3 * dynare.get(1).asDouble(),
        dynare.get(1).asDouble() / own,
        1e3 * statsmodels.get(1).asDouble(),
        statsmodels.get(1).asDouble() / own,
        timing.secondsPerGradient() / own,
        gaps[0],
        gaps[1]);
    if (!(gaps[0] < AGREEMENT && gaps[1] < AGREEMENT)) {
      throw new IllegalStateException("the values differ\n" + table);
    }
  }

  /** Hands the solved model to statsmodels, which has no solver of its own. */
  private static JsonNode statsmodels(Posterior posterior, Path folder) throws Exception {
    Solution solution = Solver.of(posterior.modelAt(posterior.initial())).solve();
    List<String> names = posterior.sample().names();
    List<Integer> rows = names.stream().map(solution.model().variables()::indexOf).toList();
    Covariance errors = posterior.estimation().errors();
    Map<String, Object> system =
        Json.of("transition", Matrix.of(solution.transition()).toArrays())
            .and("state_shock_loading", Matrix.of(solution.stateShockLoading()).toArrays())
            .and("state_loading", Matrix.of(solution.stateLoading()).toArrays())
            .and("shock_loading", Matrix.of(solution.shockLoading()).toArrays())
            .and("shock_covariance", Matrix.of(solution.shockCovariance()).toArrays())
            .and("steady_state", solution.steadyState())
            .and("observed", rows)
            .and(
                "observed_states",
                names.stream().map(n -> solution.states().indexOf(Symbol.variable(n, -1))).toList())
            .and("error_variances", names.stream().map(n -> errors.entry(n, n).value()).toList())
            .and("wide", posterior.estimation().start() == Estimation.Start.WIDE)
            .and("data", posterior.sample().values());
    Path input = Files.writeString(folder.resolve("system.json"), Json.write(system));
    Process python =
        new ProcessBuilder("/usr/bin/python3", "scripts/time_statsmodels.py", input.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    return new ObjectMapper().readTree(python.getInputStream());
  }
}
