package org.splitfield.integer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.splitfield.kernel.Kernels;
import org.splitfield.number.PrimeSupply;
import org.splitfield.ring.Context;

class PackedDivisionTest {
  private final Random random = new Random(24);

  @Test
  void decidesByItself() {
    for (int round = 0; round < 60; round++) {
      IntegerPolynomial b = Samples.dense(1 + round % 7, 1 + 9 * round, random);
      IntegerPolynomial q = Samples.dense(round % 5, 1 + random.nextInt(300), random);
      IntegerPolynomial a = Samples.times(b, q);
      assertThat(alone(a, b)).contains(q);
      assertThat(alone(Samples.plus(a, IntegerPolynomial.ONE), b)).isEmpty();
    }
  }

  @Test
  void leavesAQuotientThatIsTooLongToTheOtherWay() {
    // (x^2 - 1)^200 has coefficients of 200 bits, and so have its two halves.
    IntegerPolynomial b = IntegerPolynomial.of(-1, 1).power(200);
    IntegerPolynomial a = IntegerPolynomial.of(-1, 0, 1).power(200);
    assertThat(PackedDivision.quotient(a, b, () -> Optional.of(IntegerPolynomial.X)))
        .contains(IntegerPolynomial.X);
  }

  @Test
  void longCoefficientsTakeIt() {
    IntegerPolynomial b = Samples.dense(5, Thresholds.PACKED_DIVISION_BITS, random).primitivePart();
    IntegerPolynomial q = Samples.dense(6, 100, random);
    IntegerPolynomial a = Samples.times(b, q);
    assertThat(PackedDivision.suits(a)).isTrue();
    assertThat(ExactDivision.isModular(a, b.degree())).isTrue();
    assertThat(a.exactQuotient(b)).contains(q);
    assertThat(a.add(IntegerPolynomial.constant(BigInteger.TEN)).exactQuotient(b)).isEmpty();
  }

  /** The error vanishes modulo the known primes, and at a power of two just below the one used. */
  @Test
  void aQuotientModuloSomePrimesIsNotYetProven() {
    IntegerPolynomial b = Samples.dense(10, 200, random).primitivePart();
    IntegerPolynomial q = Samples.dense(10, 40, random);
    long[] primes = PrimeSupply.small().take(150);
    IntegerPolynomial a = Samples.times(b, q);
    for (int k = 0; k < 100; k++) {
      Congruences known = new Congruences();
      for (long prime : primes) {
        known.add(prime, new Reducer(q).modulo(new long[] {prime}, Kernels.PLAIN)[0]);
      }
      IntegerPolynomial error = Samples.of(BigInteger.ONE.shiftLeft(k).negate(), BigInteger.ONE);
      IntegerPolynomial dividend = k == 0 ? a : a.add(error.scale(Samples.product(primes)));
      assertThat(
              ExactDivision.quotient(new Reducer(dividend), new Reducer(b), known, Context.plain()))
          .isEqualTo(k == 0 ? Optional.of(q) : Optional.empty());
    }
  }

  private static Optional<IntegerPolynomial> alone(IntegerPolynomial a, IntegerPolynomial b) {
    return PackedDivision.quotient(
        a,
        b,
        () -> {
          throw new AssertionError("undecided");
        });
  }
}
