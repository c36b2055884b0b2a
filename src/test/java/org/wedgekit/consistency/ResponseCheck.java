package org.wedgekit.consistency;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.consistency.Spelling.Unit;

/** Checks what follows from the responses alone: shares of variance, and multipliers. */
final class ResponseCheck {
  private static final int PERIODS = 5;

  /** A response to one unit of a shock that is smaller is a rounded zero. */
  private static final double NO_RESPONSE = 1e-12;

  /** Enough for the slowest stable root to fade beyond rounding. */
  private static final int FOREVER = 400;

  private final Examination exam;
  private final Oracle oracle;
  private final Spelling spelling;
  private final int variables;

  ResponseCheck(Examination exam) {
    this.exam = exam;
    oracle = exam.oracle;
    spelling = exam.spelling;
    variables = oracle.variables.size();
  }

  void variance() {
    double[][] parts = parts(oracle.rule.stable, FOREVER);
    exam.ask("variance")
        .ifPresent(
            json -> {
              for (int i = 0; i < variables; i++) {
                if (Rows.norm(oracle.joint.variable(i, 1).levels()) > Rows.ZERO) {
                  exam.require(shares(json, i).isMissingNode(), "unit root listed", name(i));
                } else {
                  compare("", json, i, parts[i]);
                }
              }
            });
  }

  void variance(int horizon) {
    double[][] parts = parts(SimpleMatrix.identity(oracle.rule.stable.getNumRows()), horizon);
    exam.ask("variance", "--horizon", horizon)
        .ifPresent(
            json -> {
              for (int i = 0; i < variables; i++) {
                compare("at a horizon, ", json, i, parts[i]);
              }
            });
  }

  /** Each variable's sum of squared responses to each shock, separated in the declared order. */
  private double[][] parts(SimpleMatrix projection, int periods) {
    double[][] factor = oracle.economy.shocks().factor(spelling.shockOrder);
    double[][] parts = new double[variables][factor.length];
    SimpleMatrix response = projection.mult(oracle.rule.impact);
    SimpleMatrix transition = projection.mult(oracle.rule.transition);
    for (int t = 0; t < periods && response.elementMaxAbs() > NO_RESPONSE; t++) {
      for (int i = 0; i < variables; i++) {
        double[] separated = new double[factor.length];
        for (int j = 0; j < factor.length; j++) {
          double effect = response.get(i, j);
          Rows.add(separated, Math.abs(effect) > NO_RESPONSE ? effect : 0, factor[j]);
        }
        for (int j = 0; j < factor.length; j++) {
          parts[i][j] += separated[j] * separated[j];
        }
      }
      response = transition.mult(response);
    }
    return parts;
  }

  private void compare(String kind, JsonNode json, int variable, double[] parts) {
    JsonNode shares = shares(json, variable);
    double total = Arrays.stream(parts).sum();
    if (total == 0) {
      boolean silent = shares.valueStream().allMatch(share -> share.asDouble() == 0);
      exam.require(silent, kind + "shares of a constant", name(variable) + " has " + shares);
    } else if (exam.require(!shares.isMissingNode(), kind + "variable left out", name(variable))) {
      for (int j = 0; j < parts.length; j++) {
        String shock = Economy.shockName(j);
        boolean idle = oracle.economy.shocks().deviations()[j] == 0 && !shares.has(shock);
        double found = idle ? 0 : Examination.number(shares.path(shock));
        exam.close(
            kind + "share", name(variable) + "." + shock, found, 100 * parts[j] / total, 100);
      }
    }
  }

  private JsonNode shares(JsonNode json, int variable) {
    return json.path("variance_decomposition").path(name(variable));
  }

  void multiplier() {
    exam.ask("multiplier", "--horizon", PERIODS)
        .ifPresent(json -> multipliers("value", json, oracle.rule));
    if (spelling.wedgesBlock()) {
      Rule shut = new Rule(spelling.specimen.economy().at(oracle.point.withoutWedge()));
      exam.ask("multiplier", "--horizon", PERIODS, "--without", "w")
          .ifPresent(json -> multipliers("without the wedge", json, shut));
    }
  }

  private void multipliers(String kind, JsonNode json, Rule rule) {
    double[][] response = rule.response(0, PERIODS);
    for (int i = 0; i < variables; i++) {
      double[] right = new double[PERIODS];
      double effect = 0;
      double spending = 0;
      for (int t = 0; t < PERIODS; t++) {
        effect += response[t][i] / Math.pow(ModelText.GROSS_RATE, t);
        spending += response[t][0] / Math.pow(ModelText.GROSS_RATE, t);
        right[t] = effect / spending;
      }
      Unit unit = new Unit(inOutput(i) / inOutput(0), 0);
      double[] found = Examination.path(json.path("multiplier").path(name(i)).path("median"), unit);
      exam.close(kind, name(i), found, right, Math.max(1, Rows.largest(right)), List.of());
    }
  }

  private double inOutput(int variable) {
    return spelling.share(variable) * spelling.declaredScale(variable);
  }

  private String name(int variable) {
    return oracle.economy.variables().get(variable).name();
  }
}
