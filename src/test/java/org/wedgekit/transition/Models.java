package org.wedgekit.transition;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;

/** Small models written as expressions. */
final class Models {
  static final Location PLACE = new Location("test.mod", 1);

  private Models() {}

  /** A model with one shock, e, whose equations set the residuals to zero. */
  static Model of(List<String> variables, Expr... residuals) {
    List<Equation> equations =
        Arrays.stream(residuals).map(r -> new Equation(r, Expr.ZERO, Map.of(), PLACE)).toList();
    return Model.of(variables, List.of("e"), Map.of(), equations, Covariance.NONE);
  }
}
