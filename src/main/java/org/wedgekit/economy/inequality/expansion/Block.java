package org.wedgekit.economy.inequality.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wedgekit.expression.Expr;

/**
 * The equations of one type of household, or of the economy as a whole. Each is zero in
 * expectation. A household's may use its states a period ago, its own variables and the aggregates
 * now and a period ahead, its current shocks and {@link #NOISE}.
 *
 * @param states variables carried to the next period, which stay constant in an economy at rest
 * @param choices the household's other variables
 * @param transitions one equation for each state, true of every household when prices are at rest
 * @param conditions one equation for each choice, which together give the choices at rest
 * @param contributions by aggregate equation, the term that is integrated over these households; it
 *     may not use the household's own future
 * @param shocks independent innovations with mean zero
 */
public record Block(
    List<String> states,
    List<String> choices,
    List<Expr> transitions,
    List<Expr> conditions,
    Map<String, Expr> contributions,
    List<Shock> shocks) {

  /** The square of the scale of all noise. A term that it multiplies is of second order. */
  public static final Expr NOISE = Expr.parameter("noise");

  /** An innovation and its standard deviation. */
  public record Shock(String name, double sd) {}

  /** The terms of the aggregate equations that are no integrals, and the aggregate shocks. */
  public static Block economyWide(Map<String, Expr> terms, List<Shock> shocks) {
    return new Block(List.of(), List.of(), List.of(), List.of(), terms, shocks);
  }

  /** The states, then the choices. */
  public List<String> variables() {
    return Stream.concat(states.stream(), choices.stream()).toList();
  }

  /** The transitions, the conditions, and then the contributions to the named equations. */
  List<Expr> rows(List<String> aggregateEquations) {
    List<Expr> rows = new ArrayList<>(transitions);
    rows.addAll(conditions);
    aggregateEquations.forEach(name -> rows.add(contributions.getOrDefault(name, Expr.ZERO)));
    return rows;
  }
}
