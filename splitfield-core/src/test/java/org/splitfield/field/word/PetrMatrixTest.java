package org.splitfield.field.word;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitfield.arithmetic.Powers;
import org.splitfield.driver.Factoring;
import org.splitfield.factor.Method;
import org.splitfield.factor.Run;
import org.splitfield.number.Primes;
import org.splitfield.ring.Context;
import org.splitfield.testing.Gp;

class PetrMatrixTest {
  private final SplittableRandom random = new SplittableRandom(24);

  /** Products of short polynomials have many factors of one degree, and some that repeat. */
  @ParameterizedTest
  @ValueSource(
      longs = {3, 5, 17, 257, 65_537, 1_048_583, 167_772_161, 998_244_353, Integer.MAX_VALUE})
  void agreesWithTheTextbookAndPari(long p) {
    WordRing ring = new WordRing(p);
    List<String> log = new ArrayList<>();
    Run<WordPolynomial> run = Run.of(ring, Context.plain().loggingTo(log::add));
    StringBuilder script = new StringBuilder();
    List<String> counts = new ArrayList<>();
    for (int round = 0; round < 45; round++) {
      WordPolynomial f = ring.one();
      while (ring.degree(f) < 2 + round % 15) {
        int degree = 1 + random.nextInt(1 + round % 4 * 2);
        f = ring.multiply(f, ring.add(ring.random(degree, random), ring.shift(ring.one(), degree)));
      }
      int most = round % 3 == 0 ? 2 : Integer.MAX_VALUE;
      assertThat(Factoring.factor(run, f, Method.AUTO, most))
          .isEqualTo(Factoring.factor(Run.of(ring), f, Method.CANTOR_ZASSENHAUS, most));
      assertThat(Factoring.roots(run, f, Method.AUTO))
          .isEqualTo(Factoring.roots(Run.of(ring), f, Method.CANTOR_ZASSENHAUS));
      List<BigInteger> codes = Arrays.stream(f.words).mapToObj(WordArithmetic::unsigned).toList();
      script.append("print(#factormod(Polrev(%s), %s)~)%n".formatted(codes, ring.characteristic()));
      counts.add(String.valueOf(Factoring.irreducibles(run, f).size()));
    }
    assertThat(log).anyMatch(line -> line.startsWith("petr-matrix"));
    assertThat(counts).isEqualTo(Gp.run(script.toString()));
  }

  /** All coefficients of the base and of x^n are p - 1, for the largest p that holds some terms. */
  @ParameterizedTest
  @CsvSource({"4, 4", "3, 6", "5, 5", "5, 10", "19, 19", "20, 20", "20, 40"})
  void aWordHoldsTheLargestSums(int n, int terms) {
    long p = (long) (0x1p32 / Math.sqrt(terms)) + 1;
    assertThat(LazyModulus.holds(p, terms)).isFalse();
    while (!LazyModulus.holds(p, terms) || !Primes.isPrime(p)) {
      p--;
    }
    WordRing ring = new WordRing(p);
    long[] ones = new long[n + 1];
    Arrays.fill(ones, 1);
    WordPolynomial f = WordPolynomial.of(ones);
    WordPolynomial a = ring.negate(ring.slice(f, 0, n));
    LazyModulus modulus = new LazyModulus(new WordArithmetic(p), f);
    for (long exponent : new long[] {2, 3, p}) {
      assertThat(WordPolynomial.of(modulus.power(modulus.residue(a), exponent)))
          .isEqualTo(Powers.power(ring.modulus(f), a, BigInteger.valueOf(exponent)));
    }
  }
}
