package org.wedgekit.economy.inequality;

import static org.wedgekit.economy.inequality.Equilibrium.BONDS;
import static org.wedgekit.economy.inequality.Equilibrium.ELASTICITY;
import static org.wedgekit.economy.inequality.Equilibrium.GROWTH;
import static org.wedgekit.economy.inequality.Equilibrium.INFLATION;
import static org.wedgekit.economy.inequality.Equilibrium.LABOUR;
import static org.wedgekit.economy.inequality.Equilibrium.LOG_CONSUMPTION;
import static org.wedgekit.economy.inequality.Equilibrium.PRICE;
import static org.wedgekit.economy.inequality.Equilibrium.SKILL;
import static org.wedgekit.economy.inequality.Equilibrium.STOCKS;
import static org.wedgekit.economy.inequality.Equilibrium.TAX;
import static org.wedgekit.economy.inequality.Equilibrium.TRANSFER;
import static org.wedgekit.economy.inequality.Equilibrium.WAGE;
import static org.wedgekit.economy.inequality.Equilibrium.name;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wedgekit.economy.inequality.expansion.Block;
import org.wedgekit.economy.inequality.expansion.Economy;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;

/**
 * The {@link Equilibrium} closed by a policy. A Ramsey planner maximises the sum of the households'
 * utilities subject to it, and the first-order conditions come from differentiating that
 * Lagrangian. The plan is taken to be old, so that no first period exploits the bonds and prices it
 * finds. Public debt is constant, which costs nothing where all households trade bonds; only a
 * planner with hand-to-mouth households chooses it.
 */
final class NewKeynesian {

  /** Gross growth of productivity in an ordinary year. */
  static final double TREND = Math.exp(0.02);

  private static final Expr BUDGET_MULTIPLIER = Expr.variable("budget_multiplier", 0);
  private static final Expr EULER_MULTIPLIER = Expr.variable("euler_multiplier", 0);

  /**
   * A constant that is added to every Euler multiplier. At rest the planner's condition for the
   * bond price restricts their distribution, and this is the unknown that makes it hold.
   */
  private static final Expr SHIFT = Expr.variable("euler_shift", 0);

  final Equilibrium equilibrium;

  private final Calibration calibration;
  private final Households households;
  private final double beta;
  private final boolean planned;
  private final List<Expr> instruments =
      new ArrayList<>(List.of(PRICE, INFLATION, WAGE, LABOUR, TRANSFER));
  private final Map<String, Expr> constraints = new TreeMap<>();
  private final Map<String, Expr> rules = new HashMap<>();

  /** Unless the policy chooses the tax, the calibration must set it. */
  NewKeynesian(Calibration calibration, Regime policy, Households households) {
    this.calibration = calibration;
    this.households = households;
    equilibrium = new Equilibrium(calibration, households.meanSkill());
    beta = calibration.get(Parameter.BETA);
    planned = policy != Regime.TAYLOR;
    constraints.put("goods", equilibrium.aggregateConsumption);
    constraints.put("work", LABOUR.negate());
    constraints.put("phillips", equilibrium.phillips);
    if (!planned || !households.hasHandToMouth()) {
      constraints.put("debt", Expr.constant(-households.debt()));
    }
    rules.put("growth", GROWTH.minus(Expr.shock(Shock.PRODUCTIVITY.toString(), 0)));
    rules.put(
        "elasticity",
        ELASTICITY
            .minus(ELASTICITY.shifted(-1).times(calibration.get(Parameter.RHO_MARKUP)))
            .minus(Expr.shock(Shock.MARKUP.toString(), 0)));
    if (policy == Regime.MONETARY_FISCAL) {
      instruments.add(TAX);
    } else {
      rules.put("tax", TAX.minus(calibration.get(Parameter.TAX)));
    }
    if (!planned) {
      rules.put("taylor", taylorRule());
    }
  }

  /** The gross rate is 1 / (beta E exp(-growth)) + phi pi. */
  private Expr taylorRule() {
    double variance = Math.pow(calibration.get(Parameter.SD_PRODUCTIVITY), 2);
    Expr natural = Block.NOISE.times(-variance / 2).exp().times(TREND / beta);
    return Expr.constant(TREND)
        .over(PRICE)
        .minus(natural)
        .minus(INFLATION.times(calibration.get(Parameter.PHI_PI)));
  }

  Economy economy() {
    Map<String, Double> guess = new LinkedHashMap<>();
    guess.put(name(PRICE), Math.log(beta));
    guess.put(name(WAGE), Math.log1p(-1 / calibration.get(Parameter.EPSILON)));
    guess.put(name(TAX), calibration.isSet(Parameter.TAX) ? calibration.get(Parameter.TAX) : 0);
    Stream.of(LABOUR, INFLATION, TRANSFER, GROWTH, ELASTICITY)
        .forEach(x -> guess.put(name(x), 0.0));
    Map<String, Expr> terms = new HashMap<>(constraints);
    terms.putAll(rules);
    Map<String, Expr> atRest = new HashMap<>(Map.of("debt", PRICE.minus(beta)));
    if (planned) {
      addConditions(terms, priced(constraints));
      constraints.keySet().forEach(key -> guess.put(name(multiplier(key)), 0.0));
      guess.put(name(multiplier("goods")), 1.0);
      guess.put(name(multiplier("work")), 1.0);
      atRest.put("debt", multiplier("debt"));
      guess.put(name(SHIFT), 0.0);
      terms.put(name(SHIFT), SHIFT.minus(SHIFT.shifted(-1)));
      atRest.put(name(SHIFT), PRICE.minus(beta));
      atRest.keySet().retainAll(terms.keySet());
    }
    List<Block.Shock> shocks =
        Stream.of(Shock.values())
            .map(shock -> new Block.Shock(shock.toString(), shock.sd(calibration)))
            .toList();
    return new Economy(
        List.copyOf(guess.keySet()),
        List.copyOf(guess.values()),
        households.hasHandToMouth()
            ? List.of(household(true), household(false))
            : List.of(household(true)),
        Block.economyWide(terms, shocks),
        atRest,
        planned ? List.of(name(SHIFT), name(multiplier("phillips"))) : List.of(),
        calibration.get(Parameter.RHO_MARKUP));
  }

  /** The block of those who trade bonds, or of those who live from hand to mouth. */
  private Block household(boolean trades) {
    List<Expr> states = new ArrayList<>(List.of(SKILL, STOCKS));
    List<Expr> transitions =
        new ArrayList<>(List.of(equilibrium.skillLaw, STOCKS.minus(STOCKS.shifted(-1))));
    List<Expr> choices = new ArrayList<>(List.of(LOG_CONSUMPTION));
    Expr budget = trades ? equilibrium.budget : equilibrium.handToMouthBudget;
    List<Expr> conditions = new ArrayList<>(List.of(budget));
    Map<String, Expr> terms =
        new TreeMap<>(
            Map.of("goods", equilibrium.consumption.negate(), "work", equilibrium.supply));
    if (trades) {
      states.add(BONDS);
      transitions.add(equilibrium.euler);
      terms.put("debt", BONDS);
      terms.keySet().retainAll(constraints.keySet());
    }
    if (planned) {
      Expr lagrangian =
          equilibrium.utility.plus(priced(terms)).plus(BUDGET_MULTIPLIER.times(budget));
      if (trades) {
        lagrangian = lagrangian.plus(EULER_MULTIPLIER.times(equilibrium.euler));
        states.add(EULER_MULTIPLIER);
        transitions.add(condition(lagrangian, name(BONDS)));
      }
      choices.add(BUDGET_MULTIPLIER);
      conditions.add(condition(lagrangian, name(LOG_CONSUMPTION)));
      addConditions(terms, lagrangian);
      conditions.replaceAll(NewKeynesian::shifted);
      terms.replaceAll((key, term) -> shifted(term));
    }
    return new Block(
        states.stream().map(Equilibrium::name).toList(),
        choices.stream().map(Equilibrium::name).toList(),
        transitions,
        conditions,
        terms,
        List.of(
            new Block.Shock("transitory", calibration.get(Parameter.SD_TRANSITORY)),
            new Block.Shock("persistent", calibration.get(Parameter.SD_PERSISTENT))));
  }

  /** Adds the terms of the planner's condition for each instrument, under the instrument's name. */
  private void addConditions(Map<String, Expr> terms, Expr lagrangian) {
    instruments.forEach(x -> terms.put(name(x), condition(lagrangian, name(x))));
  }

  /** The term that one period's Lagrangian adds to the planner's condition for a variable. */
  private Expr condition(Expr lagrangian, String variable) {
    Map<Symbol, Expr> gradient =
        Derivatives.gradient(lagrangian, x -> x.kind() == Symbol.Kind.VARIABLE);
    return Derivatives.overPeriods(
        gradient, variable, k -> Expr.constant(Math.pow(beta, -k)), -1, 0, 1);
  }

  private static Expr shifted(Expr condition) {
    return condition.substitute(
        x -> x.name().equals(name(EULER_MULTIPLIER)) ? Expr.of(x).plus(SHIFT) : Expr.of(x));
  }

  private static Expr priced(Map<String, Expr> terms) {
    return terms.entrySet().stream()
        .map(term -> multiplier(term.getKey()).times(term.getValue()))
        .reduce(Expr.ZERO, Expr::plus);
  }

  private static Expr multiplier(String constraint) {
    return Expr.variable(constraint + "_multiplier", 0);
  }
}
