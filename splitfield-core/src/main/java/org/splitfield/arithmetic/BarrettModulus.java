package org.splitfield.arithmetic;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitfield.ring.Chain;
import org.splitfield.ring.Costs;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Ring;

/**
 * Reduces by a precomputed reciprocal of f. The quotient comes from a full product; the remainder,
 * being short, from a wrapped product of half the length. Both fixed operands stay transformed. An
 * f of few terms needs neither product.
 *
 * @param <P> the representation of a polynomial
 * @param <F> the spectrum of a full product
 * @param <W> the spectrum of a wrapped product
 */
final class BarrettModulus<P, F, W> implements Modulus<P> {
  private static final int ALL = Integer.MAX_VALUE;

  private final AbstractRing<P> ring;
  private final P f;
  private final int n;
  private final Convolution<P, F> full;
  private final Convolution<P, W> wrapped;
  private final F reciprocal;
  private final W negatedModulus;
  private final @Nullable UnaryOperator<P> folding;

  /** Buffers outlive a call because clearing new ones would cost as much as a transform. */
  private final Queue<Buffers<F, W>> idle = new ConcurrentLinkedQueue<>();

  BarrettModulus(AbstractRing<P> ring, P f, Convolution<P, F> full, Convolution<P, W> wrapped) {
    this.ring = ring;
    this.f = f;
    this.n = ring.degree(f);
    this.full = full;
    this.wrapped = wrapped;
    this.reciprocal = Spectra.of(full, Newton.reciprocal(ring, f, n));
    this.negatedModulus = Spectra.of(wrapped, wrapped.wrap(ring.negate(f)));
    this.folding = ring.folding(f);
  }

  @Override
  public Ring<P> ring() {
    return ring;
  }

  @Override
  public P polynomial() {
    return f;
  }

  @Override
  public P reduce(P a) {
    int degree = ring.degree(a);
    if (folding != null && degree < 2L * n) {
      return degree < n ? a : folding.apply(a);
    }
    if (degree - n < ring.crossovers().convolution() / 4 + 1) {
      return ring.remainder(a, f);
    }
    Buffers<F, W> buffers = borrow();
    int from = Math.max(0, degree + 1 - 2 * n);
    P rest = reduceShort(ring.slice(a, from, ALL), buffers);
    while (from > 0) {
      Interruption.check();
      int next = Math.max(0, from - n);
      P joined = ring.add(ring.shift(rest, from - next), ring.slice(a, next, from));
      rest = reduceShort(joined, buffers);
      from = next;
    }
    idle.add(buffers);
    return rest;
  }

  @Override
  public P multiply(P a, P b) {
    if (isShort(a, b)) {
      return reduce(ring.multiply(a, b));
    }
    Buffers<F, W> buffers = borrow();
    full.forward(a, 0, n, buffers.sum);
    full.forward(b, 0, n, buffers.operand);
    full.multiply(buffers.sum, buffers.operand, buffers.sum);
    return finish(full.backward(buffers.sum, 0, 2 * n - 1), buffers);
  }

  @Override
  public P square(P a) {
    return shiftedSquare(a, 0);
  }

  @Override
  public P squareTimesX(P a) {
    return shiftedSquare(a, 1);
  }

  private P shiftedSquare(P a, int places) {
    // In characteristic 2 a square only spreads the coefficients.
    if (isShort(a, a) || !ring.characteristic().testBit(0)) {
      return reduce(ring.shift(ring.square(a), places));
    }
    Buffers<F, W> buffers = borrow();
    full.forward(a, 0, n, buffers.sum);
    full.multiply(buffers.sum, buffers.sum, buffers.sum);
    return finish(ring.shift(full.backward(buffers.sum, 0, 2 * n - 1), places), buffers);
  }

  /** Shoup's product: with b x^(n-1) div f known, the quotient of a b takes one product. */
  @Override
  public UnaryOperator<P> multiplier(P b) {
    if (ring.degree(b) < ring.crossovers().convolution() / 4) {
      return a -> reduce(ring.multiply(a, b));
    }
    if (folding != null) {
      List<Prepared> prepared = List.of(prepare(b));
      return a -> sumOfFreshProducts(List.of(a), prepared);
    }
    F scaledQuotient = full.allocate();
    P quotient = highProduct(ring.shift(b, n - 1), n, reciprocal, scaledQuotient);
    full.forward(quotient, 0, n, scaledQuotient);
    W factor = Spectra.of(wrapped, b);
    return a -> {
      Buffers<F, W> buffers = borrow();
      negatedMultiple(highProduct(a, 0, scaledQuotient, buffers.sum), buffers.remainder);
      wrapped.forward(a, 0, n, buffers.wrappedOperand);
      wrapped.addProduct(buffers.wrappedOperand, factor, buffers.remainder);
      P product = wrapped.backward(buffers.remainder, 0, n);
      idle.add(buffers);
      return product;
    };
  }

  @Override
  public Chain<P, ?> chain(int products) {
    return folding != null ? Modulus.super.chain(products) : ring.chain(this, products);
  }

  @Override
  public Prepared prepare(P a) {
    return new Transformed<>(Spectra.of(full, a));
  }

  @Override
  public P sumOfProducts(List<Prepared> left, List<Prepared> right) {
    return sum((i, scratch) -> spectrum(left.get(i)), right);
  }

  @Override
  public P sumOfFreshProducts(List<P> left, List<Prepared> right) {
    return sum(
        (i, scratch) -> {
          full.forward(left.get(i), 0, n, scratch);
          return scratch;
        },
        right);
  }

  /**
   * A product is six full-length transforms and two and a half pointwise products. Folding costs
   * about one transform, in place of three and of one and a half pointwise products.
   */
  @Override
  public Costs costs() {
    double pointwise = full.productShare() / 2.5;
    double transform = (1 - full.productShare()) / 6;
    if (folding != null) {
      double unit = 4 * transform + pointwise;
      return new Costs(
          (ring.characteristic().testBit(0) ? 3 * transform + pointwise : transform) / unit,
          1 - transform / unit,
          transform / unit,
          (pointwise + 1.5 * transform / full.capacity()) / unit,
          2 * transform / unit,
          ring.matrixCost(n) / unit,
          ring.gcdCost(n) / unit,
          full.spectrumBytes(),
          ring.rowBytes(n));
    }
    return new Costs(
        1 - (ring.characteristic().testBit(0) ? transform : 3 * transform + pointwise),
        3.5 * transform + 2 * pointwise,
        transform,
        pointwise + 1.5 * transform / full.capacity(),
        4 * transform + 1.5 * pointwise,
        ring.matrixCost(n),
        ring.gcdCost(n),
        full.spectrumBytes(),
        ring.rowBytes(n));
  }

  private P sum(Operands<F> left, List<Prepared> right) {
    Buffers<F, W> buffers = borrow();
    P total = ring.zero();
    for (int i = 0; i < right.size(); i++) {
      Interruption.check();
      F operand = left.get(i, buffers.operand);
      if (i % full.capacity() == 0) {
        full.multiply(operand, spectrum(right.get(i)), buffers.sum);
      } else {
        full.addProduct(operand, spectrum(right.get(i)), buffers.sum);
      }
      if ((i + 1) % full.capacity() == 0 || i + 1 == right.size()) {
        total = ring.add(total, full.backward(buffers.sum, 0, 2 * n - 1));
      }
    }
    return finish(total, buffers);
  }

  private boolean isShort(P a, P b) {
    int shorter = Math.min(ring.degree(a), ring.degree(b));
    return shorter < ring.crossovers().convolution() / 4 || ring.degree(a) + ring.degree(b) < n;
  }

  private P finish(P product, Buffers<F, W> buffers) {
    P remainder = reduceShort(product, buffers);
    idle.add(buffers);
    return remainder;
  }

  /** Reduces a polynomial of degree below 2 n. */
  private P reduceShort(P a, Buffers<F, W> buffers) {
    if (ring.degree(a) < n) {
      return a;
    }
    if (folding != null) {
      return folding.apply(a);
    }
    negatedMultiple(highProduct(a, n, reciprocal, buffers.sum), buffers.remainder);
    return ring.add(ring.slice(wrapped.wrap(a), 0, n), wrapped.backward(buffers.remainder, 0, n));
  }

  /** Returns ((a div x^from) factor) div x^(n-1). */
  private P highProduct(P a, int from, F factor, F scratch) {
    full.forward(a, from, from + n, scratch);
    full.multiply(scratch, factor, scratch);
    return full.backward(scratch, n - 1, 2 * n - 1);
  }

  private void negatedMultiple(P quotient, W into) {
    wrapped.forward(quotient, 0, n, into);
    wrapped.multiply(into, negatedModulus, into);
  }

  private Buffers<F, W> borrow() {
    Interruption.check();
    Buffers<F, W> buffers = idle.poll();
    return buffers != null
        ? buffers
        : new Buffers<>(full.allocate(), full.allocate(), wrapped.allocate(), wrapped.allocate());
  }

  @SuppressWarnings("unchecked") // Only this modulus makes what it is given.
  private F spectrum(Prepared prepared) {
    return ((Transformed<F>) prepared).spectrum;
  }

  private interface Operands<F> {
    F get(int index, F scratch);
  }

  private record Transformed<F>(F spectrum) implements Prepared {}

  private record Buffers<F, W>(F sum, F operand, W remainder, W wrappedOperand) {}
}
