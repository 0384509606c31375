package org.splitfield.field.word;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.Convolution;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.MatrixKernel;
import org.splitfield.kernel.transform.FourierTransform;

/**
 * Multiplies over the integers modulo x^N + 1, by rounding a {@link FourierTransform}. It takes a
 * third of the operations of one transform modulo a prime, but holds only small coefficients.
 */
public final class FourierConvolution implements Convolution<WordPolynomial, double[]> {
  private static final ThreadLocal<SoftReference<double[]>> SCRATCH = new ThreadLocal<>();

  private final WordRing ring;
  private final long p;
  private final DoubleModulus field;
  private final FourierTransform transform;
  private final int capacity;

  private FourierConvolution(WordRing ring, long p, FourierTransform transform, int capacity) {
    this.ring = ring;
    this.p = p;
    this.field = DoubleModulus.of(p);
    this.transform = transform;
    this.capacity = capacity;
  }

  /**
   * Takes the arguments of {@link WordRing#convolution}, or of its wrapping form. Returns null
   * where the rounding errors would be too large.
   */
  public static @Nullable FourierConvolution of(
      WordRing ring, long p, int length, int overlap, boolean wraps) {
    double largest = (double) (p >>> 1) * (p >>> 1);
    if (length > FourierTransform.MAX_SIZE
        || largest * Math.min(length, overlap) > 0x1p45
        || !FourierTransform.isReady()) {
      return null;
    }
    FourierTransform transform = FourierTransform.covering(length);
    int size = transform.size();
    double shorter =
        wraps ? (overlap < length ? overlap : size) : Math.min(overlap, (length + 1) / 2);
    double longer = wraps ? size : length + 1 - shorter;
    int capacity = transform.capacity(largest * Math.sqrt(shorter * longer));
    return capacity < 2 ? null : new FourierConvolution(ring, p, transform, capacity);
  }

  @Override
  public int capacity() {
    return capacity;
  }

  @Override
  public long spectrumBytes() {
    return (long) Double.BYTES * transform.cells();
  }

  @Override
  public double productShare() {
    return 0.15;
  }

  @Override
  public double[] allocate() {
    return new double[transform.cells()];
  }

  @Override
  public void forward(WordPolynomial a, int from, int to, double[] into) {
    int count = Math.min(to, a.words.length) - from;
    if (count <= 0) {
      Arrays.fill(into, 0);
      return;
    }
    double[] values = scratch();
    Kernels.CURRENT
        .words()
        .toLimbs(a.words, from, count, p, 0, Long.SIZE, values, 0, MatrixKernel.PANEL);
    Arrays.fill(values, count, transform.padded(count), 0);
    transform.forward(Kernels.CURRENT, values, transform.padded(count), into);
  }

  @Override
  public void multiply(double[] a, double[] b, double[] into) {
    transform.multiply(Kernels.CURRENT, a, b, false, into, scratch());
  }

  @Override
  public void addProduct(double[] a, double[] b, double[] sum) {
    transform.multiply(Kernels.CURRENT, a, b, true, sum, scratch());
  }

  @Override
  public WordPolynomial backward(double[] sum, int from, int to) {
    int end = Math.min(to, transform.size());
    if (end <= from) {
      return ring.zero();
    }
    double[] values = scratch();
    int at = transform.backward(Kernels.CURRENT, sum, from, end, values);
    long[] words = new long[end - from];
    Kernels.CURRENT.words().toWords(values, at, field, words, 0, words.length);
    return WordPolynomial.of(words);
  }

  @Override
  public WordPolynomial wrap(WordPolynomial a) {
    int size = transform.size();
    WordPolynomial sum = ring.slice(a, 0, size);
    for (long at = size; at < a.words.length; at += size) {
      WordPolynomial run = ring.slice(a, (int) at, (int) Math.min(a.words.length, at + size));
      sum = at / size % 2 == 0 ? ring.add(sum, run) : ring.subtract(sum, run);
    }
    return sum;
  }

  private double[] scratch() {
    SoftReference<double[]> reference = SCRATCH.get();
    double[] known = reference == null ? null : reference.get();
    if (known == null || known.length < transform.cells()) {
      known = allocate();
      SCRATCH.set(new SoftReference<>(known));
    }
    return known;
  }
}
