package org.splitfield.number;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.splitfield.ring.Interruption;

/**
 * Primality by the Baillie-PSW test: a strong test to base 2, then an extra strong Lucas test. No
 * composite below 2^64 passes, and none is known above. A long goes to {@link MillerRabin}.
 */
public final class Primes {
  private static final int TRIAL_BOUND = 1 << 8;

  private Primes() {}

  public static boolean isPrime(long n) {
    return n > 0 && MillerRabin.isPrime(n);
  }

  public static boolean isPrime(BigInteger n) {
    if (n.signum() <= 0) {
      return false;
    }
    if (n.bitLength() < Long.SIZE) {
      return MillerRabin.isPrime(n.longValue());
    }
    if (n.bitCount() == n.bitLength()) {
      return isPrime(n.bitLength()) && passesLucasLehmer(n);
    }
    return !hasSmallFactor(n) && passesBaseTwo(n) && passesLucas(n);
  }

  /** Returns whether a prime below 256 divides n. */
  public static boolean hasSmallFactor(BigInteger n) {
    return smallFactor(n) > 0;
  }

  /** Returns the distinct prime factors of a positive n, in increasing order. */
  public static int[] factorsOf(int n) {
    int[] factors = new int[Integer.SIZE];
    int count = 0;
    for (int rest = n; rest > 1; count++) {
      factors[count] = leastFactor(rest);
      while (rest % factors[count] == 0) {
        rest /= factors[count];
      }
    }
    return Arrays.copyOf(factors, count);
  }

  /** Returns the set of primes up to a bound. */
  static BitSet upTo(int bound) {
    BitSet primes = new BitSet(bound + 1);
    primes.set(2, bound + 1);
    for (int p = 2; (long) p * p <= bound; p = primes.nextSetBit(p + 1)) {
      for (int multiple = p * p; multiple <= bound; multiple += p) {
        primes.clear(multiple);
      }
    }
    return primes;
  }

  /** Returns the least prime below 256 that divides a positive n, or 0. */
  static int smallFactor(BigInteger n) {
    if (!n.testBit(0)) {
      return 2;
    }
    boolean fits = n.bitLength() < Long.SIZE;
    long word = n.longValue();
    for (int d = 3; d < TRIAL_BOUND; d += 2) {
      if (fits ? word % d == 0 : n.mod(BigInteger.valueOf(d)).signum() == 0) {
        return d;
      }
    }
    return 0;
  }

  /** The strong probable-prime test to base 2, for odd n above 2. */
  static boolean passesBaseTwo(BigInteger n) {
    BigInteger minusOne = n.subtract(BigInteger.ONE);
    int twos = minusOne.getLowestSetBit();
    Barrett modulus = new Barrett(n);
    BigInteger power = BigIntegers.modPow(BigInteger.TWO, minusOne.shiftRight(twos), n);
    if (power.equals(BigInteger.ONE)) {
      return true;
    }
    for (int i = 1; i < twos && !power.equals(minusOne); i++) {
      Interruption.check();
      power = modulus.multiply(power, power);
    }
    return power.equals(minusOne);
  }

  /** The extra strong Lucas test with Q = 1 and the least usable P, for odd n above 3. */
  static boolean passesLucas(BigInteger n) {
    int parameter = lucasParameter(n);
    if (parameter == 0) {
      return false;
    }
    BigInteger p = BigInteger.valueOf(parameter).mod(n);
    BigInteger plusOne = n.add(BigInteger.ONE);
    int twos = plusOne.getLowestSetBit();
    Barrett modulus = new Barrett(n);
    // V(k) and V(k + 1), as k takes on the bits of the odd part of n + 1.
    BigInteger v = BigInteger.TWO;
    BigInteger next = p;
    for (int bit = plusOne.bitLength() - 1; bit >= twos; bit--) {
      Interruption.check();
      BigInteger middle = modulus.multiplySubtract(v, next, p);
      if (plusOne.testBit(bit)) {
        v = middle;
        next = modulus.multiplySubtract(next, next, BigInteger.TWO);
      } else {
        next = middle;
        v = modulus.multiplySubtract(v, v, BigInteger.TWO);
      }
    }
    // U(k) is zero exactly where P V(k) = 2 V(k + 1).
    if ((v.equals(BigInteger.TWO) || v.add(BigInteger.TWO).equals(n))
        && p.multiply(v).subtract(next.shiftLeft(1)).mod(n).signum() == 0) {
      return true;
    }
    for (int i = 1; i < twos; i++) {
      Interruption.check();
      if (v.signum() == 0) {
        return true;
      }
      v = modulus.multiplySubtract(v, v, BigInteger.TWO);
    }
    return false;
  }

  /** Decides 2^k - 1, for an odd prime k, with a proof and a tenth of the work. */
  private static boolean passesLucasLehmer(BigInteger n) {
    int k = n.bitLength();
    BigInteger minusTwo = n.subtract(BigInteger.TWO);
    BigInteger term = BigInteger.valueOf(4);
    for (int i = 2; i < k; i++) {
      Interruption.check();
      term = term.multiply(term).add(minusTwo);
      while (term.bitLength() > k) {
        term = term.and(n).add(term.shiftRight(k));
      }
    }
    return term.mod(n).signum() == 0;
  }

  /** Returns the least P for which P^2 - 4 has Jacobi symbol -1, or 0 if n proves composite. */
  private static int lucasParameter(BigInteger n) {
    for (int p = 3; ; p++) {
      int symbol = jacobi((long) p * p - 4, n);
      if (symbol < 0) {
        return p;
      }
      // A square has no such P. It is looked for late, because a square root is slow.
      if (symbol == 0 || (p == 40 && PrimePower.root(n, 2).pow(2).equals(n))) {
        return 0;
      }
    }
  }

  private static int jacobi(long numerator, BigInteger n) {
    int twos = Long.numberOfTrailingZeros(numerator);
    long odd = numerator >> twos;
    int sign = flips(twos, odd, n.longValue()) ? -1 : 1;
    long top = n.mod(BigInteger.valueOf(odd)).longValue();
    long bottom = odd;
    while (top != 0) {
      twos = Long.numberOfTrailingZeros(top);
      odd = top >> twos;
      sign = flips(twos, odd, bottom) ? -sign : sign;
      top = bottom % odd;
      bottom = odd;
    }
    return bottom == 1 ? sign : 0;
  }

  /** Whether (2^twos odd / n) and (n / odd) differ, by reciprocity and its second supplement. */
  private static boolean flips(int twos, long odd, long n) {
    boolean byTwo = twos % 2 == 1 && ((n & 7) == 3 || (n & 7) == 5);
    return byTwo != ((odd & n & 3) == 3);
  }

  private static int leastFactor(int n) {
    for (int d = 2; d <= n / d; d += d == 2 ? 1 : 2) {
      if (n % d == 0) {
        return d;
      }
    }
    return n;
  }
}
