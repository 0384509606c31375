package org.splitfield.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrimesTest {
  @Test
  void agreesWithASieveWhereTheBasesChange() {
    BitSet primes = Primes.upTo(1_400_000);
    IntStream.concat(
            IntStream.range(-3, 20_000), IntStream.range(0, 40_000).map(i -> i + 1_360_000))
        .forEach(n -> assertThat(Primes.isPrime(n)).as("%d", n).isEqualTo(n > 0 && primes.get(n)));
  }

  /** The lists are the starts of OEIS A001262 and A217719. */
  @Test
  void eachHalfOfTheTestHasExactlyItsKnownPseudoprimes() {
    List<BigInteger> composites =
        IntStream.range(3, 20_000)
            .filter(n -> n % 2 == 1 && !Primes.isPrime(n))
            .mapToObj(BigInteger::valueOf)
            .toList();
    assertThat(composites.stream().filter(Primes::passesBaseTwo).map(BigInteger::intValue))
        .containsExactly(2047, 3277, 4033, 4681, 8321, 15841);
    assertThat(composites.stream().filter(Primes::passesLucas).map(BigInteger::intValue))
        .containsExactly(989, 3239, 5777, 10877);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1373653",
        "3215031751",
        "4294967297",
        "4759123141",
        "341550071728321",
        "3825123056546413051",
        "318665857834031151167461",
        "3317044064679887385961981"
      })
  void refusesStrongPseudoprimesToBaseTwo(BigInteger n) {
    assertThat(Primes.passesBaseTwo(n)).isTrue();
    assertThat(Primes.isPrime(n)).isFalse();
  }

  @Test
  void agreesWithTheJdkOnLargeNumbers() {
    Random random = new Random(1);
    for (int bits = 25; bits < 300; bits += bits < 66 ? 1 : 7) {
      BigInteger prime = BigInteger.probablePrime(bits, random);
      assertThat(Primes.passesLucas(prime.pow(2))).isFalse();
      for (int offset = 0; offset < 60; offset += 2) {
        BigInteger n = prime.add(BigInteger.valueOf(offset));
        assertThat(Primes.isPrime(n)).as("%s", n).isEqualTo(n.isProbablePrime(100));
      }
    }
  }

  @Test
  void findsTheMersennePrimes() {
    assertThat(
            IntStream.rangeClosed(1, 700)
                .filter(k -> Primes.isPrime(BigInteger.TWO.pow(k).subtract(BigInteger.ONE))))
        .containsExactly(2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607);
  }

  @Test
  void theInterruptiblePowerAgreesPastItsThreshold() {
    // 2^k - 1 is a strong probable prime to base 2 whenever k is prime.
    BigInteger n = BigInteger.TWO.pow(6007).subtract(BigInteger.ONE);
    assertThat(Primes.passesBaseTwo(n)).isTrue();
    assertThat(Primes.passesBaseTwo(n.subtract(BigInteger.TWO))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1",
    "2, 100000",
    "251, 77",
    "257, 2",
    "257, 1009",
    "65537, 12",
    "18446744073709551629, 30"
  })
  void recognizesPrimePowersAndNotTheirNeighbours(BigInteger p, int k) {
    BigInteger n = p.pow(k);
    assertThat(PrimePower.candidate(n)).isEqualTo(new PrimePower(p, k));
    BigInteger other = n.multiply(BigInteger.valueOf(263));
    assertThat(PrimePower.candidate(other)).isEqualTo(new PrimePower(other, 1));
    assertThat(PrimePower.root(n.subtract(BigInteger.ONE), k))
        .isEqualTo(p.subtract(BigInteger.ONE));
  }
}
