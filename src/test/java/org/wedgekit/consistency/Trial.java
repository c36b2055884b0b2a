package org.wedgekit.consistency;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.wedgekit.consistency.Economy.Point;

/**
 * Everything that is checked for one seed. Two spellings and a run are held against one oracle, so
 * they also agree with each other.
 */
final class Trial {
  private final long seed;
  private final Path folder;
  private final Dice dice;
  private final Specimen specimen;
  private final Map<String, String> faults = new LinkedHashMap<>();
  private final StringBuilder files = new StringBuilder();

  /**
   * What a seed showed.
   *
   * @param kinds the kinds of fault, each with its command
   * @param account all that is needed to reproduce them
   */
  record Outcome(Set<String> kinds, String account) {}

  private Trial(long seed, Path folder) {
    this.seed = seed;
    this.folder = folder;
    dice = new Dice(new SplittableRandom(seed));
    specimen = Specimen.draw(dice);
  }

  /** Works in a folder named after the seed, and leaves it there if something fails. */
  static Outcome run(long seed, Path parent) {
    try {
      return new Trial(seed, parent.resolve("seed-" + seed)).outcome();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RuntimeException e) {
      throw new IllegalStateException("seed " + seed + " in " + parent, e);
    }
  }

  private Outcome outcome() throws IOException {
    clear();
    Oracle oracle = specimen.oracle(Point.START);
    Spelling spelling = Spelling.draw(dice, specimen);
    Examination model = write("first", spelling, oracle);
    new LikelihoodCheck(model).run();
    analyses(model);
    respelled(write("second", spelling.respelled(), oracle));
    if (specimen.has(Feature.RUN)) {
      Path run = folder.resolve("run");
      model
          .ask("estimate", "--draws", 0, "--threads", 1, "--out", run)
          .ifPresent(json -> atTheMode(spelling, run, json.path("mode")));
    }
    if (faults.isEmpty()) {
      clear();
      return new Outcome(Set.of(), "");
    }
    StringBuilder account = new StringBuilder("Seed " + seed + ": " + specimen.features() + "\n");
    faults.forEach((kind, detail) -> account.append("  " + kind + ": " + detail + "\n"));
    Files.writeString(folder.resolve("faults.txt"), account);
    return new Outcome(faults.keySet(), account.append(files).toString());
  }

  private void analyses(Examination exam) {
    HistoryCheck history = new HistoryCheck(exam);
    history.smooth();
    history.decompose();
    ForecastCheck forecast = new ForecastCheck(exam);
    forecast.free().ifPresent(forecast::shorter);
    forecast.given(dice);
    ResponseCheck responses = new ResponseCheck(exam);
    responses.variance();
    responses.variance(dice.count(1, 8));
    responses.multiplier();
  }

  /** The likelihood, and one other command. */
  private void respelled(Examination exam) {
    new LikelihoodCheck(exam).run();
    switch (dice.count(1, 5)) {
      case 1 -> new HistoryCheck(exam).smooth();
      case 2 -> new HistoryCheck(exam).decompose();
      case 3 -> new ForecastCheck(exam).given(dice);
      case 4 -> new ResponseCheck(exam).variance();
      default -> new ResponseCheck(exam).multiplier();
    }
  }

  private void atTheMode(Spelling spelling, Path run, JsonNode mode) {
    JsonNode values = mode.path("parameters");
    double size = spelling.shocks.get(0).write(specimen.economy().shocks().deviations()[0]);
    Point point =
        new Point(
            values.path("persistence").asDouble(1),
            values.path("stderr_e1").asDouble(size) / size,
            values.path("growth").asDouble(1),
            values.path("tilt").asDouble(1),
            1);
    Examination exam = new Examination(spelling, specimen.oracle(point), run, faults);
    exam.ask("summary").ifPresent(json -> new LikelihoodCheck(exam).checkChosen(json.path("mode")));
    analyses(exam);
  }

  private Examination write(String name, Spelling spelling, Oracle oracle) throws IOException {
    Path model = Files.createDirectories(folder.resolve(name)).resolve("model.mod");
    String text = ModelText.of(spelling);
    Files.writeString(model, text);
    Files.writeString(model.resolveSibling("data.csv"), DataText.of(spelling));
    files.append("// ").append(model).append('\n').append(text);
    return new Examination(spelling, oracle, model, faults);
  }

  private void clear() throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
