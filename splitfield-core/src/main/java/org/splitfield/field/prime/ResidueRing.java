package org.splitfield.field.prime;

import java.math.BigInteger;
import org.splitfield.arithmetic.AbstractRing;
import org.splitfield.arithmetic.Convolution;
import org.splitfield.kernel.transform.TransformShape;
import org.splitfield.ring.Builder;
import org.splitfield.ring.Workers;

/**
 * Polynomials over the integers modulo n, multiplied by transforms.
 *
 * @param <P> the representation of a polynomial
 */
public abstract class ResidueRing<P> extends AbstractRing<P> {
  private final BigInteger characteristic;
  private final Workers workers;

  public ResidueRing(BigInteger characteristic, Workers workers) {
    this.characteristic = characteristic;
    this.workers = workers;
  }

  @Override
  public abstract ResidueRing<P> sharedBy(Workers workers);

  final Workers workers() {
    return workers;
  }

  @Override
  public abstract Assembler<P> builder(int length);

  @Override
  public Convolution<P, ?> convolution(int length, int overlap) {
    return convolution(TransformShape.covering(length), overlap);
  }

  @Override
  protected Convolution<P, ?> wrapping(int length, int overlap) {
    TransformShape shape = TransformShape.covering(length);
    // A wrapped operand may fill the whole shape.
    return convolution(shape, (overlap < length ? overlap : shape.size()) * shape.growth());
  }

  /** Returns a convolution in which a coefficient of one product has at most so many terms. */
  public abstract Convolution<P, Spectrum> convolution(TransformShape shape, long terms);

  @Override
  public abstract double matrixCost(int degree);

  @Override
  protected abstract double gcdCost(int degree);

  @Override
  public abstract long rowBytes(int length);

  @Override
  public final BigInteger characteristic() {
    return characteristic;
  }

  /**
   * A builder that also copies runs of coefficients.
   *
   * @param <P> the representation of a polynomial
   */
  public interface Assembler<P> extends Builder<P> {
    /** Copies to places that are still zero; coefficients past the source's degree are zero. */
    void copy(P source, int from, int to, int count);
  }
}
