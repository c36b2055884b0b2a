package org.wedgekit.economy.inequality.expansion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.economy.inequality.Calibration;
import org.wedgekit.economy.inequality.Regime;
import org.wedgekit.economy.inequality.SmallEconomies;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.testing.Dynare;

/** Without idiosyncratic risk a few points are an ordinary model, which Dynare can expand too. */
@Tag("long")
class ExpansionAgainstDynareTest {
  @Test
  void theRamseyPlanAgreesToSecondOrder(@TempDir Path folder) throws Exception {
    Calibration calibration =
        Calibration.BASELINE.with(
            Map.of("sd_transitory", 0.0, "sd_persistent", 0.0, "rho_skill", 1.0));
    SmallEconomies small = SmallEconomies.of(calibration, Regime.MONETARY_FISCAL, false);
    Expander expander = new Expander(small.economy());
    List<Point> points = small.points();
    Expansion expansion = expander.around(points);
    Stack stack = new Stack(small.economy(), points);
    double[] rest = stack.rest(expansion);
    StringBuilder text =
        new StringBuilder(
            "var " + String.join(" ", stack.names) + ";\nvarexo productivity markup;\nmodel;\n");
    for (Expr equation : stack.equations) {
      Expr plain =
          equation.substitute(
              x ->
                  x.kind() == Symbol.Kind.PARAMETER || stack.ownShocks.containsKey(x.name())
                      ? Expr.ZERO
                      : Expr.of(x));
      text.append(plain).append(" = 0;\n");
    }
    text.append("end;\nsteady_state_model;\n");
    IntStream.range(0, rest.length)
        .forEach(i -> text.append(stack.names.get(i) + " = " + rest[i] + ";\n"));
    text.append(
        """
        end;
        shocks; var productivity; stderr 0.03; var markup; stderr 0.04; end;
        stoch_simul(order=2, irf=0, nomoments, noprint);
        u = [-0.03; 0.05];
        change(oo_.dr.order_var) = oo_.dr.ghu*u + (oo_.dr.ghuu*kron(u, u) + oo_.dr.ghs2)/2;
        """);
    JsonNode change = Dynare.run(folder, text.toString(), "change");
    double[] expected =
        IntStream.range(0, rest.length)
            .mapToDouble(i -> rest[i] + change.get(i).asDouble())
            .toArray();
    double[] found = Stack.values(expansion.period(new double[] {-0.03, 0.05}, 2), points, 0, 0);
    assertThat(found).containsExactly(expected, within(1e-7));
  }
}
