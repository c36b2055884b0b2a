package org.wedgekit.consistency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.wedgekit.consistency.Economy.KnownPath;
import org.wedgekit.consistency.Economy.Noise;
import org.wedgekit.consistency.Economy.Role;
import org.wedgekit.consistency.Economy.Source;
import org.wedgekit.consistency.Economy.Term;
import org.wedgekit.consistency.Economy.Variable;

/**
 * Draws a model of three to six variables. In the cycles, the wedge and the first trend's growth,
 * each equation's weights add up to less than one in size, so the solution exists and is unique.
 */
final class EconomyGenerator {
  private static final double MOST_WEIGHT = 0.85;

  private final Dice dice;
  private final Set<Feature> features;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Double> deviations = new ArrayList<>();
  private final int roots;
  private final int cycles;
  private final int firstTrend;

  private EconomyGenerator(Dice dice, Set<Feature> features) {
    this.dice = dice;
    this.features = features;
    roots = count(Feature.UNIT_ROOT) + count(Feature.SECOND_ROOT);
    int others =
        roots
            + count(Feature.WEDGE)
            + count(Feature.COINTEGRATED)
            + count(Feature.STATIONARY_COMBINATION);
    cycles = dice.count(Math.max(1, 3 - others), Math.min(4, 6 - others));
    firstTrend = cycles + count(Feature.WEDGE);
  }

  static Economy draw(Dice dice, Set<Feature> features) {
    return new EconomyGenerator(dice, features).economy();
  }

  /** Noises of these sizes, with up to two correlated pairs if asked. */
  static Noise noise(Dice dice, double[] deviations, boolean correlated) {
    int size = deviations.length;
    double[][] correlations = new double[size][size];
    for (int i = 0; i < size; i++) {
      correlations[i][i] = 1;
    }
    List<Integer> live = dice.order(size).stream().filter(i -> deviations[i] > 0).toList();
    for (int pair = 1; correlated && pair < Math.min(3, live.size()); pair++) {
      double correlation = dice.signed(0.2, 0.6);
      correlations[live.get(pair)][live.get(pair - 1)] = correlation;
      correlations[live.get(pair - 1)][live.get(pair)] = correlation;
    }
    return new Noise(deviations, correlations);
  }

  private Economy economy() {
    for (int i = 0; i < cycles; i++) {
      addCycle(i);
    }
    if (has(Feature.WEDGE)) {
      addWedge();
    }
    for (int i = 0; i < roots; i++) {
      addTrend(i);
    }
    if (has(Feature.COINTEGRATED)) {
      addFollower();
    }
    if (has(Feature.STATIONARY_COMBINATION)) {
      addCombination();
    }
    if (has(Feature.NEWS)) {
      driven().add(shock(-dice.count(1, 3), dice.between(0.4, 1.2)));
    }
    KnownPath known = has(Feature.KNOWN_PATH) ? knownPath() : new KnownPath(0, new double[0]);
    double[] sizes = deviations.stream().mapToDouble(size -> size).toArray();
    return new Economy(variables, noise(dice, sizes, has(Feature.CORRELATED_SHOCKS)), known);
  }

  private void addCycle(int index) {
    List<Term> terms = new ArrayList<>();
    if (index == 0 || dice.chance(0.7)) {
      terms.add(Term.on(index, -1, dice.between(0.3, 0.9)));
    }
    if (has(Feature.FORWARD) && (index == cycles - 1 || dice.chance(0.4))) {
      terms.add(Term.on(index, 1, dice.between(0.2, 0.6)));
    }
    if (has(Feature.SECOND_LAG) && (index == 0 || dice.chance(0.3))) {
      terms.add(Term.on(index, -2, dice.signed(0.1, 0.4)));
    }
    for (int other = 0; other < firstTrend; other++) {
      if (other != index && dice.chance(other == cycles ? 0.8 : 0.5)) {
        terms.add(Term.on(other, shift(), dice.signed(0.15, 0.5)));
      }
    }
    double growth = has(Feature.GROWTH_FEEDBACK) && dice.chance(0.7) ? dice.signed(0.1, 0.3) : 0;
    double total = terms.stream().mapToDouble(term -> Math.abs(term.weight())).sum();
    double shrink = Math.min(1, (MOST_WEIGHT - Math.abs(growth)) / total);
    terms.replaceAll(
        term -> Term.on(term.index(), term.shift(), (int) (1000 * shrink * term.weight()) / 1e3));
    if (growth != 0) {
      terms.add(Term.on(firstTrend, 0, growth));
      terms.add(Term.on(firstTrend, -1, -growth));
    }
    if (index == 0 || terms.isEmpty() || dice.chance(0.8)) {
      terms.add(shock(0, dice.between(0.4, 1.2)));
    }
    add("x" + (index + 1), Role.CYCLE, dice.chance(0.15) ? drift() : 0, terms);
  }

  private void addWedge() {
    List<Term> terms = new ArrayList<>();
    for (int cycle : dice.order(cycles).subList(0, Math.min(2, cycles))) {
      terms.add(Term.on(cycle, -dice.count(0, 1), dice.signed(0.15, 0.4)));
    }
    add("w", Role.WEDGE, 0, terms);
  }

  private void addTrend(int number) {
    List<Term> terms = new ArrayList<>(List.of(Term.on(variables.size(), -1, 1)));
    if (number == 1 && has(Feature.INTEGRATED_TWICE)) {
      terms.add(Term.on(firstTrend, -dice.count(0, 1), dice.between(0.1, 0.4)));
    }
    if (dice.chance(0.25)) {
      terms.add(Term.on(dice.count(0, cycles - 1), shift(), dice.signed(0.2, 0.5)));
    }
    double size = dice.between(0.3, 1);
    if (has(Feature.ZERO_SHOCK) && number == roots - 1) {
      size = 0;
    } else if (has(Feature.TINY_SHOCK) && number == 0) {
      size = Double.parseDouble("1e-" + dice.count(3, 7));
    }
    terms.add(shock(0, size));
    add("a" + (number + 1), Role.TREND, number == 0 || dice.chance(0.5) ? drift() : 0, terms);
  }

  private void addFollower() {
    List<Term> terms = new ArrayList<>();
    if (dice.chance(0.6)) {
      terms.add(Term.on(variables.size(), -1, dice.between(0.15, 0.4)));
    }
    if (has(Feature.FORWARD) && dice.chance(0.7)) {
      terms.add(Term.on(variables.size(), 1, dice.between(0.15, 0.4)));
    }
    for (int trend = 0; trend < roots; trend++) {
      if (trend == 0 || dice.chance(0.6)) {
        terms.add(Term.on(firstTrend + trend, shift(), dice.signed(0.3, 0.8)));
      }
    }
    terms.add(Term.on(dice.count(0, cycles - 1), 0, dice.signed(0.3, 1)));
    if (dice.chance(0.5)) {
      terms.add(shock(0, dice.between(0.4, 1.2)));
    }
    add("y", Role.FOLLOWER, 0, terms);
  }

  /** A difference over time, or the follower less the trends that it follows. */
  private void addCombination() {
    int last = variables.size() - 1;
    List<Term> terms = new ArrayList<>();
    if (has(Feature.COINTEGRATED) && dice.chance(0.5)) {
      List<Term> followed =
          variables.get(last).terms().stream()
              .filter(term -> term.source() == Source.VARIABLE && term.index() >= firstTrend)
              .toList();
      double own = followed.stream().filter(t -> t.index() == last).mapToDouble(Term::weight).sum();
      terms.add(Term.on(last, 0, 1));
      followed.stream()
          .filter(term -> term.index() != last)
          .forEach(term -> terms.add(Term.on(term.index(), 0, -term.weight() / (1 - own))));
    } else {
      int variable = dice.count(firstTrend, last);
      terms.add(Term.on(variable, 0, 1));
      terms.add(Term.on(variable, -1, -1));
    }
    add("z", Role.COMBINATION, 0, terms);
  }

  private KnownPath knownPath() {
    for (int use = dice.count(1, 2); use > 0; use--) {
      int shift = has(Feature.KNOWN_LEADS_AND_LAGS) ? dice.count(-2, 2) : 0;
      driven().add(new Term(Source.KNOWN, 0, shift, dice.signed(0.3, 1)));
    }
    double[] path = new double[dice.count(3, 36)];
    int middle = dice.count(1, path.length - 1);
    Arrays.fill(path, dice.count(0, middle), middle, dice.signed(0.5, 2));
    Arrays.fill(path, dice.count(middle, path.length - 1), path.length, dice.signed(0.5, 2));
    return new KnownPath(level(), path);
  }

  /** The terms of some equation that may take a shock. */
  private List<Term> driven() {
    return dice.pick(
            variables.stream()
                .filter(each -> each.role() != Role.WEDGE && each.role() != Role.COMBINATION)
                .toList())
        .terms();
  }

  private Term shock(int shift, double deviation) {
    deviations.add(deviation);
    return new Term(Source.SHOCK, deviations.size() - 1, shift, 1);
  }

  private void add(String name, Role role, double drift, List<Term> terms) {
    variables.add(new Variable(name, role, level(), drift, terms));
  }

  private int shift() {
    return dice.count(-1, count(Feature.FORWARD));
  }

  private double level() {
    return has(Feature.CONSTANTS) && dice.chance(0.8) ? dice.signed(0.5, 4) : 0;
  }

  private double drift() {
    return has(Feature.DRIFT) ? dice.signed(0.15, 0.5) : 0;
  }

  private int count(Feature feature) {
    return has(feature) ? 1 : 0;
  }

  private boolean has(Feature feature) {
    return features.contains(feature);
  }
}
