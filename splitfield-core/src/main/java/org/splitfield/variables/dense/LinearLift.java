package org.splitfield.variables.dense;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.Bezout;
import org.splitfield.arithmetic.Euclid;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Modulus;
import org.splitfield.variables.scalar.Field;

/**
 * Lifts one power of y at a time, on a tree of the factors. Where a node is g h, its coefficient of
 * y^k is g_k h_0 + h_k g_0 plus products of lower coefficients, which gives g_k modulo g_0 and h_k
 * modulo h_0. The time is quadratic in the precision, but no step is done twice.
 *
 * @param <P> the representation of a polynomial in one variable
 */
final class LinearLift<P> implements Lift {
  /** From this degree, a sum of products is taken on kept transforms. */
  static final int TRANSFORMED = 48;

  private final Field<P> field;
  private final FieldRing<P> ring;
  private final Taylor<P> f;
  private final List<Node> leaves = new ArrayList<>();
  private final Node root;
  private boolean coprime = true;

  private LinearLift(Field<P> field, Taylor<P> f, List<P> factors) {
    this.field = field;
    this.ring = field.ring();
    this.f = f;
    root = tree(factors);
  }

  /** Starts from factors as {@link Lift} has them, or returns null if they are not coprime. */
  static <P> @Nullable Lift start(Field<P> field, Taylor<P> f, List<P> factors) {
    LinearLift<P> lift = new LinearLift<>(field, f, factors);
    return lift.coprime ? lift : null;
  }

  private Node tree(List<P> factors) {
    if (factors.size() == 1) {
      leaves.add(new Node(factors.get(0)));
      return leaves.get(leaves.size() - 1);
    }
    int excess = 0;
    for (P factor : factors) {
      excess += ring.degree(factor);
    }
    int half = 0;
    do {
      excess -= 2 * ring.degree(factors.get(half++));
    } while (half < factors.size() - 1 && excess > ring.degree(factors.get(half)));
    Node left = tree(factors.subList(0, half));
    return new Product(left, tree(factors.subList(half, factors.size())));
  }

  @Override
  public List<Grid> factors(int precision) {
    Grid target = f.upTo(precision);
    while (root.series.size() < precision) {
      Interruption.check();
      root.append(target.row(field, root.series.size()));
    }
    List<Grid> factors = new ArrayList<>();
    for (Node leaf : leaves) {
      Grid grid = Grid.zero(ring.degree(leaf.series.get(0)) + 1, precision);
      for (int j = 0; j < precision; j++) {
        field.store(leaf.series.get(j), grid.cells(), j * grid.width(), 1, grid.width());
      }
      factors.add(grid);
    }
    return factors;
  }

  private class Node {
    final List<P> series = new ArrayList<>();

    Node(P start) {
      series.add(start);
    }

    void append(P coefficient) {
      series.add(coefficient);
    }
  }

  /** Its left factor is monic, so products of later coefficients have less than its degree. */
  private final class Product extends Node {
    private final Node left;
    private final Node right;
    private final UnaryOperator<P> leftShare;
    private final UnaryOperator<P> rightShare;
    private final P monicRight;
    private final @Nullable Modulus<P> transforms;

    /** The coefficients from y on, with null for zero. */
    private final List<Modulus.@Nullable Prepared> lefts = new ArrayList<>();

    private final List<Modulus.@Nullable Prepared> rights = new ArrayList<>();

    Product(Node left, Node right) {
      super(ring.multiply(left.series.get(0), right.series.get(0)));
      this.left = left;
      this.right = right;
      P g = left.series.get(0);
      P h = right.series.get(0);
      Bezout<P> bezout = Euclid.extendedGcd(ring, g, h);
      coprime &= ring.degree(bezout.gcd()) == 0;
      monicRight = ring.monic(h);
      leftShare = share(g, bezout.t());
      rightShare = share(monicRight, bezout.s());
      P whole = series.get(0);
      boolean prepares = ring.degree(whole) >= TRANSFORMED || field.sumsLazily();
      transforms = prepares ? ring.modulus(ring.monic(whole)) : null;
    }

    private UnaryOperator<P> share(P factor, P weight) {
      if (ring.degree(factor) == 0) {
        return error -> ring.zero();
      }
      Modulus<P> modulus = ring.modulus(factor);
      UnaryOperator<P> multiplier = modulus.multiplier(modulus.reduce(weight));
      return error -> multiplier.apply(modulus.reduce(error));
    }

    @Override
    void append(P coefficient) {
      P error = ring.subtract(coefficient, lowerProducts(series.size()));
      series.add(coefficient);
      P g = ring.isZero(error) ? error : leftShare.apply(error);
      P h = ring.isZero(error) ? error : rightShare.apply(error);
      if (ring.degree(error) == ring.degree(series.get(0))) {
        h = ring.add(h, ring.scale(monicRight, ring.leading(error)));
      }
      left.append(g);
      right.append(h);
      if (transforms != null) {
        lefts.add(ring.isZero(g) ? null : transforms.prepare(g));
        rights.add(ring.isZero(h) ? null : transforms.prepare(h));
      }
    }

    private P lowerProducts(int k) {
      if (transforms != null) {
        return preparedProducts(transforms, k);
      }
      P sum = ring.zero();
      for (int i = 1; i < k; i++) {
        P g = left.series.get(i);
        P h = right.series.get(k - i);
        sum = ring.isZero(g) || ring.isZero(h) ? sum : ring.add(sum, ring.multiply(g, h));
      }
      return sum;
    }

    private P preparedProducts(Modulus<P> modulus, int k) {
      List<Modulus.Prepared> some = new ArrayList<>(k);
      List<Modulus.Prepared> partners = new ArrayList<>(k);
      for (int i = 1; i < k; i++) {
        Modulus.Prepared g = lefts.get(i - 1);
        Modulus.Prepared h = rights.get(k - i - 1);
        if (g != null && h != null) {
          some.add(g);
          partners.add(h);
        }
      }
      return some.isEmpty() ? ring.zero() : modulus.sumOfProducts(some, partners);
    }
  }
}
