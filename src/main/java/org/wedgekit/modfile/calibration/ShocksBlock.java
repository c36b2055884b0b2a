package org.wedgekit.modfile.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.model.Covariance.Pair;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.Options;
import org.wedgekit.modfile.syntax.Skipping;

/** Reads {@code shocks} and {@code mshocks}: second moments, and values in given periods. */
public final class ShocksBlock {
  private final Cursor cursor;
  private final Calibration calibration;
  private final PathSetup path;
  private final Predicate<String> observed;
  private final Map<Pair, Value> correlations = new LinkedHashMap<>();

  /** Prepares to read one block, in which the observed names may have measurement errors. */
  public ShocksBlock(
      Cursor cursor, Calibration calibration, PathSetup path, Predicate<String> observed) {
    this.cursor = cursor;
    this.calibration = calibration;
    this.path = path;
    this.observed = observed;
  }

  /** Reads the block from after its keyword. */
  public void read(boolean multiplies, Location opened) {
    Options options = Options.inParentheses(cursor).allow("overwrite", "surprise");
    cursor.expect(";");
    if (options.has("surprise")) {
      while (!cursor.endsBlock(opened)) {
        Skipping.statement(cursor, opened);
      }
      return;
    }
    if (options.has("overwrite")) {
      calibration.sizes().clear();
      path.clearImpulses();
    }
    while (!cursor.endsBlock(opened)) {
      if (cursor.acceptWord("corr")) {
        String first = name();
        cursor.expect(",");
        correlations.put(pair(first, name()), assigned());
      } else if (cursor.acceptWord("var")) {
        entry(multiplies);
      } else if (!cursor.accept(";")) {
        throw cursor.expected("'var', 'corr' or 'end'");
      }
    }
    correlations.forEach(calibration.sizes()::setCorrelation);
  }

  private void entry(boolean multiplies) {
    String name = name();
    if (cursor.accept(",")) {
      Pair pair = pair(name, name());
      calibration.sizes().setCovariance(pair.first(), pair.second(), assigned());
      return;
    }
    if (cursor.at("=")) {
      calibration.sizes().setCovariance(name, name, assigned());
      return;
    }
    cursor.expect(";");
    if (cursor.acceptWord("stderr")) {
      calibration.sizes().setDeviation(name, ValueScope.read(cursor, calibration));
      cursor.expect(";");
    } else if (cursor.acceptWord("periods")) {
      impulses(calibration.names().require(name, Kind.SHOCK, cursor.location()), multiplies);
    } else {
      throw cursor.expected("'stderr' or 'periods'");
    }
  }

  private String name() {
    Location at = cursor.location();
    String name = cursor.name();
    boolean measured = observed.test(name) || calibration.names().is(name, Kind.VARIABLE);
    return measured ? name : calibration.names().require(name, Kind.SHOCK, at);
  }

  private Pair pair(String first, String second) {
    if (calibration.names().is(first, Kind.SHOCK) != calibration.names().is(second, Kind.SHOCK)) {
      throw cursor.error("a shock cannot be correlated with a measurement error.");
    }
    return new Pair(first, second);
  }

  private Value assigned() {
    cursor.expect("=");
    Value value = ValueScope.read(cursor, calibration);
    cursor.expect(";");
    return value;
  }

  private void impulses(String shock, boolean multiplies) {
    List<int[]> ranges = new ArrayList<>();
    do {
      int first = cursor.integer(Limit.PERIODS);
      int last = cursor.accept(":") ? cursor.integer(Limit.PERIODS) : first;
      if (first < 0 || last < first) {
        throw cursor.error("periods are counted from 1, and a range runs upwards.");
      }
      ranges.add(new int[] {first, last});
      cursor.accept(",");
    } while (!cursor.accept(";"));
    Location at = cursor.location();
    if (!cursor.acceptWord("values")) {
      throw cursor.expected("'values'");
    }
    for (int[] range : ranges) {
      List<Value> values = cursor.at(";") ? List.of() : values();
      int length = range[1] - range[0] + 1;
      if (values.size() != 1 && values.size() != length) {
        throw new InputException(at, "each period or range of periods needs one value.");
      }
      for (int i = 0; i < values.size(); i++) {
        int last = values.size() == 1 ? range[1] : range[0] + i;
        path.addImpulse(shock, range[0] + i, last, values.get(i), multiplies);
      }
      cursor.accept(",");
    }
    if (!cursor.accept(";")) {
      throw new InputException(
          at, "there are more values than periods. Put a formula in parentheses.");
    }
  }

  /** A signed number, an expression in parentheses, or a MATLAB vector in parentheses. */
  private List<Value> values() {
    int start = cursor.position();
    Location at = cursor.location();
    if (cursor.accept("(")
        && !calibration.names().contains(cursor.peekName())
        && calibration.workspace().contains(cursor.peekName())) {
      String name = cursor.name();
      if (cursor.accept(")")) {
        return calibration.workspace().elements(name, at);
      }
    }
    cursor.moveTo(start);
    return List.of(ValueScope.signed(cursor, calibration));
  }
}
