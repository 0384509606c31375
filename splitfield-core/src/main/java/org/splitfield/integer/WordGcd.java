package org.splitfield.integer;

import org.jspecify.annotations.Nullable;
import org.splitfield.field.word.WordArithmetic;
import org.splitfield.field.word.WordPolynomial;
import org.splitfield.field.word.WordRing;
import org.splitfield.kernel.WordKernel;
import org.splitfield.number.Words;

/**
 * The method of {@link ModularGcd} with one prime and no {@code BigInteger}, for short polynomials
 * whose coefficients are words. It gives up where a word does not suffice.
 */
final class WordGcd {
  private static final long PRIME = (1L << 62) - 57;
  private static final WordRing RING = new WordRing(PRIME);
  private static final WordArithmetic FIELD = new WordArithmetic(PRIME);

  /** Such a coefficient is below half of the prime, so degrees and the scale are kept. */
  private static final int MAX_BITS = 60;

  private WordGcd() {}

  /**
   * Returns the primitive gcd of two polynomials of positive degree with its cofactors, or null.
   */
  static ModularGcd.@Nullable Split split(IntegerPolynomial a, IntegerPolynomial b) {
    if (Math.max(a.bits(), b.bits()) > MAX_BITS
        || Math.max(a.degree(), b.degree()) > Thresholds.LOW_DEGREE) {
      return null;
    }
    long[] first = words(a);
    long[] second = words(b);
    long[] gcd = RING.gcd(image(first), image(second)).words.clone();
    if (gcd.length == 1) {
      return new ModularGcd.Split(IntegerPolynomial.ONE, a, b);
    }
    long scale = Words.gcd(Math.abs(first[a.degree()]), Math.abs(second[b.degree()]));
    long content = scale;
    for (int i = 0; i < gcd.length; i++) {
      gcd[i] = WordKernel.centered(FIELD.multiply(gcd[i], scale), PRIME);
      content = Words.gcd(Math.abs(gcd[i]), content);
    }
    for (int i = 0; i < gcd.length; i++) {
      gcd[i] /= content;
    }
    long[] one = quotient(first, gcd);
    long[] other = one == null ? null : quotient(second, gcd);
    return one == null || other == null
        ? null
        : new ModularGcd.Split(
            IntegerPolynomial.of(gcd), IntegerPolynomial.of(one), IntegerPolynomial.of(other));
  }

  /**
   * A digit times the sum of the divisor's magnitudes is within 2^62, so no remainder overflows.
   */
  private static long @Nullable [] quotient(long[] rest, long[] divisor) {
    int n = divisor.length - 1;
    double length = 0;
    for (long coefficient : divisor) {
      length += Math.abs((double) coefficient);
    }
    long[] quotient = new long[rest.length - n];
    for (int k = quotient.length - 1; k >= 0; k--) {
      quotient[k] = rest[k + n] / divisor[n];
      if (Math.abs((double) quotient[k]) * length > 0x1p62) {
        return null;
      }
      for (int j = 0; j <= n; j++) {
        rest[k + j] -= quotient[k] * divisor[j];
      }
    }
    for (long left : rest) {
      if (left != 0) {
        return null;
      }
    }
    return quotient;
  }

  private static long[] words(IntegerPolynomial f) {
    long[] words = new long[f.degree() + 1];
    for (int i = 0; i < words.length; i++) {
      words[i] = f.coefficient(i).longValue();
    }
    return words;
  }

  private static WordPolynomial image(long[] words) {
    long[] residues = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      residues[i] = words[i] + (PRIME & words[i] >> 63);
    }
    return WordPolynomial.of(residues);
  }
}
