package org.splitfield.field.limb;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.Convolution;
import org.splitfield.arithmetic.Crossovers;
import org.splitfield.field.prime.PrimeConvolution;
import org.splitfield.field.prime.ResidueRing;
import org.splitfield.field.prime.ResidueSum;
import org.splitfield.field.prime.Sizes;
import org.splitfield.field.prime.Spectrum;
import org.splitfield.field.prime.Thresholds;
import org.splitfield.field.prime.TransformBasis;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.LimbKernel;
import org.splitfield.kernel.LimbModulus;
import org.splitfield.kernel.MatrixKernel;
import org.splitfield.kernel.transform.TransformShape;
import org.splitfield.ring.Chain;
import org.splitfield.ring.Division;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Span;
import org.splitfield.ring.Workers;
import org.splitfield.ring.ZeroDivisor;

/** Polynomials modulo a number of any size, which need not be prime. */
public sealed class LimbRing extends ResidueRing<LimbPolynomial> permits LimbField {
  private final BigInteger p;
  private final LimbModulus modulus;
  private final int limbs;
  private final TransformBasis.Cache<LimbPolynomial> bases;
  private final Map<Integer, LimbResidues> spanResidues;
  private final AtomicReference<@Nullable ChainBasis> chainBasis;
  private final LimbPolynomial zero;
  private final LimbPolynomial one;
  private final LimbPolynomial x;

  public LimbRing(BigInteger p) {
    super(p, Workers.SERIAL);
    this.p = p;
    modulus = new LimbModulus(p);
    limbs = modulus.limbCount();
    bases = new TransformBasis.Cache<>(p, basis -> new LimbResidues(p, modulus, basis));
    spanResidues = new ConcurrentHashMap<>();
    chainBasis = new AtomicReference<>();
    zero = builder(0).build();
    one = constant(BigInteger.ONE);
    x = shift(one, 1);
  }

  LimbRing(LimbRing ring, Workers workers) {
    super(ring.p, workers);
    p = ring.p;
    modulus = ring.modulus;
    limbs = ring.limbs;
    bases = ring.bases;
    spanResidues = ring.spanResidues;
    chainBasis = ring.chainBasis;
    zero = ring.zero;
    one = ring.one;
    x = ring.x;
  }

  @Override
  public LimbRing sharedBy(Workers workers) {
    return new LimbRing(this, workers);
  }

  @Override
  protected Crossovers crossovers() {
    return Thresholds.LIMBS;
  }

  @Override
  public long bytes(long length) {
    return (length + 2 * MatrixKernel.GRAIN) * limbs * Double.BYTES;
  }

  @Override
  public Assembler<LimbPolynomial> builder(int length) {
    double[] cells = LimbPolynomial.allocate(limbs, length);
    int stride = Sizes.stride(length);
    return new Assembler<>() {
      @Override
      public void set(int index, BigInteger code) {
        modulus.write(code, cells, index, stride);
      }

      @Override
      public void copy(LimbPolynomial source, int from, int to, int count) {
        source.copyTo(from, cells, to, stride, count);
      }

      @Override
      public LimbPolynomial build() {
        return new LimbPolynomial(cells, limbs, length);
      }
    };
  }

  @Override
  public LimbPolynomial zero() {
    return zero;
  }

  @Override
  public LimbPolynomial one() {
    return one;
  }

  @Override
  public LimbPolynomial x() {
    return x;
  }

  @Override
  public LimbPolynomial random(int length, RandomGenerator random) {
    Assembler<LimbPolynomial> result = builder(length);
    byte[] bytes = new byte[(p.bitLength() + 7) / 8];
    for (int i = 0; i < length; i++) {
      BigInteger code;
      do {
        random.nextBytes(bytes);
        code = new BigInteger(1, bytes).shiftRight(-p.bitLength() & 7);
      } while (code.compareTo(p) >= 0);
      result.set(i, code);
    }
    return result.build();
  }

  @Override
  public int degree(LimbPolynomial a) {
    return a.length - 1;
  }

  @Override
  public BigInteger code(LimbPolynomial a, int index) {
    return index < a.length ? modulus.read(a.cells, index, a.stride) : BigInteger.ZERO;
  }

  @Override
  public int termBelow(LimbPolynomial a, int limit) {
    return a.termBelow(Math.min(limit, a.length));
  }

  @Override
  public int compare(LimbPolynomial a, LimbPolynomial b) {
    return a.compareTo(b);
  }

  @Override
  public LimbPolynomial slice(LimbPolynomial a, int from, int to) {
    int count = Math.min(to, a.length) - from;
    return count == a.length ? a : count <= 0 ? zero : moved(a, from, 0, count);
  }

  @Override
  public LimbPolynomial shift(LimbPolynomial a, int places) {
    return places == 0 || a.length == 0 ? a : moved(a, 0, places, a.length);
  }

  private LimbPolynomial moved(LimbPolynomial a, int from, int to, int count) {
    Assembler<LimbPolynomial> result = builder(to + count);
    result.copy(a, from, to, count);
    return result.build();
  }

  @Override
  public LimbPolynomial reverse(LimbPolynomial a, int length) {
    Assembler<LimbPolynomial> result = builder(length);
    for (int i = 0; i < a.length; i++) {
      result.copy(a, i, length - 1 - i, 1);
    }
    return result.build();
  }

  @Override
  public LimbPolynomial add(LimbPolynomial a, LimbPolynomial b) {
    return a.length < b.length ? addSigned(b, 1, a) : addSigned(a, 1, b);
  }

  @Override
  public LimbPolynomial subtract(LimbPolynomial a, LimbPolynomial b) {
    return addSigned(a, -1, b);
  }

  private LimbPolynomial addSigned(LimbPolynomial a, int sign, LimbPolynomial b) {
    if (b.length == 0) {
      return a;
    }
    int length = Math.max(a.length, b.length);
    double[] cells = LimbPolynomial.allocate(limbs, length);
    int stride = Sizes.stride(length);
    a.copyTo(0, cells, 0, stride, a.length);
    int count = MatrixKernel.pad(b.length);
    LimbKernel kernel = Kernels.CURRENT.limbs();
    for (int j = 0; j < limbs; j++) {
      kernel.add(b.cells, j * b.stride, sign, cells, j * stride, count);
    }
    return normalized(kernel, cells, length, count);
  }

  private LimbPolynomial normalized(LimbKernel kernel, double[] cells, int length, int count) {
    int stride = Sizes.stride(length);
    kernel.normalize(cells, 0, stride, cells, 0, stride, count, new double[2 * count], modulus);
    return new LimbPolynomial(cells, limbs, length);
  }

  @Override
  public LimbPolynomial scale(LimbPolynomial a, LimbPolynomial constant) {
    return multiply(a, constant);
  }

  @Override
  public LimbPolynomial multiply(LimbPolynomial a, LimbPolynomial b) {
    if (a.length < b.length) {
      return multiply(b, a);
    }
    if (b.length == 0 || b.equals(one)) {
      return b.length == 0 ? zero : a;
    }
    if (a.length == 1) {
      return constant(code(a, 0).multiply(code(b, 0)).mod(p));
    }
    if (b.length >= crossovers().convolution()) {
      return multiplyByConvolution(a, b);
    }
    ResidueSum<LimbPolynomial> product = schoolbook(a.length + b.length - 1, b.length);
    product.addProduct(a, b);
    return product.result();
  }

  final ResidueSum<LimbPolynomial> schoolbook(int length, int terms) {
    return new ResidueSum<>(this, bases.holding(terms).residues(), Kernels.CURRENT, length);
  }

  @Override
  public LimbPolynomial inverse(LimbPolynomial constant) {
    BigInteger value = code(constant, 0);
    try {
      return value.equals(BigInteger.ONE) ? one : constant(value.modInverse(p));
    } catch (ArithmeticException notInvertible) {
      throw new ZeroDivisor(value.gcd(p));
    }
  }

  @Override
  public LimbPolynomial constantPower(LimbPolynomial base, BigInteger exponent) {
    // BigInteger's power cannot be interrupted, so it gets only short jobs.
    if (exponent.bitLength() > p.bitLength() || p.bitLength() > Thresholds.QUICK_POWER_BITS) {
      return super.constantPower(base, exponent);
    }
    return constant(code(base, 0).modPow(exponent, p));
  }

  /**
   * Runs Euclid's algorithm as if the modulus were prime, and returns the monic gcd.
   *
   * @throws ZeroDivisor if a leading coefficient on the way has no inverse
   */
  public final LimbPolynomial gcdOrDivisor(LimbPolynomial a, LimbPolynomial b) {
    return gcd(a, b);
  }

  @Override
  public LimbPolynomial derivative(LimbPolynomial a) {
    int length = Math.max(0, a.length - 1);
    int stride = Sizes.stride(length);
    LimbKernel kernel = Kernels.CURRENT.limbs();
    LimbPolynomial sum = zero;
    // Horner's rule on the exponents' digits of 16 bits keeps every limb below 2^42.
    for (int shift = length >>> 16 == 0 ? 0 : 16; shift >= 0; shift -= 16) {
      double[] cells = LimbPolynomial.allocate(limbs, length);
      sum.copyTo(0, cells, 0, stride, length);
      for (int j = 0; j < limbs; j++) {
        for (int i = 0, at = j * stride; i < length; i++, at++) {
          int digit = ((i + 1) >>> shift) & 0xffff;
          cells[at] = cells[at] * 0x1p16 + a.cells[j * a.stride + i + 1] * digit;
        }
      }
      sum = normalized(kernel, cells, length, MatrixKernel.pad(length));
    }
    return sum;
  }

  /** Only constants come here: {@link Thresholds#LIMBS} gives the rest to Newton's method. */
  @Override
  protected Division<LimbPolynomial> divideSchoolbook(LimbPolynomial a, LimbPolynomial b) {
    return new Division<>(scale(a, inverse(b)), zero);
  }

  @Override
  public Convolution<LimbPolynomial, Spectrum> convolution(TransformShape shape, long terms) {
    return new PrimeConvolution<>(this, Kernels.CURRENT, shape, bases.holding(2 * terms), terms);
  }

  @Override
  public Modulus<LimbPolynomial> modulus(LimbPolynomial f) {
    return degree(f) < crossovers().modulus()
        ? new LowDegreeModulus(this, f, bases.holding(2L * degree(f)).residues())
        : super.modulus(f);
  }

  /** Works in residues, if that repays their table. */
  @Override
  protected final Chain<LimbPolynomial, ?> chain(Modulus<LimbPolynomial> low, int products) {
    if (products < Thresholds.CHAIN_PRODUCTS + low.degree()
        || low.degree() > ResidueChain.MAX_DEGREE
        || p.bitLength() > ChainBasis.MAX_BITS) {
      return new Chain.Plain<>(low);
    }
    ChainBasis basis = chainBasis.get();
    if (basis == null) {
      basis = new ChainBasis(this, modulus);
      chainBasis.set(basis);
    }
    return new ResidueChain(this, basis, low.polynomial());
  }

  @Override
  public Span<LimbPolynomial> span(List<LimbPolynomial> rows, int length, Workers workers) {
    LimbResidues residues =
        spanResidues.computeIfAbsent(
            LimbSpan.primeBits(rows.size()),
            bits -> new LimbResidues(p, modulus, LimbSpan.basis(p, bits)));
    return new LimbSpan(residues, limbs, rows, length, workers);
  }

  @Override
  public double matrixCost(int degree) {
    return 1 + degree / (500.0 + 10 * limbs);
  }

  @Override
  protected double gcdCost(int degree) {
    return Math.min(1.5 * degree, 32);
  }

  @Override
  public long rowBytes(int length) {
    return 3 * bytes(length);
  }
}
