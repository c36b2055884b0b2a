package org.wedgekit.analysis.fiscal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Channel;
import org.wedgekit.model.Model;

/**
 * A counterfactual in which channels are shut.
 *
 * @param names each a channel, or {@code CHANNEL:SHOCK} for only its loadings on that shock
 * @param zeroed the parameters that are set to zero
 * @param silenced the shocks that no longer occur
 */
public record Shutdown(List<String> names, Set<String> zeroed, Set<String> silenced) {
  public static final Shutdown NONE = new Shutdown(List.of(), Set.of(), Set.of());

  /** Shuts all of the named channels at once. */
  public static Shutdown of(Model model, List<String> names) {
    List<Channel> channels = model.wedges().channels();
    List<String> valid = channels.stream().map(Channel::name).toList();
    Set<String> zeroed = new HashSet<>();
    Set<String> silenced = new HashSet<>();
    for (String name : names) {
      String[] parts = name.split(":", 2);
      Channel channel = channels.get(Names.indexOf("channel", parts[0], valid));
      if (parts.length == 1) {
        zeroed.addAll(channel.loadings());
        silenced.addAll(channel.ownShocks());
        continue;
      }
      Names.indexOf("shock", parts[1], model.shocks());
      List<String> loadings = channel.loadingsByShock().get(parts[1]);
      if (loadings == null) {
        throw new InputException(
            "the channel '"
                + channel.name()
                + "' has no loading on '"
                + parts[1]
                + "'. It loads on: "
                + String.join(", ", channel.loadingsByShock().keySet())
                + ".");
      }
      zeroed.addAll(loadings);
    }
    return new Shutdown(List.copyOf(names), zeroed, silenced);
  }

  /** Each channel that is at work, shut whole. */
  public static List<Shutdown> ofEachChannel(Ensemble ensemble) {
    return atWork(ensemble, ensemble.model().wedges().channels().stream().map(Channel::name));
  }

  /** Each channel's loadings on one shock, where they are at work. */
  public static List<Shutdown> ofEachLoading(Ensemble ensemble, String shock) {
    return atWork(
        ensemble,
        ensemble.model().wedges().channels().stream()
            .filter(channel -> channel.loadingsByShock().containsKey(shock))
            .map(channel -> channel.name() + ":" + shock));
  }

  /**
   * Leaves out the counterfactuals that change nothing, since their parameters are fixed at zero.
   */
  private static List<Shutdown> atWork(Ensemble ensemble, Stream<String> names) {
    Model model = ensemble.model();
    Predicate<String> acts =
        name -> ensemble.names().contains(name) || model.parameters().getOrDefault(name, 0.0) != 0;
    Predicate<String> strikes =
        shock ->
            model.equations().stream()
                .flatMap(
                    equation ->
                        Derivatives.gradient(equation.residual(), at -> at.name().equals(shock))
                            .values()
                            .stream())
                .anyMatch(
                    slope ->
                        !slope
                            .substitute(
                                at ->
                                    at.kind() == Symbol.Kind.PARAMETER && !acts.test(at.name())
                                        ? Expr.ZERO
                                        : Expr.of(at))
                            .isZero());
    return names
        .map(name -> of(model, List.of(name)))
        .filter(
            shut -> shut.zeroed.stream().anyMatch(acts) || shut.silenced.stream().anyMatch(strikes))
        .toList();
  }

  /** The name of the first channel that is shut. */
  public String channel() {
    return names.get(0).split(":", 2)[0];
  }

  public String label() {
    return String.join(", ", names);
  }

  /** The values with this counterfactual's zeros, in a new map. */
  public Map<String, Double> appliedTo(Map<String, Double> values) {
    Map<String, Double> changed = new HashMap<>(values);
    zeroed.forEach(name -> changed.put(name, 0.0));
    return changed;
  }

  /** A failure to solve, as one of this counterfactual. */
  public NoAnswerException blame(NoAnswerException cause) {
    return names.isEmpty()
        ? cause
        : new NoAnswerException("without " + label() + " there is " + cause.getMessage());
  }
}
