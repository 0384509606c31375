package org.splitfield.factor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.Products;
import org.splitfield.ring.Costs;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Modulus.Prepared;
import org.splitfield.ring.Ring;
import org.splitfield.ring.Workers;

/**
 * The product of (H - h) over fixed residues h, for many H. Each group of t factors is expanded
 * once, as a polynomial in H with prepared coefficients. Given the powers of H, a group then costs
 * t pointwise products and one reduction, in place of t modular products.
 *
 * <p>Each h is the q-th power of the one before, and of m groups, group i takes every m-th h from
 * the i-th on. So its coefficients are the q-th powers of those of group i - 1, which over a small
 * field is much quicker than expanding.
 */
final class IntervalProduct<P> {
  private final Modulus<P> modulus;
  private final Ring<P> ring;
  private final Workers workers;
  private final int groupSize;
  private final List<Group<P>> groups = new ArrayList<>();

  /**
   * Takes groups of at most a size.
   *
   * @param frobenius takes each root to the next; or null, to expand every group
   */
  IntervalProduct(
      Modulus<P> modulus,
      List<P> roots,
      int largestGroup,
      @Nullable UnaryOperator<P> frobenius,
      Workers workers) {
    this.modulus = modulus;
    this.ring = modulus.ring();
    this.workers = workers;
    int count = (roots.size() + largestGroup - 1) / largestGroup;
    this.groupSize = (roots.size() + count - 1) / count;
    int chains = frobenius == null ? count : Math.min(count, workers.parallelism());
    workers
        .map(
            chains,
            i ->
                chain(
                    roots, count, start(i, chains, count), start(i + 1, chains, count), frobenius))
        .forEach(groups::addAll);
  }

  private static int start(int part, int parts, int count) {
    return (int) ((long) count * part / parts);
  }

  /** Returns a range of the groups. The first that has a root less starts anew. */
  private List<Group<P>> chain(
      List<P> roots, int count, int from, int to, @Nullable UnaryOperator<P> frobenius) {
    List<Group<P>> chain = new ArrayList<>(to - from);
    List<P> coefficients = new ArrayList<>();
    for (int i = from; i < to; i++) {
      if (frobenius == null || i == from || i == roots.size() % count) {
        List<P> own = new ArrayList<>(groupSize);
        for (int j = i; j < roots.size(); j += count) {
          own.add(roots.get(j));
        }
        coefficients = new ArrayList<>(expand(own));
      } else {
        coefficients.replaceAll(frobenius);
      }
      chain.add(new Group<>(coefficients.get(0), prepare(coefficients, 1)));
    }
    return chain;
  }

  /** Estimates the construction if every group is expanded, in modular products. */
  static double setupCost(Costs costs, int roots, int groupSize) {
    double perGroup = (groupSize - 1) * costs.prepare();
    for (int size = 2; size <= groupSize; size *= 2) {
      double merge = size * costs.prepare() + (size - 1) * costs.reduction();
      perGroup += (merge + size * size * costs.term() / 4) * groupSize / size;
    }
    return perGroup * roots / groupSize;
  }

  /** Estimates it if two groups are expanded, and the others take a q-th power of this cost. */
  static double setupCost(Costs costs, int roots, int groupSize, double power) {
    int expanded = Math.min(roots, 2 * groupSize);
    return setupCost(costs, expanded, groupSize) + (roots - expanded) * (power + costs.prepare());
  }

  /** Estimates one evaluation, in modular products. */
  static double cost(Costs costs, int roots, int groupSize) {
    int groups = (roots + groupSize - 1) / groupSize;
    if (groupSize == 1) {
      return groups - 1;
    }
    double powers = (groupSize - 1) * (costs.prepare() + costs.term() + costs.reduction());
    return powers + groups * ((groupSize - 1) * costs.term() + costs.reduction() + 1) - 1;
  }

  P at(P point) {
    // Doubling the known powers of the point lets the workers share them.
    List<P> powers = new ArrayList<>(List.of(point));
    List<Prepared> prepared = new ArrayList<>();
    while (powers.size() < groupSize) {
      int known = powers.size();
      int first = prepared.size();
      prepared.addAll(workers.map(known - first, i -> modulus.prepare(powers.get(first + i))));
      List<Prepared> top = prepared.subList(known - 1, known);
      powers.addAll(
          workers.map(
              Math.min(known, groupSize - known),
              i -> modulus.sumOfProducts(top, prepared.subList(i, i + 1))));
    }
    int first = prepared.size();
    prepared.addAll(
        workers.map(groupSize - 1 - first, i -> modulus.prepare(powers.get(first + i))));
    int parts = Math.min(workers.parallelism(), groups.size());
    return Products.of(modulus, workers.map(parts, i -> share(i, parts, powers, prepared)));
  }

  /** Multiplies the values of every {@code parts}-th group. */
  private P share(int part, int parts, List<P> powers, List<Prepared> prepared) {
    P product = value(groups.get(part), powers, prepared);
    for (int i = part + parts; i < groups.size(); i += parts) {
      product = modulus.multiply(product, value(groups.get(i), powers, prepared));
    }
    return product;
  }

  private P value(Group<P> group, List<P> powers, List<Prepared> prepared) {
    int terms = group.middle.size();
    P ends = ring.add(powers.get(terms), group.constant);
    return terms == 0
        ? ends
        : ring.add(ends, modulus.sumOfProducts(group.middle, prepared.subList(0, terms)));
  }

  /** Returns the coefficients of the product of (Y - root), from the constant up, but for the 1. */
  private List<P> expand(List<P> roots) {
    if (roots.size() == 1) {
      return List.of(ring.negate(roots.get(0)));
    }
    List<P> left = expand(roots.subList(0, roots.size() / 2));
    List<P> right = expand(roots.subList(roots.size() / 2, roots.size()));
    List<Prepared> ascending = prepare(left, 0);
    List<Prepared> descending = prepare(right, 0);
    Collections.reverse(descending);
    List<P> product = new ArrayList<>(roots.size());
    for (int k = 0; k < roots.size(); k++) {
      int first = Math.max(0, k - right.size() + 1);
      int end = Math.min(k + 1, left.size());
      int skew = right.size() - 1 - k;
      P sum =
          first < end
              ? modulus.sumOfProducts(
                  ascending.subList(first, end), descending.subList(first + skew, end + skew))
              : ring.zero();
      sum = k < left.size() ? sum : ring.add(sum, right.get(k - left.size()));
      product.add(k < right.size() ? sum : ring.add(sum, left.get(k - right.size())));
    }
    return product;
  }

  private List<Prepared> prepare(List<P> residues, int from) {
    List<Prepared> prepared = new ArrayList<>(residues.size());
    for (int i = from; i < residues.size(); i++) {
      prepared.add(modulus.prepare(residues.get(i)));
    }
    return prepared;
  }

  /** A monic polynomial in H: its constant term, and the coefficients between that and the 1. */
  private record Group<P>(P constant, List<Prepared> middle) {}
}
