package org.wedgekit.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A generated model of regions on a ring. Each is as large as Smets and Wouters' model: 40
 * variables, 20 states, 12 that look forward, and 7 series. They have measurement errors, so the
 * filter has no shortcut.
 */
final class Regions {
  private static final int VARIABLES = 40;
  private static final int STATES = 20;
  private static final int SERIES = 7;

  private Regions() {}

  private static String name(int region, int index) {
    return "x" + region + "_" + index;
  }

  private static List<String> observed(int regions) {
    return IntStream.range(0, regions * SERIES)
        .mapToObj(k -> name(k / SERIES, 4 * (k % SERIES) + 2))
        .toList();
  }

  /** The model without its estimation statement. */
  static String model(int regions) {
    Random random = new Random(1);
    StringBuilder declarations =
        new StringBuilder("parameters rho spill;\nrho = 0.85;\nspill = 0.03;\n");
    StringBuilder equations = new StringBuilder("model(linear);\n");
    StringBuilder shocks = new StringBuilder("shocks;\n");
    for (int r = 0; r < regions; r++) {
      for (int i = 0; i < VARIABLES; i++) {
        String x = name(r, i);
        declarations.append("var ").append(x).append(";\n");
        if (i < SERIES) {
          declarations.append("varexo e").append(x).append(";\n");
          shocks.append("var e").append(x).append("; stderr 1;\n");
          equations.append(x + " = rho*" + x + "(-1) + e" + x + ";\n");
          continue;
        }
        equations.append(
            x + " = " + name(r, i % SERIES) + " + spill*" + name((r + 1) % regions, i));
        equations.append(" - 0.1*" + name(r, random.nextInt(VARIABLES)));
        equations.append(i < STATES ? " + 0.4*" + x + "(-1)" : "");
        equations.append(i >= 14 && i < 26 ? " + 0.4*" + x + "(+1);\n" : ";\n");
      }
    }
    observed(regions).forEach(x -> shocks.append("var " + x + "; stderr 0.5;\n"));
    return declarations
        + (equations + "end;\nvarobs " + String.join(" ", observed(regions)) + ";\n")
        + (shocks + "end;\n")
        + "estimated_params;\nrho, 0.85, beta_pdf, 0.5, 0.2;\nspill, 0.03, normal_pdf, 0, 0.1;\nend;\n";
  }

  /** A new file of noise, which costs as much to filter as real data. */
  static Path data(int regions, int periods) throws IOException {
    Random random = new Random(2);
    List<String> lines = new ArrayList<>(List.of(String.join(",", observed(regions))));
    for (int t = 0; t < periods; t++) {
      lines.add(
          observed(regions).stream()
              .map(x -> Double.toString(random.nextGaussian()))
              .collect(Collectors.joining(",")));
    }
    return Files.write(Files.createTempFile("regions", ".csv"), lines);
  }
}
