package org.splitfield.integer.lattice;

import static org.splitfield.kernel.MatrixKernel.pad;

import java.util.Arrays;
import org.splitfield.kernel.integer.LatticeKernel;
import org.splitfield.ring.Interruption;

/**
 * The reduction of Lenstra, Lenstra and Lovász, on an exact basis B = L Q. The triangle L is found
 * in doubles, and then follows the row operations, with a plane rotation for each swap, until it
 * has drifted and is found again.
 */
final class FloatingLll {
  /** Lovász's constant. A lower one needs fewer swaps, and more bits before a vector can go. */
  private static final double DELTA = 0.99;

  /** Integers up to twice this are exact, which covers the rounding of a norm. */
  static final double EXACT = 0x1p52;

  private static final double ETA = 0.51;

  /** A norm is expected to be proved above a bound only with this much to spare. */
  private static final double SPARE = 1.02;

  final double[][] basis;

  /** Row i has the coordinates of basis vector i along the first i + 1 orthonormal directions. */
  final double[][] triangle;

  final int width;
  final LatticeKernel kernel;
  private final int rank;
  private final double limit;
  private final long mask;
  private final double[] reciprocals;

  /** Upper bounds on the norms of the basis vectors. */
  private final double[] norms;

  /**
   * Takes over linearly independent rows.
   *
   * @param limit {@link #EXACT} over the common denominator of the entries; no row reaches it
   * @param precision the bits kept of the triangle
   */
  FloatingLll(double[][] basis, double limit, int precision) {
    this.basis = basis;
    this.limit = limit;
    rank = basis.length;
    width = rank == 0 ? 0 : basis[0].length;
    kernel = LatticeKernel.CHOICE.current();
    triangle = new double[rank][pad(rank)];
    reciprocals = new double[rank];
    norms = new double[rank];
    mask = -1L << (Lattice.FULL_PRECISION - precision);
    orthogonalize();
  }

  /** The modified Gram-Schmidt process, whose error grows with the condition of B, not of B B^T. */
  private void orthogonalize() {
    double[][] directions = new double[rank][];
    for (int i = 0; i < rank; i++) {
      Interruption.check();
      norms[i] = norm(basis[i]);
      double[] rest = basis[i].clone();
      for (int j = 0; j < i; j++) {
        double along = rounded(kernel.dot(rest, directions[j], width) * reciprocals[j]);
        triangle[i][j] = along;
        kernel.addMultiple(rest, -along * reciprocals[j], directions[j], width);
      }
      directions[i] = rest;
      triangle[i][i] = rounded(norm(rest));
      reciprocals[i] = 1 / triangle[i][i];
    }
  }

  private double rounded(double value) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & mask);
  }

  /** Each swap shrinks a product of norms by a fixed share, so too many show that L is wrong. */
  void reduce() {
    long swapsLeft = 1000L * rank * rank;
    long nextCheck = swapsLeft - rank;
    for (int k = 1; k < rank; ) {
      double[] row = triangle[k];
      shorten(k, k - 1);
      double before = triangle[k - 1][k - 1];
      if (row[k - 1] * row[k - 1] + row[k] * row[k] < DELTA * before * before) {
        if (--swapsLeft < 0) {
          throw new PrecisionLost();
        }
        swap(k);
        k = Math.max(1, k - 1);
      } else {
        Interruption.check();
        for (int j = k - 2; j >= 0; j--) {
          shorten(k, j);
        }
        if (swapsLeft < nextCheck) {
          nextCheck = swapsLeft - rank;
          if (hasDrifted(k)) {
            orthogonalize();
          }
        }
        k++;
      }
    }
  }

  /** Estimates how many vectors are left once the last ones with a long projection are dropped. */
  int rankWithin(double squareBound) {
    int kept = rank;
    while (kept > 0 && Math.pow(triangle[kept - 1][kept - 1], 2) > SPARE * squareBound) {
      kept--;
    }
    return kept;
  }

  double norm(double[] row) {
    return Math.sqrt(kernel.dot(row, row, width));
  }

  /**
   * Row operations multiply the errors of L, which then no longer gives the norms of B. The larger
   * the basis, the more its condition magnifies such an error.
   */
  private boolean hasDrifted(int k) {
    double exact = kernel.dot(basis[k], basis[k], width);
    double followed = kernel.dot(triangle[k], triangle[k], pad(k + 1));
    return Math.abs(exact - followed) > Math.scalb(exact, -Math.min(46, 12 + rank / 8));
  }

  private void shorten(int k, int j) {
    double ratio = triangle[k][j] * reciprocals[j];
    if (!(Math.abs(ratio) <= ETA)) {
      subtract(k, Math.rint(ratio), j);
    }
  }

  private void subtract(int k, double times, int j) {
    double grown = norms[k] + Math.abs(times) * norms[j];
    if (!(grown < limit)) {
      norms[j] = norm(basis[j]);
      grown = norm(basis[k]) + Math.abs(times) * norms[j];
      if (!(grown < limit)) {
        shortenWidely(k, j);
        return;
      }
    }
    norms[k] = grown;
    kernel.addMultiple(basis[k], -times, basis[j], width);
    kernel.addMultiple(triangle[k], -times, triangle[j], pad(j + 1));
  }

  /**
   * A vector can grow far on its way to being short. This takes it all the way from j down in
   * checked longs, which have eleven bits more.
   */
  private void shortenWidely(int k, int from) {
    double unit = EXACT / limit;
    long[] vector = new long[width];
    Arrays.setAll(vector, i -> (long) (basis[k][i] * unit));
    try {
      for (int j = from; j >= 0; j--) {
        long times = Math.round(triangle[k][j] * reciprocals[j]);
        for (int i = 0; i < width; i++) {
          long entry = (long) (basis[j][i] * unit);
          vector[i] = Math.subtractExact(vector[i], Math.multiplyExact(times, entry));
        }
        kernel.addMultiple(triangle[k], (double) -times, triangle[j], pad(j + 1));
      }
    } catch (ArithmeticException overflow) {
      throw new PrecisionLost();
    }
    Arrays.setAll(basis[k], i -> (double) vector[i] / unit);
    norms[k] = norm(basis[k]);
    if (!(norms[k] < limit)) {
      throw new PrecisionLost();
    }
  }

  private void swap(int k) {
    double[] rising = triangle[k];
    triangle[k] = triangle[k - 1];
    triangle[k - 1] = rising;
    double[] vector = basis[k];
    basis[k] = basis[k - 1];
    basis[k - 1] = vector;
    double norm = norms[k];
    norms[k] = norms[k - 1];
    norms[k - 1] = norm;

    double length = Math.sqrt(rising[k - 1] * rising[k - 1] + rising[k] * rising[k]);
    reciprocals[k - 1] = 1 / length;
    double cosine = rising[k - 1] * reciprocals[k - 1];
    double sine = rising[k] * reciprocals[k - 1];
    rising[k - 1] = length;
    rising[k] = 0;
    for (int i = k; i < rank; i++) {
      double[] row = triangle[i];
      double first = row[k - 1];
      double second = row[k];
      row[k - 1] = cosine * first + sine * second;
      row[k] = sine * first - cosine * second;
    }
    reciprocals[k] = 1 / triangle[k][k];
  }
}
