package org.splitfield.field.prime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitfield.arithmetic.Convolution;
import org.splitfield.field.limb.LimbField;
import org.splitfield.field.word.FourierConvolution;
import org.splitfield.field.word.WordPolynomial;
import org.splitfield.field.word.WordRing;
import org.splitfield.kernel.VectorSupport;
import org.splitfield.kernel.transform.FourierTransform;
import org.splitfield.kernel.transform.TransformShape;
import org.splitfield.ring.Builder;

/** Constant coefficients of the largest size make every sum as large as its bound. */
class ConvolutionBoundTest {
  /** Each prime nearly fills one, two, three or eleven transform primes. */
  @ParameterizedTest
  @CsvSource({"19,200", "20,100", "21,64", "44,130", "45,40", "68,100", "264,80"})
  void holdsAsManyProductsAsItsCapacity(int bits, int length) {
    BigInteger p = BigInteger.ONE.shiftLeft(bits).nextProbablePrime();
    ResidueRing<?> ring = ring(p);
    checkSum(ring, length);
    checkWrapped(ring, length);
  }

  /** The largest prime that complex transforms take at each length, and the longest transform. */
  @ParameterizedTest
  @ValueSource(ints = {80, 300, 1025, 6000, FourierTransform.MAX_SIZE / 2})
  void roundedProductsHoldAtTheirLargestPrime(int length) {
    long p = 1 << 21;
    while (p > 9 && FourierConvolution.of(null, p, 2 * length - 1, length, false) == null) {
      p -= 1 + p / 500;
    }
    do {
      p--;
    } while (!BigInteger.valueOf(p).isProbablePrime(30));
    WordRing ring = new WordRing(p);
    Convolution<WordPolynomial, ?> convolution = ring.convolution(2 * length - 1, length);
    assertEquals(VectorSupport.ENABLED, convolution instanceof FourierConvolution);
    if (VectorSupport.ENABLED) {
      assertEquals(2, convolution.capacity());
      checkSum(ring, convolution, length);
    }
    checkWrapped(ring, length);
  }

  @ParameterizedTest
  @CsvSource({"22,256", "23,257", "31,256", "31,257", "60,512", "63,513", "200,64", "200,65"})
  void spansHoldTheLargestWeights(int bits, int rows) {
    BigInteger p = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(2000));
    ResidueRing<?> ring = ring(p.nextProbablePrime());
    checkSpan(ring, rows);
  }

  private static ResidueRing<?> ring(BigInteger p) {
    return p.bitLength() <= 64 ? new WordRing(p.longValue()) : new LimbField(p);
  }

  private static <P> void checkSum(ResidueRing<P> ring, int length) {
    checkSum(ring, ring.convolution(TransformShape.covering(2 * length - 1), length), length);
  }

  private static <P, S> void checkSum(ResidueRing<P> ring, Convolution<P, S> convolution, int n) {
    assertTrue(convolution.capacity() >= 2 && convolution.capacity() < 1000);
    S a = convolution.allocate();
    S sum = convolution.allocate();
    convolution.forward(filled(ring, n, largest(ring)), 0, n, a);
    for (int i = 0; i < convolution.capacity(); i++) {
      convolution.addProduct(a, a, sum);
    }
    P result = convolution.backward(sum, 0, 2 * n);
    for (int i = 0; i < 2 * n; i++) {
      long terms = (long) Math.min(i + 1, 2 * n - 1 - i) * convolution.capacity();
      BigInteger expected = largest(ring).pow(2).multiply(BigInteger.valueOf(terms));
      assertEquals(expected.mod(ring.characteristic()), ring.code(result, i));
    }
  }

  private static <P> void checkWrapped(ResidueRing<P> ring, int length) {
    Convolution<P, ?> convolution = ring.wrapping(length, length);
    int size =
        convolution instanceof FourierConvolution
            ? FourierTransform.covering(length).size()
            : TransformShape.covering(length).size();
    checkWrapped(ring, convolution, filled(ring, size, largest(ring)), size);
  }

  private static <P, S> void checkWrapped(
      ResidueRing<P> ring, Convolution<P, S> convolution, P operand, int size) {
    S a = convolution.allocate();
    S sum = convolution.allocate();
    convolution.forward(operand, 0, size, a);
    int count = Math.min(1000, convolution.capacity());
    for (int i = 0; i < count; i++) {
      convolution.addProduct(a, a, sum);
    }
    BigInteger times = BigInteger.valueOf(count).mod(ring.characteristic());
    P expected = ring.scale(ring.square(operand), ring.constant(times));
    assertEquals(convolution.wrap(expected), convolution.backward(sum, 0, size));
  }

  private static <P> void checkSpan(ResidueRing<P> ring, int rows) {
    BigInteger p = ring.characteristic();
    // The second value has the top bit of most limbs set, whatever their width.
    for (BigInteger value : List.of(largest(ring), p.divide(BigInteger.valueOf(3)))) {
      List<P> table = Collections.nCopies(rows, filled(ring, 19, value));
      BigInteger expected = value.pow(2).multiply(BigInteger.valueOf(rows)).mod(p);
      assertEquals(
          List.of(filled(ring, 19, expected)),
          ring.span(table, 19).combine(filled(ring, rows, value), 1));
    }
  }

  /** Words are centered before they are transformed; limbs are not. */
  private static BigInteger largest(ResidueRing<?> ring) {
    BigInteger p = ring.characteristic();
    return ring instanceof WordRing ? p.shiftRight(1) : p.subtract(BigInteger.ONE);
  }

  private static <P> P filled(ResidueRing<P> ring, int length, BigInteger code) {
    Builder<P> builder = ring.builder(length);
    for (int i = 0; i < length; i++) {
      builder.set(i, code);
    }
    return builder.build();
  }
}
