package org.splitfield.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.splitfield.number.BigIntegers;
import org.splitfield.number.IntegerGcd;
import org.splitfield.ring.Context;
import org.splitfield.ring.Interruption;

/** An immutable polynomial with integer coefficients. */
public final class IntegerPolynomial implements Comparable<IntegerPolynomial> {
  public static final IntegerPolynomial ZERO = of();
  public static final IntegerPolynomial ONE = of(1);
  public static final IntegerPolynomial X = of(0, 1);

  private final BigInteger[] coefficients;
  private final int bits;

  /** Takes over an array of coefficients, constant term first. */
  IntegerPolynomial(BigInteger[] lowFirst) {
    int length = lowFirst.length;
    while (length > 0 && lowFirst[length - 1].signum() == 0) {
      length--;
    }
    coefficients = length == lowFirst.length ? lowFirst : Arrays.copyOf(lowFirst, length);
    int longest = 0;
    for (BigInteger coefficient : coefficients) {
      longest = Math.max(longest, coefficient.bitLength());
    }
    bits = longest;
  }

  public static IntegerPolynomial of(List<BigInteger> lowFirst) {
    return new IntegerPolynomial(lowFirst.toArray(new BigInteger[0]));
  }

  public static IntegerPolynomial of(long... lowFirst) {
    return generate(lowFirst.length, i -> BigInteger.valueOf(lowFirst[i]));
  }

  public static IntegerPolynomial constant(BigInteger value) {
    return new IntegerPolynomial(new BigInteger[] {value});
  }

  /** Asks for each coefficient in turn, from the constant term up. */
  public static IntegerPolynomial generate(int length, IntFunction<BigInteger> coefficient) {
    BigInteger[] result = new BigInteger[length];
    for (int i = 0; i < length; i++) {
      Interruption.check();
      result[i] = coefficient.apply(i);
    }
    return new IntegerPolynomial(result);
  }

  /** Returns the coefficients from the constant term to the leading one. */
  public List<BigInteger> coefficients() {
    return Collections.unmodifiableList(Arrays.asList(coefficients));
  }

  /** Returns the coefficients themselves, which must not be changed. */
  BigInteger[] array() {
    return coefficients;
  }

  /** Returns the degree, which is -1 for zero. */
  public int degree() {
    return coefficients.length - 1;
  }

  public boolean isZero() {
    return coefficients.length == 0;
  }

  /** Returns a coefficient, which is zero past the degree. */
  public BigInteger coefficient(int index) {
    return index < coefficients.length ? coefficients[index] : BigInteger.ZERO;
  }

  public BigInteger leading() {
    return isZero() ? BigInteger.ZERO : coefficients[degree()];
  }

  /** Returns the least b with every coefficient from -2^b to 2^b - 1. */
  public int bits() {
    return bits;
  }

  /** Returns how many coefficients are not zero. */
  public int terms() {
    int terms = 0;
    for (BigInteger coefficient : coefficients) {
      terms += Math.abs(coefficient.signum());
    }
    return terms;
  }

  /** Returns the sum of the magnitudes of the coefficients. That of a product is at most theirs. */
  public BigInteger length() {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < coefficients.length; i++) {
      Interruption.check(i);
      sum = sum.add(coefficients[i].abs());
    }
    return sum;
  }

  public IntegerPolynomial add(IntegerPolynomial other) {
    return generate(
        Math.max(degree(), other.degree()) + 1, i -> coefficient(i).add(other.coefficient(i)));
  }

  public IntegerPolynomial subtract(IntegerPolynomial other) {
    return generate(
        Math.max(degree(), other.degree()) + 1, i -> coefficient(i).subtract(other.coefficient(i)));
  }

  public IntegerPolynomial negate() {
    return generate(coefficients.length, i -> coefficients[i].negate());
  }

  /** Returns this times x^places. Negative places drop the lowest terms. */
  public IntegerPolynomial shift(int places) {
    if (places == 0 || isZero()) {
      return this;
    }
    int length = Math.max(0, coefficients.length + places);
    return generate(length, i -> i < places ? BigInteger.ZERO : coefficients[i - places]);
  }

  /** Returns x^degree times this at 1/x. */
  public IntegerPolynomial reverse() {
    return generate(coefficients.length, i -> coefficients[degree() - i]);
  }

  public IntegerPolynomial multiply(IntegerPolynomial other) {
    return Multiplication.product(this, other);
  }

  /** Multiplies in a balanced tree. */
  public static IntegerPolynomial product(List<IntegerPolynomial> factors) {
    if (factors.size() <= 1) {
      return factors.isEmpty() ? ONE : factors.get(0);
    }
    int half = factors.size() / 2;
    return product(factors.subList(0, half))
        .multiply(product(factors.subList(half, factors.size())));
  }

  /** Returns a power, for an exponent that is not negative. */
  public IntegerPolynomial power(int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? ONE : this;
    }
    IntegerPolynomial half = power(exponent / 2);
    IntegerPolynomial square = half.multiply(half);
    return exponent % 2 == 0 ? square : square.multiply(this);
  }

  /** Returns d^degree times this at inner / d, which is integral. */
  public IntegerPolynomial compose(IntegerPolynomial inner, BigInteger d) {
    return Composition.of(this, inner, d);
  }

  /** Returns this divided by a polynomial that is not zero, if the quotient is integral. */
  public Optional<IntegerPolynomial> exactQuotient(IntegerPolynomial divisor) {
    BigInteger content = divisor.content();
    return gcdWith(content).equals(content)
        ? ExactDivision.quotient(
            new Reducer(divide(content)),
            new Reducer(divisor.divide(content)),
            new Congruences(),
            Context.plain())
        : Optional.empty();
  }

  public IntegerPolynomial scale(BigInteger factor) {
    return factor.equals(BigInteger.ONE)
        ? this
        : generate(coefficients.length, i -> BigIntegers.multiply(coefficients[i], factor));
  }

  /** Divides by an integer that divides every coefficient. */
  public IntegerPolynomial divide(BigInteger divisor) {
    return divisor.equals(BigInteger.ONE)
        ? this
        : generate(coefficients.length, i -> BigIntegers.divide(coefficients[i], divisor));
  }

  public IntegerPolynomial derivative() {
    return generate(
        Math.max(0, degree()), i -> coefficients[i + 1].multiply(BigInteger.valueOf(i + 1L)));
  }

  /** Returns this or its negative, whichever has no negative leading coefficient. */
  public IntegerPolynomial withPositiveLead() {
    return leading().signum() < 0 ? negate() : this;
  }

  /** Returns the gcd of the coefficients, which is zero only for the zero polynomial. */
  public BigInteger content() {
    // Starting from the shortest coefficient makes the content of a monic polynomial free.
    BigInteger shortest = leading();
    for (BigInteger coefficient : coefficients) {
      if (coefficient.signum() != 0 && coefficient.bitLength() < shortest.bitLength()) {
        shortest = coefficient;
      }
    }
    return gcdWith(shortest);
  }

  /** Returns this without its content, and with a positive leading coefficient. Zero stays. */
  public IntegerPolynomial primitivePart() {
    return isZero() ? this : divide(content()).withPositiveLead();
  }

  /** Returns the gcd of an integer and all the coefficients. */
  public BigInteger gcdWith(BigInteger integer) {
    BigInteger gcd = integer.abs();
    for (int i = 0; i < coefficients.length && !gcd.equals(BigInteger.ONE); i++) {
      Interruption.check();
      gcd = IntegerGcd.of(gcd, coefficients[i]);
    }
    return gcd;
  }

  /** Orders by degree, then by the coefficients from the top. */
  @Override
  public int compareTo(IntegerPolynomial other) {
    int order = Integer.compare(degree(), other.degree());
    for (int i = degree(); order == 0 && i >= 0; i--) {
      order = coefficients[i].compareTo(other.coefficients[i]);
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntegerPolynomial that
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coefficients);
  }

  @Override
  public String toString() {
    return Arrays.toString(coefficients);
  }
}
