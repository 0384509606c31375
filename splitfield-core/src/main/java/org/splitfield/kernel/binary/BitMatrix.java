package org.splitfield.kernel.binary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Workers;

/**
 * A matrix over GF(2), some of whose rows are homogeneous equations. Elimination clears a word of
 * columns at a time, from the last. Its pivots are found on that word alone, and reach the other
 * rows by the method of the four Russians.
 */
public final class BitMatrix {
  private final int columns;
  private final int words;
  private final int stride;
  private final long[] cells;
  private final List<Strip> strips = new ArrayList<>();

  /** Makes a zero matrix. */
  public BitMatrix(int rows, int columns) {
    this.columns = columns;
    this.words = Bits.words(columns);
    this.stride = padded(words);
    this.cells = new long[Math.multiplyExact(rows, stride)];
  }

  /** Rows of more than a few words are whole vectors. */
  private static int padded(int words) {
    return words <= 4 ? words : (words + 7) & -8;
  }

  /** Sets a row. Bits past the last column do not count. */
  public void set(int row, long[] bits) {
    System.arraycopy(bits, 0, cells, row * stride, words);
  }

  public void flip(int row, int column) {
    cells[row * stride + (column >>> 6)] ^= 1L << column;
  }

  public void addRow(int from, int to) {
    BinaryKernels.forRun(words).add(cells, from * stride, cells, to * stride, words);
  }

  /** Returns the product of a row and a vector, as 0 or 1. */
  public long times(int row, long[] vector) {
    return parity(row * stride, vector, words);
  }

  /** Takes the rows {@code from} to {@code to} as equations, once, and returns their rank. */
  public int eliminate(int from, int to, Workers workers) {
    int[] open = new int[to - from];
    Arrays.setAll(open, i -> (from + i) * stride);
    int count = open.length;
    Update update = words > 1 ? new Update(count, workers) : null;
    for (int word = words - 1; word >= 0; word--) {
      Interruption.check();
      Strip strip = new Strip(word);
      for (int i = count - 1; i >= 0 && strip.pivots != strip.present; i--) {
        if (strip.take(open[i])) {
          open[i] = open[--count];
        }
      }
      strips.add(strip);
      if (update != null && word > 0 && strip.size > 0) {
        update.clear(strip, open, count);
      }
    }
    return open.length - count;
  }

  /** Draws uniformly from the solutions of the equations. */
  public long[] solution(RandomGenerator random) {
    long[] solution = new long[words];
    for (int i = words - 1; i >= 0; i--) {
      strips.get(i).solve(solution, random.nextLong());
    }
    return solution;
  }

  private long parity(int at, long[] vector, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum ^= cells[at + i] & vector[i];
    }
    return Long.bitCount(sum) & 1;
  }

  /** The equations whose last word that counts is this one, and that are independent in it. */
  private final class Strip {
    private final int word;
    private final long present;
    private final int[] rows;

    /** Each sum of rows has its own pivot column, and none of the others. */
    private final long[] sums;

    /** Which rows make up each sum. */
    private final long[] recipes;

    private final long[] pivotOfSum;
    private long pivots;
    private int size;

    Strip(int word) {
      int width = Math.min(Long.SIZE, columns - Long.SIZE * word);
      this.word = word;
      this.present = -1L >>> -width;
      this.rows = new int[width];
      this.sums = new long[width];
      this.recipes = new long[width];
      this.pivotOfSum = new long[width];
    }

    /** Takes a row if it is independent. A branch on any bit would be a coin toss. */
    boolean take(int row) {
      long given = cells[row + word] & present;
      if (given == 0) {
        return false;
      }
      long sum = given;
      long recipe = 1L << size;
      for (int i = 0; i < size; i++) {
        long chosen = onesIfAny(given & pivotOfSum[i]);
        sum ^= sums[i] & chosen;
        recipe ^= recipes[i] & chosen;
      }
      if (sum == 0) {
        return false;
      }
      long pivot = Long.lowestOneBit(sum);
      for (int i = 0; i < size; i++) {
        long chosen = onesIfAny(sums[i] & pivot);
        sums[i] ^= sum & chosen;
        recipes[i] ^= recipe & chosen;
      }
      rows[size] = row;
      sums[size] = sum;
      recipes[size] = recipe;
      pivotOfSum[size++] = pivot;
      pivots |= pivot;
      return true;
    }

    /** Sets this word of a solution whose lower words are known. */
    void solve(long[] solution, long free) {
      solution[word] = free & present & ~pivots;
      long errors = 0;
      for (int i = 0; i < size; i++) {
        errors |= parity(rows[i], solution, word + 1) << i;
      }
      long corrections = 0;
      for (int i = 0; i < size; i++) {
        corrections |= pivotOfSum[i] & -(long) (Long.bitCount(errors & recipes[i]) & 1);
      }
      solution[word] |= corrections;
    }
  }

  private static int window(int rows) {
    return rows < Thresholds.MIDDLE_WINDOW_EQUATIONS
        ? 4
        : rows < Thresholds.WIDE_WINDOW_EQUATIONS ? 6 : 8;
  }

  /** Takes a word with at most one bit set. */
  private static long onesIfAny(long bit) {
    return -bit >> 63;
  }

  /** Adds to each open row the rows of a strip that cancel its word, with space kept for reuse. */
  private final class Update {
    private final Workers workers;
    private final int width = Math.min(stride, RowTable.PANEL);
    private final long[][] tables;
    private final int[] offsets;

    /** For each value of each four columns, the rows of the strip that cancel it. */
    private final long[] recipes = new long[16 * 16];

    Update(int rows, Workers workers) {
      this.workers = rows < Thresholds.SHARED_EQUATIONS ? Workers.SERIAL : workers;
      int window = window(rows);
      this.tables =
          new long[this.workers.parallelism()]
              [((Long.SIZE + window - 1) / window << window) * width];
      this.offsets = new int[rows * 16];
    }

    void clear(Strip strip, int[] open, int count) {
      int window = window(count);
      int groups = (strip.size + window - 1) / window;
      listRecipes(strip);
      for (int i = 0; i < count; i++) {
        long recipe = recipe(cells[open[i] + strip.word]);
        for (int g = 0; g < groups; g++) {
          int digit = (int) (recipe >>> (g * window)) & ((1 << window) - 1);
          offsets[i * groups + g] = ((g << window) + digit) * width;
        }
      }
      int end = Math.min(stride, padded(strip.word));
      int parts = tables.length;
      BinaryKernel kernel = BinaryKernel.CHOICE.current();
      workers.run(
          parts,
          part -> {
            int last = (int) (count * (part + 1L) / parts);
            for (int column = 0; column < end; column += width) {
              int run = Math.min(width, end - column);
              tabulate(kernel, strip, window, column, run, tables[part]);
              for (int i = (int) ((long) count * part / parts); i < last; i++) {
                kernel.addRows(
                    tables[part],
                    offsets,
                    i * groups,
                    (i + 1) * groups,
                    cells,
                    open[i] + column,
                    run);
              }
            }
          });
    }

    private void listRecipes(Strip strip) {
      long[] byColumn = new long[Long.SIZE];
      for (int i = 0; i < strip.size; i++) {
        byColumn[Long.numberOfTrailingZeros(strip.pivotOfSum[i])] = strip.recipes[i];
      }
      for (int first = 0; first < recipes.length; first += 16) {
        for (int digit = 1; digit < 16; digit++) {
          long lowest = byColumn[first / 4 + Integer.numberOfTrailingZeros(digit)];
          recipes[first + digit] = recipes[first + (digit & (digit - 1))] ^ lowest;
        }
      }
    }

    private long recipe(long word) {
      long recipe = 0;
      for (int digit = 0; digit < 16; digit++) {
        recipe ^= recipes[16 * digit + ((int) (word >>> (4 * digit)) & 15)];
      }
      return recipe;
    }

    /** Each row doubles the entries of its group. The first entry is zero. */
    private void tabulate(
        BinaryKernel kernel, Strip strip, int window, int column, int run, long[] table) {
      for (int i = 0; i < strip.size; i++) {
        int first = (i / window << window) * width;
        int known = (1 << (i % window)) * width;
        if (known == width) {
          Arrays.fill(table, first, first + run, 0);
        }
        kernel.addToEach(cells, strip.rows[i] + column, run, table, first, known, width);
      }
    }
  }
}
