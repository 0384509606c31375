package org.splitfield.kernel.binary;

import java.util.Arrays;
import org.splitfield.ring.Interruption;

/**
 * Reduces modulo a short polynomial of degree n, a word at a time, as a CRC does. The table holds
 * the remainder of x^n times each value of each four bits of a word.
 */
public final class TableFolding implements Folding {
  private final int n;
  private final int width;
  private final long[] table;

  public TableFolding(long[] f, int degree) {
    this.n = degree;
    int words = Bits.words(n);
    this.width = words <= 4 ? words : (words + 7) & -8;
    this.table = new long[256 * width];
    BinaryKernel kernel = BinaryKernel.CHOICE.current();
    long[] power = new long[words + 1];
    Bits.add(f, 0, power, 0, n);
    for (int bit = 0; bit < 64; bit++) {
      int first = bit / 4 * 16 * width;
      int known = (1 << (bit % 4)) * width;
      System.arraycopy(table, first, table, first + known, known);
      for (int row = first + known; row < first + 2 * known; row += width) {
        kernel.add(power, 0, table, row, words);
      }
      multiplyByX(power, f);
    }
  }

  /** Estimates {@link #cost} before a table is built. */
  public static double cost(int degree) {
    return Bits.words(degree) * (20 + degree / 64.0);
  }

  @Override
  public double cost() {
    return cost(n);
  }

  @Override
  public long[] remainder(long[] a, long bits) {
    int steps = Bits.words(Math.max(0, bits - n));
    long[] rest = a.length < steps + width ? Arrays.copyOf(a, steps + width) : a;
    BinaryKernel kernel = width <= 4 ? BinaryKernels.PLAIN : BinaryKernel.CHOICE.current();
    int[] rows = new int[16];
    for (int i = steps - 1; i >= 0; i--) {
      Interruption.check();
      long top = Bits.word(rest, n + 64L * i);
      for (int digit = 0; digit < 16; digit++) {
        rows[digit] = (16 * digit + ((int) (top >>> (4 * digit)) & 15)) * width;
      }
      kernel.addRows(table, rows, 0, 16, rest, i, width);
    }
    return Bits.slice(rest, 0, n);
  }

  private void multiplyByX(long[] residue, long[] f) {
    long overflow = -((residue[(n - 1) >>> 6] >>> (n - 1)) & 1);
    long carry = 0;
    for (int i = 0; i <= n >>> 6; i++) {
      long word = residue[i];
      residue[i] = ((word << 1) | carry) ^ (f[i] & overflow);
      carry = word >>> 63;
    }
  }
}
