package org.splitfield.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.splitfield.cli.failure.CommandException;
import org.splitfield.cli.failure.Status;
import org.splitfield.cli.option.Suggestions;
import picocli.CommandLine;

/** The errors for a command line that cannot be run. */
public final class Usage {
  /** What people guess for {@code --field}. */
  private static final List<String> FIELD_WORDS =
      List.of("--mod", "--modulo", "--prime", "--char", "--characteristic", "--gf");

  private Usage() {}

  /** A word that is no option of a command. Good advice on it takes the list of all commands. */
  public static final class UnknownOption extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Invocation command;
    private final String word;

    private UnknownOption(Invocation command, String word) {
      super("unknown option '" + word + "'", null, false, false);
      this.command = command;
      this.word = word;
    }

    /** Returns the error in words. What another command knows is no slip of spelling. */
    public CommandException among(CommandLine root) {
      String name = word.split("=", 2)[0];
      List<String> owners = new ArrayList<>();
      addOwners(root, name, owners);
      String advice =
          owners.isEmpty()
              ? Suggestions.nearest(word, command.options())
              : "; it belongs to " + abbreviate(owners);
      if (FIELD_WORDS.contains(name) && command.options().contains("--field")) {
        advice = (owners.isEmpty() ? "" : advice) + "; to work modulo a prime P, use --field P";
      }
      return error(command, getMessage() + advice);
    }

    private static void addOwners(CommandLine parent, String option, List<String> owners) {
      for (CommandLine command : parent.getSubcommands().values()) {
        if (command.getCommandSpec().optionsMap().containsKey(option)) {
          owners.add(command.getCommandSpec().qualifiedName().split(" ", 2)[1]);
        }
        addOwners(command, option, owners);
      }
    }

    private static String abbreviate(List<String> owners) {
      return owners.size() <= 4
          ? String.join(", ", owners)
          : String.join(", ", owners.subList(0, 3)) + " and other commands";
    }
  }

  /** Returns the error for a word that is no option of a command. */
  public static UnknownOption unknownOption(Invocation command, String word) {
    return new UnknownOption(command, word);
  }

  /** Returns an error that points to the help of a command. */
  public static CommandException error(Invocation command, String message) {
    String pointer = "Run '" + command.name() + " --help' for help and examples.";
    return new CommandException(Status.BAD_INPUT, message, pointer);
  }
}
