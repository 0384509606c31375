package org.splitfield.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.splitfield.Acceleration;
import org.splitfield.cli.command.Usage;
import org.splitfield.cli.console.Console;
import org.splitfield.cli.console.ProcessConsole;
import org.splitfield.cli.failure.Failure;
import org.splitfield.cli.option.LostCaret;

/** Parses the arguments, runs the command that they name, and reports any failure in words. */
public final class Main {
  /** The property in which the launcher names the file of the {@link OptionTable}. */
  static final String TABLE = "splitfield.options";

  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    Acceleration.warmUpInBackground();
    int status = run(table(), ProcessConsole.open(), args);
    // All other threads are daemons. From Java 21, exit first searches the jars for a logger.
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Without a table, picocli reads every line. */
  static String table() {
    try (InputStream in = new FileInputStream(System.getProperty(TABLE, ""))) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }

  static int run(Console console, String... args) {
    return run("", console, args);
  }

  static int run(String table, Console console, String... args) {
    try {
      LostCaret.warn(console, args);
      PlainParser.Parsed plain = PlainParser.parse(table, args);
      return plain == null
          ? FullParser.run(console, args).code()
          : plain.action().run(console, plain.invocation()).code();
    } catch (RuntimeException | Error e) {
      Failure failure =
          Failure.of(e instanceof Usage.UnknownOption unknown ? FullParser.advise(unknown) : e, 1);
      if (!failure.isSilent()) {
        console.error(failure.message(), failure.detail());
      }
      return failure.status().code();
    } finally {
      console.finish();
    }
  }
}
