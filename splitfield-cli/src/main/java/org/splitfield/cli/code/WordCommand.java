package org.splitfield.cli.code;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitfield.FiniteField;
import org.splitfield.cli.command.AnswerCommand;
import org.splitfield.cli.command.OperandHelp;
import org.splitfield.cli.command.Session;
import org.splitfield.cli.failure.CommandException;
import org.splitfield.cli.option.Choice;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command whose problems are lists of symbols of one code. */
abstract class WordCommand extends AnswerCommand {
  static final class Alignments extends Choice<BitText.Align> {
    Alignments() {
      super(BitText.Align.values());
    }
  }

  @Mixin CodeOptions codes = new CodeOptions();

  @Option(
      names = "--align",
      paramLabel = "SIDE",
      order = 12,
      converter = Alignments.class,
      completionCandidates = Alignments.class,
      description = "A binary word in hex is a number (right), or is padded at its end (left).")
  BitText.@Nullable Align align;

  private @Nullable CommandSpec spec;
  private @Nullable WordReader reader;

  @Spec
  final void adjust(CommandSpec spec) {
    this.spec = spec;
    OperandHelp.readSymbols(spec, "SYMBOLS");
    codes.addTo(spec);
  }

  @Override
  protected final boolean readsPolynomials() {
    return false;
  }

  @Override
  protected final FiniteField defaultField(FiniteField ours) {
    return codes.defaultField(ours);
  }

  @Override
  protected void prepare(Session session) {
    codes.prepare(session);
    if (align != null && !codes.chosen().field().size().equals(BigInteger.TWO)) {
      throw new CommandException(
          "--align is for a binary code, whose bits may not fill the digits");
    }
    if (align != null && !format.isHex()) {
      throw new CommandException("--align needs --format hex");
    }
    var given = Objects.requireNonNull(spec).commandLine().getParseResult();
    boolean readsLines =
        given.matchedPositionals().isEmpty()
            && !given.hasMatchedOption("--paragraphs")
            && !given.hasMatchedOption("--column");
    reader = new WordReader(codes.chosen(), format.isHex(), align, readsLines);
  }

  final WordReader reader() {
    return Objects.requireNonNull(reader);
  }
}
