package org.wedgekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.analysis.draws.Parallel;
import org.wedgekit.sampling.Processors;
import org.wedgekit.testing.Case;
import org.wedgekit.testing.Wedge;
import picocli.CommandLine;

/** Every result comes in every form, and threads change none. */
class FormatsTest {
  @TempDir Path folder;

  private static Stream<CommandLine> leaves(CommandLine command) {
    return command.getSubcommands().isEmpty()
        ? Stream.of(command)
        : command.getSubcommands().values().stream().flatMap(FormatsTest::leaves);
  }

  @Test
  void everyCommandWithAResultTakesEveryForm() {
    assertThat(
            leaves(Main.withAllCommands())
                .filter(
                    command -> !Set.of("export", "completion").contains(command.getCommandName())))
        .hasSizeGreaterThan(30)
        .allSatisfy(
            command ->
                assertThat(command.getCommandSpec().optionsMap())
                    .containsKeys("--json", "--csv", "--latex", "--svg", "--html"));
  }

  @Test
  void anEstimationWritesItsTablesAndFigures() {
    Path model = Case.of("negative-stderr", folder).model();
    Wedge.json(
        "estimate",
        model,
        "--draws",
        50,
        "--out",
        folder.resolve("run"),
        "--csv",
        folder,
        "--latex",
        folder,
        "--svg",
        folder,
        "--html",
        folder.resolve("page.html"));
    assertThat(folder.resolve("posterior.csv")).content().contains("stderr_e");
    assertThat(folder.resolve("fit.tex")).content().contains("Laplace");
    assertThat(folder.resolve("densities.svg")).content().contains("prior");
    assertThat(folder.resolve("page.html")).content().contains("allows negative values");
  }

  @Test
  void threadsChangeNoResultAndNoExitStatus() {
    Path model = Case.of("observed-name-shadowed", folder).model();
    assertThat(Wedge.json("smooth", model, "--draws", 40, "--threads", 1))
        .isEqualTo(Wedge.json("smooth", model, "--draws", 40, "--threads", 5));
    assertThat(Wedge.run("smooth", model, "--threads", 0).status()).isEqualTo(2);
    assertThat(Wedge.run("smooth", model, "--threads", 2, "--variable", "none").status())
        .isEqualTo(2);
    assertThat(
            Processors.limit(
                1,
                () -> Set.copyOf(Parallel.map(500, Thread::currentThread, (thread, i) -> thread))))
        .hasSize(1);
  }
}
