package org.wedgekit.modfile.structure;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.MultiplierSpec;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.ExpressionParser;
import org.wedgekit.modfile.syntax.Options;
import org.wedgekit.modfile.syntax.Scope;

/** Reads the {@code multiplier} block. */
final class MultiplierBlock {
  private MultiplierBlock() {}

  static MultiplierSpec read(Cursor cursor, Declarations names, Scope scope, Location at) {
    Options options =
        Options.inParentheses(cursor).allow("shock", "spending", "spending_share", "gross_rate");
    cursor.expect(";");
    for (String required : List.of("shock", "spending", "gross_rate")) {
      if (!options.keys().contains(required)) {
        throw new InputException(at, "multiplier needs the option " + required + "=...");
      }
    }
    Map<String, Expr> shares = new LinkedHashMap<>();
    while (!cursor.endsBlock(at)) {
      String variable = names.name(cursor, Kind.VARIABLE);
      Expr share =
          cursor.accept(",") ? ExpressionParser.dynare(cursor, scope).expression() : Expr.ONE;
      shares.put(variable, share.atSteadyState());
      cursor.expect(";");
    }
    if (shares.isEmpty()) {
      throw new InputException(at, "multiplier needs at least one row, such as 'Y, 1;'.");
    }
    return new MultiplierSpec(
        names.require(options.text("shock").orElseThrow(), Kind.SHOCK, at),
        names.require(options.text("spending").orElseThrow(), Kind.VARIABLE, at),
        options.expression("spending_share", scope).orElse(Expr.ONE).atSteadyState(),
        options.expression("gross_rate", scope).orElseThrow().atSteadyState(),
        Collections.unmodifiableMap(shares));
  }
}
