package org.splitfield.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.splitfield.Acceleration;
import org.splitfield.cli.calc.CalcCommand;
import org.splitfield.cli.command.Action;
import org.splitfield.cli.command.Invocation;
import org.splitfield.cli.command.OperandHelp;
import org.splitfield.cli.command.ProblemCommand;
import org.splitfield.cli.command.Usage;
import org.splitfield.cli.console.Console;
import org.splitfield.cli.failure.CommandException;
import org.splitfield.cli.failure.Status;
import org.splitfield.cli.option.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads any command line with picocli, which also gives the help and the words for bad usage. */
final class FullParser {
  private FullParser() {}

  static Status run(Console console, String[] args) {
    return dispatch(console, parse(args));
  }

  /** Returns the error with advice, which takes the options of all commands. */
  static CommandException advise(Usage.UnknownOption unknown) {
    return unknown.among(new CommandLine(new Splitfield()));
  }

  static Invocation invocation(CommandLine command, List<String> words) {
    CommandSpec spec = command.getCommandSpec();
    return new Invocation(spec.qualifiedName(), spec.optionsMap().keySet(), words);
  }

  static ParseResult parse(String[] args) {
    CommandLine root = model(args.length > 0 ? args[0] : "");
    root.setExpandAtFiles(false).setPosixClusteredShortOptionsAllowed(false);
    root.setCaseInsensitiveEnumValuesAllowed(true);
    allowLeadingMinus(root);
    try {
      return root.parseArgs(withoutHelpLookalikes(args));
    } catch (UnmatchedArgumentException e) {
      throw unmatched(e.getCommandLine(), args, e.getUnmatched().get(0));
    } catch (ParameterException e) {
      String message = Objects.requireNonNull(e.getMessage());
      throw Usage.error(
          invocation(e.getCommandLine(), List.of(args)),
          message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1));
    }
  }

  /** Reflecting on every command would double the start-up, so only the one named is modelled. */
  private static CommandLine model(String name) {
    for (Class<?> type : Splitfield.class.getAnnotation(Command.class).subcommands()) {
      if (type.getAnnotation(Command.class).name().equals(name)) {
        return new CommandLine(CommandSpec.create().name("splitfield")).addSubcommand(type);
      }
    }
    return new CommandLine(new Splitfield());
  }

  /** The parser would take -h^2 for the option -h. A true minus sign means the same to us. */
  private static String[] withoutHelpLookalikes(String[] args) {
    String[] safe = args.clone();
    for (int i = 1; i < safe.length; i++) {
      if (safe[i].startsWith("-h") && safe[i].matches("(?s)-h[^a-z].*")) {
        safe[i] = "−" + safe[i].substring(1);
      }
    }
    return safe;
  }

  private static void allowLeadingMinus(CommandLine command) {
    if (command.getCommand() instanceof ProblemCommand
        || command.getCommand() instanceof CalcCommand) {
      command.setUnmatchedOptionsArePositionalParams(true);
    }
    command.getSubcommands().values().forEach(FullParser::allowLeadingMinus);
  }

  private static RuntimeException unmatched(CommandLine line, String[] args, String word) {
    Invocation command = invocation(line, List.of(args));
    boolean isOption = word.startsWith("-");
    if (line.getSubcommands().isEmpty()) {
      return isOption
          ? Usage.unknownOption(command, word)
          : Usage.error(command, "unexpected argument '" + word + "'");
    }
    String suggestion =
        Suggestions.nearest(word, isOption ? command.options() : line.getSubcommands().keySet());
    if (suggestion.isEmpty() && !word.matches("[a-zA-Z][a-zA-Z-]+")) {
      String example = command.name() + " factor --field 5 \"x^4 + 1\"";
      return Usage.error(command, "expected a command before '" + word + "', as in: " + example);
    }
    return Usage.error(
        command, "unknown " + (isOption ? "option" : "command") + " '" + word + "'" + suggestion);
  }

  private static Status dispatch(Console console, ParseResult parsed) {
    List<CommandLine> path = parsed.asCommandLineList();
    for (CommandLine command : path) {
      if (command.isUsageHelpRequested()) {
        return help(console, path.get(path.size() - 1));
      }
      if (command.isVersionHelpRequested()) {
        console.print(
            new Splitfield.Version().getVersion()[0] + "\n" + Acceleration.status() + "\n");
        return Status.ANSWERED;
      }
    }
    CommandLine named = path.get(path.size() - 1);
    if (named.getCommand() instanceof Action action) {
      // Someone who types only the name of a command wants to know how to use it.
      boolean isBare = named.getParseResult().matchedArgs().isEmpty();
      return isBare && action instanceof ProblemCommand && console.readsTerminal()
          ? help(console, named)
          : action.run(console, invocation(named, parsed.originalArgs()));
    }
    help(console, named);
    return console.readsTerminal() ? Status.ANSWERED : Status.BAD_INPUT;
  }

  static Status help(Console console, CommandLine command) {
    if (command.getCommand() instanceof ProblemCommand) {
      OperandHelp.labelOperands(command.getCommandSpec());
    }
    console.print(command.getUsageMessage(CommandLine.Help.Ansi.OFF));
    return Status.ANSWERED;
  }
}
