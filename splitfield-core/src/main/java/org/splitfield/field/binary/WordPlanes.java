package org.splitfield.field.binary;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitfield.kernel.binary.BitProducts;
import org.splitfield.kernel.binary.Bits;
import org.splitfield.kernel.binary.Carryless;
import org.splitfield.kernel.binary.PlanarRows;

/**
 * Elements of a field of more than one word, in the planes of {@link PlanarRows}. The modulus has a
 * few terms, a word or more below its leading one, so that a plane is reduced by shifts.
 */
final class WordPlanes {
  private static final int MAX_TERMS = 8;

  /** Up to so many words, products of words beat a table of multiples. */
  private static final int MAX_KARATSUBA_WORDS = 8;

  /** The words of an element. */
  final int count;

  private final int k;
  private final long[] modulus;
  private final int[] exponents;

  private WordPlanes(int k, long[] modulus, int[] exponents) {
    this.k = k;
    this.modulus = modulus;
    this.exponents = exponents;
    count = Bits.words(k);
  }

  /** Returns null for a modulus of another shape. */
  static @Nullable WordPlanes of(BinaryPolynomial modulus) {
    int k = (int) modulus.bits - 1;
    int[] exponents =
        IntStream.range(0, k).filter(i -> (modulus.words[i >> 6] >> i & 1) != 0).toArray();
    return k > Long.SIZE && exponents.length <= MAX_TERMS && Bits.length(modulus.words, k) < k - 62
        ? new WordPlanes(k, modulus.words, exponents)
        : null;
  }

  PlanarRows rows(int n, int rows) {
    return new PlanarRows(k, modulus, n, rows);
  }

  /** Returns n coefficients of a, which are {@code step} apart. */
  long[] planes(BinaryPolynomial a, long first, int step, int n) {
    long[] planes = new long[n * count];
    long at = 2 * first * k;
    for (int i = 0; i < n && at < a.bits; i++, at += 2L * k * step) {
      // The last word ends in the empty half of the slot.
      for (int t = 0; t < count; t++) {
        planes[t * n + i] = Bits.word(a.words, at + 64L * t);
      }
    }
    return planes;
  }

  BinaryPolynomial polynomial(long[] planes, int n) {
    long[] words = new long[Bits.words(2L * k * n)];
    for (int t = 0; t < count; t++) {
      for (int i = 0; i < n; i++) {
        Bits.addWord(planes[t * n + i], words, 2L * k * i + 64L * t);
      }
    }
    return BinaryPolynomial.of(words);
  }

  /** Reduces n products in twice as many planes, and spoils them. */
  long[] reduce(long[] planes, int n) {
    for (int t = (2 * k - 2) >> 6; t >= count; t--) {
      for (int exponent : exponents) {
        addPlane(planes, t * n, 0, 64 * t - k + exponent, n);
      }
    }
    if (k % 64 != 0) {
      int last = (count - 1) * n;
      for (int exponent : exponents) {
        addPlane(planes, last, k % 64, exponent, n);
      }
      for (int i = last; i < last + n; i++) {
        planes[i] &= ~(-1L << k);
      }
    }
    return Arrays.copyOf(planes, count * n);
  }

  /** Adds a plane, without its lowest bits, at a position in the elements. */
  private static void addPlane(long[] planes, int from, int dropped, int position, int n) {
    int at = (position >> 6) * n;
    for (int i = 0; i < n; i++) {
      long word = planes[from + i] >>> dropped;
      planes[at + i] ^= word << position;
      planes[at + n + i] ^= word >>> 1 >>> ~position;
    }
  }

  /** Multiplies two elements. Words i and j meet in one product, as in Karatsuba's method. */
  BinaryPolynomial multiply(BinaryPolynomial a, BinaryPolynomial b) {
    long[] product = new long[2 * count];
    if (a.size() < count || b.size() < count || count > MAX_KARATSUBA_WORDS) {
      BitProducts.add(a.words, 0, a.size(), b.words, 0, b.size(), product, 0);
      return BinaryPolynomial.of(reduce(product, 1));
    }
    long[] x = a.words;
    long[] y = b.words;
    // Each x[i] y[i] belongs to the places i to i + count - 1, by way of running sums.
    long low = 0;
    long high = 0;
    for (int i = 0; i < count; i++) {
      low ^= Carryless.low(x[i], y[i]);
      product[i] = low ^ high;
      high ^= Carryless.high(x[i], y[i]);
    }
    for (int i = 0; i < count; i++) {
      product[count + i] = product[i] ^ low ^ high;
    }
    for (int i = 1; i < count; i++) {
      for (int j = 0; j < i; j++) {
        product[i + j] ^= Carryless.low(x[i] ^ x[j], y[i] ^ y[j]);
        product[i + j + 1] ^= Carryless.high(x[i] ^ x[j], y[i] ^ y[j]);
      }
    }
    return BinaryPolynomial.of(reduce(product, 1));
  }
}
