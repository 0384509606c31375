package org.splitfield.number;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.ring.Interruption;

/**
 * Kronecker's substitution for a product of two polynomials over Z. Each coefficient is cut into
 * signed digits within 2^(width - 1), and has a slot with room for the digits of its products.
 *
 * @param left the digits in a coefficient of the first operand
 * @param right those of the second
 */
public record Digits(int width, int left, int right) {
  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(DoubleModulus.ROUNDER);

  /** Takes the greatest {@link BigInteger#bitLength} in each operand, and a width up to 48. */
  public static Digits of(int width, int leftBits, int rightBits) {
    return new Digits(width, leftBits / width + 1, rightBits / width + 1);
  }

  public static int bits(BigInteger[] coefficients) {
    int bits = 0;
    for (BigInteger coefficient : coefficients) {
      bits = Math.max(bits, coefficient.bitLength());
    }
    return bits;
  }

  public int slot() {
    return left + right - 1;
  }

  /** Writes the digits of an operand into a row of zeros, and returns where they end. */
  public int write(BigInteger[] coefficients, double[] row) {
    int end = 0;
    byte[] padded = new byte[(int) ((long) Math.max(left, right) * width / Byte.SIZE) + 10];
    for (int i = 0; i < coefficients.length; i++) {
      if (coefficients[i].signum() != 0) {
        Interruption.check();
        end = write(coefficients[i], padded, row, i * slot());
      }
    }
    return end;
  }

  /** A digit is its bits with their sign, plus the bit below, whose digit has borrowed that. */
  private int write(BigInteger value, byte[] padded, double[] row, int at) {
    byte[] bytes = value.toByteArray();
    int start = padded.length - 1 - bytes.length;
    System.arraycopy(bytes, 0, padded, start, bytes.length);
    Arrays.fill(padded, Math.max(0, start - 2 * Long.BYTES), start, (byte) (bytes[0] >> 7));
    ByteBuffer buffer = ByteBuffer.wrap(padded);
    int last = padded.length - Long.BYTES;
    int end = at + value.bitLength() / width + 1;
    long below = Byte.SIZE - 1;
    for (int i = at; i < end; i++, below += width) {
      long bits = buffer.getLong(last - (int) (below >> 3)) >> (below & 7);
      row[i] = (double) ((bits << (63 - width) >> -width) + (bits & 1));
    }
    return end;
  }

  /**
   * Returns the coefficients whose digits are the integers nearest to low + radix high, from a
   * first place on. The values in the rows are within 2^51, and each digit within 2^(width + 61).
   */
  public BigInteger[] read(
      int first, int count, double[] low, double @Nullable [] high, long radix) {
    BigInteger[] coefficients = new BigInteger[count];
    byte[] bytes = new byte[(int) ((long) slot() * width / Byte.SIZE) + Long.BYTES + 1];
    for (int i = 0; i < count; i++) {
      Interruption.check();
      coefficients[i] = read(low, high, radix, first + i * slot(), bytes);
    }
    return coefficients;
  }

  private BigInteger read(double[] low, double @Nullable [] high, long radix, int at, byte[] out) {
    ByteBuffer buffer = ByteBuffer.wrap(out);
    long mask = (1L << width) - 1;
    int place = out.length - Long.BYTES;
    long carry = 0;
    long pending = 0;
    int pendingBits = 0;
    for (int i = at, end = at + slot(); i < end; i++) {
      long sum = carry + nearest(low[i]);
      carry = 0;
      if (high != null) {
        long times = nearest(high[i]);
        sum += times * radix & mask;
        carry = Math.multiplyHigh(times, radix) << -width | times * radix >>> width;
      }
      carry += sum >> width;
      pending |= (sum & mask) << pendingBits;
      buffer.putLong(place, pending);
      pendingBits += width;
      place -= pendingBits >> 3;
      pending >>>= pendingBits & -Byte.SIZE;
      pendingBits &= 7;
    }
    buffer.putLong(place, carry << pendingBits | pending);
    out[0] = (byte) (carry >> 1 >> (63 - pendingBits));
    return new BigInteger(out);
  }

  private static long nearest(double value) {
    return Double.doubleToRawLongBits(value + DoubleModulus.ROUNDER) - ROUNDER_BITS;
  }
}
