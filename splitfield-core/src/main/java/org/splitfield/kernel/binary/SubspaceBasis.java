package org.splitfield.kernel.binary;

import java.util.Arrays;

/**
 * Rewrites polynomials over GF(2) between powers of x and the basis of Lin, Chung and Han, whose
 * element i is the product of the s_j of {@link CantorBasis} over the ones of i.
 *
 * <p>For h a power of two, s_h = x^(2^h) + x and s_(h+j) = s_j(s_h). So one expands in powers of
 * s_h, by halving, and then converts the digits and the powers separately. Several polynomials are
 * converted at once: a row holds one word of each.
 */
final class SubspaceBasis {
  /** For 2^l coefficients, each x^m + x^e to divide by in turn, as m + e. */
  private static final int[][] DIVISORS = new int[PlaneKernel.PLANES + 1][];

  static {
    for (int bits = 0; bits < DIVISORS.length; bits++) {
      int[] list = new int[2 * bits];
      DIVISORS[bits] = Arrays.copyOf(list, listDivisors(0, bits, list, 0));
    }
  }

  private final long[] data;
  private final int count;
  private final int width;
  private final boolean undo;
  private final PlaneKernel kernel;
  private final BinaryKernel runs;

  private SubspaceBasis(long[] data, int count, int width, boolean undo) {
    this.data = data;
    this.count = count;
    this.width = width;
    this.undo = undo;
    this.kernel = PlaneKernel.CHOICE.current();
    this.runs = BinaryKernels.forRun(count);
  }

  /** Converts rows of 8 or 16 words, to the basis or back. A row of zeros must follow them. */
  static void convert(long[] data, int rows, int width, boolean back) {
    SubspaceBasis conversion = new SubspaceBasis(data, rows * width, width, back);
    int[] divisors = DIVISORS[32 - Integer.numberOfLeadingZeros(64 * rows - 1)];
    for (int i = 0; i < divisors.length; i++) {
      int divisor = divisors[back ? divisors.length - 1 - i : i];
      conversion.divide(Integer.highestOneBit(divisor), Integer.lowestOneBit(divisor));
    }
  }

  /** Lists the binomials that convert the bits {@code from} to {@code to} of an exponent. */
  private static int listDivisors(int from, int to, int[] list, int start) {
    if (to - from < 2) {
      return start;
    }
    int h = Integer.highestOneBit(to - from - 1);
    int next = start;
    for (int bit = to - 1; bit >= from + h; bit--) {
      list[next++] = (1 << bit) | (1 << (bit - h));
    }
    return listDivisors(from + h, to, list, listDivisors(from, from + h, list, next));
  }

  /**
   * Replaces every run of 2 m coefficients by its remainder and quotient by x^m + x^e. The top e
   * coefficients land in the upper half, so they move first.
   */
  private void divide(int m, int e) {
    if (m < 64) {
      long runs = 1;
      for (int period = 2 * m; period < 64; period *= 2) {
        runs |= runs << period;
      }
      long top = runs * ((1L << (m + e)) - (1L << m));
      long rest = runs * ((1L << m) - (1L << e));
      kernel.foldWords(data, count, m - e, undo ? rest : top, undo ? top : rest);
    } else if (e < 64) {
      kernel.foldRows(data, count, width, m / 64 * width, e, undo);
    } else {
      int half = m / 64 * width;
      int distance = half - e / 64 * width;
      // Two moves for each run, through one call, which the JIT then inlines only once.
      for (int move = 0; (move | 1) * half < count; move++) {
        int middle = (move | 1) * half;
        boolean top = (move % 2 == 0) != undo;
        int from = top ? middle + distance : middle;
        int to = Math.min(count, top ? middle + half : middle + distance);
        if (from < to) {
          runs.add(data, from, data, from - distance, to - from);
        }
      }
    }
  }
}
