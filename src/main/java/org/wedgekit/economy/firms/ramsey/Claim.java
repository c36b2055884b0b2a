package org.wedgekit.economy.firms.ramsey;

import java.util.Locale;
import org.wedgekit.economy.firms.Shock;

/** What the papers say of a published experiment, beside what its plans show. */
public record Claim(String published, String found) {

  /** For the plans with heterogeneous firms and with complete markets. */
  public static Claim about(Scenario scenario, Allocation firms, Allocation complete) {
    if (!scenario.timeless()) {
      return new Claim(
          "A surprise expansion, with inflation of about 3% in the first year (Spain), and none"
              + " under complete markets.",
          beside("First-year inflation is", firms.firstYear("pi"), complete.firstYear("pi"), "%"));
    }
    if (scenario.bounded()) {
      return new Claim(
          "The rate leaves zero later than under complete markets (Spain).",
          beside("Lift-off comes after", firms.liftOff(), complete.liftOff(), " years"));
    }
    String inflation = beside("Inflation peaks at", firms.peak("pi"), complete.peak("pi"), "%");
    if (scenario.shock().kind() == Shock.Kind.COST) {
      return new Claim(
          "Policy leans with the wind: output rises, and inflation is well above that of complete"
              + " markets, where output falls (US).",
          beside("First-year output moves by", firms.firstYear("Y"), complete.firstYear("Y"), "%")
              + " "
              + inflation);
    }
    return new Claim("Inflation stays at about zero, as under complete markets.", inflation);
  }

  private static String beside(String subject, double firms, double complete, String unit) {
    return "%s %s%s, against %s%s under complete markets."
        .formatted(subject, rounded(firms), unit, rounded(complete), unit);
  }

  private static String rounded(double value) {
    return String.format(Locale.ROOT, "%.3f", Math.round(1000 * value) / 1000.0);
  }
}
