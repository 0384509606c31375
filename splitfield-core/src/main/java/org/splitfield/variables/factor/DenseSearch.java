package org.splitfield.variables.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.Products;
import org.splitfield.ring.Context;
import org.splitfield.ring.Interruption;
import org.splitfield.variables.dense.DenseLift;
import org.splitfield.variables.dense.Plane;
import org.splitfield.variables.scalar.Coefficients;
import org.splitfield.variables.scalar.Field;
import org.splitfield.variables.scalar.Integers;
import org.splitfield.variables.scalar.Row;
import org.splitfield.variables.sparse.Terms;

/**
 * Finds the irreducible factors of a dense polynomial by a {@link DenseLift}. A section that keeps
 * the total degree has at least as many factors as the polynomial, and mostly no more: a line over
 * Z by Hilbert's theorem, and a plane over a field by Bertini's.
 */
final class DenseSearch implements DivisorSearch.Search<List<Terms>> {
  /** After so many attempts, the lift by variables takes over. */
  static final int ATTEMPTS = 4;

  private final Terms f;
  private final Context context;
  private final boolean slanted;

  /** Over Z: the axis, and the factors there without the largest. */
  private DenseLift.@Nullable Axis integerAxis;

  private List<Row> integerFactors = List.of();

  private DenseSearch(Terms f, boolean slanted, Context context) {
    this.f = f;
    this.slanted = slanted;
    this.context = context;
  }

  /** Makes one attempt, and returns null if it fails, as it does for a repeated factor. */
  static @Nullable List<Terms> factors(Terms f, int attempt, Context context) {
    DenseSearch search = new DenseSearch(f, attempt > 0 || !isMonic(f), context);
    if (f.scalars() instanceof Integers) {
      long bound = 1L << (8 + 4 * attempt);
      DenseLift.Axis axis =
          axis(f, search.slanted, () -> BigInteger.valueOf(context.random().nextLong(1, bound)));
      Row image = onAxis(f, axis, 0, 0, f.size());
      boolean keepsDegree =
          !image.isZero(image.length() - 1) && image.length() > f.totalDegrees()[1];
      List<Row> factors = keepsDegree ? search.lesserFactors(f.scalars(), image) : null;
      if (factors == null || factors.isEmpty()) {
        return factors == null ? null : List.of(f);
      }
      search.integerAxis = axis;
      search.integerFactors = factors;
    }
    return DivisorSearch.find(List.of(f), attempt, search, context);
  }

  /** Tells whether the first term is a power of variable 0 that has the total degree. */
  static boolean isMonic(Terms f) {
    return f.degree(0) == f.totalDegrees()[1];
  }

  static DenseLift.Axis axis(Terms f, boolean slanted, Supplier<BigInteger> random) {
    BigInteger[] point = new BigInteger[f.variables()];
    BigInteger[] slopes = new BigInteger[f.variables()];
    Arrays.setAll(point, v -> v == 0 ? BigInteger.ZERO : random.get());
    Arrays.setAll(slopes, v -> v == 0 ? BigInteger.ONE : slanted ? random.get() : BigInteger.ZERO);
    return new DenseLift.Axis(point, slopes);
  }

  /** Horner's rule on a range of terms that agree in the variables before v. */
  private static Row onAxis(Terms f, DenseLift.Axis axis, int v, int from, int to) {
    if (v == f.variables()) {
      return Row.of(f.coefficients().get(from));
    }
    Coefficients scalars = f.scalars();
    Row point = Row.of(axis.point()[v]);
    Row slope = Row.of(axis.slopes()[v]);
    Row sum = new Row(0);
    for (int e = f.exponent(from, v), start = from; e >= 0; e--) {
      int end = start;
      while (end < to && f.exponent(end, v) == e) {
        end++;
      }
      Row next = end > start ? onAxis(f, axis, v + 1, start, end) : new Row(0);
      int length = sum.length() + (slope.isZero(0) || sum.length() == 0 ? 0 : 1);
      next = next.length() < length ? next.resized(length) : next;
      scalars.addMultiple(next, 0, sum, 0, sum.length(), point, 0);
      if (!slope.isZero(0)) {
        Interruption.check();
        scalars.addMultiple(next, 1, sum, 0, sum.length(), slope, 0);
      }
      sum = next;
      start = end;
    }
    return sum;
  }

  private @Nullable List<Row> lesserFactors(Coefficients scalars, Row image) {
    List<Row> factors = Univariate.simpleFactors(scalars, image, context);
    return factors.isEmpty() ? null : factors.subList(0, factors.size() - 1);
  }

  @Override
  public <P> @Nullable List<Terms> over(Field<P> field, List<Terms> images) {
    int degree = (int) f.totalDegrees()[1];
    if (field.ring().fieldSize().compareTo(BigInteger.valueOf(degree)) <= 0) {
      return null;
    }
    Field<?> base = field.digitField(degree);
    DenseLift.Axis axis =
        integerAxis != null
            ? integerAxis
            : axis(f, slanted, () -> base.randomUnit(context.random()));
    DenseLift<P> lift = new DenseLift<>(field, base, images.get(0), axis, context);
    P image = lift.image();
    if (image == null) {
      return null;
    }
    List<P> factors =
        integerAxis == null
            ? grouped(field, lift, image)
            : integerFactors.stream()
                .map(row -> field.polynomial(Integers.reduce(row, field.characteristic())))
                .toList();
    return factors == null ? null : factors.isEmpty() ? List.of() : lift.lift(image, factors);
  }

  /** Returns the images of the factors of a plane section, without the largest. */
  private <P> @Nullable List<P> grouped(Field<P> field, DenseLift<P> lift, P image) {
    List<Row> rows = lesserFactors(field, field.row(image));
    if (rows == null || rows.isEmpty()) {
      return rows == null ? null : List.of();
    }
    List<P> factors = rows.stream().map(field::polynomial).toList();
    Plane<P> plane = Plane.of(field, lift.section(), BigInteger.ZERO, factors);
    if (plane == null) {
      return null;
    }
    List<P> products = new ArrayList<>();
    P rest = image;
    for (List<Integer> group : plane.group(context).groups()) {
      products.add(Products.of(field.ring(), group.stream().map(factors::get).toList()));
      rest = field.ring().quotient(rest, products.get(products.size() - 1));
    }
    products.add(rest);
    products.sort((a, b) -> field.ring().degree(a) - field.ring().degree(b));
    return products.subList(0, products.size() - 1);
  }

  @Override
  public BigInteger lead() {
    return f.leading();
  }

  @Override
  public @Nullable List<Terms> prove(List<Terms> divisors) {
    List<Terms> parts = DivisorSearch.withRest(f, divisors);
    // Over an extension, the largest factor may be a conjugate of another, and leave a constant.
    return parts == null ? null : parts.stream().filter(part -> !part.isConstant()).toList();
  }
}
