package org.wedgekit.consistency;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wedgekit.consistency.Economy.Source;
import org.wedgekit.consistency.Economy.Term;
import org.wedgekit.consistency.Spelling.Form;

/** Checks both log likelihoods, with the units and the diffuse constant applied analytically. */
final class LikelihoodCheck {
  private final Examination exam;
  private final Oracle oracle;
  private final Spelling spelling;
  private final Belief presample;

  LikelihoodCheck(Examination exam) {
    this.exam = exam;
    oracle = exam.oracle;
    spelling = exam.spelling;
    presample = oracle.before(oracle.survey.first() + oracle.survey.presample());
  }

  void run() {
    exam.ask("likelihood")
        .ifPresent(
            json -> {
              checkChosen(json);
              compare(json, "log_likelihood_marginal", marginal());
            });
  }

  /** Checks the likelihood that estimation uses. */
  void checkChosen(JsonNode json) {
    boolean marginal = spelling.specimen.has(Feature.MARGINAL);
    compare(
        json, "log_likelihood", marginal ? marginal() : dynare(oracle.belief) - dynare(presample));
  }

  private void compare(JsonNode json, String key, double right) {
    double scale = oracle.belief.count() + Math.abs(oracle.belief.logDensity());
    exam.close(key, key, Examination.number(json.path(key)), right, scale);
  }

  private double[] units(Belief belief) {
    return oracle.cells.stream()
        .limit(belief.count())
        .mapToDouble(cell -> spelling.columns.get(cell.series()).unit().scale())
        .toArray();
  }

  private double inUnits(Belief belief) {
    return belief.logDensity() - Arrays.stream(units(belief)).map(Math::log).sum();
  }

  private double marginal() {
    return marginal(oracle.belief) - marginal(presample);
  }

  /**
   * The levels are measured by their effect on the whole sample, also in the presample's density.
   * So the constant cancels if the presample determines them.
   */
  private double marginal(Belief belief) {
    Belief all = oracle.belief;
    List<double[]> later = Rows.extend(belief.determined, all.determined);
    double volume =
        all.logExposure(all.determined, units(all)) - all.logExposure(later, units(all));
    return inUnits(belief) + (belief.determined.size() * Math.log(2 * Math.PI) + volume) / 2;
  }

  /**
   * With G the Gram matrix of the levels among the states as written, and Q and N the determined
   * and free directions, a unit variance on an orthonormal basis adds log|Q'G^-1 Q| = log|N'GN| -
   * log|G| to the log of the information. As in Dynare, the states are those of the sample's first
   * period.
   */
  private double dynare(Belief belief) {
    List<double[]> states = new ArrayList<>();
    List<Double> scales = new ArrayList<>();
    for (int i = 0; i < spelling.variables.size(); i++) {
      for (int lag = longestLag(i); lag >= 1; lag--) {
        states.add(oracle.joint.variable(i, oracle.survey.first() + 1 - lag).levels());
        scales.add(spelling.variables.get(i).scale());
      }
    }
    double[] units = scales.stream().mapToDouble(scale -> scale).toArray();
    List<double[]> free = states.stream().map(state -> Rows.along(belief.free, state)).toList();
    return inUnits(belief) + (Rows.logVolume(states, units) - Rows.logVolume(free, units)) / 2;
  }

  /** Lags in the measurement block are no states of the model. */
  private int longestLag(int variable) {
    Stream<Term> measured =
        spelling.seriesOrder.stream()
            .filter(i -> spelling.columns.get(i).form() == Form.EQUATION)
            .flatMap(i -> oracle.series.get(i).terms().stream());
    return Stream.concat(
            measured, oracle.economy.variables().stream().flatMap(each -> each.terms().stream()))
        .filter(term -> term.source() == Source.VARIABLE && term.index() == variable)
        .mapToInt(term -> -term.shift())
        .max()
        .orElse(0);
  }
}
