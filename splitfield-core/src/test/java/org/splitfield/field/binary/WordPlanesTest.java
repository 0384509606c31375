package org.splitfield.field.binary;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitfield.ring.Builder;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Span;

/** Checks the planes against the slots. Products need no irreducible modulus. */
class WordPlanesTest {
  private final SplittableRandom random = new SplittableRandom(24);

  /** The middle terms include the highest that is allowed, and the edges of words. */
  @ParameterizedTest
  @CsvSource({
    "65, 1",
    "127, 63",
    "128, 64",
    "129, 65",
    "192, 127",
    "233, 74",
    "512, 8",
    "571, 507"
  })
  void agreesWithSlots(int k, int middle) {
    BinaryExtensionRing ring = ring(k, middle);
    for (int n : new int[] {2, 3, 6, 7, 13}) {
      Builder<BinaryPolynomial> ones = ring.builder(n);
      IntStream.range(0, n).forEach(i -> ones.set(i, ring.fieldSize().subtract(BigInteger.ONE)));
      for (BinaryPolynomial a : List.of(ones.build(), ring.random(n, random))) {
        check(ring, n, a, ring.random(n, random));
        check(ring, n, a, a);
        check(ring, n, ring.zero(), a);
      }
    }
  }

  @Test
  void aTermTooNearTheTopRulesThemOut() {
    BinaryExtensionRing ring = ring(128, 65);
    assertThat(ring.modulus(ring.shift(ring.one(), 5))).isNotInstanceOf(PlanarModulus.class);
  }

  private void check(BinaryExtensionRing ring, int n, BinaryPolynomial a, BinaryPolynomial b) {
    BinaryPolynomial f = ring.add(ring.shift(ring.one(), n), b);
    Modulus<BinaryPolynomial> modulus = ring.modulus(f);
    BinaryPolynomial product = ring.remainder(ring.multiply(a, b), f);
    BinaryPolynomial square = ring.remainder(ring.square(a), f);
    assertThat(modulus).isInstanceOf(PlanarModulus.class);
    assertThat(modulus.multiply(a, b)).isEqualTo(product);
    assertThat(modulus.multiplier(a).apply(b)).isEqualTo(product);
    assertThat(modulus.square(a)).isEqualTo(square);
    assertThat(modulus.squareTimesX(a)).isEqualTo(ring.remainder(ring.shift(square, 1), f));
    assertThat(
            modulus.sumOfFreshProducts(
                List.of(a, a), List.of(modulus.prepare(a), modulus.prepare(b))))
        .isEqualTo(ring.add(product, square));

    BinaryPolynomial first = ring.coefficient(a, 0);
    BinaryPolynomial second = ring.coefficient(a, 1);
    Span<BinaryPolynomial> span = ring.span(List.of(a, b), n);
    assertThat(span).isInstanceOf(PlanarSpan.class);
    assertThat(span.combine(a, 1))
        .containsExactly(ring.add(ring.scale(a, first), ring.scale(b, second)));
    assertThat(ring.multiply(first, ring.coefficient(b, 0)))
        .isEqualTo(ring.coefficient(ring.multiply(a, b), 0));
  }

  private static BinaryExtensionRing ring(int k, int middle) {
    return new BinaryExtensionRing(BigInteger.ONE.setBit(middle).setBit(k));
  }
}
