package org.wedgekit.estimation;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
 */
public record SavedProblem(
    Map<String, String> model, List<String> series, List<String> periods, double[][] data)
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
        sample.values());
  }

  public Problem restore() {
    ReadOptions options = ReadOptions.DEFAULT.withPlanner(Ramsey::withConditions);
    return Problem.of(ModelReader.restore(model, options), new Sample(series, periods, data));
  }

  /** The model file's name, without its folder and ending. */
  public static String nameOf(ModelFile file) {
    String path = file.snapshot().getOrDefault("model", "model");
    return path.replaceFirst(".*/", "").replaceFirst("(.)\\.[^.]*$", "$1");
  }
}
