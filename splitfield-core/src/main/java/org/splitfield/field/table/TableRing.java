package org.splitfield.field.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.splitfield.arithmetic.AbstractRing;
import org.splitfield.arithmetic.Convolution;
import org.splitfield.arithmetic.Crossovers;
import org.splitfield.arithmetic.SchoolbookModulus;
import org.splitfield.field.prime.Sizes;
import org.splitfield.field.word.WordRing;
import org.splitfield.ring.Builder;
import org.splitfield.ring.Division;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Span;
import org.splitfield.ring.Workers;

/**
 * Polynomials over an odd extension that has {@link ZechTables}. A product of two coefficients
 * costs one look-up whatever the extension's degree, so this is the ring for many short
 * polynomials.
 */
public final class TableRing extends AbstractRing<TablePolynomial>
    implements FieldRing<TablePolynomial> {
  private static final TablePolynomial ZERO = new TablePolynomial();
  private static final TablePolynomial ONE = new TablePolynomial((char) 1);

  private final ZechTables field;
  private final DigitLanes lanes;
  private final WordRing prime;
  private final Crossovers crossovers;

  public TableRing(ZechTables field) {
    this.field = field;
    lanes = new DigitLanes(field);
    prime = new WordRing(field.p);
    // A transform has 2k - 1 entries for each coefficient.
    int unit = 16 * (2 * field.k - 1);
    crossovers = new Crossovers(2 * unit, 4 * unit, unit, unit, 4 * unit);
  }

  @Override
  protected Crossovers crossovers() {
    return crossovers;
  }

  @Override
  public BigInteger characteristic() {
    return prime.characteristic();
  }

  @Override
  public int extensionDegree() {
    return field.k;
  }

  @Override
  public BigInteger fieldSize() {
    return BigInteger.valueOf(field.order + 1L);
  }

  @Override
  public long bytes(long length) {
    return Character.BYTES * length;
  }

  @Override
  public Builder<TablePolynomial> builder(int length) {
    char[] codes = new char[length];
    return new Builder<>() {
      @Override
      public void set(int index, BigInteger code) {
        set(index, code.longValue());
      }

      @Override
      public void set(int index, long code) {
        codes[index] = (char) code;
      }

      @Override
      public TablePolynomial build() {
        return new TablePolynomial(codes);
      }
    };
  }

  @Override
  public TablePolynomial zero() {
    return ZERO;
  }

  @Override
  public TablePolynomial one() {
    return ONE;
  }

  @Override
  public TablePolynomial x() {
    return shift(ONE, 1);
  }

  @Override
  public TablePolynomial random(int length, RandomGenerator random) {
    char[] codes = new char[length];
    for (int i = 0; i < length; i++) {
      codes[i] = (char) random.nextInt(field.order + 1);
    }
    return new TablePolynomial(codes);
  }

  @Override
  public int degree(TablePolynomial a) {
    return a.codes.length - 1;
  }

  @Override
  public BigInteger code(TablePolynomial a, int index) {
    return BigInteger.valueOf(index < a.codes.length ? a.codes[index] : 0);
  }

  @Override
  public int termBelow(TablePolynomial a, int limit) {
    int index = Math.min(limit, a.codes.length) - 1;
    while (index >= 0 && a.codes[index] == 0) {
      index--;
    }
    return index;
  }

  @Override
  public int compare(TablePolynomial a, TablePolynomial b) {
    int order = Integer.compare(degree(a), degree(b));
    for (int i = degree(a); order == 0 && i >= 0; i--) {
      order = Character.compare(a.codes[i], b.codes[i]);
    }
    return order;
  }

  @Override
  public TablePolynomial slice(TablePolynomial a, int from, int to) {
    int end = Math.min(to, a.codes.length);
    return from >= end ? ZERO : new TablePolynomial(Arrays.copyOfRange(a.codes, from, end));
  }

  @Override
  public TablePolynomial shift(TablePolynomial a, int places) {
    if (isZero(a)) {
      return a;
    }
    char[] codes = new char[a.codes.length + places];
    System.arraycopy(a.codes, 0, codes, places, a.codes.length);
    return new TablePolynomial(codes);
  }

  @Override
  public TablePolynomial reverse(TablePolynomial a, int length) {
    char[] codes = new char[length];
    for (int i = 0; i < a.codes.length; i++) {
      codes[length - 1 - i] = a.codes[i];
    }
    return new TablePolynomial(codes);
  }

  @Override
  public TablePolynomial add(TablePolynomial a, TablePolynomial b) {
    char[] codes = Arrays.copyOf(a.codes, Math.max(a.codes.length, b.codes.length));
    for (int i = 0; i < b.codes.length; i++) {
      codes[i] = (char) field.sum(codes[i], b.codes[i]);
    }
    return new TablePolynomial(codes);
  }

  @Override
  public TablePolynomial subtract(TablePolynomial a, TablePolynomial b) {
    return add(a, negate(b));
  }

  @Override
  public TablePolynomial negate(TablePolynomial a) {
    return times(a, field.p - 1);
  }

  @Override
  public TablePolynomial scale(TablePolynomial a, TablePolynomial constant) {
    return isZero(constant) ? ZERO : times(a, constant.codes[0]);
  }

  private TablePolynomial times(TablePolynomial a, int factor) {
    char[] codes = new char[a.codes.length];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = (char) field.product(a.codes[i], factor);
    }
    return new TablePolynomial(codes);
  }

  @Override
  public TablePolynomial multiply(TablePolynomial a, TablePolynomial b) {
    if (a.codes.length > b.codes.length) {
      return multiply(b, a);
    }
    if (a.codes.length <= 1) {
      return scale(b, a);
    }
    if (a.codes.length >= crossovers.convolution()) {
      return multiplyByConvolution(a, b);
    }
    int length = a.codes.length + b.codes.length - 1;
    DigitLanes.Sums sums = lanes.sums(length);
    sums.addProduct(a.codes, field.logarithmsOf(b.codes));
    return sums.low(length);
  }

  @Override
  public TablePolynomial inverse(TablePolynomial constant) {
    return new TablePolynomial((char) field.inverse(constant.codes[0]));
  }

  @Override
  public TablePolynomial derivative(TablePolynomial a) {
    char[] codes = new char[Math.max(0, degree(a))];
    for (int i = 1; i < a.codes.length; i++) {
      codes[i - 1] = (char) field.product(a.codes[i], i % field.p);
    }
    return new TablePolynomial(codes);
  }

  /** The p-th root of an element is its power q/p. */
  @Override
  public TablePolynomial pthRoot(TablePolynomial a) {
    long exponent = (field.order + 1L) / field.p;
    char[] codes = new char[(a.codes.length + field.p - 1) / field.p];
    for (int i = 0; i < codes.length; i++) {
      char code = a.codes[i * field.p];
      codes[i] =
          code == 0 ? code : field.powers[(int) (field.logarithms[code] * exponent % field.order)];
    }
    return new TablePolynomial(codes);
  }

  @Override
  protected Division<TablePolynomial> divideSchoolbook(TablePolynomial a, TablePolynomial b) {
    int n = degree(b);
    int inverse = field.inverse(b.codes[n]);
    int[] divisor = field.logarithmsOf(b.codes);
    DigitLanes.Sums rest = lanes.sums(a.codes.length).set(a.codes);
    char[] quotient = new char[a.codes.length - n];
    for (int i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = (char) field.product(rest.get(n + i), inverse);
      rest.addMultiple(i, field.negative(quotient[i]), divisor, n);
    }
    return new Division<>(new TablePolynomial(quotient), rest.low(n));
  }

  @Override
  public Modulus<TablePolynomial> modulus(TablePolynomial f) {
    return degree(f) < crossovers.modulus() ? new LazyModulus(f) : super.modulus(f);
  }

  @Override
  protected Convolution<TablePolynomial, ?> convolution(int length, int overlap) {
    return digitwise(length, length, overlap);
  }

  @Override
  protected Convolution<TablePolynomial, ?> wrapping(int length, int overlap) {
    return digitwise(length + overlap - 1, length, overlap);
  }

  private Convolution<TablePolynomial, ?> digitwise(int slots, int length, int overlap) {
    int slot = 2 * field.k - 1;
    return new DigitConvolution<>(
        field, lanes, prime.convolution(Sizes.cells(slot, slots), slot * overlap), length);
  }

  @Override
  public Span<TablePolynomial> span(List<TablePolynomial> rows, int length, Workers workers) {
    List<int[]> logarithms = rows.stream().map(row -> field.logarithmsOf(row.codes)).toList();
    return (weights, count) -> {
      List<TablePolynomial> combinations = new ArrayList<>();
      for (int at = 0; combinations.size() < count; at += rows.size()) {
        Interruption.check();
        DigitLanes.Sums sums = lanes.sums(length);
        for (int i = 0; i < rows.size() && at + i < weights.codes.length; i++) {
          sums.addMultiple(0, weights.codes[at + i], logarithms.get(i), logarithms.get(i).length);
        }
        combinations.add(sums.low(length));
      }
      return combinations;
    };
  }

  @Override
  protected long rowBytes(int length) {
    return (long) Integer.BYTES * length;
  }

  /** A matrix product and a product modulo f both take about degree^2 look-ups. */
  @Override
  protected double matrixCost(int degree) {
    return 0.5 * Math.max(1, (double) degree / crossovers.convolution());
  }

  /** Reduces the lanes of a sum of products once. */
  private final class LazyModulus extends SchoolbookModulus<TablePolynomial> {
    LazyModulus(TablePolynomial f) {
      super(TableRing.this, f);
    }

    @Override
    public Prepared prepare(TablePolynomial a) {
      return new Operand(a.codes, field.logarithmsOf(a.codes));
    }

    @Override
    public TablePolynomial sumOfProducts(List<Prepared> left, List<Prepared> right) {
      int length = 0;
      DigitLanes.Sums sums = lanes.sums(2 * degree());
      for (int i = 0; i < left.size(); i++) {
        char[] a = ((Operand) left.get(i)).codes;
        int[] b = ((Operand) right.get(i)).logarithms;
        sums.addProduct(a, b);
        length = Math.max(length, a.length + b.length - 1);
      }
      return reduce(sums.low(length));
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Operand(char[] codes, int[] logarithms) implements Modulus.Prepared {}
}
