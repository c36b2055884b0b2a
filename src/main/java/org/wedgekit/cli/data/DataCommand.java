package org.wedgekit.cli.data;

import picocli.CommandLine.Command;

/** The commands that read and download data. */
@Command(
    name = "data",
    description = "Shows how data files are read, and downloads series.",
    subcommands = {DataShowCommand.class, DataFetchCommand.class},
    footer = "%nExample: wedge data show data/us/quarterly.csv")
public final class DataCommand {}
