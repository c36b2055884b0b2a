package org.wedgekit.economy.calvo;

/** One experiment with the bound, without it, and in the linear approximation. */
public record Responses(
    Experiment experiment,
    CalvoEconomy.Response withBound,
    CalvoEconomy.Response withoutBound,
    CalvoEconomy.Response linear) {

  public static Responses of(CalvoEconomy economy, Experiment experiment) {
    return new Responses(
        experiment,
        economy.withBound(experiment),
        economy.withoutBound(experiment),
        economy.linearResponse(experiment));
  }
}
