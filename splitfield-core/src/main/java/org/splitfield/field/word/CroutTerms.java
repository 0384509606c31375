package org.splitfield.field.word;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.WordKernel;
import org.splitfield.kernel.WordWeights;

/**
 * The rows that a {@link WordElimination} adds up, each with a weight, laid out for a kernel. A
 * range of columns is whole vectors.
 */
interface CroutTerms {
  /**
   * Makes rows of zeros.
   *
   * @param joining the weights of {@link WordKernel#join}, for a prime too wide for one double
   */
  static CroutTerms of(WordArithmetic field, @Nullable WordWeights joining, int count, int width) {
    // Rows a power of two apart would compete for the same lines of the cache.
    int stride = ((width + 7) & -8) | 8;
    return joining == null
        ? new Narrow(field.p, count, stride)
        : new Wide(field, joining, count, stride);
  }

  /** Sets a term that is zero to some words, from a column on. */
  void load(int index, long[] words, int from);

  void weigh(int index, long weight);

  /**
   * Weighs each term below an index by a scale times that term of some others at a column, and the
   * term at the index by the scale.
   */
  void weighByColumn(CroutTerms others, int column, int index, long scale);

  /** Replaces a range of a term by the weighted sum of those from {@code first} to {@code end}. */
  void sum(int first, int end, int index, int from, int to);

  /** Returns an entry of the last sum into a term, which is zero past its range. */
  long entry(int index, int column);

  /** Returns the last sum into a term, which had this range, with zeros before it. */
  long[] row(int index, int from, int to);

  /**
   * One double for each entry. Centered residues, their products and the sums of the row kernel are
   * within the 1.25 p that it takes.
   */
  final class Narrow implements CroutTerms {
    private final Kernels kernels = Kernels.CURRENT;
    private final long p;
    private final DoubleModulus modulus;
    private final int stride;
    private final double[] rows;
    private final double[] weights;
    private final double[] sum;

    private Narrow(long p, int count, int stride) {
      this.p = p;
      this.modulus = DoubleModulus.of(p);
      this.stride = stride;
      this.rows = new double[count * stride];
      this.weights = new double[count];
      this.sum = new double[stride];
    }

    @Override
    public void load(int index, long[] words, int from) {
      int length = Math.max(0, words.length - from);
      kernels.words().toResidues(words, from, length, p, rows, index * stride + from, modulus);
    }

    @Override
    public void weigh(int index, long weight) {
      weights[index] = (double) WordKernel.centered(weight, p);
    }

    @Override
    public void weighByColumn(CroutTerms others, int column, int index, long scale) {
      Narrow source = (Narrow) others;
      weigh(index, scale);
      double factor = weights[index];
      for (int k = 0; k < index; k++) {
        double entry = source.rows[k * source.stride + column];
        weights[k] = scale == 1 ? entry : modulus.multiply(entry, factor);
      }
    }

    @Override
    public void sum(int first, int end, int index, int from, int to) {
      int at = first * stride + from;
      Arrays.fill(sum, 0, to - from, 0);
      kernels
          .rows()
          .accumulate(weights, first, end - first, rows, at, stride, sum, 0, to - from, modulus);
      System.arraycopy(sum, 0, rows, index * stride + from, to - from);
    }

    /** A reduced sum is within p/2, or p/2 + 2 for a large p. */
    @Override
    public long entry(int index, int column) {
      long value = (long) rows[index * stride + column];
      return value + (p & (value >> 63));
    }

    @Override
    public long[] row(int index, int from, int to) {
      long[] row = new long[to];
      kernels.words().toWords(rows, index * stride + from, modulus, row, from, to - from);
      return row;
    }
  }

  /** Three limbs for each entry, and at most {@link WordKernel#LIMB_TERMS} terms. */
  final class Wide implements CroutTerms {
    private final WordKernel kernel = Kernels.CURRENT.words();
    private final WordArithmetic field;
    private final WordWeights joining;
    private final int stride;
    private final int run;
    private final double[] rows;
    private final long[] weights;
    private final double[] factors;
    private final double[] sums;

    /** The last sum into each term, and its first column. */
    private final long[][] last;

    private final int[] starts;

    private Wide(WordArithmetic field, WordWeights joining, int count, int stride) {
      this.field = field;
      this.joining = joining;
      this.stride = stride;
      this.run = count * stride + 8;
      this.rows = new double[3 * run];
      this.weights = new long[count];
      this.factors = new double[3 * count];
      this.sums = new double[WordKernel.LIMB_SUMS * stride];
      this.last = new long[count][];
      this.starts = new int[count];
    }

    @Override
    public void load(int index, long[] words, int from) {
      int length = Math.max(0, words.length - from);
      kernel.split(words, from, length, field.p, rows, index * stride + from, run);
    }

    @Override
    public void weigh(int index, long weight) {
      weights[index] = weight;
    }

    @Override
    public void weighByColumn(CroutTerms others, int column, int index, long scale) {
      Wide source = (Wide) others;
      long factor = field.toMontgomery(scale);
      for (int k = 0; k < index; k++) {
        long entry = source.entry(k, column);
        weights[k] = scale == 1 ? entry : field.montgomery(entry, factor);
      }
      weights[index] = scale;
    }

    @Override
    public void sum(int first, int end, int index, int from, int to) {
      long[] sum = new long[to - from];
      kernel.split(weights, first, end - first, field.p, factors, first, weights.length);
      Arrays.fill(sums, 0);
      int at = first * stride + from;
      kernel.addProducts(factors, first, end - first, rows, at, stride, sums, 0, sum.length);
      kernel.join(sums, 0, joining, sum);
      kernel.split(sum, 0, sum.length, field.p, rows, index * stride + from, run);
      last[index] = sum;
      starts[index] = from;
    }

    @Override
    public long entry(int index, int column) {
      int at = column - starts[index];
      return at < last[index].length ? last[index][at] : 0;
    }

    @Override
    public long[] row(int index, int from, int to) {
      long[] row = new long[to];
      System.arraycopy(last[index], 0, row, from, to - from);
      return row;
    }
  }
}
