package org.wedgekit.expression;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** What a node of an expression does, with its spelling in a model file. */
public enum Operator {
  CONSTANT("", 0),
  SYMBOL("", 0),
  ADD("+", 2),
  SUBTRACT("-", 2),
  MULTIPLY("*", 2),
  DIVIDE("/", 2),
  POWER("^", 2),
  NEGATE("-", 1),
  LESS("<", 2),
  LESS_OR_EQUAL("<=", 2),
  GREATER(">", 2),
  GREATER_OR_EQUAL(">=", 2),
  EQUAL("==", 2),
  NOT_EQUAL("!=", 2),
  MAX("max", 2),
  MIN("min", 2),
  EXP("exp", 1),
  LOG("log", 1),
  LOG10("log10", 1),
  SQRT("sqrt", 1),
  CBRT("cbrt", 1),
  ABS("abs", 1),
  SIGN("sign", 1),
  SIN("sin", 1),
  COS("cos", 1),
  TAN("tan", 1),
  ASIN("asin", 1),
  ACOS("acos", 1),
  ATAN("atan", 1),
  SINH("sinh", 1),
  COSH("cosh", 1),
  TANH("tanh", 1),
  ASINH("asinh", 1),
  ACOSH("acosh", 1),
  ATANH("atanh", 1),
  ERF("erf", 1),
  ERFC("erfc", 1),
  NORMCDF("normcdf", 1),
  NORMPDF("normpdf", 1);

  private final String spelling;
  private final int arity;

  Operator(String spelling, int arity) {
    this.spelling = spelling;
    this.arity = arity;
  }

  /** The function of that lower-case name, if there is one. */
  public static Optional<Operator> function(String name) {
    return Arrays.stream(values())
        .filter(operator -> operator.isFunction() && operator.spelling.equals(name))
        .findFirst();
  }

  public String spelling() {
    return spelling;
  }

  public int arity() {
    return arity;
  }

  /** Whether it is written as a name before its arguments. */
  public boolean isFunction() {
    return !spelling.isEmpty() && Character.isLetter(spelling.charAt(0));
  }

  /** The value at x and y; an operator of one argument ignores y. */
  public double apply(double x, double y) {
    return switch (this) {
      case CONSTANT, SYMBOL -> throw new IllegalStateException("a leaf has no arguments");
      case ADD -> x + y;
      case SUBTRACT -> x - y;
      case MULTIPLY -> x * y;
      case DIVIDE -> x / y;
      case POWER -> y == 2 ? x * x : Math.pow(x, y);
      case NEGATE -> -x;
      case LESS -> x < y ? 1 : 0;
      case LESS_OR_EQUAL -> x <= y ? 1 : 0;
      case GREATER -> x > y ? 1 : 0;
      case GREATER_OR_EQUAL -> x >= y ? 1 : 0;
      case EQUAL -> x == y ? 1 : 0;
      case NOT_EQUAL -> x != y ? 1 : 0;
      case MAX -> Math.max(x, y);
      case MIN -> Math.min(x, y);
      case EXP -> Math.exp(x);
      case LOG -> Math.log(x);
      case LOG10 -> Math.log10(x);
      case SQRT -> Math.sqrt(x);
      case CBRT -> Math.cbrt(x);
      case ABS -> Math.abs(x);
      case SIGN -> Math.signum(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case ASINH -> FastMath.asinh(x);
      case ACOSH -> FastMath.acosh(x);
      case ATANH -> FastMath.atanh(x);
      case ERF -> Double.isNaN(x) ? x : Erf.erf(x);
      case ERFC -> Double.isNaN(x) ? x : Erf.erfc(x);
      case NORMCDF -> ERFC.apply(-x / Math.sqrt(2), 0) / 2;
      case NORMPDF -> Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    };
  }
}
