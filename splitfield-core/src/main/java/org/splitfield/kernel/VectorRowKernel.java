package org.splitfield.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.splitfield.kernel.VectorShapes.DOUBLES;
import static org.splitfield.kernel.VectorShapes.LANES;
import static org.splitfield.kernel.VectorShapes.ROUND;

import jdk.incubator.vector.DoubleVector;

/** The row operations on vectors; the plain ones finish each row. */
final class VectorRowKernel extends RowKernel {
  @Override
  public void multiply(double[] a, double[] b, double[] out, int from, int to, DoubleModulus m) {
    assert areFactors(a, b, from, to, m);
    DoubleVector minusM = broadcast(DOUBLES, -m.value());
    DoubleVector inverse = broadcast(DOUBLES, m.reciprocal());
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      DoubleVector x = fromArray(DOUBLES, a, i);
      DoubleVector y = fromArray(DOUBLES, b, i);
      DoubleVector h = x.mul(y.neg());
      x = x.fma(y, h).sub(h.fma(inverse, ROUND).sub(ROUND).fma(minusM, h));
      x.intoArray(out, i);
    }
    super.multiply(a, b, out, i, to, m);
  }

  @Override
  public void addProduct(double[] a, double[] b, double[] sum, int from, int to, DoubleModulus m) {
    assert areFactors(a, b, from, to, m) && Bounds.within(sum, from, to - from, 0.8 * m.value());
    DoubleVector minusM = broadcast(DOUBLES, -m.value());
    DoubleVector inverse = broadcast(DOUBLES, m.reciprocal());
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      DoubleVector x = fromArray(DOUBLES, a, i);
      DoubleVector y = fromArray(DOUBLES, b, i);
      DoubleVector h = x.mul(y.neg());
      x = x.fma(y, h).sub(h.fma(inverse, ROUND).sub(ROUND).fma(minusM, h));
      x = x.add(fromArray(DOUBLES, sum, i));
      x.fma(inverse, ROUND).sub(ROUND).fma(minusM, x).intoArray(sum, i);
    }
    super.addProduct(a, b, sum, i, to, m);
  }

  @Override
  public void shiftAdd(
      double[] a, int aAt, double s, int bAt, double[] out, int outAt, int count, DoubleModulus m) {
    assert canShiftAdd(a, aAt, s, bAt, count, m);
    DoubleVector minusM = broadcast(DOUBLES, -m.value());
    DoubleVector inverse = broadcast(DOUBLES, m.reciprocal());
    int i = 0;
    for (; i <= count - LANES; i += LANES) {
      DoubleVector x = fromArray(DOUBLES, a, aAt + i).mul(s);
      x = x.fma(inverse, ROUND).sub(ROUND).fma(minusM, x).add(fromArray(DOUBLES, a, bAt + i));
      x.fma(inverse, ROUND).sub(ROUND).fma(minusM, x).intoArray(out, outAt + i);
    }
    super.shiftAdd(a, aAt + i, s, bAt + i, out, outAt + i, count - i, m);
  }

  @Override
  public void scaleSum(
      double[] a,
      int aAt,
      double s,
      int bAt,
      double c,
      double[] out,
      int outAt,
      int count,
      DoubleModulus m) {
    assert canScaleSum(a, aAt, s, bAt, c, count, m);
    DoubleVector minusM = broadcast(DOUBLES, -m.value());
    DoubleVector inverse = broadcast(DOUBLES, m.reciprocal());
    DoubleVector small = broadcast(DOUBLES, s);
    DoubleVector factor = broadcast(DOUBLES, c);
    DoubleVector minusFactor = broadcast(DOUBLES, -c);
    int i = 0;
    for (; i <= count - LANES; i += LANES) {
      DoubleVector x = fromArray(DOUBLES, a, bAt + i).fma(small, fromArray(DOUBLES, a, aAt + i));
      DoubleVector h = x.mul(minusFactor);
      x = x.fma(factor, h).sub(h.fma(inverse, ROUND).sub(ROUND).fma(minusM, h));
      x.fma(inverse, ROUND).sub(ROUND).fma(minusM, x).intoArray(out, outAt + i);
    }
    super.scaleSum(a, aAt + i, s, bAt + i, c, out, outAt + i, count - i, m);
  }

  @Override
  public void accumulate(
      double[] weights,
      int weightsAt,
      int terms,
      double[] rows,
      int rowsAt,
      int stride,
      double[] out,
      int outAt,
      int count,
      DoubleModulus m) {
    assert canAccumulate(weights, weightsAt, terms, rows, rowsAt, stride, count, m);
    int whole = count & -LANES;
    int wide = count & -(4 * LANES);
    double size = terms * m.value();
    if (size * m.value() <= EXACT_LIMIT) {
      if (wide > 0) {
        sumFourExactly(weights, weightsAt, terms, rows, rowsAt, stride, out, outAt, wide, m);
      }
      if (wide < whole) {
        sumExactly(
            weights,
            weightsAt,
            terms,
            rows,
            rowsAt + wide,
            stride,
            out,
            outAt + wide,
            whole - wide,
            m);
      }
    } else if (size <= TWO_PART_LIMIT) {
      if (wide > 0) {
        sumFourInTwoParts(weights, weightsAt, terms, rows, rowsAt, stride, out, outAt, wide, m);
      }
      if (wide < whole) {
        sumInTwoParts(
            weights,
            weightsAt,
            terms,
            rows,
            rowsAt + wide,
            stride,
            out,
            outAt + wide,
            whole - wide,
            m);
      }
    } else {
      sumResidues(weights, weightsAt, terms, rows, rowsAt, stride, out, outAt, whole, m);
    }
    super.accumulate(
        weights,
        weightsAt,
        terms,
        rows,
        rowsAt + whole,
        stride,
        out,
        outAt + whole,
        count - whole,
        m);
  }

  /** Every partial sum is within (1.57 terms m + 1.25) m, which is below 2^51. */
  private static void sumExactly(
      double[] weights,
      int weightsAt,
      int terms,
      double[] rows,
      int rowsAt,
      int stride,
      double[] out,
      int outAt,
      int count,
      DoubleModulus m) {
    DoubleVector minusM = broadcast(DOUBLES, -m.value());
    DoubleVector inverse = broadcast(DOUBLES, m.reciprocal());
    for (int j = 0; j < count; j += LANES) {
      DoubleVector sum = fromArray(DOUBLES, out, outAt + j);
      int at = rowsAt + j;
      int i = weightsAt;
      for (; i < weightsAt + terms - 3; i += 4, at += 4 * stride) {
        DoubleVector x = fromArray(DOUBLES, rows, at).mul(broadcast(DOUBLES, weights[i]));
        x = fromArray(DOUBLES, rows, at + stride).fma(broadcast(DOUBLES, weights[i + 1]), x);
        x = fromArray(DOUBLES, rows, at + 2 * stride).fma(broadcast(DOUBLES, weights[i + 2]), x);
        x = fromArray(DOUBLES, rows, at + 3 * stride).fma(broadcast(DOUBLES, weights[i + 3]), x);
        sum = sum.add(x);
      }
      for (; i < weightsAt + terms; i++, at += stride) {
        sum = fromArray(DOUBLES, rows, at).fma(broadcast(DOUBLES, weights[i]), sum);
      }
      sum.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum).intoArray(out, outAt + j);
    }
  }

  /** As {@link #sumExactly}. Four vectors share each weight, which is 1.7 times as fast. */
  private static void sumFourExactly(
      double[] weights,
      int weightsAt,
      int terms,
      double[] rows,
      int rowsAt,
      int stride,
      double[] out,
      int outAt,
      int count,
      DoubleModulus m) {
    DoubleVector minusM = broadcast(DOUBLES, -m.value());
    DoubleVector inverse = broadcast(DOUBLES, m.reciprocal());
    for (int j = 0; j < count; j += 4 * LANES) {
      DoubleVector sum0 = fromArray(DOUBLES, out, outAt + j);
      DoubleVector sum1 = fromArray(DOUBLES, out, outAt + j + LANES);
      DoubleVector sum2 = fromArray(DOUBLES, out, outAt + j + 2 * LANES);
      DoubleVector sum3 = fromArray(DOUBLES, out, outAt + j + 3 * LANES);
      int at = rowsAt + j;
      int i = weightsAt;
      for (; i < weightsAt + terms - 1; i += 2, at += 2 * stride) {
        DoubleVector u = broadcast(DOUBLES, weights[i]);
        DoubleVector v = broadcast(DOUBLES, weights[i + 1]);
        DoubleVector x = fromArray(DOUBLES, rows, at).mul(u);
        sum0 = sum0.add(fromArray(DOUBLES, rows, at + stride).fma(v, x));
        x = fromArray(DOUBLES, rows, at + LANES).mul(u);
        sum1 = sum1.add(fromArray(DOUBLES, rows, at + stride + LANES).fma(v, x));
        x = fromArray(DOUBLES, rows, at + 2 * LANES).mul(u);
        sum2 = sum2.add(fromArray(DOUBLES, rows, at + stride + 2 * LANES).fma(v, x));
        x = fromArray(DOUBLES, rows, at + 3 * LANES).mul(u);
        sum3 = sum3.add(fromArray(DOUBLES, rows, at + stride + 3 * LANES).fma(v, x));
      }
      if (i < weightsAt + terms) {
        DoubleVector u = broadcast(DOUBLES, weights[i]);
        sum0 = fromArray(DOUBLES, rows, at).fma(u, sum0);
        sum1 = fromArray(DOUBLES, rows, at + LANES).fma(u, sum1);
        sum2 = fromArray(DOUBLES, rows, at + 2 * LANES).fma(u, sum2);
        sum3 = fromArray(DOUBLES, rows, at + 3 * LANES).fma(u, sum3);
      }
      sum0.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum0).intoArray(out, outAt + j);
      sum1.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum1).intoArray(out, outAt + j + LANES);
      sum2.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum2).intoArray(out, outAt + j + 2 * LANES);
      sum3.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum3).intoArray(out, outAt + j + 3 * LANES);
    }
  }

  /**
   * Keeps a rounded sum and what its roundings lost. In units of 2^50 m, the first starts at 6 and
   * moves by less than 1.6. So the difference of two of its values is exact, and an FMA gives what
   * each step lost, which is an integer within m. Those, the addend and the reduced first sum come
   * to at most 2^50 + 2 m, which is within 2^51.
   */
  private static void sumInTwoParts(
      double[] weights,
      int weightsAt,
      int terms,
      double[] rows,
      int rowsAt,
      int stride,
      double[] out,
      int outAt,
      int count,
      DoubleModulus m) {
    DoubleVector minusM = broadcast(DOUBLES, -m.value());
    DoubleVector inverse = broadcast(DOUBLES, m.reciprocal());
    DoubleVector start = broadcast(DOUBLES, DoubleModulus.ROUNDER * m.value());
    for (int j = 0; j < count; j += LANES) {
      DoubleVector lost = fromArray(DOUBLES, out, outAt + j);
      DoubleVector even = start;
      DoubleVector odd = start;
      int at = rowsAt + j;
      int i = weightsAt;
      for (; i < weightsAt + terms - 1; i += 2, at += 2 * stride) {
        DoubleVector x = fromArray(DOUBLES, rows, at);
        DoubleVector y = fromArray(DOUBLES, rows, at + stride);
        DoubleVector u = broadcast(DOUBLES, weights[i]);
        DoubleVector v = broadcast(DOUBLES, weights[i + 1]);
        DoubleVector nextEven = x.fma(u, even);
        DoubleVector nextOdd = y.fma(v, odd);
        lost = lost.add(x.fma(u, even.sub(nextEven)).add(y.fma(v, odd.sub(nextOdd))));
        even = nextEven;
        odd = nextOdd;
      }
      if (i < weightsAt + terms) {
        DoubleVector x = fromArray(DOUBLES, rows, at);
        DoubleVector u = broadcast(DOUBLES, weights[i]);
        DoubleVector next = x.fma(u, even);
        lost = lost.add(x.fma(u, even.sub(next)));
        even = next;
      }
      DoubleVector sum = even.sub(start).add(odd.sub(start));
      sum = sum.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum).add(lost);
      sum.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum).intoArray(out, outAt + j);
    }
  }

  /** As {@link #sumInTwoParts}, whose bounds count all terms, on four vectors. */
  private static void sumFourInTwoParts(
      double[] weights,
      int weightsAt,
      int terms,
      double[] rows,
      int rowsAt,
      int stride,
      double[] out,
      int outAt,
      int count,
      DoubleModulus m) {
    DoubleVector minusM = broadcast(DOUBLES, -m.value());
    DoubleVector inverse = broadcast(DOUBLES, m.reciprocal());
    DoubleVector start = broadcast(DOUBLES, DoubleModulus.ROUNDER * m.value());
    for (int j = 0; j < count; j += 4 * LANES) {
      DoubleVector lost0 = fromArray(DOUBLES, out, outAt + j);
      DoubleVector lost1 = fromArray(DOUBLES, out, outAt + j + LANES);
      DoubleVector lost2 = fromArray(DOUBLES, out, outAt + j + 2 * LANES);
      DoubleVector lost3 = fromArray(DOUBLES, out, outAt + j + 3 * LANES);
      DoubleVector sum0 = start;
      DoubleVector sum1 = start;
      DoubleVector sum2 = start;
      DoubleVector sum3 = start;
      for (int i = weightsAt, at = rowsAt + j; i < weightsAt + terms; i++, at += stride) {
        DoubleVector u = broadcast(DOUBLES, weights[i]);
        DoubleVector x = fromArray(DOUBLES, rows, at);
        DoubleVector next = x.fma(u, sum0);
        lost0 = lost0.add(x.fma(u, sum0.sub(next)));
        sum0 = next;
        x = fromArray(DOUBLES, rows, at + LANES);
        next = x.fma(u, sum1);
        lost1 = lost1.add(x.fma(u, sum1.sub(next)));
        sum1 = next;
        x = fromArray(DOUBLES, rows, at + 2 * LANES);
        next = x.fma(u, sum2);
        lost2 = lost2.add(x.fma(u, sum2.sub(next)));
        sum2 = next;
        x = fromArray(DOUBLES, rows, at + 3 * LANES);
        next = x.fma(u, sum3);
        lost3 = lost3.add(x.fma(u, sum3.sub(next)));
        sum3 = next;
      }
      sum0 = sum0.sub(start);
      sum0 = sum0.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum0).add(lost0);
      sum0.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum0).intoArray(out, outAt + j);
      sum1 = sum1.sub(start);
      sum1 = sum1.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum1).add(lost1);
      sum1.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum1).intoArray(out, outAt + j + LANES);
      sum2 = sum2.sub(start);
      sum2 = sum2.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum2).add(lost2);
      sum2.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum2).intoArray(out, outAt + j + 2 * LANES);
      sum3 = sum3.sub(start);
      sum3 = sum3.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum3).add(lost3);
      sum3.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum3).intoArray(out, outAt + j + 3 * LANES);
    }
  }

  private static void sumResidues(
      double[] weights,
      int weightsAt,
      int terms,
      double[] rows,
      int rowsAt,
      int stride,
      double[] out,
      int outAt,
      int count,
      DoubleModulus m) {
    DoubleVector minusM = broadcast(DOUBLES, -m.value());
    DoubleVector inverse = broadcast(DOUBLES, m.reciprocal());
    for (int j = 0; j < count; j += LANES) {
      DoubleVector sum = fromArray(DOUBLES, out, outAt + j);
      int at = rowsAt + j;
      for (int i = 0; i < terms; i++, at += stride) {
        DoubleVector x = fromArray(DOUBLES, rows, at);
        DoubleVector weight = broadcast(DOUBLES, weights[weightsAt + i]);
        DoubleVector h = x.mul(weight.neg());
        x = x.fma(weight, h).sub(h.fma(inverse, ROUND).sub(ROUND).fma(minusM, h));
        sum = sum.add(x);
        if ((i & (LAZY_TERMS - 1)) == LAZY_TERMS - 1) {
          sum = sum.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum);
        }
      }
      sum.fma(inverse, ROUND).sub(ROUND).fma(minusM, sum).intoArray(out, outAt + j);
    }
  }

  @Override
  public void eliminate(
      double[] a, double[] b, int from, int to, double u, double v, double w, DoubleModulus m) {
    assert canEliminate(a, b, from, to, u, v, w, m);
    DoubleVector minusM = broadcast(DOUBLES, -m.value());
    DoubleVector inverse = broadcast(DOUBLES, m.reciprocal());
    DoubleVector first = broadcast(DOUBLES, u);
    DoubleVector second = broadcast(DOUBLES, v);
    DoubleVector third = broadcast(DOUBLES, w);
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      DoubleVector x = fromArray(DOUBLES, a, i);
      DoubleVector y = fromArray(DOUBLES, b, i);
      DoubleVector z = fromArray(DOUBLES, b, i - 1);
      DoubleVector h = x.mul(first.neg());
      x = x.fma(first, h).sub(h.fma(inverse, ROUND).sub(ROUND).fma(minusM, h));
      h = y.mul(second.neg());
      y = y.fma(second, h).sub(h.fma(inverse, ROUND).sub(ROUND).fma(minusM, h));
      h = z.mul(third.neg());
      z = z.fma(third, h).sub(h.fma(inverse, ROUND).sub(ROUND).fma(minusM, h));
      x = x.add(y).add(z);
      x.fma(inverse, ROUND).sub(ROUND).fma(minusM, x).intoArray(a, i);
    }
    super.eliminate(a, b, i, to, u, v, w, m);
  }
}
