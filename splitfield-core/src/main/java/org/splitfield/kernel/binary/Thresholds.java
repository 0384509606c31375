package org.splitfield.kernel.binary;

/**
 * The sizes at which the binary fields change method, each group under the method of
 * BinaryBenchmark that sets it. None changes an answer. Bits count whole slots.
 */
public final class Thresholds {
  // multiply

  /** Runs of this many words, and as many products of words, use the Vector API. */
  static final int VECTOR_WORDS = 9;

  /** A word with at most this many ones multiplies by shifts. */
  static final int SPARSE_WORD_BITS = 8;

  /** A table of multiples pays once this many words are looked up in it. */
  static final int TABLE_FROM_WORDS = 3;

  /** And once it replaces this many products of words. */
  static final int TABLE_FROM_PRODUCTS = 36;

  /** The longest row of that table, which keeps it in the first cache. */
  static final int TABLE_ROW_WORDS = 127;

  static final int KARATSUBA_WORDS = 64;
  static final int PLAIN_TRANSFORM_WORDS = 128;

  /** On vectors of four words, and of eight. */
  static final int NARROW_TRANSFORM_WORDS = 104;

  static final int WIDE_TRANSFORM_WORDS = 56;

  /** The most pieces in a product that is transformed piece by piece. */
  static final int TRANSFORM_PIECES = 64;

  // multiplyModulo and squareModulo

  /** Operands that are used again stay transformed from this many words on, at the latest. */
  static final int REUSED_TRANSFORM_WORDS = 70;

  /** Operands that are used again keep a table or a transform from half this many bits on. */
  public static final int CONVOLUTION_BITS = 3000;

  /** A dense modulus over GF(2) is reduced by a table up to this degree. */
  public static final int TABLE_MODULUS_BITS = 4096;

  /** Over an extension field, operands keep their tables from this many bits on. */
  public static final int EXTENSION_CONVOLUTION_BITS = 512;

  /** Over an extension field, a modulus has a reciprocal from this degree on. */
  public static final int EXTENSION_MODULUS_DEGREE = 4;

  /** The same where long division runs on logarithms. */
  public static final int LOGARITHM_MODULUS_DEGREE = 48;

  /** This many squares of each coefficient take one table, in a field of up to so many bits. */
  public static final int TABULATED_SQUARES = 4;

  public static final int TABULATED_FIELD_BITS = 1300;

  // squareModuloSparse

  /** A modulus with at most this many terms may be reduced by shifts. */
  public static final int SPARSE_TERMS = 24;

  /** A sparse modulus widens its gap to this many bits, so that its runs fill vectors. */
  static final int SPARSE_RUN_BITS = 1024;

  // divide

  public static final int NEWTON_BITS = 9000;
  public static final int LOGARITHM_NEWTON_DEGREE = 90;

  // gcd

  public static final int HALF_GCD_BITS = 30_000;
  public static final int HALF_GCD_BASE_BITS = 4096;
  public static final int EXTENSION_HALF_GCD_BITS = 50_000;
  public static final int EXTENSION_HALF_GCD_BASE_DEGREE = 32;
  public static final int LOGARITHM_HALF_GCD_DEGREE = 900;
  public static final int LOGARITHM_HALF_GCD_BASE_DEGREE = 64;

  // combine

  /** Rows over GF(2) of up to this many bits are summed ahead in fours. */
  public static final int WIDE_WINDOW_BITS = 4096;

  /** Up to this many, in pairs. Longer ones wait on memory, so a larger table would only hurt. */
  public static final int NARROW_WINDOW_BITS = 20_000;

  /** A span over an extension field keeps the multiples of each row up to this size. */
  public static final int SPAN_MULTIPLES_BYTES = 300_000;

  // the binary- cases of bench/race --suite kinds

  /** Up to this size of a table, a wide field's modulus works in planes: 1.3 times at degree 10. */
  public static final int PLANAR_MODULUS_BYTES = 500_000;

  /** And its span, up to this one: 1.3 times at degree 33 over GF(2^571). */
  public static final int PLANAR_SPAN_BYTES = 2_000_000;

  // the degree- cases of bench/sweep

  /** Up to this degree over GF(2), a null space is faster than a search through the degrees. */
  public static final int FIXED_SPACE_DEGREE = 20_000;

  /**
   * Elimination sums rows ahead in fours; from this many equations in sixes, and then in eights.
   */
  static final int MIDDLE_WINDOW_EQUATIONS = 400;

  static final int WIDE_WINDOW_EQUATIONS = 3000;

  /** From this many equations, workers share the rows. Each builds a table of its own. */
  static final int SHARED_EQUATIONS = 3000;

  private Thresholds() {}
}
