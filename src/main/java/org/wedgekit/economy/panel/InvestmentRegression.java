package org.wedgekit.economy.panel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Series;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.NoAnswerException;

/**
 * Equation 43 of González, Nuño, Thaler and Albrizio (2021), for firm j of sector s in year t:
 *
 * <pre>
 * log k(j,t) - log k(j,t-1) = a(j) + a(s,t) + beta (MRPK(j,t-1) - mean MRPK(j)) shock(t)
 *                             + L'Z(j,t-1) + u(j,t)
 * </pre>
 *
 * @param controls what Z holds beside MRPK: the names with a meaning of their own, "all" for the
 *     paper's, or any column
 * @param balanced whether to keep only the firms that are there in every year
 * @param demeaned whether MRPK is demeaned by firm and standardised, or left in levels
 */
public record InvestmentRegression(
    List<String> controls, Cluster cluster, boolean balanced, boolean demeaned) {
  /** The regressor whose coefficient is beta. */
  public static final String INTERACTION = "mrpk_x_shock";

  /** The control that is MRPK times last year's growth of GDP. */
  public static final String GDP_GROWTH = "gdp_growth";

  private static final String INVESTMENT = "investment";
  private static final String TOTAL_ASSETS = "total_assets";
  private static final String SALES_GROWTH = "sales_growth";
  private static final String SALES = "sales";

  /** The controls of the paper's baseline. */
  private static final List<String> PAPERS_CONTROLS =
      List.of(
          TOTAL_ASSETS, SALES_GROWTH, Accounts.LEVERAGE, Accounts.NET_FINANCIAL_ASSETS, GDP_GROWTH);

  /** The rows whose errors may be correlated. */
  public enum Cluster {
    SECTOR_YEAR,
    FIRM,
    YEAR
  }

  /** The estimates, and the number of rows left out for each reason. */
  public record Found(PanelRegression regression, Map<String, Long> leftOut) {}

  public InvestmentRegression {
    controls =
        controls.stream()
            .flatMap(name -> name.equals("all") ? PAPERS_CONTROLS.stream() : Stream.of(name))
            .distinct()
            .toList();
  }

  /** Refuses the controls that a simulation cannot supply. */
  public void requireSimulatedColumns() {
    if (!controls.stream().allMatch(INVESTMENT::equals)) {
      throw new InputException(
          "a simulated panel has capital and value added only, so its one possible control is investment.");
    }
  }

  /** The growth of GDP by year, if it is a control. */
  public Map<Integer, Double> gdpGrowth(Dataset data, Location place) {
    Map<Integer, Double> growth = new HashMap<>();
    if (controls.contains(GDP_GROWTH)) {
      Series gdp = data.find(GDP_GROWTH, place).get(0).atOwnFrequency();
      if (gdp.frequency() != Frequency.ANNUAL) {
        throw new InputException(
            new Location(gdp.file(), 0),
            "gdp_growth must be annual, and is " + gdp.frequency() + ".");
      }
      gdp.observations().forEach((year, value) -> growth.put(year.index(), value));
    }
    return growth;
  }

  /** The columns that the controls need from a panel. */
  public List<String> columns() {
    return controls.stream()
        .filter(name -> !name.equals(GDP_GROWTH) && !name.equals(INVESTMENT))
        .map(name -> name.equals(SALES_GROWTH) ? SALES : name)
        .toList();
  }

  /**
   * Cleans the panel and estimates the equation.
   *
   * @param shocks by year, positive for an easing
   * @param gdpGrowth by year; needed only if it is a control
   * @throws NoAnswerException if too little is left, or a regressor is redundant
   */
  public Found estimate(
      FirmPanel panel, Map<Integer, Double> shocks, Map<Integer, Double> gdpGrowth) {
    int[] year = panel.year();
    Accounts accounts = new Accounts(panel, balanced);
    double[] investment = accounts.investment();
    double[] mrpk =
        accounts.lag(
            demeaned
                ? accounts.standardise(accounts.withinFirms(accounts.mrpk()))
                : accounts.mrpk());
    Map<String, double[]> regressors = new LinkedHashMap<>();
    regressors.put(
        INTERACTION,
        accounts.values(row -> mrpk[row] * shocks.getOrDefault(year[row], Double.NaN)));
    regressors.put("mrpk", mrpk);
    for (String name : controls) {
      if (regressors.containsKey(name)) {
        throw new InputException("'" + name + "' is a regressor already.");
      }
      if (name.equals(GDP_GROWTH)) {
        regressors.put(
            "mrpk_x_" + name,
            accounts.values(row -> mrpk[row] * gdpGrowth.getOrDefault(year[row] - 1, Double.NaN)));
      } else {
        regressors.put(
            name,
            accounts.lag(
                name.equals(INVESTMENT)
                    ? investment
                    : accounts.standardise(control(name, panel, accounts))));
      }
    }
    accounts.drop(
        "the firm's year before is absent or left out", row -> Double.isNaN(investment[row]));
    accounts.drop("the shocks do not cover the year", row -> !shocks.containsKey(year[row]));
    regressors.forEach(
        (name, x) -> accounts.drop(name + " is missing", row -> Double.isNaN(x[row])));
    int[] rows = accounts.remainingRows();
    if (rows.length == 0) {
      throw new NoAnswerException(
          "no row is left for the regression, of %s. Left out: %s."
              .formatted(panel.rows(), accounts.reasons()));
    }
    UnaryOperator<double[]> kept = x -> Arrays.stream(rows).mapToDouble(row -> x[row]).toArray();
    regressors.replaceAll((name, x) -> kept.apply(x));
    int[] firm = PanelSample.number(rows, row -> panel.firm()[row]);
    int[] group =
        PanelSample.number(rows, row -> (long) panel.sector()[row] << Short.SIZE | year[row]);
    int[] clusters =
        switch (cluster) {
          case SECTOR_YEAR -> group;
          case FIRM -> firm;
          case YEAR -> PanelSample.number(rows, row -> year[row]);
        };
    return new Found(
        PanelRegression.fit(
            new PanelSample(kept.apply(investment), regressors, firm, group, clusters)),
        accounts.reasons());
  }

  private static double[] control(String name, FirmPanel panel, Accounts accounts) {
    return switch (name) {
      case TOTAL_ASSETS -> accounts.log(name);
      case SALES_GROWTH -> accounts.growth(SALES);
      default -> {
        double[] column = panel.column(name);
        yield accounts.values(row -> column[row]);
      }
    };
  }
}
