package org.splitfield.arithmetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.splitfield.ring.Context;
import org.splitfield.ring.Costs;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Modulus.Prepared;
import org.splitfield.ring.Ring;
import org.splitfield.ring.Span;
import org.splitfield.ring.Workers;

/**
 * Computes g(h) mod f for a fixed h, after Brent and Kung. One matrix product evaluates every block
 * of r coefficients of g at h. The blocks then meet prepared powers of h^r in one sum of products,
 * so the whole composition is reduced once. Thread-safe.
 *
 * @param <P> the representation of a polynomial
 */
public final class Composer<P> implements UnaryOperator<P> {
  private final Modulus<P> modulus;
  private final Ring<P> ring;
  private final Workers workers;
  private final int rows;

  /** The fewer rows fit the heap, the more blocks there are, so their values have a limit too. */
  private final int blocksAtOnce;

  /** h^0 to h^(r - 1). */
  private final Span<P> span;

  /** h^r, h^(2r), and so on. Where there are too few, Horner's rule joins runs of blocks. */
  private final List<Prepared> strides;

  /** Sizes the tables for about {@code uses} compositions with the residue {@code inner}. */
  public Composer(Modulus<P> modulus, P inner, int uses, Context context) {
    this.modulus = modulus;
    this.ring = modulus.ring();
    this.workers = context.workers();
    Costs costs = modulus.costs();
    int n = modulus.degree();
    this.rows = rows(costs, n, uses, context);
    this.blocksAtOnce = context.tableEntries(2 * ring.bytes(n));
    int blocks = (n + rows - 1) / rows;
    List<P> powers = powers(modulus, inner, blocks == 1 ? rows : rows + 1, workers);
    this.span = ring.span(powers.subList(0, rows), n, workers);
    if (blocks == 1) {
      this.strides = List.of();
    } else {
      int count = uses == 1 ? 1 : Math.min(blocks - 1, context.tableEntries(costs.preparedBytes()));
      List<P> large = powers(modulus, powers.get(rows), count + 1, workers);
      this.strides = workers.map(count, i -> modulus.prepare(large.get(i + 1)));
    }
  }

  /** Estimates the tables and {@code uses} compositions, in modular products. */
  public static double cost(Costs costs, int n, int uses, Context context) {
    int rows = rows(costs, n, uses, context);
    int strides = (n - 1) / rows;
    return rows * costs.fixedProduct()
        + strides * strideCost(costs, uses)
        + uses * (costs.matrix() + (strides > 0 ? costs.reduction() : 0));
  }

  /** Returns base^0 to base^(count - 1), in as many interleaved chains as there are workers. */
  public static <P> List<P> powers(Modulus<P> modulus, P base, int count, Workers workers) {
    int chains = Math.max(1, Math.min(workers.parallelism(), count / 8));
    List<P> powers = new ArrayList<>(List.of(modulus.ring().one(), base));
    while (powers.size() <= chains) {
      powers.add(modulus.multiply(powers.get(powers.size() - 1), base));
    }
    if (count <= powers.size()) {
      return powers.subList(0, count);
    }
    UnaryOperator<P> step = modulus.multiplier(powers.get(chains));
    List<List<P>> tails =
        workers.map(
            chains,
            chain -> {
              List<P> tail = new ArrayList<>();
              P power = powers.get(chain + 1);
              for (int i = chain + 1 + chains; i < count; i += chains) {
                Interruption.check();
                power = step.apply(power);
                tail.add(power);
              }
              return tail;
            });
    for (int i = 0; powers.size() < count; i++) {
      powers.add(tails.get(i % chains).get(i / chains));
    }
    return powers;
  }

  /** Returns outer(h) mod f, for a residue {@code outer}. */
  @Override
  public P apply(P outer) {
    Interruption.check();
    int blocks = Math.max(0, ring.degree(outer)) / rows + 1;
    if (blocks > blocksAtOnce) {
      return inBatches(outer, blocks);
    }
    List<P> values = span.combine(outer, blocks);
    int parts = Math.min(workers.parallelism(), blocks / 2);
    if (parts <= 1 || blocks - 1 > strides.size()) {
      return horner(values);
    }
    P sum = ring.zero();
    for (P term : workers.map(parts, part -> partialSum(values, part, parts))) {
      sum = ring.add(sum, term);
    }
    return sum;
  }

  /** Evaluates the blocks from the top down, each batch with the sum of those above it. */
  private P inBatches(P outer, int blocks) {
    List<P> above = List.of();
    for (int end = blocks; end > 0; end -= blocksAtOnce) {
      Interruption.check();
      int first = Math.max(0, end - blocksAtOnce);
      P weights = ring.slice(outer, first * rows, end * rows);
      List<P> values = new ArrayList<>(span.combine(weights, end - first));
      values.addAll(above);
      above = List.of(horner(values));
    }
    return above.get(0);
  }

  private P partialSum(List<P> values, int part, int parts) {
    int first = (int) ((long) values.size() * part / parts);
    int end = (int) (values.size() * (part + 1L) / parts);
    List<P> own = values.subList(first, end);
    return first == 0
        ? horner(own)
        : modulus.sumOfFreshProducts(own, strides.subList(first - 1, end - 1));
  }

  /** Returns the sum of values[j] h^(j r), folding the top run into the block below it. */
  private P horner(List<P> values) {
    List<P> rest = new ArrayList<>(values);
    while (rest.size() > 1) {
      int run = Math.min(strides.size(), rest.size() - 1);
      List<P> top = rest.subList(rest.size() - run, rest.size());
      P sum = modulus.sumOfFreshProducts(top, strides.subList(0, run));
      top.clear();
      rest.set(rest.size() - 1, ring.add(rest.get(rest.size() - 1), sum));
    }
    return rest.get(0);
  }

  private static int rows(Costs costs, int n, int uses, Context context) {
    double balanced = Math.sqrt(n * strideCost(costs, uses) / costs.fixedProduct());
    int blocks = (int) Math.max(1, Math.round(n / Math.max(1, balanced)));
    int rows = (n + blocks - 1) / blocks;
    // A single block needs no strides, and no reduction either.
    double spared = (blocks - 1) * strideCost(costs, uses) + uses * costs.reduction();
    // While the table is built, each row also exists as a polynomial.
    return Math.min(
        (n - rows) * costs.fixedProduct() < spared ? n : rows,
        context.tableEntries(costs.rowBytes()));
  }

  private static double strideCost(Costs costs, int uses) {
    double once = uses == 1 ? costs.reduction() : costs.fixedProduct() + costs.prepare();
    return once + uses * (costs.prepare() + costs.term());
  }
}
