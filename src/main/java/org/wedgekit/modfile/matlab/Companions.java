package org.wedgekit.modfile.matlab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wedgekit.data.matlab.Calculator;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.source.Sources;
import org.wedgekit.modfile.source.Text;

/** The MATLAB files beside a model: scripts, functions and saved variables. */
final class Companions {
  private static final Pattern WRITES =
      Pattern.compile("M_\\.(params|Sigma_e)[^=;\\n]{0,200}=(?!=)");
  private static final int LONGEST_NAME = 200;

  private final Sources sources;
  private final Map<String, Boolean> functions = new HashMap<>();
  private int opened;

  Companions(Sources sources) {
    this.sources = sources;
  }

  /** Whether MATLAB code may write to Dynare's parameters or shocks. */
  static boolean changesModel(String code) {
    return code.contains("set_param_value") || WRITES.matcher(code).find();
  }

  /** Whether a function of this name lies beside the model and may change it. */
  boolean changesModel(String function, Location at) {
    Function<String, Boolean> read =
        name -> sources.exists(name) && changesModel(sources.read(name));
    return file(function, ".m", at)
        .map(file -> functions.computeIfAbsent(file, read))
        .orElse(false);
  }

  Optional<Cursor> script(String name, Location at) {
    return file(name, ".m", at)
        .filter(sources::exists)
        .map(file -> script(file, count(sources.read(file), at)));
  }

  /** A cursor on MATLAB's own file, which unlike a model file may have block comments. */
  static Cursor script(String file, String content) {
    StringBuilder text = new StringBuilder();
    boolean hidden = false;
    for (String line : content.split("\n", -1)) {
      hidden = line.strip().equals("%{") || (hidden && !line.strip().equals("%}"));
      text.append(hidden ? "" : line).append('\n');
    }
    return Text.of(file, text.toString()).cursor(file);
  }

  /**
   * The assignments that a {@code load} amounts to, if it names a .mat file or a text file that can
   * be read.
   *
   * @param call what follows the word, in either of MATLAB's two forms
   * @param target the variable that takes the result, or nothing
   */
  Optional<List<String>> load(String call, String target, Location at) {
    boolean isCall = call.startsWith("(");
    List<String> words = isCall ? MatlabText.arguments(call) : MatlabText.split(call, " \t");
    String form = isCall ? "['\"][\\w./\\\\ ][-\\w./\\\\ ]*['\"]" : "'?[\\w./\\\\][-\\w./\\\\]*'?";
    if (words.isEmpty() || !words.stream().allMatch(word -> word.matches(form))) {
      return Optional.empty();
    }
    List<String> plain =
        words.stream().map(word -> MatlabText.firstString(word).orElse(word)).toList();
    List<String> wanted = plain.subList(1, plain.size());
    String name = plain.get(0);
    int dot = name.lastIndexOf('.');
    try {
      if (dot > name.lastIndexOf('/') && !name.endsWith(".mat")) {
        String stem = !target.isEmpty() ? target : name.substring(name.lastIndexOf('/') + 1, dot);
        return file(name, "", at)
            .filter(sources::exists)
            .map(file -> List.of(stem + " = " + matrix(count(sources.read(file), at)) + ";"));
      }
      Predicate<String> isWanted =
          line -> wanted.isEmpty() || wanted.contains(MatlabText.head(line).split("\\.", -1)[0]);
      String prefix = target.isEmpty() ? "" : target + ".";
      return file(name, ".mat", at)
          .filter(sources::exists)
          .map(file -> count(sources.read(file, Calculator::asScript), at))
          .map(text -> text.lines().filter(isWanted).map(line -> prefix + line).toList());
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  /** A text file of numbers as a matrix in brackets. */
  private static String matrix(String text) {
    return text.lines()
        .map(line -> line.split("%", -1)[0].replace('\t', ' '))
        .collect(Collectors.joining(";", "[", "]"));
  }

  private String count(String text, Location at) {
    opened += text.length() + Limit.EXPANDED_CHARACTERS.most() / Limit.INCLUDES.most();
    Limit.EXPANDED_CHARACTERS.check(opened, at);
    return text;
  }

  private static Optional<String> file(String name, String extension, Location at) {
    boolean plain =
        !name.isEmpty()
            && name.length() <= LONGEST_NAME
            && name.chars()
                .allMatch(c -> Cursor.continuesName((char) c) || "./\\- ".indexOf(c) >= 0);
    return plain
        ? Optional.of(Sources.beside(at, name.endsWith(extension) ? name : name + extension))
        : Optional.empty();
  }
}
