package org.splitfield.cli.language.function;

import java.math.BigInteger;
import java.util.List;
import org.splitfield.Algorithm;
import org.splitfield.InvalidInputException;
import org.splitfield.Options;
import org.splitfield.Polynomial;
import org.splitfield.cli.language.evaluate.Builtin;
import org.splitfield.cli.language.evaluate.Call;
import org.splitfield.cli.language.evaluate.ExplainedCall;
import org.splitfield.cli.language.value.Value;
import org.splitfield.cli.language.value.WorkedText;
import org.splitfield.cli.narrate.Script;
import org.splitfield.cli.narrate.Solver;
import org.splitfield.cli.typeset.Elision;

/** The function {@code explain}, and what the rows that it explains share. */
final class Steps {
  static final List<Builtin> ROWS =
      List.of(
          Builtin.of("explain(CALL)", "the worked solution, as of explain(Factor(f) mod 5)")
              .any(Steps::explain));

  private Steps() {}

  static Solver solver(Call call) {
    return new Solver(
        new Script(),
        Elision.READABLE,
        call.domain().notation(),
        "the command explain has --force");
  }

  /** Returns the options of a textbook's run: one thread, small primes, Cantor and Zassenhaus. */
  static Options options(Call call) {
    return call.options().withThreads(1).withAlgorithm(Algorithm.CANTOR_ZASSENHAUS);
  }

  static Options withSmallPrimes(Call call) {
    return call.options().withThreads(1).withPrimes(List.of(BigInteger.TWO));
  }

  /** Returns an operand for an explanation that needs one variable over a finite field. */
  static Polynomial polynomial(Call call, int index) {
    if (call.domain().field() == null || call.variables().size() > 1) {
      throw new InvalidInputException("this is explained for one variable over a finite field");
    }
    return call.polynomial(index);
  }

  private static Value explain(Call call) {
    return call.shown(new WorkedText(ExplainedCall.of(call, 0)), null);
  }
}
