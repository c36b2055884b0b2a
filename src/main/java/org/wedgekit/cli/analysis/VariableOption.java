package org.wedgekit.cli.analysis;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that chooses which series an analysis shows. */
final class VariableOption {
  @Option(
      names = "--variable",
      paramLabel = "NAME",
      split = ",",
      description =
          "Show only these. Otherwise tables and charts have the main ones, and JSON has all. A name that both have means the observed series; variables.NAME is the variable.")
  private List<String> names = new ArrayList<>();

  List<String> names() {
    return names.stream().distinct().toList();
  }
}
