package org.splitfield.kernel.binary;

/**
 * The 16 multiples of some rows of n elements of GF(2^k), for their combinations. A row is in
 * <i>planes</i>: word t of element i lies at t n + i. Unlike the slots of {@link Multiples}, planes
 * leave no room for products, which halves the look-ups. Thread-safe once its rows are set.
 */
public final class PlanarRows {
  private static final int GAP = Multiples.GAP;

  /** Rows are summed in groups of about so many words, which stay near the first cache. */
  private static final int GROUP_WORDS = 6000;

  private final int k;
  private final long[] modulus;
  private final int n;
  private final int planes;
  private final int stride;
  private final long[] table;

  /** Takes the words of the field's modulus. */
  public PlanarRows(int k, long[] modulus, int n, int rows) {
    this.k = k;
    this.modulus = modulus;
    this.n = n;
    planes = Bits.words(k);
    stride = n * planes + GAP;
    table = new long[16 * stride * rows + GAP];
  }

  public static long rowBytes(int k, int n) {
    return 128L * ((long) n * Bits.words(k) + GAP);
  }

  public void set(int index, long[] row) {
    BinaryKernel kernel = BinaryKernel.CHOICE.current();
    int first = 16 * stride * index + GAP;
    long[] multiple = row.clone();
    long[] tops = new long[n];
    for (int known = 1; known < 16; known *= 2) {
      if (known > 1) {
        timesGenerator(multiple, tops);
      }
      kernel.addToEach(multiple, 0, n * planes, table, first, known * stride, stride);
    }
  }

  private void timesGenerator(long[] row, long[] tops) {
    for (int i = 0; i < n; i++) {
      tops[i] = row[(planes - 1) * n + i] << -k >> 63;
    }
    for (int t = planes - 1; t > 0; t--) {
      long word = modulus[t];
      for (int i = 0, at = t * n; i < n; i++, at++) {
        row[at] = (row[at] << 1 | row[at - n] >>> 63) ^ (word & tops[i]);
      }
    }
    for (int i = 0; i < n; i++) {
      row[i] = row[i] << 1 ^ (modulus[0] & tops[i]);
    }
  }

  /**
   * Returns a combination of the first rows, unreduced, in twice as many planes. Word t of the
   * weight of row r is at {@code from + t pitch + r}.
   */
  public long[] combine(long[] weights, int from, int pitch, int rows) {
    BinaryKernel kernel = BinaryKernel.CHOICE.current();
    int columns = kernel.columns();
    int width = n * planes;
    long[] sums = new long[2 * width + GAP];
    long[] carries = new long[sums.length];
    int groups = (16 * stride * rows - 1) / GROUP_WORDS + 1;
    int group = Math.max(2, (rows - 1) / groups + 1);
    int[] entries = new int[8 * planes * group];
    int[] starts = new int[planes + 1];
    for (int first = 0; first < rows; first += group) {
      for (int half = 0; half < Long.SIZE; half += Integer.SIZE) {
        list(weights, from, pitch, first, Math.min(rows, first + group), half, entries, starts);
        // The words t of the weights reach the columns from t n to t n + width.
        for (int column = 0, lowest = 0, end = 0; column < 2 * width - n; column += columns) {
          while (lowest * n + width <= column) {
            lowest++;
          }
          while (end < planes && end * n < column + columns) {
            end++;
          }
          if (starts[lowest] < starts[end]) {
            kernel.addDigits(
                table,
                GAP + column,
                entries,
                starts[lowest],
                starts[end],
                half,
                sums,
                carries,
                column);
          }
        }
      }
    }
    kernel.add(carries, 0, sums, n, 2 * width - n);
    return sums;
  }

  /** Lists where the digits in one half of each word point, and skips halves that are zero. */
  private void list(
      long[] weights,
      int from,
      int pitch,
      int first,
      int end,
      int half,
      int[] entries,
      int[] starts) {
    int next = 0;
    for (int t = 0; t < planes; t++) {
      for (int r = first; r < end; r++) {
        int digits = (int) (weights[from + t * pitch + r] >>> half);
        if (digits != 0) {
          int origin = 16 * r * stride - t * n;
          for (int digit = 0; digit < 8; digit++) {
            entries[next + digit] = (digits >>> (4 * digit) & 15) * stride + origin;
          }
          next += 8;
        }
      }
      starts[t + 1] = next;
    }
  }
}
