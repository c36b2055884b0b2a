package org.wedgekit.confirmation.krusellsmith;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.economy.krusellsmith.Calibration;
import org.wedgekit.economy.krusellsmith.KrusellSmith;
import org.wedgekit.economy.krusellsmith.Parameter;

/** The log-linear stand-in for the economy, as an ordinary model file, with or without wedges. */
public enum WedgeModel {
  WITH_WEDGES,
  WITHOUT_WEDGES;

  /** The data file that the model files name. */
  public static final String DATA = "simulated.csv";

  static final double PERSISTENCE = 2 * Calibration.STAY - 1;

  private static final String TEXT =
      """
      // A log-linear model of the Krusell-Smith economy, written by wedge confirm krusell-smith.
      // Z is productivity including labour, K is capital at the start of the quarter, and variance
      // is that of consumption shares. mu is the wedge of the borrowing limit.
      var saved K C Z r Xi mu variance;
      varexo e_z;
      parameters beta omega alpha delta rho_z xi;
      beta = %s;
      omega = %s;
      alpha = %s;
      delta = %s;
      rho_z = %s;
      xi = %s; // the elasticity of Xi = 1 + omega (omega + 1) / 2 variance

      model(linear);
        # r_ss = 1/beta - 1 + delta;
        # y_k = r_ss/alpha;
        K = saved(-1);
        saved = (1 - delta + alpha*y_k)*K - (y_k - delta)*C + y_k*Z;
        r = (alpha - 1)*K + Z;
        C = C(+1) - (Xi(+1) - Xi + beta*r_ss*r(+1))/omega + mu;
        Xi = xi*variance;
        Z = rho_z*Z(-1) + e_z;
      end;

      wedges;
        [channel='borrowing_limit'] mu ~ K Z;
        [channel='consumption_dispersion'] variance ~ K Z;
      end;

      varobs %s;

      shocks;
        var e_z; stderr %s;
        var K; stderr %s;
        var C; stderr %s;
        var Z; stderr %s;
      end;

      estimated_params;
        stderr e_z, inv_gamma_pdf, %s, inf;
      %send;

      estimation(datafile='%s', sampler=nuts);
      """;

  private static final String LOADINGS =
      """
        mu_K, normal_pdf, 0, 0.01;
        mu_Z, normal_pdf, 0, 0.01;
        variance_K, normal_pdf, 0, 5;
        variance_Z, normal_pdf, 0, 5;
        // The variance also follows the slow drift of the wealth distribution, which K and Z miss.
        stderr variance, inv_gamma_pdf, %s, inf;
      """;

  /** Half the distance between log productivity in good and in bad times. */
  static double productivityDeviation(Calibration calibration) {
    return Math.log(calibration.productivity(1) / calibration.productivity(0)) / 2;
  }

  /** The series that the model is estimated on. Without wedges it has no moving variance. */
  List<String> observed() {
    return this == WITH_WEDGES ? PseudoSample.SERIES : PseudoSample.SERIES.subList(0, 3);
  }

  String text(KrusellSmith economy, PseudoSample data) {
    Calibration calibration = economy.calibration();
    double omega = calibration.get(Parameter.OMEGA);
    double precaution = omega * (omega + 1) / 2 * StatUtils.mean(economy.history().variance());
    double innovation =
        productivityDeviation(calibration) * Math.sqrt(1 - PERSISTENCE * PERSISTENCE);
    ToDoubleFunction<String> error =
        name -> PseudoSample.errorDeviation(Comparison.path(data.truth(), name));
    return TEXT.formatted(
        calibration.get(Parameter.BETA),
        omega,
        Calibration.CAPITAL_SHARE,
        Calibration.DEPRECIATION,
        PERSISTENCE,
        precaution / (1 + precaution),
        String.join(" ", observed()),
        innovation,
        error.applyAsDouble("K"),
        error.applyAsDouble("C"),
        error.applyAsDouble("Z"),
        innovation,
        this == WITH_WEDGES ? LOADINGS.formatted(5 * error.applyAsDouble("variance")) : "",
        DATA);
  }
}
