package org.splitfield.field.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitfield.FiniteField;
import org.splitfield.access.Access;
import org.splitfield.field.Rings;
import org.splitfield.testing.RingContract;

class TableRingTest {
  @Nested
  class Nine extends Contract {
    Nine() {
      super(3, new long[] {2, 2, 1}, 5, 47, 50, 100);
    }
  }

  /** It has the narrowest lanes. */
  @Nested
  class DegreeTen extends Contract {
    DegreeTen() {
      super(3, new long[] {2, 1, 0, 0, 2, 2, 2, 0, 0, 0, 1}, 7, 34);
    }
  }

  /** Every digit of every product is p - 1, and the count passes what a lane holds. */
  @ParameterizedTest
  @CsvSource({"3, 10, 100", "3, 9, 200", "5, 6, 600", "251, 2, 70000"})
  void lanesAreReducedBeforeTheyOverflow(int p, int k, int count) {
    ZechTables field = new ZechTables(Access.INSIDE.ring(FiniteField.of(p, k)));
    char[] largest = {(char) field.order};
    DigitLanes.Sums sums = new DigitLanes(field).sums(1).set(largest);
    for (int terms = 1; terms < count; terms++) {
      sums.addMultiple(0, 1, field.logarithmsOf(largest), 1);
    }
    assertThat(sums.get(0)).isEqualTo(field.order / (p - 1) * (count * (p - 1) % p));
  }

  abstract static class Contract extends RingContract<TablePolynomial> {
    Contract(long p, long[] modulus, int... lengths) {
      this(
          BigInteger.valueOf(p),
          Arrays.stream(modulus).mapToObj(BigInteger::valueOf).toList(),
          lengths);
    }

    private Contract(BigInteger p, List<BigInteger> modulus, int[] lengths) {
      super(new TableRing(new ZechTables(Rings.extension(p, modulus))), p, modulus, lengths);
    }
  }
}
