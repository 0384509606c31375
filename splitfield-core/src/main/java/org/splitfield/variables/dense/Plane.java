package org.splitfield.variables.dense;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.Products;
import org.splitfield.ring.Context;
import org.splitfield.ring.Division;
import org.splitfield.ring.FieldRing;
import org.splitfield.variables.scalar.Field;

/**
 * A polynomial f(x, y), some factors of f(x, a), and the factors of f that they come from. What
 * these factors leave of f(x, a) is the <i>rest</i>, whose own factor of f is not computed. It
 * serves one thread.
 *
 * @param <P> the representation of a polynomial in one variable
 */
public final class Plane<P> {
  private final Field<P> field;
  private final FieldRing<P> ring;
  private final Grid f;
  private final BigInteger point;
  private final Taylor<P> shifted;
  private final List<P> factors;
  private final Lift lift;

  /**
   * Factors of f that have no content in y, each scaled to agree at y = a with its own factor.
   *
   * @param precision the powers of y that finding them took
   */
  public record Split(List<Grid> factors, int precision) {}

  /**
   * The given factors in groups, and for each group the factor of f that it comes from.
   *
   * @param groups positions; those that are missing belong with the rest
   * @param precision the powers of y that settled the groups
   */
  public record Grouping(List<List<Integer>> groups, Split split, int precision) {}

  private Plane(
      Field<P> field, Grid f, BigInteger point, Taylor<P> shifted, List<P> factors, Lift lift) {
    this.field = field;
    this.ring = field.ring();
    this.f = f;
    this.point = point;
    this.shifted = shifted;
    this.factors = factors;
    this.lift = lift;
  }

  /**
   * Starts from one or more factors of positive degree. Returns null unless f(x, a) keeps its
   * degree, they divide it, and they are coprime to each other and to the rest.
   */
  public static <P> @Nullable Plane<P> of(
      Field<P> field, Grid f, BigInteger point, List<P> factors) {
    return of(field, f, point, new Taylor<>(field, f, point), factors);
  }

  private static <P> @Nullable Plane<P> of(
      Field<P> field, Grid f, BigInteger point, Taylor<P> shifted, List<P> factors) {
    FieldRing<P> ring = field.ring();
    P image = shifted.upTo(1).row(field, 0);
    List<P> all = new ArrayList<>();
    for (P factor : factors) {
      all.add(ring.monic(factor));
    }
    Division<P> rest = ring.divide(image, Products.of(ring, all));
    if (ring.degree(image) < f.width() - 1 || !ring.isZero(rest.remainder())) {
      return null;
    }
    all.add(rest.quotient());
    Lift lift =
        NewtonLift.suits(field, image, f.height())
            ? new NewtonLift<>(field, shifted, all)
            : LinearLift.start(field, shifted, all);
    return lift == null ? null : new Plane<>(field, f, point, shifted, factors, lift);
  }

  /** Returns the factors and the rest as series in y - a, as {@link Lift#factors} does. */
  public List<Grid> series(int precision) {
    return lift.factors(precision);
  }

  /**
   * Returns the factors of f, or null if the given ones come from none. With the rest they multiply
   * to f modulo a power of y above its degree, and so exactly if their degrees add up to no more.
   */
  public @Nullable Split split() {
    int precision = f.height();
    List<Grid> series = series(precision);
    Split split = guess(series, precision);
    int spare = precision;
    List<P> leads = new ArrayList<>();
    for (Grid factor : split.factors()) {
      spare -= factor.height() - 1;
      leads.add(new Taylor<>(field, leadOf(factor), point).upTo(factor.height()).column(field, 0));
    }
    if (spare <= 0) {
      return null;
    }
    P lead = Products.of(ring, leads);
    P inverse = ring.degree(lead) == 0 ? ring.one() : ring.seriesInverse(lead, precision);
    Grid rest = series.get(factors.size());
    for (int i = 0; i < rest.width(); i++) {
      if (!ring.isZero(
          ring.slice(ring.multiply(rest.column(field, i), inverse), spare, precision))) {
        return null;
      }
    }
    return split;
  }

  private Grid leadOf(Grid factor) {
    Grid lead = Grid.zero(1, factor.height());
    lead.setColumn(field, 0, factor.column(field, factor.width() - 1));
    return lead;
  }

  /**
   * Returns the factors of f, provided that they exist and this precision finds them. A monic
   * lifted factor times the leading coefficient of f is a true factor times a polynomial in y.
   */
  public Split guess(int precision) {
    return guess(series(precision), precision);
  }

  private Split guess(List<Grid> series, int precision) {
    P lead = ring.slice(shifted.upTo(precision).column(field, f.width() - 1), 0, precision);
    List<Grid> found = new ArrayList<>();
    int needed = 1;
    for (int k = 0; k < factors.size(); k++) {
      List<P> columns = new ArrayList<>();
      for (int i = 0; i < series.get(k).width(); i++) {
        columns.add(ring.slice(ring.multiply(series.get(k).column(field, i), lead), 0, precision));
        needed = Math.max(needed, ring.degree(columns.get(i)) + 1);
      }
      Grid factor = primitivePart(columns, ring.leading(factors.get(k)));
      found.add(new Taylor<>(field, factor, field.negative(point)).upTo(factor.height()));
    }
    return new Split(found, needed);
  }

  /** Removes the content, and scales so that the leading coefficient at y = 0 is as given. */
  private Grid primitivePart(List<P> columns, P lead) {
    P last = columns.get(columns.size() - 1);
    P content = ring.monic(last);
    List<P> quotients = new ArrayList<>();
    while (quotients.size() < columns.size()) {
      P column = columns.get(quotients.size());
      Division<P> division =
          ring.degree(content) == 0
              ? new Division<>(column, ring.zero())
              : ring.divide(column, content);
      if (ring.isZero(division.remainder())) {
        quotients.add(division.quotient());
      } else {
        content = ring.gcd(content, division.remainder());
        quotients.clear();
      }
    }
    P atZero = ring.coefficient(quotients.get(quotients.size() - 1), 0);
    P scale = ring.scale(lead, ring.inverse(atZero));
    int height = 0;
    for (P quotient : quotients) {
      height = Math.max(height, ring.degree(quotient) + 1);
    }
    Grid grid = Grid.zero(columns.size(), height);
    for (int i = 0; i < columns.size(); i++) {
      grid.setColumn(field, i, ring.scale(quotients.get(i), scale));
    }
    return grid;
  }

  /** Tells whether f(x, a) has no repeated factor, which {@link #group} needs. */
  public boolean isSeparable() {
    P image = shifted.upTo(1).row(field, 0);
    return ring.degree(ring.gcd(image, ring.derivative(image))) == 0;
  }

  /** Finds the smallest groups of the factors that come from factors of f. */
  public Grouping group(Context context) {
    LinearRecombination<P> recombination =
        new LinearRecombination<>(field, f, factors.size(), context);
    int refuted = -1;
    for (long equations = 2L * factors.size() + 2; ; equations *= 2) {
      int precision = recombination.precisionFor(equations);
      recombination.add(series(precision));
      List<List<Integer>> groups = recombination.groups();
      if (groups != null && groups.size() != refuted) {
        Split split = split(groups);
        if (split != null) {
          return new Grouping(groups, split, precision);
        }
        refuted = groups.size();
      }
    }
  }

  private @Nullable Split split(List<List<Integer>> groups) {
    if (groups.isEmpty()) {
      return new Split(List.of(), 1);
    }
    if (groups.size() == factors.size()) {
      return split();
    }
    List<P> products = new ArrayList<>();
    for (List<Integer> group : groups) {
      products.add(Products.of(ring, group.stream().map(factors::get).toList()));
    }
    Plane<P> coarser = of(field, f, point, shifted, products);
    return coarser == null ? null : coarser.split();
  }
}
