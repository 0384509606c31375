package org.splitfield.field.limb;

import java.math.BigInteger;
import java.util.List;
import org.splitfield.kernel.CrtBasis;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.LimbModulus;
import org.splitfield.kernel.MatrixKernel;
import org.splitfield.kernel.residue.ResidueKernel;
import org.splitfield.ring.Builder;

/**
 * The primes of a {@link ResidueChain}, and the matrix that reduces modulo p among them.
 *
 * <p>An integer is the sum of its s scaled residues, and of the times that they wrap, each times a
 * weight. With the weights centered modulo p, that sum is congruent to it and within B = (s + 1) m
 * p / 4, for primes below m. The primes hold a sum of {@link ResidueKernel#MAX_TERMS} products of
 * two such numbers.
 */
final class ChainBasis {
  /**
   * A larger p gains little. It takes fewer than 2^9 primes of 23 bits, whose products sum exactly.
   */
  static final int MAX_BITS = 3100;

  /** Up to this size it takes fewer than 2^7 primes of 24 bits. */
  private static final int MAX_BITS_FOR_WIDE_PRIMES = 1400;

  final LimbResidues residues;
  final ResidueKernel.Columns columns;
  final int primes;

  /** Row i has the residues of weight i. */
  final double[] weights;

  ChainBasis(LimbRing ring, LimbModulus limbs) {
    BigInteger p = ring.characteristic();
    assert p.bitLength() <= MAX_BITS;
    int primeBits = p.bitLength() <= MAX_BITS_FOR_WIDE_PRIMES ? 24 : 23;
    // Twice the bits of p, and under 72 more, take no more primes than this.
    long mostPrimes = (2L * p.bitLength() + 72) / primeBits + 1;
    BigInteger bound = p.multiply(BigInteger.valueOf(mostPrimes + 1)).shiftLeft(primeBits - 2);
    BigInteger sum = bound.pow(2).multiply(BigInteger.valueOf(ResidueKernel.MAX_TERMS));
    CrtBasis basis = LimbSpan.primesUpTo(sum.shiftLeft(2), primeBits);
    residues = new LimbResidues(p, limbs, basis);
    columns = new ResidueKernel.Columns(basis);
    primes = basis.size();
    assert primes <= mostPrimes && primes < 1 << (55 - 2 * primeBits);
    weights = new double[(primes + 1) * columns.width()];
    List<BigInteger> constants = basis.weightsModulo(p);
    Builder<LimbPolynomial> magnitudes = ring.builder(primes + 2);
    for (int i = 0; i <= primes; i++) {
      magnitudes.set(i, constants.get(i).min(p.subtract(constants.get(i))));
    }
    magnitudes.set(primes + 1, BigInteger.ONE);
    int stride = MatrixKernel.pad(primes + 1);
    double[] byPrime = new double[primes * stride];
    residues.toResidues(Kernels.CURRENT, magnitudes.build(), 0, primes + 1, byPrime, 0, stride);
    for (int i = 0; i <= primes; i++) {
      int sign = constants.get(i).shiftLeft(1).compareTo(p) > 0 ? -1 : 1;
      for (int j = 0; j < primes; j++) {
        weights[i * columns.width() + j] = basis.modulus(j).reduce(sign * byPrime[j * stride + i]);
      }
    }
  }
}
