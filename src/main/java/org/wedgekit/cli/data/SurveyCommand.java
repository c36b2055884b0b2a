package org.wedgekit.cli.data;

import picocli.CommandLine.Command;

/** The commands that turn surveys into series. */
@Command(
    name = "survey",
    description = "Turns survey balances and microdata into series, and filters series.",
    subcommands = {
      SurveySharesCommand.class,
      SurveyVarianceCommand.class,
      SurveyFilterCommand.class
    },
    footer = "%nExample: wedge survey filter data/us/quarterly.csv --series gdpc1 --log")
public final class SurveyCommand {}
