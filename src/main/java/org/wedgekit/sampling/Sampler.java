package org.wedgekit.sampling;

import java.util.List;

/** A sampler part-way through its work, which it does in rounds so that it can be saved between. */
public interface Sampler {
  /** Takes draws as they are made. */
  @FunctionalInterface
  interface Sink {
    /** Each row holds the sampler's statistics, then the parameters. Chains count from 0. */
    void accept(int chain, List<double[]> rows);
  }

  /** Works for a short while. */
  void advance(Workers workers, Sink sink);

  boolean finished();

  /** The share of the work that is done, roughly. */
  double progress();
}
