package org.wedgekit.estimation;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wedgekit.data.Sample;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.modfile.ReadOptions;
import org.wedgekit.transition.Ramsey;

/**
 * A problem as plain values, from which it is made again later or elsewhere without any file.
 *
 * @param model the text of the model and prior files, and the overrides
 * @param data by period and series, after the model's transforms
 * @param firstPeriod the number of the sample's first period among the data's. A run begun in
 *     format 1 has none
 */
public record SavedProblem(
    Map<String, String> model,
    List<String> series,
    List<String> periods,
    double[][] data,
    @Nullable Integer firstPeriod)
    implements Serializable {

  public static SavedProblem of(Problem problem) {
    Location statement = problem.task().estimation().location();
    if (!statement.equals(problem.file().estimation().estimation().location())) {
      throw new IllegalArgumentException("only a file's chosen estimation can be saved");
    }
    Sample sample = problem.sample();
    return new SavedProblem(
        new LinkedHashMap<>(problem.file().snapshot()),
        List.copyOf(sample.names()),
        List.copyOf(sample.periods()),
        sample.values(),
        problem.isOfFormat1() ? null : sample.first());
  }

  public Problem restore() {
    ReadOptions options = ReadOptions.DEFAULT.withPlanner(Ramsey::withConditions);
    ModelFile file = ModelReader.restore(model, options);
    Sample sample =
        new Sample(
            series,
            periods,
            data,
            Objects.requireNonNullElse(firstPeriod, file.estimation().range().firstObs()));
    return firstPeriod == null ? Problem.ofFormat1(file, sample) : Problem.of(file, sample);
  }

  /** The model file's name, without its folder and ending. */
  public static String nameOf(ModelFile file) {
    String path = file.snapshot().getOrDefault("model", "model");
    return path.replaceFirst(".*/", "").replaceFirst("(.)\\.[^.]*$", "$1");
  }
}
