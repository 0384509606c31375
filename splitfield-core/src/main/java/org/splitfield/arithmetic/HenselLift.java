package org.splitfield.arithmetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Ring;

/**
 * Lifts the factors of a monic f that is square-free modulo m to factors modulo m^k, and on to any
 * higher precision when asked. Not thread-safe.
 *
 * <p>Let u_i be the inverse of f/g_i modulo g_i. If f = g_1 ... g_r + m^a e, then adding m^a (e u_i
 * mod g_i) to each g_i makes the equation hold modulo m^2a. So a step is one product up a tree of
 * the factors, and the remainders of e down it. The u_i are lifted in the same way, no further than
 * a step needs: if the sum of the u_i f/g_i is 1 - m^a d, each gains m^a (d u_i mod g_i).
 *
 * @param <P> the representation of a polynomial
 */
public final class HenselLift<P> {
  private final Precisions<P> precisions;
  private IntFunction<P> target;
  private Seeds<?, P> seeds;
  private List<P> factors;
  private int precision = 1;
  private List<P> inverses = List.of();
  private int inversePrecision;

  /** The tree of the last step, whose moduli usually serve the next round on the inverses. */
  private @Nullable FactorTree<P> lastTree;

  private int lastDigits;

  private HenselLift(Precisions<P> precisions, IntFunction<P> target, Seeds<?, P> seeds) {
    this.precisions = precisions;
    this.target = target;
    this.seeds = seeds;
    this.factors = seeds.embedded();
  }

  /**
   * Starts at precision 1.
   *
   * @param field the polynomials modulo m
   * @param factors one or more monic polynomials of positive degree, whose product is f modulo m
   *     and is square-free; they need not be irreducible
   * @param embedding takes a polynomial of the field to the ring of precision 1
   * @param target gives the monic f at any precision
   */
  public static <F, P> HenselLift<P> start(
      FieldRing<F> field,
      List<F> factors,
      Function<F, P> embedding,
      Precisions<P> precisions,
      IntFunction<P> target) {
    return new HenselLift<>(precisions, target, new Seeds<>(field, factors, embedding));
  }

  public int precision() {
    return precision;
  }

  /** Returns the monic factors at the present precision, in their first order. */
  public List<P> factors() {
    return List.copyOf(factors);
  }

  /** Raises the precision to {@code wanted}, unless it is that high already. */
  public void liftTo(int wanted) {
    if (wanted > precision) {
      liftTo((wanted + 1) / 2);
      step(wanted - precision);
    }
  }

  /**
   * Goes on with some of the factors, at least one, once the others are accounted for.
   *
   * @param kept tests a position in {@link #factors}
   * @param rest gives their monic product at any precision
   */
  public void retain(IntPredicate kept, IntFunction<P> rest) {
    regroup(
        IntStream.range(0, factors.size()).filter(kept).mapToObj(i -> new int[] {i}).toList(),
        rest);
  }

  /**
   * As {@link #retain}, but goes on with the product of each group as one factor.
   *
   * @param groups one or more disjoint sets of positions in {@link #factors}, none empty
   */
  public void regroup(List<int[]> groups, IntFunction<P> rest) {
    factors = products(precisions.ring(precision), factors, groups);
    seeds = seeds.regroup(groups);
    target = rest;
    inverses = List.of();
    inversePrecision = 0;
    lastTree = null;
  }

  /** Gains at most as many digits as are known. */
  private void step(int gained) {
    int next = precision + gained;
    // One digit too many is cheaper than a ring of its own, and leaves the inverses ready.
    int digits = gained == precision - 1 ? precision : gained;
    Ring<P> high = precisions.ring(next);
    Ring<P> low = precisions.ring(digits);
    List<P> widened = new ArrayList<>(factors);
    widened.replaceAll(factor -> precisions.convert(factor, precision, next));
    FactorTree<P> products = FactorTree.of(high, widened);
    P excess = high.subtract(target.apply(next), products.product());
    P error = precisions.convert(precisions.divideByPower(excess, next, precision), gained, digits);
    FactorTree<P> tree = products.map(low, node -> precisions.convert(node, next, digits));
    liftInverses(tree, digits);
    factors = corrected(factors, precision, error, gained, tree, digits);
    precision = next;
    lastTree = tree;
    lastDigits = digits;
  }

  /** Adds m^known (error u_i mod g_i) to each value. The error and the tree have so many digits. */
  private List<P> corrected(
      List<P> values, int known, P error, int gained, FactorTree<P> tree, int digits) {
    List<P> errors = tree.remainders(error);
    List<P> lifted = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Interruption.check();
      P inverse = precisions.convert(inverses.get(i), inversePrecision, digits);
      P correction = tree.leaf(i).multiply(errors.get(i), inverse);
      lifted.add(
          precisions.join(
              values.get(i), known, precisions.convert(correction, digits, gained), gained));
    }
    return lifted;
  }

  /** Each round at most doubles the digits. The tree has those that are wanted. */
  private void liftInverses(FactorTree<P> tree, int wanted) {
    if (inversePrecision == 0) {
      inverses = seeds.inverses();
      inversePrecision = 1;
    }
    if (inversePrecision >= wanted) {
      return;
    }
    int known = Math.max(inversePrecision, (wanted + 1) / 2);
    FactorTree<P> low =
        lastTree != null && lastDigits == known
            ? lastTree
            : tree.map(precisions.ring(known), node -> precisions.convert(node, wanted, known));
    liftInverses(low, known);
    Ring<P> ring = precisions.ring(wanted);
    List<P> widened = new ArrayList<>(inverses);
    widened.replaceAll(inverse -> precisions.convert(inverse, known, wanted));
    P defect = ring.subtract(ring.one(), tree.timesCofactors(widened));
    P error =
        precisions.convert(precisions.divideByPower(defect, wanted, known), wanted - known, known);
    inverses = corrected(inverses, known, error, wanted - known, low, known);
    inversePrecision = wanted;
  }

  private static <Q> List<Q> products(Ring<Q> ring, List<Q> factors, List<int[]> groups) {
    List<Q> products = new ArrayList<>();
    for (int[] group : groups) {
      products.add(Products.of(ring, Arrays.stream(group).mapToObj(factors::get).toList()));
    }
    return products;
  }

  /** The factors modulo m, where Euclid's algorithm is at hand. */
  private record Seeds<F, P>(FieldRing<F> field, List<F> factors, Function<F, P> embedding) {
    List<P> embedded() {
      return factors.stream().map(embedding).toList();
    }

    Seeds<F, P> regroup(List<int[]> groups) {
      return new Seeds<>(field, products(field, factors, groups), embedding);
    }

    List<P> inverses() {
      FactorTree<F> tree = FactorTree.of(field, factors);
      List<F> slopes = tree.remainders(field.derivative(tree.product()));
      List<P> inverses = new ArrayList<>();
      for (int i = 0; i < factors.size(); i++) {
        // Modulo g, the cofactor f/g is f'/g'.
        F inverse = Euclid.extendedGcd(field, slopes.get(i), factors.get(i)).s();
        inverses.add(
            embedding.apply(tree.leaf(i).multiply(field.derivative(factors.get(i)), inverse)));
      }
      return inverses;
    }
  }
}
