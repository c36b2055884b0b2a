package org.wedgekit.modfile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.Names;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.Quantity;
import org.wedgekit.modfile.structure.WedgeBlock;
import org.wedgekit.modfile.syntax.Options;

/**
 * The model at one command. Where the calibration has gaps that an estimation fills, it says which
 * values it took.
 *
 * @param initial whether it has the estimation's initial values, for want of a calibration
 */
record ModelInForce(Model model, Set<String> warnings, boolean initial) {

  static ModelInForce at(Statement statement, ParsedFile reading, Calibration calibration) {
    Location at = statement.location();
    ModelBuilder builder = new ModelBuilder(reading, calibration, Map.of());
    boolean mayEstimate = Set.of("estimation", Interpreter.END).contains(statement.name());
    boolean initial = mayEstimate && builder.isIncomplete() && !statement.estimated().isEmpty();
    List<Quantity> unsized = unsized(reading, calibration);
    boolean correlates =
        calibration.rows().all().stream().anyMatch(row -> row.target().kind() == Quantity.Kind.CORR)
            || reading.options().priors().isPresent()
            || statement.options().has("priors");
    if (initial) {
      builder =
          new ModelBuilder(
              reading, statement.estimates().calibration(), statement.estimates().initialValues());
      builder
          .warnings()
          .add(
              at + ": the calibration is incomplete, so the estimation's initial values are used.");
    } else if (mayEstimate && (!unsized.isEmpty() || calibration.hasUnassigned() || correlates)) {
      try {
        builder = completed(statement, reading, calibration, unsized);
      } catch (InputException e) {
        builder
            .warnings()
            .add(
                "what only the estimation sets is taken as zero, because its priors cannot be read: "
                    + e.getMessage());
      }
    } else if (statement.name().equals("stoch_simul")) {
      onlyEstimated(
              at,
              unsized.stream().filter(reading.end().rows()::estimates),
              "as in Dynare it is left out here. Give it one in a shocks block.")
          .ifPresent(builder.warnings()::add);
    }
    Options options = statement.options();
    Model model =
        builder.build(
            options.has("loglinear"),
            !calibration.options().has("nocheck") && !options.has("diffuse_filter"));
    return new ModelInForce(model, builder.warnings(), initial);
  }

  /**
   * A builder in which shocks take from the estimation the sizes and correlations that they lack.
   */
  private static ModelBuilder completed(
      Statement statement, ParsedFile reading, Calibration calibration, List<Quantity> unsized) {
    Map<Quantity, Double> initial = statement.estimates().initialValues();
    Map<Quantity, Double> taken = new LinkedHashMap<>(initial);
    taken
        .keySet()
        .removeIf(
            target ->
                !unsized.contains(target)
                    && !(target.kind() == Quantity.Kind.CORR
                        && reading.skeleton().shocks().contains(target.first())
                        && calibration.value(target).isEmpty()
                        && initial.getOrDefault(target, 0.0) != 0));
    ModelBuilder builder = new ModelBuilder(reading, calibration, taken);
    onlyEstimated(statement.location(), taken.keySet().stream(), "its initial value there is used.")
        .ifPresent(builder.warnings()::add);
    List<String> zero =
        initial.entrySet().stream()
            .filter(row -> row.getValue() != 0 && calibration.isUnassigned(row.getKey().name()))
            .map(row -> row.getKey().name())
            .toList();
    if (!zero.isEmpty()) {
      builder
          .warnings()
          .add(
              statement.location()
                  + ": no assignment gives a value to "
                  + Names.some(zero)
                  + ", so here that is 0, and not the estimation's initial value. Assign it, or analyse a run.");
    }
    return builder;
  }

  /** The standard deviations of shocks that have been given none. */
  private static List<Quantity> unsized(ParsedFile reading, Calibration calibration) {
    List<String> ofTrends =
        reading.skeleton().wedges().trends().stream().map(WedgeBlock::shockOf).toList();
    return reading.skeleton().shocks().stream()
        .filter(shock -> !ofTrends.contains(shock))
        .map(Quantity::stderr)
        .filter(
            size ->
                calibration.value(size).isEmpty() && calibration.override(size.name()).isEmpty())
        .toList();
  }

  private static Optional<String> onlyEstimated(
      Location at, Stream<Quantity> sizes, String outcome) {
    return Optional.of(
            sizes
                .map(size -> size.kind() == Quantity.Kind.CORR ? size.name() : size.first())
                .toList())
        .filter(shocks -> !shocks.isEmpty())
        .map(
            shocks ->
                at
                    + ": "
                    + Names.some(shocks)
                    + " has a size only in estimated_params, so "
                    + outcome);
  }
}
