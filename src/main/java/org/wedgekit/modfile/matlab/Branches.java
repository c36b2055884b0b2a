package org.wedgekit.modfile.matlab;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.Value;
import org.wedgekit.modfile.calibration.ValueScope;
import org.wedgekit.modfile.source.Limit;

/**
 * Follows MATLAB's {@code if}, {@code for} and their kin. A branch whose condition is plain
 * arithmetic is taken or not. Anything else is read once, and what it set is then forgotten.
 */
final class Branches {
  private enum State {
    TAKEN,
    /** Not taken, though a later branch of the same {@code if} may be. */
    WAITING,
    SKIPPED,
    UNSURE
  }

  private record Frame(String construct, State state, int mark, Location location) {}

  private static final Set<String> ENDS =
      Set.of("end", "endif", "endfor", "endwhile", "endswitch", "end_try_catch", "endfunction");

  private static final Set<String> CONDITIONS =
      Set.of("if", "elseif", "for", "parfor", "while", "case");

  private final Calibration calibration;
  private final Matrices matrices;
  private final Deque<Frame> open = new ArrayDeque<>();

  Branches(Calibration calibration, Matrices matrices) {
    this.matrices = matrices;
    this.calibration = calibration;
  }

  /** Whether statements here would not be run at all. */
  boolean isSkipping() {
    Frame frame = open.peek();
    return frame != null && (frame.state() == State.WAITING || frame.state() == State.SKIPPED);
  }

  /** A warning, if MATLAB decides whether or how often statements here are run. */
  Optional<String> doubt() {
    return open.stream()
        .filter(frame -> frame.state() == State.UNSURE)
        .findFirst()
        .map(
            frame ->
                "this command is inside the MATLAB '%s' at %s, which is never run. It is carried out once, with the values of a first pass."
                    .formatted(frame.construct(), frame.location()));
  }

  /**
   * Follows a statement that starts with a keyword of control.
   *
   * @return the statement that follows the keyword on the same line, if any; nothing if the word is
   *     not such a keyword
   */
  Optional<String> follow(String word, String rest, Location at) {
    Frame frame = open.peek();
    int body = CONDITIONS.contains(word) ? MatlabText.endOfCondition(rest) : rest.length();
    String head = rest.substring(0, body).strip();
    switch (word) {
      case "if" -> push(word, isSkipping() ? State.SKIPPED : decide(head, at), at);
      case "for", "parfor" -> {
        push(word, isSkipping() ? State.SKIPPED : State.UNSURE, at);
        firstPass(head, at);
      }
      case "while", "switch" -> push(word, isSkipping() ? State.SKIPPED : State.UNSURE, at);
      case "function" -> push(word, State.SKIPPED, at);
      case "try" -> {
        push(word, isSkipping() ? State.SKIPPED : State.TAKEN, at);
        return Optional.of(rest);
      }
      case "elseif", "else", "catch", "case", "otherwise" -> {
        if (frame != null) {
          next(frame, word.equals("elseif") ? head : "1", at);
        }
        return Optional.of(
            word.equals("else") || word.equals("otherwise") ? rest : rest.substring(body));
      }
      default -> {
        if (!ENDS.contains(word)) {
          return Optional.empty();
        }
        close();
      }
    }
    return Optional.of(rest.substring(body));
  }

  private void next(Frame frame, String condition, Location at) {
    close();
    State state =
        switch (frame.state()) {
          case TAKEN, SKIPPED -> State.SKIPPED;
          case WAITING -> decide(condition, at);
          case UNSURE -> State.UNSURE;
        };
    push(frame.construct(), state, frame.location());
  }

  private void push(String construct, State state, Location at) {
    open.push(new Frame(construct, state, calibration.mark(), at));
    Limit.MACRO_NESTING.check(open.size(), at);
  }

  private void close() {
    Frame frame = open.poll();
    if (frame != null && frame.state() == State.UNSURE) {
      calibration.forgetSince(frame.mark(), frame.location(), frame.construct());
    }
  }

  /** Refuses a construct that is still open where it has hidden the rest of the file. */
  void finish() {
    Frame frame = open.peek();
    if (frame != null && isSkipping() && !open.getLast().construct().equals("function")) {
      throw new InputException(
          frame.location(), "this MATLAB '" + frame.construct() + "' has no 'end'.");
    }
    closeTo(0);
  }

  int depth() {
    return open.size();
  }

  void closeTo(int depth) {
    while (open.size() > depth) {
      close();
    }
  }

  private State decide(String condition, Location at) {
    Value value = ValueScope.matlab(condition, calibration, at);
    return !value.isCertain() ? State.UNSURE : value.number() != 0 ? State.TAKEN : State.WAITING;
  }

  /** Gives a loop's variable its first value. */
  private void firstPass(String head, Location at) {
    String text =
        head.startsWith("(") && head.endsWith(")") ? head.substring(1, head.length() - 1) : head;
    int sign = MatlabText.assignment(text);
    if (sign > 0 && !isSkipping()) {
      String values = text.substring(sign + 1).strip();
      List<String> range = MatlabText.split(values, ":");
      Value first = matrices.evaluate(range.size() > 1 ? range.get(0) : values, at).get(0).get(0);
      calibration.setVariable(text.substring(0, sign).strip(), List.of(List.of(first)));
    }
  }
}
