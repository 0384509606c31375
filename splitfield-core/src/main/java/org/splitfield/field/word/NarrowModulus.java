package org.splitfield.field.word;

import static org.splitfield.kernel.MatrixKernel.GRAIN;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.MatrixKernel;
import org.splitfield.kernel.RowKernel;
import org.splitfield.kernel.WordKernel;
import org.splitfield.ring.Chain;
import org.splitfield.ring.Costs;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Ring;

/**
 * A modulus of low degree n over a p below 2^49, in quadratic time on doubles. The upper half of a
 * product is folded back by a table of powers of x. A residue starts after {@code MARGIN} zeros,
 * and as many follow it.
 */
public final class NarrowModulus implements Modulus<WordPolynomial> {
  private static final int MARGIN = 2 * GRAIN;

  private final WordRing ring;
  private final DoubleModulus p;
  private final WordPolynomial f;
  private final int n;

  /** Row i is x^(n + i) mod f. */
  private final NarrowRows table;

  NarrowModulus(WordRing ring, DoubleModulus p, WordPolynomial f) {
    this.ring = ring;
    this.p = p;
    this.f = f;
    this.n = ring.degree(f);
    WordPolynomial first = ring.negate(ring.slice(f, 0, n));
    this.table = NarrowRows.shifts(p, first, n, NarrowRows.of(p, List.of(first), n));
  }

  @Override
  public Ring<WordPolynomial> ring() {
    return ring;
  }

  @Override
  public WordPolynomial polynomial() {
    return f;
  }

  @Override
  public WordPolynomial reduce(WordPolynomial a) {
    int length = a.words.length;
    if (length <= n) {
      return a;
    }
    double[] values = new double[length + 2 * MARGIN];
    NarrowRows.write(a, values, MARGIN);
    while (length > n) {
      int terms = Math.min(n, length - n);
      length -= terms;
      table.addTo(values, MARGIN + length, terms, values, MARGIN + length - n);
    }
    return leave(values);
  }

  @Override
  public WordPolynomial multiply(WordPolynomial a, WordPolynomial b) {
    return leave(product(enter(a), enter(b), 0));
  }

  @Override
  public WordPolynomial square(WordPolynomial a) {
    double[] values = enter(a);
    return leave(product(values, values, 0));
  }

  @Override
  public UnaryOperator<WordPolynomial> multiplier(WordPolynomial b) {
    NarrowRows multiples = NarrowRows.shifts(p, b, n, table);
    return a -> multiples.combine(a, 1).get(0);
  }

  @Override
  public Prepared prepare(WordPolynomial a) {
    return new Values(enter(a));
  }

  @Override
  public WordPolynomial sumOfProducts(List<Prepared> left, List<Prepared> right) {
    double[] sum = allocateProduct();
    for (int i = 0; i < left.size(); i++) {
      addProduct(((Values) left.get(i)).values, ((Values) right.get(i)).values, 0, sum);
    }
    table.addTo(sum, MARGIN + n, n - 1, sum, MARGIN);
    return leave(sum);
  }

  @Override
  public Costs costs() {
    long bytes = ring.bytes(n);
    return new Costs(0.8, 0.4, 0.1, 0.45, 0.55, 0.4, 4 + 64.0 / (n + 4), bytes, ring.rowBytes(n));
  }

  @Override
  public Chain<WordPolynomial, ?> chain(int products) {
    return new OnDoubles();
  }

  private double[] enter(WordPolynomial a) {
    double[] values = new double[n + 2 * MARGIN];
    NarrowRows.write(a, values, MARGIN);
    return values;
  }

  private WordPolynomial leave(double[] values) {
    return NarrowRows.read(p, values, MARGIN, n);
  }

  /** Returns a b x^places mod f, followed by what is left of the product. */
  private double[] product(double[] a, double[] b, int places) {
    double[] sum = allocateProduct();
    addProduct(a, b, places, sum);
    // The last vector may also cover weights, but adds only the table's padding to them.
    table.addTo(sum, MARGIN + n, n - 1 + places, sum, MARGIN);
    return sum;
  }

  private void addProduct(double[] a, double[] b, int places, double[] sum) {
    RowKernel kernel = Kernels.CURRENT.rows();
    // The kernel is fastest on four vectors, but a wider block meets more zeros.
    int block = n > 12 && 4 * WordKernel.run() == MARGIN ? MARGIN : GRAIN;
    for (int k = 0; k < 2 * n - 1 + places; k += block) {
      int first = Math.max(0, k - n - places + 1);
      int terms = Math.min(n, k + block) - first;
      int from = MARGIN + k - first - places;
      kernel.accumulate(a, MARGIN + first, terms, b, from, -1, sum, MARGIN + k, block, p);
    }
  }

  private double[] allocateProduct() {
    return new double[2 * MARGIN + MatrixKernel.pad(2 * n)];
  }

  private static final class Values implements Prepared {
    final double[] values;

    Values(double[] values) {
      this.values = values;
    }
  }

  private final class OnDoubles implements Chain<WordPolynomial, double[]> {
    @Override
    public double[] enter(WordPolynomial residue) {
      return NarrowModulus.this.enter(residue);
    }

    @Override
    public WordPolynomial leave(double[] a) {
      return NarrowModulus.this.leave(a);
    }

    @Override
    public double[] copy(double[] a) {
      return a;
    }

    @Override
    public double[] multiply(double[] a, double[] b) {
      return trimmed(product(a, b, 0));
    }

    @Override
    public double[] square(double[] a) {
      return trimmed(product(a, a, 0));
    }

    @Override
    public double[] squareTimesX(double[] a) {
      return trimmed(product(a, a, 1));
    }

    private double[] trimmed(double[] product) {
      Arrays.fill(product, MARGIN + n, 2 * MARGIN + n, 0);
      return product;
    }
  }
}
