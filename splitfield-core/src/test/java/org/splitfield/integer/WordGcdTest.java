package org.splitfield.integer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.splitfield.ring.Context;

class WordGcdTest {
  private final Random random = new Random(24);

  /** Chosen primes keep the general method from asking the words. */
  @Test
  void answersAsTheGeneralMethodOrNotAtAll() {
    for (int round = 0; round < 600; round++) {
      int bits = 1 + round % 31;
      IntegerPolynomial common = Samples.dense(round % 5, bits, random);
      IntegerPolynomial a = Samples.times(common, Samples.dense(1 + round % 3, bits, random));
      IntegerPolynomial b = Samples.times(common, Samples.dense(1 + round % 7, bits, random));
      ModularGcd.Split found = WordGcd.split(a, b);
      assertThat(found != null || bits > 25).as("words suffice for %d bits", bits).isTrue();
      if (found != null) {
        IntegerPolynomial expected = ModularGcd.gcd(a, b, new long[] {1009}, Context.plain(), null);
        assertThat(found.gcd()).isEqualTo(expected.primitivePart());
        assertThat(Samples.times(found.gcd(), found.first())).isEqualTo(a);
        assertThat(Samples.times(found.gcd(), found.second())).isEqualTo(b);
      }
    }
  }

  /** The resultant of these coprime inputs is the prime, 2^62 - 57. */
  @Test
  void givesUpAtABadPrime() {
    IntegerPolynomial a = IntegerPolynomial.of(-(1L << 31), 1);
    IntegerPolynomial b = IntegerPolynomial.of(-57, 0, 1);
    assertThat(WordGcd.split(a, b)).isNull();
    assertThat(ModularGcd.gcd(a, b, Context.plain())).isEqualTo(IntegerPolynomial.ONE);
  }

  /** The remainder of b by a is 2^64 (2^62 - 57): zero modulo the prime, and in a long. */
  @Test
  void givesUpBeforeAWordOverflows() {
    IntegerPolynomial a = IntegerPolynomial.of(-(1L << 32), 1);
    IntegerPolynomial b = IntegerPolynomial.of(0, 0, -57, 1L << 30);
    assertThat(WordGcd.split(a, b)).isNull();
  }
}
