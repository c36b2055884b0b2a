package org.wedgekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.junit.jupiter.api.Test;
import org.wedgekit.testing.Wedge;
import picocli.CommandLine;

class HelpTest {
  @Test
  void everyCommandHasAnExampleAndARowInTheManual() throws IOException {
    String manual = Files.readString(Path.of("docs/commands.md"));
    Deque<CommandLine> pending = new ArrayDeque<>(Main.withAllCommands().getSubcommands().values());
    assertThat(pending).isNotEmpty();
    while (!pending.isEmpty()) {
      CommandLine command = pending.removeFirst();
      pending.addAll(command.getSubcommands().values());
      String name = command.getCommandSpec().qualifiedName().substring("wedge ".length());
      Wedge help = Wedge.run((Object[]) (name + " --help").split(" "));
      assertThat(help.status()).as(name).isZero();
      assertThat(help.out()).as(name).containsPattern("(?s)Example.*wedge " + name);
      assertThat(manual).contains("`" + name);
    }
  }

  @Test
  void anUnknownCommandOrNoneIsWrongInput() {
    assertThat(Wedge.run().status()).isEqualTo(2);
    assertThat(Wedge.run("estimat").err()).contains("wedge estimate");
    assertThat(Wedge.run("completion").out()).contains("--without", "complete -F");
  }
}
