package org.splitfield.field.word;

import static org.splitfield.kernel.MatrixKernel.GRAIN;

import java.util.Arrays;
import java.util.List;
import org.splitfield.arithmetic.EuclidRow;
import org.splitfield.field.prime.PlaneEuclid;
import org.splitfield.field.prime.Sizes;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.MatrixKernel;
import org.splitfield.kernel.RowKernel;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Ring;

/**
 * Division over GF(p^k) in place, on planes of doubles, for p below 2^49. A multiple of a
 * polynomial takes 2 k - 1 planes, and a sum of them is folded back to k once.
 */
final class NarrowPlaneEuclid implements PlaneEuclid<WordPolynomial> {
  private final DoubleModulus p;
  private final int k;

  /** Entry t (k - 1) + j is the coefficient of a^t in a^(k + j). */
  private final double[] folding;

  NarrowPlaneEuclid(DoubleModulus p, int k, WordPolynomial folding) {
    this.p = p;
    this.k = k;
    this.folding = new double[k * (k - 1)];
    NarrowRows.write(folding, this.folding, 0);
  }

  @Override
  public List<Planar<WordPolynomial>> divide(
      Modulus<WordPolynomial> field,
      Planar<WordPolynomial> a,
      Planar<WordPolynomial> b,
      WordPolynomial inverse) {
    int n = b.length() - 1;
    int length = a.length() - n;
    Grid rest = new Grid(a, 2 * k - 1, a.length());
    Grid divisor = new Grid(b, k, b.length());
    long[] quotient = new long[Sizes.cells(k, length)];
    for (int i = length - 1; i >= 0; i--) {
      Interruption.check();
      WordPolynomial top = field.reduce(rest.element(n + i));
      WordPolynomial term = inverse.equals(WordPolynomial.ONE) ? top : field.multiply(top, inverse);
      for (int j = 0; j < term.words.length; j++) {
        quotient[j * length + i] = term.words[j];
      }
      rest.addMultiple(field.ring().negate(term), divisor, i, n);
    }
    rest.fold(n);
    return List.of(new Planar<>(WordPolynomial.of(quotient), length), rest.planar(n));
  }

  @Override
  public List<Planar<WordPolynomial>> remainders(
      Modulus<WordPolynomial> field, Planar<WordPolynomial> a, Planar<WordPolynomial> b, int stop) {
    Grid sum = new Grid(2 * k - 1, a.length());
    List<Row> pair =
        EuclidRow.remainders(
            new Row(field, a, sum, a.length()), new Row(field, b, sum, a.length()), stop);
    return List.of(pair.get(0).planar(), pair.get(1).planar());
  }

  /** Planes with room for a last vector at any place. */
  private final class Grid {
    final int planes;
    final int stride;
    final double[] cells;

    Grid(int planes, int room) {
      this.planes = planes;
      this.stride = MatrixKernel.pad(room) + GRAIN;
      this.cells = new double[Sizes.cells(planes, stride)];
    }

    Grid(Planar<WordPolynomial> a, int planes, int room) {
      this(planes, room);
      for (int j = 0; j < k; j++) {
        for (int i = 0; i < a.length(); i++) {
          cells[j * stride + i] = (double) a.planes().coefficient(j * a.length() + i);
        }
      }
    }

    WordPolynomial element(int index) {
      double[] column = new double[planes];
      for (int j = 0; j < planes; j++) {
        column[j] = cells[j * stride + index];
      }
      return NarrowRows.read(p, column, 0, planes);
    }

    /** Adds c x^places b, of which it takes at least {@code count} coefficients. */
    void addMultiple(WordPolynomial c, Grid b, int places, int count) {
      int size = c.words.length;
      double[] weights = new double[size];
      NarrowRows.write(c, weights, 0);
      RowKernel kernel = Kernels.CURRENT.rows();
      int width = MatrixKernel.pad(count);
      for (int t = 0; size > 0 && t < size + k - 1; t++) {
        int first = Math.max(0, t - k + 1);
        int terms = Math.min(size, t + 1) - first;
        int from = (t - first) * b.stride;
        kernel.accumulate(
            weights, first, terms, b.cells, from, -b.stride, cells, t * stride + places, width, p);
      }
    }

    void fold(int count) {
      RowKernel kernel = Kernels.CURRENT.rows();
      int width = MatrixKernel.pad(count);
      for (int t = 0; t < k; t++) {
        kernel.accumulate(
            folding, t * (k - 1), k - 1, cells, k * stride, stride, cells, t * stride, width, p);
      }
    }

    Planar<WordPolynomial> planar(int length) {
      long[] words = new long[k * length];
      for (int j = 0; j < k; j++) {
        Kernels.CURRENT.words().toWords(cells, j * stride, p, words, j * length, length);
      }
      return new Planar<>(WordPolynomial.of(words), length);
    }

    /** A reduced multiple of p is exactly zero. */
    boolean isZero(int index) {
      for (int j = 0; j < planes; j++) {
        if (cells[j * stride + index] != 0) {
          return false;
        }
      }
      return true;
    }
  }

  private final class Row extends EuclidRow<Row> {
    private final Modulus<WordPolynomial> field;
    private final Grid own;
    private final Grid sum;
    private int length;

    Row(Modulus<WordPolynomial> field, Planar<WordPolynomial> a, Grid sum, int room) {
      this.field = field;
      this.own = new Grid(a, k, room);
      this.sum = sum;
      this.length = a.length();
    }

    @Override
    public int degree() {
      return length - 1;
    }

    @Override
    protected void cancelTwoTerms(Row b) {
      Ring<WordPolynomial> ring = field.ring();
      int n = b.degree();
      WordPolynomial a1 = own.element(n + 1);
      WordPolynomial b1 = b.own.element(n);
      WordPolynomial cross = field.multiply(a1, b.own.element(n - 1));
      sum.addMultiple(field.square(b1), own, 0, n);
      sum.addMultiple(ring.subtract(cross, field.multiply(own.element(n), b1)), b.own, 0, n);
      sum.addMultiple(ring.negate(field.multiply(a1, b1)), b.own, 1, n);
      takeSum(n);
    }

    @Override
    protected void cancelLeadingTerms(Row b) {
      int n = b.degree();
      sum.addMultiple(b.own.element(n), own, 0, degree());
      sum.addMultiple(field.ring().negate(own.element(degree())), b.own, degree() - n, n);
      takeSum(degree());
    }

    private void takeSum(int count) {
      Interruption.check();
      sum.fold(count);
      Arrays.fill(own.cells, 0);
      for (int j = 0; j < k; j++) {
        System.arraycopy(sum.cells, j * sum.stride, own.cells, j * own.stride, count);
      }
      Arrays.fill(sum.cells, 0);
      length = count;
      while (length > 0 && own.isZero(length - 1)) {
        length--;
      }
    }

    Planar<WordPolynomial> planar() {
      return own.planar(length);
    }
  }
}
