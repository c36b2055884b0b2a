package org.wedgekit.modfile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.PathSetup;
import org.wedgekit.modfile.calibration.ShocksBlock;
import org.wedgekit.modfile.calibration.Value;
import org.wedgekit.modfile.calibration.ValueScope;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.source.Sources;
import org.wedgekit.modfile.source.Text;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.structure.Structure;
import org.wedgekit.modfile.syntax.Options;
import org.wedgekit.modfile.syntax.Skipping;

/** Carries out the statements that set values from where they stand. */
final class ValueStatements {
  private final Calibration calibration;
  private final PathSetup path;
  private final Structure structure;
  private final Sources sources;
  private final Map<String, Value> homotopy = new LinkedHashMap<>();
  private Optional<Location> unusedRows = Optional.empty();

  ValueStatements(Calibration calibration, PathSetup path, Structure structure, Sources sources) {
    this.calibration = calibration;
    this.path = path;
    this.structure = structure;
    this.sources = sources;
  }

  /** Reads an assignment to a declared name, from after that name. */
  void assign(String name, Cursor cursor, Location at) {
    if (cursor.raw(0) == '.') {
      calibration.addOptions(Options.of("prior_statement", "", at));
      Skipping.statement(cursor, at);
      return;
    }
    if (!structure.names().is(name, Kind.PARAMETER)) {
      throw new InputException(
          at,
          "'"
              + name
              + "' is not a parameter, so it cannot start a statement here. Equations belong in 'model;', and guesses in 'initval;'.");
    }
    cursor.expect("=");
    calibration.assign(name, ValueScope.read(cursor, calibration));
    cursor.expect(";");
  }

  /** Reads a statement from after its keyword. */
  void read(String keyword, Cursor cursor, Location at) {
    calibration.noteChange(keyword);
    switch (keyword) {
      case "shocks", "mshocks" ->
          new ShocksBlock(cursor, calibration, path, structure.measurements()::isObserved)
              .read(keyword.equals("mshocks"), at);
      case "initval", "endval" ->
          path.readLevels(cursor, calibration, keyword.equals("endval"), at);
      case "histval" -> path.readHistory(cursor, calibration, at);
      case "homotopy_setup" -> readHomotopy(cursor, at);
      case "sigma_e" -> readTriangle(cursor, at);
      case "load_params_and_steady_state" -> load(cursor, at);
      case "periods" -> {
        cursor.accept("=");
        calibration.addOptions(
            Options.of("periods", Integer.toString(cursor.integer(Limit.PERIODS)), at));
        cursor.expect(";");
      }
      case "data" -> {
        Options options = Options.inParentheses(cursor);
        String file = options.text("file").orElse(options.text("series").orElse(""));
        calibration.addOptions(options.with(Options.of("datafile", "'" + file + "'", at)));
        cursor.expect(";");
      }
      default -> readEstimated(keyword, cursor, at);
    }
  }

  private void readEstimated(String keyword, Cursor cursor, Location at) {
    if (keyword.equals("estimated_params")) {
      if (unusedRows.isPresent() && !cursor.at("(")) {
        calibration.caution(
            at,
            "as in Dynare 5, this estimated_params replaces the one at "
                + unusedRows.get()
                + ". To estimate both, join them.");
      }
      unusedRows = Optional.of(at);
      calibration.rows().expectReplacement();
    }
    calibration.rows().read(keyword, cursor, calibration, structure.measurements().observed(), at);
  }

  /** Applies what a command leaves behind for the statements after it. */
  void after(Statement command) {
    calibration.workspace().open();
    if (command.name().equals("estimation")) {
      unusedRows = Optional.empty();
      calibration.awaitEstimates(command.location());
    }
    if (command.name().equals("steady")) {
      path.settle(command::constraints);
    }
    if (Set.of("steady", "check", "stoch_simul").contains(command.name())) {
      calibration.settle(structure.steadyState().assignments(), command.location());
    }
  }

  /** A homotopy ends with its parameters and shocks at their final values. */
  void finishHomotopy() {
    homotopy.forEach(this::set);
    homotopy.clear();
  }

  private void set(String name, Value value) {
    if (structure.names().is(name, Kind.PARAMETER)) {
      calibration.setParameter(name, value);
    } else {
      calibration.setLevel(name, value);
    }
  }

  private void readHomotopy(Cursor cursor, Location opened) {
    Options.inParentheses(cursor).allow();
    cursor.expect(";");
    while (!cursor.endsBlock(opened)) {
      boolean isShock = structure.names().is(cursor.peekName(), Kind.SHOCK);
      String name = structure.names().name(cursor, isShock ? Kind.SHOCK : Kind.PARAMETER);
      cursor.expect(",");
      do {
        homotopy.put(name, ValueScope.read(cursor, calibration));
      } while (cursor.accept(","));
      cursor.expect(";");
    }
  }

  /** Reads {@code Sigma_e = [...];}, an upper or a lower triangle. */
  private void readTriangle(Cursor cursor, Location at) {
    cursor.expect("=");
    cursor.expect("[");
    List<List<Value>> rows = new ArrayList<>(List.of(new ArrayList<>()));
    while (!cursor.accept("]")) {
      if (cursor.accept(";")) {
        rows.add(new ArrayList<>());
      } else if (!cursor.accept(",")) {
        rows.get(rows.size() - 1).add(ValueScope.signed(cursor, calibration));
      }
    }
    cursor.expect(";");
    rows.removeIf(List::isEmpty);
    List<String> shocks = structure.names().all(Kind.SHOCK);
    boolean lower = !rows.isEmpty() && rows.get(0).size() == 1;
    for (int i = 0; i < Math.max(rows.size(), shocks.size()); i++) {
      if (rows.size() != shocks.size()
          || rows.get(i).size() != (lower ? i + 1 : shocks.size() - i)) {
        throw new InputException(at, "Sigma_e must be a triangle with a row for each shock.");
      }
      for (int j = 0; j < rows.get(i).size(); j++) {
        calibration
            .sizes()
            .setCovariance(shocks.get(i), shocks.get(lower ? j : i + j), rows.get(i).get(j));
      }
    }
  }

  /** Reads a file of names and values, as {@code save_params_and_steady_state} writes one. */
  private void load(Cursor cursor, Location at) {
    cursor.expect("(");
    String file =
        Sources.beside(
            at,
            cursor.atQuote()
                ? cursor.quoted()
                : cursor.rawWhile(c -> c != ')' && c != '\n').strip());
    cursor.expect(")");
    cursor.expect(";");
    Cursor lines = Text.of(file, sources.read(file)).cursor(file);
    while (!lines.atEnd()) {
      String name = lines.name();
      Value value = ValueScope.signed(lines, calibration);
      if (structure.names().contains(name)) {
        set(name, value);
      }
    }
  }
}
