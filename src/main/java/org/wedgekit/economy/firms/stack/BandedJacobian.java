package org.wedgekit.economy.firms.stack;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.BandedLu;

/** The exact derivatives of stacked equations in the unknowns, with the given series held fixed. */
public final class BandedJacobian {
  private final int width;
  private final Stack derivatives;
  private final List<Place> places = new ArrayList<>();

  /** A derivative's row and column, both counted from the start of its own date. */
  private record Place(int row, int column) {}

  /** For as many equations as unknowns. */
  public BandedJacobian(List<String> unknowns, Collection<Expr> equations) {
    width = unknowns.size();
    List<Expr> entries = new ArrayList<>();
    int row = 0;
    for (Expr equation : equations) {
      for (Map.Entry<Symbol, Expr> entry :
          Derivatives.gradient(equation, Stack::isUnknown).entrySet()) {
        Symbol symbol = entry.getKey();
        places.add(new Place(row, symbol.shift() * width + unknowns.indexOf(symbol.name())));
        entries.add(entry.getValue());
      }
      row++;
    }
    derivatives = new Stack(unknowns, entries);
  }

  /** The factors at a path; empty if the Jacobian is singular there. */
  public Optional<BandedLu> factor(double[] path, Stack.Setting setting) {
    int reach = places.stream().mapToInt(at -> Math.abs(at.row() - at.column())).max().orElse(0);
    BandedLu matrix = new BandedLu(path.length, reach);
    double[] values = derivatives.evaluate(path, setting);
    int next = 0;
    for (int start = 0; start < path.length; start += width) {
      for (Place place : places) {
        int column = start + place.column();
        if (column >= 0 && column < path.length) {
          matrix.add(start + place.row(), column, values[next]);
        }
        next++;
      }
    }
    return matrix.factor() ? Optional.of(matrix) : Optional.empty();
  }
}
