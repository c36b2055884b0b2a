package org.wedgekit.modfile.macro;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.wedgekit.modfile.macro.Environment.Term;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;

/** Parses the expressions of the macro language. */
final class TermParser {
  /** Binary operators from the loosest to the tightest. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("==", "!="),
          List.of("<=", ">=", "<", ">"),
          List.of("in"),
          List.of(":"),
          List.of("|"),
          List.of("&"),
          List.of("+", "-"),
          List.of("*", "/"));

  private static final int RANGE = LEVELS.indexOf(List.of(":"));

  private final Cursor cursor;
  private int depth;
  private int rereadings;

  /** The head of a loop or a comprehension: {@code (i, j) in pairs when i < j}. */
  record Loop(List<String> names, Term array, Term condition) {
    /** Runs the body with the variables bound to each item that meets the condition. */
    void run(Environment environment, Consumer<Object> body) {
      for (Object item : environment.items(environment.evaluate(array))) {
        environment.bind(names, item);
        if (environment.truth(environment.evaluate(condition))) {
          body.accept(item);
        }
      }
    }
  }

  TermParser(Cursor cursor) {
    this.cursor = cursor;
  }

  Term term() {
    return binary(0);
  }

  Loop loop() {
    List<String> names = cursor.accept("(") ? names() : List.of(cursor.name());
    if (!cursor.acceptWord("in")) {
      throw cursor.expected("'in'");
    }
    Term array = term();
    return new Loop(names, array, cursor.acceptWord("when") ? term() : environment -> true);
  }

  /** Names up to a closing parenthesis. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    while (!cursor.accept(")")) {
      names.add(cursor.name());
      cursor.accept(",");
    }
    return names;
  }

  private Term binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    Term first = binary(level + 1);
    List<String> operators = new ArrayList<>();
    List<Term> operands = new ArrayList<>();
    for (String next = operator(level); !next.isEmpty(); next = operator(level)) {
      operators.add(next);
      operands.add(binary(level + 1));
    }
    if (operators.isEmpty()) {
      return first;
    }
    return level == RANGE ? range(first, operands) : chain(first, operators, operands);
  }

  private String operator(int level) {
    for (String operator : LEVELS.get(level)) {
      boolean doubled =
          (operator.equals("|") && cursor.at("||")) || (operator.equals("&") && cursor.at("&&"));
      if (operator.equals("in") ? cursor.acceptWord("in") : !doubled && cursor.accept(operator)) {
        return operator;
      }
    }
    return "";
  }

  private static Term chain(Term first, List<String> operators, List<Term> operands) {
    return environment -> {
      Object value = environment.evaluate(first);
      for (int i = 0; i < operators.size(); i++) {
        Term next = operands.get(i);
        value =
            switch (operators.get(i)) {
              case "||" ->
                  environment.truth(value) || environment.truth(environment.evaluate(next));
              case "&&" ->
                  environment.truth(value) && environment.truth(environment.evaluate(next));
              default ->
                  Values.apply(operators.get(i), value, environment.evaluate(next), environment);
            };
      }
      return value;
    };
  }

  private Term range(Term first, List<Term> rest) {
    if (rest.size() > 2) {
      throw cursor.error("a range is first:last or first:step:last.");
    }
    return environment ->
        Values.range(
            environment.number(environment.evaluate(first)),
            rest.size() == 1 ? 1 : environment.number(environment.evaluate(rest.get(0))),
            environment.number(environment.evaluate(rest.get(rest.size() - 1))),
            environment);
  }

  private Term unary() {
    Limit.MACRO_NESTING.check(++depth, cursor.location());
    Term result;
    if (cursor.accept("-")) {
      Term operand = unary();
      result = environment -> 0 - environment.number(environment.evaluate(operand));
    } else if (cursor.accept("!")) {
      Term operand = unary();
      result = environment -> !environment.truth(environment.evaluate(operand));
    } else if (cursor.accept("+")) {
      result = unary();
    } else {
      Term base = indexed();
      result = cursor.accept("^") ? chain(base, List.of("^"), List.of(unary())) : base;
    }
    depth--;
    return result;
  }

  private Term indexed() {
    Term result = primary();
    while (cursor.accept("[")) {
      Term whole = result;
      List<Term> indices = list("]");
      result =
          environment ->
              Values.index(environment.evaluate(whole), values(indices, environment), environment);
    }
    return result;
  }

  private Term primary() {
    if (cursor.atNumber() || cursor.peek() == '"') {
      Object literal = cursor.atNumber() ? (Object) cursor.number() : cursor.quoted();
      return environment -> literal;
    }
    if (cursor.accept("(")) {
      return parenthesised();
    }
    if (cursor.accept("[")) {
      return bracketed();
    }
    if (cursor.peekName().isEmpty()) {
      throw cursor.expected("a macro expression");
    }
    String name = cursor.name();
    if (name.equals("true") || name.equals("false")) {
      return environment -> name.equals("true");
    }
    if (!cursor.accept("(")) {
      return environment -> environment.get(name);
    }
    if (name.equals("defined")) {
      String asked = cursor.name();
      cursor.expect(")");
      return environment -> environment.isDefined(asked);
    }
    List<Term> arguments = list(")");
    return environment -> environment.call(name, values(arguments, environment));
  }

  private Term parenthesised() {
    int start = cursor.position();
    String type = cursor.peekName();
    if (Builtins.CASTS.contains(type) && cursor.acceptWord(type) && cursor.accept(")")) {
      Term operand = unary();
      return environment -> Builtins.cast(type, environment.evaluate(operand), environment);
    }
    cursor.moveTo(start);
    List<Term> parts = new ArrayList<>();
    if (!cursor.at(")")) {
      parts.add(term());
      if (cursor.accept(")")) {
        return parts.get(0);
      }
      cursor.expect(",");
    }
    parts.addAll(list(")"));
    return environment -> environment.sequence(true, values(parts, environment));
  }

  private Term bracketed() {
    int start = cursor.position();
    List<Term> items = new ArrayList<>();
    if (!cursor.at("]")) {
      items.add(term());
      if (cursor.acceptWord("for")) {
        Term mapped = items.get(0);
        return comprehension((environment, item) -> environment.evaluate(mapped));
      }
      if (cursor.acceptWord("when")) {
        return filter(start);
      }
      if (!cursor.at("]")) {
        cursor.expect(",");
      }
    }
    items.addAll(list("]"));
    return environment -> environment.array(values(items, environment));
  }

  private Term comprehension(BiFunction<Environment, Object, Object> element) {
    Loop loop = loop();
    cursor.expect("]");
    return environment -> {
      List<Object> items = new ArrayList<>();
      loop.run(environment, item -> items.add(element.apply(environment, item)));
      return environment.array(items);
    };
  }

  /** {@code [i in array when condition]}, whose head is read again now that its kind is known. */
  private Term filter(int start) {
    Limit.MACRO_NESTING.check(++rereadings, cursor.location());
    cursor.moveTo(start);
    return comprehension((environment, item) -> item);
  }

  private List<Term> list(String closing) {
    List<Term> terms = new ArrayList<>();
    while (!cursor.accept(closing)) {
      terms.add(term());
      if (!cursor.accept(",") && !cursor.at(closing)) {
        throw cursor.expected("',' or '" + closing + "'");
      }
    }
    return terms;
  }

  private static List<Object> values(List<Term> terms, Environment environment) {
    List<Object> values = new ArrayList<>();
    for (Term term : terms) {
      values.add(environment.evaluate(term));
    }
    return values;
  }
}
