package org.wedgekit.modfile.matlab;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Printer;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.Value;
import org.wedgekit.modfile.calibration.ValueScope;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.source.Sources;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.Options;

/** Reads the MATLAB lines of a model file, and keeps the list of those that it skips. */
public final class Matlab {
  /** Commands without arguments that set nothing. Any other bare name may be a script. */
  private static final Set<String> HARMLESS =
      Set.of(
          "clc",
          "clear",
          "clf",
          "close",
          "figure",
          "tic",
          "toc",
          "pause",
          "drawnow",
          "format",
          "hold",
          "grid",
          "return",
          "break",
          "continue",
          "diary",
          "skipline",
          "beep",
          "who",
          "whos",
          "warning",
          "legend",
          "box",
          "shg",
          "keyboard");

  private static final int SCRIPT_DEPTH = 5;

  private final Calibration calibration;
  private final Companions companions;
  private final Matrices matrices;
  private final Branches branches;
  private final DynareGlobals globals;
  private final Set<Location> skipped = new LinkedHashSet<>();
  private final Map<String, Location> assigned = new LinkedHashMap<>();

  private int depth;

  /** Takes the test of whether a field of {@code options_} is one that commands act on. */
  public Matlab(Calibration calibration, Sources sources, Predicate<String> isOption) {
    this.calibration = calibration;
    companions = new Companions(sources);
    matrices = new Matrices(calibration);
    branches = new Branches(calibration, matrices);
    globals = new DynareGlobals(calibration, matrices, isOption);
  }

  /** Whether a statement here is in a branch that is not taken. */
  public boolean isSkipping() {
    return branches.isSkipping();
  }

  /** A warning, if MATLAB decides whether or how often a command here is run. */
  public Optional<String> doubt() {
    return branches.doubt();
  }

  public Set<Location> skipped() {
    return Collections.unmodifiableSet(skipped);
  }

  /** The variables that plain assignments have set, and where. */
  public Map<String, Location> assigned() {
    return Collections.unmodifiableMap(assigned);
  }

  /** Closes whatever the file left open. */
  public void finish() {
    branches.finish();
  }

  /** Reads the line that starts at the cursor. */
  public void readLine(Cursor cursor) {
    Location at = cursor.location();
    for (String statement : MatlabText.split(MatlabText.line(cursor), ";,")) {
      String rest = statement;
      for (int keywords = 0; !rest.isEmpty(); keywords++) {
        Limit.MACRO_NESTING.check(keywords, at);
        rest = statement(rest, at);
      }
    }
  }

  /** Reads a {@code verbatim} block, which the first {@code end;} at the start of a line closes. */
  public void readVerbatim(Cursor cursor, Location opened) {
    while (true) {
      int start = cursor.position();
      if (cursor.atEnd()) {
        throw new InputException(opened, "this block is never closed. Add 'end;'.");
      }
      if (cursor.acceptWord("end") && cursor.accept(";")) {
        return;
      }
      cursor.moveTo(start);
      readLine(cursor);
    }
  }

  /** Reads one statement, and gives any other that follows a keyword such as {@code else}. */
  private String statement(String text, Location at) {
    String head = MatlabText.head(text);
    String rest = text.substring(head.length()).strip();
    Optional<String> following = branches.follow(head, rest, at);
    if (following.isPresent() || branches.isSkipping()) {
      branches.doubt().ifPresent(why -> skipped.add(at));
      return following.orElse("");
    }
    if (rest.equals("++") || rest.equals("--")) {
      return head + " = " + head + " " + rest.charAt(0) + " 1";
    }
    int sign = MatlabText.assignment(text);
    boolean understood =
        sign > 0
            ? assign(text.substring(0, sign).strip(), text.substring(sign + 1).strip(), at)
            : command(head, rest, at);
    if (!understood) {
      skipped.add(at);
    }
    return "";
  }

  private boolean assign(String left, String right, Location at) {
    String name = MatlabText.head(left);
    String rest = left.substring(name.length()).strip();
    List<String> indices = MatlabText.arguments(rest);
    checkFunction(MatlabText.head(right), at);
    if (DynareGlobals.owns(name)) {
      return globals.assign(
          name, rest.isEmpty() || !indices.isEmpty() ? indices : List.of(rest), right, at);
    }
    List<List<Value>> unknown = List.of(List.of(Value.needingMatlab(at)));
    if (left.startsWith("[") && left.endsWith("]")) {
      MatlabText.split(left.substring(1, left.length() - 1), ", ")
          .forEach(each -> set(MatlabText.head(each), unknown, at));
      return false;
    }
    if (rest.isEmpty() && MatlabText.head(right).equals("load")) {
      set(name, unknown, at);
      return load(right.substring("load".length()).strip(), name, at);
    }
    List<List<Value>> value =
        rest.isEmpty() ? matrices.evaluate(right, at) : matrices.assign(name, rest, right, at);
    set(name, value, at);
    if (calibration.names().is(name, Kind.PARAMETER) && depth == 0) {
      calibration.caution(
          at,
          "this assignment does not change the parameter '"
              + name
              + "', here or in Dynare, because it"
              + " is part of a MATLAB line. Give it a line of its own.");
    }
    return value.get(0).get(0).isKnown();
  }

  private void set(String name, List<List<Value>> value, Location at) {
    for (String field : calibration.workspace().fields(name)) {
      calibration.setVariable(
          field, List.of(List.of(Value.unknown("'" + name + "' is replaced at " + at, at))));
    }
    calibration.setVariable(name, value);
    assigned.putIfAbsent(name, at);
  }

  private boolean command(String name, String rest, Location at) {
    List<String> arguments = MatlabText.arguments(rest);
    if (name.equals("set_param_value")) {
      return setParameter(arguments, at);
    }
    if (name.equals("set_dynare_seed") && !arguments.isEmpty()) {
      Value seed = ValueScope.matlab(arguments.get(arguments.size() - 1), calibration, at);
      if (seed.isKnown()) {
        calibration.addOptions(Options.of("seed", Printer.number(seed.number()), at));
      }
      return seed.isKnown();
    }
    boolean bare =
        rest.isEmpty()
            && !name.isEmpty()
            && Cursor.startsName(name.charAt(0))
            && !name.contains(".")
            && !HARMLESS.contains(name)
            && !calibration.workspace().contains(name)
            && !DynareGlobals.owns(name);
    if (bare || name.equals("run")) {
      return script(bare ? name : MatlabText.firstString(rest).orElse(rest), at);
    }
    if (name.equals("load") && load(rest, "", at)) {
      return true;
    }
    if (Set.of("load", "eval", "evalc", "evalin", "assignin").contains(name)) {
      calibration
          .workspace()
          .doubtAll(
              "the MATLAB '" + name + "' at " + at + " is never run, and may set what it uses");
      if (Companions.changesModel(rest)) {
        calibration.caution(
            at,
            "this MATLAB line may change parameters or shocks and is never run, so results may differ from Dynare's.");
      }
    }
    checkFunction(name, at);
    return false;
  }

  private boolean setParameter(List<String> arguments, Location at) {
    Optional<String> name =
        arguments.size() == 2 && "'\"".indexOf(arguments.get(0).charAt(0)) >= 0
            ? MatlabText.firstString(arguments.get(0))
            : Optional.empty();
    if (name.isEmpty()) {
      calibration.caution(
          at,
          "this set_param_value needs MATLAB and is never run, so results may differ from Dynare's.");
      return false;
    }
    Value value = ValueScope.matlab(arguments.get(1), calibration, at);
    calibration.setParameter(calibration.names().require(name.get(), Kind.PARAMETER, at), value);
    return value.isKnown();
  }

  /** Reads the plain assignments of a script that lies beside the model. */
  private boolean script(String name, Location at) {
    Optional<Cursor> script = depth < SCRIPT_DEPTH ? companions.script(name, at) : Optional.empty();
    if (script.isEmpty()) {
      calibration
          .workspace()
          .doubtAll("the MATLAB script '" + name + "' at " + at + " is never run");
      calibration.caution(
          at,
          "'"
              + name
              + "' is not a statement. If it is a MATLAB script that changes the model, results differ from Dynare's.");
      return false;
    }
    int outside = branches.depth();
    depth++;
    while (!script.get().atEnd()) {
      readLine(script.get());
    }
    depth--;
    branches.closeTo(outside);
    return true;
  }

  /** Sets the variables that a file holds, or the target that takes them. */
  private boolean load(String call, String target, Location at) {
    Optional<List<String>> assignments = companions.load(call, target, at);
    calibration.workspace().open();
    depth++;
    for (String line : assignments.orElse(List.of())) {
      int sign = line.indexOf(" = [");
      if (sign > 0) {
        assign(line.substring(0, sign), line.substring(sign + 2, line.length() - 1).strip(), at);
      }
    }
    depth--;
    return assignments.isPresent();
  }

  /** Warns of a call to a function beside the model that writes to Dynare's parameters. */
  private void checkFunction(String name, Location at) {
    boolean isCall =
        !name.isEmpty()
            && Cursor.startsName(name.charAt(0))
            && !calibration.workspace().contains(name);
    if (isCall && companions.changesModel(name, at)) {
      calibration.caution(
          at,
          name
              + ".m may change parameters or shocks and is never run, so results may differ from Dynare's.");
    }
  }
}
