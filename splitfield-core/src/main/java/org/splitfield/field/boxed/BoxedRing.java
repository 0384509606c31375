package org.splitfield.field.boxed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.splitfield.arithmetic.AbstractRing;
import org.splitfield.arithmetic.Convolution;
import org.splitfield.arithmetic.Crossovers;
import org.splitfield.arithmetic.DirectConvolution;
import org.splitfield.number.Barrett;
import org.splitfield.number.BigIntegers;
import org.splitfield.number.Digits;
import org.splitfield.number.IntegerGcd;
import org.splitfield.number.Kronecker;
import org.splitfield.ring.Builder;
import org.splitfield.ring.Division;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Span;
import org.splitfield.ring.Workers;
import org.splitfield.ring.ZeroDivisor;

/**
 * Polynomials modulo any n &ge; 2. It builds no tables, so it suits a modulus that is very long, or
 * is used only briefly and on short polynomials, as those of a Hensel lift are.
 */
public final class BoxedRing extends AbstractRing<BoxedPolynomial> {
  private static final BoxedPolynomial ZERO = new BoxedPolynomial();
  private static final BoxedPolynomial ONE = new BoxedPolynomial(BigInteger.ONE);
  private static final BoxedPolynomial X = new BoxedPolynomial(BigInteger.ZERO, BigInteger.ONE);

  private final BigInteger n;
  private final Barrett barrett;
  private final Crossovers crossovers;

  public BoxedRing(BigInteger n) {
    this.n = n;
    this.barrett = new Barrett(n);
    // Nanoseconds for a coefficient of a packed product, over those for one product of residues.
    double words = n.bitLength() / 64.0;
    int packed = 2 + (int) (2 * (100 + 70 * words) / (25 + 0.6 * words * words));
    this.crossovers = new Crossovers(packed, 4 * packed, 2 * packed, 32, Integer.MAX_VALUE);
  }

  @Override
  public BigInteger characteristic() {
    return n;
  }

  @Override
  protected Crossovers crossovers() {
    return crossovers;
  }

  @Override
  public long bytes(long length) {
    return length * (64 + n.bitLength() / Byte.SIZE);
  }

  @Override
  public Builder<BoxedPolynomial> builder(int length) {
    BigInteger[] residues = new BigInteger[length];
    Arrays.fill(residues, BigInteger.ZERO);
    return new Builder<>() {
      @Override
      public void set(int index, BigInteger code) {
        residues[index] = code;
      }

      @Override
      public BoxedPolynomial build() {
        return new BoxedPolynomial(residues);
      }
    };
  }

  @Override
  public BoxedPolynomial zero() {
    return ZERO;
  }

  @Override
  public BoxedPolynomial one() {
    return ONE;
  }

  @Override
  public BoxedPolynomial x() {
    return X;
  }

  @Override
  public BoxedPolynomial random(int length, RandomGenerator random) {
    // With 128 spare bits, the bias of the remainder is beyond any test.
    byte[] bytes = new byte[n.bitLength() / Byte.SIZE + 17];
    return generate(
        length,
        i -> {
          random.nextBytes(bytes);
          return BigIntegers.mod(new BigInteger(1, bytes), n);
        });
  }

  @Override
  public int degree(BoxedPolynomial a) {
    return a.residues.length - 1;
  }

  @Override
  public BigInteger code(BoxedPolynomial a, int index) {
    return index < a.residues.length ? a.residues[index] : BigInteger.ZERO;
  }

  @Override
  public int termBelow(BoxedPolynomial a, int limit) {
    return degree(slice(a, 0, limit));
  }

  @Override
  public int compare(BoxedPolynomial a, BoxedPolynomial b) {
    int top = degree(subtract(a, b));
    return top < 0 ? 0 : code(a, top).compareTo(code(b, top));
  }

  @Override
  public BoxedPolynomial slice(BoxedPolynomial a, int from, int to) {
    int end = Math.min(to, a.residues.length);
    return end <= from ? ZERO : new BoxedPolynomial(Arrays.copyOfRange(a.residues, from, end));
  }

  @Override
  public BoxedPolynomial shift(BoxedPolynomial a, int places) {
    return generate(
        a.residues.length + places, i -> i < places ? BigInteger.ZERO : a.residues[i - places]);
  }

  @Override
  public BoxedPolynomial reverse(BoxedPolynomial a, int length) {
    return generate(length, i -> code(a, length - 1 - i));
  }

  @Override
  public BoxedPolynomial add(BoxedPolynomial a, BoxedPolynomial b) {
    BigInteger[] sum = new BigInteger[Math.max(degree(a), degree(b)) + 1];
    for (int i = 0; i < sum.length; i++) {
      BigInteger value = code(a, i).add(code(b, i));
      sum[i] = value.compareTo(n) < 0 ? value : value.subtract(n);
    }
    return new BoxedPolynomial(sum);
  }

  @Override
  public BoxedPolynomial subtract(BoxedPolynomial a, BoxedPolynomial b) {
    BigInteger[] difference = new BigInteger[Math.max(degree(a), degree(b)) + 1];
    for (int i = 0; i < difference.length; i++) {
      BigInteger value = code(a, i).subtract(code(b, i));
      difference[i] = value.signum() < 0 ? value.add(n) : value;
    }
    return new BoxedPolynomial(difference);
  }

  @Override
  public BoxedPolynomial scale(BoxedPolynomial a, BoxedPolynomial constant) {
    return multiply(a, constant);
  }

  @Override
  public BoxedPolynomial multiply(BoxedPolynomial a, BoxedPolynomial b) {
    return a.equals(ONE) ? b : b.equals(ONE) ? a : product(a, b, 0, Integer.MAX_VALUE);
  }

  /**
   * A reduction costs more than a coefficient's share of the product, so only those wanted get one.
   */
  private BoxedPolynomial product(BoxedPolynomial a, BoxedPolynomial b, int from, int to) {
    BigInteger[] left = slice(a, 0, to).residues;
    BigInteger[] right = slice(b, 0, to).residues;
    int length = left.length + right.length - 1;
    int count = Math.min(to, length) - from;
    if (left.length == 0 || right.length == 0 || count <= 0) {
      return ZERO;
    }
    double products = (double) left.length * right.length * count / length;
    if (Kronecker.beats(products, length, Digits.bits(left), Digits.bits(right))) {
      BigInteger[] sums = Kronecker.multiply(left, right, from, from + count);
      return generate(count, i -> barrett.reduce(sums[i]));
    }
    return generate(
        count,
        i -> {
          int k = from + i;
          int first = Math.max(0, k - left.length + 1);
          int terms = Math.min(k + 1, right.length) - first;
          return barrett.reduce(dot(right, first, left, k - first, terms));
        });
  }

  @Override
  protected Convolution<BoxedPolynomial, ?> convolution(int length, int overlap) {
    return new DirectConvolution<>(this, length, this::product);
  }

  @Override
  protected Convolution<BoxedPolynomial, ?> wrapping(int length, int overlap) {
    return convolution(length, overlap);
  }

  @Override
  public BoxedPolynomial inverse(BoxedPolynomial constant) {
    BigInteger value = code(constant, 0);
    try {
      return constant.equals(ONE) ? ONE : new BoxedPolynomial(BigIntegers.modInverse(value, n));
    } catch (ArithmeticException notInvertible) {
      throw new ZeroDivisor(IntegerGcd.of(value, n));
    }
  }

  @Override
  public BoxedPolynomial derivative(BoxedPolynomial a) {
    return generate(
        Math.max(0, degree(a)),
        i -> barrett.reduce(a.residues[i + 1].multiply(BigInteger.valueOf(i + 1L))));
  }

  @Override
  protected Division<BoxedPolynomial> divideSchoolbook(BoxedPolynomial a, BoxedPolynomial b) {
    int degree = degree(b);
    BigInteger inverse = code(inverse(leading(b)), 0);
    BigInteger[] quotient = new BigInteger[a.residues.length - degree];
    for (int k = quotient.length - 1; k >= 0; k--) {
      int terms = Math.min(degree, quotient.length - 1 - k);
      BigInteger known = dot(quotient, k + 1, b.residues, degree - 1, terms);
      BigInteger top = barrett.reduce(a.residues[degree + k].subtract(known));
      quotient[k] =
          inverse.equals(BigInteger.ONE) ? top : barrett.reduce(BigIntegers.multiply(top, inverse));
    }
    BigInteger[] rest = new BigInteger[degree];
    for (int k = 0; k < degree; k++) {
      BigInteger known = dot(quotient, 0, b.residues, k, Math.min(k + 1, quotient.length));
      rest[k] = barrett.reduce(a.residues[k].subtract(known));
    }
    return new Division<>(new BoxedPolynomial(quotient), new BoxedPolynomial(rest));
  }

  @Override
  public Span<BoxedPolynomial> span(List<BoxedPolynomial> rows, int length, Workers workers) {
    return (weights, count) -> {
      List<BoxedPolynomial> sums = new ArrayList<>();
      for (int j = 0; j < count; j++) {
        BoxedPolynomial sum = ZERO;
        for (int i = 0; i < rows.size(); i++) {
          sum = add(sum, scale(rows.get(i), coefficient(weights, j * rows.size() + i)));
        }
        sums.add(sum);
      }
      return sums;
    };
  }

  @Override
  protected double matrixCost(int degree) {
    return degree;
  }

  /** Returns the sum of a[aAt + i] b[bAt - i], for i below the count, unreduced. */
  private static BigInteger dot(BigInteger[] a, int aAt, BigInteger[] b, int bAt, int count) {
    Interruption.check();
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < count; i++) {
      sum = sum.add(BigIntegers.multiply(a[aAt + i], b[bAt - i]));
    }
    return sum;
  }

  private static BoxedPolynomial generate(int length, IntFunction<BigInteger> residue) {
    BigInteger[] residues = new BigInteger[length];
    for (int i = 0; i < length; i++) {
      Interruption.check();
      residues[i] = residue.apply(i);
    }
    return new BoxedPolynomial(residues);
  }
}
