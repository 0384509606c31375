package org.splitfield.number;

import java.math.BigInteger;
import java.util.Arrays;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.transform.FourierTransform;
import org.splitfield.kernel.transform.TransformKernel;
import org.splitfield.kernel.transform.TransformPrime;
import org.splitfield.kernel.transform.TransformShape;
import org.splitfield.ring.Context;
import org.splitfield.ring.Interruption;

/**
 * Multiplies polynomials over Z as one product of their {@link Digits}: by a complex transform
 * where that fits, and else modulo two primes.
 */
public final class Kronecker {
  /**
   * The two primes are above 2^48.9, so a sum of products of digits within 2^96 comes back whole.
   */
  private static final double MAX_SUM = 0x1p96;

  private static final int WIDEST_DIGIT = 47;

  /** Four rows of doubles take at most a quarter of the heap, and each has a transform. */
  private static final long MAX_LENGTH = Math.min(1 << 26, Context.WHOLE_HEAP / 192);

  /** A product of two integers with up to so many bits is one transform. */
  static final long MAX_BITS = 32 * MAX_LENGTH;

  private Kronecker() {}

  /** Tells whether this beats so many products of coefficients, for a result of some length. */
  public static boolean beats(double products, int length, int leftBits, int rightBits) {
    // Nanoseconds, measured on products of 2 to 200 terms with 10 to 300,000 bits.
    double shorter = Math.min(leftBits, rightBits) / 64.0;
    double longer = Math.max(leftBits, rightBits) / 64.0;
    double each = 25 + longer * (2 + 0.6 * Math.min(shorter, Math.min(shorter / 2 + 20, 130)));
    return products * each > 3000 + length * (60 + 40 * (shorter + longer));
  }

  /** Returns the product of two polynomials that are not zero. */
  public static BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
    return multiply(a, b, 0, a.length + b.length - 1);
  }

  /** Returns only the coefficients {@code from} to {@code to} - 1 of that product. */
  public static BigInteger[] multiply(BigInteger[] a, BigInteger[] b, int from, int to) {
    BigInteger[] product = FourierTransform.isReady() ? FourierProduct.of(a, b, from, to) : null;
    return product != null ? product : Arrays.copyOfRange(moduloPrimes(a, b, MAX_LENGTH), from, to);
  }

  /** Cuts the longer operand in two while the product has more digits than the limit. */
  static BigInteger[] moduloPrimes(BigInteger[] a, BigInteger[] b, long maxLength) {
    if (a.length < b.length) {
      return moduloPrimes(b, a, maxLength);
    }
    int leftBits = Digits.bits(a);
    int rightBits = Digits.bits(b);
    Digits digits = Digits.of(WIDEST_DIGIT, leftBits, rightBits);
    while (largestSum(digits, b.length) > MAX_SUM) {
      digits = Digits.of(digits.width() - 1, leftBits, rightBits);
    }
    int count = a.length + b.length - 1;
    if ((long) count * digits.slot() <= maxLength) {
      return transform(digits, a, b);
    }
    if (a.length == 1) {
      return new BigInteger[] {BigIntegers.multiply(a[0], b[0])};
    }
    int half = a.length / 2;
    BigInteger[] low = moduloPrimes(Arrays.copyOf(a, half), b, maxLength);
    BigInteger[] high = moduloPrimes(Arrays.copyOfRange(a, half, a.length), b, maxLength);
    BigInteger[] product = Arrays.copyOf(low, count);
    for (int i = half; i < count; i++) {
      product[i] = i < low.length ? low[i].add(high[i - half]) : high[i - half];
    }
    return product;
  }

  private static double largestSum(Digits digits, int terms) {
    return Math.scalb(
        (double) terms * Math.min(digits.left(), digits.right()), 2 * digits.width() - 2);
  }

  /**
   * Garner's form of a sum with residues r and s is r + p ((s - r)/p mod q), where r and the
   * multiplier are centered. With at most 2^26 terms a digit has 36 bits, which reading needs.
   */
  @SuppressWarnings("ReferenceEquality") // A square saves a transform.
  private static BigInteger[] transform(Digits digits, BigInteger[] a, BigInteger[] b) {
    int count = a.length + b.length - 1;
    TransformShape shape = TransformShape.covering(count * digits.slot());
    Kernels kernels = Kernels.CURRENT;
    TransformKernel transforms = kernels.pick(TransformKernel.CHOICE);
    int size = shape.size();
    double[][] rows = new double[2][size];
    int leftEnd = digits.write(a, rows[0]);
    System.arraycopy(rows[0], 0, rows[1], 0, leftEnd);
    double[] other = a == b ? rows[0] : new double[size];
    int rightEnd = a == b ? 0 : digits.write(b, other);
    double[] kept = Arrays.copyOf(other, rightEnd);
    for (int i = 0; i < rows.length; i++) {
      Interruption.check();
      TransformPrime prime = TransformPrime.shared(i);
      shape.forward(kernels.rows(), transforms, rows[i], 0, leftEnd, prime);
      if (a != b) {
        System.arraycopy(kept, 0, other, 0, i * rightEnd);
        shape.forward(kernels.rows(), transforms, other, 0, rightEnd, prime);
      }
      kernels.rows().multiply(rows[i], a == b ? rows[i] : other, rows[i], 0, size, prime.modulus());
      shape.backward(kernels.rows(), transforms, rows[i], 0, 0, size, prime, 1);
    }
    long p = TransformPrime.shared(0).value();
    long q = TransformPrime.shared(1).value();
    DoubleModulus second = TransformPrime.shared(1).modulus();
    for (int i = 0; i < size; i++) {
      rows[1][i] -= rows[0][i];
    }
    double inverse = second.reduce((double) Words.inverse(p % q, q));
    kernels.rows().scaleSum(rows[1], 0, 0, 0, inverse, rows[1], 0, size, second);
    return digits.read(0, count, rows[0], rows[1], p);
  }
}
