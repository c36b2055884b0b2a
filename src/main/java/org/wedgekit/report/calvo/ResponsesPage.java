package org.wedgekit.report.calvo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.economy.calvo.CalvoEconomy;
import org.wedgekit.economy.calvo.Responses;
import org.wedgekit.economy.calvo.Shock;
import org.wedgekit.economy.calvo.Spell;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Table;

/** The responses with and without the bound, laid out as in the paper's Figures 1 to 8. */
public final class ResponsesPage {
  private static final List<String> TABULATED = List.of("r_shadow", "pi", "c", "l", "mc", "v");

  private ResponsesPage() {}

  public static Map<String, Object> json(CalvoEconomy economy, List<Responses> all) {
    Map<String, Object> responses = Json.object();
    Map<String, Object> spells = Json.object();
    for (Responses one : all) {
      Shock shock = one.experiment().shock();
      responses.put(
          shock.key(),
          Json.object(
              "with_bound", one.withBound().levels(),
              "without_bound", one.withoutBound().levels(),
              "linear", one.linear().levels()));
      Spell spell = one.withBound().spell();
      spells.put(
          shock.key(),
          Json.object(
              "entry",
              spell.entry(),
              "exit",
              spell.exit(),
              "length",
              spell.length(),
              "published_exit",
              shock.publishedExit()));
    }
    return Json.object(
        "steady_state",
        economy.steadyState(),
        "quarters",
        IntStream.rangeClosed(0, all.get(0).experiment().quarters()).toArray(),
        "spell",
        spells,
        "response",
        responses);
  }

  public static Page of(CalvoEconomy economy, List<Responses> all) {
    Series series = new Series(economy);
    Table spells =
        new Table(
            "Spells at the zero lower bound, in quarters from the impulse",
            List.of("shock", "impulse", "entry", "exit", "length", "exit in the paper"));
    for (Responses one : all) {
      Shock shock = one.experiment().shock();
      Spell spell = one.withBound().spell();
      spells.row(
          List.of(
              shock.key(),
              shock.impulse(economy.calibration(), one.experiment().size()),
              quarters(spell, spell.entry()),
              quarters(spell, spell.exit()),
              quarters(spell, spell.length()),
              shock.publishedExit() == 0 ? "none" : "about " + shock.publishedExit()));
    }
    Page page =
        new Page("The Calvo economy", "Nonlinear responses with and without the zero lower bound")
            .section("Spells at the bound")
            .table("spells", spells)
            .text("The paper does not give the sizes of its impulses.");
    for (Responses one : all) {
      String key = one.experiment().shock().key();
      List<String> prices = new ArrayList<>(List.of("r", "r_shadow", "v", "mc", "pi"));
      switch (one.experiment().shock()) {
        case PREFERENCE -> prices.add("d");
        case PRODUCTIVITY -> prices.add("A");
        case SPENDING -> prices.add("g_share");
        case MONETARY -> {}
      }
      page.section("The " + key + " shock")
          .figure(key + "_prices", figure("Rates and prices", series, one, prices))
          .figure(
              key + "_quantities", figure("Quantities", series, one, List.of("c", "x1", "l", "x2")))
          .table(key, table(series, one));
    }
    return page;
  }

  private static String quarters(Spell spell, double value) {
    return spell.length() == 0 ? "none" : String.format(Locale.ROOT, "%.1f", value);
  }

  private static Figure figure(String caption, Series series, Responses one, List<String> names) {
    List<Chart> charts = new ArrayList<>();
    for (String name : names) {
      charts.add(
          Chart.overHorizon(Series.title(name), one.experiment().quarters() + 1)
              .axes("quarters", Series.unit(name))
              .line("With the bound", series.shown(one.withBound().levels(), name))
              .dashed("Without the bound", series.shown(one.withoutBound().levels(), name))
              .dashed("Linear", series.shown(one.linear().levels(), name)));
    }
    return Figure.of(caption + " after the " + one.experiment().shock().key() + " shock", charts);
  }

  private static Table table(Series series, Responses one) {
    Table table =
        new Table(
            "The "
                + one.experiment().shock().key()
                + " shock, with / without the bound (rates in % a year, others in % from steady state)",
            Stream.concat(Stream.of("quarter"), TABULATED.stream()).toList());
    int last = one.experiment().quarters();
    for (int quarter = 0; quarter <= last; quarter++) {
      if (quarter <= 2 || quarter % (quarter <= 16 ? 4 : 20) == 0 || quarter == last) {
        List<String> cells = new ArrayList<>(List.of(String.valueOf(quarter)));
        for (String name : TABULATED) {
          cells.add(
              String.format(
                      Locale.ROOT,
                      "%.2f / %5.2f",
                      series.shown(one.withBound().levels(), name)[quarter],
                      series.shown(one.withoutBound().levels(), name)[quarter])
                  .replace("/ -0.00", "/  0.00")
                  .replace("-0.00", "0.00"));
        }
        table.row(cells);
      }
    }
    return table;
  }
}
