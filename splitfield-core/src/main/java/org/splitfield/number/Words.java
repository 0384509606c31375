package org.splitfield.number;

import java.math.BigInteger;

/** Single residues, from 0 to p - 1, modulo a prime below 2^63. */
public final class Words {
  /** Up to this many bits, a double estimates the quotient of a product by the prime. */
  public static final int ESTIMATED_BITS = 49;

  private Words() {}

  public static long multiply(long a, long b, long prime) {
    if (prime >> ESTIMATED_BITS != 0) {
      BigInteger product = BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
      return product.mod(BigInteger.valueOf(prime)).longValue();
    }
    return reduce(a * b, (double) a * (double) b * (1.0 / (double) prime), prime);
  }

  /**
   * Reduces an integer, given its low 64 bits and an estimate of its quotient by the prime that is
   * off by less than 1 / 2, as it is below 2^49 + 2^30 after up to seven roundings. The nearest
   * integer to the estimate then leaves a remainder between -p and p.
   */
  public static long reduce(long lowBits, double quotient, long prime) {
    long rest = lowBits - (long) Math.rint(quotient) * prime;
    return rest + (rest >> 63 & prime);
  }

  /** Returns the greatest common divisor of two numbers that are not negative. */
  public static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  public static long gcd(long a, long b) {
    long x = a;
    long y = b;
    while (y != 0) {
      long remainder = x % y;
      x = y;
      y = remainder;
    }
    return x;
  }

  public static long[] scale(long[] residues, long factor, long prime) {
    long[] products = new long[residues.length];
    for (int i = 0; i < products.length; i++) {
      products[i] = multiply(residues[i], factor, prime);
    }
    return products;
  }

  /** Returns 1/odd modulo 2^64. Each of Newton's steps doubles the bits that are right. */
  public static long inverseModuloWord(long odd) {
    long inverse = odd;
    for (int bits = 3; bits < Long.SIZE; bits *= 2) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }

  /** Returns 1/a for a that is not zero. This one takes any prime, as an unsigned word. */
  public static long inverse(long a, long p) {
    // Cofactors alternate in sign, so their absolute values add and stay below p.
    long previous = p;
    long current = a;
    long previousCofactor = 0;
    long cofactor = 1;
    boolean negative = false;
    while (current != 1) {
      long quotient = previous >= 0 ? previous / current : Long.divideUnsigned(previous, current);
      long next = previous - quotient * current;
      long nextCofactor = previousCofactor + quotient * cofactor;
      previous = current;
      current = next;
      previousCofactor = cofactor;
      cofactor = nextCofactor;
      negative = !negative;
    }
    return negative ? p - cofactor : cofactor;
  }
}
