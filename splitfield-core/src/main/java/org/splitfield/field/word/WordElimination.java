package org.splitfield.field.word;

import org.jspecify.annotations.Nullable;
import org.splitfield.kernel.WordKernel;
import org.splitfield.kernel.WordWeights;

/**
 * Gauss-Jordan elimination on a block of rows of words, in Crout's order. Each row of U, each
 * column of multipliers and each row of the answer is one sum of those before it, on vectors and
 * with one reduction. A sum leaves out the columns before the first free one, so a square block
 * takes the n^3/3 products of an LU decomposition.
 */
final class WordElimination {
  private final WordArithmetic field;
  private final long[][] rows;
  private final long[] gathered;

  /** For each pivot: its row of U; and minus the multiple of that in each later row. */
  private final CroutTerms upper;

  private final CroutTerms multipliers;
  private final int[] columns;

  /** Minus the inverse of each pivot. */
  private final long[] scales;

  private final boolean[] isTaken;
  private int firstFree;
  private int end;
  private int rank;
  private long product = 1;

  /**
   * Takes at most {@link WordKernel#LIMB_TERMS} rows of at most a width, and changes none.
   *
   * @param joining the weights of {@link WordKernel#join}, for a prime too wide for one double
   */
  WordElimination(WordArithmetic field, @Nullable WordWeights joining, long[][] rows, int width) {
    int count = rows.length;
    this.field = field;
    this.rows = rows;
    this.gathered = new long[WordKernel.pad(count)];
    this.upper = CroutTerms.of(field, joining, count, width);
    this.multipliers = CroutTerms.of(field, joining, count, count);
    this.columns = new int[count];
    this.scales = new long[count];
    this.isTaken = new boolean[width + 1];
  }

  /**
   * Replaces each row by the reduced one, of which only the free columns count, and returns its
   * pivot, or -1.
   */
  int[] reduce() {
    int[] pivots = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      pivots[i] = take(i);
    }
    int from = start(firstFree);
    boolean hasFree = firstFree < isTaken.length - 1 && from < end;
    for (int i = rows.length - 1, k = rank; i >= 0; i--) {
      k -= pivots[i] < 0 ? 0 : 1;
      rows[i] = pivots[i] >= 0 && hasFree ? solved(k, from) : WordPolynomial.ZERO.words;
    }
    return pivots;
  }

  /** Returns the product of the entries by which rows were divided. */
  long product() {
    return product;
  }

  private int take(int row) {
    int from = start(firstFree);
    end = Math.max(end, WordKernel.pad(rows[row].length));
    if (from >= end) {
      return -1;
    }
    upper.weighByColumn(multipliers, row, rank, 1);
    upper.load(rank, rows[row], from);
    upper.sum(0, rank + 1, rank, from, end);
    for (int column = firstFree; column < end; column++) {
      long entry = upper.entry(rank, column);
      if (entry != 0) {
        addPivot(row, column, entry);
        return column;
      }
    }
    return -1;
  }

  private void addPivot(int row, int column, long entry) {
    product = field.multiply(product, entry);
    scales[rank] = field.negate(field.inverse(entry));
    if (row + 1 < rows.length) {
      for (int i = row + 1; i < rows.length; i++) {
        gathered[i] = column < rows[i].length ? rows[i][column] : 0;
      }
      multipliers.weighByColumn(upper, column, rank, scales[rank]);
      multipliers.load(rank, gathered, start(row + 1));
      multipliers.sum(0, rank + 1, rank, start(row + 1), gathered.length);
    }
    columns[rank++] = column;
    isTaken[column] = true;
    while (isTaken[firstFree]) {
      firstFree++;
    }
  }

  /** Divides row i of U by its pivot, and clears the later pivots, whose rows are solved. */
  private long[] solved(int i, int from) {
    long scale = field.toMontgomery(scales[i]);
    upper.weigh(i, field.negate(scales[i]));
    for (int k = i + 1; k < rank; k++) {
      upper.weigh(k, field.montgomery(upper.entry(i, columns[k]), scale));
    }
    upper.sum(i, rank, i, from, end);
    return upper.row(i, from, end);
  }

  private static int start(int column) {
    return column & -WordKernel.run();
  }
}
