package org.wedgekit.modfile.macro;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.macro.Environment.Term;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.source.Sources;
import org.wedgekit.modfile.source.Text;

/** Carries out {@code @#} directives and {@code @{...}} substitutions, even inside comments. */
public final class MacroProcessor {
  private final Sources sources;
  private final Location main;
  private final Environment environment;
  private final Text output = new Text();
  private final Set<String> includePaths = new LinkedHashSet<>();
  private final Set<String> included = new HashSet<>();
  private final Deque<String> open = new ArrayDeque<>();
  private final Consumer<String> echo;
  private int depth;
  private int linesDone;

  private MacroProcessor(Sources sources, String file, Consumer<String> echo) {
    this.sources = sources;
    this.main = new Location(file, 1);
    this.environment = new Environment(main);
    this.echo = echo;
  }

  /**
   * The text of a file after expansion.
   *
   * @param definitions macro variables from the command line, each as {@code NAME=EXPRESSION}
   * @param enough a line after which a fault does not matter, or 0
   * @param echo takes what {@code @#echo} prints
   */
  public static Cursor expand(
      Sources sources, String file, List<String> definitions, int enough, Consumer<String> echo) {
    MacroProcessor processor = new MacroProcessor(sources, file, echo);
    processor.commandLineOptions(sources.read(file).lines().findFirst().orElse(""));
    for (String definition : definitions) {
      Location argument = new Location("--define " + definition, 0);
      processor.environment.moveTo(argument);
      processor.define(Cursor.over(definition, argument));
    }
    try {
      processor.file(file);
    } catch (InputException fault) {
      if (enough == 0 || processor.linesDone < enough) {
        throw fault;
      }
    }
    return processor.output.cursor(file);
  }

  /** A first line such as {@code // --+ options: -Dn=2 +--} stands for Dynare's command line. */
  private void commandLineOptions(String firstLine) {
    int start = firstLine.indexOf("--+ options:");
    int end = firstLine.lastIndexOf("+--");
    if (start < 0 || end < start + 3) {
      return;
    }
    for (String option : firstLine.substring(start, end).split("[ ,]+", -1)) {
      if (option.startsWith("-D")) {
        define(Cursor.over(option.substring(2), main));
      } else if (option.startsWith("-I")) {
        includePaths.add(option.substring(2));
      }
    }
  }

  private void file(String name) {
    String content = sources.read(name);
    environment.spend(content.length() / 16.0);
    List<Line> lines = Line.split(name, content);
    open.push(name);
    run(lines, 0, lines.size());
    open.pop();
  }

  private void run(List<Line> lines, int from, int to) {
    int at = from;
    while (at < to) {
      Line line = lines.get(at);
      environment.moveTo(line.location());
      environment.spend(line.text().length() / 16.0);
      if (line.opens()) {
        Limit.MACRO_NESTING.check(++depth, line.location());
        List<Integer> parts = parts(lines, at);
        if (line.directive().equals("for")) {
          loop(lines, at, parts.get(1));
        } else {
          choose(lines, parts);
        }
        at = parts.get(parts.size() - 1);
        depth--;
      } else {
        simple(line);
        linesDone = open.size() == 1 ? line.location().line() : linesDone;
      }
      at++;
    }
  }

  /** The positions of a block's opening line, its else lines and its closing line. */
  private List<Integer> parts(List<Line> lines, int opening) {
    Line head = lines.get(opening);
    boolean isLoop = head.directive().equals("for");
    String closing = isLoop ? "endfor" : "endif";
    List<Integer> parts = new ArrayList<>(List.of(opening));
    int level = 0;
    for (int i = opening + 1; i < lines.size() && level >= 0; i++) {
      Line line = lines.get(i);
      environment.spend(0.05);
      if (level == 0 && line.directive().equals(closing)) {
        parts.add(i);
        return parts;
      }
      if (level == 0 && !isLoop && line.directive().startsWith("else")) {
        parts.add(i);
      }
      level += line.opens() ? 1 : line.closes() ? -1 : 0;
    }
    throw environment.error("this @#" + head.directive() + " has no @#" + closing + ".");
  }

  private void loop(List<Line> lines, int opening, int closing) {
    Cursor cursor = lines.get(opening).cursor();
    TermParser.Loop loop = new TermParser(cursor).loop();
    finish(cursor);
    loop.run(
        environment,
        item -> {
          run(lines, opening + 1, closing);
          environment.moveTo(lines.get(opening).location());
        });
  }

  private void choose(List<Line> lines, List<Integer> parts) {
    for (int i = 0; i + 1 < parts.size(); i++) {
      Line line = lines.get(parts.get(i));
      environment.moveTo(line.location());
      Cursor cursor = line.cursor();
      boolean taken =
          switch (line.directive()) {
            case "if", "elseif" -> environment.truth(value(cursor));
            case "ifdef" -> environment.isDefined(cursor.name());
            case "ifndef" -> !environment.isDefined(cursor.name());
            case "else" -> {
              finish(cursor);
              yield true;
            }
            default -> throw unknown(line);
          };
      if (taken) {
        run(lines, parts.get(i) + 1, parts.get(i + 1));
        return;
      }
    }
  }

  private void simple(Line line) {
    switch (line.directive()) {
      case "" -> output.add(substitute(line), line.location());
      case "define" -> define(line.cursor());
      case "include" -> include(Values.print(value(line.cursor())), line.location());
      case "includepath" -> includePaths.add(Values.print(value(line.cursor())));
      case "echo" -> echo.accept(line.location() + ": " + Values.print(value(line.cursor())));
      case "error" -> throw environment.error("@#error: " + Values.print(value(line.cursor())));
      case "echomacrovars", "line" -> {}
      case "else", "elseif", "endif", "endfor" ->
          throw environment.error("this @#" + line.directive() + " belongs to no @#if or @#for.");
      default -> throw unknown(line);
    }
  }

  private InputException unknown(Line line) {
    return environment.error("there is no macro directive @#" + line.directive() + ".");
  }

  private void define(Cursor cursor) {
    String name = cursor.name();
    if (cursor.accept("(")) {
      TermParser parser = new TermParser(cursor);
      List<String> arguments = parser.names();
      cursor.expect("=");
      environment.define(name, new Environment.Definition(arguments, parser.term()));
      finish(cursor);
    } else if (cursor.atEnd()) {
      environment.set(name, 1.0);
    } else {
      cursor.expect("=");
      environment.set(name, value(cursor));
    }
  }

  /**
   * Looks beside the main file, as Dynare does, then beside the including one, then on the paths.
   */
  private void include(String path, Location at) {
    List<String> candidates =
        new ArrayList<>(List.of(Sources.beside(main, path), Sources.beside(at, path)));
    includePaths.forEach(folder -> candidates.add(Sources.beside(main, folder + "/" + path)));
    environment.spend(100.0 * candidates.size());
    String name =
        candidates.stream()
            .filter(sources::exists)
            .findFirst()
            .orElseThrow(
                () ->
                    environment.error("cannot find the included file " + candidates.get(1) + "."));
    if (open.size() >= Limit.INCLUDE_DEPTH.most() && open.contains(name)) {
      throw environment.error(name + " includes itself without end.");
    }
    included.add(name);
    Limit.INCLUDE_DEPTH.check(open.size(), at);
    Limit.INCLUDES.check(included.size(), at);
    file(name);
  }

  private String substitute(Line line) {
    String text = line.text();
    int at = text.indexOf("@{");
    if (at < 0) {
      return text;
    }
    StringBuilder result = new StringBuilder();
    Cursor cursor = line.cursor();
    for (; at >= 0; at = text.indexOf("@{", cursor.position())) {
      result.append(text, cursor.position(), at);
      cursor.moveTo(at + 2);
      Term term = new TermParser(cursor).term();
      cursor.expect("}");
      result.append(Values.print(environment.evaluate(term)));
      Limit.EXPANDED_CHARACTERS.check(result.length(), line.location());
    }
    return result.append(text, cursor.position(), text.length()).toString();
  }

  private Object value(Cursor cursor) {
    Term term = new TermParser(cursor).term();
    finish(cursor);
    return environment.evaluate(term);
  }

  private static void finish(Cursor cursor) {
    cursor.accept(";");
    if (!cursor.atEnd()) {
      throw cursor.expected("the end of the directive");
    }
  }
}
