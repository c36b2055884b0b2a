package org.wedgekit.analysis.fiscal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.Samples;
import org.wedgekit.testing.SmallModels;
import org.wedgekit.testing.Wedge;

class ShutdownTest {
  private static final Path CASES = Path.of("src/test/resources/cases/shut-indirect-loading");

  /** Takes the equations of g, h and u, and the rest of the file. */
  private static final String ECONOMY =
      """
      var y c infl r z g h u mu; varexo e_g e_r e_z e_n; parameters rho k; rho = 0.8; k = 0.1;
      model;
      # half = rho/2;
      %s
      end;
      %s
      """;

  private static final String REST =
      "c - mu = c(+1) - mu(+1) - (r - infl(+1)); y = 0.8*c + 0.2*g + z + k*r;"
          + "infl = 0.99*infl(+1) + 0.05*y; r = 1.5*infl + e_r; z = 0.9*z(-1) + e_z;";
  private static final String WEDGE = "wedges; [channel='euler'] mu ~ g y c(-1) r z; end;";

  @TempDir Path folder;

  private static Model model(String spending, String ending) {
    return Samples.model(ECONOMY.formatted(REST + spending, ending));
  }

  private static Shutdown shut(Model model, String... names) {
    return Shutdown.of(model, List.of(names));
  }

  @Test
  void aLoadingBehindAnIdentityIsZeroedAndListed() {
    for (String file : List.of("indirect.mod", "indirect-lag.mod")) {
      JsonNode result =
          Wedge.json("multiplier", CASES.resolve(file), "--horizon", 1, "--without", "euler:e_g");
      JsonNode byHand =
          file.contains("lag")
              ? Wedge.json(
                  "multiplier",
                  CASES.resolve(file),
                  "--horizon",
                  1,
                  "--set",
                  "mu_g=0",
                  "--set",
                  "mu_ghat=0")
              : Wedge.json("multiplier", CASES.resolve(file), "--horizon", 1, "--set", "mu_g=0");
      assertThat(result.get("multiplier")).isEqualTo(byHand.get("multiplier"));
      assertThat(result.get("zeroed"))
          .hasToString(file.contains("lag") ? "[\"mu_g\",\"mu_ghat\"]" : "[\"mu_g\"]");
      assertThat(result.get("silenced")).hasToString("[]");
    }
    Path file = CASES.resolve("indirect.mod");
    assertThat(
            Wedge.json("multiplier", file, "--without", "euler:e_g")
                .at("/multiplier/y/median/0")
                .asDouble())
        .isCloseTo(0.7370, within(5e-5));
    assertThat(Wedge.run("multiplier", file, "--without", "euler").out())
        .contains("Without euler: mu_g, mu_r set to zero; no shock silenced.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g = u; u = h; h = rho*h(-1) + e_g;",
        "2*u = g; h(-1) = u; rho*h(-1) + e_g = h;",
        "log(g) = half*u; u - h(-2) = 0; h = rho*h(-1) + e_g;",
        "g = u*exp(h); u = 0.2; h = rho*h(-1) + e_g;",
        "g = h; h = rho*h(-1) + u; u = e_g;",
        "g = h; h = rho*h(-1) + u + 0.1*e_z; u = e_g;",
        "g = h; h = rho*h(-1) + u; u = half*u(-1) + e_g;",
        "g = h; h = rho*g(-1) + u; u = e_g;",
        "g = u; u = h; h = rho*h(-1) - 0.1*y + e_g;",
        "g = u; u = h; e_g + 0.1*z + rho*h(-1) = h;",
        "g = h + u(+1); u = h; h = rho*h(-1) + e_n + e_g(-4);",
        "g = rho*g(-1) + e_n + h(-1); h = u(-1); u = e_g;",
        "g = h; h = u; u = e_g;"
      })
  void spendingIsFollowedHoweverItIsSpelledAndOrdered(String spending) {
    List<String> equations = new ArrayList<>(List.of((REST + spending).split("(?<=;)")));
    Random random = new Random(1);
    for (int trial = 0; trial < 5; trial++) {
      Collections.shuffle(equations, random);
      Model model = Samples.model(ECONOMY.formatted(String.join("", equations), WEDGE));
      assertThat(shut(model, "euler:e_g").zeroed()).containsExactly("mu_g");
      assertThat(shut(model, "euler:e_g").warnings()).isEmpty();
      assertThat(shut(model, "euler:e_z").zeroed()).containsExactly("mu_z");
      assertThat(shut(model, "euler:e_r").zeroed()).containsExactly("mu_r");
    }
  }

  @Test
  void aChannelsBlockFollowsIdentitiesToo() {
    String text =
        ECONOMY.formatted(
            REST + "g = u; u = h; h = rho*h(-1) + e_g; # push = a*g(-1); mu = push + b*y;",
            "a = 0.1; b = 0.1; channels; euler: a b; end;");
    assertThat(shut(Samples.model("parameters a b;" + text), "euler:e_g").zeroed())
        .containsExactly("a");
  }

  @Test
  void aLoadingOnTheShockItselfDoesNotClaimIt() {
    Model model =
        model("g = u; u = h; h = rho*h(-1) + e_g + 0.1*e_z;", "wedges; mu ~ e_g g y; end;");
    assertThat(shut(model, "mu:e_g").zeroed()).containsExactly("mu_e_g", "mu_g");
  }

  @ParameterizedTest
  @CsvSource({"g = h + z; u = h;, e_g", "g = h + z; u = h;, e_z", "g = u; u = h + 0.1*z;, e_g"})
  void aLoadingOnAMixtureIsKeptAloud(String spending, String shock) {
    String equations = spending + "h = rho*h(-1) + e_g;";
    Model model = model(equations, "wedges; mu ~ g h z y; end;");
    assertThat(shut(model, "mu:" + shock).zeroed()).hasSize(1).doesNotContain("mu_g");
    assertThat(shut(model, "mu:" + shock).warnings())
        .singleElement()
        .asString()
        .contains("mu_g is kept");
    assertThat(shut(model, "mu:" + shock, "mu").warnings()).isEmpty();
    assertThatThrownBy(() -> shut(model(equations, "wedges; mu ~ g; end;"), "mu:" + shock))
        .hasMessageContaining("mu_g is kept");
  }

  @Test
  void aZeroThatWouldNotLastIsRefusedAndOneThatDoesNotSpreadIsTold() {
    String spending = "g = u; u = h; h = rho*h(-1) + e_g;";
    Model reset =
        model(
            spending, WEDGE + "channels; tax: k; end; steady_state_model; k = rho/8; y = 0; end;");
    assertThatThrownBy(() -> shut(reset, "tax"))
        .hasMessageContaining("steady_state_model sets 'k'");
    assertThat(Shutdown.obstacles(reset)).hasSize(1);
    Model computed = model(spending, WEDGE + "mu_g = 0.2; mu_y = mu_g/4; k = mu_g/2;");
    assertThat(shut(computed, "euler:e_g").warnings()).hasSize(2);
    assertThat(shut(computed, "euler").warnings())
        .singleElement()
        .asString()
        .contains("'k' was computed from 'mu_g'");
  }

  @Test
  void silencingTheSpendingShockLeavesNoMultiplier() {
    Path file =
        SmallModels.write(
            folder.resolve("m.mod"),
            ECONOMY.formatted(
                REST + "g = u; u = h; h = e_g;",
                WEDGE
                    + "channels; all: e_g; end; multiplier(shock=e_g, spending=g, spending_share=0.2, gross_rate=1); y, 1; end;"));
    Wedge result = Wedge.run("multiplier", file, "--without", "all");
    assertThat(result.status()).as(result.err()).isEqualTo(3);
    assertThat(result.err()).contains("'e_g' no longer moves 'g'");
  }
}
