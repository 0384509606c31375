package org.splitfield.bench;

import java.math.BigInteger;
import java.util.List;
import org.splitfield.Factor;
import org.splitfield.Factorization;
import org.splitfield.FiniteField;
import org.splitfield.Polynomial;
import org.splitfield.Rational;
import org.splitfield.RationalFactorization;
import org.splitfield.RationalPolynomial;
import org.splitfield.Root;

/**
 * Checks the answers of our timer, whose checksums see only degrees.
 *
 * @param alone whether to check also what a peer's equal checksum would prove, which costs about as
 *     much as the job: that factors are irreducible, and that no root is missing
 */
record Answers(boolean alone) {
  /** The algorithms over Z use no prime so large. */
  private static final FiniteField WITNESS = FiniteField.of((1L << 61) - 1);

  void factors(Polynomial f, Factorization answer) {
    require(answer.isComplete() && answer.product().equals(f), "the factors have another product");
    for (Factor factor : answer.factors()) {
      require(!alone || factor.polynomial().isIrreducible(), "a factor is reducible");
    }
  }

  /** Over Z only a peer's checksum can vouch for irreducibility: our own test is the job again. */
  void factors(RationalPolynomial f, RationalFactorization answer) {
    require(answer.isComplete() && answer.product().equals(f), "the factors have another product");
  }

  void roots(Polynomial f, List<Root> answer) {
    long distinct = answer.stream().map(Root::value).distinct().count();
    require(distinct == answer.size(), "a root is listed twice");
    Polynomial product = product(f.field(), answer);
    var division = f.divideAndRemainder(product);
    require(division.remainder().isZero(), "a root is none, or its multiplicity is too high");
    Polynomial rest = division.quotient();
    require(rest.gcd(product).degree() == 0, "a multiplicity is too low");
    if (alone && rest.degree() > 0) {
      Polynomial x = Polynomial.x(f.field());
      Polynomial linear = x.powMod(f.field().size(), rest).subtract(x);
      require(rest.gcd(linear).degree() == 0, "a root is missing");
    }
  }

  void irreducible(Polynomial f, boolean answer) {
    if (alone) {
      List<Factor> factors = f.factor().factors();
      boolean whole = factors.size() == 1 && factors.get(0).multiplicity() == 1;
      require(answer == whole, "the test and the factors disagree");
    }
  }

  void gcd(RationalPolynomial f, RationalPolynomial g, RationalPolynomial answer) {
    require(image(f).gcd(image(g)).equals(image(answer).monic()), "another gcd modulo 2^61 - 1");
    require(content(f).gcd(content(g)).equals(content(answer)), "the gcd has another content");
  }

  void multiplied(RationalPolynomial f, RationalPolynomial g, RationalPolynomial answer) {
    require(image(f).multiply(image(g)).equals(image(answer)), "another product modulo 2^61 - 1");
  }

  void resultant(RationalPolynomial f, RationalPolynomial g, Rational answer) {
    require(
        image(f).resultant(image(g)).equals(WITNESS.residue(answer.numerator())),
        "another resultant modulo 2^61 - 1");
  }

  private static Polynomial product(FiniteField field, List<Root> roots) {
    if (roots.isEmpty()) {
      return Polynomial.constant(field.one());
    }
    if (roots.size() == 1) {
      Root root = roots.get(0);
      Polynomial linear = Polynomial.x(field).subtract(Polynomial.constant(root.value()));
      return linear.power(root.multiplicity());
    }
    int half = roots.size() / 2;
    return product(field, roots.subList(0, half))
        .multiply(product(field, roots.subList(half, roots.size())));
  }

  private static Polynomial image(RationalPolynomial f) {
    return Polynomial.fromCodes(
        WITNESS, f.numerators().stream().map(c -> c.mod(WITNESS.size())).toList());
  }

  private static BigInteger content(RationalPolynomial f) {
    return f.numerators().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
  }

  private static void require(boolean right, String fault) {
    if (!right) {
      throw new IllegalStateException("wrong answer: " + fault);
    }
  }
}
