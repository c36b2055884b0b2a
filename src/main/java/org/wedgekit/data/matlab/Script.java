package org.wedgekit.data.matlab;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wedgekit.data.TextFile;
import org.wedgekit.data.matlab.Statements.Statement;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * Carries out the assignments of a data script. A variable that any other statement could change
 * becomes unknown, so that it is refused if asked for and never silently wrong.
 */
final class Script {
  private static final int MAX_MEGABYTES = 16;
  private static final int MAX_CALLS = 20;

  private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w*");
  private static final Pattern STEP = Pattern.compile("(\\w+) *(\\+\\+|--)");
  private static final Set<String> OPENERS =
      Set.of("if", "for", "parfor", "while", "switch", "try", "do", "unwind_protect");
  private static final Set<String> CLOSERS =
      Set.of(
          "end",
          "endif",
          "endfor",
          "endwhile",
          "endswitch",
          "end_try_catch",
          "until",
          "end_unwind_protect");
  private static final Set<String> CHANGING_ANYTHING =
      Set.of("eval", "evalc", "evalin", "assignin", "run", "source", "load", "clear", "clearvars");

  private final Variables variables;
  private final Loader loader;
  private final Path folder;
  private int calls;

  /** The loops and conditions that are open. */
  private int depth;

  /** Whether a condition may already have ended the script. */
  private boolean mayHaveReturned;

  private Script(Path file, Variables variables) {
    this.variables = variables;
    this.folder = file.resolveSibling("");
    this.loader = new Loader(folder, variables);
  }

  static void evaluate(Path file, Variables variables) {
    new Script(file, variables).run(file);
  }

  private void run(Path file) {
    for (Statement statement : Statements.of(TextFile.read(file, MAX_MEGABYTES), file.toString())) {
      Location at = new Location(file.toString(), statement.line());
      String text = statement.text();
      Matcher first = WORD.matcher(text);
      String word = first.lookingAt() ? first.group() : "";
      if (word.equals("function") || (word.equals("return") && depth == 0)) {
        return;
      }
      mayHaveReturned |= word.equals("return");
      if (OPENERS.contains(word) || (depth > 0 && CLOSERS.contains(word))) {
        depth += OPENERS.contains(word) ? 1 : -1;
      }
      if (depth > 0 || mayHaveReturned) {
        passOver(text, word, at);
      } else {
        carryOut(text, word, at);
      }
    }
  }

  private void passOver(String text, String word, Location at) {
    String reason = "it is set inside a loop or under a condition";
    if (CHANGING_ANYTHING.contains(word)
        || (text.equals(word) && Files.isRegularFile(folder.resolve(word + ".m")))) {
      variables.loseAll("'" + word + "' may change it, inside a loop or under a condition", at);
    }
    Matcher step = STEP.matcher(text);
    if (step.matches()) {
      variables.lose(step.group(1), reason, at);
    }
    // A statement can follow its keyword on one line, so any name on the left may be its target.
    boolean keyword = OPENERS.contains(word) || word.matches("else|elseif|case|otherwise|catch");
    for (Optional<Assignment> found = Assignment.of(text);
        found.isPresent();
        found = keyword ? Assignment.of(found.get().right()) : Optional.empty()) {
      List<String> names = keyword ? Assignment.names(found.get().left()) : found.get().targets();
      names.stream()
          .filter(name -> !name.equals(word) || !keyword)
          .forEach(name -> variables.lose(name, reason, at));
    }
  }

  private void carryOut(String text, String word, Location at) {
    Optional<Assignment> assignment = Assignment.of(text);
    Matcher step = STEP.matcher(text);
    if (assignment.isPresent()) {
      try {
        assign(assignment.get(), at);
      } catch (NotEvaluated e) {
        assignment
            .get()
            .targets()
            .forEach(name -> variables.lose(name, String.valueOf(e.getMessage()), at));
      }
    } else if (step.matches()) {
      variables.lose(step.group(1), "'" + step.group(2) + "' is not evaluated", at);
    } else if (CHANGING_ANYTHING.contains(word)) {
      try {
        command(word, text.substring(word.length()).strip(), at);
      } catch (NotEvaluated e) {
        variables.loseAll("'" + word + "' may change it, and " + e.getMessage(), at);
      }
    } else if (text.equals(word)
        && !variables.has(word)
        && Files.isRegularFile(folder.resolve(word + ".m"))) {
      if (++calls > MAX_CALLS) {
        throw new InputException(
            at, "scripts call each other more than the limit of " + MAX_CALLS + " times.");
      }
      run(folder.resolve(word + ".m"));
    }
  }

  private void command(String word, String rest, Location at) {
    if (word.equals("load")) {
      loader.load(rest, "", at);
    } else if (word.startsWith("clear") && rest.matches("[\\w ]*|-all")) {
      Set<String> names = Set.copyOf(Assignment.names(rest));
      variables.clear(name -> names.isEmpty() || names.contains("all") || names.contains(name));
    } else {
      throw new NotEvaluated("it is not evaluated");
    }
  }

  private void assign(Assignment assignment, Location at) {
    List<String> names = assignment.targets();
    String subscripts = assignment.subscripts();
    String right = assignment.right();
    if (names.isEmpty() || (assignment.hasSeveralTargets() && assignment.left().contains("~"))) {
      throw new NotEvaluated("this kind of assignment is not evaluated");
    }
    String target = names.get(0);
    if (subscripts.isEmpty() && loader.assign(names, right, at)) {
      return;
    }
    if (names.size() == 2 && right.startsWith("size")) {
      double[] sizes = new Evaluator(right, variables).value().values();
      if (sizes.length == 2) {
        variables.set(names.get(0), Array.of(sizes[0]), at);
        variables.set(names.get(1), Array.of(sizes[1]), at);
        return;
      }
    }
    if (assignment.hasSeveralTargets()) {
      throw new NotEvaluated("functions with several results are not evaluated");
    }
    Array value = new Evaluator(right, variables).value();
    if (!subscripts.isEmpty()) {
      Array old = variables.get(target).orElse(Array.EMPTY);
      List<Indexing.Subscript> part = new Evaluator(subscripts, variables).subscriptsOf(old);
      value = right.matches("\\[ *]") ? Indexing.delete(old, part) : Indexing.set(old, part, value);
    }
    variables.set(target, value, at);
  }
}
