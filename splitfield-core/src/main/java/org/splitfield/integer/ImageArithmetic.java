package org.splitfield.integer;

import org.jspecify.annotations.Nullable;

/**
 * What the modular algorithms compute modulo one prime. A polynomial is an array of residues from 0
 * to p - 1, constant term first.
 */
interface ImageArithmetic {
  /** Returns the monic gcd. The operands may have leading zeros, but are not both zero. */
  long[] gcd(long[] a, long[] b);

  /** Returns the resultant of polynomials of positive degree without leading zeros. */
  long resultant(long[] a, long[] b);

  /**
   * Returns the a.length - b.length + 1 coefficients of a / b, or null if there is a remainder. The
   * divisor has no leading zero and is not longer than a.
   */
  long @Nullable [] exactQuotient(long[] a, long[] b);

  /** As {@link #exactQuotient}, where b is known to divide a, which saves half the work. */
  long[] cofactor(long[] a, long[] b);
}
