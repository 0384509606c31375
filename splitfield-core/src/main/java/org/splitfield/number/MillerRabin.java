package org.splitfield.number;

/** Primality of a positive long, by strong tests to bases that no composite of its size passes. */
final class MillerRabin {
  /** Pomerance, Selfridge and Wagstaff; Jaeschke; and Sinclair, for all of 64 bits. */
  private static final long[] BELOW_1_373_653 = {2, 3};

  private static final long[] BELOW_4_759_123_141 = {2, 7, 61};
  private static final long[] ANY = {2, 325, 9375, 28_178, 450_775, 9_780_504, 1_795_265_022};

  private final long n;

  /** 1/n modulo 2^64. */
  private final long inverse;

  private MillerRabin(long n) {
    this.n = n;
    this.inverse = Words.inverseModuloWord(n);
  }

  static boolean isPrime(long n) {
    if (n % 2 == 0 || n % 3 == 0 || n % 5 == 0 || n % 7 == 0) {
      return n == 2 || n == 3 || n == 5 || n == 7;
    }
    if (n < 11 * 11) {
      return n > 1;
    }
    MillerRabin test = new MillerRabin(n);
    for (long base :
        n < 1_373_653 ? BELOW_1_373_653 : n < 4_759_123_141L ? BELOW_4_759_123_141 : ANY) {
      if (!test.passes(base)) {
        return false;
      }
    }
    return true;
  }

  /** All values are in Montgomery's form: times 2^64. The base is below n. */
  private boolean passes(long base) {
    long one = Long.remainderUnsigned(-n, n);
    long square = 0;
    for (long bit = Long.highestOneBit(base); bit != 0; bit >>= 1) {
      square = add(add(square, square), (base & bit) == 0 ? 0 : one);
    }
    int twos = Long.numberOfTrailingZeros(n - 1);
    long power = one;
    for (long bits = n >> twos; bits != 0; bits >>= 1) {
      power = multiply(power, one + ((square - one) & -(bits & 1)));
      square = multiply(square, square);
    }
    if (power == one) {
      return true;
    }
    for (int i = 1; i < twos && power != n - one; i++) {
      power = multiply(power, power);
    }
    return power == n - one;
  }

  private long add(long a, long b) {
    long sum = a - n + b;
    return sum + (n & sum >> 63);
  }

  /** With a signed multiple of n, the difference lies between -n/2 and n. */
  private long multiply(long a, long b) {
    long rest = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, n);
    return rest + (n & rest >> 63);
  }
}
