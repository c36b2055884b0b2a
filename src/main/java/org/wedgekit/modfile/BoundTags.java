package org.wedgekit.modfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.Names;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.model.Planner;
import org.wedgekit.modfile.syntax.ExpressionParser;
import org.wedgekit.modfile.syntax.Options;
import org.wedgekit.modfile.syntax.Scope;

/** Reads {@code mcp} tags, such as {@code 'r > 0'}, {@code 'x < cap'} and {@code '0 < x < 1'}. */
public final class BoundTags {
  private static final Pattern SIGN = Pattern.compile("([<>])=?");

  private BoundTags() {}

  /** The bounds of each tagged equation, by its index. */
  public static Map<Integer, List<Planner.Bound>> of(Model model) {
    Map<Integer, List<Planner.Bound>> bounds = new LinkedHashMap<>();
    for (int index = 0; index < model.equations().size(); index++) {
      Equation equation = model.equations().get(index);
      String tag = equation.tags().get("mcp");
      if (tag != null) {
        bounds.put(index, read(tag, model, equation.location()));
      }
    }
    return bounds;
  }

  private static List<Planner.Bound> read(String tag, Model model, Location at) {
    List<String> terms = Arrays.stream(SIGN.split(tag, -1)).map(String::strip).toList();
    List<String> signs = SIGN.matcher(tag).results().map(sign -> sign.group(1)).toList();
    List<String> variables = terms.stream().filter(model.variables()::contains).toList();
    int place = variables.size() == 1 ? terms.indexOf(variables.get(0)) : -1;
    boolean oneSided = terms.size() == 2 && place >= 0;
    boolean twoSided = terms.size() == 3 && place == 1 && signs.get(0).equals(signs.get(1));
    if (!(oneSided || twoSided) || terms.contains("")) {
      throw new InputException(
          at, "mcp='" + tag + "' must set a declared variable against a bound, as in mcp='r > 0'.");
    }
    List<Planner.Bound> bounds = new ArrayList<>();
    for (int k = 0; k < signs.size(); k++) {
      boolean variableFirst = k == place;
      Expr limit =
          Options.of("mcp", terms.get(variableFirst ? k + 1 : k), at)
              .expression("mcp", new Values(model))
              .orElseThrow();
      if (Double.isNaN(limit.value())) {
        throw new InputException(at, "the bound in mcp='" + tag + "' has no value.");
      }
      bounds.add(
          new Planner.Bound(terms.get(place), signs.get(k).equals(">") == variableFirst, limit));
    }
    return bounds;
  }

  /** The parameters, as numbers. */
  private record Values(Model model) implements Scope {
    @Override
    public boolean defines(String name) {
      return model.parameters().containsKey(name);
    }

    @Override
    public Expr resolve(String name, Location at, ExpressionParser parser) {
      Double value = model.parameters().get(name);
      if (value == null) {
        throw new InputException(
            at, "in the mcp tag, " + Names.unknown("parameter", name, model.parameterNames()));
      }
      return Expr.constant(value);
    }
  }
}
