package org.splitfield.kernel.binary;

import java.util.Arrays;
import org.splitfield.ring.Interruption;

/**
 * Products over GF(2): word by word, by a table of multiples, by Karatsuba's method, or by the
 * additive transform. Past the reach of the transform, Karatsuba's method cuts them down to it.
 */
public final class BitProducts {
  private BitProducts() {}

  /** Returns the product of the first m words of a and the first n of b, in m + n words. */
  public static long[] multiply(long[] a, int m, long[] b, int n) {
    long[] product = new long[m + n];
    add(a, 0, m, b, 0, n, product, 0);
    return product;
  }

  /** Estimates a product of two operands of this many words, in nanoseconds, on vectors. */
  public static double cost(int words) {
    double reach = BlockedTransform.MAX_BITS / 128.0;
    return Math.min(
        30 + words * (25 + 1.1 * words), 90.0 * words * Math.pow(Math.max(1, words / reach), 0.6));
  }

  /** Returns the length from which an operand that is used again is best kept as its transform. */
  public static int reusedTransformBits() {
    int words = BinaryKernel.CHOICE.current().transformWords() * 4 / 9;
    return Long.SIZE * Math.min(words, Thresholds.REUSED_TRANSFORM_WORDS);
  }

  /** Adds the first {@code count} words of a times one word to count + 1 words of c. */
  public static void addMultiple(long[] a, int count, long word, long[] c, int at) {
    if (word != 0) {
      (count < Thresholds.VECTOR_WORDS ? BinaryKernels.PLAIN : BinaryKernel.CHOICE.current())
          .addMultiple(a, 0, count, word, c, at);
    }
  }

  /** Adds the product of m words of a and n words of b to m + n words of c. */
  public static void add(long[] a, int aFrom, int m, long[] b, int bFrom, int n, long[] c, int at) {
    if (m < n) {
      add(b, bFrom, n, a, aFrom, m, c, at);
      return;
    }
    BinaryKernel kernel =
        m * (long) n < Thresholds.VECTOR_WORDS
            ? BinaryKernels.PLAIN
            : BinaryKernel.CHOICE.current();
    if (n < Thresholds.TABLE_FROM_WORDS || (long) m * n < Thresholds.TABLE_FROM_PRODUCTS) {
      for (int i = 0; i < n; i++) {
        kernel.addMultiple(a, aFrom, m, b[bFrom + i], c, at + i);
      }
    } else if (n < kernel.karatsubaWords()) {
      for (int i = 0; i < m; i += Thresholds.TABLE_ROW_WORDS) {
        int run = Math.min(m - i, Thresholds.TABLE_ROW_WORDS);
        new Multiples(a, aFrom + i, run).addTo(c, at + i, 0, run + n, b, 64L * bFrom, 0, 64L * n);
      }
    } else if (n >= kernel.transformWords() && 64L * (m + n) <= AdditiveTransform.MAX_BITS) {
      AdditiveTransform transform = new AdditiveTransform(4 * (m + n));
      long[] left = new long[transform.words()];
      long[] right = new long[transform.words()];
      transform.forward(a, 64L * aFrom, 64 * m, left);
      transform.forward(b, 64L * bFrom, 64 * n, right);
      transform.multiply(left, right, false, left);
      kernel.add(transform.backward(left, 0, 64 * (m + n)), 0, c, at, m + n);
    } else if (128L * n >= AdditiveTransform.MAX_BITS
        && 64L * (m + n) <= BlockedTransform.MAX_BITS) {
      BlockedTransform.multiply(a, aFrom, m, b, bFrom, n, c, at);
    } else {
      addByHalves(a, aFrom, m, b, bFrom, n, c, at);
    }
  }

  /** Cuts the longer operand, a, in two; and b too if it reaches past the cut. */
  private static void addByHalves(
      long[] a, int aFrom, int m, long[] b, int bFrom, int n, long[] c, int at) {
    Interruption.check();
    int half = (m + 1) / 2;
    if (n <= half) {
      add(a, aFrom, half, b, bFrom, n, c, at);
      add(a, aFrom + half, m - half, b, bFrom, n, c, at + half);
      return;
    }
    BinaryKernel kernel = BinaryKernels.forRun(half);
    long[] outer = new long[m + n];
    add(a, aFrom, half, b, bFrom, half, outer, 0);
    add(a, aFrom + half, m - half, b, bFrom + half, n - half, outer, 2 * half);
    kernel.add(outer, 0, c, at, m + n);
    kernel.add(outer, 0, c, at + half, 2 * half);
    kernel.add(outer, 2 * half, c, at + half, m + n - 2 * half);
    add(folded(a, aFrom, m, half), 0, half, folded(b, bFrom, n, half), 0, half, c, at + half);
  }

  /** Returns the sum of the first {@code half} words and the rest. */
  private static long[] folded(long[] a, int from, int count, int half) {
    long[] sum = Arrays.copyOfRange(a, from, from + half);
    BinaryKernels.forRun(count - half).add(a, from + half, sum, 0, count - half);
    return sum;
  }
}
