package org.splitfield.field.binary;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.SchoolbookModulus;
import org.splitfield.kernel.binary.PlanarRows;
import org.splitfield.ring.Costs;
import org.splitfield.ring.Interruption;

/**
 * A modulus of low degree n over a wide binary field. A product by a fixed b is a combination of
 * the rows x^i b: a third of the look-ups of Barrett's method. A square takes half as many rows
 * again. Tables are built on first use, by any thread.
 */
final class PlanarModulus extends SchoolbookModulus<BinaryPolynomial> {
  /** From this degree on, even a single product repays its table. */
  private static final int MIN_TABLE_DEGREE = 6;

  private final BinaryExtensionRing ring;
  private final WordPlanes field;
  private final int n;

  /** x^n mod f, and its table. */
  private final long[] top;

  private final PlanarRows overflow;
  private final Multiplier folds;
  private volatile @Nullable PlanarRows evenPowers;

  PlanarModulus(BinaryExtensionRing ring, WordPlanes field, BinaryPolynomial f) {
    super(ring, f);
    this.ring = ring;
    this.field = field;
    n = ring.degree(f);
    top = field.planes(f, 0, 1, n);
    overflow = field.rows(n, 1);
    overflow.set(0, top);
    folds = new Multiplier(ring.slice(f, 0, n));
  }

  @Override
  public BinaryPolynomial reduce(BinaryPolynomial a) {
    int excess = ring.degree(a) + 1 - n;
    return 2 * excess < n || excess > n
        ? super.reduce(a)
        : ring.add(ring.slice(a, 0, n), folds.apply(ring.slice(a, n, 2 * n)));
  }

  @Override
  public BinaryPolynomial multiply(BinaryPolynomial a, BinaryPolynomial b) {
    return 2 * Math.min(ring.degree(a), ring.degree(b)) < n - 2 || n < MIN_TABLE_DEGREE
        ? super.multiply(a, b)
        : new Multiplier(b).apply(a);
  }

  @Override
  public BinaryPolynomial square(BinaryPolynomial a) {
    BinaryPolynomial square = ring.square(a);
    if (ring.degree(square) < n) {
      return square;
    }
    PlanarRows rows = evenPowers;
    if (rows == null) {
      rows = shifts(n % 2 == 0 ? top : timesX(top), 2, n / 2);
      evenPowers = rows;
    }
    long[] weights = field.planes(square, n + n % 2, 2, n / 2);
    return ring.add(ring.slice(square, 0, n), finish(rows.combine(weights, 0, n / 2, n / 2)));
  }

  @Override
  public UnaryOperator<BinaryPolynomial> multiplier(BinaryPolynomial b) {
    return new Multiplier(b);
  }

  @Override
  public Prepared prepare(BinaryPolynomial a) {
    return new Multiplier(a);
  }

  @Override
  public BinaryPolynomial sumOfProducts(List<Prepared> left, List<Prepared> right) {
    BinaryPolynomial sum = ring.zero();
    for (int i = 0; i < left.size(); i++) {
      sum = ring.add(sum, ((Multiplier) right.get(i)).apply(((Multiplier) left.get(i)).factor));
    }
    return sum;
  }

  /** A product is three combinations. Those by a fixed operand bear a share of its table. */
  @Override
  public Costs costs() {
    long rowBytes = PlanarRows.rowBytes(ring.k, n);
    return new Costs(0.2, 0.45, 0, 0.6, 0, 0.35, 3 + 30.0 / n, n * rowBytes, rowBytes);
  }

  private PlanarRows shifts(long[] first, int step, int count) {
    PlanarRows rows = field.rows(n, count);
    long[] row = first;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < step && i > 0; j++) {
        row = timesX(row);
      }
      rows.set(i, row);
    }
    return rows;
  }

  private long[] timesX(long[] a) {
    long[] next = field.reduce(overflow.combine(a, n - 1, n, 1), n);
    for (int at = 0; at < a.length; at += n) {
      for (int i = at + 1; i < at + n; i++) {
        next[i] ^= a[i - 1];
      }
    }
    return next;
  }

  private BinaryPolynomial finish(long[] sums) {
    return field.polynomial(field.reduce(sums, n), n);
  }

  private final class Multiplier implements Prepared, UnaryOperator<BinaryPolynomial> {
    private final BinaryPolynomial factor;
    private volatile @Nullable PlanarRows table;

    Multiplier(BinaryPolynomial factor) {
      this.factor = factor;
    }

    @Override
    public BinaryPolynomial apply(BinaryPolynomial a) {
      Interruption.check();
      PlanarRows rows = table;
      if (rows == null) {
        rows = shifts(field.planes(factor, 0, 1, n), 1, n);
        table = rows;
      }
      return finish(rows.combine(field.planes(a, 0, 1, n), 0, n, n));
    }
  }
}
