package org.wedgekit.modfile.macro;

import java.util.List;
import java.util.Set;
import org.apache.commons.math3.special.Gamma;
import org.wedgekit.error.InputException;
import org.wedgekit.expression.Operator;

/** The functions and casts that the macro language provides. */
final class Builtins {
  static final Set<String> CASTS = Set.of("bool", "real", "string", "tuple", "array");

  private Builtins() {}

  static Object call(String name, List<Object> arguments, Environment environment) {
    if (arguments.size() == 1) {
      Object x = arguments.get(0);
      return switch (name) {
        case "length" -> (double) Values.length(x, environment);
        case "isempty" -> Values.length(x, environment) == 0;
        case "isboolean" -> x instanceof Boolean;
        case "isreal" -> x instanceof Double;
        case "isstring" -> x instanceof String;
        case "istuple" -> x instanceof Sequence sequence && sequence.isTuple();
        case "isarray" -> x instanceof Sequence sequence && !sequence.isTuple();
        case "sum" -> environment.items(x).stream().mapToDouble(environment::number).sum();
        default -> ofOne(name, environment.number(x), environment) + 0.0;
      };
    }
    double[] x = arguments.stream().mapToDouble(environment::number).toArray();
    return switch (name + "/" + x.length) {
      case "max/2" -> Math.max(x[0], x[1]);
      case "min/2" -> Math.min(x[0], x[1]);
      case "mod/2" -> x[0] % x[1] + 0.0;
      case "normcdf/3" -> Operator.NORMCDF.apply((x[0] - x[1]) / x[2], 0);
      case "normpdf/3" -> Operator.NORMPDF.apply((x[0] - x[1]) / x[2], 0) / x[2];
      default -> throw unknown(name, x.length, environment);
    };
  }

  private static double ofOne(String name, double x, Environment environment) {
    return switch (name) {
      case "ln" -> Math.log(x);
      case "floor" -> Math.floor(x);
      case "ceil" -> Math.ceil(x);
      case "trunc" -> x < 0 ? Math.ceil(x) : Math.floor(x);
      case "round" -> Math.signum(x) * Math.floor(Math.abs(x) + 0.5);
      case "gamma" -> Math.abs(x) > 200 ? Double.NaN : Gamma.gamma(x);
      case "lgamma" -> Gamma.logGamma(x);
      default ->
          Operator.function(name)
              .filter(function -> function.arity() == 1)
              .orElseThrow(() -> unknown(name, 1, environment))
              .apply(x, 0);
    };
  }

  private static InputException unknown(String name, int count, Environment environment) {
    return environment.error("there is no macro function '" + name + "' of " + count + " values.");
  }

  static Object cast(String type, Object value, Environment environment) {
    if (type.equals("string")) {
      String text = Values.print(value);
      environment.spend(text.length());
      return text;
    }
    if (type.equals("tuple") || type.equals("array")) {
      List<Object> items = value instanceof Sequence sequence ? sequence.items() : List.of(value);
      return environment.sequence(type.equals("tuple"), items);
    }
    if (value instanceof Sequence sequence && sequence.items().size() == 1) {
      return cast(type, sequence.items().get(0), environment);
    }
    double number = toNumber(value, environment);
    return type.equals("bool") ? (Object) (number != 0) : (Object) number;
  }

  private static double toNumber(Object value, Environment environment) {
    if (value instanceof Double number) {
      return number;
    }
    String text = Values.print(value);
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return text.equalsIgnoreCase("true") ? 1 : 0;
    }
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw environment.error(Values.describe(value) + " here cannot be cast to a number.");
    }
  }
}
