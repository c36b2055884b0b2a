package org.wedgekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wedgekit.testing.Wedge;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
  /** The commands at every depth. */
  private static List<CommandSpec> below(CommandLine parent) {
    List<CommandSpec> all = new ArrayList<>();
    for (CommandLine command : parent.getSubcommands().values()) {
      all.add(command.getCommandSpec());
      all.addAll(below(command));
    }
    return all;
  }

  @Test
  void everyCommandHasAnExampleAndARowInTheManual() throws IOException {
    String manual = Files.readString(Path.of("docs/commands.md"));
    assertThat(below(Main.withAllCommands()))
        .isNotEmpty()
        .allSatisfy(
            command -> {
              String name = command.qualifiedName().substring("wedge ".length());
              Wedge help = Wedge.run((Object[]) (name + " --help").split(" "));
              assertThat(help.status()).as(name).isZero();
              assertThat(help.out()).as(name).containsPattern("(?s)Example.*wedge " + name);
              assertThat(manual).contains("`" + name);
            });
  }

  @Test
  void descriptionsAndLabelsHaveOneForm() {
    for (CommandSpec command : below(Main.withAllCommands())) {
      assertThat(command.usageMessage().description()[0])
          .as("the description of %s, which starts with a verb", command.qualifiedName())
          .matches("[A-Z][a-z]+s .*\\.");
      OptionSpec out = command.findOption("--out");
      if (out != null) {
        assertThat(out.paramLabel()).as(command.qualifiedName()).isIn("DIR", "FILE");
      }
    }
  }

  @Test
  void theHelpListsEachCommandOnceUnderATask() {
    String help = Wedge.run("--help").out();
    for (String name : Main.withAllCommands().getSubcommands().keySet()) {
      assertThat(help.lines().filter(line -> line.startsWith("  " + name + " ")))
          .as(name)
          .hasSize(1);
    }
    assertThat(help)
        .containsSubsequence("Solve a model:", "  solve ", "Estimate it:", "  estimate ");
    assertThat(Wedge.run("firms", "--help").out())
        .contains("  ramsey ")
        .doesNotContain("Estimate it:");
  }

  @Test
  void anUnknownCommandOrNoneIsWrongInput() {
    assertThat(Wedge.run().status()).isEqualTo(2);
    assertThat(Wedge.run("estimat").err()).contains("wedge estimate");
    assertThat(Wedge.run("completion").out()).contains("--without", "complete -F");
  }
}
