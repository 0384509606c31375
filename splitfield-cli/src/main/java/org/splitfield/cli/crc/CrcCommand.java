package org.splitfield.cli.crc;

import org.splitfield.cli.answer.Answer;
import org.splitfield.cli.command.AnswerCommand;
import org.splitfield.cli.command.OperandHelp;
import org.splitfield.cli.command.Problem;
import org.splitfield.cli.command.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The command {@code crc}. */
@Command(
    name = "crc",
    customSynopsis = "splitfield crc --width W [OPTIONS] [SAMPLE...]",
    description = {
      "Recover a CRC from captured frames, and print every model that fits.",
      "A sample is one line of hex, whose last bytes are the checksum.",
      "All the lines make one problem; with --paragraphs, those up to a blank line do."
    },
    footer = "  splitfield crc --width 16 010300000001840a 010300000002c40b 010741e2")
public final class CrcCommand extends AnswerCommand {
  @Mixin CrcOptions crc = new CrcOptions();

  @Spec
  void adjust(CommandSpec spec) {
    OperandHelp.readSymbols(spec, "SAMPLE");
    CrcOptions.removeField(spec);
  }

  @Override
  protected boolean readsPolynomials() {
    return false;
  }

  @Override
  protected boolean readsWholeInput() {
    return true;
  }

  @Override
  protected void prepare(Session session) {
    crc.check();
  }

  @Override
  protected Answer solve(Problem problem) {
    return new CrcAnswer(crc.recover(crc.frames(problem), problem, problem.options()));
  }
}
