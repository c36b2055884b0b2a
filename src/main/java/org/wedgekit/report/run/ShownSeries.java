package org.wedgekit.report.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wedgekit.analysis.history.SeriesName;
import org.wedgekit.error.Names;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;
import org.wedgekit.model.Observable;

/**
 * The series that tables and charts show: those that were asked for, or else a model's main ones.
 *
 * @param asked empty if the user named none
 */
public record ShownSeries(Model model, List<Observable> observables, List<String> asked) {

  /** Checks the names, and marks a variable as such only where a series has its name too. */
  public ShownSeries {
    List<String> series = observables.stream().map(Observable::name).toList();
    asked =
        asked.stream()
            .map(text -> SeriesName.of(text, model, series).text(series))
            .distinct()
            .toList();
  }

  /** What a name that was asked for, or that is shown, means. */
  public SeriesName meaning(String name) {
    return SeriesName.of(name, model, observables.stream().map(Observable::name).toList());
  }

  /** The variables and series that were asked for, or all. A series brings its namesake along. */
  public List<SeriesName> everything() {
    return Stream.concat(
            model.reportedVariables().stream()
                .filter(name -> keeps(name, false))
                .map(name -> new SeriesName(name, false)),
            observables.stream()
                .map(Observable::name)
                .filter(name -> keeps(name, true))
                .map(name -> new SeriesName(name, true)))
        .toList();
  }

  private boolean keeps(String name, boolean observed) {
    return asked.isEmpty()
        || asked.contains(name)
        || asked.stream().map(this::meaning).anyMatch(new SeriesName(name, observed)::equals);
  }

  /** The variables that were asked for, or all if nothing was. */
  <V> Map<String, V> kept(Map<String, V> variables) {
    Map<String, V> kept = new LinkedHashMap<>(variables);
    kept.keySet().removeIf(name -> !keeps(name, false));
    return kept;
  }

  /** The same for the observed series. */
  <V> Map<String, V> keptSeries(Map<String, V> series) {
    Map<String, V> kept = new LinkedHashMap<>(series);
    kept.keySet().removeIf(name -> !keeps(name, true));
    return kept;
  }

  /** The warning that the data do not determine the levels of some of the variables and series. */
  public <V> List<String> openLevels(
      Map<String, V> variables, Map<String, V> series, Predicate<V> open) {
    List<String> names =
        everything().stream()
            .filter(name -> open.test(name.in(variables, series)))
            .map(SeriesName::name)
            .distinct()
            .toList();
    return names.isEmpty()
        ? List.of()
        : List.of(
            "the data do not determine the level of "
                + Names.some(names)
                + ": a unit root can shift it without moving any observation. It has no band, and the level of its expected path is arbitrary. Observe a series that reveals it, or use its changes.");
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
      return asked;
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
