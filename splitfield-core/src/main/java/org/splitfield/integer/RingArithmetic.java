package org.splitfield.integer;

import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.Euclid;
import org.splitfield.ring.Builder;
import org.splitfield.ring.Division;
import org.splitfield.ring.FieldRing;

/**
 * Arithmetic modulo a wide prime, by the subquadratic methods of its ring.
 *
 * @param <P> the representation of a polynomial
 */
record RingArithmetic<P>(FieldRing<P> ring) implements ImageArithmetic {
  @Override
  public long[] gcd(long[] a, long[] b) {
    P gcd = ring.gcd(read(a), read(b));
    return residues(gcd, ring.degree(gcd) + 1);
  }

  @Override
  public long resultant(long[] a, long[] b) {
    return residues(ring.resultant(read(a), read(b)), 1)[0];
  }

  @Override
  public long @Nullable [] exactQuotient(long[] a, long[] b) {
    Division<P> division = ring.divide(read(a), read(b));
    return ring.isZero(division.remainder())
        ? residues(division.quotient(), a.length - b.length + 1)
        : null;
  }

  @Override
  public long[] cofactor(long[] a, long[] b) {
    return residues(ring.quotient(read(a), read(b)), a.length - b.length + 1);
  }

  /** Returns the b.length - 1 coefficients of 1/a modulo b, for coprime a and b. */
  long[] inverse(long[] a, long[] b) {
    return residues(Euclid.extendedGcd(ring, read(a), read(b)).s(), b.length - 1);
  }

  private P read(long[] residues) {
    Builder<P> builder = ring.builder(residues.length);
    for (int i = 0; i < residues.length; i++) {
      builder.set(i, residues[i]);
    }
    return builder.build();
  }

  private long[] residues(P polynomial, int length) {
    long[] residues = new long[length];
    for (int i = 0; i < length; i++) {
      residues[i] = ring.code(polynomial, i).longValue();
    }
    return residues;
  }
}
