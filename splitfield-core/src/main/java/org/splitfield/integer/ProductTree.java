package org.splitfield.integer;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.MatrixKernel;
import org.splitfield.kernel.PackedMatrix;
import org.splitfield.number.BigIntegers;
import org.splitfield.ring.Interruption;

/**
 * A range of distinct primes with product M, which takes sums of y M / p over its primes p. A few
 * sums go up a tree of partial products. Many at once are a matrix product with the limbs of each M
 * / p, where the range is short enough. An instance serves one thread.
 */
final class ProductTree {
  /** With two pieces for each, this many primes still give exact sums. */
  private static final int MAX_MATRIX_PRIMES = Limbs.MAX_TERMS / 2;

  /** The limbs of M / p take longer to prepare the more primes there are, and must be reused. */
  private static final int MATRIX_PRIMES_PER_SUM = 4;

  private final long[] primes;
  private final int from;
  private final int to;
  private final BigInteger product;

  /** Two subtrees, or none if every sum fits in a long. */
  private final ProductTree[] halves;

  private double @Nullable [] limbs;

  ProductTree(long[] primes, int from, int to) {
    Interruption.check();
    this.primes = primes;
    this.from = from;
    this.to = to;
    if (to - from == 1 || (to - from == 2 && (primes[from] | primes[from + 1]) < 1 << 30)) {
      halves = new ProductTree[0];
      product = BigInteger.valueOf(to - from == 1 ? primes[from] : primes[from] * primes[from + 1]);
    } else {
      // An even left half lets the leaves be pairs.
      int middle = from + (to - from == 2 ? 1 : (to - from + 2) / 4 * 2);
      halves =
          new ProductTree[] {
            new ProductTree(primes, from, middle), new ProductTree(primes, middle, to)
          };
      product = BigIntegers.multiply(halves[0].product, halves[1].product);
    }
  }

  BigInteger product() {
    return product;
  }

  /**
   * Returns {@code count} sums. The i-th has the y of prime k, below that prime, at k count + i.
   */
  BigInteger[] sums(long[] factors, int count) {
    BigInteger[] sums = new BigInteger[count];
    if (halves.length == 0) {
      for (int i = 0; i < count; i++) {
        long sum = factors[from * count + i];
        if (to - from == 2) {
          sum = sum * primes[from + 1] + factors[(from + 1) * count + i] * primes[from];
        }
        sums[i] = BigInteger.valueOf(sum);
      }
      return sums;
    }
    int limit =
        limbs != null ? to - from : Math.min(MAX_MATRIX_PRIMES, MATRIX_PRIMES_PER_SUM * count);
    if (count >= Thresholds.MATRIX_VALUES && to - from <= limit) {
      int pieces = Limbs.pieces(Arrays.copyOfRange(primes, from, to));
      if (pieces > 0) {
        return sumsByMatrix(factors, count, pieces);
      }
    }
    BigInteger[] left = halves[0].sums(factors, count);
    BigInteger[] right = halves[1].sums(factors, count);
    for (int i = 0; i < count; i++) {
      Interruption.check();
      sums[i] =
          BigIntegers.multiply(left[i], halves[1].product)
              .add(BigIntegers.multiply(right[i], halves[0].product));
    }
    return sums;
  }

  private BigInteger[] sumsByMatrix(long[] factors, int count, int pieces) {
    Interruption.check();
    PackedMatrix left = new PackedMatrix(count, pieces * (to - from));
    for (int column = 0; column < pieces * (to - from); column++) {
      int at = (from + column / pieces) * count;
      int piece = column % pieces;
      for (int i = 0; i < count; i++) {
        left.set(i, column, Limbs.piece(factors[at + i], piece));
      }
    }
    int length = (product.bitLength() + (pieces - 1) * Limbs.PIECE_BITS) / Limbs.BITS + 1;
    int width = MatrixKernel.pad(length);
    double[] right = limbs(pieces, width);
    double[] limbSums = new double[left.paddedRows() * width];
    Kernels.CURRENT
        .matrices()
        .multiply(left, right, 0, width, MatrixKernel.PANEL, limbSums, 0, width, width);
    BigInteger[] sums = new BigInteger[count];
    Arrays.setAll(sums, i -> Limbs.carry(limbSums, i * width, length));
    return sums;
  }

  /** Returns a row for each piece of each y: the limbs of M / p times the weight of the piece. */
  private double[] limbs(int pieces, int width) {
    if (limbs == null) {
      limbs = new double[pieces * (to - from) * width];
      for (int k = 0; k < to - from; k++) {
        BigInteger cofactor = product.divide(BigInteger.valueOf(primes[from + k]));
        for (int piece = 0; piece < pieces; piece++) {
          BigInteger row = cofactor.shiftLeft(piece * Limbs.PIECE_BITS);
          int at = (k * pieces + piece) * width;
          Limbs.write(row.toByteArray(), 0, Limbs.count(row), limbs, at);
        }
      }
    }
    return limbs;
  }
}
