package org.wedgekit.sampling.mode;

import java.io.Serializable;

/** The best point that a search reached, its value, and why the search ended. */
public record Maximum(double[] point, double value, Ending ending) implements Serializable {
  /** Why a search ended. */
  public enum Ending {
    /** No direction within the bounds leads higher. */
    PEAK,
    /** The function rises up to the edge of the region where it has a value. */
    EDGE,
    /** It was still rising when the iterations ran out. */
    UNFINISHED
  }
}
