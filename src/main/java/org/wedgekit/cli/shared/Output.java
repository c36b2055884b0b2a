package org.wedgekit.cli.shared;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.wedgekit.report.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's results and warnings go, and the {@code --json} option that shapes them. */
public final class Output {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print one JSON document instead of tables.")
  private boolean json;

  /** Prints the JSON document or the tables and lines of text, whichever was asked for. */
  public void print(Supplier<Map<String, Object>> document, Supplier<List<?>> text) {
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.println(Json.write(document.get()));
    } else {
      text.get().forEach(out::println);
    }
    out.flush();
  }

  /** Prints text, unless JSON was asked for. */
  void printText(Supplier<List<?>> text) {
    if (!json) {
      print(Map::of, text);
    }
  }

  /** Standard error, for progress. */
  public PrintWriter err() {
    return command.commandLine().getErr();
  }

  public void warn(String message) {
    err().println("warning: " + message);
    err().flush();
  }
}
