package org.splitfield.cli.several;

import org.splitfield.Factored;
import org.splitfield.FieldElement;
import org.splitfield.cli.answer.Answer;
import org.splitfield.cli.answer.FactorsAnswer;
import org.splitfield.cli.answer.Json;
import org.splitfield.multivariate.MultivariateFactorization;
import org.splitfield.multivariate.MultivariatePolynomial;
import org.splitfield.multivariate.PolynomialRing;

/** The answers that hold polynomials in several variables. */
public final class SeveralAnswers {
  private SeveralAnswers() {}

  /** Returns a polynomial, whose key in JSON is {@code name}. */
  public static Answer polynomial(String name, MultivariatePolynomial<?> value) {
    return Answer.of(
        style -> value.format(style.notation()),
        json -> ring(json, value.ring()).object(name, inner -> members(inner, value)));
  }

  public static Answer factors(MultivariateFactorization<?> factorization) {
    return Answer.of(
        style -> factorization.format(style.notation()),
        json -> members(ring(json, factorization.ring()), factorization));
  }

  /** Returns a factorization that was cut short, with its cofactor. */
  static Answer unfinished(Factored<?, ?> partial, MultivariatePolynomial<?> cofactor) {
    return Answer.of(
        style -> FactorsAnswer.marked(partial.format(style.notation()), style),
        json ->
            members(ring(json, cofactor.ring()), partial)
                .object("cofactor", item -> members(item, cofactor))
                .truth("unfinished", true));
  }

  /** Writes the field, if there is one, and the variables, with which every answer starts. */
  public static Json ring(Json json, PolynomialRing<?> ring) {
    ring.field().ifPresent(json::field);
    ring.numberField().ifPresent(field -> AlgebraicAnswers.field(json, field));
    return json.strings("variables", ring.variables(), name -> name);
  }

  public static Json members(Json json, Factored<?, ?> factorization) {
    return json.string("unit", coefficient(factorization.unit()))
        .objects(
            "factors",
            factorization.factors(),
            (item, factor) ->
                members(item, (MultivariatePolynomial<?>) factor.polynomial())
                    .number("multiplicity", factor.multiplicity()));
  }

  public static Json members(Json json, MultivariatePolynomial<?> polynomial) {
    json.string("polynomial", polynomial.toString());
    if (polynomial.ring().numberField().isPresent() && polynomial.ring().variables().size() == 1) {
      json.number("degree", polynomial.totalDegree());
    }
    return json.objects(
        "terms",
        polynomial.terms(),
        (item, term) ->
            item.numbers("exponents", term.exponents())
                .string("coefficient", coefficient(term.coefficient())));
  }

  private static String coefficient(Object value) {
    return (value instanceof FieldElement element ? element.code() : value).toString();
  }
}
