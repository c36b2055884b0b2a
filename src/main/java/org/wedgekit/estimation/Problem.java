package org.wedgekit.estimation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.wedgekit.data.Alignment;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Sample;
import org.wedgekit.data.SampleRange;
import org.wedgekit.data.read.DataReader;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.model.Estimation;
import org.wedgekit.modfile.EstimationTask;
import org.wedgekit.modfile.ModelFile;

/** An estimation statement of a model file, with its data. Immutable. */
public final class Problem {
  private final ModelFile file;
  private final EstimationTask task;
  private final Posterior posterior;
  private final List<String> dataNotes;

  private final boolean format1;

  private Problem(
      ModelFile file, EstimationTask task, Sample sample, List<String> dataNotes, boolean format1) {
    this.file = file;
    this.task = task;
    this.dataNotes = dataNotes;
    this.format1 = format1;
    Estimation asked = task.estimation();
    Estimation estimation =
        format1
            ? asked.with(
                asked.observables(),
                asked.parameters().stream().map(EstimatedParameter::ofEitherSign).toList())
            : asked;
    posterior = Posterior.of(task.model(), estimation, sample);
  }

  /** The problem of a run begun in format 1, whose draws have the whole support of each prior. */
  static Problem ofFormat1(ModelFile file, Sample sample) {
    return new Problem(file, file.estimation(), sample, List.of(), true);
  }

  boolean isOfFormat1() {
    return format1;
  }

  /** The file's first estimation, on observations that are already lined up. */
  public static Problem of(ModelFile file, Sample sample) {
    return new Problem(file, file.estimation(), sample, List.of(), false);
  }

  /** The file's first estimation, on the data at the paths or, if there are none, on its own. */
  public static Problem load(ModelFile file, List<Path> paths, TableOptions options) {
    return of(file, file.estimation(), read(file.estimation(), paths, options));
  }

  /** Any of the file's estimations, on raw series. */
  public static Problem of(ModelFile file, EstimationTask task, Dataset data) {
    Sample sample = align(task, data, task.range());
    return new Problem(
        file,
        task,
        sample,
        Stream.concat(data.notes().stream(), ClockNotes.of(file, task, data, sample).stream())
            .toList(),
        false);
  }

  /** The raw series at the paths or, if there are none, in the statement's own files. */
  public static Dataset read(EstimationTask task, List<Path> paths, TableOptions options) {
    Location place = task.estimation().location();
    if (!paths.isEmpty()) {
      return DataReader.read(paths, options.orCells(task.sheet(), task.cells()));
    }
    if (task.dataFiles().isEmpty()) {
      throw new InputException(
          place, "no data are named. Give --data PATH, or datafile='FILE' in this statement.");
    }
    for (Path file : DataReader.files(task.dataFiles())) {
      if (!Files.exists(file)) {
        throw new InputException(
            place,
            "datafile "
                + file
                + ": there is no such file. Check its name and folder, or give --data PATH.");
      }
    }
    return read(task, task.dataFiles(), options);
  }

  /** The statement's observables over a range of periods. */
  public static Sample align(EstimationTask task, Dataset data, SampleRange range) {
    List<Alignment.Request> requests =
        task.estimation().observables().stream()
            .map(one -> new Alignment.Request(one.name(), one.data(), one.span(), one.location()))
            .toList();
    return Alignment.align(data, requests, range);
  }

  public ModelFile file() {
    return file;
  }

  public EstimationTask task() {
    return task;
  }

  public Sample sample() {
    return posterior.sample();
  }

  public Posterior posterior() {
    return posterior;
  }

  /** What the user should know about the file, the data and how they fit together. */
  public List<String> warnings() {
    return Stream.of(file.warnings(), task.warnings(), dataNotes, posterior.warnings())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
