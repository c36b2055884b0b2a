package org.wedgekit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wedgekit.error.Names;
import org.wedgekit.estimation.Method;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Settings;

/** Changes to the way that a model file asks to be sampled. Immutable. */
public final class Sampling {
  private final Optional<Method> sampler;
  private final Function<Settings, Settings> changes;

  private Sampling(Optional<Method> sampler, Function<Settings, Settings> changes) {
    this.sampler = sampler;
    this.changes = changes;
  }

  /** No changes. */
  public static Sampling asInFile() {
    return new Sampling(Optional.empty(), Function.identity());
  }

  /** With the sampler {@code "rwmh"}, {@code "nuts"} or {@code "smc"}. */
  public Sampling sampler(String name) {
    List<String> names = Arrays.stream(Method.values()).map(Method::toString).toList();
    return new Sampling(
        Optional.of(Method.values()[Names.indexOf("sampler", name, names)]), changes);
  }

  /** With so many kept draws in each chain; with none, only the mode is found. */
  public Sampling draws(int count) {
    return new Sampling(sampler, changes.andThen(settings -> settings.withDraws(count)));
  }

  /** With so many chains. */
  public Sampling chains(int count) {
    return new Sampling(sampler, changes.andThen(settings -> settings.withChains(count)));
  }

  /** With this seed, which decides every draw. */
  public Sampling seed(long value) {
    return new Sampling(sampler, changes.andThen(settings -> settings.withSeed(value)));
  }

  Settings settings(Problem problem) {
    return changes.apply(Settings.of(problem, sampler));
  }
}
