package org.splitfield.shape;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitfield.arithmetic.Convolution;
import org.splitfield.field.prime.Spectrum;
import org.splitfield.field.word.WordArithmetic;
import org.splitfield.field.word.WordPolynomial;
import org.splitfield.field.word.WordRing;
import org.splitfield.kernel.transform.TransformShape;
import org.splitfield.number.Primes;
import org.splitfield.ring.Context;

/**
 * Evaluates on the whole group of the s-th roots of unity, by Bluestein's method. With t(n) = n (n
 * - 1)/2, the product i j is t(i + j) - t(i) - t(j). So the value at w^i is, up to the factor
 * w^t(i), a correlation of the weighted coefficients with the chirp w^t(n).
 */
final class BluesteinTransform {
  /** Shorter blocks of points would cost more in calls than in transforms. */
  private static final int MIN_SIZE = 1024;

  private final WordRing ring;
  private final WordArithmetic arithmetic;
  private final int count;
  private final int length;
  private final Context context;
  private final long generator;

  /** Receives the zeros of one polynomial. */
  interface Zeros {
    /** The values are those of all the polynomials at the point, times one and the same unit. */
    void accept(long point, long[] values);
  }

  /** Takes a divisor s of p - 1, and the most coefficients that a polynomial will have. */
  BluesteinTransform(WordRing ring, WordArithmetic arithmetic, int s, int length, Context context) {
    this.ring = ring;
    this.arithmetic = arithmetic;
    this.count = s;
    this.length = length;
    this.context = context;
    this.generator = generator();
  }

  /** Finds the points where the first polynomial is zero, a block of points at a time. */
  void evaluate(List<WordPolynomial> polynomials, Zeros zeros) {
    int wanted = Math.min(count, Math.max(MIN_SIZE, length - length / 4)) + length - 1;
    int half = Math.max(16, Integer.highestOneBit(wanted - 1));
    // These products wrap modulo x^size - 1, which spoils only what lies below the block.
    int size = 2 * half;
    int block = size - length + 1;
    Convolution<WordPolynomial, Spectrum> products =
        ring.convolution(new TransformShape(half, half), length);
    List<Spectrum> operands = weighted(polynomials, products);
    Spectrum spectrum = products.allocate();
    Spectrum product = products.allocate();
    Chirp chirp = new Chirp(generator);
    long[] window = new long[size];
    chirp.fill(window, block, size);
    long[] values = new long[operands.size()];
    long point = 1;
    long step = arithmetic.toMontgomery(generator);
    for (long first = 0; first < count; first += block) {
      context.checkInterruption();
      int points = (int) Math.min(block, count - first);
      System.arraycopy(window, block, window, 0, length - 1);
      chirp.fill(window, length - 1, length - 1 + points);
      products.forward(WordPolynomial.of(window), 0, length - 1 + points, spectrum);
      WordPolynomial[] rows = new WordPolynomial[values.length];
      for (int k = 0; k < rows.length; k++) {
        products.multiply(spectrum, operands.get(k), product);
        rows[k] = products.backward(product, length - 1, length - 1 + points);
      }
      for (int i = 0; i < points; i++) {
        if (rows[0].coefficient(i) == 0) {
          for (int k = 0; k < rows.length; k++) {
            values[k] = rows[k].coefficient(i);
          }
          zeros.accept(point, values);
        }
        point = arithmetic.montgomery(point, step);
      }
    }
  }

  /** Transforms each polynomial backwards, with coefficient j divided by w^t(j). */
  private List<Spectrum> weighted(
      List<WordPolynomial> polynomials, Convolution<WordPolynomial, Spectrum> products) {
    long[] weights = new long[length];
    new Chirp(arithmetic.inverse(generator)).fill(weights, 0, length);
    List<Spectrum> spectra = new ArrayList<>();
    for (WordPolynomial polynomial : polynomials) {
      long[] words = new long[length];
      for (int j = 0; j < length; j++) {
        words[length - 1 - j] = arithmetic.multiply(polynomial.coefficient(j), weights[j]);
      }
      Spectrum spectrum = products.allocate();
      products.forward(WordPolynomial.of(words), 0, length, spectrum);
      spectra.add(spectrum);
    }
    return spectra;
  }

  private long generator() {
    BigInteger p = ring.characteristic();
    BigInteger cofactor = p.subtract(BigInteger.ONE).divide(BigInteger.valueOf(count));
    for (long base = 2; ; base++) {
      BigInteger w = BigInteger.valueOf(base).modPow(cofactor, p);
      if (Arrays.stream(Primes.factorsOf(count))
          .mapToObj(prime -> w.modPow(BigInteger.valueOf(count / prime), p))
          .noneMatch(BigInteger.ONE::equals)) {
        return w.longValue();
      }
    }
  }

  /** The sequence w^t(n), whose n-th ratio is w^n. Ratios are kept in Montgomery's form. */
  private final class Chirp {
    private final long base;
    private long term = 1;
    private long ratio = arithmetic.toMontgomery(1);

    Chirp(long w) {
      this.base = arithmetic.toMontgomery(w);
    }

    void fill(long[] into, int from, int to) {
      for (int i = from; i < to; i++) {
        into[i] = term;
        term = arithmetic.montgomery(term, ratio);
        ratio = arithmetic.montgomery(ratio, base);
      }
    }
  }
}
