package org.wedgekit.cli.shared;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option of the commands that compute in parallel. The launcher applies it. */
public final class ThreadOption {
  /** Its name. */
  public static final String NAME = "--threads";

  private static final int MOST = 4096;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = NAME,
      paramLabel = "N",
      description = "Threads; by default one per processor. They change no result.")
  void check(int count) {
    if (count < 1 || count > MOST) {
      throw new CommandLine.ParameterException(
          command.root().commandLine(), "--threads must be from 1 to " + MOST + ".");
    }
  }
}
