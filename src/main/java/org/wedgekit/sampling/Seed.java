package org.wedgekit.sampling;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A node in a tree of independent random streams. Each iteration of each chain has a stream of its
 * own, so no generator's state is ever saved or shared, and the draws do not depend on how the work
 * is cut up.
 */
public record Seed(long value) implements Serializable {
  public Seed child(long index) {
    long parent = new SplitMix64(value).nextLong();
    return new Seed(new SplitMix64(parent ^ index).nextLong());
  }

  public UniformRandomProvider random() {
    SplitMix64 mixer = new SplitMix64(value);
    return new XoRoShiRo128PlusPlus(mixer.nextLong(), mixer.nextLong());
  }

  /** Independent standard normal numbers. */
  public static double[] normals(UniformRandomProvider random, int count) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] values = new double[count];
    Arrays.setAll(values, i -> normal.sample());
    return values;
  }
}
