package org.wedgekit.cli.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wedgekit.analysis.history.Forecast;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.error.InputException;
import org.wedgekit.model.Model;
import org.wedgekit.model.MultiplierSpec;
import org.wedgekit.report.run.ForecastSection;
import org.wedgekit.report.run.ShownSeries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Forecasts from the end of the sample. */
@Command(
    name = "forecast",
    description = "Forecasts from the end of the sample, freely or on a given path for spending.",
    footer = {
      "",
      "Example:",
      "  wedge forecast mcmc-output/us --horizon 8 --given G=0.02,0.02,0.01"
    })
public final class ForecastCommand implements Runnable {
  private static final int LONGEST = 400;

  @Mixin private ModelOrRun subject;

  @Option(
      names = "--horizon",
      paramLabel = "N",
      description = "The number of periods (default: ${DEFAULT-VALUE}).")
  private int horizon = 12;

  @Option(
      names = "--given",
      paramLabel = "NAME[:SHOCK]=V1,V2,...",
      description =
          "Hold an observed series or a variable on a path, in the units that smooth prints, by surprises in a shock:"
              + " the multiplier's, unless one is named. Repeatable.")
  private List<String> given = new ArrayList<>();

  @Mixin private VariableOption variables;
  @Mixin private Results results;

  @Override
  public void run() {
    Ranges.within("--horizon", horizon, 1, LONGEST);
    ModelOrRun.Estimated estimated = subject.estimated(results);
    ShownSeries focus = estimated.focus(variables.names());
    List<Forecast.Condition> conditions =
        given.stream().map(text -> condition(text, focus.model())).toList();
    Forecast forecast =
        Forecast.of(
            estimated.posterior(), estimated.ensemble(), horizon, conditions, subject.draws());
    subject.show(results, "Forecast", estimated.ensemble(), new ForecastSection(forecast, focus));
  }

  private static Forecast.Condition condition(String text, Model model) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2) {
      throw new InputException("--given needs a path, as in G=0.02,0.02,0.01, not '" + text + "'.");
    }
    String[] names = sides[0].strip().split(":", 2);
    String shock =
        names.length == 2
            ? names[1]
            : model
                .wedges()
                .multiplier()
                .map(MultiplierSpec::shock)
                .orElseThrow(
                    () ->
                        new InputException(
                            "say which shock holds the path, as in %s:SHOCK=... Choose from: %s."
                                .formatted(names[0], String.join(", ", model.shocks()))));
    return new Forecast.Condition(
        names[0],
        Arrays.stream(sides[1].split(",", -1)).mapToDouble(ForecastCommand::number).toArray(),
        shock);
  }

  private static double number(String text) {
    if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      throw new InputException(
          "--given takes a number for each period, between commas, and '" + text + "' is not one.");
    }
    return Double.parseDouble(text);
  }
}
