package org.wedgekit.sampling.mode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Spectrum;
import org.wedgekit.sampling.Task;
import org.wedgekit.sampling.Workspace;
import org.wedgekit.sampling.mode.Maximum.Ending;

/** Reads standard errors, flat directions and binding bounds from the curvature at a maximum. */
record ModeExamination(Maximum top, Box box) implements Task<Mode> {
  /**
   * An eigenvalue of the curvature, scaled to a unit diagonal, that may be zero but for rounding.
   */
  private static final double SINGULAR = 1e-4;

  /** A curvature that hardly bends the density over a parameter's whole plausible range. */
  private static final double FLAT = 0.1;

  private static final double ON_BOUND = 1e-6;

  /** A parameter with this much squared weight in the flat directions is not identified. */
  private static final double INVOLVED = 1e-3;

  @Override
  public Mode run(Workspace workspace) {
    List<String> names = workspace.target().names();
    double[] point = top.point();
    List<String> warnings = new ArrayList<>();
    int[] free = IntStream.range(0, point.length).filter(i -> !onBound(i)).toArray();
    if (free.length < point.length) {
      warnings.add(
          "the mode lies on a bound of "
              + join(names, IntStream.range(0, point.length).filter(this::onBound)));
    }
    if (top.ending() == Ending.EDGE) {
      warnings.add(
          "the mode lies on the edge of the region where the model has a unique stable solution,"
              + " so it has no standard errors");
    } else if (top.ending() == Ending.UNFINISHED) {
      warnings.add("the search for the mode was still rising when it stopped");
    }
    double[] errors = new double[point.length];
    Arrays.fill(errors, Double.NaN);
    double logVolume = Double.NaN;
    if (free.length > 0) {
      SimpleMatrix curvature = Curvature.of(workspace.logPosterior(), point, box.scale());
      logVolume = examine(curvature, free, errors, names, warnings);
    }
    if (top.ending() != Ending.PEAK) {
      Arrays.fill(errors, Double.NaN);
    }
    boolean regular = Arrays.stream(errors).allMatch(Double::isFinite);
    double laplace = top.value() + point.length * Math.log(2 * Math.PI) / 2 + logVolume;
    return new Mode(
        point,
        top.value(),
        workspace.evaluator().logLikelihood(point),
        errors,
        regular ? laplace : Double.NaN,
        top.ending() != Ending.UNFINISHED,
        List.copyOf(warnings));
  }

  /** Fills in the standard errors, and returns half the log determinant of the covariance. */
  private double examine(
      SimpleMatrix curvature, int[] free, double[] errors, List<String> names, List<String> notes) {
    int size = free.length;
    double[] unit = new double[size];
    Arrays.setAll(
        unit, i -> 1 / Math.sqrt(Math.max(Math.abs(curvature.get(free[i], free[i])), FLAT)));
    SimpleMatrix scaled = new SimpleMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        scaled.set(i, j, unit[i] * curvature.get(free[i], free[j]) * unit[j]);
      }
    }
    Spectrum spectrum = Spectrum.of(scaled);
    double[] flatness = new double[size];
    double[] variance = new double[size];
    double logVolume = 0;
    for (int k = 0; k < size; k++) {
      double value = spectrum.values()[k];
      double[] vector = spectrum.vectors()[k];
      double length =
          IntStream.range(0, size).mapToDouble(i -> Math.pow(unit[i] * vector[i], 2)).sum();
      boolean flat = Math.abs(value) < SINGULAR && Math.abs(value) < FLAT * length;
      for (int i = 0; i < size; i++) {
        flatness[i] += flat ? vector[i] * vector[i] : 0;
        variance[i] += flat ? 0 : vector[i] * vector[i] / (value > 0 ? value : Double.NaN);
      }
      logVolume += Math.log(unit[k] * box.scale()[free[k]] / Math.sqrt(value));
    }
    int[] loose =
        IntStream.range(0, size).filter(i -> flatness[i] > INVOLVED).map(i -> free[i]).toArray();
    for (int i = 0; i < size; i++) {
      errors[free[i]] = unit[i] * box.scale()[free[i]] * Math.sqrt(variance[i]);
    }
    Arrays.stream(loose).forEach(i -> errors[i] = Double.NaN);
    if (loose.length > 0) {
      notes.add(
          join(names, Arrays.stream(loose))
              + (loose.length == 1 ? " is not identified" : " are not separately identified")
              + ": the Hessian at the mode is singular, and other values fit equally well."
              + " Fix a parameter or give it an informative prior");
    }
    return logVolume;
  }

  private boolean onBound(int i) {
    double gap = Math.min(top.point()[i] - box.lower()[i], box.upper()[i] - top.point()[i]);
    return gap <= ON_BOUND * box.scale()[i];
  }

  private static String join(List<String> names, IntStream chosen) {
    String list = chosen.mapToObj(names::get).collect(Collectors.joining(", "));
    return list.replaceFirst(", ([^,]*)$", " and $1");
  }
}
