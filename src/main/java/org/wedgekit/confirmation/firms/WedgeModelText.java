package org.wedgekit.confirmation.firms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wedgekit.confirmation.WedgeRule;
import org.wedgekit.economy.firms.Parameter;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.economy.firms.SteadyState;

/** Writes the firm economy's wedge model as an ordinary model file. */
public final class WedgeModelText {
  private static final String MODEL =
      """
      // The economy with heterogeneous firms, as complete markets plus wedges. Quarterly.
      // Variables are per cent from the steady state; i, pi and shocks are points a year.
      // Each x_dot is a rate of change a year, which the trapezoid rule turns into a step.

      var Y C I L K A q lam m R pi i TFP wedge dispersion share dshare slope patience cost target
          K_next A_next i_next K_dot A_dot i_dot C_dot q_dot lam_dot pi_dot;
      varexo e_rate e_rho e_cost e_rule;

      %s

      model(linear);
        // Given TFP and the wedge between the rent and the mean marginal product, these are exact.
        Y = TFP + alpha*K + (1 - alpha)*L;
        Y = (1 - investment_share)*C + investment_share*I;
        m = 2*L + C - Y;
        R = wedge + m + Y - K;
        lam = phi_k*delta*(I - K) - q;

        // The constrained share of net worth, and the slope of its growth in productivity.
        share = K - A;
        dshare = share - share(-1);
        slope = m + Y - K - TFP/alpha - q;

        // The states. Next quarter's are set now, so that no surprise moves them on impact.
        K_dot = delta*(I - K);
        A_dot = ((1 - psi)*eta - rho)*(m + Y - wedge*wedge_ss/(1 - wedge_ss) - q - A)
                + (rho + delta)*(R - q);
        i_dot = upsilon*(phi_pi*pi + target + rule_tracks_rho*patience - i);
        K_next = K + (K_dot + K_dot(+1))/8;
        A_next = A + (A_dot + A_dot(+1))/8;
        i_next = i + (i_dot + i_dot(+1))/8;
        K = K_next(-1);
        A = A_next(-1);
        i = i_next(-1) + e_rate;

        // What looks forward.
        C_dot = i - pi - patience;
        q_dot = i - pi + (rho + delta)*(q - R);
        lam_dot = rho*lam - delta*q;
        pi_dot = rho*pi - (epsilon - 1)/theta*m - cost;
        C(+1) = C + (C_dot + C_dot(+1))/8;
        q(+1) = q + (q_dot + q_dot(+1))/8;
        %s
        pi(+1) = pi + (pi_dot + pi_dot(+1))/8;

        patience = persistence_rho^0.25*patience(-1) + e_rho;
        cost = persistence_cost^0.25*cost(-1) + e_cost;
        target = persistence_rule^0.25*target(-1) + e_rule;
      end;

      wedges;
      %s
      end;

      // Fitted to the nonlinear responses to a rate cut and a fall in the discount rate.
      %s

      shocks;
        var e_rate; stderr %5$s;
        var e_rho; stderr %5$s;
        var e_cost; stderr %5$s;
      end;
      """;

  private static final String ESTIMATION =
      """

      measurement(frequency=quarterly, error_share=%s);
        output = Y;
        investment = I;
        hours = L;
        inflation = pi;
        rate = i;
        [frequency=annual] mrpk_dispersion = mean(dispersion);
      end;

      // Neither the priors nor the initial values know the fitted loadings.
      estimated_params;
        TFP_TFP, 0.8, beta_pdf, 0.8, 0.1;
        TFP_wedge, 0, normal_pdf, 0, 0.1;
        TFP_share, 0, normal_pdf, 0, 0.1;
        TFP_dshare, 0, normal_pdf, 0, 0.5;
        TFP_slope, 0, normal_pdf, 0, 0.05;
        wedge_wedge, 0.8, beta_pdf, 0.8, 0.1;
        wedge_TFP, 0, normal_pdf, 0, 0.5;
        wedge_share, 0, normal_pdf, 0, 0.5;
        wedge_dshare, 0, normal_pdf, 0, 3;
        wedge_slope, 0, normal_pdf, 0, 0.05;
        stderr e_rate, 0.2, gamma_pdf, 0.2, 0.1;
        stderr e_rho, 0.2, gamma_pdf, 0.2, 0.1;
        stderr e_cost, 0.2, gamma_pdf, 0.2, 0.1;
      end;

      estimation(datafile='%s');
      """;

  private static final List<Parameter> USED =
      List.of(
          Parameter.DISCOUNT_RATE,
          Parameter.DEPRECIATION,
          Parameter.EXIT_RATE,
          Parameter.BEQUEST,
          Parameter.CAPITAL_SHARE,
          Parameter.CAPITAL_ADJUSTMENT,
          Parameter.ELASTICITY,
          Parameter.PRICE_ADJUSTMENT,
          Parameter.RULE_SLOPE,
          Parameter.RULE_SPEED,
          Parameter.RULE_TRACKS_RHO);

  private WedgeModelText() {}

  /** The model alone. */
  static String of(SteadyState steady, List<WedgeRule> rules) {
    Map<String, Double> values = new LinkedHashMap<>();
    USED.forEach(parameter -> values.put(parameter.key(), steady.calibration().get(parameter)));
    values.put("wedge_ss", steady.get("wedge"));
    values.put("investment_share", steady.get("I") / steady.get("Y"));
    for (Shock.Kind kind : List.of(Shock.Kind.RHO, Shock.Kind.COST, Shock.Kind.RULE)) {
      values.put(persistence(kind), Shock.USUAL_PERSISTENCE);
    }
    StringBuilder parameters = new StringBuilder("parameters\n  ");
    parameters.append(String.join(" ", values.keySet())).append(";");
    values.forEach((name, value) -> parameters.append("\n" + name + " = " + value + ";"));
    return MODEL.formatted(
        parameters,
        steady.calibration().isOn(Parameter.STATIC_Q)
            ? "lam = 0;"
            : "lam(+1) = lam + (lam_dot + lam_dot(+1))/8;",
        rules.stream()
            .map(rule -> "  " + rule.declaration(rule.wedge()))
            .collect(Collectors.joining("\n")),
        rules.stream().map(WedgeRule::assignments).collect(Collectors.joining("\n")),
        Simulation.SHOCK_DEVIATION);
  }

  /** What must follow the model for it to be estimated on a file that {@link Simulation} wrote. */
  public static String estimation(String dataFile) {
    return ESTIMATION.formatted(Simulation.ERROR_SHARE, dataFile);
  }

  /** The model's parameter for a shock's persistence. */
  static String persistence(Shock.Kind kind) {
    return "persistence_" + kind.key();
  }

  /** The model's innovation for a shock. */
  static String innovation(Shock.Kind kind) {
    return "e_" + kind.key();
  }
}
