package org.wedgekit.cli.estimation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.DataOptions;
import org.wedgekit.cli.shared.ModelOptions;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.Progress;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Engine;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Runs;
import org.wedgekit.estimation.SavedProblem;
import org.wedgekit.estimation.batch.Batch;
import org.wedgekit.estimation.batch.Member;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.report.Json;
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
      paramLabel = "FOLDER",
      description = "By default a new one under mcmc-output/.")
  private @Nullable Path out;

  @Mixin private SamplingOptions sampling;
  @Mixin private EngineOptions where;
  @Mixin private ModelOptions model;
  @Mixin private DataOptions data;
  @Mixin private Output output;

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

    @Option(names = "--resume", paramLabel = "FOLDER", description = "Continue a batch.")
    private @Nullable Path resume;
  }

  @Override
  public void run() {
    Batch batch = kind.resume == null ? start() : resume(kind.resume);
    output
        .err()
        .println("Writing to " + batch.folder() + ". If it is stopped, --resume continues it.");
    output.err().flush();
    Map<Path, Map<String, Object>> documents = new ConcurrentHashMap<>();
    Map<Path, String> verdicts = new ConcurrentHashMap<>();
    List<Batch.Entry> members;
    try (Engine engine = where.open();
        Progress progress = new Progress(output.err())) {
      members =
          batch.finish(
              engine,
              progress,
              run -> {
                documents.put(run.folder(), new RunSummary(run).document());
                verdicts.put(run.folder(), run.summary().verdict());
              });
    }
    Map<String, Object> results = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    for (Batch.Entry member : members) {
      Path folder = batch.folder().resolve(member.name());
      String error = member.error();
      results.put(
          member.name(), error == null ? documents.get(folder) : Json.object("error", error));
      lines.add(member.name() + ": " + (error == null ? verdicts.get(folder) : "FAILED. " + error));
    }
    output.print(() -> Json.object("members", results), () -> lines);
    batch.throwFaults();
    long failed = members.stream().filter(member -> member.error() != null).count();
    if (failed > 0) {
      throw new NoAnswerException(
          failed + " of the batch's " + members.size() + " members failed.");
    }
  }

  private Batch resume(Path folder) {
    if (path != null
        || out != null
        || !sampling.isEmpty()
        || !model.isEmpty()
        || !data.paths().isEmpty()) {
      throw new InputException(
          "a resumed batch keeps its model, data and settings. Give only --resume, and --threads or --spark.");
    }
    return Batch.open(folder);
  }

  private Batch start() {
    if (path == null) {
      throw new InputException("name a model file.");
    }
    ModelFile file = ModelReader.read(path, sampling.withPriors(model.options()));
    file.warnings().forEach(output::warn);
    List<Member> members = members(file);
    String name = SavedProblem.nameOf(file) + "-batch";
    return Batch.start(
        members,
        sampling::settings,
        out == null ? Runs.freshFolder(EstimateCommand.RUNS, name) : out);
  }

  private List<Member> members(ModelFile file) {
    if (!kind.each.isEmpty()) {
      return Member.byData(
          kind.each,
          own ->
              Problem.load(
                  file,
                  Stream.concat(Stream.of(own), data.paths().stream()).toList(),
                  data.table()));
    }
    Integer length = kind.window;
    if (length != null) {
      return Member.rolling(
          file, Problem.read(file.estimation(), data.paths(), data.table()), length, step);
    }
    Problem real = Problem.load(file, data.paths(), data.table());
    return Member.simulated(real, kind.simulate, sampling.settings(real).seed());
  }
}
