package org.wedgekit.report.run;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wedgekit.error.Names;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;
import org.wedgekit.model.Observable;

/**
 * The series that tables and charts show: those that were asked for, or else a model's main ones.
 *
 * @param asked empty if the user named none
 */
public record Focus(Model model, List<Observable> observables, List<String> asked) {
  /** Checks the names against those that a result has. */
  public Focus among(Collection<String> valid) {
    asked.forEach(name -> Names.indexOf("variable", name, valid.stream().distinct().toList()));
    return this;
  }

  /** Checks the names against the variables and the observed series. */
  public Focus amongSeries() {
    return among(
        Stream.concat(
                model.reportedVariables().stream(), observables.stream().map(Observable::name))
            .toList());
  }

  /** The entries that were asked for, or all if none was. */
  <V> Map<String, V> kept(Map<String, V> all) {
    Map<String, V> kept = new LinkedHashMap<>(all);
    kept.keySet().removeIf(name -> !asked.isEmpty() && !asked.contains(name));
    return kept;
  }

  /** At most so many variables: first those of the multiplier, then the observed ones. */
  List<String> main(int most) {
    return choose(most, Stream.of(fiscal(), observed(), latent()));
  }

  /** The variables: first the wedges and trends, which the data do not show. */
  List<String> hidden() {
    return choose(Integer.MAX_VALUE, Stream.of(latent(), fiscal(), observed()));
  }

  private List<String> choose(int most, Stream<Stream<String>> preferred) {
    if (!asked.isEmpty()) {
      return asked.stream().distinct().toList();
    }
    List<String> all = model.reportedVariables();
    return Stream.concat(preferred.flatMap(names -> names), all.stream())
        .filter(all::contains)
        .distinct()
        .limit(most)
        .toList();
  }

  private Stream<String> fiscal() {
    return model.wedges().multiplier().stream()
        .flatMap(
            spec -> Stream.concat(spec.shares().keySet().stream(), Stream.of(spec.spending())));
  }

  private Stream<String> observed() {
    return observables.stream()
        .flatMap(observable -> observable.value().symbols().stream())
        .map(Symbol::name)
        .filter(name -> !model.wedges().trends().contains(name));
  }

  private Stream<String> latent() {
    return Stream.concat(
        model.wedges().equations().keySet().stream(), model.wedges().trends().stream());
  }
}
