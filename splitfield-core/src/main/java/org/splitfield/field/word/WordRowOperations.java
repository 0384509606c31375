package org.splitfield.field.word;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.WordKernel;
import org.splitfield.kernel.WordWeights;
import org.splitfield.ring.Context;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.RowOperations;

/** Linear algebra on rows of words. */
final class WordRowOperations extends RowOperations<WordPolynomial> {
  /** With at most this many rows in either operand, packing for the kernel does not pay. */
  private static final int THIN = 3;

  private static final int TILE = 16;

  private final WordArithmetic field;
  private final WordMatrixProduct product;
  private final @Nullable WordWeights joining;

  WordRowOperations(WordRing ring, WordArithmetic field) {
    super(ring);
    this.field = field;
    this.product = new WordMatrixProduct(field.p);
    List<Integer> shifts =
        IntStream.range(0, WordKernel.LIMB_SUMS).mapToObj(i -> i * WordKernel.LIMB_BITS).toList();
    boolean isNarrow = field.p > 0 && field.p < DoubleModulus.LIMIT;
    this.joining = isNarrow ? null : WordWeights.ofShifts(ring.characteristic(), shifts);
  }

  /** Long rows would leave the cache, and the plain row kernel is slower than the plain product. */
  @Override
  public int blockRows(int columns) {
    return !Kernels.areVectorsReady() ? 16 : columns <= 256 ? 64 : 32;
  }

  @Override
  public Block<WordPolynomial> eliminate(List<WordPolynomial> block) {
    long[][] rows = words(block, 0, false);
    WordElimination elimination = new WordElimination(field, joining, rows, width(block));
    int[] pivots = elimination.reduce();
    return new Block<>(wrap(rows), pivots, WordPolynomial.of(new long[] {elimination.product()}));
  }

  @Override
  public List<WordPolynomial> multiply(
      List<WordPolynomial> a, List<WordPolynomial> b, Context context) {
    return accumulate(zeros(a.size(), width(b)), a, b, false, context);
  }

  @Override
  public List<WordPolynomial> subtractProduct(
      List<WordPolynomial> c, List<WordPolynomial> a, List<WordPolynomial> b, Context context) {
    return accumulate(words(c, width(b), true), a, b, true, context);
  }

  private List<WordPolynomial> accumulate(
      long[][] c,
      List<WordPolynomial> a,
      List<WordPolynomial> b,
      boolean subtracts,
      Context context) {
    List<WordPolynomial> used = b.subList(0, width(a));
    int width = width(used);
    if (Math.min(c.length, used.size()) > THIN && width > 0) {
      long[][] left = words(a, used.size(), false);
      product.accumulate(c, left, words(used, width, false), width, subtracts, context);
      return wrap(c);
    }
    for (int i = 0; i < c.length; i++) {
      Interruption.check();
      long[] weights = a.get(i).words;
      for (int k = 0; k < weights.length; k++) {
        field.addMultiple(c[i], b.get(k).words, subtracts ? field.negate(weights[k]) : weights[k]);
      }
    }
    return wrap(c);
  }

  @Override
  public List<WordPolynomial> transpose(List<WordPolynomial> rows, int columns) {
    long[][] source = words(rows, columns, false);
    long[][] transposed = zeros(columns, source.length);
    for (int start = 0; start < source.length; start += TILE) {
      Interruption.check();
      int end = Math.min(source.length, start + TILE);
      for (int j = 0; j < columns; j++) {
        for (int i = start; i < end; i++) {
          transposed[j][i] = source[i][j];
        }
      }
    }
    return wrap(transposed);
  }

  @Override
  protected WordPolynomial gather(WordPolynomial row, ColumnRun[] runs, int length) {
    int used = 0;
    for (ColumnRun run : runs) {
      int count = Math.min(run.length(), row.words.length - run.from());
      used = count > 0 ? run.to() + count : used;
    }
    long[] words = new long[used];
    for (ColumnRun run : runs) {
      int count = Math.min(run.length(), row.words.length - run.from());
      if (count > 0) {
        System.arraycopy(row.words, run.from(), words, run.to(), count);
      }
    }
    return WordPolynomial.of(words);
  }

  /** Returns rows of at least a width, which are the polynomials' own unless they are copied. */
  private static long[][] words(List<WordPolynomial> rows, int width, boolean copies) {
    long[][] words = new long[rows.size()][];
    for (int i = 0; i < words.length; i++) {
      long[] row = rows.get(i).words;
      words[i] =
          copies || row.length < width ? Arrays.copyOf(row, Math.max(width, row.length)) : row;
    }
    return words;
  }

  private static long[][] zeros(int count, int width) {
    long[][] rows = new long[count][];
    Arrays.setAll(rows, i -> new long[width]);
    return rows;
  }

  private static List<WordPolynomial> wrap(long[][] words) {
    List<WordPolynomial> rows = new ArrayList<>(words.length);
    for (long[] row : words) {
      rows.add(WordPolynomial.of(row));
    }
    return rows;
  }
}
