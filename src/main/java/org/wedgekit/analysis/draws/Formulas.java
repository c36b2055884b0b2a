package org.wedgekit.analysis.draws;

import java.util.ArrayList;
import java.util.List;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.Names;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.syntax.ExpressionParser;
import org.wedgekit.modfile.syntax.Scope;

/** Reads formulas that users give as arguments. A variable stands for its steady state. */
public final class Formulas {
  private Formulas() {}

  public static Expr parse(String text, Model model) {
    Scope scope =
        new Scope() {
          @Override
          public boolean defines(String name) {
            return model.parameters().containsKey(name) || model.variables().contains(name);
          }

          @Override
          public Expr resolve(String name, Location at, ExpressionParser parser) {
            if (!defines(name)) {
              List<String> valid = new ArrayList<>(model.parameterNames());
              valid.addAll(model.reportedVariables());
              throw new InputException(Names.unknown("parameter or variable", name, valid));
            }
            return model.variables().contains(name)
                ? Expr.of(Symbol.steadyState(name))
                : Expr.parameter(name);
          }
        };
    return ExpressionParser.dynare(Cursor.over(text, new Location("'" + text + "'", 0)), scope)
        .whole();
  }
}
