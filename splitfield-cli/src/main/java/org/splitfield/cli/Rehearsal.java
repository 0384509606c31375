package org.splitfield.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.splitfield.Acceleration;
import org.splitfield.FiniteField;
import org.splitfield.cli.console.Caller;
import org.splitfield.cli.console.Console;
import org.splitfield.cli.console.ProcessConsole;

/**
 * Runs typical commands, so that the launcher can record which classes they load and keep those in
 * an archive for a faster start. It also writes the {@link OptionTable} that the launcher keeps.
 */
public final class Rehearsal {
  static final List<String> COMMANDS =
      List.of(
          "factor --field 11 x^8+7*x^7+10*x^6+7*x^5+x^4+3*x^3+3*x^2+3*x+5",
          "factor --field 5 --format json --verify",
          "factor --field 2 x^17+1",
          "factor --field 9 --format latex x^4+a",
          "factor --field 65537 x^300+x+1",
          "roots --field 2^8 --modulus 0x11b x^2+x+1",
          "roots --field 2^127-1 x^2-2",
          "irreducible --field 3 x^2+1",
          "order --crc normal:16 0x1021",
          "gcd x^2-1 x^3-1",
          "find primitive --field 2 --degree 8",
          "factor --field 2^31-1 --max-degree 8 x^600+x^3+5",
          "factor --field 7 -x^2+1",
          "--help");

  private Rehearsal() {}

  /** Runs the commands, and exits with a failing status if one of them fails. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(System.getProperty(Main.TABLE));
    Files.writeString(file, OptionTable.text());
    String table = Main.table();
    int status = Main.run(ProcessConsole.open(), "--version");
    for (String command : COMMANDS) {
      InputStream in = new ByteArrayInputStream("x^4 + 1\n".getBytes(StandardCharsets.UTF_8));
      Console console = new Console(Caller.of(in, System.out, System.err, ""));
      status |= Main.run(table, console, command.split(" ", -1));
    }
    Acceleration.warmUpInBackground();
    Acceleration.warmUp(FiniteField.parse("2^61-1"));
    System.exit(status);
  }
}
