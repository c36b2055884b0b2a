package org.wedgekit.calibration;

import java.util.List;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * The model of {@link #FILE} at one point, with no code of the product's. Its solution is
 *
 * <pre>y = mu + g/(1 - rho/2) + e_y,   mu = mu_g g.</pre>
 */
record SmallWedgeEconomy(double rho, double loading, double spendingSd, double outputSd) {
  static final List<String> PARAMETERS = List.of("rho", "mu_g", "stderr_e_g", "stderr_e_y");

  static final String FILE =
      """
      var y g; varexo e_g e_y; parameters rho;
      rho = 0.6;
      wedges; [channel='credit'] mu ~ g; end;
      model(linear);
      y - mu = 0.5*(y(+1) - mu(+1)) + g + e_y;
      g = rho*g(-1) + e_g;
      end;
      measurement(frequency=quarterly);
      gdp = y;
      [stderr=0.5] government = g;
      [frequency=annual, stderr=0.1] survey = mean(mu);
      end;
      estimated_params;
      rho, beta_pdf, 0.6, 0.2;
      mu_g, normal_pdf, 0.5, 0.5;
      stderr e_g, gamma_pdf, 1, 0.4;
      stderr e_y, gamma_pdf, 0.5, 0.25;
      end;
      estimation(datafile=('quarterly.csv', 'annual.csv'));
      """;

  /** Few, so that the prior matters and the posterior is far from normal. */
  private static final int YEARS = 4;

  private static final int QUARTERS = 4 * YEARS;
  private static final double GOVERNMENT_ERROR = 0.5;
  private static final double SURVEY_ERROR = 0.1;

  /** Output and spending by quarter, and the survey by year. */
  record Data(double[] gdp, double[] government, double[] survey) {
    String quarterly() {
      StringBuilder text = new StringBuilder("date,gdp,government\n");
      for (int t = 0; t < QUARTERS; t++) {
        text.append((2000 + t / 4) + "Q" + (t % 4 + 1) + "," + gdp[t] + "," + government[t] + "\n");
      }
      return text.toString();
    }

    String annual() {
      StringBuilder text = new StringBuilder("date,survey\n");
      for (int year = 0; year < YEARS; year++) {
        text.append((2000 + year) + "," + survey[year] + "\n");
      }
      return text.toString();
    }
  }

  /** The shapes are those that have the file's means and standard deviations. */
  static SmallWedgeEconomy fromPrior(RandomGenerator random) {
    return new SmallWedgeEconomy(
        new BetaDistribution(random, 3, 2).sample(),
        0.5 + 0.5 * random.nextGaussian(),
        new GammaDistribution(random, 6.25, 0.16).sample(),
        new GammaDistribution(random, 4, 0.125).sample());
  }

  /**
   * Data from the stationary distribution.
   *
   * @param window the survey's weights on a year's quarters, first to last
   */
  Data simulate(double[] window, RandomGenerator random) {
    Data data = new Data(new double[QUARTERS], new double[QUARTERS], new double[YEARS]);
    double spending = spendingSd / Math.sqrt(1 - rho * rho) * random.nextGaussian();
    for (int t = 0; t < QUARTERS; t++) {
      spending = rho * spending + spendingSd * random.nextGaussian();
      data.gdp[t] = outputResponse() * spending + outputSd * random.nextGaussian();
      data.government[t] = spending + GOVERNMENT_ERROR * random.nextGaussian();
      data.survey[t / 4] += window[t % 4] * loading * spending;
    }
    for (int year = 0; year < YEARS; year++) {
      data.survey[year] += SURVEY_ERROR * random.nextGaussian();
    }
    return data;
  }

  /** The parameters in their order, and then the log likelihood. */
  double[] quantities(Data data) {
    return new double[] {rho, loading, spendingSd, outputSd, logLikelihood(data)};
  }

  /** The normal density of the whole sample, each value being loadings on spending plus noise. */
  double logLikelihood(Data data) {
    int size = 2 * QUARTERS + YEARS;
    RealMatrix loadings = new Array2DRowRealMatrix(size, QUARTERS);
    RealMatrix spending = new Array2DRowRealMatrix(QUARTERS, QUARTERS);
    double[] noise = new double[size];
    for (int t = 0; t < QUARTERS; t++) {
      loadings.setEntry(t, t, outputResponse());
      noise[t] = outputSd * outputSd;
      loadings.setEntry(QUARTERS + t, t, 1);
      noise[QUARTERS + t] = GOVERNMENT_ERROR * GOVERNMENT_ERROR;
      loadings.setEntry(2 * QUARTERS + t / 4, t, loading / 4);
      noise[2 * QUARTERS + t / 4] = SURVEY_ERROR * SURVEY_ERROR;
      for (int s = 0; s < QUARTERS; s++) {
        spending.setEntry(
            t, s, spendingSd * spendingSd * Math.pow(rho, Math.abs(t - s)) / (1 - rho * rho));
      }
    }
    RealMatrix covariance =
        loadings
            .multiply(spending)
            .multiply(loadings.transpose())
            .add(MatrixUtils.createRealDiagonalMatrix(noise));
    CholeskyDecomposition factor = new CholeskyDecomposition(covariance, 1e-9, 0);
    RealVector values =
        new ArrayRealVector(data.gdp, data.government).append(new ArrayRealVector(data.survey));
    return -0.5
        * (size * Math.log(2 * Math.PI)
            + Math.log(factor.getDeterminant())
            + values.dotProduct(factor.getSolver().solve(values)));
  }

  private double outputResponse() {
    return loading + 1 / (1 - rho / 2);
  }
}
