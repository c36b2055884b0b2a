package org.wedgekit.modfile.structure;

import java.util.ArrayList;
import java.util.List;
import org.wedgekit.data.SeriesFormula;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.syntax.ExpressionParser;
import org.wedgekit.modfile.syntax.Scope;

/**
 * The left side of a measurement, where every name is a column of the data. While it is parsed,
 * each column and each transformation stands in the graph as a numbered symbol.
 */
final class DataScope implements Scope {
  private final List<SeriesFormula> series = new ArrayList<>();
  private final List<String> columns = new ArrayList<>();
  private int terms;

  SeriesFormula read(Cursor cursor) {
    Location at = cursor.location();
    SeriesFormula formula = formula(ExpressionParser.dynare(cursor, this).expression());
    if (columns.isEmpty()) {
      throw new InputException(
          at, "the left side of a measurement must name a column of the data.");
    }
    return formula;
  }

  String firstColumn() {
    return columns.get(0);
  }

  @Override
  public void count(Cursor cursor) {
    Limit.DATA_TERMS.check(++terms, cursor.location());
  }

  @Override
  public boolean defines(String name) {
    return false;
  }

  @Override
  public Expr resolve(String name, Location at, ExpressionParser parser) {
    for (SeriesFormula.Kind kind : SeriesFormula.Kind.values()) {
      if (kind.name().equalsIgnoreCase(name) && parser.cursor().at("(")) {
        List<Expr> arguments = parser.arguments();
        if (arguments.size() != 1) {
          throw new InputException(at, name + " takes 1 argument.");
        }
        return standIn(new SeriesFormula.Transform(kind, formula(arguments.get(0))));
      }
    }
    return column(name, parser.shift(name));
  }

  @Override
  public Expr quoted(Cursor cursor) {
    String name = cursor.quoted();
    return column(name, cursor.accept("(") ? closed(cursor, cursor.integer(Limit.SHIFT)) : 0);
  }

  private static int closed(Cursor cursor, int shift) {
    cursor.expect(")");
    return shift;
  }

  private Expr column(String name, int shift) {
    columns.add(name);
    SeriesFormula column = new SeriesFormula.Column(name);
    return standIn(shift == 0 ? column : new SeriesFormula.Shift(column, shift));
  }

  private Expr standIn(SeriesFormula formula) {
    series.add(formula);
    return Expr.variable("series", series.size() - 1);
  }

  private SeriesFormula formula(Expr node) {
    return switch (node.operator()) {
      case CONSTANT -> new SeriesFormula.Constant(node.value());
      case SYMBOL -> series.get(node.symbol().shift());
      default -> {
        List<SeriesFormula> arguments = new ArrayList<>();
        for (Expr argument : node.arguments()) {
          arguments.add(formula(argument));
        }
        yield new SeriesFormula.Apply(node.operator(), List.copyOf(arguments));
      }
    };
  }
}
