package org.wedgekit.model;

import java.util.Map;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;

/** One equation, with its tags (such as {@code name} or {@code mcp}) and its place in the file. */
public record Equation(Expr left, Expr right, Map<String, String> tags, Location location) {
  /** Zero where the equation holds. */
  public Expr residual() {
    return left.minus(right);
  }

  /** The place and, if there is one, the name, for messages. */
  public String label() {
    String name = tags.get("name");
    return name == null ? location.toString() : location + " [" + name + "]";
  }

  /** Whether no slope depends on a variable or shock. */
  public boolean isLinear() {
    return Derivatives.gradient(residual(), Symbol::isDynamic).values().stream()
        .allMatch(slope -> slope.symbols().stream().noneMatch(Symbol::isDynamic));
  }
}
