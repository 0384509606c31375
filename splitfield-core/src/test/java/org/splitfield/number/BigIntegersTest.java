package org.splitfield.number;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.splitfield.ring.Interruption;

/** Each length is past the one that the JDK gets whole, and the JDK gives the right answer. */
class BigIntegersTest {
  private final Random random = new Random(22);

  @Test
  void productsOfEitherSignAndAnyBalance() {
    BigInteger a = number(300_000);
    for (BigInteger b : List.of(a, number(299_999).negate(), ones(240_000), number(700_000))) {
      assertSame(BigIntegers.multiply(a, b), a.multiply(b));
      assertSame(BigIntegers.multiply(a.negate(), b), a.multiply(b).negate());
    }
  }

  /** Ones below the leading bits of the divisor make the first estimate too large. */
  @Test
  void quotientsAtTheEdgesOfTheRemainder() {
    BigInteger quotient = number(270_000);
    for (BigInteger b : List.of(number(270_000), ones(400_000).setBit(400_100))) {
      BigInteger multiple = quotient.multiply(b);
      for (BigInteger rest : List.of(BigInteger.ZERO, b.subtract(ONE))) {
        BigInteger[] found = BigIntegers.divideAndRemainder(multiple.add(rest), b);
        assertSame(found[0], quotient);
        assertSame(found[1], rest);
      }
      BigInteger below = multiple.add(ONE).negate();
      assertSame(BigIntegers.divide(below, b), quotient.negate());
      assertSame(BigIntegers.divide(below, b.negate()), quotient);
      assertSame(BigIntegers.mod(below, b), b.subtract(ONE));
    }
  }

  @Test
  void quotientsOfEveryBalance() {
    for (int[] bits :
        new int[][] {{16_100, 16_100}, {17_000, 90_000}, {200_000, 17_000}, {5_000_000, 4000}}) {
      for (BigInteger b :
          List.of(number(bits[1]), ones(bits[1]), ONE.shiftLeft(bits[1]).add(ONE))) {
        BigInteger quotient = b.testBit(1) ? ones(bits[0]) : number(bits[0]);
        BigInteger rest = b.testBit(2) ? BigInteger.ZERO : b.subtract(ONE);
        BigInteger[] found = BigIntegers.divideAndRemainder(quotient.multiply(b).add(rest), b);
        assertSame(found[0], quotient);
        assertSame(found[1], rest);
      }
    }
  }

  @Test
  void powersAndRoots() {
    BigInteger base = BigInteger.valueOf(-12);
    assertSame(BigIntegers.pow(base, 340_001), base.pow(340_001));
    BigInteger root = number(70_001);
    BigInteger square = root.multiply(root);
    assertSame(BigIntegers.sqrt(square), root);
    assertSame(BigIntegers.sqrt(square.subtract(ONE)), root.subtract(ONE));
    assertSame(BigIntegers.sqrt(square.add(root.shiftLeft(1))), root);
  }

  @Test
  void modularPowersAndInverses() {
    BigInteger modulus = number(50_000).setBit(0).multiply(BigInteger.valueOf(6));
    BigInteger unit = BigInteger.valueOf(1_000_003).pow(2600).negate();
    BigInteger exponent = number(75);
    assertSame(BigIntegers.modPow(unit, exponent, modulus), unit.modPow(exponent, modulus));
    for (BigInteger a : List.of(unit, ONE, modulus.subtract(ONE), BigInteger.valueOf(1_000_003))) {
      assertSame(BigIntegers.modInverse(a, modulus), a.modInverse(modulus));
    }
    assertThatThrownBy(() -> BigIntegers.modInverse(unit.shiftLeft(1), modulus))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void decimalsWithRunsOfZerosAndNines() {
    BigInteger round = TEN.pow(65_536);
    for (BigInteger n :
        List.of(round, round.subtract(ONE), round.add(ONE).negate(), number(140_000))) {
      assertThat(BigIntegers.toString(n).equals(n.toString())).isTrue();
    }
  }

  @Test
  void onlyLongWorkNoticesAnInterrupt() {
    BigInteger n = number(200_000);
    List<Runnable> jobs =
        List.of(
            () -> BigIntegers.multiply(n, n),
            () -> BigIntegers.mod(n.shiftLeft(200_000), n),
            () -> BigIntegers.pow(n, 3),
            () -> BigIntegers.sqrt(n),
            () -> BigIntegers.modPow(TEN, n, n),
            () -> BigIntegers.modInverse(n.subtract(ONE), n),
            () -> BigIntegers.toString(n));
    Thread.currentThread().interrupt();
    try {
      jobs.forEach(job -> assertThatThrownBy(job::run).isInstanceOf(Interruption.class));
      assertThat(BigIntegers.toString(BigIntegers.pow(TEN, 30))).isEqualTo("1" + "0".repeat(30));
    } finally {
      Thread.interrupted();
    }
  }

  private BigInteger number(int bits) {
    return new BigInteger(bits, random).setBit(bits - 1);
  }

  private static BigInteger ones(int bits) {
    return ONE.shiftLeft(bits).subtract(ONE);
  }

  /** A failure must not print the numbers. */
  private static void assertSame(BigInteger found, BigInteger expected) {
    assertThat(found.subtract(expected).bitLength() + Math.abs(found.compareTo(expected))).isZero();
  }
}
