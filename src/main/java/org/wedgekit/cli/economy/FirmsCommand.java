package org.wedgekit.cli.economy;

import picocli.CommandLine.Command;

/** {@code wedge firms}: the commands of the economy with heterogeneous firms. */
@Command(
    name = "firms",
    description = "Solves the New Keynesian economy with heterogeneous, constrained firms.",
    footer = {"", "Example: wedge firms transition --calibration spain --shock rate_cut_100bp"},
    subcommands = {
      FirmsSteadyCommand.class,
      FirmsTransitionCommand.class,
      FirmsRamseyCommand.class,
      FirmsPanelCommand.class
    })
public final class FirmsCommand {}
