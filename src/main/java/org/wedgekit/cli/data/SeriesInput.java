package org.wedgekit.cli.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.wedgekit.cli.shared.ReadingOptions;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Series;
import org.wedgekit.data.read.DataReader;
import org.wedgekit.error.Location;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The series that a command works on: those of some files, or the named ones among them. */
final class SeriesInput {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A data file or a folder of them.")
  private List<Path> files;

  @Option(
      names = "--series",
      paramLabel = "NAME",
      description = "Take this series, instead of all. Repeatable.")
  private List<String> wanted = new ArrayList<>();

  @Mixin private ReadingOptions reading;

  List<Path> files() {
    return DataReader.files(files);
  }

  /** The files and folders as they were typed. */
  @Override
  public String toString() {
    return files.stream().map(Path::toString).collect(Collectors.joining(", "));
  }

  boolean isSelection() {
    return !wanted.isEmpty();
  }

  /** The series, each at its own frequency. */
  List<Series> read(Results results) {
    Dataset data = DataReader.read(files, reading.table());
    data.notes().forEach(results::warn);
    Location place = new Location(files.get(0).toString(), 0);
    List<Series> found =
        wanted.isEmpty()
            ? data.all()
            : wanted.stream().distinct().flatMap(name -> data.find(name, place).stream()).toList();
    return found.stream().map(Series::atOwnFrequency).toList();
  }
}
