package org.wedgekit.cli.economy;

import picocli.CommandLine.Command;

/** {@code wedge confirm}: a subcommand for each nonlinear economy. */
@Command(
    name = "confirm",
    description = "Check a wedge model against the nonlinear economy that it stands in for.",
    footer = {"", "Example: wedge confirm firms --calibration spain"},
    subcommands = {
      ConfirmKrusellSmithCommand.class,
      ConfirmFirmsCommand.class,
      ConfirmInequalityCommand.class
    })
public final class ConfirmCommand {}
