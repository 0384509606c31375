package org.splitfield.variables.scalar;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitfield.FieldElement;
import org.splitfield.FiniteField;
import org.splitfield.access.Access;
import org.splitfield.field.table.TableRing;

/** The arithmetic on words agrees with that of elements, at the largest primes and codes too. */
class WordCoefficientsTest {
  @ParameterizedTest
  @CsvSource({
    "3, 1",
    "9223372036854775783, 1",
    "9223372036854775783, 2",
    "9223372036854775783, 5",
    "268435459, 2",
    "3037000493, 2",
    "3, 12",
    "41, 3",
    "65537, 12"
  })
  void agreesWithElements(long p, int degree) {
    FiniteField elements = FiniteField.of(p, degree);
    Field<?> field = Field.of(Access.INSIDE.ring(elements), (bytes, what) -> {});
    assertThat(field).isInstanceOf(degree == 1 ? PrimeWords.class : ExtensionWords.class);
    Random random = new Random(p);
    List<BigInteger> codes =
        new ArrayList<>(
            List.of(
                BigInteger.ZERO,
                BigInteger.ONE,
                BigInteger.valueOf(p - 1),
                elements.size().subtract(BigInteger.ONE)));
    while (codes.size() < 16) {
      codes.add(field.randomUnit(random));
    }
    for (BigInteger a : codes) {
      Row first = Row.of(a);
      assertThat(field.codes(field.digits(first)).get(0)).isEqualTo(a);
      for (BigInteger b : codes) {
        FieldElement expected =
            elements.element(a).multiply(elements.element(b)).add(elements.element(a));
        Row sum = Row.of(a);
        field.addMultiple(sum, 0, first, 0, 1, Row.of(b), 0);
        assertThat(sum.get(0)).isEqualTo(expected.code());
        assertThat(field.sum(a, field.product(a, b))).isEqualTo(expected.code());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 2", "3, 10", "251, 2"})
  void smallOddExtensionsLiftOnTablesAndFactorLongImagesOnTheirOwnRing(int p, int degree) {
    var ring = Access.INSIDE.ring(FiniteField.of(p, degree));
    Field<?> field = Field.of(ring, (bytes, what) -> {});
    assertThat(field.forFactoring(8).ring()).isInstanceOf(TableRing.class).isSameAs(field.ring());
    assertThat(field.forFactoring(1000).ring()).isSameAs(ring);
  }
}
