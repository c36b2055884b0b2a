package org.wedgekit.modfile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.calibration.Quantity;

/** A model file that has been read: its commands, each with the model in force where it stands. */
public final class ModelFile {
  private static final Set<String> SOLVING = Set.of("stoch_simul", "estimation", "ramsey_policy");

  private final ParsedFile reading;
  private final List<Statement> statements;
  private final Statement last;
  private final List<String> fileWarnings;

  /** Takes as {@code last} the command that {@code --at} chose, or else the end of the file. */
  ModelFile(
      ParsedFile reading, List<Statement> statements, Statement last, List<String> fileWarnings) {
    this.reading = reading;
    this.statements = List.copyOf(statements);
    this.last = last;
    this.fileWarnings = List.copyOf(fileWarnings);
  }

  /**
   * The model at the first {@code stoch_simul} or {@code estimation}, or at the end of the file, or
   * at the line that was asked for. Its results are in levels, whatever {@code loglinear} says.
   */
  public Model model() {
    return solving().inLevels();
  }

  /** The command whose model {@link #model} gives. */
  public Statement solving() {
    return reading.options().line() > 0
        ? last
        : statements.stream()
            .filter(each -> SOLVING.contains(each.name()))
            .findFirst()
            .orElse(last);
  }

  /** The first estimation, or the one that the file's blocks imply if it has no such command. */
  public EstimationTask estimation() {
    return estimating().estimation();
  }

  /** The command whose estimation {@link #estimation} gives. */
  public Statement estimating() {
    return last.name().equals("estimation")
        ? last
        : statements.stream()
            .filter(each -> each.name().equals("estimation"))
            .findFirst()
            .orElse(last);
  }

  /** The options with which it was read. */
  public ReadOptions options() {
    return reading.options();
  }

  /** The same text read with other options, even if the files have changed since. */
  public ModelFile readAgain(ReadOptions options) {
    return new Interpreter(reading.sources(), reading.file(), options).read();
  }

  /** Whether a shock is a {@code varexo_det}. */
  public boolean isDeterministic(String shock) {
    return reading.structure().names().isDeterministic(shock);
  }

  /** The file read again with the results, by name, of the first estimation that had none. */
  public ModelFile after(Statement estimation, Map<String, Double> results) {
    Map<Quantity, Double> estimates = new LinkedHashMap<>();
    estimation
        .estimated()
        .forEach(
            (target, row) ->
                estimates.put(target, Objects.requireNonNull(results.get(row.name()))));
    return readAgain(options().withEstimates(estimates));
  }

  /** Whether the file observes anything. */
  public boolean hasObservables() {
    return !reading.structure().measurements().observed().isEmpty();
  }

  /** The observables that {@code varobs} declares, and not a {@code measurement} block. */
  public Set<String> varobs() {
    return reading.structure().measurements().varobs();
  }

  /** The commands that can be carried out, in order. */
  public List<Statement> statements() {
    return statements;
  }

  /** The model's {@code #} locals by name, in the file's own timing. */
  public Map<String, Expr> locals() {
    return reading.structure().model().locals();
  }

  /** Whether the equations are declared linear. */
  public boolean isLinear() {
    return reading.structure().model().isLinear();
  }

  /** Warnings about the file as a whole. Each statement has its own besides. */
  public List<String> fileWarnings() {
    return fileWarnings;
  }

  /** The warnings to show with {@link #model}. */
  public List<String> modelWarnings() {
    return Stream.concat(fileWarnings.stream(), solving().levelWarnings().stream())
        .distinct()
        .toList();
  }

  /** The warnings to show with {@link #estimation}; those of the model if nothing is observed. */
  public List<String> warnings() {
    return hasObservables()
        ? Stream.concat(fileWarnings.stream(), estimation().warnings().stream()).distinct().toList()
        : modelWarnings();
  }

  /** The text of every file used and the options, from which {@link ModelReader#restore} reads. */
  public Map<String, String> snapshot() {
    Stream.concat(statements.stream(), Stream.of(last))
        .filter(
            each ->
                each.name().equals("estimation") || (each.equals(estimating()) && hasObservables()))
        .forEach(Statement::estimates);
    return ModelReader.snapshot(reading.file(), reading.sources(), reading.options());
  }
}
