package org.wedgekit.modfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wedgekit.modfile.Samples.HEAD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;
import org.wedgekit.model.Scenario;
import org.wedgekit.modfile.syntax.NamePattern;

class CommandsTest {
  private static final String THREE =
      HEAD
          + "check;\nb = 2*a + 1;\nstoch_simul(order=1,\n irf=8, hp_filter=1600) y;\nb = 5;\nstoch_simul(irf=4);\n";

  @Test
  void eachCommandHasTheValuesAndOptionsInForce() {
    ModelFile file = ModelReader.parse(THREE);
    assertThat(file.statements())
        .extracting(each -> each.model().parameters().get("b"))
        .containsExactly(1.0, 2.0, 5.0);
    assertThat(file.model().parameters()).containsEntry("b", 2.0);
    assertThat(file.statements().get(2).options().asMap())
        .isEqualTo(Map.of("order", "1", "irf", "4", "hp_filter", "1600"));
    assertThat(file.modelWarnings())
        .singleElement()
        .asString()
        .contains("hp_filter is not applied");
  }

  @Test
  void aChosenLineEndsTheReading() {
    String broken = THREE + "model; nonsense\n@#if\n";
    assertThat(ModelReader.parse(broken, ReadOptions.DEFAULT.withLine(4)).model().parameters())
        .containsEntry("b", 1.0);
    assertThat(ModelReader.parse(broken, ReadOptions.DEFAULT.withLine(7)).model().parameters())
        .containsEntry("b", 2.0);
    assertThatThrownBy(() -> ModelReader.parse(THREE, ReadOptions.DEFAULT.withLine(5)))
        .hasMessageContaining("[4, 6, 9]");
  }

  @Test
  void anOverrideReplacesAssignmentsSoThatLaterOnesFollow() {
    ReadOptions options = ReadOptions.DEFAULT.withOverrides(Map.of("a", 0.25, "stderr_e", 3.0));
    Model model = ModelReader.restore(ModelReader.parse(THREE, options).snapshot()).model();
    assertThat(model.parameters()).isEqualTo(Map.of("a", 0.25, "b", 1.5));
    assertThat(model.shockCovariance().deviation("e").value()).isEqualTo(3);
    assertThatThrownBy(() -> ModelReader.parse(THREE, options.withOverrides(Map.of("A", 1.0))))
        .hasMessageContaining("unknown parameter 'A'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stoch_simul;|Dynare's order 2",
        "stoch_simul(order=3);|order=3",
        "stoch_simul(order=1, periods=100);|theoretical",
        "stoch_simul(order=1, irff=3);|Did you mean 'irf'",
        "options_.relative_irf = 1;\\nstoch_simul(order=1);|relative_irf is not applied"
      })
  void noOptionThatChangesResultsIsIgnoredInSilence(String command, String warning) {
    assertThat(ModelReader.parse(HEAD + command.replace("\\n", "\n")).solving().warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @Test
  void aCommandAfterAnEstimationInheritsWhatWasNotSetSince() {
    ModelFile file =
        ModelReader.parse(
            HEAD
                + "varobs y; estimated_params; a, 0.1; b, 2; stderr e, 1; end; estimation(datafile=d); b = 3; stoch_simul;");
    assertThat(file.statements().get(1).awaitsEstimates()).isTrue();
    Statement simulation =
        file.after(file.estimating(), Map.of("a", 0.4, "b", 5.0, "stderr_e", 7.0))
            .statements()
            .get(1);
    assertThat(simulation.awaitsEstimates()).isFalse();
    assertThat(simulation.model().parameters()).isEqualTo(Map.of("a", 0.4, "b", 3.0));
    assertThat(simulation.model().shockCovariance().deviation("e").value()).isEqualTo(7);
  }

  @Test
  void givesThePlainValuesOfAPath() {
    Scenario scenario =
        ModelReader.parse(
                HEAD
                    + """
        initval; e = 1; end; steady;
        endval; e = 2*e; end;
        histval; y(0) = 4; end;
        v = [7 8];
        shocks; var e; periods 1 2:3, 5:6; values -1 (2*a), (v); end;
        perfect_foresight_setup(periods=9);
        perfect_foresight_solver;""")
            .statements()
            .get(2)
            .scenario();
    assertThat(scenario.periods()).isEqualTo(9);
    assertThat(scenario.initial().steady().orElseThrow().steadyState().guesses())
        .containsEntry("e", 1.0);
    assertThat(scenario.terminal().orElseThrow().values()).isEqualTo(Map.of("e", 2.0));
    assertThat(scenario.history()).isEqualTo(Map.of(Symbol.variable("y", 0), 4.0));
    assertThat(scenario.shocks())
        .extracting(each -> each.first() + "-" + each.last() + ":" + each.value())
        .containsExactly("1-1:-1.0", "2-3:1.0", "5-5:7.0", "6-6:8.0");
  }

  @Test
  void theManualListsEveryStatementAndEveryOptionThatChangesResults() throws IOException {
    String manual = Files.readString(Path.of("docs/dynare.md"));
    Set<String> words = new TreeSet<>(Keywords.all());
    words.addAll(OptionRules.WARNED.keySet());
    words.addAll(OptionRules.REFUSED);
    words.addAll(OptionRules.NOT_PRODUCED);
    words.removeAll(Keywords.ADDED);
    words.remove("prior_statement");
    List<String> listed =
        Pattern.compile("`([a-z0-9_*]+)")
            .matcher(manual.toLowerCase(Locale.ROOT))
            .results()
            .map(match -> match.group(1))
            .toList();
    words.removeIf(
        word ->
            listed.stream()
                .anyMatch(name -> name.length() > 2 && new NamePattern(name).matches(word)));
    assertThat(words).isEmpty();
  }
}
