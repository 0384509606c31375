package org.splitfield.kernel.binary;

import java.util.List;

/**
 * The 16 multiples of some rows over GF(2), in which each four bits of a weight are one look-up. A
 * product is one row with one long weight. Thread-safe.
 *
 * <p>Long rows are cut into pieces, so that a table stays in the first cache. Zeros lie between its
 * entries, so that a run of columns may overhang them.
 */
public final class Multiples {
  /** The zeros before each entry: as many as the widest kernel has columns. */
  static final int GAP = 8;

  private final int rows;
  private final int piece;
  private final int stride;
  private final long[][] tables;

  /** Tabulates n words of b. */
  public Multiples(long[] b, int from, int n) {
    this(List.of(b), from, n);
  }

  /** Tabulates n words of each row, from one place on. A row is zero past its end. */
  public Multiples(List<long[]> rows, int from, int n) {
    this.rows = rows.size();
    int pieces = (n + Thresholds.TABLE_ROW_WORDS - 1) / Thresholds.TABLE_ROW_WORDS;
    this.piece = pieces <= 1 ? n : (n + pieces - 1) / pieces;
    this.stride = piece + 1 + GAP;
    this.tables = new long[pieces][];
    BinaryKernel kernel = BinaryKernel.CHOICE.current();
    for (int i = 0; i < pieces; i++) {
      tables[i] = new long[16 * stride * this.rows + 2 * GAP];
      for (int r = 0; r < this.rows; r++) {
        long[] row = rows.get(r);
        int start = from + i * piece;
        int count = Math.min(piece, Math.min(from + n, row.length) - start);
        if (count > 0) {
          System.arraycopy(row, start, tables[i], (16 * r + 1) * stride + GAP, count);
          kernel.tabulate(tables[i], 16 * r * stride + GAP, stride, count + 1);
        }
      }
    }
  }

  /** Returns the size of the tables of one row. */
  public static long bytes(int words) {
    return 128L * (words + (words / Thresholds.TABLE_ROW_WORDS + 1L) * (1 + GAP));
  }

  /**
   * Adds the words {@code first} to {@code end} of a combination of the rows to c, from {@code at}
   * on. The weight of row r is so many {@code bits} of a, from {@code from + r pitch} on.
   */
  public void addTo(
      long[] c, int at, int first, int end, long[] a, long from, int pitch, long bits) {
    int m = Bits.words(bits);
    BinaryKernel kernel = BinaryKernel.CHOICE.current();
    int columns = kernel.columns();
    // The column below the first carries into it.
    int lowest = first - 1;
    long[] low = new long[end - lowest + GAP];
    long[] carries = new long[low.length];
    int[] entries = new int[8 * m * rows];
    int[] starts = new int[m + 1];
    for (int half = 0; half < Math.min(bits, Long.SIZE); half += Integer.SIZE) {
      list(a, from + half, pitch, bits - half, entries, starts);
      for (int i = 0, offset = 0; i < tables.length; i++, offset += piece) {
        int last = Math.min(end - offset, m + piece);
        for (int column = Math.max(0, lowest - offset); column < last; column += columns) {
          int start = starts[Math.max(0, column - piece)];
          int stop = starts[Math.min(m, column + columns)];
          if (start < stop) {
            int place = column + offset - lowest;
            kernel.addDigits(
                tables[i], GAP + column, entries, start, stop, half, low, carries, place);
          }
        }
      }
    }
    kernel.add(low, 1, c, at, end - first);
    kernel.add(carries, 0, c, at, end - first);
  }

  /** Lists where the digits in one half of each word point, and skips halves that are zero. */
  private void list(long[] a, long from, int pitch, long bits, int[] entries, int[] starts) {
    int next = 0;
    for (int j = 0; j < starts.length - 1; j++) {
      long left = Math.min(Integer.SIZE, bits - 64L * j);
      for (int r = 0; r < rows && left > 0; r++) {
        int digits = (int) (Bits.word(a, from + (long) r * pitch + 64L * j) & ~(-1L << left));
        if (digits != 0) {
          int origin = 16 * r * stride - j;
          for (int digit = 0; digit < 8; digit++) {
            entries[next + digit] = (digits >>> (4 * digit) & 15) * stride + origin;
          }
          next += 8;
        }
      }
      starts[j + 1] = next;
    }
  }
}
