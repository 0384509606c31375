package org.splitfield.cli.command;

import org.splitfield.cli.console.Console;
import org.splitfield.cli.failure.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command that can be run. The layout of its help is set here for all of them. */
@Command(
    abbreviateSynopsis = true,
    sortOptions = false,
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n")
public abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  /** Does what the parsed options ask, through the console alone. */
  public abstract Status run(Console console, Invocation invocation);
}
