package org.splitfield.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.splitfield.kernel.VectorShapes.DOUBLES;
import static org.splitfield.kernel.VectorShapes.LANES;

import jdk.incubator.vector.DoubleVector;

/** The matrix product in tiles whose sums stay in registers. */
final class VectorMatrixKernel extends MatrixKernel {
  @Override
  boolean prefersLongRows() {
    return false;
  }

  @Override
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
    if (width < 2 * LANES) {
      narrowTile(a, aAt, b, bAt, bStride, c, cAt, cStride);
      return;
    }
    for (int j = 0; j < width; j += 2 * LANES) {
      tile(a, aAt, b, bAt + j, bStride, c, cAt + j, cStride);
    }
  }

  /** Four rows by two vectors. */
  private static void tile(
      PackedMatrix a, int aAt, double[] b, int bAt, int bStride, double[] c, int cAt, int cStride) {
    double[] entries = a.entries;
    DoubleVector left0 = DoubleVector.zero(DOUBLES);
    DoubleVector right0 = DoubleVector.zero(DOUBLES);
    DoubleVector left1 = DoubleVector.zero(DOUBLES);
    DoubleVector right1 = DoubleVector.zero(DOUBLES);
    DoubleVector left2 = DoubleVector.zero(DOUBLES);
    DoubleVector right2 = DoubleVector.zero(DOUBLES);
    DoubleVector left3 = DoubleVector.zero(DOUBLES);
    DoubleVector right3 = DoubleVector.zero(DOUBLES);
    int end = aAt + a.inner * PackedMatrix.STRIP;
    for (int k = aAt, at = bAt; k < end; k += PackedMatrix.STRIP, at += bStride) {
      DoubleVector left = fromArray(DOUBLES, b, at);
      DoubleVector right = fromArray(DOUBLES, b, at + LANES);
      DoubleVector weight = broadcast(DOUBLES, entries[k]);
      left0 = weight.fma(left, left0);
      right0 = weight.fma(right, right0);
      weight = broadcast(DOUBLES, entries[k + 1]);
      left1 = weight.fma(left, left1);
      right1 = weight.fma(right, right1);
      weight = broadcast(DOUBLES, entries[k + 2]);
      left2 = weight.fma(left, left2);
      right2 = weight.fma(right, right2);
      weight = broadcast(DOUBLES, entries[k + 3]);
      left3 = weight.fma(left, left3);
      right3 = weight.fma(right, right3);
    }
    left0.intoArray(c, cAt);
    right0.intoArray(c, cAt + LANES);
    left1.intoArray(c, cAt + cStride);
    right1.intoArray(c, cAt + cStride + LANES);
    left2.intoArray(c, cAt + 2 * cStride);
    right2.intoArray(c, cAt + 2 * cStride + LANES);
    left3.intoArray(c, cAt + 3 * cStride);
    right3.intoArray(c, cAt + 3 * cStride + LANES);
  }

  /** Four rows by one vector. */
  private static void narrowTile(
      PackedMatrix a, int aAt, double[] b, int bAt, int bStride, double[] c, int cAt, int cStride) {
    double[] entries = a.entries;
    DoubleVector sum0 = DoubleVector.zero(DOUBLES);
    DoubleVector sum1 = DoubleVector.zero(DOUBLES);
    DoubleVector sum2 = DoubleVector.zero(DOUBLES);
    DoubleVector sum3 = DoubleVector.zero(DOUBLES);
    int end = aAt + a.inner * PackedMatrix.STRIP;
    for (int k = aAt, at = bAt; k < end; k += PackedMatrix.STRIP, at += bStride) {
      DoubleVector row = fromArray(DOUBLES, b, at);
      sum0 = broadcast(DOUBLES, entries[k]).fma(row, sum0);
      sum1 = broadcast(DOUBLES, entries[k + 1]).fma(row, sum1);
      sum2 = broadcast(DOUBLES, entries[k + 2]).fma(row, sum2);
      sum3 = broadcast(DOUBLES, entries[k + 3]).fma(row, sum3);
    }
    sum0.intoArray(c, cAt);
    sum1.intoArray(c, cAt + cStride);
    sum2.intoArray(c, cAt + 2 * cStride);
    sum3.intoArray(c, cAt + 3 * cStride);
  }
}
