package org.wedgekit.estimation;

/** Hears how an estimation is getting on. */
@FunctionalInterface
public interface Monitor {
  Monitor SILENT = (phase, share) -> {};

  /** The share of a phase, such as "Sampling", that is done. A phase ends with a share of 1. */
  void progress(String phase, double share);
}
