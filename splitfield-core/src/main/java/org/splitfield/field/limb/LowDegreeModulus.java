package org.splitfield.field.limb;

import static org.splitfield.kernel.MatrixKernel.GRAIN;

import java.util.List;
import org.splitfield.arithmetic.SchoolbookModulus;
import org.splitfield.field.prime.ResidueConversion;
import org.splitfield.kernel.CrtBasis;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.MatrixKernel;
import org.splitfield.ring.Chain;
import org.splitfield.ring.Costs;

/**
 * A modulus of low degree over a large p. A product is taken in residues; only its upper half is
 * reduced modulo p, and that is folded back by a table of powers of x, also in residues.
 */
final class LowDegreeModulus extends SchoolbookModulus<LimbPolynomial> {
  private final LimbRing ring;
  private final ResidueConversion<LimbPolynomial> residues;

  private final CrtBasis basis;
  private final int n;
  private final int width;

  /** For each prime, row i is x^(n + i) mod f, for i below n. */
  private final double[] table;

  /** In the work array, each prime has the product, then two operands between zeros. */
  private final int stride;

  /** The residues must hold sums of 2 n products. */
  LowDegreeModulus(LimbRing ring, LimbPolynomial f, ResidueConversion<LimbPolynomial> residues) {
    super(ring, f);
    this.ring = ring;
    this.residues = residues;

    basis = residues.basis();
    n = ring.degree(f);
    width = MatrixKernel.pad(n);
    stride = 4 * width + 3 * GRAIN;
    table = new double[basis.size() * n * width];
    Kernels kernels = Kernels.CURRENT;
    LimbPolynomial power = ring.negate(ring.slice(f, 0, n));
    for (int i = 0; i < n; i++) {
      power = i == 0 ? power : reduce(ring.shift(power, 1));
      residues.toResidues(kernels, power, 0, length(power), table, i * width, n * width);
    }
  }

  @Override
  public LimbPolynomial reduce(LimbPolynomial a) {
    if (length(a) <= n || length(a) > 2 * n) {
      return super.reduce(a);
    }
    double[] work = new double[basis.size() * stride];
    residues.toResidues(Kernels.CURRENT, a, 0, length(a), work, 0, stride);
    return fold(work, n, length(a) - n);
  }

  @Override
  public LimbPolynomial multiply(LimbPolynomial a, LimbPolynomial b) {
    return shiftedProduct(a, b, 0);
  }

  @Override
  public LimbPolynomial square(LimbPolynomial a) {
    return shiftedProduct(a, a, 0);
  }

  @Override
  public LimbPolynomial squareTimesX(LimbPolynomial a) {
    return shiftedProduct(a, a, 1);
  }

  @Override
  public LimbPolynomial sumOfProducts(List<Prepared> left, List<Prepared> right) {
    LimbPolynomial sum = ring.zero();
    for (int i = 0; i < left.size(); i++) {
      sum = ring.add(sum, multiply(residue(left.get(i)), residue(right.get(i))));
    }
    return sum;
  }

  @Override
  public Costs costs() {
    long bytes = ring.bytes(n);
    return new Costs(0.9, 1, 0, 1.1, 0, 1.5, ring.gcdCost(n), bytes, ring.rowBytes(n));
  }

  @Override
  public Chain<LimbPolynomial, ?> chain(int products) {
    return ring.chain(this, products);
  }

  private LimbPolynomial shiftedProduct(LimbPolynomial a, LimbPolynomial b, int places) {
    if (ring.isZero(a) || ring.isZero(b)) {
      return ring.zero();
    }
    double[] work = new double[basis.size() * stride];
    Kernels kernels = Kernels.CURRENT;
    int bAt = 2 * width + 2 * GRAIN;
    int aAt = a.equals(b) ? bAt : bAt + width + GRAIN;
    residues.toResidues(kernels, b, 0, length(b), work, bAt, stride);
    if (aAt != bAt) {
      residues.toResidues(kernels, a, 0, length(a), work, aAt, stride);
    }
    int shifted = length(b) + places;
    for (int i = 0, at = 0; i < basis.size(); i++, at += stride) {
      DoubleModulus m = basis.modulus(i);
      kernels.rows().convolve(work, at + aAt, length(a), at + bAt - places, shifted, work, at, m);
    }
    int upper = Math.max(0, length(a) + shifted - 1 - n);
    LimbPolynomial high = residues.fromResidues(kernels, work, n, stride, false, upper);
    residues.toResidues(kernels, high, 0, length(high), work, bAt, stride);
    return fold(work, bAt, length(high));
  }

  /** The last vector may also cover weights, but adds only the table's padding to them. */
  private LimbPolynomial fold(double[] work, int highAt, int terms) {
    Kernels kernels = Kernels.CURRENT;
    for (int i = 0, at = 0; i < basis.size(); i++, at += stride) {
      DoubleModulus m = basis.modulus(i);
      kernels
          .rows()
          .accumulate(work, at + highAt, terms, table, i * n * width, width, work, at, width, m);
    }
    return residues.fromResidues(kernels, work, 0, stride, false, n);
  }

  private int length(LimbPolynomial a) {
    return ring.degree(a) + 1;
  }
}
