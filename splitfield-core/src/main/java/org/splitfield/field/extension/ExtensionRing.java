package org.splitfield.field.extension;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.AbstractRing;
import org.splitfield.arithmetic.Composer;
import org.splitfield.arithmetic.Convolution;
import org.splitfield.arithmetic.Crossovers;
import org.splitfield.arithmetic.Euclid;
import org.splitfield.arithmetic.Powers;
import org.splitfield.field.prime.PlaneEuclid;
import org.splitfield.field.prime.PlaneEuclid.Planar;
import org.splitfield.field.prime.PrimeField;
import org.splitfield.field.prime.ResidueRing.Assembler;
import org.splitfield.field.prime.Sizes;
import org.splitfield.kernel.Renewed;
import org.splitfield.ring.Builder;
import org.splitfield.ring.Context;
import org.splitfield.ring.Descent;
import org.splitfield.ring.Division;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Span;
import org.splitfield.ring.Workers;

/**
 * Polynomials over GF(p^k), for an odd p of any size and k of 2 or more.
 *
 * @param <B> the representation over GF(p)
 */
public final class ExtensionRing<B> extends AbstractRing<ExtensionPolynomial<B>>
    implements FieldRing<ExtensionPolynomial<B>> {
  /** Checked by the {@code extension-} cases of {@code bench/sweep}. */
  private static final Crossovers CROSSOVERS = new Crossovers(8, 6, 2, 12, 60);

  /** A norm costs k^2 for each coefficient, which larger fields do not repay. */
  private static final int LARGEST_DESCENT = 128;

  private final PrimeField<B> base;
  private final Renewed<Modulus<B>> elements;
  private final Planes<B> planes;
  private final CoefficientFrobenius<B> conjugates;
  private final @Nullable PlaneEuclid<B> euclid;
  private final Crossovers crossovers;
  private final int k;
  private final BigInteger fieldSize;

  /** Takes a monic irreducible modulus. */
  public ExtensionRing(PrimeField<B> base, B modulus) {
    this.base = base;
    this.elements = new Renewed<>(() -> base.modulus(modulus));
    this.planes = new Planes<>(base, elements);
    this.conjugates = new CoefficientFrobenius<>(base, elements, planes);
    this.k = base.degree(modulus);
    this.euclid = planes.euclid();
    this.crossovers = euclid == null ? CROSSOVERS : inPlace(k);
    this.fieldSize = base.characteristic().pow(k);
  }

  private ExtensionRing(ExtensionRing<B> ring, Workers workers) {
    this.base = ring.base.sharedBy(workers);
    this.elements = ring.elements;
    this.planes = ring.planes;
    this.conjugates = ring.conjugates;
    this.euclid = ring.euclid;
    this.crossovers = ring.crossovers;
    this.k = ring.k;
    this.fieldSize = ring.fieldSize;
  }

  @Override
  public ExtensionRing<B> sharedBy(Workers workers) {
    return new ExtensionRing<>(this, workers);
  }

  @Override
  protected Crossovers crossovers() {
    return crossovers;
  }

  /** Steps in place cost k^2 for each coefficient, where a transform costs about k. */
  private static Crossovers inPlace(int k) {
    int reach = Math.min(400, 6000 / k);
    return new Crossovers(
        8, Math.max(6, reach / 3), 2, Math.max(12, reach / 8), Math.max(60, reach));
  }

  @Override
  public BigInteger characteristic() {
    return base.characteristic();
  }

  @Override
  public int extensionDegree() {
    return k;
  }

  @Override
  public BigInteger fieldSize() {
    return fieldSize;
  }

  @Override
  public long bytes(long length) {
    return base.bytes(k * length);
  }

  @Override
  public Builder<ExtensionPolynomial<B>> builder(int length) {
    Builder<B> digits = base.builder(Sizes.cells(k, length));
    return new Builder<>() {
      @Override
      public void set(int index, BigInteger code) {
        BigInteger rest = code;
        for (int j = 0; j < k; j++) {
          BigInteger[] split = rest.divideAndRemainder(characteristic());
          digits.set(j * length + index, split[1]);
          rest = split[0];
        }
      }

      @Override
      public ExtensionPolynomial<B> build() {
        return planes.trim(digits.build(), length);
      }
    };
  }

  @Override
  public ExtensionPolynomial<B> zero() {
    return new ExtensionPolynomial<>(base.zero(), 0);
  }

  @Override
  public ExtensionPolynomial<B> one() {
    return new ExtensionPolynomial<>(base.one(), 1);
  }

  @Override
  public ExtensionPolynomial<B> x() {
    return new ExtensionPolynomial<>(base.x(), 2);
  }

  @Override
  public ExtensionPolynomial<B> random(int length, RandomGenerator random) {
    return planes.trim(base.random(Sizes.cells(k, length), random), length);
  }

  @Override
  public int degree(ExtensionPolynomial<B> a) {
    return a.length() - 1;
  }

  @Override
  public BigInteger code(ExtensionPolynomial<B> a, int index) {
    BigInteger code = BigInteger.ZERO;
    for (int j = k - 1; j >= 0 && index < a.length(); j--) {
      code = code.multiply(characteristic()).add(base.code(a.planes(), j * a.length() + index));
    }
    return code;
  }

  @Override
  public int termBelow(ExtensionPolynomial<B> a, int limit) {
    int index = Math.min(limit, a.length()) - 1;
    while (index >= 0 && base.isZero(element(a, index))) {
      Interruption.check(index--);
    }
    return index;
  }

  @Override
  public int compare(ExtensionPolynomial<B> a, ExtensionPolynomial<B> b) {
    int order = Integer.compare(a.length(), b.length());
    for (int i = degree(a); order == 0 && i >= 0; i--) {
      order = base.compare(element(a, i), element(b, i));
    }
    return order;
  }

  @Override
  public ExtensionPolynomial<B> slice(ExtensionPolynomial<B> a, int from, int to) {
    int width = Math.max(0, Math.min(to, a.length()) - from);
    return width == a.length() ? a : planes.trim(planes.spread(a, from, to, width, 0), width);
  }

  @Override
  public ExtensionPolynomial<B> shift(ExtensionPolynomial<B> a, int places) {
    int length = a.length() + places;
    return isZero(a)
        ? a
        : new ExtensionPolynomial<>(planes.spread(a, 0, length, length, places), length);
  }

  @Override
  public ExtensionPolynomial<B> reverse(ExtensionPolynomial<B> a, int length) {
    return mapPlanes(a, length, plane -> base.reverse(plane, length));
  }

  @Override
  public ExtensionPolynomial<B> derivative(ExtensionPolynomial<B> a) {
    return mapPlanes(a, Math.max(0, degree(a)), base::derivative);
  }

  @Override
  public ExtensionPolynomial<B> add(ExtensionPolynomial<B> a, ExtensionPolynomial<B> b) {
    int length = Math.max(a.length(), b.length());
    return planes.trim(base.add(planes.spread(a, length), planes.spread(b, length)), length);
  }

  @Override
  public ExtensionPolynomial<B> subtract(ExtensionPolynomial<B> a, ExtensionPolynomial<B> b) {
    int length = Math.max(a.length(), b.length());
    return planes.trim(base.subtract(planes.spread(a, length), planes.spread(b, length)), length);
  }

  @Override
  public ExtensionPolynomial<B> scale(ExtensionPolynomial<B> a, ExtensionPolynomial<B> constant) {
    return multiply(a, constant);
  }

  @Override
  public ExtensionPolynomial<B> multiply(ExtensionPolynomial<B> a, ExtensionPolynomial<B> b) {
    if (a.length() < b.length()) {
      return multiply(b, a);
    }
    if (isZero(b) || b.equals(one())) {
      return isZero(b) ? b : a;
    }
    if (a.length() == 1) {
      return new ExtensionPolynomial<>(elements.get().multiply(a.planes(), b.planes()), 1);
    }
    int length = a.length() + b.length() - 1;
    B product = base.multiply(planes.spread(a, length), planes.spread(b, length));
    return planes.reduce(product, length, 0, length);
  }

  @Override
  public ExtensionPolynomial<B> inverse(ExtensionPolynomial<B> constant) {
    return constant.equals(one())
        ? constant
        : new ExtensionPolynomial<>(
            Euclid.extendedGcd(base, constant.planes(), elements.get().polynomial()).s(), 1);
  }

  @Override
  public ExtensionPolynomial<B> constantPower(ExtensionPolynomial<B> c, BigInteger exponent) {
    return planes.trim(Powers.power(elements.get(), c.planes(), exponent), 1);
  }

  /** The p-th root of an element c(a) is c(a^(q/p)). */
  @Override
  public ExtensionPolynomial<B> pthRoot(ExtensionPolynomial<B> a) {
    int length = degree(a) <= 0 ? a.length() : degree(a) / characteristic().intValueExact() + 1;
    ExtensionPolynomial<B> powers = mapPlanes(a, length, base::pthRoot);
    B generatorRoot = Powers.powerOfX(elements.get(), fieldSize.divide(characteristic()));
    Composer<B> root = new Composer<>(elements.get(), generatorRoot, length + 1, Context.plain());
    Assembler<B> roots = base.builder(k * length);
    for (int i = 0; i < length; i++) {
      Interruption.check();
      planes.scatter(root.apply(element(powers, i)), roots, i, length);
    }
    return planes.trim(roots.build(), length);
  }

  /** Finds the quotient element by element, and the remainder by one product. */
  @Override
  protected Division<ExtensionPolynomial<B>> divideSchoolbook(
      ExtensionPolynomial<B> a, ExtensionPolynomial<B> b) {
    int n = degree(b);
    ExtensionPolynomial<B> inverse = inverse(leading(b));
    if (n == 0) {
      return new Division<>(scale(a, inverse), zero());
    }
    Modulus<B> field = elements.get();
    if (euclid != null) {
      List<ExtensionPolynomial<B>> both =
          trimmed(euclid.divide(field, planar(a), planar(b), inverse.planes()));
      return new Division<>(both.get(0), both.get(1));
    }
    int length = a.length() - n;
    Assembler<B> terms = base.builder(Sizes.cells(k, length));
    // The last n terms of the quotient, the latest first.
    Deque<B> recent = new ArrayDeque<>();
    for (int i = length - 1; i >= 0; i--) {
      Interruption.check();
      B term = element(a, n + i);
      int index = n;
      for (B known : recent) {
        term = base.subtract(term, field.multiply(known, element(b, --index)));
      }
      term = inverse.equals(one()) ? term : field.multiply(term, inverse.planes());
      planes.scatter(term, terms, i, length);
      recent.addFirst(term);
      if (recent.size() > n) {
        recent.removeLast();
      }
    }
    ExtensionPolynomial<B> quotient = planes.trim(terms.build(), length);
    return new Division<>(quotient, subtract(a, multiply(quotient, b)));
  }

  @Override
  protected List<ExtensionPolynomial<B>> remainders(
      ExtensionPolynomial<B> a, ExtensionPolynomial<B> b, int stop) {
    return euclid == null
        ? super.remainders(a, b, stop)
        : trimmed(euclid.remainders(elements.get(), planar(a), planar(b), stop));
  }

  private Planar<B> planar(ExtensionPolynomial<B> a) {
    return new Planar<>(a.planes(), a.length());
  }

  private List<ExtensionPolynomial<B>> trimmed(List<Planar<B>> pair) {
    return List.of(
        planes.trim(pair.get(0).planes(), pair.get(0).length()),
        planes.trim(pair.get(1).planes(), pair.get(1).length()));
  }

  @Override
  protected Convolution<ExtensionPolynomial<B>, ?> convolution(int length, int overlap) {
    return kronecker(length, length, overlap);
  }

  @Override
  protected Convolution<ExtensionPolynomial<B>, ?> wrapping(int length, int overlap) {
    return kronecker(length + overlap - 1, length, overlap);
  }

  private Convolution<ExtensionPolynomial<B>, ?> kronecker(int stride, int length, int overlap) {
    Convolution<B, ?> flat = base.convolution(Sizes.cells(2 * k - 1, stride), k * overlap);
    return new KroneckerConvolution<>(this, planes, flat, stride, length);
  }

  @Override
  public Span<ExtensionPolynomial<B>> span(
      List<ExtensionPolynomial<B>> rows, int length, Workers workers) {
    return new ExtensionSpan<>(base, planes, k, rows, length, workers);
  }

  @Override
  public boolean prefersDescent(int degree, Context context) {
    // The last product of a norm has 2 k planes of k times the degree, in a few transforms.
    return k <= LARGEST_DESCENT && 8 * k <= context.tableEntries(bytes(degree));
  }

  @Override
  public Descent<ExtensionPolynomial<B>, ?> descent() {
    return new PrimeDescent<>(this, base, conjugates);
  }

  @Override
  protected double matrixCost(int degree) {
    return 0.3 * k + base.matrixCost((int) Math.min(Integer.MAX_VALUE, (long) k * degree)) / 3;
  }

  @Override
  protected long rowBytes(int length) {
    return k * base.rowBytes(length);
  }

  private B element(ExtensionPolynomial<B> a, int index) {
    return planes.spread(a, index, index + 1, 1, 0);
  }

  private ExtensionPolynomial<B> mapPlanes(
      ExtensionPolynomial<B> a, int length, UnaryOperator<B> operation) {
    List<B> mapped = new ArrayList<>(k);
    for (int j = 0; j < k; j++) {
      mapped.add(operation.apply(planes.plane(a, j)));
    }
    return planes.trim(planes.join(mapped, length), length);
  }
}
