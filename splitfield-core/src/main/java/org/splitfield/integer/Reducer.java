package org.splitfield.integer;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splitfield.kernel.Kernels;
import org.splitfield.ring.Interruption;

/** Reduces one polynomial modulo many primes, keeping its limbs between calls. Thread-safe. */
final class Reducer {
  private final IntegerPolynomial polynomial;
  private @Nullable LimbMatrix limbs;

  Reducer(IntegerPolynomial polynomial) {
    this.polynomial = polynomial;
  }

  static Reducer of(BigInteger constant) {
    return new Reducer(new IntegerPolynomial(new BigInteger[] {constant}));
  }

  IntegerPolynomial polynomial() {
    return polynomial;
  }

  /** Returns for each prime the residues of all coefficients, from 0 to p - 1. */
  long[][] modulo(long[] primes, Kernels kernels) {
    long count = (polynomial.degree() + 1L) * primes.length;
    boolean few = count < Thresholds.MATRIX_RESIDUES;
    if (polynomial.bits() >= Long.SIZE && !few && Limbs.pieces(primes) > 0) {
      return limbs().modulo(primes, kernels.matrices());
    }
    long[][] images = new long[primes.length][polynomial.degree() + 1];
    for (int k = 0; k < primes.length; k++) {
      BigInteger prime = BigInteger.valueOf(primes[k]);
      for (int i = 0; i < images[k].length; i++) {
        BigInteger coefficient = polynomial.coefficient(i);
        if (coefficient.bitLength() < Long.SIZE) {
          images[k][i] = Math.floorMod(coefficient.longValue(), primes[k]);
        } else {
          Interruption.check();
          images[k][i] = coefficient.mod(prime).longValue();
        }
      }
    }
    return images;
  }

  /** Returns the residues of a constant that is not zero. */
  long[] constantModulo(long[] primes) {
    long[] residues = new long[primes.length];
    Kernels kernels = Kernels.CURRENT;
    for (int from = 0; from < primes.length; from += Images.MAX_CHUNK_PRIMES) {
      int to = Math.min(primes.length, from + Images.MAX_CHUNK_PRIMES);
      long[][] images = modulo(Arrays.copyOfRange(primes, from, to), kernels);
      for (int k = from; k < to; k++) {
        residues[k] = images[k - from][0];
      }
    }
    return residues;
  }

  private synchronized LimbMatrix limbs() {
    if (limbs == null) {
      limbs = new LimbMatrix(polynomial);
    }
    return limbs;
  }
}
