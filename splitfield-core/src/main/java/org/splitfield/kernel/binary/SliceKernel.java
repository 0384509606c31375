package org.splitfield.kernel.binary;

import org.splitfield.kernel.KernelChoice;

/**
 * Arithmetic on bit slices. A slice is {@link #WIDE} words, and each of its bits belongs to a
 * problem of its own. A row is one slice for each bit of a field element, {@code pitch} words in
 * all. All rows lie in one array, and are addressed by the index of their first word.
 */
public class SliceKernel {
  public static final KernelChoice<SliceKernel> CHOICE =
      new KernelChoice<>(SliceKernel.class, new SliceKernel(), true);

  /** The words of a slice, which fill a vector of any shape. */
  public static final int WIDE = 8;

  /** The slices of a signed counter, which holds up to 255. */
  public static final int COUNTER_BITS = 9;

  SliceKernel() {}

  /**
   * For each row j below {@code count}, sets one slice of out[j] to that of addend[j] plus the sum
   * of a[i] b[j + i stride] over the terms i. Each term sums so many {@code slices} of products,
   * going up in a and down in b, as one bit of a carry-less product does. Only with one slice may
   * the result lie in an operand.
   */
  public void accumulate(
      long[] words,
      int pitch,
      int out,
      int addend,
      int count,
      int a,
      int terms,
      int b,
      int stride,
      int slices) {
    for (int lane = 0; lane < WIDE; lane++) {
      for (int j = lane; j < count * pitch; j += pitch) {
        long sum = words[addend + j];
        for (int s = 0; s < slices * WIDE; s += WIDE) {
          for (int i = 0, x = a + lane + s, y = b + j - s; i < terms; i++) {
            sum ^= words[x] & words[y];
            x += pitch;
            y += stride;
          }
        }
        words[out + j] = sum;
      }
    }
  }

  /**
   * One division step of Bernstein and Yang on two power series, where f(0) is not zero. Where g(0)
   * is not zero and the counter is negative, f becomes g and the counter its complement; elsewhere
   * the counter falls by one. Over GF(2) it sets g to (g - g(0) f)/x, from the old f; with more
   * slices to a row, g is spoilt.
   */
  public void divisionStep(long[] words, int pitch, int f, int g, int length, int counter) {
    for (int lane = 0; lane < WIDE; lane++) {
      long nonzero = 0;
      for (int s = lane; s < pitch; s += WIDE) {
        nonzero |= words[g + s];
      }
      long swap = nonzero & words[counter + (COUNTER_BITS - 1) * WIDE + lane];
      long borrow = -1;
      for (int at = counter + lane; at < counter + COUNTER_BITS * WIDE; at += WIDE) {
        long old = words[at];
        words[at] = old ^ (borrow | swap);
        borrow &= ~old;
      }
      for (int s = lane; s < pitch; s += WIDE) {
        words[f + s] ^= swap & (words[f + s] ^ words[g + s]);
        for (int i = s + pitch; i < length * pitch; i += pitch) {
          long x = words[f + i];
          long y = words[g + i];
          words[g + i - pitch] = y ^ (nonzero & x);
          words[f + i] = x ^ (swap & (x ^ y));
        }
        words[g + s + (length - 1) * pitch] = 0;
      }
    }
  }
}
