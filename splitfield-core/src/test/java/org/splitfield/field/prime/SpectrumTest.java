package org.splitfield.field.prime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitfield.field.word.WordArithmetic;
import org.splitfield.field.word.WordPolynomial;
import org.splitfield.field.word.WordResidues;
import org.splitfield.field.word.WordRing;
import org.splitfield.field.word.WordSchoolbook;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.transform.TransformShape;

/** The vector transform may take over between any two calls on a spectrum. */
class SpectrumTest {
  private static final long P = (1L << 60) - 93;
  private static final int CALLS = 5;

  private final WordRing ring = new WordRing(P);
  private final Random random = new Random(3);

  @ParameterizedTest
  @ValueSource(ints = {9, 70, 300, 2100})
  void everyMixOfKernelsGivesTheSameSumOfProducts(int length) {
    WordPolynomial a = WordPolynomial.of(random.longs(length, 1, P).toArray());
    WordPolynomial b = WordPolynomial.of(random.longs(length, 1, P).toArray());
    WordPolynomial expected =
        WordSchoolbook.multiply(new WordArithmetic(P), a.words, ring.add(a, b).words);
    for (int mix = 0; mix < 1 << CALLS; mix++) {
      Spectrum left = convolution(length, mix).allocate();
      Spectrum sum = convolution(length, mix).allocate();
      convolution(length, mix).forward(a, 0, length, left);
      convolution(length, mix >> 1).forward(b, 0, length, sum);
      convolution(length, mix >> 2).multiply(left, sum, sum);
      convolution(length, mix >> 3).addProduct(left, left, sum);
      assertEquals(expected, convolution(length, mix >> 4).backward(sum, 0, 2 * length));
    }
  }

  private PrimeConvolution<WordPolynomial> convolution(int length, int choice) {
    BigInteger p = ring.characteristic();
    var bases = new TransformBasis.Cache<>(p.shiftRight(1), basis -> new WordResidues(p, basis));
    Kernels kernels = choice % 2 == 0 ? Kernels.PLAIN : Kernels.FASTEST;
    return new PrimeConvolution<>(
        ring, kernels, TransformShape.covering(2 * length), bases.holding(2L * length), length);
  }
}
