package org.wedgekit.analysis.fiscal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * @param warnings what stays as it was, though the user may expect it to go
 */
public record Shutdown(
    List<String> names, Set<String> zeroed, Set<String> silenced, List<String> warnings) {
  public static final Shutdown NONE = new Shutdown(List.of(), Set.of(), Set.of(), List.of());

  /** Shuts all of the named channels at once. */
  public static Shutdown of(Model model, List<String> names) {
    Shutdown shutdown = unchecked(model, names);
    shutdown
        .obstacle(model)
        .ifPresent(
            refusal -> {
              throw refusal;
            });
    return shutdown;
  }

  private static Shutdown unchecked(Model model, List<String> names) {
    List<Channel> channels = model.wedges().channels();
    List<String> valid = channels.stream().map(Channel::name).toList();
    Set<String> zeroed = new LinkedHashSet<>();
    Set<String> silenced = new LinkedHashSet<>();
    Map<String, List<String>> mixed = new LinkedHashMap<>();
    for (String name : names) {
      String[] parts = name.split(":", 2);
      Channel channel = channels.get(Names.indexOf("channel", parts[0], valid));
      if (parts.length == 1) {
        zeroed.addAll(channel.loadings());
        silenced.addAll(channel.ownShocks());
      } else {
        Names.indexOf("shock", parts[1], model.shocks());
        zeroed.addAll(loadingsOn(channel, parts[1]));
        mixed.put(name, channel.mixedByShock().getOrDefault(parts[1], List.of()));
      }
    }
    List<String> warnings = new ArrayList<>();
    mixed.forEach(
        (name, loadings) -> {
          List<String> kept =
              loadings.stream().filter(loading -> !zeroed.contains(loading)).toList();
          if (!kept.isEmpty()) {
            warnings.add("without " + name + ", " + kept(kept, name.split(":", 2)[1]));
          }
        });
    warnings.addAll(staleNumbers(channels, zeroed));
    return new Shutdown(List.copyOf(names), zeroed, silenced, List.copyOf(warnings));
  }

  private static List<String> loadingsOn(Channel channel, String shock) {
    List<String> loadings = channel.loadingsByShock().get(shock);
    if (loadings != null) {
      return loadings;
    }
    Set<String> others = channel.loadingsByShock().keySet();
    List<String> mixed = channel.mixedByShock().getOrDefault(shock, List.of());
    throw new InputException(
        "the channel '"
            + channel.name()
            + "' has no loading on '"
            + shock
            + "'"
            + (mixed.isEmpty() ? "." : " alone: " + kept(mixed, shock))
            + (others.isEmpty()
                ? " It can only be shut whole."
                : " It loads on: " + String.join(", ", others) + "."));
  }

  private static String kept(List<String> loadings, String shock) {
    return String.join(", ", loadings)
        + (loadings.size() == 1 ? " is kept. It loads" : " are kept. Each loads")
        + " on a variable that "
        + shock
        + " moves, but that is a wedge or mixes it with other shocks."
        + " To zero such a loading, list it in a channels block under a name of its own, and shut that.";
  }

  private static List<String> staleNumbers(List<Channel> channels, Set<String> zeroed) {
    Set<String> warnings = new LinkedHashSet<>();
    for (Channel channel : channels) {
      for (String loading : zeroed) {
        channel.computedFrom().getOrDefault(loading, List.of()).stream()
            .filter(number -> zeroed.stream().noneMatch(name -> number.contains("'" + name + "'")))
            .forEach(
                number ->
                    warnings.add(
                        number
                            + " was computed from '"
                            + loading
                            + "', and keeps its value when that is set to zero. To make it follow, write the formula"
                            + " in the model block, as in '# name = ...;'."));
      }
    }
    return List.copyOf(warnings);
  }

  /** A zero does not last if {@code steady_state_model} sets the parameter again. */
  private Optional<InputException> obstacle(Model model) {
    return model.steadyState().assignments().stream()
        .filter(assignment -> zeroed.contains(assignment.target().name()))
        .findFirst()
        .map(
            assignment ->
                new InputException(
                    assignment.location(),
                    label()
                        + " cannot be shut, because steady_state_model sets '"
                        + assignment.target().name()
                        + "' again. Multiply it there by a new parameter that equals 1, and put that one in the channel instead."));
  }

  /** Why some channels cannot be shut, and so are missing from {@link #ofEachChannel}. */
  public static List<String> obstacles(Model model) {
    return model.wedges().channels().stream()
        .flatMap(channel -> unchecked(model, List.of(channel.name())).obstacle(model).stream())
        .map(InputException::getMessage)
        .toList();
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
        .map(name -> unchecked(model, List.of(name)))
        .filter(shut -> shut.obstacle(model).isEmpty())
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

  /** A sentence that lists what is set to zero and which shocks are silenced. */
  public String description() {
    return "Without "
        + label()
        + ": "
        + (zeroed.isEmpty() ? "no parameter" : String.join(", ", zeroed))
        + " set to zero; "
        + (silenced.isEmpty() ? "no shock" : String.join(", ", silenced))
        + " silenced.";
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
