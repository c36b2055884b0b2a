package org.wedgekit.modfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.Names;
import org.wedgekit.model.Equation;
import org.wedgekit.modfile.calibration.Quantity;
import org.wedgekit.modfile.matlab.Matlab;
import org.wedgekit.modfile.structure.Declarations;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.structure.Structure;
import org.wedgekit.modfile.syntax.NamePattern;

/** Gathers what the user must know about a file as a whole, and checks {@code --set} against it. */
final class FileWarnings {
  private static final int MOST = 50;

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Location> commands = new LinkedHashMap<>();

  void add(String warning) {
    if (warnings.size() < MOST) {
      warnings.add(warning);
    }
  }

  void skipped(String command, Location at) {
    commands.putIfAbsent(command, at);
  }

  List<String> finish(ParsedFile reading, Matlab matlab) {
    Structure structure = reading.structure();
    checkOverrides(reading);
    matlab
        .assigned()
        .forEach(
            (name, at) -> {
              if (structure.wedges().looksLikeLoading(name)) {
                add(
                    at
                        + ": no wedge has a loading '"
                        + name
                        + "', so this assignment does not change the model.");
              }
            });
    Map<String, Double> values = new HashMap<>();
    structure
        .names()
        .all(Kind.PARAMETER)
        .forEach(
            name -> values.put(name, ModelBuilder.value(reading, reading.end(), name).number()));
    for (Equation equation : structure.unbalanced(values)) {
      add(
          equation.label()
              + ": the trends do not cancel in this equation, so the model has no balanced growth path. Check the deflators.");
    }
    if (!commands.isEmpty()) {
      warnings.add(
          reading.file()
              + ": these commands are not supported and are skipped: "
              + commands.entrySet().stream()
                  .map(each -> each.getKey() + " (line " + each.getValue().line() + ")")
                  .collect(Collectors.joining(", "))
              + ".");
    }
    if (!matlab.skipped().isEmpty()) {
      warnings.add("MATLAB code is never run. Skipped: " + lines(matlab.skipped()) + ".");
    }
    return List.copyOf(warnings);
  }

  private void checkOverrides(ParsedFile reading) {
    Declarations names = reading.structure().names();
    List<String> parameters = names.all(Kind.PARAMETER);
    for (String name : reading.options().overrides().keySet()) {
      boolean known =
          parameters.contains(name)
              || reading.end().workspace().contains(name)
              || reading.end().rows().all().stream()
                  .anyMatch(row -> ModelBuilder.name(row.target(), names).equals(name))
              || Stream.concat(
                      names.all(Kind.SHOCK).stream(),
                      reading.structure().measurements().observed().stream())
                  .anyMatch(shock -> Quantity.stderr(shock).name().equals(name));
      if (!known) {
        throw new InputException(
            "--set: "
                + Names.unknown("parameter", name, parameters)
                + NamePattern.hint(name, parameters));
      }
      if (reading.steadyState().sets(name)) {
        throw new InputException(
            "--set: the steady state computes '"
                + name
                + "', so a value for it would have no effect. Set what it is computed from.");
      }
    }
  }

  /** Places as {@code a.mod lines 3-5, 9; b.mod line 2}. */
  private static String lines(Set<Location> places) {
    Map<String, TreeSet<Integer>> byFile = new LinkedHashMap<>();
    places.forEach(at -> byFile.computeIfAbsent(at.file(), file -> new TreeSet<>()).add(at.line()));
    StringJoiner text = new StringJoiner("; ");
    byFile.forEach(
        (file, lines) -> {
          List<String> runs = new ArrayList<>();
          int first = lines.first();
          for (int line : lines) {
            first = lines.contains(line - 1) ? first : line;
            if (!lines.contains(line + 1)) {
              runs.add(first == line ? Integer.toString(line) : first + "-" + line);
            }
          }
          String more = runs.size() > MOST ? " and more, up to " + lines.last() : "";
          text.add(
              file
                  + (lines.size() == 1 ? " line " : " lines ")
                  + String.join(", ", runs.subList(0, Math.min(MOST, runs.size())))
                  + more);
        });
    return text.toString();
  }
}
