package org.splitfield.arithmetic;

import java.util.ArrayList;
import java.util.List;
import org.splitfield.ring.Ring;

/**
 * A convolution modulo x^length whose spectrum is the polynomial itself. A product waits until it
 * is known which of its coefficients are wanted.
 */
public final class DirectConvolution<P> implements Convolution<P, DirectConvolution.Cell<P>> {
  private final Ring<P> ring;
  private final int length;

  private final Slicer<P> slicer;

  /** Finds (a b mod x^to) div x^from. */
  public interface Slicer<P> {
    P product(P a, P b, int from, int to);
  }

  DirectConvolution(Ring<P> ring, int length) {
    this(
        ring,
        length,
        (a, b, from, to) ->
            ring.slice(a.equals(b) ? ring.square(a) : ring.multiply(a, b), from, to));
  }

  public DirectConvolution(Ring<P> ring, int length, Slicer<P> slicer) {
    this.slicer = slicer;
    this.ring = ring;
    this.length = length;
  }

  @Override
  public int capacity() {
    return Integer.MAX_VALUE;
  }

  @Override
  public long spectrumBytes() {
    return ring.bytes(length);
  }

  @Override
  public double productShare() {
    return 1;
  }

  @Override
  public Cell<P> allocate() {
    return new Cell<>(ring.zero());
  }

  @Override
  public void forward(P a, int from, int to, Cell<P> into) {
    into.value = ring.slice(a, from, to);
  }

  @Override
  public void multiply(Cell<P> a, Cell<P> b, Cell<P> into) {
    into.operands.clear();
    addProduct(a, b, into);
  }

  @Override
  public void addProduct(Cell<P> a, Cell<P> b, Cell<P> sum) {
    sum.operands.add(a.value);
    sum.operands.add(b.value);
  }

  @Override
  public P backward(Cell<P> sum, int from, int to) {
    P total = ring.zero();
    for (int i = 0; i < sum.operands.size(); i += 2) {
      P a = sum.operands.get(i);
      total =
          ring.add(slicer.product(a, sum.operands.get(i + 1), from, Math.min(to, length)), total);
    }
    return total;
  }

  @Override
  public P wrap(P a) {
    return ring.slice(a, 0, length);
  }

  /** An operand, or the pairs of operands in a sum of products. */
  public static final class Cell<P> {
    private final List<P> operands = new ArrayList<>(2);
    private P value;

    Cell(P value) {
      this.value = value;
    }
  }
}
