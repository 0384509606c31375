package org.splitfield.field.binary;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.Crossovers;
import org.splitfield.kernel.binary.BitProducts;
import org.splitfield.kernel.binary.Bits;
import org.splitfield.kernel.binary.PlanarRows;
import org.splitfield.kernel.binary.RowTable;
import org.splitfield.kernel.binary.Thresholds;
import org.splitfield.ring.Division;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Scalars;
import org.splitfield.ring.Span;
import org.splitfield.ring.Workers;

/** Polynomials over GF(2)[z] / m, with each coefficient in the lower half of 2 k bits. */
class BinaryExtensionRing extends PackedRing {

  private static final int KEPT_CONJUGATIONS = 16;

  private final Map<Integer, RowTable> conjugations = new ConcurrentHashMap<>();
  private final BinaryRing base = new BinaryRing();
  private final BinaryPolynomial fieldModulus;
  private final SlotReducer reducer;
  private final Crossovers crossovers;
  private final @Nullable WordPlanes planes;

  BinaryExtensionRing(BigInteger modulusBits) {
    super(modulusBits.bitLength() - 1, 2 * (modulusBits.bitLength() - 1));
    this.fieldModulus = BinaryPolynomial.of(Bits.of(modulusBits));
    this.reducer = new SlotReducer(base, fieldModulus);
    this.planes = WordPlanes.of(fieldModulus);
    boolean tables = k <= SmallExtensionRing.MAX_DEGREE;
    this.crossovers =
        new Crossovers(
            Math.max(8, Thresholds.EXTENSION_CONVOLUTION_BITS / slot),
            tables
                ? Thresholds.LOGARITHM_NEWTON_DEGREE
                : Math.max(8, Thresholds.NEWTON_BITS / slot),
            tables ? Thresholds.LOGARITHM_MODULUS_DEGREE : Thresholds.EXTENSION_MODULUS_DEGREE,
            tables
                ? Thresholds.LOGARITHM_HALF_GCD_BASE_DEGREE
                : Thresholds.EXTENSION_HALF_GCD_BASE_DEGREE,
            tables
                ? Thresholds.LOGARITHM_HALF_GCD_DEGREE
                : Math.max(
                    2 * Thresholds.EXTENSION_HALF_GCD_BASE_DEGREE,
                    Thresholds.EXTENSION_HALF_GCD_BITS / slot));
  }

  @Override
  public Scalars<BinaryPolynomial, ?> scalars() {
    return k <= Long.SIZE ? new CarrylessScalars(this, fieldModulus.words[0]) : super.scalars();
  }

  @Override
  BinaryPolynomial reduced(long[] words) {
    return BinaryPolynomial.of(reducer.reduce(words));
  }

  @Override
  public BinaryPolynomial random(int length, RandomGenerator random) {
    long[] words = new long[Bits.words(bit(length))];
    for (int i = 0; i < words.length; i++) {
      words[i] = random.nextLong();
    }
    reducer.keepLowerHalves(words);
    return slice(BinaryPolynomial.of(words), 0, length);
  }

  @Override
  public int degree(BinaryPolynomial a) {
    return (int) ((a.bits + slot - 1) / slot) - 1;
  }

  @Override
  public BinaryPolynomial reverse(BinaryPolynomial a, int length) {
    long[] words = new long[Bits.words(bit(length))];
    for (int i = degree(a); i >= 0; i--) {
      Bits.add(a.words, bit(i), words, bit(length - 1 - i), k);
    }
    return BinaryPolynomial.of(words);
  }

  @Override
  public BinaryPolynomial inverse(BinaryPolynomial constant) {
    return Lehmer.inverse(base, constant, fieldModulus);
  }

  @Override
  public BinaryPolynomial derivative(BinaryPolynomial a) {
    long[] words = new long[a.size()];
    for (int i = 1; bit(i) < a.bits; i += 2) {
      Bits.add(a.words, bit(i), words, bit(i - 1), k);
    }
    return BinaryPolynomial.of(words);
  }

  /**
   * The root of e(z)^2 + z o(z)^2 is e + o &radic;z. Applied to the modulus, which is zero, that
   * gives &radic;z = e / o.
   */
  @Override
  public BinaryPolynomial pthRoot(BinaryPolynomial a) {
    BinaryPolynomial rootOfZ = multiply(half(fieldModulus, 0), inverse(half(fieldModulus, 1)));
    return add(half(a, 0), multiply(half(a, 1), rootOfZ));
  }

  /** Squaring the coefficients where they stand side by side puts each back into a slot. */
  @Override
  public BinaryPolynomial squareCoefficients(BinaryPolynomial a, int times) {
    int length = degree(a) + 1;
    if (times % k >= Thresholds.TABULATED_SQUARES && k <= Thresholds.TABULATED_FIELD_BITS) {
      return mapCoefficients(a, conjugation(times % k));
    }
    long[] packed = new long[Bits.words((long) length * k)];
    long[] slots = a.words;
    for (int round = 0; round < times % k && length > 0; round++) {
      Interruption.check();
      Arrays.fill(packed, 0);
      for (int i = 0; i < length; i++) {
        Bits.add(slots, bit(i), packed, (long) i * k, k);
      }
      slots = reducer.reduce(Bits.square(packed, packed.length));
    }
    return BinaryPolynomial.of(slots);
  }

  private BinaryPolynomial mapCoefficients(BinaryPolynomial a, RowTable map) {
    long[][] elements = new long[degree(a) + 1][];
    Arrays.setAll(elements, i -> Bits.slice(a.words, bit(i), k));
    long[][] images = map.sums(elements);
    long[] words = new long[Bits.words(bit(elements.length))];
    for (int i = 0; i < images.length; i++) {
      Bits.add(images[i], 0, words, bit(i), k);
    }
    return BinaryPolynomial.of(words);
  }

  /** Repeated squaring is linear over GF(2): row i of its matrix is the image of z^i. */
  private RowTable conjugation(int times) {
    RowTable known = conjugations.get(times);
    if (known != null) {
      return known;
    }
    BinaryPolynomial image = BinaryPolynomial.of(2);
    for (int i = 0; i < times; i++) {
      image = square(image);
    }
    List<long[]> rows = new ArrayList<>(k);
    for (BinaryPolynomial power = one(); rows.size() < k; power = multiply(power, image)) {
      rows.add(power.words);
    }
    RowTable table = new RowTable(rows, Bits.words(k), BinaryExtensionSpan.WINDOW, Workers.SERIAL);
    if (conjugations.size() >= KEPT_CONJUGATIONS) {
      conjugations.clear();
    }
    conjugations.put(times, table);
    return table;
  }

  @Override
  public Span<BinaryPolynomial> span(List<BinaryPolynomial> rows, int length, Workers workers) {
    return planes != null
            && length > 0
            && !rows.isEmpty()
            && rows.size() * PlanarRows.rowBytes(k, length) <= Thresholds.PLANAR_SPAN_BYTES
        ? new PlanarSpan(planes, rows, length)
        : new BinaryExtensionSpan(this, rows, length, workers);
  }

  @Override
  public Modulus<BinaryPolynomial> modulus(BinaryPolynomial f) {
    int n = degree(f);
    return planes != null
            && n >= 2
            && PlanarRows.rowBytes(k, n) <= Thresholds.PLANAR_MODULUS_BYTES / n
        ? new PlanarModulus(this, planes, f)
        : super.modulus(f);
  }

  @Override
  BinaryPolynomial product(BinaryPolynomial a, BinaryPolynomial b) {
    return planes != null && a.bits <= k && b.bits <= k
        ? planes.multiply(a, b)
        : super.product(a, b);
  }

  @Override
  protected Crossovers crossovers() {
    return crossovers;
  }

  /** Only the slot that gives the next digit is reduced on the way. */
  @Override
  protected Division<BinaryPolynomial> divideSchoolbook(BinaryPolynomial a, BinaryPolynomial b) {
    int n = degree(b);
    BinaryPolynomial leading = leading(b);
    BinaryPolynomial inverse = leading.bits == 1 ? leading : inverse(leading);
    long[] quotient = new long[Bits.words(bit(degree(a) - n + 1))];
    long[] rest = Arrays.copyOf(a.words, quotient.length + b.size());
    for (int i = degree(a) - n; i >= 0; i--) {
      Interruption.check();
      BinaryPolynomial digit = multiply(reduced(Bits.slice(rest, bit(i + n), slot)), inverse);
      Bits.add(digit.words, 0, quotient, bit(i), digit.bits);
      BinaryPolynomial aligned = base.shift(digit, (int) bit(i) & 63);
      BitProducts.add(
          b.words, 0, b.size(), aligned.words, 0, aligned.size(), rest, (int) (bit(i) >>> 6));
    }
    return new Division<>(BinaryPolynomial.of(quotient), reduced(Bits.slice(rest, 0, bit(n))));
  }

  @Override
  protected double matrixCost(int degree) {
    double bits = (double) degree * k;
    return (200 + bits * (1 + bits / 900)) / (100 + 2 * BitProducts.cost(Bits.words(bit(degree))));
  }

  @Override
  protected long rowBytes(int length) {
    return RowTable.rowBytes(Bits.words(bit(length)), BinaryExtensionSpan.WINDOW) + bytes(length);
  }

  private static BinaryPolynomial half(BinaryPolynomial a, int parity) {
    return BinaryPolynomial.of(Bits.everyOther(a.words, parity));
  }
}
