package org.wedgekit.modfile;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.EstimatedRows;
import org.wedgekit.modfile.calibration.Quantity;
import org.wedgekit.modfile.calibration.Value;
import org.wedgekit.modfile.calibration.ValueScope;
import org.wedgekit.modfile.macro.MacroProcessor;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Sources;
import org.wedgekit.modfile.structure.Declarations;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.NamePattern;
import org.wedgekit.modfile.syntax.Options;

/**
 * The values and rows in force at an estimation, once any file of priors has been read.
 *
 * @param recalibrated the parameters that a file of priors sets
 * @param warnings about rows that a file has displaced
 */
record PriorsFile(Calibration calibration, Set<String> recalibrated, List<String> warnings) {

  /**
   * Reads the file that the command line names, or else the one that the statement names. A file
   * whose rows are an update is read on top of the statement's.
   */
  static PriorsFile at(ParsedFile reading, Calibration atCommand, Options options) {
    PriorsFile none = new PriorsFile(atCommand.copy(), Set.of(), List.of());
    Supplier<PriorsFile> own =
        () ->
            options
                .text("priors")
                .map(
                    path ->
                        none.then(
                            named(path, options.location("priors"), reading.sources()), reading))
                .orElse(none);
    if (reading.options().priors().isEmpty()) {
      return options.has("priors") ? own.get().naming(none, options.location("priors")) : none;
    }
    String file = ModelReader.name(reading.options().priors().get());
    PriorsFile given = none.then(file, reading);
    if (given.calibration.rows().isUpdate()) {
      return own.get().then(file, reading);
    }
    Location at = new Location(file, 0);
    try {
      return given.naming(own.get(), at);
    } catch (InputException unusable) {
      // The statement's own file is replaced, so it need not be readable.
      return given.naming(none, at);
    }
  }

  private static String named(String path, Location at, Sources sources) {
    String file = Sources.beside(at, path);
    if (!sources.exists(file)) {
      throw new InputException(at, "cannot find the file of priors '" + file + "'.");
    }
    return file;
  }

  /** With a warning that names what was estimated before, and is fixed now without being asked. */
  private PriorsFile naming(PriorsFile before, Location at) {
    List<String> fixed =
        before.calibration.rows().all().stream()
            .map(EstimatedRows.Row::target)
            .filter(
                target ->
                    !calibration.rows().mentions(target) && !recalibrated.contains(target.name()))
            .map(Quantity::name)
            .toList();
    return fixed.isEmpty()
        ? this
        : new PriorsFile(
            calibration,
            recalibrated,
            List.of(
                at
                    + ": these priors replace the model file's own, so "
                    + String.join(", ", fixed)
                    + (fixed.size() == 1
                        ? " is no longer estimated, and stays fixed at its value"
                        : " are no longer estimated, and stay fixed at their values")
                    + " there. To change only the rows given, open the block with estimated_params(update);"));
  }

  /** These values and rows, as a file leaves them. */
  private PriorsFile then(String file, ParsedFile reading) {
    Calibration changed = calibration.copy();
    Set<String> assigned = new HashSet<>(recalibrated);
    Cursor cursor =
        MacroProcessor.expand(reading.sources(), file, reading.options().macros(), 0, echo -> {});
    Declarations names = changed.names();
    for (String name : names.all(Kind.PARAMETER)) {
      if (changed.parameter(name).isEmpty()) {
        changed.setParameter(name, ModelBuilder.value(reading, changed, name));
      }
    }
    changed.rows().expectReplacement();
    if (cursor.atEnd()) {
      throw new InputException(new Location(file, 0), "this file of priors is empty.");
    }
    while (!cursor.atEnd()) {
      Location at = cursor.location();
      if (cursor.accept(";")) {
        continue;
      }
      String word = NamePattern.read(cursor).text();
      String keyword = word.toLowerCase(Locale.ROOT);
      if (Keywords.ESTIMATED.contains(keyword)) {
        changed
            .rows()
            .read(keyword, cursor, changed, reading.structure().measurements().observed(), at);
      } else if (cursor.accept("=")) {
        Value value = ValueScope.read(cursor, changed);
        cursor.expect(";");
        for (String name :
            new NamePattern(word).select(names.all(Kind.PARAMETER), "parameter", at)) {
          changed.setParameter(name, value);
          assigned.add(name);
        }
      } else {
        throw new InputException(
            at,
            "a file of priors holds assignments to parameters, and rows between 'estimated_params;' and 'end;'. '"
                + word
                + "' starts neither.");
      }
    }
    return new PriorsFile(changed, assigned, List.of());
  }
}
