package org.splitfield.integer;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import org.splitfield.number.BigIntegers;
import org.splitfield.ring.Interruption;

/** Exact division with long coefficients, as one division of the values at x = 2^k. */
final class PackedDivision {
  /** A product of two factors is rarely this many bits shorter than its bound. */
  private static final int SLACK_BITS = 64;

  private static final long MAX_BITS = 1 << 28;

  private PackedDivision() {}

  static boolean suits(IntegerPolynomial a) {
    return a.bits() >= Thresholds.PACKED_DIVISION_BITS && (a.degree() + 1L) * a.bits() <= MAX_BITS;
  }

  /**
   * If b divides a, so does its value, and the digits of that quotient give a q. Then b q and a
   * agree at 2^k, so they are equal if their coefficients are below 2^(k - 1). If those are too
   * long to tell, the other way decides.
   */
  static Optional<IntegerPolynomial> quotient(
      IntegerPolynomial a, IntegerPolynomial b, Supplier<Optional<IntegerPolynomial>> otherWay) {
    if (b.bits() > a.bits()) {
      return otherWay.get();
    }
    int k = a.bits() + SLACK_BITS;
    BigInteger[] division = BigIntegers.divideAndRemainder(pack(a, k), pack(b, k));
    if (division[1].signum() != 0) {
      return Optional.empty();
    }
    BigInteger[] digits = new BigInteger[a.degree() - b.degree() + 1];
    unpack(division[0], digits, 0, digits.length, k);
    IntegerPolynomial q = new IntegerPolynomial(digits);
    return Multiplication.productBits(b, q) < k - 1 ? Optional.of(q) : otherWay.get();
  }

  /** Tells whether b q and a have one value at 2^k. Returns false if that is too long to find. */
  static boolean agree(IntegerPolynomial b, IntegerPolynomial q, IntegerPolynomial a, long k) {
    return (a.degree() + 1L) * k <= MAX_BITS
        && BigIntegers.multiply(pack(b, (int) k), pack(q, (int) k)).equals(pack(a, (int) k));
  }

  private static BigInteger pack(IntegerPolynomial f, int k) {
    return pack(f, 0, f.degree() + 1, k);
  }

  private static BigInteger pack(IntegerPolynomial f, int from, int count, int k) {
    Interruption.check();
    int half = count / 2;
    return half == 0
        ? f.coefficient(from)
        : pack(f, from + half, count - half, k).shiftLeft(half * k).add(pack(f, from, half, k));
  }

  /** The digits are signed, and add up to the value whatever its size. */
  private static void unpack(BigInteger value, BigInteger[] digits, int from, int count, int k) {
    Interruption.check();
    int half = count / 2;
    if (half == 0) {
      digits[from] = value;
      return;
    }
    BigInteger upper = value.shiftRight(half * k - 1).add(BigInteger.ONE).shiftRight(1);
    unpack(value.subtract(upper.shiftLeft(half * k)), digits, from, half, k);
    unpack(upper, digits, from + half, count - half, k);
  }
}
