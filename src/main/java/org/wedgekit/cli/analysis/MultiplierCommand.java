package org.wedgekit.cli.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.draws.Formulas;
import org.wedgekit.analysis.fiscal.Multipliers;
import org.wedgekit.analysis.fiscal.Shutdown;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.Model;
import org.wedgekit.model.MultiplierSpec;
import org.wedgekit.report.run.MultiplierSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Computes present-value multipliers. */
@Command(
    name = "multiplier",
    description = "Prints spending multipliers, and what they would be with a channel shut.",
    footer = {
      "",
      "Examples:",
      "  wedge multiplier models/spain.mod --without firms_extensive:e_g",
      "  wedge multiplier plain.mod --shock e_g --spending G=g_y --of Y=1 --rate 1/beta"
    })
public final class MultiplierCommand implements Runnable {
  private static final int LONGEST = 1000;

  /** Draws times periods. A long horizon takes fewer draws, to stay in memory. */
  private static final int MOST_NUMBERS = 2_000_000;

  @Mixin private ModelOrRun subject;

  @Option(
      names = "--without",
      paramLabel = "CHANNEL[:SHOCK]",
      description = "Shut a channel, or only its loadings on a shock. Repeatable.")
  private List<String> without = new ArrayList<>();

  @Option(
      names = "--horizon",
      paramLabel = "N",
      description = "The number of periods, from impact (default: ${DEFAULT-VALUE}).")
  private int horizon = 40;

  @Option(
      names = "--shock",
      paramLabel = "NAME",
      description =
          "The spending shock. This and the next three replace the model's multiplier block.")
  private @Nullable String shock;

  @Option(
      names = "--spending",
      paramLabel = "NAME=SHARE",
      description = "The spending variable and its share of output; 1 if it is in levels.")
  private @Nullable String spending;

  @Option(
      names = "--of",
      paramLabel = "NAME=SHARE",
      description = "A variable whose multiplier is wanted, and its share. Repeatable.")
  private List<String> variables = new ArrayList<>();

  @Option(
      names = "--rate",
      paramLabel = "FORMULA",
      description = "The gross interest rate per period that discounts.")
  private @Nullable String rate;

  @Mixin private Results results;

  @Override
  public void run() {
    Ranges.within("--horizon", horizon, 1, LONGEST);
    Ensemble ensemble =
        subject.solvable(results, Math.min(Ensemble.MOST_DRAWS, MOST_NUMBERS / horizon));
    Model model = ensemble.model();
    Multipliers multipliers =
        Multipliers.of(ensemble, spec(model), horizon, Shutdown.of(model, without));
    subject.show(
        results, "Fiscal multipliers", ensemble, new MultiplierSection(multipliers, "periods"));
  }

  /** The options, with the model's own declaration for any that is absent. */
  private MultiplierSpec spec(Model model) {
    Supplier<MultiplierSpec> declared = () -> Multipliers.declaredIn(model);
    if (shock != null) {
      Names.indexOf("shock", shock, model.shocks());
    }
    Map<String, Expr> shares = new LinkedHashMap<>();
    variables.stream()
        .map(text -> share(text, model))
        .forEach(entry -> shares.put(entry.getKey(), entry.getValue()));
    Map.Entry<String, Expr> spent =
        spending == null
            ? Map.entry(declared.get().spending(), declared.get().spendingShare())
            : share(spending, model);
    return new MultiplierSpec(
        shock == null ? declared.get().shock() : shock,
        spent.getKey(),
        spent.getValue(),
        rate == null ? declared.get().grossRate() : Formulas.parse(rate, model),
        shares.isEmpty() ? declared.get().shares() : shares);
  }

  private static Map.Entry<String, Expr> share(String text, Model model) {
    String[] parts = text.split("=", 2);
    String name = parts[0].strip();
    Names.indexOf("variable", name, model.reportedVariables());
    if (parts.length == 1) {
      throw new InputException(
          "write %s=SHARE, with its steady-state share of output if it is in logs, or %s=1 if it is in levels."
              .formatted(name, name));
    }
    return Map.entry(name, Formulas.parse(parts[1], model));
  }
}
