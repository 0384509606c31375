package org.splitfield.variables.factor;

import java.util.List;
import org.splitfield.driver.Factoring;
import org.splitfield.factor.Power;
import org.splitfield.factor.Run;
import org.splitfield.integer.factor.IntegerFactoring;
import org.splitfield.ring.Context;
import org.splitfield.variables.scalar.Coefficients;
import org.splitfield.variables.scalar.Field;
import org.splitfield.variables.scalar.Integers;
import org.splitfield.variables.scalar.Row;

/** The way to the factoring of polynomials in one variable. */
final class Univariate {
  /**
   * Over so small a field, images often repeat a factor, which a gcd shows before any factoring.
   */
  private static final int SMALL_FIELD_BITS = 8;

  private Univariate() {}

  /** Returns the irreducible factors by increasing degree, with constant terms first. */
  static List<Power<Row>> factors(Coefficients scalars, Row f, Context context) {
    List<Power<Row>> factors =
        scalars instanceof Field<?> field
            ? overField(field.forFactoring(f.length() - 1), f, context)
            : IntegerFactoring.factor(Integers.polynomial(f), context).factors().stream()
                .map(power -> new Power<>(Integers.row(power.base()), power.exponent()))
                .toList();
    // An interrupted run returns only the factors that it has found.
    context.checkInterruption();
    return factors;
  }

  /** As {@link #factors}, for a positive degree; there are none if one would be repeated. */
  static List<Row> simpleFactors(Coefficients scalars, Row f, Context context) {
    if (scalars instanceof Field<?> field
        && field.ring().fieldSize().bitLength() <= SMALL_FIELD_BITS
        && !isSquareFree(field, f)) {
      return List.of();
    }
    List<Power<Row>> powers = factors(scalars, f, context);
    return powers.stream().anyMatch(power -> power.exponent() > 1)
        ? List.of()
        : powers.stream().map(Power::base).toList();
  }

  private static <P> boolean isSquareFree(Field<P> field, Row row) {
    P f = field.polynomial(row);
    return field.ring().degree(field.ring().gcd(f, field.ring().derivative(f))) == 0;
  }

  private static <P> List<Power<Row>> overField(Field<P> field, Row f, Context context) {
    Run<P> run = Run.of(field.ring(), context);
    return Factoring.irreducibles(run, field.polynomial(f)).stream()
        .map(power -> new Power<>(field.row(power.base()), power.exponent()))
        .toList();
  }
}
