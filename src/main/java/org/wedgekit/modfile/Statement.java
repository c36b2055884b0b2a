package org.wedgekit.modfile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.Location;
import org.wedgekit.error.Names;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.model.Model;
import org.wedgekit.model.Planner;
import org.wedgekit.model.Scenario;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.PathSetup;
import org.wedgekit.modfile.calibration.Quantity;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.syntax.Options;

/**
 * A command of a model file, with the values in force where it stands. What it needs is checked
 * only when it is asked for, so that a fault in one command does not stop the others.
 */
public final class Statement {
  /**
   * A command as it was written.
   *
   * @param options its own, and those of earlier commands that still hold
   * @param doubt why it may not be run in Dynare as it is here
   */
  record Command(
      String name,
      Location location,
      Options options,
      List<String> variables,
      Optional<String> doubt) {}

  private final Command command;
  private final Calibration calibration;
  private final PathSetup path;
  private final List<Statement> earlierEstimations;
  private final Supplier<ParsedFile> reading;
  private @Nullable ModelInForce built;
  private @Nullable Estimates estimates;
  private @Nullable EstimationTask task;

  Statement(
      Command command,
      Calibration calibration,
      PathSetup path,
      List<Statement> earlierEstimations,
      Supplier<ParsedFile> reading) {
    this.command = command;
    this.calibration = calibration;
    this.path = path;
    this.earlierEstimations = earlierEstimations;
    this.reading = reading;
  }

  /** The keyword in lower case, such as {@code stoch_simul}. */
  public String name() {
    return command.name();
  }

  public Location location() {
    return command.location();
  }

  /** Its options, with those of earlier commands that still hold, as they do in Dynare. */
  public Options options() {
    return command.options();
  }

  /** The variables listed after it; none means all. */
  public List<String> variables() {
    return command.variables();
  }

  /** The model, with a planner's conditions if it has a planner. */
  public Model model() {
    OptionRules.check(name(), options());
    return withPlanner(constraints());
  }

  /** The model as it is written, without a planner's conditions. */
  public Model constraints() {
    return built().model();
  }

  public Optional<Planner> planner() {
    return reading.get().planner();
  }

  /** The initial and terminal conditions and the shocks of a perfect-foresight path. */
  public Scenario scenario() {
    OptionRules.check(name(), options());
    int periods = options().integer("periods").orElse(0);
    Limit.PERIODS.check(periods, location());
    return path.scenario(periods);
  }

  /** The estimation that this command asks for, or that the blocks above it imply. */
  public synchronized EstimationTask estimation() {
    if (task == null) {
      task =
          new EstimationBuilder(reading.get(), estimationOptions(), location())
              .build(this::estimates, path, doubts());
    }
    return task;
  }

  /** Whether its model has the estimation's initial values, for want of a calibration. */
  public boolean hasInitialValues() {
    return built().initial();
  }

  /** Whether an estimation stands above it. */
  public boolean followsEstimation() {
    return !earlierEstimations.isEmpty();
  }

  /**
   * Whether it may need the results of an estimation above it that the file was read without. An
   * estimation that starts afresh on all of their parameters does not.
   */
  public boolean awaitsEstimates() {
    List<Statement> awaited =
        earlierEstimations.stream().skip(reading.get().options().estimates().size()).toList();
    if (awaited.isEmpty()
        || !name().equals("estimation")
        || reading.get().options().priors().isPresent()) {
      return !awaited.isEmpty();
    }
    if (calibration.rows().usesCalibration()
        || calibration.rows().all().stream().anyMatch(row -> row.shape().isEmpty())
        || options().has("priors")) {
      return true;
    }
    Set<Quantity> targets =
        awaited.stream()
            .flatMap(each -> each.estimated().keySet().stream())
            .collect(Collectors.toSet());
    return !targets.stream().allMatch(calibration.rows()::estimates)
        || calibration.derivesFrom(
            targets.stream().map(Quantity::first).collect(Collectors.toSet()));
  }

  /** What to tell the user when this command is carried out. */
  public List<String> warnings() {
    if (name().equals("estimation")) {
      return estimation().warnings();
    }
    List<String> warnings = new ArrayList<>(built().warnings());
    warnings.addAll(OptionRules.check(name(), options()));
    warnings.addAll(orderWarnings());
    return List.copyOf(warnings);
  }

  /** The model for commands such as {@code solve}, which report in levels and unfiltered. */
  Model inLevels() {
    OptionRules.check(name(), options().only("partial_information"::equals));
    return withPlanner(constraints().inLevels());
  }

  List<String> levelWarnings() {
    List<String> warnings = new ArrayList<>(built().warnings());
    warnings.addAll(orderWarnings());
    for (String option :
        List.of(
            "loglinear", "hp_filter", "one_sided_hp_filter", "bandpass_filter", "relative_irf")) {
      if (options().has(option)) {
        warnings.add(
            options().location(option)
                + ": "
                + option
                + " is not applied: these results are in levels and unfiltered."
                + (OptionRules.supports("stoch_simul", option) ? " 'wedge run' applies it." : ""));
      }
    }
    warnings.addAll(OptionRules.check(name(), options().only("qz_criterium"::equals)));

    return warnings;
  }

  private List<String> orderWarnings() {
    int order = options().integer("order").orElse(name().equals("stoch_simul") ? 2 : 1);
    if (order <= 1 || reading.get().structure().model().isLinear()) {
      return List.of();
    }
    String asked =
        options().keys().contains("order")
            ? "order=" + order
            : "with no order given, Dynare's order 2";
    return List.of(
        location()
            + ": "
            + asked
            + " is replaced by order 1. Results leave out risk and all other higher-order terms.");
  }

  private List<String> doubts() {
    List<String> doubts =
        new ArrayList<>(command.doubt().map(why -> location() + ": " + why).stream().toList());
    for (Statement earlier :
        earlierEstimations.stream().limit(reading.get().options().estimates().size()).toList()) {
      List<String> set = earlier.estimates().recalibrated().stream().sorted().toList();
      if (!set.isEmpty() && !options().has("priors")) {
        doubts.add(
            earlier.location()
                + ": the values that this estimation's file of priors gives to "
                + Names.some(set)
                + " hold for it alone. Later statements use the model file's.");
      }
    }
    return doubts;
  }

  private Model withPlanner(Model constraints) {
    return planner()
        .map(planner -> reading.get().options().conditions().apply(constraints, planner))
        .orElse(constraints);
  }

  /** The options that {@link #estimation} takes. */
  public Options estimationOptions() {
    return name().equals("estimation")
        ? options()
        : OptionRules.inherited("estimation", calibration.options());
  }

  /** What {@link #estimation} estimates, by the quantity that each row names. */
  public Map<Quantity, EstimatedParameter> estimated() {
    return Collections.unmodifiableMap(estimates().parameters());
  }

  synchronized Estimates estimates() {
    if (estimates == null) {
      estimates = Estimates.of(reading.get(), calibration, options());
    }
    return estimates;
  }

  private synchronized ModelInForce built() {
    if (built == null) {
      built = ModelInForce.at(this, reading.get(), calibration);
      built.warnings().addAll(doubts());
    }
    return built;
  }
}
