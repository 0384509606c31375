package org.splitfield.variables.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitfield.FiniteField;
import org.splitfield.access.Access;
import org.splitfield.operation.SeveralVariables;
import org.splitfield.variables.scalar.Coefficients;
import org.splitfield.variables.scalar.Field;
import org.splitfield.variables.scalar.Row;

/** Compares with the sum of the products by single terms. */
class SimplexArithmeticTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({
    "0, false",
    "0, true",
    "2^63-25, false",
    "2^63-25, true",
    "2^16, false",
    "3^10, false",
    "4611686018427388073^2, false",
    "41^3, false",
    "2^127-1, false"
  })
  void multipliesAndDivides(String size, boolean largest) {
    Coefficients scalars =
        SeveralVariables.coefficients(
            size.equals("0") ? null : Access.INSIDE.ring(FiniteField.parse(size)));
    Terms a = dense(scalars, 4, largest);
    Terms b = dense(scalars, 3, largest);
    List<Terms> parts = new ArrayList<>();
    int[] exponents = new int[b.variables()];
    for (int i = 0; i < b.size(); i++) {
      b.unpack(i, exponents);
      parts.add(a.multiply(Terms.term(scalars, exponents, b.coefficients().get(i))));
    }
    Terms product = Terms.sum(parts);
    // So many products are claimed that no other way is cheaper.
    Box huge = new Box(new int[] {999, 999, 999, 999});
    SimplexArithmetic dense =
        Objects.requireNonNull(SimplexArithmetic.ifCheapest(huge, 1e12, 64, a, b));
    assertThat(dense.product(a, b)).isEqualTo(product);
    assertThat(dense.quotient(product, b, () -> b)).isEqualTo(a);
    assertThat(dense.quotient(product.add(b.one()), b, () -> b)).isNull();
  }

  private Terms dense(Coefficients scalars, int degree, boolean largest) {
    Simplex simplex = new Simplex(4, degree);
    Row cells = new Row(simplex.size());
    for (int i = 0; i < cells.length(); i++) {
      if (scalars instanceof Field<?> field) {
        cells.set(i, largest ? field.negative(BigInteger.ONE) : field.randomUnit(random));
      } else {
        cells.set(
            i,
            largest
                ? BigInteger.ONE.shiftLeft(94).negate()
                : new BigInteger(70, random).subtract(BigInteger.ONE.shiftLeft(69)));
      }
    }
    return simplex.gather(scalars, cells);
  }
}
