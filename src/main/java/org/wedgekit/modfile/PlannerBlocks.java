package org.wedgekit.modfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Planner;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.ValueScope;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.structure.Structure;
import org.wedgekit.modfile.syntax.Options;

/** Gathers the statements that set up a Ramsey planner. */
final class PlannerBlocks {
  private final Structure structure;
  private final List<Planner.Bound> bounds = new ArrayList<>();
  private final List<String> instruments = new ArrayList<>();
  private Expr discount = Expr.ONE;
  private Optional<Location> location = Optional.empty();

  PlannerBlocks(Structure structure) {
    this.structure = structure;
  }

  /** Takes the options of {@code ramsey_model} or {@code ramsey_policy}. */
  void declare(Options options, Location at) {
    location = location.or(() -> Optional.of(at));
    discount = options.expression("planner_discount", structure.model()).orElse(discount);
    if (discount.symbols().stream().anyMatch(symbol -> symbol.kind() != Symbol.Kind.PARAMETER)) {
      throw new InputException(
          at, "planner_discount may hold numbers and parameters, not variables.");
    }
    options.names("instruments").stream()
        .filter(name -> !instruments.contains(name))
        .forEach(name -> instruments.add(structure.names().require(name, Kind.VARIABLE, at)));
  }

  void readConstraints(Cursor cursor, Calibration calibration, Location opened) {
    cursor.expect(";");
    while (!cursor.endsBlock(opened)) {
      String variable = structure.names().name(cursor, Kind.VARIABLE);
      boolean isFloor = cursor.accept(">");
      if (!isFloor) {
        cursor.expect("<");
      }
      cursor.accept("=");
      Location at = cursor.location();
      double bound =
          ValueScope.read(cursor, calibration)
              .require("the bound on " + variable, warning -> calibration.caution(at, warning));
      bounds.add(new Planner.Bound(variable, isFloor, Expr.constant(bound)));
      cursor.expect(";");
    }
  }

  Optional<Planner> planner() {
    return location.map(
        at ->
            new Planner(
                structure
                    .objective()
                    .orElseThrow(
                        () -> new InputException(at, "the planner has no planner_objective.")),
                discount,
                List.copyOf(instruments),
                List.copyOf(bounds),
                at));
  }
}
