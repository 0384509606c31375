package org.splitfield.field.prime;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.splitfield.arithmetic.Convolution;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.MatrixKernel;
import org.splitfield.kernel.transform.TransformKernel;
import org.splitfield.kernel.transform.TransformPrime;
import org.splitfield.kernel.transform.TransformShape;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Workers;

/**
 * Multiplies over the integers, modulo a {@link TransformShape} and several primes. A spectrum has
 * one row for each prime: the transform modulo x^large + 1, then that modulo x^small - 1.
 */
public final class PrimeConvolution<P> implements Convolution<P, Spectrum> {
  /** Workers share a spectrum from this size on: by columns to convert it, else by rows. */
  private static final long SHARED_BYTES = 64 << 10;

  /** The same until the kernels are compiled, since the compilers then need the other cores. */
  private static final long COLD_SHARED_BYTES = 256 << 10;

  private final ResidueRing<P> ring;
  private final Kernels kernels;
  private final TransformBasis<P> basis;
  private final TransformShape shape;
  private final int large;
  private final int small;
  private final int capacity;

  /** The slack keeps rows apart in the cache, and lets conversions finish their last vector. */
  private final int stride;

  private final Workers workers;

  public PrimeConvolution(
      ResidueRing<P> ring,
      Kernels kernels,
      TransformShape shape,
      TransformBasis<P> basis,
      long terms) {
    this.ring = ring;
    this.kernels = kernels;
    this.basis = basis;
    this.shape = shape;
    this.large = shape.large();
    this.small = shape.small();
    this.capacity = (int) Math.min(Integer.MAX_VALUE, basis.terms() / terms);
    this.stride = shape.size() + MatrixKernel.GRAIN;
    long least = TransformKernel.isCompiled() ? SHARED_BYTES : COLD_SHARED_BYTES;
    this.workers = spectrumBytes() >= least ? ring.workers() : Workers.SERIAL;
  }

  @Override
  public int capacity() {
    return capacity;
  }

  @Override
  public long spectrumBytes() {
    return (long) Double.BYTES * stride * basis.primes().size();
  }

  @Override
  public Spectrum allocate() {
    return new Spectrum(new double[Sizes.cells(basis.primes().size(), stride)], transforms());
  }

  @Override
  public void forward(P a, int from, int to, Spectrum spectrum) {
    TransformKernel transforms = transforms();
    double[] into = spectrum.overwrite(transforms);
    int count = Math.min(to, ring.degree(a) + 1) - from;
    if (count <= 0) {
      Arrays.fill(into, 0);
      return;
    }
    basis.residues().toResidues(kernels, workers, a, from, count, into, stride);
    eachRow(row -> forwardRow(transforms, into, row, count));
  }

  private void forwardRow(TransformKernel transforms, double[] into, int row, int count) {
    Interruption.check();
    shape.forward(kernels.rows(), transforms, into, row * stride, count, basis.primes().get(row));
  }

  @Override
  public void multiply(Spectrum left, Spectrum right, Spectrum product) {
    TransformKernel transforms = transforms();
    double[] a = cells(left, transforms);
    double[] b = cells(right, transforms);
    double[] into = product.overwrite(transforms);
    eachRow(row -> kernels.rows().multiply(a, b, into, row * stride, end(row), modulus(row)));
  }

  @Override
  public void addProduct(Spectrum left, Spectrum right, Spectrum total) {
    TransformKernel transforms = transforms();
    double[] a = cells(left, transforms);
    double[] b = cells(right, transforms);
    double[] sum = cells(total, transforms);
    eachRow(row -> kernels.rows().addProduct(a, b, sum, row * stride, end(row), modulus(row)));
  }

  @Override
  public P backward(Spectrum spectrum, int from, int to) {
    int end = Math.min(to, large + small);
    if (end <= from) {
      return ring.zero();
    }
    Spectrum.Values values = spectrum.values;
    double[] sum = values.cells;
    eachRow(
        row ->
            backwardRow(
                values.kernel, sum, row, from & -MatrixKernel.GRAIN, MatrixKernel.pad(end)));
    return basis.residues().fromResidues(kernels, workers, sum, from, stride, end - from);
  }

  private void backwardRow(TransformKernel transforms, double[] sum, int row, int first, int last) {
    Interruption.check();
    double factor = basis.residues().basis().scale(row);
    TransformPrime prime = basis.primes().get(row);
    shape.backward(kernels.rows(), transforms, sum, row * stride, first, last, prime, factor);
  }

  private TransformKernel transforms() {
    return kernels.pick(TransformKernel.CHOICE);
  }

  /** Returns a spectrum's values in a kernel's order, and keeps them so. */
  private double[] cells(Spectrum spectrum, TransformKernel kernel) {
    Spectrum.Values values = spectrum.values;
    return values.kernel == kernel ? values.cells : reorder(spectrum, values, kernel);
  }

  private double[] reorder(Spectrum spectrum, Spectrum.Values old, TransformKernel kernel) {
    double[] cells = old.cells.clone();
    for (int row = 0; row < basis.primes().size(); row++) {
      TransformPrime prime = basis.primes().get(row);
      kernel.adopt(old.kernel, cells, row * stride, large, 1, prime);
      kernel.adopt(old.kernel, cells, row * stride + large, small, 0, prime);
    }
    spectrum.values = new Spectrum.Values(cells, kernel);
    return cells;
  }

  private void eachRow(IntConsumer task) {
    workers.run(basis.primes().size(), task);
  }

  private int end(int row) {
    return row * stride + large + small;
  }

  private DoubleModulus modulus(int row) {
    return basis.primes().get(row).modulus();
  }

  @Override
  public P wrap(P a) {
    if (ring.degree(a) < large + small) {
      return a;
    }
    // W divides x^(2 large) - 1.
    P rest = fold(a, 2 * large);
    if (large == small) {
      return rest;
    }
    // x^(large + e) + x^e depends only on e mod small.
    P high = ring.slice(rest, large, Integer.MAX_VALUE);
    P folded = fold(high, small);
    P low = ring.add(ring.subtract(ring.slice(rest, 0, large), high), folded);
    return ring.add(low, ring.shift(folded, large));
  }

  /** Returns a mod (x^period - 1). */
  private P fold(P a, int period) {
    P sum = ring.slice(a, 0, period);
    for (long at = period; at <= ring.degree(a); at += period) {
      sum = ring.add(sum, ring.slice(a, (int) at, (int) Math.min(Integer.MAX_VALUE, at + period)));
    }
    return sum;
  }
}
