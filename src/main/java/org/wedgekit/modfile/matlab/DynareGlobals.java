package org.wedgekit.modfile.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Printer;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.Value;
import org.wedgekit.modfile.calibration.ValueScope;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.Options;

/** Assignments that MATLAB lines make to Dynare's own structures, such as {@code M_.params}. */
final class DynareGlobals {
  private static final Set<String> STRUCTURES =
      Set.of("M_", "oo_", "options_", "estim_params_", "bayestopt_");

  /** Fields from which results are computed. The other fields of these two only report. */
  private static final Set<String> INPUTS =
      Set.of(
          "M_",
          "M_.params",
          "M_.Sigma_e",
          "M_.H",
          "M_.Correlation_matrix",
          "M_.det_shocks",
          "M_.endo_histval",
          "oo_.steady_state",
          "oo_.exo_steady_state",
          "oo_.exo_simul",
          "oo_.endo_simul");

  private final Calibration calibration;
  private final Matrices matrices;
  private final Predicate<String> isOption;

  DynareGlobals(Calibration calibration, Matrices matrices, Predicate<String> isOption) {
    this.matrices = matrices;
    this.isOption = isOption;
    this.calibration = calibration;
  }

  static boolean owns(String name) {
    return STRUCTURES.contains(name.split("\\.", -1)[0]);
  }

  /**
   * Carries out an assignment, or warns if it matters and cannot be followed. Says which it did.
   */
  boolean assign(String name, List<String> indices, String right, Location at) {
    List<List<Value>> rows = matrices.evaluate(right, at);
    Optional<Value> scalar =
        rows.size() * rows.get(0).size() == 1 ? Optional.of(rows.get(0).get(0)) : Optional.empty();
    if (name.startsWith("options_.") && indices.isEmpty()) {
      String option = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
      String written =
          scalar
              .filter(Value::isKnown)
              .map(value -> Printer.number(value.number()))
              .orElse(right.strip());
      String usual = option.equals("mh_nblck") ? "mh_nblocks" : option;
      boolean plain =
          scalar.filter(Value::isKnown).isPresent()
              || written.startsWith("'")
              || written.startsWith("[");
      if (isOption.test(usual) && plain) {
        calibration.addOptions(Options.of(usual, written.equals("[]") ? "0" : written, at));
      } else if (isOption.test(usual)) {
        calibration.caution(
            at,
            "this value of "
                + name
                + " needs MATLAB, which is never run, so the option is not set.");
      }
      return isOption.test(usual) && plain;
    }
    boolean done =
        switch (name + "/" + indices.size()) {
          case "M_.params/1" ->
              scalar.isPresent() && set(indices, Kind.PARAMETER, scalar.get(), at);
          case "M_.Sigma_e/2" -> scalar.isPresent() && set(indices, Kind.SHOCK, scalar.get(), at);
          case "M_.Sigma_e/0" -> setCovariance(rows);
          default -> false;
        };
    boolean matters = INPUTS.contains(name) || !(name.startsWith("M_") || name.startsWith("oo_"));
    if (done && name.equals("M_.Sigma_e")) {
      calibration.noteChange(name);
    } else if (!done && matters) {
      calibration.caution(
          at,
          "this MATLAB line changes "
              + name
              + " and is never run, so results may differ from Dynare's.");
    }
    return done;
  }

  /** Sets the shocks' covariance from a square matrix, if it has the right size and is known. */
  private boolean setCovariance(List<List<Value>> rows) {
    List<String> shocks = calibration.names().all(Kind.SHOCK);
    if (rows.size() != shocks.size()
        || rows.get(0).size() != shocks.size()
        || !rows.get(0).get(0).isKnown()) {
      return false;
    }
    for (int i = 0; i < shocks.size(); i++) {
      for (int j = 0; j <= i; j++) {
        calibration.sizes().setCovariance(shocks.get(i), shocks.get(j), rows.get(i).get(j));
      }
    }
    return true;
  }

  /** Sets a parameter or a covariance. The indices are numbers, or look-ups of a name in quotes. */
  private boolean set(List<String> indices, Kind kind, Value value, Location at) {
    List<String> names = calibration.names().all(kind);
    List<String> found = new ArrayList<>();
    for (String index : indices) {
      Value position = ValueScope.matlab(index, calibration, at);
      if (position.isCertain() && position.number() >= 1 && position.number() <= names.size()) {
        found.add(names.get((int) position.number() - 1));
      } else if (index.startsWith("str") && index.endsWith(")")) {
        MatlabText.firstString(index).filter(names::contains).ifPresent(found::add);
      }
    }
    if (found.size() < indices.size()) {
      return false;
    }
    if (kind == Kind.PARAMETER) {
      calibration.setParameter(found.get(0), value);
    } else {
      calibration.sizes().setCovariance(found.get(0), found.get(1), value);
    }
    return true;
  }
}
