package org.wedgekit.confirmation;

import java.nio.file.Path;
import java.util.List;

/**
 * A wedge model set against the nonlinear economy that it stands in for.
 *
 * @param fitted the experiments that gave the loadings
 * @param heldOut others, which the fit did not see and on which the model is judged
 * @param bySize one experiment at rising sizes; empty if none has an answer
 * @param model the wedge model's file
 */
public record Confirmation(
    Design design,
    List<WedgeRule> rules,
    List<Comparison> fitted,
    List<Comparison> heldOut,
    List<Comparison> bySize,
    Path model) {
  /**
   * What is compared, in the reader's words.
   *
   * @param years of the periods that charts show, from the first on
   * @param sizeUnit of {@link Comparison#size}
   * @param note explains the variables and the experiments
   */
  public record Design(List<String> variables, double[] years, String sizeUnit, String note) {}
}
