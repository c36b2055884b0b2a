package org.wedgekit.modfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wedgekit.data.SampleRange;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.Names;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Printer;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Forcing;
import org.wedgekit.model.Model;
import org.wedgekit.model.Observable;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.PathSetup;
import org.wedgekit.modfile.calibration.Quantity;
import org.wedgekit.modfile.source.Sources;
import org.wedgekit.modfile.structure.Measurements;
import org.wedgekit.modfile.syntax.Options;

/** Turns an {@code estimation} command, or the blocks that imply one, into its task. */
final class EstimationBuilder {
  private static final double PRIOR_TRUNCATION = 1e-10;

  private final ParsedFile reading;
  private final Options options;
  private final Location location;

  EstimationBuilder(ParsedFile reading, Options options, Location location) {
    this.reading = reading;
    this.options = options;
    this.location = location;
  }

  EstimationTask build(Supplier<Estimates> estimated, PathSetup path, List<String> ownWarnings) {
    Measurements measurements = reading.structure().measurements();
    if (measurements.observed().isEmpty()) {
      throw new InputException(location, "nothing is observed. Add varobs or a measurement block.");
    }
    List<String> optionWarnings = OptionRules.check("estimation", options);
    Estimates estimates = estimated.get();
    boolean logs = options.has("loglinear");
    List<Observable> observables = measurements.observables(logs, logs && !options.has("logdata"));
    ModelBuilder builder =
        new ModelBuilder(reading, estimates.calibration(), estimates.initialValues());
    Covariance errors =
        builder.covariance(Set.copyOf(measurements.observed()), measurements.errors());
    builder.need(
        observables.stream().flatMap(each -> Stream.of(each.value(), each.trend())).toList());
    builder.need(errors.deviations().values());
    builder.need(errors.correlations().values());
    Model constraints =
        builder.build(logs, !options.has("nocheck") && !options.has("diffuse_filter"));
    Forcing forcing = new Forcing(Set.of(), knownPaths(path, builder, constraints));
    Set<String> warnings = builder.warnings();
    warnings.addAll(ownWarnings);
    warnings.addAll(optionWarnings);
    warnings.addAll(estimates.warnings());
    warnings.addAll(staleValues(builder, estimates));
    checkErrors(estimates.calibration(), constraints);
    List<EstimatedParameter> parameters = List.copyOf(estimates.parameters().values());
    return new EstimationTask(
        reading
            .planner()
            .map(planner -> reading.options().conditions().apply(constraints, planner))
            .orElse(constraints),
        new Estimation(
            observables.stream()
                .map(
                    each ->
                        errors.deviations().containsKey(each.name()) ? withoutShare(each) : each)
                .toList(),
            errors,
            parameters,
            start(),
            diffuse(),
            options.integer("presample").orElse(0),
            options.has("prefilter"),
            forcing,
            truncation(),
            location),
        options.names("datafile").stream()
            .map(file -> Path.of(Sources.beside(options.location("datafile"), file)))
            .toList(),
        range(measurements),
        options.text("xls_sheet"),
        options.text("xls_range"),
        RunSettings.of(options, parameters.stream().map(EstimatedParameter::name).toList()),
        List.copyOf(warnings));
  }

  /** The path of each {@code varexo_det}, as its distance from its steady state. */
  private Map<String, double[]> knownPaths(PathSetup path, ModelBuilder builder, Model model) {
    Map<String, double[]> paths = new LinkedHashMap<>();
    Set<String> noted = new HashSet<>();
    for (PathSetup.Impulse impulse : path.impulses()) {
      String shock = impulse.shock();
      Location at = impulse.value().location();
      boolean known = reading.structure().names().isDeterministic(shock);
      if (noted.add(shock)) {
        builder
            .warnings()
            .add(
                at
                    + (known
                        ? ": the path of '"
                            + shock
                            + "' enters the likelihood, with period 1 as the data's first. Dynare's likelihood leaves it out, so its results differ."
                        : ": the values given to '"
                            + shock
                            + "' are for perfect-foresight paths, and the estimation does not use them. For a known path, declare it in varexo_det."));
      }
      if (known) {
        model.equations().stream()
            .filter(
                equation ->
                    Derivatives.gradient(equation.residual(), symbol -> symbol.name().equals(shock))
                        .values()
                        .stream()
                        .anyMatch(slope -> slope.symbols().stream().anyMatch(Symbol::isDynamic)))
            .limit(paths.containsKey(shock) ? 0 : 1)
            .forEach(
                equation ->
                    builder
                        .warnings()
                        .add(
                            equation.label()
                                + ": '"
                                + shock
                                + "' enters this equation nonlinearly, and only its first-order effect at the steady state is used. That is none where it switches a slope or a variance."));
        if (impulse.first() < 1) {
          throw new InputException(
              at,
              "the known path of '" + shock + "' cannot start before period 1, the data's first.");
        }
        double level = model.steadyState().guesses().getOrDefault(shock, 0.0);
        double value = builder.fix("the path of " + shock, impulse.value());
        double[] earlier = paths.getOrDefault(shock, new double[0]);
        double[] values = Arrays.copyOf(earlier, Math.max(earlier.length, impulse.last()));
        Arrays.fill(
            values,
            impulse.first() - 1,
            impulse.last(),
            (impulse.multiplies() ? value * level : value) - level);
        paths.put(shock, values);
      }
    }
    return Collections.unmodifiableMap(paths);
  }

  private Estimation.Diffuse diffuse() {
    List<String> choices = List.of("dynare", "marginal");
    String chosen = options.text("diffuse_likelihood").orElse("dynare").toLowerCase(Locale.ROOT);
    if (!choices.contains(chosen)) {
      throw options.error(
          "diffuse_likelihood", Names.unknown("diffuse_likelihood", chosen, choices));
    }
    return Estimation.Diffuse.values()[choices.indexOf(chosen)];
  }

  private static Observable withoutShare(Observable row) {
    return new Observable(
        row.name(), row.data(), row.span(), row.value(), row.trend(), 0, row.location());
  }

  private void checkErrors(Calibration calibration, Model model) {
    calibration
        .sizes()
        .deviations()
        .forEach(
            (name, value) -> {
              if (!model.shocks().contains(name)
                  && !reading.structure().measurements().isObserved(name)) {
                throw new InputException(
                    value.location(),
                    "'"
                        + name
                        + "' has a measurement error but is not observed. Add it to varobs.");
              }
            });
  }

  /** Warns of numbers that were computed once from a parameter which has moved since, or will. */
  private static List<String> staleValues(ModelBuilder builder, Estimates estimates) {
    List<String> warnings = new ArrayList<>();
    builder
        .fixed()
        .forEach(
            (what, value) -> {
              String name = what.contains("'") ? what.split("'", -1)[1] : "";
              for (String source : value.sources()) {
                boolean estimated = estimates.parameters().containsKey(Quantity.parameter(source));
                if (estimated
                    || (estimates.recalibrated().contains(source)
                        && !estimates.recalibrated().contains(name))) {
                  warnings.add(
                      value.location()
                          + ": "
                          + what
                          + " is computed from '"
                          + source
                          + "', which "
                          + (estimated ? "is estimated" : "the priors change")
                          + ", but stays fixed at "
                          + Printer.number(value.number())
                          + ", as in Dynare. To make it follow, "
                          + (name.isEmpty()
                              ? "put '" + source + "' in the equations."
                              : "remove it from parameters and write '# "
                                  + name
                                  + " = ...;' in the model block."));
                  break;
                }
              }
            });
    estimates
        .parameters()
        .forEach(
            (target, parameter) -> {
              if (target.kind() == Quantity.Kind.PARAMETER && !builder.needs(target.first())) {
                warnings.add(
                    parameter.location()
                        + ": '"
                        + target
                        + "' is estimated but is in no equation, so the data say nothing about it.");
              }
            });
    return warnings;
  }

  private Estimation.Start start() {
    int code = options.integer("lik_init", 1).orElse(1);
    boolean diffuse = options.has("diffuse_filter") || options.integer("kalman_algo").orElse(0) > 2;
    if (code > 4 || (code == 2 && diffuse)) {
      throw options.error(
          "lik_init",
          code == 2
              ? "lik_init=2 contradicts the diffuse filter. Keep one."
              : "lik_init must be 1, 2, 3 or 4.");
    }
    return code == 2
        ? Estimation.Start.WIDE
        : code == 4 && !diffuse ? Estimation.Start.CONVERGED : Estimation.Start.EXACT;
  }

  private double truncation() {
    double truncation = options.number("prior_trunc").orElse(PRIOR_TRUNCATION);
    if (truncation < 0 || truncation >= 0.5) {
      throw options.error("prior_trunc", "prior_trunc is a probability below 0.5.");
    }
    return truncation;
  }

  private boolean isDate(String option) {
    return options
        .text(option)
        .filter(text -> text.chars().anyMatch(Character::isLetter))
        .isPresent();
  }

  private SampleRange range(Measurements measurements) {
    for (String option : List.of("first_obs", "nobs")) {
      if (!isDate(option) && options.numbers(option).size() > 1) {
        throw options.error(
            option,
            "recursive and rolling estimation are not supported. Give " + option + " one number.");
      }
    }
    int first = isDate("first_obs") ? 1 : options.integer("first_obs", 1).orElse(1);
    int count = options.integer("nobs", 1).orElse(0);
    if (count == 0 && options.has("last_obs") && !isDate("last_obs")) {
      count = options.integer("last_obs", first).orElseThrow() - first + 1;
    }
    return new SampleRange(
        measurements.frequency(),
        measurements.first(),
        isDate("first_obs") ? Measurements.period(options, "first_obs") : Optional.empty(),
        isDate("last_obs") ? Measurements.period(options, "last_obs") : measurements.last(),
        first,
        count,
        location);
  }
}
