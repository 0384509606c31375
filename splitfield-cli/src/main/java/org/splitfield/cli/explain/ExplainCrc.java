package org.splitfield.cli.explain;

import java.util.List;
import org.splitfield.Options;
import org.splitfield.cli.command.OperandHelp;
import org.splitfield.cli.command.Problem;
import org.splitfield.cli.command.Session;
import org.splitfield.cli.crc.CrcAnswer;
import org.splitfield.cli.crc.CrcOptions;
import org.splitfield.cli.narrate.CrcNarrator;
import org.splitfield.cli.narrate.Script;
import org.splitfield.cli.narrate.Solver;
import org.splitfield.cli.typeset.Solution;
import org.splitfield.code.CrcRecovery;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "crc",
    customSynopsis = "splitfield explain crc --width W [OPTIONS] [SAMPLE...]",
    description = "Show how a CRC is recovered from captured frames.",
    footer = "  splitfield explain crc --width 8 0107 020e 8089 ab58 01021b")
final class ExplainCrc extends Explanation {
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
  Solved solve(Problem problem, Options options, Script script) {
    Solver solver = solver(script);
    List<byte[]> frames = crc.frames(problem);
    solver.requireReadable("a number of samples", frames.size(), Solver.MAX_DEGREE);
    solver.requireReadable(
        "a frame's bytes",
        frames.stream().mapToInt(f -> f.length).max().orElse(0),
        Solver.MAX_DEGREE);
    CrcRecovery recovery = crc.recover(frames, problem, options);
    Solution solution =
        new CrcNarrator(solver.board("x", ""), script, crc.width()).tell(recovery, frames.size());
    return new Solved(() -> solution, new CrcAnswer(recovery));
  }
}
