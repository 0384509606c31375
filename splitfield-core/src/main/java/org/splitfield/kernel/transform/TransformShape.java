package org.splitfield.kernel.transform;

import java.util.Arrays;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.RowKernel;

/**
 * The polynomial W = (x^large + 1) (x^small - 1), for two powers of two. Lengths between powers of
 * two waste at most a third, and W has integer coefficients, so it means the same for every prime.
 */
public record TransformShape(int large, int small) {
  /** A smaller second transform would cost more in folding than it saves. */
  private static final int MAX_RATIO = 8;

  public static TransformShape covering(int length) {
    if (length > 1 << 29) {
      throw new OutOfMemoryError("no transform has " + length + " coefficients");
    }
    int large = Math.max(TransformKernel.MIN_SIZE, Integer.highestOneBit(Math.max(1, length - 1)));
    int small = Math.max(TransformKernel.MIN_SIZE, large / MAX_RATIO);
    while (large + small < length) {
      small *= 2;
    }
    return new TransformShape(large, small);
  }

  public int size() {
    return large + small;
  }

  /** Transforms the first {@code count} values of a row, and ignores the others. */
  public void forward(
      RowKernel rows,
      TransformKernel transforms,
      double[] into,
      int at,
      int count,
      TransformPrime prime) {
    DoubleModulus m = prime.modulus();
    int second = at + large;
    if (count > large) {
      Arrays.fill(into, at + count, second + small, 0);
      rows.shiftAdd(into, second, -1, at, into, at, small, m);
      rows.shiftAdd(into, second, 2, at, into, second, small, m);
    } else {
      Arrays.fill(into, at + count, second, 0);
      System.arraycopy(into, at, into, second, small);
    }
    for (int fold = small; fold < Math.min(count, large); fold += small) {
      rows.shiftAdd(into, at + fold, 1, second, into, second, small, m);
    }
    transforms.forward(into, at, large, 1, prime);
    transforms.forward(into, second, small, 0, prime);
  }

  /**
   * Finds the coefficients {@code first} to {@code last} of a product, times a centered factor.
   * With u and v the two remainders, the result is u + (x^large + 1) (v - u mod (x^small - 1))/2.
   */
  public void backward(
      RowKernel rows,
      TransformKernel transforms,
      double[] sum,
      int at,
      int first,
      int last,
      TransformPrime prime,
      double factor) {
    DoubleModulus m = prime.modulus();
    int second = at + large;
    transforms.backward(sum, at, large, 1, prime);
    transforms.backward(sum, second, small, 0, prime);
    rows.shiftAdd(sum, second, -((double) large / small), at, sum, second, small, m);
    for (int fold = small; fold < large; fold += small) {
      rows.shiftAdd(sum, at + fold, 1, second, sum, second, small, m);
    }
    // The second part is now -2 large times the top coefficients, and (m-1)/s is -1/s.
    long minusInverse = (prime.value() - 1) / (2L * large);
    double scale = m.reduce(m.multiply((double) minusInverse, factor));
    int count = Math.min(last, small) - first;
    rows.scaleSum(sum, second + first, -2, at + first, scale, sum, at + first, count, m);
    int middle = at + Math.max(first, small);
    count = at + Math.min(last, large) - middle;
    rows.scaleSum(sum, middle, -3, middle, scale, sum, middle, count, m);
    int top = at + Math.max(first, large);
    rows.scaleSum(sum, top, 0, top, scale, sum, top, at + last - top, m);
  }

  /**
   * Returns how many of {@code size} successive powers of x reach one coefficient modulo W. Each
   * reaches it with weight 1 or -1, and they lie {@code small} apart.
   */
  public long growth() {
    return large == small ? 1 : size() / small;
  }
}
