package org.wedgekit.modfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wedgekit.modfile.Samples.HEAD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatlabLinesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x = 2; z = x^2^2\\nb = z;|16",
        "x = 1 + ... more\\n 2; % b = 9\\nb = x;|3",
        "p.rate = 4;\\nb = p.rate;|4",
        "disp('it''s 50% ; ok'); x = 2';\\nb = x;|2",
        "set_param_value('b', 4*a)|2",
        "M_.params(2) = 3;|3",
        "M_.params(strmatch('b', M_.param_names, 'exact')) = 6;|6",
        "v = [1 -2, 3 - 1];\\nb = v(2) + 10*v(3);|18",
        "Q = [2 0\\n 1 3];\\nV = Q*Q';\\nb = V(2,2) + V(1,2);|12",
        "A = [4 2; 2 10]; C = chol(A); x = A\\[2; 1]; I = A^(-1)*A;\\nb = C(2,2) + x(1) + I(1,1);|4.5",
        "v = zeros(2,1); v(2) = 5;\\nb = v(2);|5",
        "k = 2;\\nif k == 1\\nb = 5;\\nelseif k == 2 && ~(k > 2)\\nb = 6;\\nelse\\nb = 7;\\nend|6",
        "x = 1; if (x == 1) x = 2; end; if x > 5 x = 9; end; x++\\nb = x;|3",
        "if 0\\nshocks; var e = -1; end;\\nb = 5;\\nend;|1",
        "for r = [3 4]\\nset_param_value('b', r);\\nstoch_simul(order=1);\\nend|3",
        "verbatim;\\nx = pi;\\nend;\\nb = floor(x);|3",
        "set_param_value('a', 0.25);\\nx = a;\\nb = x + a;|0.75",
        "multiplier = 3; trends = 2;\\nmultiplier(2) = 4;\\nb = multiplier(2) + trends;|6",
        "close all; clc\\nplot([1 2\\nb = 2;|2"
      })
  void evaluatesPlainAssignments(String lines, double value) {
    assertThat(Samples.b(lines.replace("\\n", "\n"))).isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = fsolve(@f, 1);\nb = 2*x;", "x = 1;\nfor i = 1:3\nx = 2*x;\nend\nb = x;",
            "if exist('f')\nb = 2;\nend", "b = f(1, 'x');",
        "x = 1; [x, z] = deal(2, 3);\nb = x;", "set_param_value('b', oo_.mean(1))",
            "x = rand > 2;\nb = x;", "p.x = 1; p = f(p);\nb = p.x;"
      })
  void refusesAValueThatNeedsMatlabUnlessItIsSet(String lines) {
    assertThat(Samples.refusal(HEAD + lines)).contains("'b' has no value");
    ModelFile set =
        ModelReader.parse(HEAD + lines, ReadOptions.DEFAULT.withOverrides(Map.of("b", 3.0)));
    assertThat(set.model().parameters()).containsEntry("b", 3.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x = 2; load missing\\nb = x;|'b' may be wrong",
            "eval(['M_.params(i) = ' name])|may change parameters", "calibrate;|MATLAB script",
        "x = 1; b = 2;|does not change the parameter 'b'", "M_.Sigma_e = f(1);|changes M_.Sigma_e",
            "while go\\nstoch_simul;\\nend|carried out once",
        "if go\\nshocks; var e = 1; end;\\nend|applied once"
      })
  void warnsWhereSkippedCodeCouldChangeResults(String lines, String warning) {
    assertThat(Samples.warnings(HEAD + lines.replace("\\n", "\n")))
        .anyMatch(each -> each.contains(warning));
  }

  @Test
  void listsSkippedLinesInOneNote() {
    assertThat(
            Samples.warnings(
                HEAD + "close all\nclc;\nx = 1;\nstoch_simul(order=1);\neval('M_.params(1) = 2');"))
        .containsExactly("MATLAB code is never run. Skipped: model.mod lines 4-5, 8.");
  }

  private ModelFile read(String text) throws IOException {
    return ModelReader.read(Files.writeString(folder.resolve("m.mod"), text));
  }

  @Test
  void readsScriptsAndSavedVariablesBesideTheModelAndKeepsThem() throws IOException {
    Files.writeString(folder.resolve("table.txt"), "  1.0e+00\t2\n  3 -4\n");
    Files.writeString(folder.resolve("values.m"), "%{\nx = 9;\n%}\nx = 2;\n");
    us.hebi.matlab.mat.format.Mat5.writeToFile(
        us.hebi.matlab.mat.format.Mat5.newMatFile()
            .addArray("b", us.hebi.matlab.mat.format.Mat5.newScalar(0.1)),
        folder.resolve("saved.mat").toFile());
    ModelFile file =
        read(
            HEAD
                + "load table.txt;\nvalues;\nload saved\ns = load('saved.mat');\nset_param_value('b', x + b + s.b + table(2));");
    assertThat(file.warnings()).isEmpty();
    Map<String, String> snapshot = file.snapshot();
    Files.delete(folder.resolve("saved.mat"));
    assertThat(ModelReader.restore(snapshot).model().parameters().get("b"))
        .isCloseTo(5.2, within(1e-15));
  }

  @Test
  void takesThePlainFormulasOfASteadyStateFile() throws IOException {
    String model =
        "var y; varexo e; parameters a b; a = 2;\nmodel; y^2 = b + e; end; shocks; var e = 1; end;";
    String frame =
        "function [ys, params, check] = m_steadystate(ys, exo, M_, options_)\n%s\nfor i = 1:2\n eval(['params(' num2str(i) ') = ' M_.param_names{i} ';'])\nend\n";
    Files.writeString(
        folder.resolve("m_steadystate.m"),
        frame.formatted("level = a; b = level^2; ys = [-level];"));
    ModelFile file = read(model);
    assertThat(Samples.response(file.model(), "e", "y")[0]).isCloseTo(-0.25, within(1e-12));
    assertThat(file.warnings()).singleElement().asString().contains("m_steadystate.m", "never run");
    Files.writeString(
        folder.resolve("m_steadystate.m"), frame.formatted("y = fzero(@f, 1); b = y^2;"));
    assertThatThrownBy(() -> read(model)).hasMessageContaining("the parameters b come from it");
  }
}
