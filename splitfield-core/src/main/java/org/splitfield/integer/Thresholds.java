package org.splitfield.integer;

/**
 * Where the algorithms over the integers change strategy. No answer depends on them. Each names the
 * gcd of random products that is most sensitive to it.
 */
final class Thresholds {
  /** The degree from which half-gcd beats Euclid in doubles: gcd with 100-bit coefficients. */
  static final int HALF_GCD_DEGREE = 8_000;

  /** The length from which transforms multiply and divide faster: the same gcds. */
  static final int TRANSFORM_LENGTH = 2_000;

  /** Up to this many terms a coefficient, BigInteger multiplies and divides: gcd of degree 16. */
  static final int SCHOOLBOOK_TERMS = 8;

  /** The same, for dividing long coefficients: gcd of degree 4 to 16 with 10,000 bits. */
  static final int LONG_SCHOOLBOOK_TERMS = 3;

  /** The bits from which coefficients count as long: gcd of degree 16. */
  static final int LONG_BITS = 4_000;

  /** The bits from which one division of integers beats the primes: gcd of degree 20. */
  static final int PACKED_DIVISION_BITS = 16_000;

  /** Up to this degree, work on integers outweighs the images: gcd of degree 16 and 64. */
  static final int LOW_DEGREE = 32;

  /** The bits from which each content is a large part of such a gcd: coprime inputs of degree 4. */
  static final int DEAR_CONTENT_BITS = 64;

  /** The fewest residues that a matrix product finds faster: gcd of degree 4. */
  static final int MATRIX_RESIDUES = 12;

  /** The fewest values that a matrix product recombines faster: gcd with 1,000-bit coefficients. */
  static final int MATRIX_VALUES = 8;

  private Thresholds() {}
}
