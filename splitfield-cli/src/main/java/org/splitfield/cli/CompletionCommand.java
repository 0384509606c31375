package org.splitfield.cli;

import org.splitfield.cli.command.Action;
import org.splitfield.cli.command.Invocation;
import org.splitfield.cli.console.Console;
import org.splitfield.cli.failure.Status;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = {
      "Print a completion script for bash and zsh.",
      "Load it with: source <(splitfield completion)"
    },
    footer = "  splitfield completion")
final class CompletionCommand extends Action {
  @Override
  public Status run(Console console, Invocation invocation) {
    console.print(AutoComplete.bash("splitfield", new CommandLine(new Splitfield())));
    return Status.ANSWERED;
  }
}
