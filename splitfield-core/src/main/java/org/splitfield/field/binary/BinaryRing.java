package org.splitfield.field.binary;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.splitfield.arithmetic.Crossovers;
import org.splitfield.kernel.binary.BitProducts;
import org.splitfield.kernel.binary.Bits;
import org.splitfield.kernel.binary.Carryless;
import org.splitfield.kernel.binary.Folding;
import org.splitfield.kernel.binary.RowTable;
import org.splitfield.kernel.binary.SparseFolding;
import org.splitfield.kernel.binary.TableFolding;
import org.splitfield.kernel.binary.Thresholds;
import org.splitfield.ring.Context;
import org.splitfield.ring.Costs;
import org.splitfield.ring.Division;
import org.splitfield.ring.EuclidMatrix;
import org.splitfield.ring.FixedSpace;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.RowOperations;
import org.splitfield.ring.Scalars;
import org.splitfield.ring.Span;
import org.splitfield.ring.Workers;

/** Polynomials over GF(2), with 64 coefficients in a word. */
public final class BinaryRing extends PackedRing {
  private static final Crossovers CROSSOVERS =
      new Crossovers(
          Thresholds.CONVOLUTION_BITS,
          Thresholds.NEWTON_BITS,
          Thresholds.TABLE_MODULUS_BITS,
          Thresholds.HALF_GCD_BASE_BITS,
          Thresholds.HALF_GCD_BITS);

  public BinaryRing() {
    super(1, 1);
  }

  @Override
  public RowOperations<BinaryPolynomial> rowOperations() {
    return new BinaryRowOperations(this);
  }

  @Override
  public Scalars<BinaryPolynomial, ?> scalars() {
    return new TableScalars(new Logarithms(0b11));
  }

  @Override
  BinaryPolynomial reduced(long[] words) {
    return BinaryPolynomial.of(words);
  }

  @Override
  public BinaryPolynomial random(int length, RandomGenerator random) {
    long[] words = new long[Bits.words(length)];
    for (int i = 0; i < words.length; i++) {
      words[i] = random.nextLong() >>> (i == words.length - 1 ? -length : 0);
    }
    return BinaryPolynomial.of(words);
  }

  @Override
  public int degree(BinaryPolynomial a) {
    return (int) (a.bits - 1);
  }

  @Override
  public BinaryPolynomial reverse(BinaryPolynomial a, int length) {
    long[] words = new long[Bits.words(length)];
    for (int i = 0; i < words.length; i++) {
      words[i] = Long.reverse(Bits.word(a.words, length - 64L * (i + 1)));
    }
    return BinaryPolynomial.of(words);
  }

  @Override
  public BinaryPolynomial inverse(BinaryPolynomial constant) {
    return constant;
  }

  @Override
  public BinaryPolynomial monic(BinaryPolynomial a) {
    return a;
  }

  @Override
  public BinaryPolynomial derivative(BinaryPolynomial a) {
    long[] words = new long[a.size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = (a.words[i] >>> 1) & 0x5555555555555555L;
    }
    return BinaryPolynomial.of(words);
  }

  @Override
  public BinaryPolynomial pthRoot(BinaryPolynomial a) {
    return BinaryPolynomial.of(Bits.everyOther(a.words, 0));
  }

  @Override
  public BinaryPolynomial gcd(BinaryPolynomial a, BinaryPolynomial b) {
    return Math.max(a.bits, b.bits) <= 64
        ? BinaryPolynomial.of(Carryless.gcd(a.words[0], b.words[0]))
        : super.gcd(a, b);
  }

  @Override
  public boolean prefersPetrMatrix(int degree) {
    return degree <= WordBerlekamp.MAX_DEGREE;
  }

  @Override
  public List<BinaryPolynomial> factorByPetrMatrix(
      BinaryPolynomial f, int maxDegree, RandomGenerator random) {
    return WordBerlekamp.factor(f, degree(f));
  }

  @Override
  public boolean prefersFixedSpace(int degree, Context context) {
    return degree <= Thresholds.FIXED_SPACE_DEGREE && degree <= context.tableEntries(degree / 16);
  }

  @Override
  public FixedSpace<BinaryPolynomial> fixedSpace(BinaryPolynomial f, Workers workers) {
    return new BinaryFixedSpace(this, f, workers);
  }

  @Override
  public Modulus<BinaryPolynomial> modulus(BinaryPolynomial f) {
    int n = degree(f);
    if (n <= 64) {
      return new WordModulus(this, f);
    }
    boolean isShort = n <= Thresholds.TABLE_MODULUS_BITS;
    Folding folding =
        SparseFolding.terms(f.words) <= Thresholds.SPARSE_TERMS
            ? new SparseFolding(f.words, n)
            : null;
    if (isShort && (folding == null || folding.cost() > TableFolding.cost(n))) {
      folding = new TableFolding(f.words, n);
    }
    return folding == null
        ? super.modulus(f)
        : new FoldingModulus<>(
            this, f, folding, convolution((int) Math.min(Integer.MAX_VALUE, 2L * n - 1), n));
  }

  @Override
  public Span<BinaryPolynomial> span(List<BinaryPolynomial> rows, int length, Workers workers) {
    int size = rows.size();
    RowTable table =
        new RowTable(
            rows.stream().map(row -> row.words).toList(),
            Bits.words(length),
            window(length),
            workers);
    return (weights, count) -> {
      long[][] selections = new long[count][];
      Arrays.setAll(selections, j -> Bits.slice(weights.words, (long) j * size, size));
      return Arrays.stream(table.sums(selections)).map(BinaryPolynomial::of).toList();
    };
  }

  @Override
  protected Crossovers crossovers() {
    return CROSSOVERS;
  }

  /** Finds a word of the quotient from the top words alone, then subtracts that multiple. */
  @Override
  protected Division<BinaryPolynomial> divideSchoolbook(BinaryPolynomial a, BinaryPolynomial b) {
    if (a.bits <= 64) {
      return divideWord(a.words[0], b.words[0]);
    }
    int n = degree(b);
    long top = Bits.word(b.words, n - 63);
    long[] quotient = new long[Bits.words(a.bits - n)];
    long reciprocal = a.bits - n > 96 ? Carryless.quotient(Long.MIN_VALUE, top) : 0;
    long[] rest = Arrays.copyOf(a.words, quotient.length + b.size());
    for (int i = quotient.length - 1; i >= 0; i--) {
      Interruption.check();
      long word = Bits.word(rest, n + 64L * i);
      quotient[i] =
          reciprocal == 0
              ? Carryless.quotient(word, top)
              : Carryless.high(word, reciprocal << 1) ^ word;
      BitProducts.addMultiple(b.words, b.size(), quotient[i], rest, i);
    }
    return new Division<>(BinaryPolynomial.of(quotient), BinaryPolynomial.of(rest));
  }

  private static Division<BinaryPolynomial> divideWord(long a, long b) {
    int zeros = Long.numberOfLeadingZeros(b);
    long quotient = 0;
    long rest = a;
    for (int up; (up = zeros - Long.numberOfLeadingZeros(rest)) >= 0; rest ^= b << up) {
      quotient |= 1L << up;
    }
    return new Division<>(BinaryPolynomial.of(quotient), BinaryPolynomial.of(rest));
  }

  @Override
  protected EuclidMatrix<BinaryPolynomial> euclidMatrix(
      BinaryPolynomial a, BinaryPolynomial b, int stop) {
    return Lehmer.matrix(this, a, b, stop);
  }

  @Override
  protected BinaryPolynomial euclidGcd(BinaryPolynomial a, BinaryPolynomial b) {
    return Lehmer.gcd(this, a, b);
  }

  @Override
  protected double matrixCost(int degree) {
    return matrixNanos(degree) / (2 * BitProducts.cost(Bits.words(degree)));
  }

  /** Estimates {@link Costs#matrix} in nanoseconds. */
  static double matrixNanos(int degree) {
    return 100 + degree * (1.4 + degree / 2300.0);
  }

  /** Estimates a gcd in nanoseconds. */
  static double gcdNanos(int degree) {
    return Math.min(degree * (7 + degree / 1050.0), 50 * BitProducts.cost(Bits.words(degree)));
  }

  @Override
  protected long rowBytes(int length) {
    return RowTable.rowBytes(Bits.words(length), window(length)) + bytes(length);
  }

  private static int window(int length) {
    return length <= Thresholds.WIDE_WINDOW_BITS
        ? 4
        : length <= Thresholds.NARROW_WINDOW_BITS ? 2 : 1;
  }
}
