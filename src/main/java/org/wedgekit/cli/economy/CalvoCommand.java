package org.wedgekit.cli.economy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.economy.calvo.Calibration;
import org.wedgekit.economy.calvo.CalvoEconomy;
import org.wedgekit.economy.calvo.Experiment;
import org.wedgekit.economy.calvo.GlobalPolicy;
import org.wedgekit.economy.calvo.Responses;
import org.wedgekit.economy.calvo.Shock;
import org.wedgekit.error.Names;
import org.wedgekit.report.economy.calvo.PolicySection;
import org.wedgekit.report.economy.calvo.ResponsesSection;
import org.wedgekit.report.economy.calvo.SteadyStateSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wedge calvo}: the commands of the economy with Calvo prices in continuous time. */
@Command(
    name = "calvo",
    description = "Solves the continuous-time Calvo economy, with the zero lower bound.",
    footer = {"", "Example: wedge calvo transition --shock preference --html calvo.html"},
    subcommands = {
      CalvoCommand.Steady.class,
      CalvoCommand.Paths.class,
      CalvoCommand.Policies.class
    })
public final class CalvoCommand {
  private static final String TITLE = "The Calvo economy";

  /** The options that choose the economy. */
  static final class Economy {
    @Option(
        names = "--set",
        paramLabel = "NAME=VALUE",
        description =
            "Change a parameter: vartheta, rho, psi, delta, epsilon, s_g, rho_d, rho_a, rho_g,"
                + " sigma_d, sigma_a, sigma_g, sigma_m, theta_1, theta_2, pi_ss or shadow.")
    private Map<String, Double> changes = new LinkedHashMap<>();

    @Option(
        names = "--as-printed",
        description = "Leave rho out of the firms' discounting, as the draft's x1 and x2 do.")
    private boolean asPrinted;

    CalvoEconomy solve() {
      return new CalvoEconomy(
          (asPrinted ? Calibration.AS_PRINTED : Calibration.PUBLISHED).with(changes));
    }
  }

  /** The options that choose the impulses. */
  static final class Impulses {
    @Option(
        names = "--shock",
        paramLabel = "NAME",
        description = "monetary, preference, productivity or spending; repeatable (default: all).")
    private List<String> names = new ArrayList<>();

    @Option(
        names = "--size",
        paramLabel = "X",
        description = "The impulse in standard deviations; negative turns it round (default: 1).")
    private double size = 1;

    @Option(
        names = "--initial-rate",
        paramLabel = "RATE",
        description = "The interest rate before the impulse (default: ${DEFAULT-VALUE}).")
    private double initialRate = Experiment.PUBLISHED_RATE;

    @Option(
        names = "--horizon",
        paramLabel = "N",
        description = "Quarters to report (default: 40).")
    private int quarters = 40;

    List<Experiment> experiments() {
      List<String> keys = Arrays.stream(Shock.values()).map(Shock::key).toList();
      return (names.isEmpty() ? keys : names)
          .stream()
              .distinct()
              .map(name -> Shock.values()[Names.indexOf("shock", name, keys)])
              .map(shock -> new Experiment(shock, size, initialRate, quarters))
              .toList();
    }
  }

  /** {@code wedge calvo steady}. */
  @Command(
      name = "steady",
      description =
          "Prints the steady state, and the roots and policy of the linear approximation.",
      footer = {"", "Example: wedge calvo steady --set pi_ss=0.01"})
  static final class Steady implements Runnable {
    @Mixin private Economy options;
    @Mixin private Results results;

    @Override
    public void run() {
      results.show(
          TITLE, "Steady state and linear approximation", new SteadyStateSection(options.solve()));
    }
  }

  /** {@code wedge calvo transition}. */
  @Command(
      name = "transition",
      description = "Finds the responses with and without the bound, and how long it binds.",
      footer = {"", "Example: wedge calvo transition --shock monetary --size 1.5"})
  static final class Paths implements Runnable {
    @Mixin private Economy options;
    @Mixin private Impulses impulses;
    @Mixin private Results results;

    @Override
    public void run() {
      List<Experiment> experiments = impulses.experiments();
      CalvoEconomy economy = options.solve();
      List<Responses> all = experiments.stream().map(e -> Responses.of(economy, e)).toList();
      String subject = "Nonlinear responses with and without the zero lower bound";
      results.show(TITLE, subject, new ResponsesSection(economy, all));
    }
  }

  /** {@code wedge calvo policy}. */
  @Command(
      name = "policy",
      description = "Finds the policy functions under risk, and measures their accuracy.",
      footer = {"", "Example: wedge calvo policy --risk 0.25 --html policy.html"})
  static final class Policies implements Runnable {
    @Mixin private Economy options;
    @Mixin private Impulses impulses;
    @Mixin private Results results;

    @Option(
        names = "--risk",
        paramLabel = "X",
        description = "What multiplies every sigma in the risk that agents face (default: 0.5).")
    private double risk = 0.5;

    @Option(
        names = "--degree",
        paramLabel = "N",
        description = "The highest degree of the polynomials, from 4 to 10 (default: 8).")
    private int degree = 8;

    @Override
    public void run() {
      List<Experiment> experiments = impulses.experiments();
      CalvoEconomy economy = options.solve();
      List<GlobalPolicy> policies = GlobalPolicy.asRiskVanishes(economy, experiments, risk, degree);
      String subject = "Policy functions by Chebyshev collocation, without the bound";
      results.show(TITLE, subject, new PolicySection(economy, policies));
    }
  }
}
