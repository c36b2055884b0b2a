package org.wedgekit.report.run;

import org.wedgekit.estimation.Speed;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** How long one likelihood takes, and one gradient. */
public record SpeedSection(Speed speed) implements Result {
  @Override
  public Json json() {
    return Json.of("seconds_per_likelihood", speed.secondsPerLikelihood())
        .and("seconds_per_gradient", speed.secondsPerGradient());
  }

  @Override
  public void addTo(Page page) {
    page.table(
        "speed",
        new Table("From parameters to the log posterior", "", "milliseconds")
            .row("value", 1e3 * speed.secondsPerLikelihood())
            .row("value and gradient", 1e3 * speed.secondsPerGradient()));
  }
}
