package org.splitfield.cli;

import java.util.ArrayList;
import java.util.List;
import org.splitfield.cli.command.Action;
import org.splitfield.cli.command.Invocation;
import org.splitfield.cli.command.Usage;
import org.splitfield.cli.console.Console;
import org.splitfield.cli.failure.Status;
import org.splitfield.cli.option.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "help",
    description = "Show the options and examples of a command.",
    footer = "  splitfield help factor")
final class HelpCommand extends Action {
  @Parameters(paramLabel = "COMMAND", description = "The command to describe.")
  List<String> path = new ArrayList<>();

  @Override
  public Status run(Console console, Invocation invocation) {
    CommandLine command = new CommandLine(new Splitfield());
    for (String name : path) {
      CommandLine next = command.getSubcommands().get(name);
      if (next == null) {
        String suggestion = Suggestions.nearest(name, command.getSubcommands().keySet());
        throw Usage.error(
            FullParser.invocation(command, invocation.words()),
            "unknown command '" + name + "'" + suggestion);
      }
      command = next;
    }
    return FullParser.help(console, command);
  }
}
