package org.splitfield.kernel.binary;

import java.util.Arrays;
import org.splitfield.ring.Context;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Workers;

/**
 * Products of matrices over GF(2), by the method of the four Russians. For 64 rows of the right
 * operand at a time, a table holds every sum of a few neighbours, so that one look-up stands for
 * several rows. Unlike a {@link RowTable}, it is used once and then overwritten, in the cache.
 */
public final class FourRussians {
  /** With fewer rows on the left, no table repays itself. */
  private static final int TABLE_ROWS = 8;

  /** From these many rows on the left, a look-up stands for 6 rows, and for 8; before, for 4. */
  private static final int MIDDLE_WINDOW_ROWS = 160;

  private static final int WIDE_WINDOW_ROWS = 3000;

  private final int window;
  private final int panel;
  private final int[] offsets;
  private final long[] table;

  /** Makes room for products with about so many rows on the left, of at most so many words. */
  public FourRussians(int rows, int words) {
    this.window = rows < MIDDLE_WINDOW_ROWS ? 4 : rows < WIDE_WINDOW_ROWS ? 6 : 8;
    this.panel = Math.min(RowTable.PANEL, pad(words));
    this.offsets = new int[(Long.SIZE + window - 1) / window];
    this.table = new long[(offsets.length << window) * panel];
  }

  /** Rounds a number of words up, so that all but the shortest rows are whole vectors. */
  public static int pad(int words) {
    return words <= 2 ? words : (words + 3) & -4;
  }

  /**
   * Adds a b to c. The rows of c have at least {@code pad(words)} words, and those of b are zero
   * from {@code words} on. A row of a or b may end early.
   */
  public static void addProduct(long[][] c, long[][] a, long[][] b, int words, Context context) {
    if (a.length < TABLE_ROWS) {
      for (int i = 0; i < a.length; i++) {
        addSelected(c[i], a[i], b, words);
      }
      return;
    }
    Workers.RangeTask panels =
        (from, to) -> {
          FourRussians tables = new FourRussians(a.length, words);
          long[] selections = new long[a.length];
          int end = Math.min(pad(words), to * RowTable.PANEL);
          for (int word = 0; word < Bits.words(b.length); word++) {
            context.progress("product", (double) Long.SIZE * word / b.length);
            for (int i = 0; i < a.length; i++) {
              selections[i] = word < a[i].length ? a[i][word] : 0;
            }
            tables.add(c, selections, b, Long.SIZE * word, from * RowTable.PANEL, end);
          }
        };
    context
        .workers()
        .forOperandsOf((long) a.length * b.length / Long.SIZE)
        .runRanges((words + RowTable.PANEL - 1) / RowTable.PANEL, panels);
  }

  /** Adds to c[i] row {@code first + j} of b for each bit j of selection i, in a range of words. */
  public void add(long[][] c, long[] selections, long[][] b, int first, int from, int to) {
    int count = Math.min(Long.SIZE, b.length - first);
    int groups = (count + window - 1) / window;
    for (int column = from; column < to; column += panel) {
      Interruption.check();
      int width = Math.min(panel, to - column);
      BinaryKernel kernel = width <= 2 ? BinaryKernels.PLAIN : BinaryKernel.CHOICE.current();
      tabulate(kernel, b, first, count, column, width);
      if (width <= 2) {
        addWords(c, selections, groups, column, width);
      } else {
        addRuns(kernel, c, selections, groups, column, width);
      }
    }
  }

  /** Each row doubles the entries of its group, of which the first stays zero. */
  private void tabulate(
      BinaryKernel kernel, long[][] b, int first, int count, int column, int width) {
    for (int i = 0; i < count; i++) {
      long[] row = b[first + i];
      boolean isShort = row.length < column + width;
      long[] source =
          isShort
              ? Arrays.copyOfRange(
                  row, Math.min(column, row.length), Math.min(column, row.length) + width)
              : row;
      int group = (i / window << window) * panel;
      kernel.addToEach(
          source, isShort ? 0 : column, width, table, group, (1 << (i % window)) * panel, panel);
    }
  }

  /** Takes a width of 1 or 2, with no branch on it that C2 could compile as never taken. */
  private void addWords(long[][] c, long[] selections, int groups, int column, int width) {
    int mask = (1 << window) - 1;
    for (int i = 0; i < c.length; i++) {
      long digits = selections[i];
      long low = 0;
      long high = 0;
      for (int g = 0; g < groups; g++, digits >>>= window) {
        int entry = ((g << window) + ((int) digits & mask)) * panel;
        low ^= table[entry];
        high ^= table[entry + width - 1];
      }
      c[i][column] ^= low;
      c[i][column + width - 1] ^= high & (1 - width);
    }
  }

  private void addRuns(
      BinaryKernel kernel, long[][] c, long[] selections, int groups, int column, int width) {
    int mask = (1 << window) - 1;
    for (int i = 0; i < c.length; i++) {
      long digits = selections[i];
      if (digits != 0) {
        for (int g = 0; g < groups; g++, digits >>>= window) {
          offsets[g] = ((g << window) + ((int) digits & mask)) * panel;
        }
        kernel.addRows(table, offsets, 0, groups, c[i], column, width);
      }
    }
  }

  private static void addSelected(long[] sum, long[] selection, long[][] rows, int words) {
    BinaryKernel kernel = BinaryKernels.forRun(words);
    for (int word = 0; word < selection.length; word++) {
      for (long rest = selection[word]; rest != 0; rest &= rest - 1) {
        long[] row = rows[Long.SIZE * word + Long.numberOfTrailingZeros(rest)];
        kernel.add(row, 0, sum, 0, Math.min(words, row.length));
      }
    }
  }
}
