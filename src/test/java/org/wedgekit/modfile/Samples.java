package org.wedgekit.modfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.wedgekit.analysis.ImpulseResponses;
import org.wedgekit.error.InputException;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.Model;
import org.wedgekit.solution.Solver;

/** Small model files, and ways to look at what they give. */
public final class Samples {
  /** Three lines; {@code b} is free for tests to set. */
  public static final String HEAD =
      "var y; varexo e; parameters a b;\na = 0.5; b = 1;\nmodel; y = a*y(-1) + b*e; end;\n";

  private Samples() {}

  public static Model model(String text) {
    return ModelReader.parse(text).model();
  }

  /** The value of {@code b} after some lines, which start at line 4. */
  public static double b(String lines) {
    return model(HEAD + lines).parameters().get("b");
  }

  public static List<String> warnings(String text) {
    return ModelReader.parse(text).warnings();
  }

  /** The message with which a file is refused. */
  public static String refusal(String text) {
    return org.junit.jupiter.api.Assertions.assertThrows(
            InputException.class,
            () -> {
              ModelFile file = ModelReader.parse(text);
              file.model();
              file.warnings();
            })
        .getMessage();
  }

  public static double[] response(Model model, String shock, String variable) {
    return ImpulseResponses.of(Solver.of(model).solve(), 12).response(shock, variable);
  }

  /** Requires the second model to respond as the first does, in the first's variables. */
  public static void assertSameResponses(Model expected, Model actual) {
    ImpulseResponses wanted = ImpulseResponses.of(Solver.of(expected).solve(), 12);
    ImpulseResponses found = ImpulseResponses.of(Solver.of(actual).solve(), 12);
    assertThat(wanted.shocks()).isNotEmpty();
    for (String shock : wanted.shocks()) {
      for (String variable : wanted.variables()) {
        assertThat(found.response(shock, variable))
            .as(variable + " to " + shock)
            .containsExactly(wanted.response(shock, variable), within(1e-8));
      }
    }
  }

  public static double number(Expr expression, Model model) {
    return expression.evaluate(leaf -> model.parameters().get(leaf.name()));
  }
}
