package org.wedgekit.cli.estimation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.cli.shared.SourceOptions;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Engine;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Runs;
import org.wedgekit.estimation.SavedProblem;
import org.wedgekit.estimation.batch.Batch;
import org.wedgekit.estimation.batch.Member;
import org.wedgekit.execution.ModelSource;
import org.wedgekit.execution.Workbench;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.report.run.BatchSummary;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Estimates one model on many samples. */
@Command(
    name = "batch",
    description = "Estimates a model on many samples, each into a run folder of its own.",
    footer = {
      "",
      "Examples:",
      "  wedge batch models/us.mod --window 60 --step 8",
      "  wedge batch europe.mod --each data/es data/fr data/it --out runs/europe"
    })
public final class BatchCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", arity = "0..1", description = "A .mod file.")
  private @Nullable Path path;

  @ArgGroup(multiplicity = "1")
  private Kind kind = new Kind();

  @Option(
      names = "--step",
      paramLabel = "N",
      description = "Periods between windows; 1 by default.")
  private int step = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The batch's folder; by default a new one under mcmc-output/.")
  private @Nullable Path out;

  @Mixin private SamplingOptions sampling;
  @Mixin private EngineOptions where;
  @Mixin private SourceOptions source;

  @Mixin private Results results;

  /** What the members are. */
  static final class Kind {
    @Option(
        names = "--each",
        paramLabel = "PATH",
        arity = "1..*",
        description = "A member for each data file or folder. Any --data is common to all.")
    private List<Path> each = new ArrayList<>();

    @Option(names = "--window", paramLabel = "N", description = "Rolling samples of N periods.")
    private @Nullable Integer window;

    @Option(
        names = "--simulate",
        paramLabel = "N",
        description = "N samples drawn from the model at its initial values.")
    private int simulate;

    @Option(names = "--resume", paramLabel = "DIR", description = "Continue a batch.")
    private @Nullable Path resume;
  }

  @Override
  public void run() {
    Batch batch = kind.resume == null ? start() : resume(kind.resume);
    results.note("Writing to " + batch.folder() + ". If it is stopped, --resume continues it.");
    BatchSummary summary;
    try (Engine engine = where.open()) {
      summary = results.watch(monitor -> new BatchSummary(batch, engine, monitor));
    }
    results.show("Batch", batch.folder(), summary);
    List<Batch.Entry> members = summary.members();
    batch.throwFaults();
    long failed = members.stream().filter(member -> member.error() != null).count();
    if (failed > 0) {
      throw new NoAnswerException(
          failed + " of the batch's " + members.size() + " members failed.");
    }
  }

  private Batch resume(Path folder) {
    if (path != null || out != null || !sampling.isEmpty() || !source.isEmpty()) {
      throw new InputException(
          "a resumed batch keeps its model, data and settings. Give only --resume, and --threads or --spark.");
    }
    return Batch.open(folder);
  }

  private Batch start() {
    if (path == null) {
      throw new InputException("name a model file.");
    }
    ModelSource read = source.read(path, results);
    ModelFile file = kind.each.isEmpty() ? read.estimable() : read.file();
    file.warnings().forEach(results::warn);
    List<Member> members =
        kind.each.isEmpty()
            ? members(file, read.bench())
            : Member.byData(kind.each, read::problemOn);
    String name = SavedProblem.nameOf(file) + "-batch";
    return Batch.start(
        members, sampling::settings, out == null ? Runs.freshFolder(Runs.USUAL_PARENT, name) : out);
  }

  private List<Member> members(ModelFile file, Workbench bench) {
    Integer length = kind.window;
    if (length != null) {
      if (file.estimating().followsEstimation()) {
        results.warn(
            file.estimating().location()
                + ": the estimations above this one keep their own samples, so any value that they pass on is the same in every window.");
      }
      return Member.rolling(file, bench.read(file.estimation()), length, step);
    }
    Problem real = Problem.load(file, bench.data(), bench.table());
    return Member.simulated(real, kind.simulate, sampling.settings(real).seed());
  }
}
