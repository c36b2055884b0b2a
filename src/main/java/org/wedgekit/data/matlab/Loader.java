package org.wedgekit.data.matlab;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wedgekit.data.Labels;
import org.wedgekit.data.TextFile;
import org.wedgekit.data.table.CellGrid;
import org.wedgekit.data.table.DelimitedText;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.data.table.Workbook;
import org.wedgekit.error.Location;

/** Carries out a script's {@code load}, {@code xlsread}, {@code csvread} and {@code dlmread}. */
final class Loader {
  private static final Pattern CALL =
      Pattern.compile("(load|xlsread|csvread|dlmread) *(\\(.*\\))", Pattern.DOTALL);
  private static final Pattern ARGUMENT =
      Pattern.compile(" *(?:'([^']*)'|\"([^\"]*)\"|(\\d{1,7})) *(?:,|$)");

  private final Path folder;
  private final Variables variables;

  Loader(Path folder, Variables variables) {
    this.folder = folder;
    this.variables = variables;
  }

  /** Assigns the result of a call that reads a file; false if the expression is no such call. */
  boolean assign(List<String> names, String expression, Location at) {
    Matcher call = CALL.matcher(expression);
    if (!call.matches()) {
      return false;
    }
    String function = call.group(1);
    if (function.equals("load")) {
      load(call.group(2), names.get(0), at);
      return true;
    }
    List<String> arguments = arguments(call.group(2));
    variables.set(
        names.get(0),
        function.equals("xlsread") ? sheet(arguments) : delimited(function, arguments),
        at);
    names.stream().skip(1).forEach(name -> variables.lose(name, "it is the text of a sheet", at));
    return true;
  }

  /**
   * Loads a .mat file or a text file of numbers.
   *
   * @param target the structure or matrix that receives it; empty for the file's own names
   */
  void load(String call, String target, Location at) {
    List<String> words =
        arguments(call).stream().filter(word -> !word.matches("-(ascii|mat)")).toList();
    if (words.isEmpty()
        || words.stream().anyMatch(word -> word.startsWith("-") || word.contains("*"))) {
      throw new NotEvaluated("this form of load is not evaluated");
    }
    Path file = file(words.get(0), ".mat");
    String name = String.valueOf(file.getFileName());
    variables.clear(old -> old.equals(target) || old.startsWith(target + "."));
    if (!name.toLowerCase(Locale.ROOT).endsWith(".mat")) {
      String text =
          TextFile.read(file, MatFiles.MAX_MEGABYTES).replace('\t', ' ').replaceAll("[%#].*", "");
      String stem = name.replaceFirst("\\.[^.]*$", "").replaceAll("\\W", "_");
      variables.set(
          target.isEmpty() ? stem : target, new Evaluator("[" + text + "]", variables).value(), at);
      return;
    }
    List<String> wanted = words.subList(1, words.size());
    MatFiles.read(file)
        .forEach(
            (variable, value) -> {
              if (wanted.isEmpty() || wanted.contains(variable.replaceFirst("\\..*", ""))) {
                variables.set(target.isEmpty() ? variable : target + "." + variable, value, at);
              }
            });
  }

  /** The numbers of a sheet, without the outer rows and columns that hold none. */
  private Array sheet(List<String> arguments) {
    List<String> rest = arguments.subList(1, arguments.size());
    Optional<String> sheet =
        rest.stream().filter(a -> !a.contains(":")).findFirst().or(() -> Optional.of("1"));
    Optional<String> range = rest.stream().filter(a -> a.contains(":")).findFirst();
    List<CellGrid> grids = new ArrayList<>();
    Workbook.read(
        file(arguments.get(0), ".xlsx"),
        TableOptions.NONE.orCells(sheet, range),
        (name, grid) -> grids.add(grid));
    CellGrid grid = grids.get(0);
    Array all =
        Array.of(
            grid.rows(),
            grid.columns(),
            (r, c) -> {
              String cell = grid.cell(r, c);
              if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
                throw new NotEvaluated(
                    "xlsread counts a column of dates on some systems and not on others; give it a range without them");
              }
              return cell.matches("-?\\d+(E-\\d+)?") ? Double.parseDouble(cell) : Double.NaN;
            });
    return trimRows(trimRows(all).transpose()).transpose();
  }

  private static Array trimRows(Array a) {
    int[] used =
        IntStream.range(0, a.rows())
            .filter(r -> IntStream.range(0, a.columns()).anyMatch(c -> !Double.isNaN(a.at(r, c))))
            .toArray();
    return used.length == 0
        ? Array.EMPTY
        : Array.of(
            used[used.length - 1] - used[0] + 1, a.columns(), (r, c) -> a.at(used[0] + r, c));
  }

  /** The numbers of a text file from a row and a column on. As in MATLAB, an empty field is 0. */
  private Array delimited(String function, List<String> arguments) {
    int skipped = function.equals("dlmread") ? 2 : 1;
    List<String> offsets = arguments.subList(Math.min(skipped, arguments.size()), arguments.size());
    if (offsets.size() % 2 == 1
        || offsets.size() > 2
        || !offsets.stream().allMatch(a -> a.matches("\\d{1,7}"))) {
      throw new NotEvaluated("this form of " + function + " is not evaluated");
    }
    int top = offsets.isEmpty() ? 0 : Integer.parseInt(offsets.get(0));
    int left = offsets.isEmpty() ? 0 : Integer.parseInt(offsets.get(1));
    Path file = file(arguments.get(0), "");
    CellGrid grid =
        DelimitedText.read(
            TextFile.read(file, MatFiles.MAX_MEGABYTES).stripTrailing(),
            file.toString(),
            TableOptions.NONE);
    return Array.of(
        Math.max(0, grid.rows() - top),
        Math.max(0, grid.columns() - left),
        (r, c) -> {
          String cell = grid.cell(top + r, left + c);
          try {
            return cell.isEmpty() ? 0 : Double.parseDouble(cell);
          } catch (NumberFormatException e) {
            throw new NotEvaluated(
                Labels.quote(cell) + " at " + grid.location(top + r, 0) + " is not a number");
          }
        });
  }

  private Path file(String name, String extension) {
    try {
      Path file = folder.resolve(name.replace('\\', '/'));
      Path completed = folder.resolve(name.replace('\\', '/') + extension);
      Path chosen = Files.isRegularFile(completed) ? completed : file;
      if (Files.exists(chosen) && !Files.isRegularFile(chosen)) {
        throw new NotEvaluated(Labels.quote(name) + " is not a file");
      }
      variables.charge(1_000_000);
      return chosen;
    } catch (InvalidPathException e) {
      throw new NotEvaluated(Labels.quote(name) + " is not the name of a file");
    }
  }

  /** The words after a command, or the literal arguments in brackets after a function. */
  private static List<String> arguments(String call) {
    if (!call.startsWith("(") || !call.endsWith(")")) {
      return Pattern.compile("'[^']*'|\\S+")
          .matcher(call)
          .results()
          .map(word -> word.group().replace("'", ""))
          .toList();
    }
    List<String> arguments = new ArrayList<>();
    Matcher match = ARGUMENT.matcher(call);
    int position = 1;
    do {
      if (!match.region(position, call.length() - 1).lookingAt()) {
        throw new NotEvaluated(
            "a file is read only if its name and the other arguments are written out");
      }
      arguments.add(match.group(match.group(1) != null ? 1 : match.group(2) != null ? 2 : 3));
      position = match.end();
    } while (position < call.length() - 1);
    return arguments;
  }
}
