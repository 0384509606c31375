package org.splitfield.number;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.splitfield.ring.Interruption;

/**
 * The gcd of two integers by Lehmer's method, which removes about 30 bits in a pass. {@link
 * BigInteger#gcd} removes one or two, and would make contents the slowest part of many gcds.
 */
public final class IntegerGcd {
  private static final int WORD_BITS = LeadingSteps.BITS;

  /** The pair, in limbs from the lowest, with two spare zeros. */
  private final int[] larger;

  private final int[] smaller;
  private int length;

  private IntegerGcd(BigInteger larger, BigInteger smaller) {
    this.length = (larger.bitLength() - 1) / Integer.SIZE + 1;
    this.larger = limbs(larger, length + 2);
    this.smaller = limbs(smaller, length + 2);
  }

  /** Returns the gcd, which is not negative. */
  public static BigInteger of(BigInteger a, BigInteger b) {
    if (Math.max(a.bitLength(), b.bitLength()) <= WORD_BITS) {
      return BigInteger.valueOf(Words.gcd(Math.abs(a.longValue()), Math.abs(b.longValue())));
    }
    BigInteger larger = a.abs().max(b.abs());
    BigInteger smaller = a.abs().min(b.abs());
    while (larger.bitLength() > WORD_BITS) {
      if (smaller.signum() == 0 || smaller.equals(BigInteger.ONE)) {
        return smaller.signum() == 0 ? larger : smaller;
      }
      if (larger.bitLength() - smaller.bitLength() < Integer.SIZE) {
        IntegerGcd pair = new IntegerGcd(larger, smaller);
        while (pair.shrink()) {
          Interruption.check();
        }
        larger = pair.value(pair.larger);
        smaller = pair.value(pair.smaller);
      }
      BigInteger remainder = BigIntegers.mod(larger, smaller);
      larger = smaller;
      smaller = remainder;
    }
    return BigInteger.valueOf(Words.gcd(larger.longValue(), smaller.longValue()));
  }

  /** Returns the least common multiple of two positive integers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return BigIntegers.multiply(a, BigIntegers.divide(b, of(a, b)));
  }

  /** Takes the steps of Euclid's algorithm that the leading bits decide, if there are any. */
  private boolean shrink() {
    while (larger[length - 1] == 0) {
      length--;
    }
    int dropped =
        length * Integer.SIZE - Integer.numberOfLeadingZeros(larger[length - 1]) - WORD_BITS;
    if (dropped <= 0) {
      return false;
    }
    LeadingSteps steps = LeadingSteps.of(bitsFrom(larger, dropped), bitsFrom(smaller, dropped));
    if (steps.any()) {
      transform(steps.a(), steps.b(), steps.c(), steps.d());
    }
    return steps.any();
  }

  private void transform(long a, long b, long c, long d) {
    long first = 0;
    long second = 0;
    for (int i = 0; i < length; i++) {
      long x = Integer.toUnsignedLong(larger[i]);
      long y = Integer.toUnsignedLong(smaller[i]);
      first = (first >> Integer.SIZE) + (a * x + b * y);
      second = (second >> Integer.SIZE) + (c * x + d * y);
      larger[i] = (int) first;
      smaller[i] = (int) second;
    }
  }

  private static long bitsFrom(int[] limbs, int lowest) {
    int index = lowest / Integer.SIZE;
    int shift = lowest % Integer.SIZE;
    long upper = (long) limbs[index + 2] << Integer.SIZE | Integer.toUnsignedLong(limbs[index + 1]);
    return upper << (Integer.SIZE - shift) | Integer.toUnsignedLong(limbs[index]) >> shift;
  }

  private static int[] limbs(BigInteger value, int count) {
    byte[] bytes = value.toByteArray();
    int[] limbs = new int[count];
    for (int i = 0; i < bytes.length; i++) {
      limbs[i / Integer.BYTES] |=
          (bytes[bytes.length - 1 - i] & 0xff) << (i % Integer.BYTES * Byte.SIZE);
    }
    return limbs;
  }

  private BigInteger value(int[] limbs) {
    ByteBuffer bytes = ByteBuffer.allocate(length * Integer.BYTES);
    for (int i = length - 1; i >= 0; i--) {
      bytes.putInt(limbs[i]);
    }
    return new BigInteger(1, bytes.array());
  }
}
