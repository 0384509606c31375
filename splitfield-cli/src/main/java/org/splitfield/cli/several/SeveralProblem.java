package org.splitfield.cli.several;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.splitfield.ComputationInterruptedException;
import org.splitfield.Factored;
import org.splitfield.Rational;
import org.splitfield.Verification;
import org.splitfield.cli.answer.Answer;
import org.splitfield.cli.command.Problem;
import org.splitfield.cli.failure.CommandException;
import org.splitfield.multivariate.MultivariateFactorization;
import org.splitfield.multivariate.MultivariatePolynomial;
import org.splitfield.multivariate.PolynomialRing;

/**
 * A problem in several variables, and what each command makes of it.
 *
 * @param <C> a coefficient
 */
public record SeveralProblem<C>(PolynomialRing<C> ring, Problem problem) {
  /** With more terms, the division that gives a cofactor could outlast the second that is left. */
  private static final int MAX_SALVAGED_TERMS = 2000;

  public MultivariatePolynomial<C> operand(int index) {
    MultivariatePolynomial<C> read = ring.parse(problem.operands(), index);
    problem.noteDecimals();
    return read;
  }

  /** Reads the polynomial to be factored, for which a field may have been forgotten. */
  public MultivariatePolynomial<C> input() {
    MultivariatePolynomial<C> input = operand(0);
    if (ring.field().isEmpty() && ring.numberField().isEmpty() && !input.isZero()) {
      problem.noteNoField(
          input.terms().stream().allMatch(term -> ((Rational) term.coefficient()).isInteger()));
    }
    return input;
  }

  /** Refuses an option if it was given. */
  public SeveralProblem<C> without(String option, boolean given) {
    if (given) {
      throw new CommandException(
          option
              + (ring.numberField().isPresent()
                  ? " does not go with a number field"
                  : " is for polynomials in one variable"));
    }
    return this;
  }

  /**
   * Factors, and hands the verdict on the result to a check if there is one.
   *
   * @param cutShort is told the cofactor's degree if an interrupt leaves a partial answer
   */
  public Answer factor(@Nullable Consumer<Verification> check, LongConsumer cutShort) {
    MultivariatePolynomial<C> input = input();
    boolean isShort = input.terms().size() <= MAX_SALVAGED_TERMS;
    MultivariateFactorization<C> factors;
    try {
      factors = input.factor(problem.options());
    } catch (ComputationInterruptedException e) {
      Factored<?, ?> partial =
          e.partialFactorization()
              .filter(found -> isShort && !found.isComplete())
              .orElseThrow(() -> e);
      MultivariatePolynomial<?> cofactor = (MultivariatePolynomial<?>) partial.cofactor();
      cutShort.accept(cofactor.totalDegree());
      return SeveralAnswers.unfinished(partial, cofactor);
    }
    if (check != null) {
      check.accept(input.verify(factors, problem.options()));
    }
    return SeveralAnswers.factors(factors);
  }

  public Answer squareFree() {
    return SeveralAnswers.factors(input().squareFreeDecomposition(problem.options()));
  }

  public Answer irreducible() {
    boolean irreducible = input().isIrreducible(problem.options());
    return Answer.of(
        style -> style.words(Boolean.toString(irreducible)),
        json -> SeveralAnswers.ring(json, ring).truth("irreducible", irreducible));
  }

  public Answer gcd() {
    MultivariatePolynomial<C> gcd = operand(0);
    for (int i = 1; i < problem.operands().size(); i++) {
      gcd = gcd.gcd(operand(i), problem.options());
    }
    return SeveralAnswers.polynomial("gcd", gcd);
  }

  public Answer discriminant(String variable) {
    return SeveralAnswers.polynomial(
        "discriminant", operand(0).discriminant(variable, problem.options()));
  }

  /** Eliminates the first variable. */
  public Answer resultant() {
    String variable = ring.variables().get(0);
    return SeveralAnswers.polynomial(
        "resultant", operand(0).resultant(operand(1), variable, problem.options()));
  }

  public Verification verify() {
    MultivariatePolynomial<C> input = input();
    return input.verify(ring.parseFactorization(problem.operands(), 1, input), problem.options());
  }
}
