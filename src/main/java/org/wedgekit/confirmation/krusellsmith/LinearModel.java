package org.wedgekit.confirmation.krusellsmith;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.confirmation.Folder;
import org.wedgekit.confirmation.Template;
import org.wedgekit.economy.krusellsmith.Calibration;
import org.wedgekit.economy.krusellsmith.KrusellSmith;
import org.wedgekit.economy.krusellsmith.Parameter;

/** The log-linear stand-in for the economy, as an ordinary model file, with or without wedges. */
enum LinearModel {
  WITH_WEDGES,
  WITHOUT_WEDGES;

  static final double PERSISTENCE = 2 * Calibration.STAY - 1;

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
    Map<String, Object> slots = calibration.byName();
    slots.put("alpha", Calibration.CAPITAL_SHARE);
    slots.put("delta", Calibration.DEPRECIATION);
    slots.put("rho_z", PERSISTENCE);
    slots.put("xi", precaution / (1 + precaution));
    slots.put("observed", String.join(" ", observed()));
    slots.put("sd_z", innovation);
    observed().forEach(name -> slots.put("error_" + name, error.applyAsDouble(name)));
    slots.put(
        "loadings",
        this == WITH_WEDGES ? LOADINGS.formatted(5 * error.applyAsDouble("variance")) : "");
    slots.put("data", Folder.DATA);
    return Template.fill("krusell-smith", slots);
  }
}
