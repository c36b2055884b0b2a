package org.wedgekit.sampling.chain;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Density.Evaluation;

/** A transition that leaves a density unchanged. */
public interface Kernel {
  /**
   * One transition's outcome.
   *
   * @param acceptance for each step size, the probability with which its proposals were accepted
   * @param statistics what else the kernel reports
   */
  record Move(Evaluation evaluation, double[] acceptance, double... statistics)
      implements Serializable {
    /** A row of a chain's file: lp__, accept_stat__, the statistics, the likelihood, the point. */
    public double[] row(Box box) {
      int count = statistics.length;
      double[] row = new double[count + 3 + box.size()];
      row[0] = evaluation.logPrior() + evaluation.logLikelihood();
      row[1] = Arrays.stream(acceptance).sum() / acceptance.length;
      System.arraycopy(statistics, 0, row, 2, count);
      row[count + 2] = evaluation.logLikelihood();
      System.arraycopy(box.point(evaluation.position()), 0, row, count + 3, box.size());
      return row;
    }
  }

  /** The names of the columns that come before the parameters in a row. */
  static List<String> columns(String... statistics) {
    return Stream.of(
            List.of("lp__", "accept_stat__"), List.of(statistics), List.of("log_likelihood__"))
        .flatMap(List::stream)
        .toList();
  }

  /** Evaluates a position as far as this kernel needs. */
  Evaluation evaluate(double[] position);

  Move move(Evaluation from, double[] stepSizes, UniformRandomProvider random);
}
