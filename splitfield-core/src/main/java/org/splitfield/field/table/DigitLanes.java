package org.splitfield.field.table;

import org.splitfield.ring.Interruption;

/**
 * Elements of an odd extension with their k digits spread over the lanes of a word. A product then
 * joins a sum by one look-up and one addition, and the lanes are reduced only at the end.
 */
final class DigitLanes {
  /** Since p is below 2^8, a lane times p stays below 2^32. */
  private static final int MOST_BITS = 24;

  private final ZechTables field;
  private final int bits;

  /** It exceeds 2^32/p by less than 1, so it gives the exact quotient of anything below 2^32/p. */
  private final long reciprocal;

  /** By logarithm, or by a sum of two of which at most one is that of zero. */
  private final long[] powers;

  /** So many digits below p fit a lane; at least 31, for GF(3^10). */
  private final int capacity;

  DigitLanes(ZechTables field) {
    this.field = field;
    bits = Math.min(MOST_BITS, Long.SIZE / field.k);
    reciprocal = (1L << Integer.SIZE) / field.p + 1;
    capacity = ((1 << bits) - 1) / (field.p - 1);
    powers = new long[3 * field.order];
    for (int i = 0; i < field.order; i++) {
      for (int rest = field.powers[i], shift = 0; rest > 0; rest /= field.p, shift += bits) {
        powers[i] |= (long) (rest % field.p) << shift;
      }
    }
    System.arraycopy(powers, 0, powers, field.order, field.order);
  }

  long of(int code) {
    return powers[field.logarithms[code]];
  }

  /** Returns the digit of an element that goes with the j-th power of the generator. */
  long digit(long lanes, int j) {
    return lanes >>> j * bits & (1L << bits) - 1;
  }

  char code(long lanes) {
    int code = 0;
    for (int j = field.k - 1; j >= 0; j--) {
      long lane = digit(lanes, j);
      code = code * field.p + (int) (lane - (lane * reciprocal >>> Integer.SIZE) * field.p);
    }
    return (char) code;
  }

  Sums sums(int length) {
    return new Sums(length);
  }

  /** The coefficients of a sum of polynomials, all zero at first. */
  final class Sums {
    private final long[] sums;

    /** How many more additions the entries can take, and the range that has had any. */
    private int room = capacity - 1;

    private int from = Integer.MAX_VALUE;
    private int to;

    private Sums(int length) {
      sums = new long[length];
    }

    /** Starts from a polynomial. */
    Sums set(char[] codes) {
      for (int i = 0; i < codes.length; i++) {
        sums[i] = of(codes[i]);
      }
      return this;
    }

    /** Adds factor x^at times the polynomial whose first coefficients have these logarithms. */
    void addMultiple(int at, int factor, int[] logarithms, int count) {
      if (factor == 0) {
        return;
      }
      if (room == 0) {
        reduce();
      }
      room--;
      from = Math.min(from, at);
      to = Math.max(to, at + count);
      int shift = field.logarithms[factor];
      for (int i = 0; i < count; i++) {
        sums[at + i] += powers[shift + logarithms[i]];
      }
    }

    void addProduct(char[] a, int[] logarithms) {
      for (int i = 0; i < a.length; i++) {
        addMultiple(i, a[i], logarithms, logarithms.length);
      }
    }

    private void reduce() {
      Interruption.check();
      for (int i = from; i < to; i++) {
        sums[i] = of(code(sums[i]));
      }
      room = capacity - 1;
      from = Integer.MAX_VALUE;
      to = 0;
    }

    int get(int index) {
      return code(sums[index]);
    }

    /** Returns the sum modulo x^length. */
    TablePolynomial low(int length) {
      char[] codes = new char[length];
      for (int i = 0; i < length; i++) {
        codes[i] = code(sums[i]);
      }
      return new TablePolynomial(codes);
    }
  }
}
