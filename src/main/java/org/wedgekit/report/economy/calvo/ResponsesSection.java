package org.wedgekit.report.economy.calvo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wedgekit.economy.calvo.CalvoEconomy;
import org.wedgekit.economy.calvo.Responses;
import org.wedgekit.economy.calvo.Shock;
import org.wedgekit.economy.calvo.Spell;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.report.economy.PathSet;

/** The responses with and without the bound, laid out as in the paper's Figures 1 to 8. */
public record ResponsesSection(CalvoEconomy economy, List<Responses> all) implements Result {
  private static final List<String> TABULATED = List.of("r_shadow", "pi", "c", "l", "mc", "v");

  @Override
  public Json json() {
    Json responses = new Json();
    Json spells = new Json();
    for (Responses one : all) {
      Shock shock = one.experiment().shock();
      responses.put(
          shock.key(),
          Json.of("with_bound", one.withBound().levels())
              .and("without_bound", one.withoutBound().levels())
              .and("linear", one.linear().levels()));
      Spell spell = one.withBound().spell();
      spells.put(
          shock.key(),
          Json.of("entry", spell.entry())
              .and("exit", spell.exit())
              .and("length", spell.length())
              .and("published_exit", shock.publishedExit()));
    }
    int[] quarters = IntStream.rangeClosed(0, all.get(0).experiment().quarters()).toArray();
    return Json.of("steady_state", economy.steadyState())
        .and("quarters", quarters)
        .and("spell", spells)
        .and("response", responses);
  }

  @Override
  public void addTo(Page page) {
    Table spells =
        new Table(
            "Spells at the zero lower bound, in quarters from the impulse",
            "shock",
            "impulse",
            "entry",
            "exit",
            "length",
            "exit in the paper");
    for (Responses one : all) {
      Shock shock = one.experiment().shock();
      Spell spell = one.withBound().spell();
      spells.rowOf(
          shock.key(),
          shock.impulse(economy.calibration(), one.experiment().size()),
          quarters(spell, spell.entry()),
          quarters(spell, spell.exit()),
          quarters(spell, spell.length()),
          shock.publishedExit() == 0 ? "none" : "about " + shock.publishedExit());
    }
    page.section("Spells at the bound").table("spells", spells);
    page.text("The paper does not give the sizes of its impulses.");
    all.forEach(one -> addShock(page, one));
  }

  private static Object quarters(Spell spell, double value) {
    return spell.length() == 0 ? "none" : new Table.Rounded(value, 1);
  }

  private void addShock(Page page, Responses one) {
    String key = one.experiment().shock().key();
    int last = one.experiment().quarters();
    List<String> prices = new ArrayList<>(List.of("r", "r_shadow", "v", "mc", "pi"));
    switch (one.experiment().shock()) {
      case PREFERENCE -> prices.add("d");
      case PRODUCTIVITY -> prices.add("A");
      case SPENDING -> prices.add("g_share");
      case MONETARY -> {}
    }
    Function<String, double[]> with = Outputs.shown(economy, one.withBound().levels());
    Function<String, double[]> without = Outputs.shown(economy, one.withoutBound().levels());
    PathSet paths =
        Outputs.labelled(new PathSet("quarters", last + 1))
            .with("With the bound", with)
            .with("Without the bound", without)
            .with("Linear", Outputs.shown(economy, one.linear().levels()));
    String title = "The " + key + " shock";
    String units = "(rates in % a year, others in % from steady state)";
    Table table = new Table(title + ", with / without the bound " + units, "quarter", TABULATED);
    IntStream.rangeClosed(0, last)
        .filter(t -> t <= 2 || t % (t <= 16 ? 4 : 20) == 0 || t == last)
        .forEach(
            t ->
                table.row(
                    String.valueOf(t), name -> pair(with.apply(name)[t], without.apply(name)[t])));
    String after = " after the " + key + " shock";
    page.section(title)
        .figure(key + "_prices", paths.figure("Rates and prices" + after, prices))
        .figure(
            key + "_quantities", paths.figure("Quantities" + after, List.of("c", "x1", "l", "x2")))
        .table(key, table);
  }

  private static String pair(double with, double without) {
    return "%s / %5s".formatted(new Table.Rounded(with, 2), new Table.Rounded(without, 2));
  }
}
