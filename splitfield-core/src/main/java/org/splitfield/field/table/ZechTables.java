package org.splitfield.field.table;

import java.math.BigInteger;
import org.splitfield.number.Primes;
import org.splitfield.ring.FieldRing;

/**
 * The arithmetic of a small field on the codes of its elements, by tables of logarithms. Sums go
 * through Zech's logarithms, unless the characteristic is 2.
 */
public final class ZechTables {
  private static final int MAX_SIZE = 1 << 16;

  final int p;
  final int k;
  final int order;

  /** That of zero is so large that every sum with it lands where the powers are zero. */
  final int[] logarithms;

  final char[] powers;

  /** Entry i is the logarithm of one more than power i. */
  private final int[] successors;

  /** Takes the polynomials over a field whose tables {@link #fit}. */
  public ZechTables(FieldRing<?> ring) {
    p = ring.characteristic().intValue();
    k = ring.extensionDegree();
    order = ring.fieldSize().intValue() - 1;
    logarithms = new int[order + 1];
    powers = new char[4 * order + 1];
    listPowers(ring);
    System.arraycopy(powers, 0, powers, order, order);
    for (int i = 0; i < order; i++) {
      logarithms[powers[i]] = i;
    }
    logarithms[0] = 2 * order;
    successors = new int[p == 2 ? 0 : order];
    for (int i = 0; i < successors.length; i++) {
      successors[i] = logarithms[powers[i] + (powers[i] % p == p - 1 ? 1 - p : 1)];
    }
  }

  public static boolean fit(BigInteger fieldSize) {
    return fieldSize.compareTo(BigInteger.valueOf(MAX_SIZE)) <= 0;
  }

  /**
   * A product by the generator is a linear map of the digits, which costs far less than the ring's.
   */
  private <P> void listPowers(FieldRing<P> ring) {
    P generator = generator(ring);
    int[][] images = new int[k][k];
    for (int i = 0, unit = 1; i < k; i++, unit *= p) {
      P image = ring.scale(ring.constant(BigInteger.valueOf(unit)), generator);
      for (int j = 0, code = ring.code(image, 0).intValue(); j < k; j++, code /= p) {
        images[i][j] = code % p;
      }
    }
    int[] digits = new int[k];
    digits[0] = 1;
    for (int n = 0; n < order; n++) {
      int[] next = new int[k];
      int code = 0;
      for (int i = k - 1; i >= 0; i--) {
        int digit = digits[i] % p;
        code = code * p + digit;
        for (int j = 0; digit != 0 && j < k; j++) {
          next[j] += digit * images[i][j];
        }
      }
      powers[n] = (char) code;
      digits = next;
    }
  }

  private <P> P generator(FieldRing<P> ring) {
    int[] primes = Primes.factorsOf(order);
    for (int code = 1; ; code++) {
      P element = ring.constant(BigInteger.valueOf(code));
      boolean generates = true;
      for (int prime : primes) {
        generates &=
            !ring.constantPower(element, BigInteger.valueOf(order / prime)).equals(ring.one());
      }
      if (generates) {
        return element;
      }
    }
  }

  public int sum(int a, int b) {
    if (p == 2 || a == 0 || b == 0) {
      return a ^ b;
    }
    int first = logarithms[a];
    int gap = logarithms[b] - first;
    return powers[first + successors[gap + (gap >> 31 & order)]];
  }

  public int product(int a, int b) {
    return powers[logarithms[a] + logarithms[b]];
  }

  public int negative(int a) {
    return p == 2 ? a : powers[logarithms[a] + order / 2];
  }

  /** Takes an element that is not zero. */
  public int inverse(int a) {
    return powers[order - logarithms[a]];
  }

  /** Adds a factor times a run of codes to another run. */
  public void addMultiple(long[] out, int at, long[] a, int from, int count, int factor) {
    int shift = logarithms[factor];
    if (p == 2 && factor == 1) {
      for (int i = 0; i < count; i++) {
        out[at + i] ^= a[from + i];
      }
    } else if (factor != 0) {
      for (int i = 0; i < count; i++) {
        out[at + i] = sum((int) out[at + i], powers[shift + logarithms[(int) a[from + i]]]);
      }
    }
  }

  int[] logarithmsOf(char[] codes) {
    int[] result = new int[codes.length];
    for (int i = 0; i < codes.length; i++) {
      result[i] = logarithms[codes[i]];
    }
    return result;
  }
}
