package org.wedgekit.modfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.model.Model;
import org.wedgekit.model.Planner;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.PathSetup;
import org.wedgekit.modfile.macro.MacroProcessor;
import org.wedgekit.modfile.matlab.Matlab;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.source.Sources;
import org.wedgekit.modfile.structure.Declarations;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.structure.Structure;
import org.wedgekit.modfile.syntax.Options;
import org.wedgekit.modfile.syntax.Skipping;

/** Goes through a file's statements in order, and hands each to the part that reads it. */
final class Interpreter {
  /** The name of the statement that stands for the end of a file. */
  static final String END = "end";

  private final Sources sources;
  private final String file;
  private final ReadOptions options;
  private final Structure structure = new Structure();
  private final PlannerBlocks plannerBlocks = new PlannerBlocks(structure);
  private final PathSetup path = new PathSetup();
  private final Calibration calibration;
  private final ValueStatements valueStatements;
  private final Matlab matlab;
  private final FileWarnings warnings = new FileWarnings();
  private final List<Statement> statements = new ArrayList<>();
  private final Set<Integer> commandLines = new TreeSet<>();
  private final List<Statement> estimations = new ArrayList<>();
  private @Nullable Statement chosen;
  private @Nullable ParsedFile reading;

  /** How many values of paths stood above the last estimation. */
  private int impulsesAbove = Integer.MAX_VALUE;

  private int blocks;

  Interpreter(Sources sources, String file, ReadOptions options) {
    this.sources = sources;
    this.file = file;
    this.options = options;
    calibration = new Calibration(structure.names(), options.overrides());
    valueStatements = new ValueStatements(calibration, path, structure, sources);
    matlab = new Matlab(calibration, sources, OptionRules::isKnown);
  }

  ModelFile read() {
    Cursor cursor =
        MacroProcessor.expand(sources, file, options.macros(), options.line(), warnings::add);
    while (chosen == null && !cursor.atEnd()) {
      if (!cursor.accept(";")) {
        statement(cursor);
      }
    }
    Location whole = new Location(file, 0);
    if (chosen == null && options.line() > 0) {
      throw new InputException(
          whole,
          "no command stands on line "
              + options.line()
              + ". Commands are on lines "
              + commandLines
              + ".");
    }
    if (chosen == null) {
      matlab.finish();
    }
    for (PathSetup.Impulse impulse : path.impulses().stream().skip(impulsesAbove).toList()) {
      if (structure.names().isDeterministic(impulse.shock())) {
        warnings.add(
            impulse.value().location()
                + ": this path of '"
                + impulse.shock()
                + "' stands below the estimation, so its likelihood and forecasts do not use it. To use it, move it above, and count its periods from the data's first.");
      }
    }
    Statement last = chosen != null ? chosen : snapshot(END, whole, Options.NONE, List.of());
    Optional<Planner> planner = plannerBlocks.planner();
    Model skeleton = structure.skeleton(file, planner.isPresent());
    List<String> instruments = planner.map(Planner::instruments).orElse(List.of());
    ClosedForm closed =
        ClosedForm.of(
            file, sources, structure, instruments, options.overrides().keySet(), warnings::add);
    ParsedFile result =
        new ParsedFile(file, sources, options, structure, skeleton, calibration, closed, planner);
    reading = result;
    return new ModelFile(result, statements, last, warnings.finish(result, matlab));
  }

  private void statement(Cursor cursor) {
    Location at = cursor.location();
    String word = cursor.peekName();
    String keyword = word.toLowerCase(Locale.ROOT);
    boolean declared = structure.names().contains(word);
    boolean assigns = !isKeyword(cursor, word, declared);
    if (assigns && !declared) {
      matlab.readLine(cursor);
      return;
    }
    cursor.name();
    if (!assigns && (Keywords.STRUCTURAL.contains(keyword) || Keywords.ADDED.contains(keyword))) {
      structural(keyword, cursor, at);
    } else if (matlab.isSkipping()) {
      skip(assigns ? "" : keyword, cursor, at);
    } else if (assigns) {
      valueStatements.assign(word, cursor, at);
    } else if (Keywords.SETTING.contains(keyword) || Keywords.ESTIMATED.contains(keyword)) {
      Limit.NAMES.check(++blocks, at);
      valueStatements.read(keyword, cursor, at);
    } else if (Keywords.COMMANDS.contains(keyword)) {
      command(keyword, cursor, at);
    } else {
      unsupported(keyword, cursor, at);
    }
  }

  /** Whether a word starts a statement of its own, and is not a name that is being assigned. */
  private boolean isKeyword(Cursor cursor, String word, boolean declared) {
    String keyword = word.toLowerCase(Locale.ROOT);
    if (!Keywords.contains(keyword)) {
      return false;
    }
    int start = cursor.position();
    cursor.name();
    boolean assigned = cursor.accept("=") || cursor.raw(0) == '.' || cursor.at("{");
    boolean parenthesis = cursor.accept("(");
    boolean named =
        parenthesis && cursor.acceptWord(cursor.peekName()) && cursor.at("=") && !cursor.at("==");
    boolean isKeyword =
        switch (keyword) {
          case "sigma_e" -> word.equals("Sigma_e") && !declared && cursor.at("[");
          case "data" -> named;
          case "periods" -> !declared && !assigned && cursor.atNumber();
          default ->
              !assigned
                  && (!Keywords.ADDED.contains(keyword)
                      || named
                      || !(parenthesis || declared || calibration.workspace().contains(word)));
        };
    cursor.moveTo(start);
    return isKeyword;
  }

  private void structural(String keyword, Cursor cursor, Location at) {
    Declarations names = structure.names();
    switch (keyword) {
      case "var" -> structure.standardForm().readVariables(cursor);
      case "varexo" -> names.read(cursor, Kind.SHOCK);
      case "varexo_det" -> names.readDeterministic(cursor);
      case "parameters" ->
          names
              .read(cursor, Kind.PARAMETER)
              .forEach(name -> calibration.declare(name, names.location(name)));
      case "predetermined_variables" -> structure.standardForm().readPredetermined(cursor);
      case "trend_var", "log_trend_var" ->
          structure.standardForm().readTrends(cursor, keyword.startsWith("log"));
      case "change_type" -> names.readChange(cursor).forEach(name -> calibration.declare(name, at));
      case "varobs" -> structure.measurements().readVarobs(cursor, at);
      case "measurement" -> structure.measurements().read(cursor, at);
      case "multiplier" -> structure.readMultiplier(cursor, at);
      case "planner_objective" -> structure.readObjective(cursor);
      case "ramsey_constraints" -> plannerBlocks.readConstraints(cursor, calibration, at);
      case "trends" ->
          structure
              .wedges()
              .readTrends(cursor, at)
              .forEach(scale -> calibration.create(scale, OptionalDouble.empty(), at));
      default -> block(keyword, cursor, at);
    }
  }

  private void block(String keyword, Cursor cursor, Location at) {
    Options own = Options.inParentheses(cursor);
    cursor.expect(";");
    switch (keyword) {
      case "model" -> structure.model().read(cursor, own, at);
      case "ramsey_model" ->
          plannerBlocks.declare(
              own.allow("planner_discount", "planner_discount_latex_name", "instruments"), at);
      default -> {
        own.allow();
        switch (keyword) {
          case "steady_state_model" -> structure.steadyState().read(cursor, at);
          case "observation_trends" -> structure.measurements().readObservationTrends(cursor, at);
          case "channels" -> structure.channels().read(cursor, at);
          case "verbatim" -> matlab.readVerbatim(cursor, at);
          default ->
              structure
                  .wedges()
                  .read(cursor, at)
                  .forEach(loading -> calibration.create(loading, OptionalDouble.of(0), at));
        }
      }
    }
  }

  private void command(String name, Cursor cursor, Location at) {
    Options own = Options.NONE;
    if (name.equals("resid")) {
      Skipping.statement(cursor, at);
    } else {
      own = Options.inParentheses(cursor);
    }
    List<String> variables = name.equals("resid") ? List.of() : variables(cursor);
    if (name.equals("ramsey_policy")) {
      plannerBlocks.declare(own, at);
    }
    calibration.addOptions(own);
    if (name.equals("steady") && calibration.options().has("homotopy_mode")) {
      valueStatements.finishHomotopy();
    }
    Statement statement = snapshot(name, at, own, variables);
    statements.add(statement);
    Limit.COMMANDS.check(statements.size(), at);
    valueStatements.after(statement);
    if (name.equals("estimation")) {
      impulsesAbove = path.impulses().size();
      if (estimations.size() < options.estimates().size()) {
        calibration.adopt(options.estimates().get(estimations.size()), at);
      }
      estimations.add(statement);
    }
    offer(at, cursor, () -> statement);
  }

  /** The variables after a command. Dynare's own auxiliary names are passed over. */
  private List<String> variables(Cursor cursor) {
    List<String> variables = new ArrayList<>();
    while (structure.names().contains(cursor.peekName())
        || !(cursor.peekName().isEmpty() || Keywords.contains(cursor.peekName()))) {
      if (cursor.peekName().startsWith("AUX_") || cursor.peekName().startsWith("MULT_")) {
        cursor.name();
      } else {
        variables.add(structure.names().name(cursor, Kind.VARIABLE));
      }
      cursor.accept(",");
    }
    cursor.expect(";");
    return variables.stream().distinct().toList();
  }

  /** Stops the reading if the command that has just been read is on the line that was asked for. */
  private void offer(Location at, Cursor cursor, Supplier<Statement> statement) {
    if (at.file().equals(file)) {
      commandLines.add(at.line());
      Location end = cursor.lastLocation();
      if (options.line() == at.line()
          || (options.line() > at.line()
              && end.file().equals(file)
              && options.line() <= end.line())) {
        chosen = statement.get();
      }
    }
  }

  private Statement snapshot(String name, Location at, Options own, List<String> variables) {
    Options inForce = OptionRules.inherited(name, calibration.options()).with(own);
    return new Statement(
        new Statement.Command(name, at, inForce, variables, matlab.doubt()),
        calibration.copy(),
        path.copy(),
        List.copyOf(estimations),
        () -> Objects.requireNonNull(reading));
  }

  private void unsupported(String keyword, Cursor cursor, Location at) {
    InputException refusal =
        new InputException(
            at, keyword + " is not supported, and results without it would be wrong.");
    if (Keywords.REFUSED.contains(keyword)) {
      throw refusal;
    }
    skip(keyword, cursor, at);
    calibration.workspace().open();
    if (Keywords.SKIPPED.contains(keyword)) {
      warnings.skipped(keyword, at);
    } else if (Keywords.WARNED.containsKey(keyword)) {
      warnings.add(at + ": " + Keywords.WARNED.get(keyword));
    } else if (Keywords.REFUSED_FOR_PATHS.contains(keyword)) {
      warnings.skipped(keyword, at);
      path.refuse(refusal);
    } else if (Keywords.REFUSED_FOR_ESTIMATION.contains(keyword)) {
      calibration.addOptions(Options.of(keyword, "", at));
    }
    offer(at, cursor, () -> snapshot(keyword, at, Options.NONE, List.of()));
  }

  private static void skip(String keyword, Cursor cursor, Location at) {
    if (Keywords.isBlock(keyword)) {
      Skipping.block(cursor, at);
    } else if (keyword.startsWith("write_latex") || keyword.equals("collect_latex_files")) {
      // Several of these are MATLAB functions, which need no semicolon.
      cursor.rawWhile(c -> c != ';' && c != '\n');
    } else {
      Skipping.statement(cursor, at);
    }
  }
}
