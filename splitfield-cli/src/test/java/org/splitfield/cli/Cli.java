package org.splitfield.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splitfield.cli.console.Caller;
import org.splitfield.cli.console.Console;

/** Runs the command inside the test's JVM or, while {@link Served} is on, through a server. */
public final class Cli {
  private static final Pattern PART = Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^\\s'\"]+)");

  /** With it, a line is read as under the launcher. The server reads each with picocli. */
  static final String OPTIONS = OptionTable.text();

  /** What a run printed, and its exit status. */
  public record Result(int status, String out, String err) {}

  private Cli() {}

  /** Runs with empty standard input. */
  public static Result run(String... args) {
    return feed(new byte[0], args);
  }

  /** Runs a command line that is quoted as for a shell. */
  public static Result line(String commandLine) {
    return run(words(commandLine));
  }

  /** Runs a command line with text on standard input. */
  public static Result feed(String input, String commandLine) {
    return feed(input.getBytes(UTF_8), words(commandLine));
  }

  static Result feed(byte[] input, String... args) {
    if (Served.isOn()) {
      return Served.run(input, args);
    }
    return onTerminals("", input, args);
  }

  static Result onTerminals(String terminals, byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            OPTIONS,
            new Console(Caller.of(new ByteArrayInputStream(input), out, err, terminals)),
            args);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Splits at spaces outside quotes, and removes the quotes. */
  static String[] words(String commandLine) {
    List<String> words = new ArrayList<>();
    Matcher part = PART.matcher(commandLine);
    for (int end = -1; part.find(); end = part.end()) {
      String text = part.group(3) != null ? part.group(3) : unquote(part.group());
      words.add(part.start() == end ? words.remove(words.size() - 1) + text : text);
    }
    return words.toArray(new String[0]);
  }

  private static String unquote(String quoted) {
    return quoted.substring(1, quoted.length() - 1);
  }
}
