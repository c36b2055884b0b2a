package org.wedgekit.analysis.draws;

import java.util.Arrays;
import java.util.List;
import org.wedgekit.model.Model;

/** Puts a point's parameters among all of a model's, and takes a gradient back. One thread's. */
public final class ParameterMap {
  private final int[] positions;
  private final double[] values;
  private final double[] slopes;

  public ParameterMap(Model model, List<String> names) {
    List<String> all = model.parameterNames();
    positions = names.stream().mapToInt(all::indexOf).toArray();
    values = model.parameterValues();
    slopes = new double[values.length];
  }

  /** All the parameters at a point, until the next call. */
  public double[] values(double[] point) {
    for (int i = 0; i < positions.length; i++) {
      values[positions[i]] = point[i];
    }
    return values;
  }

  /** Room for a gradient in all the parameters. */
  public double[] slopes() {
    return slopes;
  }

  /** Copies the point's own entries of {@link #slopes}. */
  public void gather(double[] gradient) {
    Arrays.setAll(gradient, i -> slopes[positions[i]]);
  }
}
