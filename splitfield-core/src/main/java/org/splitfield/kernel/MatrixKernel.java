package org.splitfield.kernel;

import static org.splitfield.kernel.Bounds.within;

/**
 * The product of matrices of integers held in doubles. It is exact, in any order and with or
 * without FMA, when the absolute values of the terms of each entry add up to at most 2^53.
 */
public class MatrixKernel {
  public static final KernelChoice<MatrixKernel> CHOICE =
      new KernelChoice<>(MatrixKernel.class, new MatrixKernel(), true);

  /** The right operand comes in panels of this many columns. */
  public static final int PANEL = 16;

  /** The number of columns is a multiple of this. */
  public static final int GRAIN = 8;

  /** Narrower products skip the copies that let C2 vectorize the plain loop. */
  private static final int WIDE = 64;

  private static final int DEPTH = 4;

  MatrixKernel() {}

  /** Rounds up to a multiple of {@link #GRAIN}. */
  public static int pad(int columns) {
    return (columns + GRAIN - 1) & -GRAIN;
  }

  /**
   * Sets c = a b. Entry (k, j) of b is at {@code bAt + k bStride + (j / PANEL) panelStride + j %
   * PANEL}, so a panel stride of {@link #PANEL} means plain rows. Entry (i, j) of c is at {@code
   * cAt + i cStride + j}.
   */
  public final void multiply(
      PackedMatrix a,
      double[] b,
      int bAt,
      int bStride,
      int panelStride,
      double[] c,
      int cAt,
      int cStride,
      int columns) {
    assert columns % GRAIN == 0 && (columns == 0 || isExact(a, b, bAt, bStride));
    if (columns >= WIDE && prefersLongRows()) {
      multiplyByRows(a, b, bAt, bStride, panelStride, c, cAt, cStride, columns);
      return;
    }
    for (int j = 0; j < columns; j += PANEL) {
      int panel = bAt + j / PANEL * panelStride;
      int width = Math.min(PANEL, columns - j);
      for (int i = 0; i < a.paddedRows(); i += PackedMatrix.STRIP) {
        strip(a, i * a.inner, b, panel, bStride, c, cAt + i * cStride + j, cStride, width);
      }
    }
  }

  boolean prefersLongRows() {
    return true;
  }

  /** Multiplies one strip of a by one panel of b. */
  void strip(
      PackedMatrix a,
      int aAt,
      double[] b,
      int bAt,
      int bStride,
      double[] c,
      int cAt,
      int cStride,
      int width) {
    double[] entries = a.entries;
    for (int i = 0; i < PackedMatrix.STRIP; i++) {
      for (int j = 0; j < width; j += 4) {
        double c0 = 0;
        double c1 = 0;
        double c2 = 0;
        double c3 = 0;
        for (int k = 0, at = bAt + j; k < a.inner; k++, at += bStride) {
          double weight = entries[aAt + k * PackedMatrix.STRIP + i];
          c0 += weight * b[at];
          c1 += weight * b[at + 1];
          c2 += weight * b[at + 2];
          c3 += weight * b[at + 3];
        }
        int at = cAt + i * cStride + j;
        c[at] = c0;
        c[at + 1] = c1;
        c[at + 2] = c2;
        c[at + 3] = c3;
      }
    }
  }

  /** C2 vectorizes a loop only if it indexes all its arrays alike, so rows get their own. */
  private static void multiplyByRows(
      PackedMatrix a,
      double[] b,
      int bAt,
      int bStride,
      int panelStride,
      double[] c,
      int cAt,
      int cStride,
      int columns) {
    double[][] sums = new double[a.paddedRows()][columns];
    double[][] rows = new double[DEPTH][columns];
    for (int k = 0; k < a.inner; k += DEPTH) {
      int depth = Math.min(DEPTH, a.inner - k);
      for (int d = 0; d < depth; d++) {
        gather(b, bAt + (k + d) * bStride, panelStride, rows[d]);
      }
      addBlock(a, k, depth, rows, sums);
    }
    for (int i = 0; i < sums.length; i++) {
      System.arraycopy(sums[i], 0, c, cAt + i * cStride, columns);
    }
  }

  private static void gather(double[] b, int at, int panelStride, double[] row) {
    int run = panelStride == PANEL ? row.length : PANEL;
    for (int j = 0; j < row.length; j += run) {
      System.arraycopy(b, at + j / PANEL * panelStride, row, j, Math.min(run, row.length - j));
    }
  }

  /** Adds what {@code depth} columns of a, from column k on, give to the sums. */
  private static void addBlock(PackedMatrix a, int k, int depth, double[][] rows, double[][] sums) {
    double[] weights = new double[DEPTH];
    for (int i = 0; i < sums.length; i++) {
      for (int d = 0, at = a.index(i, k); d < depth; d++, at += PackedMatrix.STRIP) {
        weights[d] = a.entries[at];
      }
      addRows(sums[i], weights, rows[0], rows[1], rows[2], rows[3]);
    }
  }

  private static void addRows(
      double[] sum, double[] weights, double[] b0, double[] b1, double[] b2, double[] b3) {
    double a0 = weights[0];
    double a1 = weights[1];
    double a2 = weights[2];
    double a3 = weights[3];
    for (int j = 0; j < sum.length; j++) {
      sum[j] += a0 * b0[j] + a1 * b1[j] + (a2 * b2[j] + a3 * b3[j]);
    }
  }

  /** Checks the first column of a product, since all of them would cost more than the product. */
  private static boolean isExact(PackedMatrix a, double[] b, int bAt, int bStride) {
    for (int i = 0; i < a.paddedRows(); i++) {
      double sum = 0;
      for (int k = 0; k < a.inner; k++) {
        sum += Math.abs(a.entries[a.index(i, k)] * b[bAt + k * bStride]);
      }
      within(Math.ceil(sum), 0x1p53);
    }
    return true;
  }
}
