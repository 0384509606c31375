package org.splitfield.field;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitfield.arithmetic.Powers;
import org.splitfield.field.limb.ResidueChain;
import org.splitfield.ring.Builder;
import org.splitfield.ring.Chain;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Ring;

/** Each modulus of low degree, and its chain, beside plain products and divisions. */
@Tag("sweep")
class ShortModulusTest {
  private final Random random = new Random(1);

  /**
   * The primes are the largest of their size. A chain in residues changes its primes at 1400 bits,
   * and ends at degree 52.
   */
  @ParameterizedTest
  @CsvSource({
    "2, 1 2 3 8 12 13 17 55 56 79 80 130",
    "20, 1 2 3 31 32 33",
    "31, 1 2 3 4 8 15 16 33 169 170",
    "49, 2 3 9 24 129",
    "50, 1 2 3 4 5 8 9 86",
    "64, 1 2 4 5 16 17 85",
    "65, 1 2 3 4 5 6 7 39 40 52 53",
    "255, 2 3 13 39",
    "1400, 1 3",
    "1401, 2",
    "2203, 3"
  })
  void primeFields(int bits, String degrees) {
    BigInteger p = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    while (!p.isProbablePrime(30)) {
      p = p.subtract(BigInteger.TWO);
    }
    for (String degree : degrees.split(" ", -1)) {
      check(Rings.prime(p), p, Integer.parseInt(degree));
    }
  }

  @ParameterizedTest
  @CsvSource({"17, 3", "18, 9", "63, 62", "127, 1", "521, 32"})
  void binaryFields(int k, int middle) {
    FieldRing<?> ring =
        Rings.extension(
            BigInteger.TWO,
            IntStream.rangeClosed(0, k)
                .mapToObj(i -> i == 0 || i == middle || i == k ? BigInteger.ONE : BigInteger.ZERO)
                .toList());
    for (int degree : new int[] {1, 2, 3, 4, 8, 13}) {
      check(ring, ring.fieldSize(), degree);
    }
    checkConjugates(ring);
  }

  @ParameterizedTest
  @CsvSource({"3, 66, true", "39, 66, true", "52, 66, true", "53, 66, false", "39, 8, false"})
  void longRunsAtLowDegreeStayInResidues(int degree, int products, boolean expected) {
    Ring<?> ring = Rings.prime(BigInteger.ONE.shiftLeft(64).nextProbablePrime());
    assertEquals(expected, chain(ring, degree, products) instanceof ResidueChain);
  }

  private <P> Chain<P, ?> chain(Ring<P> ring, int n, int products) {
    P f = ring.add(ring.shift(ring.one(), n), ring.random(n, random));
    return ring.modulus(f).chain(products);
  }

  private <P> void checkConjugates(FieldRing<P> ring) {
    P a = ring.random(5, random);
    P expected = a;
    for (int times = 0; times < 25; times++) {
      assertEquals(expected, ring.squareCoefficients(a, times));
      expected = ring.squareCoefficients(expected, 1);
    }
  }

  private <P> void check(Ring<P> ring, BigInteger q, int n) {
    P largest = filled(ring, q.subtract(BigInteger.ONE), n);
    for (P a : List.of(largest, filled(ring, q.shiftRight(1), n), ring.random(n, random))) {
      P f = ring.add(ring.shift(ring.one(), n), a);
      Modulus<P> modulus = ring.modulus(f);
      P product = ring.remainder(ring.multiply(a, largest), f);
      assertEquals(product, modulus.multiply(a, largest));
      assertEquals(product, modulus.multiplier(a).apply(largest));
      P longer = ring.random(3 * n + 2, random);
      assertEquals(ring.remainder(longer, f), modulus.reduce(longer));
      BigInteger exponent = new BigInteger(n < 54 ? 66 : 8, random).setBit(n < 54 ? 66 : 8);
      for (P base : List.of(ring.x(), a, ring.zero())) {
        assertEquals(power(ring, base, exponent, f), Powers.power(modulus, base, exponent));
      }
    }
  }

  private static <P> P power(Ring<P> ring, P base, BigInteger exponent, P f) {
    P power = ring.one();
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      P square = ring.square(power);
      power = ring.remainder(exponent.testBit(bit) ? ring.multiply(square, base) : square, f);
    }
    return power;
  }

  private static <P> P filled(Ring<P> ring, BigInteger code, int length) {
    Builder<P> builder = ring.builder(length);
    IntStream.range(0, length).forEach(i -> builder.set(i, code));
    return builder.build();
  }
}
