package org.splitfield.kernel;

import static org.splitfield.kernel.Bounds.within;

/**
 * Arithmetic on numbers that lie in columns of limbs; see {@link LimbModulus}. Every count of
 * columns is a multiple of {@link MatrixKernel#GRAIN}. The longer plain loops work on copies of the
 * rows, which C2 vectorizes since they share one index.
 */
public class LimbKernel {
  public static final KernelChoice<LimbKernel> CHOICE =
      new KernelChoice<>(LimbKernel.class, new LimbKernel());

  /**
   * Above the error of a quotient estimate. Its five terms are within 2^36, so their roundings cost
   * under 2^-13; the limbs left out are 2^52 over five radices of at least 2^16, which costs 2^-27.
   */
  static final double MARGIN = 0x1p-11;

  /** What the upper half of a residue is worth. */
  public static final double HALF = 0x1p24;

  LimbKernel() {}

  /** Adds {@code sign} times a row to another. */
  public void add(double[] a, int aAt, double sign, double[] sum, int sumAt, int count) {
    assert count % MatrixKernel.GRAIN == 0;
    for (int i = 0; i < count; i++) {
      sum[sumAt + i] += sign * a[aAt + i];
    }
  }

  /**
   * Reduces sums within 2^52 to one row of residues for each prime. Row i of the sums belongs to
   * prime i; for a basis {@link CrtBasis#inHalves}, a second set of rows follows, worth 2^24 each.
   */
  public void join(
      double[] sums, int width, CrtBasis basis, double[] out, int at, int stride, int count) {
    assert areColumns(sums, 0, basis.pieces(), width, count);
    for (int i = 0; i < basis.size(); i++) {
      DoubleModulus m = basis.modulus(i);
      for (int j = 0; j < count; j++) {
        double high = basis.inHalves() ? sums[(basis.size() + i) * width + j] : 0;
        out[at + i * stride + j] = m.reduce(m.multiply(high, HALF) + sums[i * width + j]);
      }
    }
  }

  /**
   * Turns rows of residues into the weights of the Chinese remainder theorem, laid out as {@link
   * #join} takes sums. One more row counts the times that they hold the primes' product. Residues
   * that are not yet {@code scaled} may be any integers within 2^52.
   */
  public void split(
      double[] rows,
      int at,
      int stride,
      CrtBasis basis,
      boolean scaled,
      double[] out,
      int width,
      int count) {
    assert areColumns(rows, at, basis.size(), stride, count);
    int primes = basis.size();
    double[] wraps = new double[count];
    double[] y = new double[count];
    double[] high = new double[count];
    for (int i = 0; i < primes; i++) {
      DoubleModulus m = basis.modulus(i);
      System.arraycopy(rows, at + i * stride, y, 0, count);
      for (int j = 0; j < count && !scaled; j++) {
        y[j] = m.reduce(m.multiply(m.reduce(y[j]), basis.scale(i)));
      }
      addMultiple(y, m.reciprocal(), wraps);
      if (basis.inHalves()) {
        moveUpperHalves(y, high);
        System.arraycopy(high, 0, out, (primes + i) * width, count);
      }
      System.arraycopy(y, 0, out, i * width, count);
    }
    for (int j = 0; j < count; j++) {
      out[basis.pieces() * width + j] = Math.rint(wraps[j]);
    }
  }

  private static void addMultiple(double[] row, double factor, double[] sums) {
    for (int j = 0; j < row.length; j++) {
      sums[j] += row[j] * factor;
    }
  }

  private static void moveUpperHalves(double[] row, double[] high) {
    for (int j = 0; j < row.length; j++) {
      high[j] = Math.rint(row[j] * (1 / HALF));
      row[j] -= high[j] * HALF;
    }
  }

  /**
   * Reduces columns of signed limbs, bounded as {@link LimbModulus} says, to numbers from 0 to p -
   * 1 with limbs from 0 up. The carries are scratch, two for each column.
   */
  public final void normalize(
      double[] rows,
      int at,
      int stride,
      double[] out,
      int outAt,
      int outStride,
      int count,
      double[] carries,
      LimbModulus p) {
    assert areColumns(rows, at, p.limbs.length, stride, count);
    subtractQuotient(rows, at, stride, out, outAt, outStride, count, carries, p);
    // The margin can make a quotient one too large, which leaves a borrow out of the top.
    for (int j = 0; j < count; j++) {
      if (carries[j] != 0) {
        double carry = 0;
        for (int i = 0, cell = outAt + j; i < p.limbs.length; i++, cell += outStride) {
          double limb = out[cell] + p.limbs[i] + carry;
          carry = Math.floor(limb / p.radix);
          out[cell] = limb - carry * p.radix;
        }
      }
    }
  }

  /** Takes away the estimated multiple of p and carries; leaves each column's last carry. */
  void subtractQuotient(
      double[] rows,
      int at,
      int stride,
      double[] out,
      int outAt,
      int outStride,
      int count,
      double[] carries,
      LimbModulus p) {
    int top = at + (p.limbs.length - 1) * stride;
    double scale = 1 / p.radix;
    double[] quotients = new double[count];
    double[] row = new double[count];
    for (int j = 0; j < count; j++) {
      double estimate = MARGIN;
      for (int i = 0; i < p.topWeights.length; i++) {
        estimate += rows[top - i * stride + j] * p.topWeights[i];
      }
      quotients[j] = Math.floor(estimate);
      carries[j] = 0;
    }
    for (int i = 0; i < p.limbs.length; i++) {
      System.arraycopy(rows, at + i * stride, row, 0, count);
      carry(row, quotients, carries, p.limbs[i], p.radix, scale);
      System.arraycopy(row, 0, out, outAt + i * outStride, count);
    }
  }

  private static void carry(
      double[] row,
      double[] quotients,
      double[] carries,
      double modulus,
      double radix,
      double scale) {
    for (int j = 0; j < row.length; j++) {
      double limb = row[j] - quotients[j] * modulus + carries[j];
      double carry = Math.floor(limb * scale);
      carries[j] = carry;
      row[j] = limb - carry * radix;
    }
  }

  static boolean areColumns(double[] values, int at, int rows, int stride, int count) {
    return count % MatrixKernel.GRAIN == 0 && within(values, at, rows, stride, count, 0x1p52);
  }
}
