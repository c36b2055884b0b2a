package org.wedgekit.modfile.matlab;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Printer;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.Value;
import org.wedgekit.modfile.calibration.ValueScope;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.source.Sources;
import org.wedgekit.modfile.source.Text;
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

  private static final Pattern WRITES =
      Pattern.compile("M_\\.(params|Sigma_e)[^=;\\n]{0,200}=(?!=)");

  private static final int SCRIPT_DEPTH = 5;

  private final Calibration calibration;
  private final Sources sources;
  private final Branches branches;
  private final DynareGlobals globals;
  private final Set<Location> skipped = new LinkedHashSet<>();
  private final Map<String, Location> assigned = new LinkedHashMap<>();
  private final Set<String> checked = new HashSet<>();
  private int depth;
  private int scripts;

  public Matlab(Calibration calibration, Sources sources) {
    this.calibration = calibration;
    this.sources = sources;
    this.branches = new Branches(calibration);
    this.globals = new DynareGlobals(calibration);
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
      while (!rest.isEmpty()) {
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
    List<List<Value>> value = Matrices.evaluate(right, calibration, at);
    if (!rest.isEmpty()) {
      List<Double> place =
          indices.stream()
              .map(index -> ValueScope.matlab(index, calibration, at).number())
              .toList();
      boolean single = value.size() * value.get(0).size() == 1 && !place.isEmpty();
      value =
          single
              ? calibration.workspace().replaced(name, place, value.get(0).get(0)).orElse(unknown)
              : unknown;
    }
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
    if (Set.of("load", "eval", "evalc", "evalin", "assignin").contains(name)) {
      calibration
          .workspace()
          .doubtAll(
              "the MATLAB '" + name + "' at " + at + " is never run, and may set what it uses");
      if (changesModel(rest)) {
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
    String plain = name.endsWith(".m") ? name : name + ".m";
    boolean safe =
        plain.chars().allMatch(c -> Cursor.continuesName((char) c) || "./-".indexOf(c) >= 0);
    if (!safe || !sources.exists(Sources.beside(at, plain)) || depth >= SCRIPT_DEPTH) {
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
    Limit.INCLUDES.check(++scripts, at);
    String file = Sources.beside(at, plain);
    Cursor cursor = Text.of(file, withoutBlockComments(sources.read(file))).cursor(file);
    int outside = branches.depth();
    depth++;
    while (!cursor.atEnd()) {
      readLine(cursor);
    }
    depth--;
    branches.closeTo(outside);
    return true;
  }

  /**
   * Blanks the lines of block comments in percent signs and braces, which only MATLAB's own files
   * have.
   */
  static String withoutBlockComments(String script) {
    StringBuilder text = new StringBuilder();
    boolean hidden = false;
    for (String line : script.split("\n", -1)) {
      hidden = line.strip().equals("%{") || (hidden && !line.strip().equals("%}"));
      text.append(hidden ? "" : line).append('\n');
    }
    return text.toString();
  }

  /** Warns of a call to a function beside the model that writes to Dynare's parameters. */
  private void checkFunction(String name, Location at) {
    if (name.isEmpty()
        || !Cursor.startsName(name.charAt(0))
        || name.length() > 63
        || calibration.workspace().contains(name)) {
      return;
    }
    String file = Sources.beside(at, name + ".m");
    if (checked.add(file) && sources.exists(file) && changesModel(sources.read(file))) {
      calibration.caution(
          at,
          file
              + " may change parameters or shocks and is never run, so results may differ from Dynare's.");
    }
  }

  private static boolean changesModel(String code) {
    return code.contains("set_param_value") || WRITES.matcher(code).find();
  }
}
