package org.wedgekit.estimation;

import org.wedgekit.sampling.mode.Mode;

/** The outcome of an estimation that was kept in memory. */
public record Estimate(Mode mode, Draws draws, Summary summary) {}
