package org.splitfield.integer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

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

  private static Optional<IntegerPolynomial> alone(IntegerPolynomial a, IntegerPolynomial b) {
    return PackedDivision.quotient(
        a,
        b,
        () -> {
          throw new AssertionError("undecided");
        });
  }
}
