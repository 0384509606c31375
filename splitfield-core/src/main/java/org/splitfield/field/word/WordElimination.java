package org.splitfield.field.word;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.WordKernel;
import org.splitfield.kernel.WordWeights;

/**
 * Gauss-Jordan elimination on a few rows of words, in Crout's order: a row takes all its multiples
 * of other rows in one sum, on vectors and with one reduction, once on the way down and once on the
 * way up. The multipliers come from the columns of the pivots alone.
 */
final class WordElimination {
  /** The rows that have a pivot, and the next one, laid out for a kernel. */
  private interface Terms {
    /** Takes over a row. */
    void load(int index, long[] row);

    /** Replaces a term by the sum of weight k times term k, over a range of k. */
    void sum(long[] weights, int from, int to, int index);

    long entry(int index, int column);

    /** Brings the row that was loaded up to date. */
    void store(int index, long[] row);
  }

  private final WordArithmetic field;
  private final Terms terms;
  private final int width;
  private final long[] weights;

  /** For each pivot so far: its row, and its column. */
  private final long[][] upper;

  private final int[] columns;

  /** From index k^2 on, the column of pivot k in the k rows above it, last first. */
  private final long[] above;

  private final boolean[] isTaken;
  private int rank;
  private long product = 1;

  /**
   * Prepares for rows of a width that is padded for the word kernel.
   *
   * @param joining the weights of {@link WordKernel#join}, for a prime too wide for one double
   */
  WordElimination(WordArithmetic field, @Nullable WordWeights joining, int count, int width) {
    Kernels kernels = Kernels.CURRENT;
    this.field = field;
    this.terms =
        joining == null
            ? narrow(kernels, field.p, count, width)
            : wide(kernels.words(), field.p, joining, count, width);
    this.width = width;
    this.weights = new long[count];
    this.upper = new long[count][];
    this.columns = new int[count];
    this.above = new long[count * count];
    this.isTaken = new boolean[width];
  }

  /** Reduces the rows in place, and returns the pivot of each, or -1. */
  int[] reduce(long[][] rows) {
    int[] pivots = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      pivots[i] = take(rows[i]);
    }
    for (int i = rank - 2; i >= 0; i--) {
      weights[i] = 1;
      for (int k = i + 1; k < rank; k++) {
        weights[k] = field.negate(terms.entry(i, columns[k]));
      }
      terms.sum(weights, i, rank, i);
    }
    for (int i = 0; i < rank; i++) {
      terms.store(i, upper[i]);
    }
    return pivots;
  }

  /** Returns the product of the entries by which rows were divided. */
  long product() {
    return product;
  }

  private int take(long[] row) {
    for (int k = 0; k < rank; k++) {
      weights[k] = field.subtract(row[columns[k]], field.dot(weights, 0, above, k * k + k - 1, k));
    }
    for (int column = 0; column < width; column++) {
      long entry = isTaken[column] ? 0 : reducedEntry(row, column);
      if (entry != 0) {
        long inverse = field.inverse(entry);
        for (int k = 0; k < rank; k++) {
          weights[k] = field.multiply(field.negate(weights[k]), inverse);
        }
        weights[rank] = inverse;
        terms.load(rank, row);
        terms.sum(weights, 0, rank + 1, rank);
        product = field.multiply(product, entry);
        isTaken[column] = true;
        upper[rank] = row;
        columns[rank++] = column;
        return column;
      }
    }
    Arrays.fill(row, 0);
    return -1;
  }

  private long reducedEntry(long[] row, int column) {
    for (int k = 0; k < rank; k++) {
      above[rank * rank + rank - 1 - k] = terms.entry(k, column);
    }
    return field.subtract(row[column], field.dot(weights, 0, above, rank * rank + rank - 1, rank));
  }

  /** Centered residues, and the sums of the row kernel, are within the 1.25 p that it takes. */
  private static Terms narrow(Kernels kernels, long p, int count, int width) {
    DoubleModulus modulus = DoubleModulus.of(p);
    double[] rows = new double[count * width];
    double[] factors = new double[count];
    double[] sum = new double[width];
    return new Terms() {
      @Override
      public void load(int index, long[] row) {
        kernels.words().toResidues(row, 0, width, p, rows, index * width, modulus);
      }

      @Override
      public void sum(long[] weights, int from, int to, int index) {
        for (int k = from; k < to; k++) {
          factors[k] = (double) WordKernel.centered(weights[k], p);
        }
        Arrays.fill(sum, 0);
        kernels
            .rows()
            .accumulate(
                factors, from, to - from, rows, from * width, width, sum, 0, width, modulus);
        System.arraycopy(sum, 0, rows, index * width, width);
      }

      /** A reduced sum is within p/2, or p/2 + 2 for a large p. */
      @Override
      public long entry(int index, int column) {
        long value = (long) rows[index * width + column];
        return value + (p & (value >> 63));
      }

      @Override
      public void store(int index, long[] row) {
        kernels.words().toWords(rows, index * width, modulus, row, 0, width);
      }
    };
  }

  /** A block has fewer rows than the {@link WordKernel#LIMB_TERMS} that one sum may take. */
  private static Terms wide(WordKernel kernel, long p, WordWeights joining, int count, int width) {
    long[][] words = new long[count][];
    double[] rows = new double[3 * count * width];
    double[] factors = new double[3 * count];
    double[] sums = new double[WordKernel.LIMB_SUMS * width];
    return new Terms() {
      @Override
      public void load(int index, long[] row) {
        words[index] = row;
        kernel.split(row, 0, width, p, rows, index * width, count * width);
      }

      @Override
      public void sum(long[] weights, int from, int to, int index) {
        kernel.split(weights, from, to - from, p, factors, from, count);
        Arrays.fill(sums, 0);
        kernel.addProducts(factors, from, to - from, rows, from * width, width, sums, 0, width);
        kernel.join(sums, 0, joining, words[index]);
        load(index, words[index]);
      }

      @Override
      public long entry(int index, int column) {
        return words[index][column];
      }

      @Override
      public void store(int index, long[] row) {
        // Each sum has been written to it.
      }
    };
  }
}
