package org.splitfield.arithmetic;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitfield.kernel.Kernels;
import org.splitfield.ring.Builder;
import org.splitfield.ring.Chain;
import org.splitfield.ring.Division;
import org.splitfield.ring.EuclidMatrix;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Ring;
import org.splitfield.ring.Siblings;

/**
 * Builds subquadratic division, gcd and modular products from a representation's base cases. The
 * methods on Euclid's algorithm serve the subclasses that are a {@link FieldRing}.
 *
 * @param <P> the representation of a polynomial
 */
public abstract class AbstractRing<P> implements Ring<P> {
  /** The least plain work that a bit of the input costs for each degree searched. */
  private static final double WORK_PER_BIT = 3;

  protected abstract Crossovers crossovers();

  /** Divides in quadratic time, where deg a &ge; deg b &ge; 0. */
  protected abstract Division<P> divideSchoolbook(P a, P b);

  /** Estimates {@link org.splitfield.ring.Costs#matrix} for a modulus of this degree. */
  protected abstract double matrixCost(int degree);

  /** Estimates {@link org.splitfield.ring.Costs#gcd} for a modulus of this degree. */
  protected double gcdCost(int degree) {
    return degree < crossovers().modulus() ? 4 : 1.5 * Math.log(degree);
  }

  /** Returns a way to take remainders by f in linear time, or null if f has too many terms. */
  protected @Nullable UnaryOperator<P> folding(P f) {
    return SparseDivisor.of(this, f);
  }

  /** Starts a run of products modulo a modulus that has no working form of its own. */
  protected Chain<P, ?> chain(Modulus<P> modulus, int products) {
    return new Chain.Plain<>(modulus);
  }

  /** Returns the size of one row of a span. */
  protected long rowBytes(int length) {
    return bytes(length);
  }

  /**
   * Returns a convolution for products of at most {@code length} coefficients, in which the shorter
   * operand has at most {@code overlap}. The default multiplies without a transform.
   */
  protected Convolution<P, ?> convolution(int length, int overlap) {
    return new DirectConvolution<>(this, length);
  }

  /** As {@link #convolution}, but only the operands need fit in {@code length}: products wrap. */
  protected Convolution<P, ?> wrapping(int length, int overlap) {
    return new DirectConvolution<>(this, length);
  }

  /**
   * Runs Euclid's algorithm, with deg a &ge; deg b, until a remainder has degree {@code stop} or
   * less. Returns the remainder before that one, and that one; each may be off by a unit.
   */
  protected List<P> remainders(P a, P b, int stop) {
    P previous = a;
    P current = b;
    while (degree(current) > stop) {
      Interruption.check();
      P next = remainder(previous, current);
      previous = current;
      current = next;
    }
    return List.of(previous, current);
  }

  /** Returns the matrix that takes (a, b) to their {@link #remainders}, where deg a &gt; deg b. */
  protected EuclidMatrix<P> euclidMatrix(P a, P b, int stop) {
    // Euclid on a x^(2w) + x^w and b x^(2w) + 1 gives r x^(2w) + s x^w + t, where r = s a + t b.
    // The degrees of s and t stay below w, so they change no quotient.
    int slot = degree(a) - stop + 1;
    List<P> rows =
        remainders(
            add(shift(a, 2 * slot), shift(one(), slot)),
            add(shift(b, 2 * slot), one()),
            stop + 2 * slot);
    return new EuclidMatrix<>(
        slice(rows.get(0), slot, 2 * slot),
        slice(rows.get(0), 0, slot),
        slice(rows.get(1), slot, 2 * slot),
        slice(rows.get(1), 0, slot));
  }

  /** Returns a gcd, not necessarily monic, in quadratic time, where deg a &ge; deg b. */
  protected P euclidGcd(P a, P b) {
    return remainders(a, b, -1).get(0);
  }

  @Override
  public P constantPower(P base, BigInteger exponent) {
    return Powers.unreduced(this, base, exponent);
  }

  @Override
  public final void expectSearch(double size) {
    Kernels.expect(WORK_PER_BIT * size);
  }

  @Override
  public P constant(BigInteger code) {
    Builder<P> builder = builder(1);
    builder.set(0, code);
    return builder.build();
  }

  @Override
  public P negate(P a) {
    return subtract(zero(), a);
  }

  @Override
  public P square(P a) {
    return multiply(a, a);
  }

  @Override
  public Division<P> divide(P a, P b) {
    int quotientLength = degree(a) - degree(b) + 1;
    if (quotientLength <= 0) {
      return new Division<>(zero(), a);
    }
    return Math.min(quotientLength, degree(b)) < crossovers().division()
        ? divideSchoolbook(a, b)
        : Newton.divide(this, a, b);
  }

  @Override
  public final P seriesInverse(P a, int length) {
    P known = slice(a, 0, length);
    return reverse(Newton.reciprocal(this, reverse(known, degree(known) + 1), length), length);
  }

  /** See {@link FieldRing#halfGcd}. */
  public final EuclidMatrix<P> halfGcd(P a, P b, int stop) {
    return new HalfGcd<>(this, null).reduce(a, b, degree(a) - stop);
  }

  /** See {@link FieldRing#resultant}. */
  public final P resultant(P a, P b) {
    return Resultant.of(this, a, b);
  }

  /** See {@link FieldRing#gcd}. */
  public P gcd(P a, P b) {
    return monic(degree(a) >= degree(b) ? HalfGcd.gcd(this, a, b) : HalfGcd.gcd(this, b, a));
  }

  @Override
  public Modulus<P> modulus(P f) {
    int n = degree(f);
    if (n < crossovers().modulus()) {
      return new SchoolbookModulus<>(this, f);
    }
    return new BarrettModulus<>(this, f, convolution(2 * n - 1, n), wrapping(n, n));
  }

  @Override
  public final Siblings<P> siblings(P left, P right) {
    int length = degree(left) + degree(right);
    int longer = Math.max(degree(left), degree(right));
    return length - longer < crossovers().convolution()
        ? new Siblings<>(this, left, right)
        : new TransformedSiblings<>(this, wrapping(length, longer + 1), left, right);
  }

  /** Multiplies two polynomials that are not zero through {@link #convolution}. */
  protected final P multiplyByConvolution(P a, P b) {
    int shorter = Math.min(degree(a), degree(b)) + 1;
    int length = degree(a) + degree(b) + 1;
    return Spectra.product(convolution(length, shorter), a, b, length);
  }
}
