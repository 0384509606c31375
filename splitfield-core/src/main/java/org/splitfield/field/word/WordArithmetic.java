package org.splitfield.field.word;

import java.math.BigInteger;
import org.splitfield.number.Words;

/** Residues modulo an odd prime below 2^64, one at a time, as unsigned words. */
public final class WordArithmetic {
  private static final long LOW = 0xffffffffL;
  private static final BigInteger ALL_ONES = BigInteger.ONE.shiftLeft(128).subtract(BigInteger.ONE);

  final long p;
  private final boolean halfWord;
  private final double reciprocal;
  private final long smallReciprocal;

  /** For division after Moller and Granlund: p shifted up to its top bit, and its reciprocal. */
  private final int shift;

  private final long divisor;
  private final long divisorReciprocal;

  /** For Montgomery's product: 1/p modulo 2^64. */
  private final long wordInverse;

  public WordArithmetic(long p) {
    this.p = p;
    halfWord = p >>> 32 == 0;
    reciprocal = 1.0 / p;
    smallReciprocal = Long.divideUnsigned(-1, p);
    shift = Long.numberOfLeadingZeros(p);
    divisor = p << shift;
    divisorReciprocal = ALL_ONES.divide(unsigned(divisor)).longValue();
    wordInverse = Words.inverseModuloWord(p);
  }

  static BigInteger unsigned(long word) {
    return word >= 0 ? BigInteger.valueOf(word) : BigInteger.valueOf(word & ~(1L << 63)).setBit(63);
  }

  /** Has no branch, so that C2 vectorizes loops over it. Allows b = p. */
  static long subtract(long a, long b, long p) {
    long difference = a - b;
    return difference + (p & ((((a ^ b) & (b ^ difference)) ^ difference) >> 63));
  }

  public long subtract(long a, long b) {
    return subtract(a, b, p);
  }

  public long negate(long a) {
    return a == 0 ? 0 : p - a;
  }

  public long multiply(long a, long b) {
    if (halfWord) {
      return reduceUnsigned(a * b);
    }
    long shifted = b << shift;
    return remainder(high(a, shifted), a * shifted) >>> shift;
  }

  /** Returns the c for which {@code montgomery(a, c)} is a b. */
  public long toMontgomery(long b) {
    return remainder(b << shift, 0) >>> shift;
  }

  /** Returns a c / 2^64. */
  public long montgomery(long a, long c) {
    return subtract(high(a, c), high(a * (c * wordInverse), p), p);
  }

  /** Adds a multiple of a row to one at least as long. */
  void addMultiple(long[] sum, long[] row, long factor) {
    if (factor != 0) {
      long opposite = toMontgomery(p - factor);
      for (int j = 0; j < row.length; j++) {
        sum[j] = subtract(sum[j], montgomery(row[j], opposite));
      }
    }
  }

  /** Tells whether p is below 2^62, so that {@link #montgomerySum} serves. */
  boolean hasTwoSpareBits() {
    return p >>> 62 == 0;
  }

  /**
   * Returns (a u + b v + c w) / 2^64 with one reduction. The sum is below 3 p^2, so its high word
   * is below p. The low words' top 62 bits add up without overflow, and fall short of the top of
   * their whole sum by at most 2, which the added 2 makes up without reaching the next carry.
   */
  long montgomerySum(long a, long u, long b, long v, long c, long w) {
    long first = a * u;
    long second = b * v;
    long third = c * w;
    long low = first + second + third;
    long carries = ((first >>> 2) + (second >>> 2) + (third >>> 2) - (low >>> 2) + 2) >>> 62;
    long high = Math.multiplyHigh(a, u) + Math.multiplyHigh(b, v) + Math.multiplyHigh(c, w);
    long multiple = low * wordInverse;
    long rest = high + carries - Math.multiplyHigh(multiple, p) - ((multiple >> 63) & p);
    return rest + (p & (rest >> 63));
  }

  /** Returns the sum of a[aAt + i] b[bAt - i], for i below a count of at most 2^16. */
  long dot(long[] a, int aAt, long[] b, int bAt, int count) {
    // Beside each sum modulo 2^64 runs the sum of its terms' upper halves, which gives the carries.
    long low = 0;
    long lowUppers = 0;
    if (halfWord) {
      for (int i = 0; i < count; i++) {
        long product = a[aAt + i] * b[bAt - i];
        low += product;
        lowUppers += product >>> 32;
      }
      return reduceHalves(low, lowUppers);
    }
    long middle = 0;
    long middleUppers = 0;
    for (int i = 0; i < count; i++) {
      long x = a[aAt + i];
      long y = b[bAt - i];
      long product = x * y;
      long high = high(x, y);
      low += product;
      lowUppers += product >>> 32;
      middle += high;
      middleUppers += high >>> 32;
    }
    middle += carries(low, lowUppers);
    long top = carries(middle, middleUppers);
    // The sum is below 2^16 p^2, so once shifted its top word is below 2^16.
    top = top << shift | middle >>> 1 >>> (63 - shift);
    middle = middle << shift | low >>> 1 >>> (63 - shift);
    boolean reduced = top == 0 && middle >>> 62 == 0;
    return remainder(reduced ? middle : remainder(top, middle), low << shift) >>> shift;
  }

  /** Tells whether p is below 2^20, so that {@link #reduceSmall} takes products of three. */
  boolean isSmall() {
    return p >>> 20 == 0;
  }

  /** Reduces a sum from 0 to 2^63 - 1. The quotient by 2^64 div p is right or one too small. */
  long reduceSmall(long sum) {
    long rest = sum - Math.multiplyHigh(sum, smallReciprocal) * p - p;
    return rest + (p & (rest >> 63));
  }

  /** The same for any unsigned sum, and p below 2^62. */
  long reduceUnsigned(long sum) {
    long quotient = Math.multiplyHigh(sum, smallReciprocal) + (smallReciprocal & sum >> 63);
    long rest = sum - quotient * p - p;
    return rest + (p & (rest >> 63));
  }

  /** Returns 1/a for a that is not zero. */
  public long inverse(long a) {
    return Words.inverse(a, p);
  }

  private static long carries(long sum, long uppers) {
    return (uppers + ((sum - (uppers << 32)) >>> 32)) >>> 32;
  }

  /** The quotient is below 2^48, so its estimate is within 1/8 before rounding. */
  private long reduceHalves(long sum, long uppers) {
    double value = (double) uppers * 0x1p32 + (double) (sum - (uppers << 32));
    long quotient = Double.doubleToRawLongBits(value * reciprocal + 0x1p52) & (LOW << 20 | LOW);
    long rest = sum - quotient * p;
    return rest + (p & (rest >> 63));
  }

  /** Returns (high 2^64 + low) mod divisor, for high below the divisor. */
  private long remainder(long high, long low) {
    long product = divisorReciprocal * high;
    long fraction = product + low;
    long carry = ((product & low) | ((product | low) & ~fraction)) >>> 63;
    long rest = low - (high(divisorReciprocal, high) + high + carry + 1) * divisor;
    long difference = fraction - rest;
    rest += divisor & ((((fraction ^ rest) & (rest ^ difference)) ^ difference) >> 63);
    return Long.compareUnsigned(rest, divisor) >= 0 ? rest - divisor : rest;
  }

  private static long high(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }
}
