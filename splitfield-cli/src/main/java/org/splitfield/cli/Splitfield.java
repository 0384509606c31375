package org.splitfield.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.splitfield.cli.calc.CalcCommand;
import org.splitfield.cli.code.CodeCommand;
import org.splitfield.cli.code.DecodeCommand;
import org.splitfield.cli.code.EncodeCommand;
import org.splitfield.cli.crc.CrcCommand;
import org.splitfield.cli.euclid.DiscriminantCommand;
import org.splitfield.cli.euclid.ExtendedGcdCommand;
import org.splitfield.cli.euclid.GcdCommand;
import org.splitfield.cli.euclid.PowModCommand;
import org.splitfield.cli.euclid.ResultantCommand;
import org.splitfield.cli.explain.ExplainCommand;
import org.splitfield.cli.factor.DistinctDegreeCommand;
import org.splitfield.cli.factor.EqualDegreeCommand;
import org.splitfield.cli.factor.FactorCommand;
import org.splitfield.cli.factor.IrreducibleCommand;
import org.splitfield.cli.factor.RootsCommand;
import org.splitfield.cli.factor.SquareFreeCommand;
import org.splitfield.cli.factor.VerifyCommand;
import org.splitfield.cli.field.CountCommand;
import org.splitfield.cli.field.ElementCommand;
import org.splitfield.cli.field.EmbedCommand;
import org.splitfield.cli.field.FieldCommand;
import org.splitfield.cli.field.FindCommand;
import org.splitfield.cli.field.LfsrCommand;
import org.splitfield.cli.field.MatrixCommand;
import org.splitfield.cli.field.OrderCommand;
import org.splitfield.cli.field.PrimitiveCommand;
import org.splitfield.cli.server.ServerCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;

/** The list of commands, from which help, completion and the man pages are made. */
@Command(
    name = "splitfield",
    customSynopsis = "splitfield COMMAND [OPTIONS] [POLYNOMIAL...]",
    description = {
      "Factor polynomials, and answer the questions around that.",
      "With no polynomial, a command reads one problem a line from standard input.",
      ""
    },
    mixinStandardHelpOptions = true,
    versionProvider = Splitfield.Version.class,
    commandListHeading = "%nCommands:%n",
    subcommands = {
      FactorCommand.class,
      RootsCommand.class,
      IrreducibleCommand.class,
      PrimitiveCommand.class,
      OrderCommand.class,
      SquareFreeCommand.class,
      DistinctDegreeCommand.class,
      EqualDegreeCommand.class,
      GcdCommand.class,
      ExtendedGcdCommand.class,
      ResultantCommand.class,
      DiscriminantCommand.class,
      PowModCommand.class,
      FindCommand.class,
      CountCommand.class,
      FieldCommand.class,
      ElementCommand.class,
      EmbedCommand.class,
      LfsrCommand.class,
      MatrixCommand.class,
      VerifyCommand.class,
      CodeCommand.class,
      EncodeCommand.class,
      DecodeCommand.class,
      CrcCommand.class,
      CalcCommand.class,
      ExplainCommand.class,
      ServerCommand.class,
      CompletionCommand.class,
      HelpCommand.class
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Answered, also where the answer is false.",
      "1:A verification failed, or a word is undecodable.",
      "2:Bad usage or input.",
      "3:A limit or the timeout was reached."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  splitfield factor --field 5 \"x^4 + 1\"",
      "  splitfield roots --field 2^8 \"x^2 + x + a\"",
      "  splitfield find primitive --field 2 --degree 16",
      "  splitfield help factor"
    })
public final class Splitfield {
  /** Reads the version that the build recorded. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      try (InputStream in = Splitfield.class.getResourceAsStream("version.txt")) {
        String version = new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        return new String[] {"splitfield " + version};
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the version: " + e.getMessage(), e);
      }
    }
  }
}
