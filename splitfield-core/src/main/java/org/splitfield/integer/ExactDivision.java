package org.splitfield.integer;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.splitfield.number.BigIntegers;
import org.splitfield.number.PrimeSupply;
import org.splitfield.ring.Context;
import org.splitfield.ring.Interruption;

/** Decides whether one polynomial divides another over the integers. Both answers are proven. */
final class ExactDivision {
  /** Honest quotients are rarely this many bits longer than their dividend. */
  private static final int SLACK_BITS = 16;

  private static final long[] UNUSABLE = {};

  private ExactDivision() {}

  /** Tells whether a division by a polynomial of some degree goes by primes. */
  static boolean isModular(IntegerPolynomial dividend, int divisorDegree) {
    int terms = Math.min(divisorDegree, dividend.degree() - divisorDegree);
    return terms > Thresholds.SCHOOLBOOK_TERMS
        || (terms > Thresholds.LONG_SCHOOLBOOK_TERMS && dividend.bits() > Thresholds.LONG_BITS);
  }

  /**
   * Returns the quotient if there is no remainder. The divisor is primitive, so by Gauss's lemma it
   * cannot divide modulo every prime and yet leave fractions.
   *
   * @param known exact quotients modulo any primes, perhaps none; more are added to them
   */
  static Optional<IntegerPolynomial> quotient(
      Reducer dividend, Reducer divisor, Congruences known, Context context) {
    IntegerPolynomial a = dividend.polynomial();
    IntegerPolynomial b = divisor.polynomial();
    if (a.degree() < b.degree()) {
      return a.isZero() ? Optional.of(a) : Optional.empty();
    }
    if (isModular(a, b.degree())) {
      return known.isEmpty() && PackedDivision.suits(a)
          ? PackedDivision.quotient(a, b, () -> modular(dividend, divisor, known, context))
          : modular(dividend, divisor, known, context);
    }
    BigInteger[] quotient = new BigInteger[a.degree() - b.degree() + 1];
    for (int i = a.degree(); i >= 0; i--) {
      Interruption.check();
      BigInteger rest = a.coefficient(i);
      for (int j = Math.max(0, i - b.degree() + 1); j <= Math.min(i, quotient.length - 1); j++) {
        rest = rest.subtract(BigIntegers.multiply(quotient[j], b.coefficient(i - j)));
      }
      if (i >= b.degree()) {
        BigInteger[] division = BigIntegers.divideAndRemainder(rest, b.leading());
        quotient[i - b.degree()] = division[0];
        rest = division[1];
        if (division[0].bitLength() > a.bits() + SLACK_BITS) {
          // By a wrong monic divisor, coefficients grow at every step. One prime refutes it.
          return modular(dividend, divisor, known, context);
        }
      }
      if (rest.signum() != 0) {
        return Optional.empty();
      }
    }
    return Optional.of(new IntegerPolynomial(quotient));
  }

  /**
   * A remainder modulo any prime refutes. Otherwise the quotients lift to a q with b q = a modulo
   * M, the product of the primes. Once M exceeds every coefficient of b q - a, that is zero. A q
   * that is much shorter than M is proven sooner: the coefficients of (b q - a)/M are below 2^k,
   * for the k bits that M lacks, so they are zero if its value at 2^k is.
   */
  private static Optional<IntegerPolynomial> modular(
      Reducer dividend, Reducer divisor, Congruences known, Context context) {
    IntegerPolynomial a = dividend.polynomial();
    IntegerPolynomial b = divisor.polynomial();
    int degree = a.degree() - b.degree();
    Images images = new Images(dividend, divisor, context, "proving", (degree + 1.0) * b.degree());
    PrimeSupply supply = Multiplication.primesFor(b.degree(), degree).without(known.primes());
    // The quotient is usually about as long as the dividend less the divisor.
    double missing = Math.max(0, a.bits() - b.bits()) + SLACK_BITS - known.bits();
    while (true) {
      long[] primes = missing > 0 ? supply.take(missing) : new long[0];
      List<Optional<long[]>> some = images.map(primes, ExactDivision::divideImages);
      for (int k = 0; k < primes.length; k++) {
        if (some.get(k).isEmpty()) {
          return Optional.empty();
        }
        if (some.get(k).get().length > 0) {
          known.add(primes[k], some.get(k).get());
        }
      }
      if (!known.isEmpty()) {
        IntegerPolynomial q = known.lift();
        int modulusBits = known.modulus().bitLength();
        missing = Math.max(Multiplication.productBits(b, q), a.bits()) + 2.0 - modulusBits;
        if (missing <= 0) {
          return Optional.of(q);
        }
        if (q.bits() > modulusBits - SLACK_BITS / 2) {
          missing = modulusBits;
        } else if (PackedDivision.agree(b, q, a, (long) missing)) {
          return Optional.of(q);
        }
      }
    }
  }

  private static Optional<long[]> divideImages(
      long prime, ImageArithmetic arithmetic, long[] a, long[] b) {
    return Optional.ofNullable(b[b.length - 1] == 0 ? UNUSABLE : arithmetic.exactQuotient(a, b));
  }
}
