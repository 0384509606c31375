package org.splitfield.field.limb;

import static org.splitfield.kernel.MatrixKernel.PANEL;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.splitfield.field.prime.Sizes;
import org.splitfield.kernel.CrtBasis;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.MatrixKernel;
import org.splitfield.kernel.PackedMatrix;
import org.splitfield.number.Primes;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Span;
import org.splitfield.ring.Workers;

/** Rows of large coefficients as residues modulo small primes: one exact matrix product each. */
final class LimbSpan implements Span<LimbPolynomial> {
  /** Columns are stored, multiplied and recombined in groups of this many. */
  private static final int GROUP = 64;

  private final LimbResidues residues;
  private final int limbs;
  private final int primes;
  private final int rows;
  private final int length;
  private final Workers workers;

  /** By group: prime, then row, then column. */
  private final double[][] groups;

  LimbSpan(
      LimbResidues residues,
      int limbs,
      List<LimbPolynomial> polynomials,
      int length,
      Workers workers) {
    this.workers = workers;
    this.residues = residues;
    this.limbs = limbs;
    this.primes = residues.basis().size();
    this.rows = polynomials.size();
    this.length = length;
    this.groups = new double[(length + GROUP - 1) / GROUP][];
    Kernels kernels = Kernels.CURRENT;
    workers.run(groups.length, g -> groups[g] = group(kernels, polynomials, g));
  }

  private double[] group(Kernels kernels, List<LimbPolynomial> polynomials, int g) {
    int width = width(g);
    double[] group = new double[Sizes.cells(primes, (long) rows * width)];
    for (int i = 0; i < rows; i++) {
      // A polynomial's cells are zero up to a whole vector, so no junk is written.
      LimbPolynomial row = polynomials.get(i);
      int count = Math.min(width, row.length - g * GROUP);
      if (count > 0) {
        residues.toResidues(kernels, row, g * GROUP, count, group, i * width, rows * width);
      }
    }
    return group;
  }

  /** Returns the size of the primes for which a product over this many rows is exact. */
  static int primeBits(int rows) {
    // Residues of primes below 2^b are within 2^(b-1), so 2^(54 - 2b) products stay within 2^52.
    int rowsBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, rows - 1));
    return Math.min(24, (54 - rowsBits) / 2);
  }

  /** Returns enough primes of that size for such a sum of products modulo p. */
  static CrtBasis basis(BigInteger p, int primeBits) {
    return primesUpTo(p.pow(2).shiftLeft(54 - 2 * primeBits + 2), primeBits);
  }

  /** Returns the largest primes of at most 2^bits - 3, until their product is as needed. */
  static CrtBasis primesUpTo(BigInteger needed, int primeBits) {
    LongStream.Builder primes = LongStream.builder();
    BigInteger product = BigInteger.ONE;
    for (long candidate = (1L << primeBits) - 3; product.compareTo(needed) < 0; candidate -= 2) {
      if (Primes.isPrime(candidate)) {
        primes.add(candidate);
        product = product.multiply(BigInteger.valueOf(candidate));
      }
    }
    return new CrtBasis(primes.build().toArray());
  }

  @Override
  public List<LimbPolynomial> combine(LimbPolynomial weights, int count) {
    Kernels kernels = Kernels.CURRENT;
    PackedMatrix[] left = pack(kernels, weights, count);
    double[][] results = new double[count][];
    workers.run(count, j -> results[j] = LimbPolynomial.allocate(limbs, length));
    workers.runRanges(groups.length, (from, to) -> combineGroups(kernels, left, from, to, results));
    List<LimbPolynomial> combinations = new ArrayList<>(count);
    for (double[] cells : results) {
      combinations.add(new LimbPolynomial(cells, limbs, length));
    }
    return combinations;
  }

  private void combineGroups(
      Kernels kernels, PackedMatrix[] left, int from, int to, double[][] results) {
    int width = MatrixKernel.pad(Math.min(GROUP, length));
    int primeStride = Sizes.stride(left[0].paddedRows() * width);
    double[] sums = new double[Sizes.cells(primes, primeStride)];
    for (int g = from; g < to; g++) {
      int columns = width(g);
      for (int i = 0, at = 0; i < primes; i++, at += primeStride) {
        Interruption.check();
        int first = i * rows * columns;
        kernels
            .matrices()
            .multiply(left[i], groups[g], first, columns, PANEL, sums, at, columns, columns);
      }

      int stride = Sizes.stride(length);
      for (int j = 0; j < results.length; j++) {
        residues.fromResidues(
            kernels, sums, j * columns, primeStride, false, columns, results[j], g * GROUP, stride);
      }
    }
  }

  private PackedMatrix[] pack(Kernels kernels, LimbPolynomial weights, int count) {
    int stride = Sizes.stride(Sizes.cells(count, rows));
    double[] values = new double[Sizes.cells(primes, stride)];
    residues.toResidues(kernels, workers, weights, 0, weights.length, values, stride);
    PackedMatrix[] packed = new PackedMatrix[primes];
    workers.run(
        primes,
        i -> {
          packed[i] = new PackedMatrix(count, rows);
          for (int j = 0; j < count; j++) {
            packed[i].setRow(j, values, i * stride + j * rows);
          }
        });
    return packed;
  }

  private int width(int group) {
    return MatrixKernel.pad(Math.min(GROUP, length - group * GROUP));
  }
}
