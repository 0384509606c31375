package org.splitfield.algebraic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitfield.integer.IntegerPolynomial;
import org.splitfield.number.BigIntegers;
import org.splitfield.number.IntegerGcd;
import org.splitfield.number.Words;
import org.splitfield.ring.Context;
import org.splitfield.ring.Interruption;

/**
 * A polynomial in one variable over a number field, which is not zero: coefficients in Z[t] over
 * one positive denominator, in lowest terms. Immutable.
 */
final class DensePolynomial {
  private final AbsoluteField field;
  private final BigInteger[][] numerators;
  private final BigInteger denominator;

  private DensePolynomial(AbsoluteField field, BigInteger[][] numerators, BigInteger denominator) {
    this.field = field;
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Takes coefficients from the constant term to a last one that is not zero, and any divisor. */
  static DensePolynomial of(AbsoluteField field, BigInteger[][] numerators, BigInteger divisor) {
    BigInteger common = content(numerators, divisor.abs());
    BigInteger signed = divisor.signum() < 0 ? common.negate() : common;
    return new DensePolynomial(
        field, divide(numerators, signed), BigIntegers.divide(divisor, signed));
  }

  static DensePolynomial constant(AbsoluteField field, BigInteger[] numerator, BigInteger divisor) {
    return of(field, new BigInteger[][] {numerator}, divisor);
  }

  static DensePolynomial of(AbsoluteField field, IntegerPolynomial f) {
    BigInteger[][] numerators = new BigInteger[f.degree() + 1][];
    Arrays.setAll(numerators, i -> field.integer(f.coefficient(i)));
    return new DensePolynomial(field, numerators, BigInteger.ONE);
  }

  AbsoluteField field() {
    return field;
  }

  int degree() {
    return numerators.length - 1;
  }

  BigInteger[] numerator(int index) {
    return numerators[index];
  }

  BigInteger[] leading() {
    return numerators[degree()];
  }

  BigInteger denominator() {
    return denominator;
  }

  boolean isRational() {
    return Arrays.stream(numerators).allMatch(c -> AbsoluteField.vanishes(c, 1));
  }

  /** Returns the multiple by a rational whose coordinates are coprime integers. */
  DensePolynomial primitive() {
    return new DensePolynomial(
        field, divide(numerators, content(numerators, BigInteger.ZERO)), BigInteger.ONE);
  }

  DensePolynomial monic(Context context) {
    DensePolynomial whole = primitive();
    return whole.scale(field.inverse(whole.leading(), context));
  }

  /** Returns the largest k for which this is a polynomial in x^k. */
  int stride() {
    int k = degree();
    for (int i = 1; i < degree() && k > 1; i++) {
      k = AbsoluteField.vanishes(numerators[i], 0) ? k : Words.gcd(k, i);
    }
    return k;
  }

  /** Takes this as g(x^from), and returns g(x^to). */
  DensePolynomial restride(int from, int to) {
    BigInteger[] zero = field.integer(BigInteger.ZERO);
    BigInteger[][] moved = new BigInteger[degree() / from * to + 1][];
    Arrays.setAll(moved, i -> i % to == 0 ? numerators[i / to * from] : zero);
    return new DensePolynomial(field, moved, denominator);
  }

  /** Multiplies by a constant. */
  DensePolynomial scale(DensePolynomial constant) {
    BigInteger[][] products = new BigInteger[numerators.length][];
    Arrays.setAll(products, i -> field.multiply(constant.leading(), numerators[i]));
    return of(field, products, BigIntegers.multiply(denominator, constant.denominator));
  }

  /** Multiplies one or more polynomials in a balanced tree, by Kronecker's substitution. */
  static DensePolynomial product(List<DensePolynomial> factors) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    DensePolynomial a = product(factors.subList(0, factors.size() / 2));
    DensePolynomial b = product(factors.subList(factors.size() / 2, factors.size()));
    int stride = 2 * a.field.degree() - 1;
    IntegerPolynomial packed = a.packed(stride).multiply(b.packed(stride));
    BigInteger[][] product = new BigInteger[a.degree() + b.degree() + 1][];
    for (int i = 0; i < product.length; i++) {
      int start = i * stride;
      BigInteger[] coordinates = new BigInteger[stride];
      Arrays.setAll(coordinates, j -> packed.coefficient(start + j));
      product[i] = a.field.reduce(coordinates);
    }
    return of(a.field, product, BigIntegers.multiply(a.denominator, b.denominator));
  }

  private IntegerPolynomial packed(int stride) {
    return IntegerPolynomial.generate(
        numerators.length * stride,
        at ->
            at % stride < field.degree() ? numerators[at / stride][at % stride] : BigInteger.ZERO);
  }

  /**
   * Returns this divided by b, or null if that leaves a remainder. The quotient's denominator grows
   * only when a step needs it.
   *
   * @param inverse that of the leading coefficient of b
   */
  @Nullable DensePolynomial quotient(DensePolynomial b, DensePolynomial inverse) {
    int m = b.degree();
    if (degree() < m) {
      return null;
    }
    BigInteger[][] quotient = new BigInteger[degree() - m + 1][];
    BigInteger under = BigIntegers.multiply(inverse.denominator, b.denominator);
    BigInteger scale = BigInteger.ONE;
    for (int at = degree(); at >= 0; at--) {
      BigInteger[] known = AbsoluteField.zeros(2 * field.degree() - 1);
      for (int j = Math.max(0, at - quotient.length + 1); j < m && j <= at; j++) {
        field.addProduct(known, b.numerators[j], quotient[at - j]);
      }
      BigInteger[] rest = field.reduce(known);
      for (int j = 0; j < rest.length; j++) {
        rest[j] = BigIntegers.multiply(numerators[at][j], scale).subtract(rest[j]);
      }
      if (at >= m) {
        DensePolynomial term = constant(field, field.multiply(inverse.leading(), rest), under);
        quotient[at - m] = term.leading();
        if (!term.denominator.equals(BigInteger.ONE)) {
          scale = BigIntegers.multiply(scale, term.denominator);
          for (int k = at - m + 1; k < quotient.length; k++) {
            quotient[k] = map(quotient[k], c -> BigIntegers.multiply(c, term.denominator));
          }
        }
      } else if (!AbsoluteField.vanishes(rest, 0)) {
        return null;
      }
    }
    Arrays.setAll(quotient, k -> map(quotient[k], c -> BigIntegers.multiply(c, b.denominator)));
    return of(field, quotient, BigIntegers.multiply(scale, denominator));
  }

  private static BigInteger content(BigInteger[][] rows, BigInteger start) {
    BigInteger gcd = start;
    for (int i = rows.length - 1; i >= 0 && !gcd.equals(BigInteger.ONE); i--) {
      Interruption.check();
      for (int j = 0; j < rows[i].length && !gcd.equals(BigInteger.ONE); j++) {
        gcd = IntegerGcd.of(gcd, rows[i][j]);
      }
    }
    return gcd;
  }

  private static BigInteger[][] divide(BigInteger[][] rows, BigInteger divisor) {
    if (divisor.equals(BigInteger.ONE)) {
      return rows;
    }
    BigInteger[][] quotients = new BigInteger[rows.length][];
    Arrays.setAll(quotients, i -> map(rows[i], c -> BigIntegers.divide(c, divisor)));
    return quotients;
  }

  private static BigInteger[] map(BigInteger[] row, UnaryOperator<BigInteger> function) {
    Interruption.check();
    BigInteger[] images = new BigInteger[row.length];
    Arrays.setAll(images, j -> function.apply(row[j]));
    return images;
  }
}
