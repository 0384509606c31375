package org.splitfield.ring;

import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The polynomials over one finite field, where every leading coefficient is a unit and so Euclid's
 * algorithm never fails.
 *
 * @param <P> the representation of a polynomial
 */
public interface FieldRing<P> extends Ring<P> {
  /** Returns k, for a field of p^k elements. */
  int extensionDegree();

  /** Returns q, the number of field elements. */
  BigInteger fieldSize();

  /** Returns the p-th root of a polynomial whose derivative is zero. */
  P pthRoot(P a);

  /** Returns the monic gcd, or zero if both are zero. */
  P gcd(P a, P b);

  /**
   * Returns the steps of Euclid's algorithm up to its first remainder of degree {@code stop} or
   * less, where deg a &gt; deg b and deg a &gt; {@code stop} &ge; -1. That remainder is the
   * matrix's second row times (a, b), and the one before it the first row; each row may be off by a
   * unit.
   */
  EuclidMatrix<P> halfGcd(P a, P b, int stop);

  /** Tells whether {@link #fixedSpace} is the fastest way to the factors at this degree. */
  default boolean prefersFixedSpace(int degree, Context context) {
    return false;
  }

  /** Solves g^q = g modulo a monic f of degree 2 or more, in a field that ever prefers it. */
  default FixedSpace<P> fixedSpace(P f, Workers workers) {
    throw new UnsupportedOperationException("this field has no packed matrices");
  }

  /** Tells whether factoring at this degree is faster over GF(p), by {@link #descent}. */
  default boolean prefersDescent(int degree, Context context) {
    return false;
  }

  /** Returns the way down to GF(p), in a field that ever prefers it. */
  default Descent<P, ?> descent() {
    throw new UnsupportedOperationException("this field has no norm to a smaller one");
  }

  /** Tells whether {@link #factorByPetrMatrix} is the fastest way at this degree. */
  default boolean prefersPetrMatrix(int degree) {
    return false;
  }

  /**
   * Returns the factors up to a degree of a monic square-free f, in a field that prefers this at
   * the degree of f, which is 2 or more.
   */
  default List<P> factorByPetrMatrix(P f, int maxDegree, RandomGenerator random) {
    throw new UnsupportedOperationException("this field has no path on plain arrays");
  }

  /** Returns the determinant of the Sylvester matrix, and zero if a or b is zero. */
  P resultant(P a, P b);

  /** Returns the inner loops of linear algebra over this field. */
  default RowOperations<P> rowOperations() {
    return new RowOperations<>(this);
  }

  /** Returns the arithmetic of single elements. It may precompute, so keep it. */
  default Scalars<P, ?> scalars() {
    return new ConstantScalars<>(this);
  }

  @Override
  default FieldRing<P> sharedBy(Workers workers) {
    return this;
  }

  /** In characteristic 2, squares each coefficient this many times and leaves it in its place. */
  default P squareCoefficients(P a, int times) {
    P result = a;
    for (int round = 0; round < times % extensionDegree(); round++) {
      P square = square(result);
      Builder<P> next = builder(degree(a) + 1);
      for (int i = 0; i <= degree(a); i++) {
        next.set(i, code(square, 2 * i));
      }
      result = next.build();
    }
    return result;
  }
}
