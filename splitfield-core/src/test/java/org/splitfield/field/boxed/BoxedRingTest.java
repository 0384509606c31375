package org.splitfield.field.boxed;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitfield.field.limb.LimbRing;
import org.splitfield.field.word.WordRing;
import org.splitfield.integer.IntegerPolynomial;
import org.splitfield.integer.Residues;
import org.splitfield.ring.Ring;

/** Checks the rings that only lifting uses against the limbs, which the ring contract covers. */
class BoxedRingTest {
  /** Modulo 3^16 there are roots of unity of order 64, but no transform. */
  @ParameterizedTest
  @CsvSource({"2, 1, 5", "2, 64, 90", "3, 16, 300", "3, 39, 130", "7, 300, 3", "7, 300, 70"})
  void agreesWithLimbs(BigInteger p, int k, int length) {
    BigInteger n = p.pow(k);
    List<IntegerPolynomial> expected = results(new LimbRing(n), length);
    assertThat(results(new BoxedRing(n), length)).isEqualTo(expected);
    if (n.testBit(0) && n.bitLength() < Long.SIZE) {
      assertThat(results(WordRing.modulo(n.longValue()), length)).isEqualTo(expected);
    }
  }

  private static <P> List<IntegerPolynomial> results(Ring<P> ring, int length) {
    SplittableRandom random = new SplittableRandom(length);
    LimbRing source = new LimbRing(ring.characteristic());
    P a = Residues.reduce(ring, Residues.lift(source, source.random(3 * length, random)));
    P low = Residues.reduce(ring, Residues.lift(source, source.random(length, random)));
    P monic = ring.add(low, ring.shift(ring.one(), length));
    P rest = ring.remainder(a, monic);
    return List.of(
            ring.multiply(a, monic),
            ring.quotient(a, ring.negate(monic)),
            ring.modulus(monic).multiply(rest, low),
            ring.seriesInverse(ring.reverse(monic, length + 1), 2 * length),
            ring.subtract(ring.derivative(a), ring.slice(a, 1, length)),
            ring.span(List.of(rest, low), length).combine(ring.slice(a, 0, 4), 2).get(1),
            ring.shift(
                ring.one(),
                ring.termBelow(a, length) + 2 + Integer.signum(ring.compare(rest, low))))
        .stream()
        .map(result -> Residues.lift(ring, result))
        .toList();
  }
}
