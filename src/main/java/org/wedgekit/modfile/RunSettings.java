package org.wedgekit.modfile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.wedgekit.error.Names;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.syntax.NamePattern;
import org.wedgekit.modfile.syntax.Options;

/**
 * How a file asks for its posterior to be sampled. What is absent is left to the sampler.
 *
 * @param draws kept draws per chain; 0 asks for the mode alone
 * @param blockCount the number of Metropolis blocks, where the file leaves their members open
 * @param blocks the estimated parameters of each block, all of them named; or no blocks
 * @param findMode false under {@code mode_compute=0}
 */
public record RunSettings(
    Optional<String> sampler,
    OptionalInt draws,
    OptionalInt chains,
    OptionalInt warmup,
    OptionalLong seed,
    OptionalInt blockCount,
    List<List<String>> blocks,
    boolean findMode) {
  private static final List<String> SAMPLERS = List.of("rwmh", "nuts", "smc");
  private static final double DYNARE_DROP = 0.5;

  static RunSettings of(Options options, List<String> estimated) {
    Optional<String> sampler = options.text("sampler").map(name -> name.toLowerCase(Locale.ROOT));
    if (sampler.isPresent() && !SAMPLERS.contains(sampler.get())) {
      throw options.error("sampler", Names.unknown("sampler", sampler.get(), SAMPLERS));
    }
    double drop = options.number("mh_drop").orElse(DYNARE_DROP);
    if (drop < 0 || drop >= 1) {
      throw options.error("mh_drop", "mh_drop is a fraction from 0 up to, but not including, 1.");
    }
    OptionalInt draws = options.integer("draws");
    OptionalInt warmup = options.integer("warmup");
    OptionalInt total = options.integer("mh_replic");
    if (total.isPresent() && draws.isEmpty()) {
      int dropped = (int) (drop * total.getAsInt());
      draws = OptionalInt.of(total.getAsInt() - dropped);
      warmup = warmup.isPresent() || total.getAsInt() == 0 ? warmup : OptionalInt.of(dropped);
    }
    boolean counted = options.cursor("blocks").filter(Cursor::atNumber).isPresent();
    return new RunSettings(
        sampler,
        draws,
        options.integer(options.keys().contains("chains") ? "chains" : "mh_nblocks", 1),
        warmup,
        options.integer("seed").stream().asLongStream().findFirst(),
        counted ? options.integer("blocks", 1) : OptionalInt.empty(),
        counted
            ? List.of()
            : options.cursor("blocks").map(cursor -> blocks(cursor, estimated)).orElse(List.of()),
        !options.text("mode_compute").orElse("").equals("0"));
  }

  /**
   * Reads {@code ([a b*], [c])}. A name joins the first block that matches; the rest form the last.
   */
  private static List<List<String>> blocks(Cursor cursor, List<String> estimated) {
    List<List<String>> blocks = new ArrayList<>();
    Set<String> rest = new LinkedHashSet<>(estimated);
    boolean several = cursor.accept("(");
    do {
      List<String> block = new ArrayList<>();
      cursor.expect("[");
      while (!cursor.accept("]")) {
        NamePattern.read(cursor)
            .select(estimated, "estimated parameter", cursor.location())
            .stream()
            .filter(rest::remove)
            .forEach(block::add);
        cursor.accept(",");
      }
      blocks.add(List.copyOf(block));
    } while (cursor.accept(",") || cursor.at("["));
    if (several) {
      cursor.expect(")");
    }
    blocks.add(List.copyOf(rest));
    return blocks.stream().filter(block -> !block.isEmpty()).toList();
  }
}
