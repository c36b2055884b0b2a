package org.wedgekit.dynare;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A random model with data and a random choice of Dynare's options for estimation. */
final class RandomEstimation {
  /** Dynare needs this trend to count the drift. Wedgekit must give the same with or without it. */
  static final String REPEATED_DRIFT = "level (0.02);";

  private static final int PERIODS = 60;

  private final Random random;
  private final RandomModel model;
  private final List<String> options =
      new ArrayList<>(List.of("mode_compute=0", "mh_replic=0", "plot_priors=0"));
  private final List<String> observed = new ArrayList<>();

  /** Dynare demeans only the data of variables whose steady state is zero. */
  private final boolean demeaned;

  private final boolean unitRoot;
  private final boolean logs;
  private final boolean gaps;

  RandomEstimation(Random random) {
    this.random = random;
    unitRoot = random.nextInt(4) == 0;
    logs = !unitRoot && random.nextInt(3) == 0;
    model = new RandomModel(random, 3, random.nextInt(1, 3), logs);
    gaps = random.nextInt(4) == 0;
    demeaned = !unitRoot && !logs && random.nextBoolean();
    observed.addAll(demeaned ? List.of("gap1", "gap2") : List.of("x0", "x1"));
    if (unitRoot) {
      observed.add("level");
    }
  }

  private void sometimes(int oneIn, String option) {
    if (random.nextInt(oneIn) == 0) {
      options.add(option);
    }
  }

  String text(String dataFile) {
    String slope = "parameters slope;\nslope = 0.001;\n";
    boolean drift = random.nextBoolean();
    String start =
        unitRoot
            ? model.text(
                    "var walk level;\nvarexo step;\n" + slope,
                    "walk = walk(-1) + step"
                        + (drift ? " + 0.01" : "")
                        + ";\nlevel = 2*walk + x2;\n",
                    "walk = 0;\nlevel = s2;\n")
                + "shocks;\nvar step; stderr 0.03;\nend;\n"
            : demeaned
                ? model.text(
                    "var gap1 gap2;\n" + slope,
                    "gap1 = log(x1/s1);\ngap2 = x2 - s2;\n",
                    "gap1 = 0;\ngap2 = 0;\n")
                : model.text(slope, "", "");
    String first = observed.get(0);
    String second = observed.get(1);
    StringBuilder text =
        new StringBuilder(start).append("varobs ").append(String.join(" ", observed)).append(";\n");
    boolean priors = random.nextInt(4) > 0;
    List<String> rows =
        new ArrayList<>(
            priors
                ? List.of(
                    "a0_1, normal_pdf, 0.03, 0.1",
                    "a1_2, 0.02, -1, 1, beta_pdf, 0.1, 0.2, -0.5, 0.5",
                    "stderr e0, inv_gamma_pdf, 0.03, inf",
                    "s0, gamma_pdf, " + 1.01 * model.levels[0] + ", 0.1",
                    "stderr e2, 0.04, "
                        + pick("inv_gamma2_pdf", "weibull_pdf", "inv_gamma1_pdf")
                        + ", 0.03, 0.01",
                    "slope, 0.002, uniform_pdf, , , -1, 1")
                : List.of(
                    "a0_1, 0.03", "a1_2, 0.02, -1, 1", "stderr e0, 0.03, 0, 1", "slope, 0.002"));
    String corr = priors ? ", 0.3, normal_pdf, 0, 0.3" : ", 0.3, -1, 1";
    if (random.nextInt(3) == 0) {
      rows.add("corr e1, e2" + corr);
    }
    if (random.nextBoolean()) {
      text.append(
          "shocks;\nvar " + first + "; stderr 0.02;\nvar " + second + "; stderr 0.01;\nend;\n");
      if (random.nextBoolean()) {
        rows.add("stderr " + second + (priors ? ", gamma_pdf, 0.03, 0.01" : ", 0.03"));
      }
      // Dynare 5.3's diffuse filter is wrong with correlated errors: see docs/solving.md.
      if (!unitRoot && random.nextInt(3) == 0) {
        rows.add("corr " + first + ", " + second + corr);
      }
    }
    text.append("estimated_params;\n").append(String.join(";\n", rows)).append(";\nend;\n");
    String trends =
        (random.nextBoolean() ? first + " (slope);\n" + second + " (0.001);\n" : "")
            + (unitRoot && drift ? REPEATED_DRIFT + "\n" : "");
    if (!trends.isEmpty()) {
      text.append("observation_trends;\n" + trends + "end;\n");
    }
    sometimes(2, "first_obs=" + random.nextInt(2, 9));
    sometimes(2, "nobs=" + random.nextInt(30, 50));
    sometimes(3, "presample=" + random.nextInt(1, 6));
    if (demeaned) {
      options.add("prefilter=1");
    }
    sometimes(
        unitRoot ? 1 : 3,
        unitRoot
            ? pick("diffuse_filter", "diffuse_filter", "diffuse_filter, kalman_algo=4")
            : pick("lik_init=2", "lik_init=2", "kalman_algo=2"));
    if (logs) {
      options.add("loglinear");
    }
    return text
        + "estimation(order=1, datafile='"
        + dataFile
        + "', "
        + String.join(", ", options)
        + ");\n";
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Noise about the steady state: a likelihood can be compared whether or not the data fit. */
  String data() {
    StringBuilder text = new StringBuilder(String.join(",", observed)).append('\n');
    for (int period = 0; period < PERIODS; period++) {
      for (int i = 0; i < observed.size(); i++) {
        double value =
            gaps && random.nextInt(8) == 0
                ? Double.NaN
                : model.levels[i] * Math.exp(0.03 * random.nextGaussian());
        text.append(value).append(i + 1 < observed.size() ? ',' : '\n');
      }
    }
    return text.toString();
  }
}
