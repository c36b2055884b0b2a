package org.wedgekit.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.wedgekit.cli.analysis.CompareCommand;
import org.wedgekit.cli.analysis.ConfidenceCommand;
import org.wedgekit.cli.analysis.DecomposeCommand;
import org.wedgekit.cli.analysis.ForecastCommand;
import org.wedgekit.cli.analysis.IdentifyCommand;
import org.wedgekit.cli.analysis.MultiplierCommand;
import org.wedgekit.cli.analysis.ReportCommand;
import org.wedgekit.cli.analysis.SmoothCommand;
import org.wedgekit.cli.analysis.VarianceCommand;
import org.wedgekit.cli.data.DataCommand;
import org.wedgekit.cli.data.SurveyCommand;
import org.wedgekit.cli.economy.CalvoCommand;
import org.wedgekit.cli.economy.ConfirmCommand;
import org.wedgekit.cli.economy.FirmsCommand;
import org.wedgekit.cli.economy.InequalityCommand;
import org.wedgekit.cli.estimation.BatchCommand;
import org.wedgekit.cli.estimation.EstimateCommand;
import org.wedgekit.cli.estimation.SummaryCommand;
import org.wedgekit.cli.model.BenchCommand;
import org.wedgekit.cli.model.ExportCommand;
import org.wedgekit.cli.model.LikelihoodCommand;
import org.wedgekit.cli.model.RunCommand;
import org.wedgekit.cli.model.SolveCommand;
import org.wedgekit.cli.shared.ThreadOption;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.sampling.Processors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Starts a command and turns its failures into messages and exit statuses. */
@Command(
    name = "wedge",
    description = "Solves and estimates macroeconomic models with wedges.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = CommandLine.ScopeType.INHERIT)
public final class Main {
  private static final int BUG = 1;
  private static final int WRONG_INPUT = 2;
  private static final int NO_ANSWER = 3;

  /** Commands that the help lists under one heading. Each class is named after its command. */
  private record Task(String heading, List<Class<?>> commands) {}

  private static final List<Task> TASKS =
      List.of(
          new Task(
              "Start a project and prepare data",
              List.of(NewCommand.class, DataCommand.class, SurveyCommand.class)),
          new Task(
              "Solve a model", List.of(RunCommand.class, SolveCommand.class, ExportCommand.class)),
          new Task(
              "Estimate it",
              List.of(
                  LikelihoodCommand.class,
                  EstimateCommand.class,
                  SummaryCommand.class,
                  ReportCommand.class,
                  BatchCommand.class)),
          new Task(
              "Ask what a model or a run implies",
              List.of(
                  MultiplierCommand.class,
                  VarianceCommand.class,
                  SmoothCommand.class,
                  DecomposeCommand.class,
                  ForecastCommand.class)),
          new Task(
              "Ask how far the data decide the answer",
              List.of(IdentifyCommand.class, ConfidenceCommand.class, CompareCommand.class)),
          new Task(
              "Solve a nonlinear economy, and test wedges against it",
              List.of(
                  FirmsCommand.class,
                  CalvoCommand.class,
                  InequalityCommand.class,
                  ConfirmCommand.class)),
          new Task("Tools", List.of(BenchCommand.class, CompletionCommand.class)));

  private Main() {}

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(run(out, err, arguments));
  }

  /** Runs a command line and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    // Describing a command to the parser takes time, so only the one that is asked for is loaded,
    // unless that one lists the others.
    Optional<Class<?>> asked = arguments.length == 0 ? Optional.empty() : find(arguments[0]);
    CommandLine line =
        asked
            .filter(type -> type != CompletionCommand.class)
            .map(type -> new CommandLine(new Main()).addSubcommand(type))
            .orElseGet(Main::withAllCommands);
    line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    line.setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
    line.setExecutionStrategy(Main::execute);
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println("error: out of memory. Allow more, as with WEDGE_JAVA_OPTS=-Xmx8g.");
      return WRONG_INPUT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int execute(CommandLine.ParseResult parsed) {
    CommandLine.ParseResult last = parsed;
    while (last.hasSubcommand()) {
      last = last.subcommand();
    }
    Supplier<Integer> command = () -> new CommandLine.RunLast().execute(parsed);
    return last.hasMatchedOption(ThreadOption.NAME)
        ? Processors.limit(last.matchedOptionValue(ThreadOption.NAME, 1), command)
        : command.get();
  }

  static CommandLine withAllCommands() {
    CommandLine line = new CommandLine(new Main());
    TASKS.forEach(task -> task.commands().forEach(line::addSubcommand));
    line.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Main::listByTask);
    return line;
  }

  private static String listByTask(CommandLine.Help help) {
    StringBuilder text = new StringBuilder();
    for (Task task : TASKS) {
      Map<String, String> rows = new LinkedHashMap<>();
      for (Class<?> type : task.commands()) {
        Command command = type.getAnnotation(Command.class);
        rows.put(String.format("%-10s", command.name()), command.description()[0].formatted());
      }
      text.append(help.createHeading("%n%s:%n", task.heading())).append(help.createTextTable(rows));
    }
    return text
        + help.createHeading(
            "%n'wedge COMMAND --help' gives a command's options and an example.%n");
  }

  private static Optional<Class<?>> find(String name) {
    return TASKS.stream()
        .flatMap(task -> task.commands().stream())
        .filter(type -> type.getSimpleName().equalsIgnoreCase(name + "Command"))
        .findFirst();
  }

  private static int report(Exception failure, PrintWriter err) {
    if (failure instanceof InputException || failure instanceof NoAnswerException) {
      err.println("error: " + failure.getMessage());
      return failure instanceof InputException ? WRONG_INPUT : NO_ANSWER;
    }
    err.println("This is a fault in Wedgekit. Please report it with the text below.");
    failure.printStackTrace(err);
    return BUG;
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"Wedgekit " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
