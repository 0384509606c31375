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

  private static <P> List<Power<Row>> overField(Field<P> field, Row f, Context context) {
    Run<P> run = Run.of(field.ring(), context);
    return Factoring.irreducibles(run, field.polynomial(f)).stream()
        .map(power -> new Power<>(field.row(power.base()), power.exponent()))
        .toList();
  }
}
