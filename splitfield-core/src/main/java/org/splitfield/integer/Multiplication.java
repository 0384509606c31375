package org.splitfield.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.splitfield.number.BigIntegers;
import org.splitfield.number.Kronecker;
import org.splitfield.number.PrimeSupply;
import org.splitfield.ring.Interruption;

/** Products over the integers: term by term if short or sparse, and otherwise by a transform. */
final class Multiplication {
  private Multiplication() {}

  static IntegerPolynomial product(IntegerPolynomial a, IntegerPolynomial b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? a : b;
    }
    int[] left = exponents(a);
    int[] right = exponents(b);
    int length = a.degree() + b.degree() + 1;
    if (Kronecker.beats((double) left.length * right.length, length, a.bits(), b.bits())) {
      return new IntegerPolynomial(Kronecker.multiply(a.array(), b.array()));
    }
    BigInteger[] product = new BigInteger[length];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i : left) {
      for (int j : right) {
        Interruption.check();
        product[i + j] =
            product[i + j].add(BigIntegers.multiply(a.coefficient(i), b.coefficient(j)));
      }
    }
    return new IntegerPolynomial(product);
  }

  /** Returns a k such that the coefficients of a b are below 2^k in magnitude. */
  static long productBits(IntegerPolynomial a, IntegerPolynomial b) {
    int terms = Math.min(a.degree(), b.degree()) + 1;
    return (long) a.bits() + b.bits() + Integer.SIZE - Integer.numberOfLeadingZeros(terms);
  }

  /** Returns the primes that suit a quotient of polynomials with these degrees. */
  static PrimeSupply primesFor(int degree, int otherDegree) {
    return Math.min(degree, otherDegree) < Thresholds.TRANSFORM_LENGTH
        ? PrimeSupply.small()
        : PrimeSupply.wide();
  }

  static int[] exponents(IntegerPolynomial a) {
    return IntStream.rangeClosed(0, a.degree())
        .filter(i -> a.coefficient(i).signum() != 0)
        .toArray();
  }
}
