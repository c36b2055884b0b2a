package org.wedgekit.modfile.macro;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.source.Limit;

/** The variables and functions of macros, the line being expanded, and the work spent so far. */
final class Environment {
  /** A parsed expression. */
  interface Term {
    Object value(Environment environment);
  }

  /** A function that {@code @#define} made. */
  record Definition(List<String> arguments, Term body) {}

  private final Map<String, Object> variables = new HashMap<>();
  private final Map<String, Definition> functions = new HashMap<>();
  private Location location;
  private double steps;
  private int depth;

  Environment(Location start) {
    location = start;
  }

  void moveTo(Location line) {
    location = line;
    spend(1);
  }

  InputException error(String message) {
    return new InputException(location, message);
  }

  void spend(double work) {
    steps += work;
    Limit.MACRO_STEPS.check(steps, location);
  }

  /** Evaluates a term, within the limits on work and depth. */
  Object evaluate(Term term) {
    spend(1);
    Limit.NESTING.check(++depth, location);
    Object value = term.value(this);
    depth--;
    return value;
  }

  Sequence sequence(boolean isTuple, List<Object> items) {
    long weight = items.size();
    int inner = 0;
    for (Object item : items) {
      if (item instanceof Sequence nested) {
        weight += nested.weight();
        inner = Math.max(inner, nested.depth());
      } else if (item instanceof String text) {
        weight += text.length();
      }
    }
    spend((double) weight);
    Limit.MACRO_NESTING.check(inner + 1, location);
    return new Sequence(isTuple, items, weight, inner + 1);
  }

  Sequence array(List<Object> items) {
    return sequence(false, items);
  }

  boolean isDefined(String name) {
    return variables.containsKey(name) || functions.containsKey(name);
  }

  void set(String name, Object value) {
    variables.put(name, value);
  }

  Object get(String name) {
    Object value = variables.get(name);
    if (value == null) {
      throw error(
          "the macro variable '" + name + "' is not defined. Add @#define " + name + " = ...");
    }
    return value;
  }

  /** Gives a loop's variables their values: one item, or the parts of a tuple. */
  void bind(List<String> names, Object item) {
    if (names.size() == 1) {
      set(names.get(0), item);
    } else if (item instanceof Sequence tuple && tuple.items().size() == names.size()) {
      for (int i = 0; i < names.size(); i++) {
        set(names.get(i), tuple.items().get(i));
      }
    } else {
      throw error("each item of this loop must be a tuple of " + names.size() + " values.");
    }
  }

  void define(String name, Definition function) {
    functions.put(name, function);
  }

  Object call(String name, List<Object> arguments) {
    Definition function = functions.get(name);
    if (function == null) {
      return Builtins.call(name, arguments, this);
    }
    if (function.arguments().size() != arguments.size()) {
      throw error("'" + name + "' takes " + function.arguments().size() + " arguments.");
    }
    Map<String, Object> hidden = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Object earlier = variables.put(function.arguments().get(i), arguments.get(i));
      if (earlier != null) {
        hidden.putIfAbsent(function.arguments().get(i), earlier);
      }
    }
    Object value = evaluate(function.body());
    function.arguments().forEach(variables::remove);
    variables.putAll(hidden);
    return value;
  }

  double number(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    throw error("a macro needs a number here, not " + Values.describe(value) + ".");
  }

  boolean truth(Object value) {
    return value instanceof Boolean flag ? flag : number(value) != 0;
  }

  List<Object> items(Object value) {
    if (value instanceof Sequence sequence) {
      spend((double) sequence.weight());
      return sequence.items();
    }
    throw error("a macro needs an array here, not " + Values.describe(value) + ".");
  }
}
