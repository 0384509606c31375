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
    double size = terms * m.value();
    if (size * m.value() <= EXACT_LIMIT) {
      sumExactly(weights, weightsAt, terms, rows, rowsAt, stride, out, outAt, whole, m);
    } else if (size <= TWO_PART_LIMIT) {
      sumInTwoParts(weights, weightsAt, terms, rows, rowsAt, stride, out, outAt, whole, m);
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
    int j = 0;
    // Long runs of four vectors share each weight, and the start of the loop over the terms.
    for (; j <= count - 4 * LANES; j += 4 * LANES) {
      DoubleVector a = fromArray(DOUBLES, out, outAt + j);
      DoubleVector b = fromArray(DOUBLES, out, outAt + j + LANES);
      DoubleVector c = fromArray(DOUBLES, out, outAt + j + 2 * LANES);
      DoubleVector d = fromArray(DOUBLES, out, outAt + j + 3 * LANES);
      for (int i = weightsAt, at = rowsAt + j; i < weightsAt + terms; i++, at += stride) {
        DoubleVector weight = broadcast(DOUBLES, weights[i]);
        a = fromArray(DOUBLES, rows, at).fma(weight, a);
        b = fromArray(DOUBLES, rows, at + LANES).fma(weight, b);
        c = fromArray(DOUBLES, rows, at + 2 * LANES).fma(weight, c);
        d = fromArray(DOUBLES, rows, at + 3 * LANES).fma(weight, d);
      }
      a.fma(inverse, ROUND).sub(ROUND).fma(minusM, a).intoArray(out, outAt + j);
      b.fma(inverse, ROUND).sub(ROUND).fma(minusM, b).intoArray(out, outAt + j + LANES);
      c.fma(inverse, ROUND).sub(ROUND).fma(minusM, c).intoArray(out, outAt + j + 2 * LANES);
      d.fma(inverse, ROUND).sub(ROUND).fma(minusM, d).intoArray(out, outAt + j + 3 * LANES);
    }
    for (; j < count; j += LANES) {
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
