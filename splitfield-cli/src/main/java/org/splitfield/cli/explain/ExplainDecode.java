package org.splitfield.cli.explain;

import org.splitfield.FiniteField;
import org.splitfield.Options;
import org.splitfield.cli.code.CodeOptions;
import org.splitfield.cli.code.Decoded;
import org.splitfield.cli.code.ListOptions;
import org.splitfield.cli.code.Word;
import org.splitfield.cli.command.OperandHelp;
import org.splitfield.cli.command.Problem;
import org.splitfield.cli.command.Session;
import org.splitfield.cli.narrate.DecodingNarrator;
import org.splitfield.cli.narrate.Script;
import org.splitfield.cli.narrate.Solver;
import org.splitfield.code.Code;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "decode",
    customSynopsis = "splitfield explain decode [OPTIONS] [SYMBOLS...]",
    description = "Show how a word of a Reed-Solomon or BCH code is repaired.",
    footer = {
      "  splitfield explain decode --field 11 --checks 4 \"0 0 3 0 0 0 5\"",
      "  splitfield explain decode --field 11 --points 1..4 --dimension 2 \"1 2 7 4\""
    })
final class ExplainDecode extends Explanation {
  @Mixin CodeOptions codes = new CodeOptions();
  @Mixin ListOptions reach = new ListOptions();

  @Spec
  void adjust(CommandSpec spec) {
    OperandHelp.readSymbols(spec, "SYMBOLS");
    codes.addTo(spec);
  }

  @Override
  protected FiniteField defaultField(FiniteField ours) {
    return codes.defaultField(ours);
  }

  @Override
  protected boolean readsPolynomials() {
    return false;
  }

  @Override
  protected void prepare(Session session) {
    reach.check();
    codes.prepare(session);
  }

  @Override
  Solved solve(Problem problem, Options options, Script script) {
    Word word = codes.word(problem);
    solver(script).requireReadable("a length", word.symbols().size(), Solver.MAX_DEGREE);
    Code code = codes.code().withOptions(options);
    Decoded decoded = reach.decode(code, word, problem, false);
    codes.review(word, decoded, problem);
    return new Solved(
        () ->
            new DecodingNarrator(
                    code, word.symbols(), word.erasures(), script, elision(), problem.notation())
                .tell(decoded.found(), decoded.radius()),
        decoded);
  }
}
