package org.wedgekit.analysis.fiscal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;
import org.wedgekit.error.NoAnswerException;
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

  /** Each channel shut whole. */
  public static List<Shutdown> ofEachChannel(Model model) {
    return model.wedges().channels().stream().map(c -> of(model, List.of(c.name()))).toList();
  }

  /** Each channel's loadings on one shock, for the channels that have any. */
  public static List<Shutdown> ofEachLoading(Model model, String shock) {
    return model.wedges().channels().stream()
        .filter(channel -> channel.loadingsByShock().containsKey(shock))
        .map(channel -> of(model, List.of(channel.name() + ":" + shock)))
        .toList();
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
