package org.splitfield.field.prime;

import org.splitfield.arithmetic.Crossovers;
import org.splitfield.kernel.slot.Slots;
import org.splitfield.kernel.transform.FourierTransform;

/**
 * Where the prime fields change strategy. They are estimates from operation counts, checked by the
 * {@code degree-} and {@code prime-} cases of {@code bench/sweep}, which lie on each side of them.
 * A gain is the warm time to factor random polynomials without that path, over the time with it.
 */
public final class Thresholds {
  /** Primes below 2^49, whose small cases run on vectors of doubles. */
  public static final Crossovers NARROW_WORD = new Crossovers(32, 96, 56, 96, 700);

  public static final Crossovers WIDE_WORD = new Crossovers(48, 96, 56, 48, 200);

  /**
   * Limbs divide by Newton's method at every size, since each small step is costly. Below the
   * crossover of the modulus, {@code LowDegreeModulus} gains 4.7 times at degree 6 modulo 2^2203 -
   * 1.
   */
  public static final Crossovers LIMBS = new Crossovers(16, 1, 40, 24, 120);

  /** Up to this many entries, rows of words are combined without a packed matrix. */
  public static final int SHORT_SPAN_CELLS = 2048;

  /**
   * A run of this many products more than the degree repays a {@code ResidueChain}. It gains 1.7
   * times at degree 12 modulo 2^255 - 19.
   */
  public static final int CHAIN_PRODUCTS = 12;

  /** A run of this many products repays the table of a {@code DotModulus}. */
  public static final int DOT_CHAIN_PRODUCTS = 6;

  /**
   * A word modulus is a {@code DotModulus} below this degree: on vectors, and without them. Without
   * them it gains 1.9 times at degree 16 modulo 2^31 - 1.
   */
  public static final int NARROW_VECTOR_MODULUS = 3;

  public static final int WIDE_VECTOR_MODULUS = 5;
  public static final int PLAIN_DOT_MODULUS = 56;

  /** The same modulo 3, where a power is too short to repay any table. */
  public static final int TERNARY_VECTOR_MODULUS = 13;

  /**
   * Up to this degree a {@code PetrMatrix} factors. Modulo 65521 it gains 1.8 times at degree 8.
   */
  public static final int PETR_MATRIX = 20;

  /** A schoolbook product of words runs on vectors from this many terms. */
  public static final int VECTOR_PRODUCT = 64;

  /** The same in a ring that must first build its residues for it. */
  public static final int SHORT_LIVED_VECTOR_PRODUCT = 1024;

  /** Euclid's algorithm on words runs on vectors from this degree. */
  public static final int VECTOR_EUCLID = 6;

  /** The same below 2^20, where a step on words reduces only once. */
  public static final int SMALL_VECTOR_EUCLID = 32;

  /** Up to this size, a power of one element takes well under a second. */
  public static final int QUICK_POWER_BITS = 4096;

  private Thresholds() {}

  /**
   * Returns the degree from which transforms beat a {@code NarrowModulus}: complex ones, or modulo
   * one prime or more. That modulus gains 2.8 times at degree 32 modulo 2^31 - 1.
   */
  public static int narrowModulus(long p) {
    return p < 1 << 19 && FourierTransform.isReady() ? 80 : p < 1 << 20 ? 130 : 170;
  }

  /** Tells whether a null space on {@link Slots} beats a search through the degrees. */
  public static boolean suitsSlots(long p, int degree) {
    return p <= Slots.MAX_PRIME && degree >= 3 * p + 4 && degree * p <= 16_000;
  }
}
