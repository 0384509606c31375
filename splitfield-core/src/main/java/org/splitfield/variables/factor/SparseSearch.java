package org.splitfield.variables.factor;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitfield.ring.Context;
import org.splitfield.variables.scalar.Field;
import org.splitfield.variables.scalar.Row;
import org.splitfield.variables.sparse.Terms;

/**
 * Tries to split a polynomial of high degrees in two by a {@link SparseLift}. That needs a point at
 * which some factor stays irreducible, as one of degree d mostly does at one point in d.
 */
final class SparseSearch implements DivisorSearch.Search<List<Terms>> {
  private static final int MAX_POINTS = 48;

  /** So many attempts may end at a wrong candidate, or at other factors for other primes. */
  private static final int ATTEMPTS = 3;

  private final Terms f;
  private final Context context;

  /** Over Z, the first prime's factor, whose like the later primes must give. */
  private @Nullable Terms shape;

  private SparseSearch(Terms f, Context context) {
    this.f = f;
    this.context = context.unobserved();
  }

  /** Tells whether the points that are affordable have a fair chance. */
  static boolean suits(Terms f) {
    return SparseLift.suits(f) && (4 * affordable(f) >= f.degree(0) || Variables.isVast(f));
  }

  /** Together, the points may cost about as much as one dense image. */
  private static long affordable(Terms f) {
    return 1 + f.maxDegree() / ((long) f.size() + f.degree(0));
  }

  /** Returns two parts of positive degree in variable 0, or null if none were found. */
  static @Nullable List<Terms> split(Terms f, Context context) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      SparseSearch search = new SparseSearch(f, context);
      List<Terms> parts = DivisorSearch.find(List.of(f), attempt, search, context);
      if (parts != null || search.shape == null) {
        return parts;
      }
    }
    return null;
  }

  @Override
  public <P> @Nullable List<Terms> over(Field<P> field, List<Terms> images) {
    for (int i = 0; i < Math.min(MAX_POINTS, affordable(f)); i++) {
      BigInteger[] point = Restrictions.randomPoint(field, f.variables(), context.random());
      Restrictions restrictions = new Restrictions(images.get(0), point);
      List<Row> rows =
          restrictions.keepsDegree()
              ? Univariate.simpleFactors(field, restrictions.image(), context)
              : List.of();
      if (rows.size() > 1) {
        List<P> factors = rows.stream().map(field::polynomial).toList();
        Terms factor = new SparseLift<>(field, restrictions, factors, context).first();
        if (factor != null && (shape == null || shape.hasMonomialsOf(factor))) {
          shape = factor;
          return List.of(factor);
        }
      }
    }
    return null;
  }

  @Override
  public BigInteger lead() {
    return f.leading();
  }

  @Override
  public @Nullable List<Terms> prove(List<Terms> divisors) {
    Terms divisor = divisors.get(0);
    Terms rest = divisor.degree(0) > 0 ? f.quotient(divisor) : null;
    return rest == null || rest.degree(0) == 0 ? null : List.of(divisor, rest);
  }
}
