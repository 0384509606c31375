package org.splitfield.field.binary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitfield.kernel.binary.Bits;
import org.splitfield.kernel.binary.FourRussians;
import org.splitfield.ring.Context;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.RowOperations;

/** Linear algebra over GF(2), with 64 entries in a word. */
final class BinaryRowOperations extends RowOperations<BinaryPolynomial> {
  BinaryRowOperations(BinaryRing ring) {
    super(ring);
  }

  /** So many rows stay in the cache. In more, halving saves a third, and lets threads share. */
  @Override
  public int blockRows(int columns) {
    return 1024;
  }

  @Override
  public Block<BinaryPolynomial> eliminate(List<BinaryPolynomial> block) {
    int words = FourRussians.pad(Bits.words(width(block)));
    long[][] rows = words(block);
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOf(rows[i], words);
    }
    int[] pivots = BitElimination.reduce(rows, words);
    return new Block<>(wrap(rows), pivots, BinaryPolynomial.ONE);
  }

  @Override
  public List<BinaryPolynomial> multiply(
      List<BinaryPolynomial> a, List<BinaryPolynomial> b, Context context) {
    int words = Bits.words(width(b));
    long[][] product = zeros(a.size(), words);
    FourRussians.addProduct(product, words(a), words(b), words, context);
    return wrap(product);
  }

  @Override
  public List<BinaryPolynomial> subtractProduct(
      List<BinaryPolynomial> c,
      List<BinaryPolynomial> a,
      List<BinaryPolynomial> b,
      Context context) {
    int words = Bits.words(width(b));
    long[][] sum = words(c);
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Arrays.copyOf(sum[i], Math.max(sum[i].length, FourRussians.pad(words)));
    }
    FourRussians.addProduct(sum, words(a), words(b), words, context);
    return wrap(sum);
  }

  @Override
  public List<BinaryPolynomial> transpose(List<BinaryPolynomial> rows, int columns) {
    long[][] source = words(rows);
    long[][] transposed = zeros(columns, Bits.words(source.length));
    long[] square = new long[Long.SIZE];
    for (int top = 0; top < source.length; top += Long.SIZE) {
      Interruption.check();
      for (int word = 0; word < Bits.words(columns); word++) {
        for (int i = 0; i < Long.SIZE; i++) {
          boolean inside = top + i < source.length && word < source[top + i].length;
          square[i] = inside ? source[top + i][word] : 0;
        }
        transposeSquare(square);
        for (int j = 0; j < Math.min(Long.SIZE, columns - Long.SIZE * word); j++) {
          transposed[Long.SIZE * word + j][top / Long.SIZE] = square[j];
        }
      }
    }
    return wrap(transposed);
  }

  /**
   * Swaps the two quarters off the diagonal, and then those of every quarter, down to single bits.
   */
  private static void transposeSquare(long[] square) {
    long low = 0xffffffffL;
    for (int half = Long.SIZE / 2; half > 0; half /= 2, low ^= low << half) {
      for (int i = 0; i < Long.SIZE; i = (i + half + 1) & ~half) {
        long swap = (square[i] >>> half ^ square[i + half]) & low;
        square[i] ^= swap << half;
        square[i + half] ^= swap;
      }
    }
  }

  @Override
  protected BinaryPolynomial gather(BinaryPolynomial row, ColumnRun[] runs, int length) {
    if (runs.length == 1 && runs[0].to() == 0) {
      return BinaryPolynomial.of(Bits.slice(row.words, runs[0].from(), runs[0].length()));
    }
    long[] words = new long[Bits.words(length)];
    for (ColumnRun run : runs) {
      for (int done = 0; done < run.length(); ) {
        int to = run.to() + done;
        int count = Math.min(run.length() - done, Long.SIZE - (to & 63));
        words[to >>> 6] |= (Bits.word(row.words, run.from() + done) & (-1L >>> -count)) << to;
        done += count;
      }
    }
    return BinaryPolynomial.of(words);
  }

  /** C2 allocates rows one by one much faster than an array of two dimensions. */
  private static long[][] zeros(int count, int words) {
    long[][] rows = new long[count][];
    for (int i = 0; i < count; i++) {
      rows[i] = new long[FourRussians.pad(words)];
    }
    return rows;
  }

  private static long[][] words(List<BinaryPolynomial> rows) {
    long[][] words = new long[rows.size()][];
    for (int i = 0; i < words.length; i++) {
      words[i] = rows.get(i).words;
    }
    return words;
  }

  private static List<BinaryPolynomial> wrap(long[][] words) {
    List<BinaryPolynomial> rows = new ArrayList<>(words.length);
    for (long[] row : words) {
      rows.add(BinaryPolynomial.of(row));
    }
    return rows;
  }
}
