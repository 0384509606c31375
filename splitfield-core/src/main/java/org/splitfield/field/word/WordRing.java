package org.splitfield.field.word;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.Convolution;
import org.splitfield.arithmetic.Crossovers;
import org.splitfield.field.prime.PlaneEuclid;
import org.splitfield.field.prime.PrimeConvolution;
import org.splitfield.field.prime.PrimeField;
import org.splitfield.field.prime.ResidueConversion;
import org.splitfield.field.prime.ResidueRing;
import org.splitfield.field.prime.ResidueSum;
import org.splitfield.field.prime.Spectrum;
import org.splitfield.field.prime.Thresholds;
import org.splitfield.field.prime.TransformBasis;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.MatrixKernel;
import org.splitfield.kernel.WordKernel;
import org.splitfield.kernel.slot.Slots;
import org.splitfield.kernel.transform.TransformShape;
import org.splitfield.ring.Context;
import org.splitfield.ring.Division;
import org.splitfield.ring.FixedSpace;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Ring;
import org.splitfield.ring.RowOperations;
import org.splitfield.ring.Scalars;
import org.splitfield.ring.Span;
import org.splitfield.ring.Workers;

/** Polynomials modulo an odd prime below 2^64. */
public final class WordRing extends ResidueRing<WordPolynomial>
    implements PrimeField<WordPolynomial> {
  private final long p;
  private final WordArithmetic arithmetic;
  private final TransformBasis.Cache<WordPolynomial> bases;
  private final WordSpan.Plans spans;

  /** Whether residues fit the floating-point kernels as they are. */
  private final boolean narrow;

  private volatile WideRows.@Nullable Field limbs;
  private volatile @Nullable RowOperations<WordPolynomial> rowOperations;

  /** Whether the ring serves one step of a lift, too briefly to repay tables for short operands. */
  private final boolean shortLived;

  /** Takes the prime as an unsigned word. */
  public WordRing(long p) {
    this(p, false);
  }

  private WordRing(long p, boolean shortLived) {
    super(WordArithmetic.unsigned(p), Workers.SERIAL);
    this.p = p;
    this.arithmetic = new WordArithmetic(p);
    this.bases =
        new TransformBasis.Cache<>(
            characteristic().shiftRight(1), basis -> new WordResidues(characteristic(), basis));
    this.spans = new WordSpan.Plans(characteristic());
    this.narrow = !shortLived && p > 0 && p < DoubleModulus.LIMIT;
    this.shortLived = shortLived;
  }

  private WordRing(WordRing ring, Workers workers) {
    super(ring.characteristic(), workers);
    this.p = ring.p;
    this.arithmetic = ring.arithmetic;
    this.bases = ring.bases;
    this.spans = ring.spans;
    this.narrow = ring.narrow;
    this.limbs = ring.narrow || ring.shortLived ? null : ring.limbs();
    this.shortLived = ring.shortLived;
  }

  /**
   * Returns the polynomials modulo an odd word that need not be prime, for a caller that inverts
   * only units. Such a ring is never narrow, since that would transform modulo the word itself.
   */
  public static Ring<WordPolynomial> modulo(long odd) {
    return new WordRing(odd, true);
  }

  @Override
  public WordRing sharedBy(Workers workers) {
    return new WordRing(this, workers);
  }

  @Override
  public RowOperations<WordPolynomial> rowOperations() {
    RowOperations<WordPolynomial> known = rowOperations;
    if (known == null) {
      known = new WordRowOperations(this, arithmetic);
      rowOperations = known;
    }
    return known;
  }

  @Override
  public Scalars<WordPolynomial, ?> scalars() {
    return new WordScalars(arithmetic);
  }

  @Override
  protected Crossovers crossovers() {
    return narrow ? Thresholds.NARROW_WORD : Thresholds.WIDE_WORD;
  }

  @Override
  public long bytes(long length) {
    return 32 + Long.BYTES * length;
  }

  @Override
  public Assembler<WordPolynomial> builder(int length) {
    long[] words = new long[length];
    return new Assembler<>() {
      @Override
      public void set(int index, BigInteger code) {
        words[index] = code.longValue();
      }

      @Override
      public void set(int index, long code) {
        words[index] = code;
      }

      @Override
      public void copy(WordPolynomial source, int from, int to, int count) {
        int present = Math.min(count, source.words.length - from);
        if (present > 0) {
          System.arraycopy(source.words, from, words, to, present);
        }
      }

      @Override
      public WordPolynomial build() {
        return WordPolynomial.of(words);
      }
    };
  }

  @Override
  public WordPolynomial zero() {
    return WordPolynomial.ZERO;
  }

  @Override
  public WordPolynomial one() {
    return WordPolynomial.ONE;
  }

  @Override
  public WordPolynomial x() {
    return WordPolynomial.X;
  }

  @Override
  public WordPolynomial random(int length, RandomGenerator random) {
    long[] words = new long[length];
    for (int i = 0; i < length; i++) {
      do {
        words[i] = random.nextLong() >>> Long.numberOfLeadingZeros(p);
      } while (Long.compareUnsigned(words[i], p) >= 0);
    }
    return WordPolynomial.of(words);
  }

  @Override
  public int degree(WordPolynomial a) {
    return a.words.length - 1;
  }

  @Override
  public BigInteger code(WordPolynomial a, int index) {
    return WordArithmetic.unsigned(a.coefficient(index));
  }

  @Override
  public int termBelow(WordPolynomial a, int limit) {
    int index = Math.min(limit, a.words.length) - 1;
    while (index >= 0 && a.words[index] == 0) {
      index--;
    }
    return index;
  }

  @Override
  public int compare(WordPolynomial a, WordPolynomial b) {
    int order = Integer.compare(a.words.length, b.words.length);
    for (int i = degree(a); order == 0 && i >= 0; i--) {
      order = Long.compareUnsigned(a.words[i], b.words[i]);
    }
    return order;
  }

  @Override
  public WordPolynomial slice(WordPolynomial a, int from, int to) {
    if (from == 0 && to >= a.words.length) {
      return a;
    }
    int end = Math.min(to, a.words.length);
    while (end > from && a.words[end - 1] == 0) {
      end--;
    }
    return end <= from ? zero() : WordPolynomial.of(Arrays.copyOfRange(a.words, from, end));
  }

  @Override
  public WordPolynomial shift(WordPolynomial a, int places) {
    if (places == 0 || isZero(a)) {
      return a;
    }
    long[] words = new long[a.words.length + places];
    System.arraycopy(a.words, 0, words, places, a.words.length);
    return WordPolynomial.of(words);
  }

  @Override
  public WordPolynomial reverse(WordPolynomial a, int length) {
    long[] words = new long[length];
    for (int i = 0; i < a.words.length; i++) {
      words[length - 1 - i] = a.words[i];
    }
    return WordPolynomial.of(words);
  }

  @Override
  public WordPolynomial add(WordPolynomial a, WordPolynomial b) {
    if (a.words.length < b.words.length) {
      return add(b, a);
    }
    if (isZero(b)) {
      return a;
    }
    long[] sum = a.words.clone();
    long[] other = b.words;
    long modulus = p;
    for (int i = 0; i < other.length; i++) {
      sum[i] = WordArithmetic.subtract(sum[i], modulus - other[i], modulus);
    }
    return WordPolynomial.of(sum);
  }

  @Override
  public WordPolynomial subtract(WordPolynomial a, WordPolynomial b) {
    long[] difference = Arrays.copyOf(a.words, Math.max(a.words.length, b.words.length));
    long[] other = b.words;
    long modulus = p;
    for (int i = 0; i < other.length; i++) {
      difference[i] = WordArithmetic.subtract(difference[i], other[i], modulus);
    }
    return WordPolynomial.of(difference);
  }

  @Override
  public WordPolynomial scale(WordPolynomial a, WordPolynomial constant) {
    return multiply(a, constant);
  }

  @Override
  public WordPolynomial multiply(WordPolynomial a, WordPolynomial b) {
    if (a.words.length < b.words.length) {
      return multiply(b, a);
    }
    if (isZero(b)) {
      return b;
    }
    if (b.words.length >= crossovers().convolution()) {
      return multiplyByConvolution(a, b);
    }
    long work = (long) a.words.length * b.words.length;
    if (work < Thresholds.VECTOR_PRODUCT
        || (!narrow && b.words.length <= 2)
        || (shortLived && work < Thresholds.SHORT_LIVED_VECTOR_PRODUCT)
        || !Kernels.areVectorsReady()) {
      return WordSchoolbook.multiply(arithmetic, a.words, b.words);
    }
    int length = a.words.length + b.words.length - 1;
    ResidueSum<WordPolynomial> product =
        new ResidueSum<>(this, residues(b.words.length), Kernels.CURRENT, length);
    product.addProduct(a, b);
    return product.result();
  }

  /** Returns residues for sums of this many products that need no transform. */
  private ResidueConversion<WordPolynomial> residues(int terms) {
    return (narrow ? bases.own(p) : bases.holding(terms)).residues();
  }

  @Override
  public WordPolynomial inverse(WordPolynomial constant) {
    return WordPolynomial.of(new long[] {arithmetic.inverse(constant.words[0])});
  }

  @Override
  protected @Nullable UnaryOperator<WordPolynomial> folding(WordPolynomial f) {
    return WordFolding.of(this, arithmetic, f);
  }

  @Override
  public WordPolynomial constantPower(WordPolynomial base, BigInteger exponent) {
    if (exponent.bitLength() > Long.SIZE) {
      return super.constantPower(base, exponent);
    }
    long power = 1;
    long square = arithmetic.toMontgomery(base.coefficient(0));
    for (long bits = exponent.longValue(); bits != 0; bits >>>= 1) {
      power = (bits & 1) == 0 ? power : arithmetic.montgomery(power, square);
      square = arithmetic.montgomery(square, square);
    }
    return WordPolynomial.of(new long[] {power});
  }

  @Override
  public WordPolynomial derivative(WordPolynomial a) {
    long[] words = new long[Math.max(0, degree(a))];
    long exponent = 0;
    for (int i = 0; i < words.length; i++) {
      Interruption.check(i);
      exponent = exponent + 1 == p ? 0 : exponent + 1;
      words[i] = arithmetic.multiply(a.words[i + 1], exponent);
    }
    return WordPolynomial.of(words);
  }

  @Override
  protected Division<WordPolynomial> divideSchoolbook(WordPolynomial a, WordPolynomial b) {
    return WordSchoolbook.divide(arithmetic, a.words, b.words);
  }

  @Override
  protected List<WordPolynomial> remainders(WordPolynomial a, WordPolynomial b, int stop) {
    return narrow
            && degree(a)
                >= (arithmetic.isSmall()
                    ? Thresholds.SMALL_VECTOR_EUCLID
                    : Thresholds.VECTOR_EUCLID)
            && Kernels.areVectorsReady()
        ? WordEuclid.onDoubles(Kernels.CURRENT, p, a.words, b.words, stop)
        : WordEuclid.onWords(arithmetic, a.words, b.words, stop);
  }

  @Override
  public Modulus<WordPolynomial> modulus(WordPolynomial f) {
    int n = degree(f);
    boolean vectors = Kernels.areVectorsReady();
    int fromDegree =
        p == 3
            ? Thresholds.TERNARY_VECTOR_MODULUS
            : narrow ? Thresholds.NARROW_VECTOR_MODULUS : Thresholds.WIDE_VECTOR_MODULUS;
    if (n < (vectors ? fromDegree : Thresholds.PLAIN_DOT_MODULUS)) {
      return new DotModulus(this, arithmetic, f);
    }
    if (narrow) {
      boolean small = n < Thresholds.narrowModulus(p);
      return small && vectors ? new NarrowModulus(this, DoubleModulus.of(p), f) : super.modulus(f);
    }
    return vectors && !shortLived && n <= WideModulus.MAX_DEGREE
        ? new WideModulus(this, limbs(), f)
        : super.modulus(f);
  }

  private WideRows.Field limbs() {
    WideRows.Field known = limbs;
    if (known == null) {
      known = WideRows.Field.of(characteristic());
      limbs = known;
    }
    return known;
  }

  @Override
  public @Nullable PlaneEuclid<WordPolynomial> planeEuclid(int k, WordPolynomial folding) {
    return narrow ? new NarrowPlaneEuclid(DoubleModulus.of(p), k, folding) : null;
  }

  @Override
  public Convolution<WordPolynomial, ?> convolution(int length, int overlap) {
    FourierConvolution rounded = FourierConvolution.of(this, p, length, overlap, false);
    return rounded != null ? rounded : super.convolution(length, overlap);
  }

  @Override
  protected Convolution<WordPolynomial, ?> wrapping(int length, int overlap) {
    FourierConvolution rounded = FourierConvolution.of(this, p, length, overlap, true);
    return rounded != null ? rounded : super.wrapping(length, overlap);
  }

  @Override
  public Convolution<WordPolynomial, Spectrum> convolution(TransformShape shape, long terms) {
    TransformBasis<WordPolynomial> basis =
        narrow && p % (2L * shape.large()) == 1 ? bases.own(p) : bases.holding(2 * terms);
    return new PrimeConvolution<>(this, Kernels.CURRENT, shape, basis, terms);
  }

  @Override
  public boolean prefersFixedSpace(int degree, Context context) {
    return narrow
        && Thresholds.suitsSlots(p, degree)
        && degree <= context.tableEntries(2L * degree);
  }

  @Override
  public boolean prefersPetrMatrix(int degree) {
    return degree <= Thresholds.PETR_MATRIX
        && LazyModulus.holds(p, degree)
        && !Thresholds.suitsSlots(p, degree);
  }

  @Override
  public List<WordPolynomial> factorByPetrMatrix(
      WordPolynomial f, int maxDegree, RandomGenerator random) {
    return PetrMatrix.factor(this, arithmetic, f, maxDegree, random);
  }

  @Override
  public FixedSpace<WordPolynomial> fixedSpace(WordPolynomial f, Workers workers) {
    return new SlotFixedSpace(this, Slots.of((int) p), f, workers);
  }

  @Override
  public Span<WordPolynomial> span(List<WordPolynomial> rows, int length, Workers workers) {
    long cells = (long) rows.size() * MatrixKernel.pad(length);
    boolean few = cells <= Thresholds.SHORT_SPAN_CELLS && rows.size() <= WordKernel.LIMB_TERMS;
    if (few && !shortLived && Kernels.areVectorsReady()) {
      return narrow
          ? NarrowRows.of(DoubleModulus.of(p), rows, length)
          : new WideRows(limbs(), rows, length);
    }
    return spans.create(rows, length, workers);
  }

  @Override
  public double matrixCost(int degree) {
    double transforms = Math.ceil((2.0 * characteristic().bitLength() + 12) / 49);
    double productCost = transforms * (1000 + 50.0 * degree * Math.log(degree + 1.0));
    return 0.2 + spans.products(degree) * 0.6 * degree * degree / productCost;
  }

  @Override
  protected double gcdCost(int degree) {
    return Math.min(3 + degree / 8.0, narrow ? 14 : 20);
  }

  @Override
  public long rowBytes(int length) {
    return bytes(length) * (1 + spans.rowLimbs(length));
  }
}
