package org.wedgekit.report.economy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.confirmation.Confirmation;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;

class ConfirmationSectionTest {
  private static final List<String> VARIABLES = List.of("a", "b", "c");

  /** Paths that peak at -100, so that each gap is in per cent. Without wedges it is 30. */
  private static Comparison missingBy(String name, double size, double... gaps) {
    return new Comparison(
        name,
        size,
        Json.each(VARIABLES, variable -> new double[] {-100, 0}),
        Json.each(VARIABLES, variable -> new double[] {-100, gaps[VARIABLES.indexOf(variable)]}),
        Json.each(VARIABLES, variable -> new double[] {-70, 0}));
  }

  private static ConfirmationSection section(List<Comparison> heldOut, List<Comparison> bySize) {
    Confirmation.Design design = new Confirmation.Design(VARIABLES, new double[] {0, 1}, "sd", "");
    List<Comparison> perfect = List.of(missingBy("fitted", 1, 0, 0, 0));
    return new ConfirmationSection(
        new Confirmation(design, List.of(), perfect, heldOut, bySize, Path.of("w.mod")));
  }

  @Test
  void theVerdictRestsOnTheWorstHeldOutShockAndNamesTheLargest() {
    ConfirmationSection section =
        section(
            List.of(missingBy("one", 1, 5, 1, 1), missingBy("other", 1, 1, 15, 20.1)),
            List.of(missingBy("small", 1, 0, 0, 0), missingBy("large", 3, 5.1, 20, 90)));
    String text =
        "On shocks that the fit did not see, the wedge model is close in a; rough in b; poor in c."
            + " The wedges remove at least half of the error in a, b."
            + " At the largest size tried (large), it is rough in a, b; poor in c.";
    assertThat(section.json().get("verdict"))
        .isEqualTo(Map.of("grade", Map.of("a", "close", "b", "rough", "c", "poor"), "text", text));
    Page page = new Page("", "");
    section.addTo(page);
    assertThat(page.terminal().get(0)).isEqualToIgnoringWhitespace(text);
    assertThat(page.terminal().get(1)).contains("5%", "20%");
  }

  @Test
  void aPathThatIsNotANumberIsNeverPraised() {
    ConfirmationSection section =
        section(List.of(missingBy("one", 1, Double.NaN, 40, 40)), List.of());
    Page page = new Page("", "");
    section.addTo(page);
    assertThat(page.terminal().get(0).replace('\n', ' '))
        .contains("is poor in a, b, c.", "in no variable.")
        .doesNotContain("largest");
  }

  @Test
  void theVerdictSaysWhenAShockOfTheFitDoesWorse() {
    Confirmation.Design design = new Confirmation.Design(VARIABLES, new double[] {0, 1}, "sd", "");
    Confirmation found =
        new Confirmation(
            design,
            List.of(),
            List.of(missingBy("fitted", 1, 0, 0, 48)),
            List.of(missingBy("new", 1, 0, 0, 7)),
            List.of(),
            Path.of("w.mod"));
    assertThat(new ConfirmationSection(found).json().get("verdict").toString())
        .contains("On the shocks of the fit it does worse: close in a, b; poor in c.");
  }
}
