package org.splitfield.variables.factor;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitfield.number.IntegerGcd;
import org.splitfield.ring.Context;
import org.splitfield.ring.FieldRing;
import org.splitfield.variables.scalar.Field;
import org.splitfield.variables.sparse.Terms;

/**
 * Finds a gcd as a factor is found: by lifting the gcd of two images in variable 0, or its cofactor
 * if that is much smaller. Lifting needs the two to be coprime, which holds in one input, or else
 * in a random sum of both. The images' gcd bounds the degree, so a common divisor that reaches it
 * leaves cofactors whose gcd is free of variable 0.
 */
final class GcdSearch implements DivisorSearch.Search<Terms> {
  private static final int NEITHER = -1;

  /** Past this many cells, a {@link SparseLift} costs less than even a lift from zero. */
  private static final int ORIGIN_CELLS = 1 << 17;

  private final List<Terms> inputs;
  private final Context context;

  /** Of the last images: their gcd's degree, and the input whose cofactor was lifted. */
  private int degree;

  private int cofactorOf = NEITHER;
  private boolean atOrigin;
  private int[] precisions = new int[0];

  private GcdSearch(Terms a, Terms b, Context context) {
    this.inputs = a.size() <= b.size() ? List.of(a, b) : List.of(b, a);
    this.context = context;
  }

  /** Takes two polynomials in which every variable occurs, and which no variable divides. */
  static Terms of(Terms a, Terms b, Context context) {
    Terms dense = DenseGcd.of(a, b, context);
    if (dense != null) {
      return dense;
    }
    GcdSearch search = new GcdSearch(a, b, context);
    boolean triesOrigin = suitsOrigin(a) && suitsOrigin(b);
    for (int attempt = triesOrigin ? -1 : 0; ; attempt++) {
      search.precisions = new int[a.variables()];
      search.atOrigin = attempt < 0;
      int failed = attempt;
      Terms gcd =
          Attempts.logged(
              search.atOrigin ? "origin" : "lift",
              a,
              context,
              () -> DivisorSearch.find(search.inputs, failed, search, context));
      if (gcd != null) {
        return gcd;
      }
    }
  }

  private static boolean suitsOrigin(Terms f) {
    return Variables.suitsOrigin(f)
        && (Variables.planeCells(f) <= ORIGIN_CELLS || !SparseLift.suits(f));
  }

  @Override
  public <P> @Nullable List<Terms> over(Field<P> field, List<Terms> images) {
    FieldRing<P> ring = field.ring();
    BigInteger[] point =
        Restrictions.randomPoint(field, images.get(0).variables(), context.random());
    if (atOrigin) {
      point[1] = BigInteger.ZERO;
    }
    List<Restrictions> both = images.stream().map(f -> new Restrictions(f, point)).toList();
    if (!both.get(0).keepsDegree() || !both.get(1).keepsDegree()) {
      return null;
    }
    List<P> lines = both.stream().map(f -> field.polynomial(f.image())).toList();
    P gcd = ring.gcd(lines.get(0), lines.get(1));
    degree = ring.degree(gcd);
    cofactorOf =
        degree == ring.degree(lines.get(0)) ? 0 : degree == ring.degree(lines.get(1)) ? 1 : NEITHER;
    if (degree == 0 || cofactorOf != NEITHER) {
      return List.of();
    }
    for (int k = 0; k < 2; k++) {
      P cofactor = ring.quotient(lines.get(k), gcd);
      if (ring.degree(ring.gcd(gcd, cofactor)) == 0) {
        cofactorOf = 2 * ring.degree(cofactor) < degree ? k : NEITHER;
        return lift(field, both.get(k), cofactorOf == k ? cofactor : gcd);
      }
    }
    if (atOrigin) {
      return null;
    }
    Terms sum = images.get(0).add(images.get(1).scale(field.randomUnit(context.random())));
    return sum.degree(0) < degree ? null : lift(field, new Restrictions(sum, point), gcd);
  }

  private <P> @Nullable List<Terms> lift(Field<P> field, Restrictions f, P factor) {
    Terms sparse =
        !atOrigin && SparseLift.suits(f.whole())
            ? new SparseLift<>(field, f, List.of(factor), context).first()
            : null;
    if (sparse != null) {
      return List.of(sparse);
    }
    VariableLift.checkRoom(f.whole());
    return new VariableLift<>(field, f, VariableLift.Start.EXACT, precisions, context)
        .lift(List.of(factor));
  }

  @Override
  public BigInteger lead() {
    return cofactorOf == NEITHER
        ? IntegerGcd.of(inputs.get(0).leading(), inputs.get(1).leading())
        : inputs.get(cofactorOf).leading();
  }

  @Override
  public @Nullable Terms prove(List<Terms> divisors) {
    if (degree == 0) {
      return Gcd.ofCoefficients(inputs, 0, context);
    }
    if (cofactorOf == NEITHER) {
      return withContent(divisors.get(0));
    }
    Terms multiple = DivisorSearch.rest(inputs.get(cofactorOf), divisors);
    if (multiple == null) {
      return null;
    }
    // Mostly it has no content, or one that the other input shares, and then none is computed.
    Terms gcd = withContent(multiple.normalized());
    if (gcd != null) {
      return gcd;
    }
    Terms content = Gcd.content(multiple, 0, context);
    return content.isConstant()
        ? null
        : withContent(Objects.requireNonNull(multiple.quotient(content)).normalized());
  }

  private @Nullable Terms withContent(Terms divisor) {
    Terms first = divisor.degree(0) == degree ? inputs.get(0).quotient(divisor) : null;
    Terms second = first == null ? null : inputs.get(1).quotient(divisor);
    return first == null || second == null
        ? null
        : divisor.multiply(Gcd.ofCoefficients(List.of(first, second), 0, context));
  }
}
