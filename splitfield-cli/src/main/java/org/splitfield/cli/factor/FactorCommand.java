package org.splitfield.cli.factor;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitfield.Algorithm;
import org.splitfield.ComputationInterruptedException;
import org.splitfield.Factorization;
import org.splitfield.Limits;
import org.splitfield.Options;
import org.splitfield.Polynomial;
import org.splitfield.PolynomialBatch;
import org.splitfield.RationalFactorization;
import org.splitfield.RationalPolynomial;
import org.splitfield.Verification;
import org.splitfield.cli.answer.Answer;
import org.splitfield.cli.answer.FactorsAnswer;
import org.splitfield.cli.answer.RationalAnswers;
import org.splitfield.cli.command.AnswerCommand;
import org.splitfield.cli.command.Batchable;
import org.splitfield.cli.command.Problem;
import org.splitfield.cli.command.Session;
import org.splitfield.cli.failure.CommandException;
import org.splitfield.cli.failure.Failure;
import org.splitfield.cli.failure.Status;
import org.splitfield.cli.option.Choice;
import org.splitfield.cli.option.ModOption;
import org.splitfield.cli.option.Numbers;
import org.splitfield.cli.several.SeveralProblem;
import org.splitfield.cli.several.VariablesOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code factor}. */
@Command(
    name = "factor",
    description = "Factor into irreducibles; over the integers with no --field.",
    footer = {
      "  splitfield factor \"x^4 - 1\"",
      "  splitfield factor --mod 5^3 \"x^2 + 1\"",
      "  splitfield factor --field 5 \"3x^6 + 2x^3 + x\"",
      "  splitfield factor --field 2^8 --modulus 0x11b \"x^3 + a\"",
      "  splitfield factor --modulus \"i^2 + 1\" \"x^4 + 4\"",
      "  splitfield factor --crc normal:16 0x1021",
      "  splitfield factor --field 7 --coefficients low-first \"[1, 0, 0, 1]\"",
      "  splitfield factor --field 2 --max-degree 4 \"x^100 + x + 1\"",
      "  splitfield factor --field 3 --format json \"x^3 - x\"",
      "  splitfield factor --field 2 --variables x,y \"x^3 + y^3\""
    })
public final class FactorCommand extends AnswerCommand implements Batchable {
  @Mixin VariablesOption variables = new VariablesOption();

  @Mixin CheckpointOptions checkpoint = new CheckpointOptions();

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      converter = Choice.Algorithms.class,
      completionCandidates = Choice.Algorithms.class,
      description = "One of ${COMPLETION-CANDIDATES}. All give the same answer.")
  Algorithm algorithm = Algorithm.AUTO;

  @Option(
      names = "--max-degree",
      paramLabel = "D",
      description = "Find only the factors up to this degree; the cofactor comes last.")
  @Nullable String maxDegreeText;

  @Option(
      names = "--verify",
      description = "Check the product, and that each factor is irreducible.")
  boolean verify;

  @Option(
      names = "--mod",
      paramLabel = "P^K",
      description = "Lift a factorization that is square-free modulo the prime P.")
  @Nullable String modText;

  private int maxDegree;
  private @Nullable BigInteger mod;

  @Override
  protected Options configure(Options options) {
    return options.withAlgorithm(algorithm);
  }

  @Override
  protected boolean takesNumberFields() {
    return modText == null;
  }

  @Override
  protected void prepare(Session session) {
    variables.check(session);
    checkpoint.check(session, output());
    mod = ModOption.read(modText, session.field());
    if (mod != null && verify) {
      throw new CommandException("--verify does not go with --mod");
    }
    if (maxDegreeText != null) {
      maxDegree = (int) Numbers.bound("--max-degree", maxDegreeText, Limits.maxDegree());
    }
  }

  @Override
  protected @Nullable String optionForOneProblem() {
    return checkpoint.isGiven() ? "--checkpoint" : null;
  }

  @Override
  public boolean takesBatches() {
    return maxDegree == 0
        && !verify
        && !checkpoint.isGiven()
        && algorithm == Algorithm.AUTO
        && mod == null
        && !variables.isGiven();
  }

  @Override
  public List<Answer> solveAll(List<Polynomial> polynomials, Options options) {
    return PolynomialBatch.factor(polynomials, options).stream()
        .<Answer>map(FactorsAnswer::of)
        .toList();
  }

  @Override
  protected Answer solve(Problem problem) {
    SeveralProblem<?> several =
        mod == null ? variables.read(problem) : variables.readModulo(problem);
    if (several != null) {
      return several
          .without("--mod", mod != null)
          .without("--checkpoint", checkpoint.isGiven())
          .without("--max-degree", maxDegree > 0)
          .without("--algorithm", algorithm != Algorithm.AUTO)
          .factor(verify ? FactorCommand::check : null, degree -> timedOut(problem, degree));
    }
    if (mod != null || !problem.hasField()) {
      return withoutField(problem);
    }
    Polynomial input = problem.polynomial(0);
    return factorOrSalvage(
        problem,
        () -> {
          Factorization result =
              checkpoint.run(
                  problem,
                  options ->
                      maxDegree > 0
                          ? input.factorUpToDegree(maxDegree, options)
                          : input.factor(options));
          if (!result.isComplete()) {
            problem.noteOnce(
                "a last factor of degree above "
                    + maxDegree
                    + " is the cofactor that --max-degree leaves, and may be reducible");
          }
          if (verify) {
            check(input.verify(result, problem.options()));
          }
          return result;
        });
  }

  private Answer withoutField(Problem problem) {
    if (checkpoint.isGiven()) {
      throw new CommandException("--checkpoint needs a finite field, as in --field 5");
    }
    if (maxDegree > 0 || algorithm != Algorithm.AUTO) {
      throw new CommandException(
          (maxDegree > 0 ? "--max-degree" : "--algorithm") + " needs a field, as in --field 5");
    }
    if (mod != null) {
      return RationalAnswers.factors(
          problem.operands().rationalPolynomial(0, mod).factorModulo(mod, problem.options()));
    }
    RationalPolynomial input = problem.withoutField(0);
    if (input.degree() == 0) {
      problem.noteOnce("a constant is its own unit: integers are left unfactored");
    }
    RationalFactorization result;
    try {
      result = input.factor(problem.options());
    } catch (ComputationInterruptedException e) {
      RationalFactorization partial = e.rationalPartial().orElseThrow(() -> e);
      timedOut(problem, partial.cofactor().degree());
      return RationalAnswers.factors(partial);
    }
    if (verify) {
      check(input.verify(result, problem.options()));
    }
    return RationalAnswers.factors(result);
  }

  private static void timedOut(Problem problem, long degreeLeft) {
    problem.fallShort(
        Status.LIMIT,
        Failure.TIMED_OUT + ", with a cofactor of degree " + degreeLeft + " left to factor");
  }

  /** Returns a factorization or, if the time runs out, the part of it that was found. */
  static Answer factorOrSalvage(Problem problem, Supplier<Factorization> factoring) {
    try {
      return FactorsAnswer.of(factoring.get());
    } catch (ComputationInterruptedException e) {
      Factorization partial = e.partial().orElseThrow(() -> e);
      timedOut(problem, partial.cofactor().degree());
      return partial.isComplete() ? FactorsAnswer.of(partial) : FactorsAnswer.unfinished(partial);
    }
  }

  private static void check(Verification verification) {
    if (!verification.isValid()) {
      String reason = verification.reason().orElseThrow();
      throw new CommandException(Status.WRONG, "the factorization failed its check: " + reason, "");
    }
  }
}
