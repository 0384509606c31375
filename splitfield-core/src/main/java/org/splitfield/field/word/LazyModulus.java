package org.splitfield.field.word;

import java.util.Arrays;

/**
 * Arithmetic modulo a monic f of low degree n over a prime so small that a word holds n products,
 * so that a sum of them is reduced once. A residue is an array of {@link #width} words, and a
 * matrix is n such rows. It serves one thread.
 */
final class LazyModulus {
  /** So many sums run side by side, since a short loop costs more than its products. */
  private static final int SUMS = 4;

  private final int width;
  private final WordArithmetic field;
  private final int n;

  /** x^n mod f. */
  private final long[] top;

  LazyModulus(WordArithmetic field, WordPolynomial f) {
    this.field = field;
    n = f.words.length - 1;
    assert holds(field.p, n);
    width = (n + SUMS - 1) & -SUMS;
    top = new long[width];
    for (int i = 0; i < n; i++) {
      top[i] = field.negate(f.words[i]);
    }
  }

  /** Tells whether n p^2 is below 2^64, and p below 2^31. */
  static boolean holds(long p, int n) {
    return p >>> 31 == 0 && Math.multiplyHigh(p * p, n) == 0;
  }

  long[] residue(WordPolynomial reduced) {
    return Arrays.copyOf(reduced.words, width);
  }

  /** Returns the matrix of the product by a: row i is x^i a. */
  long[] multiples(long[] a) {
    long[] rows = Arrays.copyOf(a, n * width);
    for (int at = width; at < rows.length; at += width) {
      long lead = rows[at - width + n - 1];
      rows[at] = field.reduceSmall(lead * top[0]);
      for (int j = 1; j < n; j++) {
        rows[at + j] = field.reduceSmall(lead * top[j] + rows[at - width + j - 1]);
      }
    }
    return rows;
  }

  /** Returns the matrix of the composition with a: row i is a^i. The degree is at least 2. */
  long[] powers(long[] a) {
    long[] times = multiples(a);
    long[] rows = new long[n * width];
    rows[0] = 1;
    System.arraycopy(a, 0, rows, width, width);
    for (int at = 2 * width; at < rows.length; at += width) {
      addRows(rows, at - width, times, rows, at);
    }
    return rows;
  }

  /** Returns a times a matrix. */
  long[] apply(long[] a, long[] matrix) {
    long[] image = new long[width];
    addRows(a, 0, matrix, image, 0);
    return image;
  }

  /** Returns x^exponent, for a positive exponent and a degree of at least 2. */
  long[] powerOfX(long exponent) {
    Squarer squarer = new Squarer();
    int bits = 0;
    while (exponent >> bits >= 2 * n) {
      bits++;
    }
    int start = (int) (exponent >> bits);
    long[] power = new long[width];
    if (start < n) {
      power[start] = 1;
    } else {
      System.arraycopy(squarer.folds, (start - n) * width, power, 0, width);
    }
    while (--bits >= 0) {
      squarer.square(power, (int) (exponent >> bits) & 1);
    }
    return power;
  }

  /** Returns a^exponent, for a positive exponent. */
  long[] power(long[] a, long exponent) {
    Squarer squarer = new Squarer();
    long[] times = multiples(a);
    long[] power = a.clone();
    for (long bit = Long.highestOneBit(exponent) >> 1; bit != 0; bit >>= 1) {
      squarer.square(power, 0);
      power = (exponent & bit) == 0 ? power : apply(power, times);
    }
    return power;
  }

  /** Adds n weights times the rows of a matrix to sums that leave room for them, and reduces. */
  private void addRows(long[] weights, int from, long[] matrix, long[] sums, int at) {
    for (int j = 0; j < width; j += SUMS) {
      long sum0 = sums[at + j];
      long sum1 = sums[at + j + 1];
      long sum2 = sums[at + j + 2];
      long sum3 = sums[at + j + 3];
      for (int i = from, cell = j; cell < matrix.length; i++, cell += width) {
        long weight = weights[i];
        sum0 += weight * matrix[cell];
        sum1 += weight * matrix[cell + 1];
        sum2 += weight * matrix[cell + 2];
        sum3 += weight * matrix[cell + 3];
      }
      sums[at + j] = field.reduceUnsigned(sum0);
      sums[at + j + 1] = field.reduceUnsigned(sum1);
      sums[at + j + 2] = field.reduceUnsigned(sum2);
      sums[at + j + 3] = field.reduceUnsigned(sum3);
    }
  }

  private final class Squarer {
    /** Row i is x^(n + i). */
    final long[] folds = multiples(top);

    /** The lower half of a square need not be reduced if its sums can take n more products. */
    private final int firstReduced = holds(field.p, 2 * n) ? n : 0;

    private final long[] padded = new long[n + 2 * SUMS + 1];
    private final long[] product = new long[2 * n + SUMS];

    /** Replaces a by a^2 x^places, for 0 or 1 places. */
    void square(long[] a, int places) {
      System.arraycopy(a, 0, padded, SUMS, n);
      for (int k = 0; k < 2 * n; k += SUMS) {
        long sum0 = 0;
        long sum1 = 0;
        long sum2 = 0;
        long sum3 = 0;
        for (int i = Math.max(0, k - n), end = Math.min(n, k + SUMS); i < end; i++) {
          int cell = SUMS + k - places - i;
          long weight = a[i];
          sum0 += weight * padded[cell];
          sum1 += weight * padded[cell + 1];
          sum2 += weight * padded[cell + 2];
          sum3 += weight * padded[cell + 3];
        }
        product[k] = sum0;
        product[k + 1] = sum1;
        product[k + 2] = sum2;
        product[k + 3] = sum3;
      }
      for (int k = firstReduced; k < 2 * n; k++) {
        product[k] = field.reduceUnsigned(product[k]);
      }
      System.arraycopy(product, 0, a, 0, n);
      addRows(product, n, folds, a, 0);
    }
  }
}
