package org.wedgekit.cli.economy;

import picocli.CommandLine.Command;

/** {@code wedge inequality}: the commands of the economies of unequal households. */
@Command(
    name = "inequality",
    description = "Solves economies of unequal households, and their optimal policy.",
    footer = {"", "Example: wedge inequality responses --policy monetary --shock markup"},
    subcommands = {InequalityResponsesCommand.class, InequalityHuggettCommand.class})
public final class InequalityCommand {}
