package org.wedgekit.modfile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.wedgekit.error.InputException;
import org.wedgekit.expression.Printer;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.EstimatedRows.Row;
import org.wedgekit.modfile.calibration.Quantity;
import org.wedgekit.modfile.calibration.Value;
import org.wedgekit.modfile.structure.Declarations;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.NamePattern;
import org.wedgekit.modfile.syntax.Options;
import org.wedgekit.prior.Prior;
import org.wedgekit.prior.Priors;

/**
 * What is estimated at one command, once any file of priors has been read.
 *
 * @param calibration the values in force, with those that the file of priors sets
 * @param recalibrated the parameters that the file of priors sets
 */
record Estimates(
    Calibration calibration,
    Map<Quantity, EstimatedParameter> parameters,
    Set<String> recalibrated,
    List<String> warnings) {

  static Estimates of(ParsedFile reading, Calibration atCommand, Options options) {
    PriorsFile priors = PriorsFile.at(reading, atCommand, options);
    Calibration calibration = priors.calibration();
    Map<Quantity, EstimatedParameter> parameters = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>(priors.warnings());
    Set<String> taken = new HashSet<>();
    for (Row row : calibration.rows().all()) {
      check(row, reading, calibration.rows().all().iterator().next());
      EstimatedParameter parameter = parameter(row, reading, calibration, warnings);
      if (!taken.add(parameter.name())) {
        throw new InputException(
            row.location(),
            "two estimated quantities would be named " + parameter.name() + ". Rename one.");
      }
      parameters.put(row.target(), parameter);
      if (priors.recalibrated().contains(parameter.name())
          && calibration
              .value(row.target())
              .filter(value -> value.number() != parameter.initial())
              .isPresent()) {
        warnings.add(
            row.location()
                + ": '"
                + parameter.name()
                + "' is estimated, so the value that the file of priors assigns to it has no effect. To fix it, add: estimated_params_remove; "
                + parameter.name()
                + "; end;");
      }
      Deviations.warning(row.target(), parameter).ifPresent(warnings::add);
    }
    return new Estimates(calibration, parameters, priors.recalibrated(), warnings);
  }

  Map<Quantity, Double> initialValues() {
    Map<Quantity, Double> values = new LinkedHashMap<>();
    parameters.forEach((target, parameter) -> values.put(target, parameter.initial()));
    return values;
  }

  private static void check(Row row, ParsedFile reading, Row first) {
    Quantity target = row.target();
    Declarations names = reading.structure().names();
    Predicate<String> observed = reading.structure().measurements()::isObserved;
    String fault = "";
    if (target.first().equalsIgnoreCase("dsge_prior_weight")) {
      fault = "DSGE-VAR estimation is not supported.";
    } else if (row.shape().isEmpty() != first.shape().isEmpty()) {
      fault =
          "either every row has a prior or none has, but this one differs from that at "
              + first.location()
              + ".";
    } else if (target.kind() != Quantity.Kind.PARAMETER) {
      List<String> members =
          target.kind() == Quantity.Kind.CORR
              ? List.of(target.first(), target.second())
              : List.of(target.first());
      if (target.first().equals(target.second())
          || !(members.stream().allMatch(name -> names.is(name, Kind.SHOCK))
              || members.stream().allMatch(observed))) {
        fault =
            "'"
                + target
                + "' must name shocks, or observables for their measurement errors."
                + NamePattern.hint(target.first(), names.all(Kind.SHOCK));
      }
    } else if (reading.steadyState().sets(target.first())) {
      fault = "'" + target + "' cannot be estimated, because steady_state_model sets it.";
    }
    if (!fault.isEmpty()) {
      throw new InputException(row.location(), fault);
    }
  }

  private static EstimatedParameter parameter(
      Row row, ParsedFile reading, Calibration calibration, List<String> warnings) {
    Quantity target = row.target();
    String name = ModelBuilder.name(target, calibration.names());
    ToDoubleFunction<Optional<Value>> number =
        field ->
            field
                .map(value -> value.require("a field of the row for " + target, warnings::add))
                .orElse(Double.NaN);
    double[] arguments = row.arguments().stream().mapToDouble(number).toArray();
    Optional<Prior> prior = prior(row, arguments);
    double[] start = row.start().stream().mapToDouble(number).toArray();
    double widest = target.kind() == Quantity.Kind.CORR ? 1 : Double.POSITIVE_INFINITY;
    double least = target.kind() == Quantity.Kind.STDERR && prior.isEmpty() ? 0 : -widest;
    double lower = Double.isNaN(start[1]) ? least : Math.max(start[1], least);
    double upper = Double.isNaN(start[2]) ? widest : Math.min(start[2], widest);
    double initial = calibration.override(name).orElse(start[0]);
    if (Double.isNaN(initial) && (calibration.rows().usesCalibration() || prior.isEmpty())) {
      Optional<Value> calibrated =
          target.kind() == Quantity.Kind.PARAMETER
              ? Optional.of(ModelBuilder.value(reading, calibration, name))
              : calibration.sizes().get(target);
      initial =
          calibrated
              .filter(Value::isKnown)
              .map(value -> value.require(target.toString(), warnings::add))
              .orElse(target.kind() == Quantity.Kind.CORR ? 0 : Double.NaN);
    }
    if (Double.isNaN(initial)) {
      // Dynare starts at the row's mean as written, which a shift of the prior may leave outside.
      initial =
          prior
              .map(
                  known ->
                      Double.isFinite(known.logDensity(arguments[0])) ? arguments[0] : known.mean())
              .orElse(Double.NaN);
    }
    boolean deviation = Deviations.includes(target, reading);
    if (deviation
        && initial < 0
        && upper > -initial
        && prior.map(known -> Double.isFinite(known.logDensity(0))).orElse(true)) {
      // Either sign gives the same model.
      initial = -initial;
    }
    String fault = "";
    if (!Double.isFinite(initial)) {
      fault =
          target + " needs an initial value. Give it after the name, or in estimated_params_init.";
    } else if (!(lower < upper)) {
      fault = "the lower bound of " + target + " must be below its upper bound.";
    } else if (initial < lower
        || initial > upper
        || (prior.isPresent() && prior.get().logDensity(initial) == Double.NEGATIVE_INFINITY)) {
      fault =
          "the initial value of "
              + target
              + ", "
              + Printer.number(initial)
              + ", is outside its bounds or its prior. Change one of them.";
    }
    if (!fault.isEmpty()) {
      throw new InputException(row.location(), fault);
    }
    return new EstimatedParameter(name, prior, initial, lower, upper, deviation, row.location());
  }

  private static Optional<Prior> prior(Row row, double[] arguments) {
    try {
      return row.shape().isEmpty()
          ? Optional.empty()
          : Optional.of(
              Priors.of(row.shape(), arguments[0], arguments[1], arguments[2], arguments[3]));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          row.location(), "the prior of " + row.target() + ": " + e.getMessage(), e);
    }
  }
}
