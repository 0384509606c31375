package org.splitfield.field.limb;

import static org.splitfield.kernel.MatrixKernel.PANEL;
import static org.splitfield.kernel.residue.ResidueKernel.SUMS;

import java.util.Arrays;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.MatrixKernel;
import org.splitfield.kernel.PackedMatrix;
import org.splitfield.kernel.residue.ResidueKernel;
import org.splitfield.ring.Chain;

/**
 * Products modulo an f of low degree n, over a large p, that never leave the residues modulo small
 * primes. Each coefficient is a row of them, so even the lowest degree fills the vectors. One
 * matrix product of the {@link ChainBasis} reduces coefficients modulo p, and a table of powers of
 * x reduces modulo f. A residue has {@code SUMS} rows of zeros on each side.
 */
public final class ResidueChain implements Chain<LimbPolynomial, double[]> {
  /** Transforms are faster above this degree. A coefficient sums 2 n products, which is allowed. */
  static final int MAX_DEGREE = 52;

  private final LimbRing ring;
  private final ChainBasis basis;
  private final int n;
  private final int width;
  private final int origin;
  private final PackedMatrix scaled;
  private final double[] product;
  private final double[] high;

  /** The coefficients of x^(n + i) mod f, for each i below n in turn. */
  private final double[] table;

  ResidueChain(LimbRing ring, ChainBasis basis, LimbPolynomial f) {
    this.ring = ring;
    this.basis = basis;
    n = ring.degree(f);
    assert 2 * n <= ResidueKernel.MAX_TERMS;
    width = basis.columns.width();
    origin = SUMS * width;
    scaled = new PackedMatrix(n, basis.primes + 1);
    product = new double[(2 * n + SUMS) * width];
    high = allocate();
    table = new double[(n * n + SUMS) * width];
    double[] power = enter(ring.negate(ring.slice(f, 0, n)));
    System.arraycopy(power, origin, table, 0, n * width);
    for (int i = 1; i < n; i++) {
      System.arraycopy(power, origin - width, product, 0, n * width);
      fold(power, origin + (n - 1) * width, 1);
      reduce(0, power);
      System.arraycopy(power, origin, table, i * n * width, n * width);
    }
  }

  @Override
  public double[] enter(LimbPolynomial residue) {
    int length = ring.degree(residue) + 1;
    int stride = MatrixKernel.pad(n);
    double[] byPrime = new double[basis.primes * stride];
    basis.residues.toResidues(Kernels.CURRENT, residue, 0, length, byPrime, 0, stride);
    double[] a = allocate();
    for (int i = 0; i < length; i++) {
      for (int j = 0; j < basis.primes; j++) {
        a[origin + i * width + j] = byPrime[j * stride + i];
      }
    }
    ResidueKernel.CHOICE.current().reduce(a, origin, length, basis.columns, false);
    return a;
  }

  @Override
  public LimbPolynomial leave(double[] a) {
    int stride = MatrixKernel.pad(n);
    double[] byPrime = new double[basis.primes * stride];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < basis.primes; j++) {
        byPrime[j * stride + i] = a[origin + i * width + j];
      }
    }
    return basis.residues.fromResidues(Kernels.CURRENT, byPrime, 0, stride, false, n);
  }

  @Override
  public double[] copy(double[] a) {
    return a.clone();
  }

  @Override
  public double[] multiply(double[] a, double[] b) {
    return shiftedProduct(a, b, 0);
  }

  @Override
  public double[] square(double[] a) {
    return shiftedProduct(a, a, 0);
  }

  @Override
  public double[] squareTimesX(double[] a) {
    return shiftedProduct(a, a, 1);
  }

  private double[] shiftedProduct(double[] a, double[] b, int places) {
    ResidueKernel kernel = ResidueKernel.CHOICE.current();
    Arrays.fill(product, 0);
    for (int k = 0; k < 2 * n - 1 + places; k += SUMS) {
      int first = Math.max(0, k - n - places + 1);
      int terms = Math.min(n, k + SUMS) - first;
      int from = origin + (k - first - places) * width;
      kernel.accumulate(
          a, origin + first * width, terms, b, from, -width, product, k * width, width);
    }
    reduce(n, high);
    fold(high, origin, n - 1 + places);
    reduce(0, a);
    return a;
  }

  /** Adds multiples of the table to the product. Its last sums may spill over into spent rows. */
  private void fold(double[] weights, int at, int terms) {
    ResidueKernel kernel = ResidueKernel.CHOICE.current();
    for (int k = 0; k < n * width; k += SUMS * width) {
      kernel.accumulate(weights, at, terms, table, k, n * width, product, k, width);
    }
  }

  /** Reduces n coefficients of the product modulo p, into a residue. */
  private void reduce(int from, double[] into) {
    ResidueKernel kernel = ResidueKernel.CHOICE.current();
    kernel.reduce(product, from * width, n, basis.columns, true);
    for (int i = 0; i < n; i++) {
      basis.columns.pack(product, (from + i) * width, scaled, i);
    }
    Kernels.CURRENT
        .matrices()
        .multiply(scaled, basis.weights, 0, width, PANEL, into, origin, width, width);
    kernel.reduce(into, origin, n, basis.columns, false);
  }

  private double[] allocate() {
    return new double[(SUMS + Math.max(scaled.paddedRows(), n + SUMS)) * width];
  }
}
