package org.splitfield.number;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitfield.kernel.transform.FourierTransform;

/** Calls each transform by name, so both run whichever the JVM would choose. */
class KroneckerTest {
  private final Random random = new Random(24);

  @Test
  void bothTransformsAgreeWithTheSchoolbook() {
    for (int round = 0; round < 300; round++) {
      BigInteger[] a = mixed(1 + random.nextInt(9), random.nextInt(round + 1));
      BigInteger[] b = round % 5 == 0 ? a : mixed(1 + random.nextInt(9), random.nextInt(700));
      BigInteger[] expected = schoolbook(a, b);
      assertThat(FourierProduct.of(a, b, 0, expected.length)).isEqualTo(expected);
      int from = random.nextInt(expected.length);
      int to = from + 1 + random.nextInt(expected.length - from);
      assertThat(FourierProduct.of(a, b, from, to))
          .isEqualTo(Arrays.copyOfRange(expected, from, to));
      assertThat(Kronecker.moduloPrimes(a, b, 1 << 20)).isEqualTo(expected);
      assertThat(Kronecker.moduloPrimes(a, b, 20)).isEqualTo(expected);
    }
  }

  /**
   * The sizes are the last that take their width, and every digit is 2^(width - 1) or one less in
   * size, with one sign.
   */
  @ParameterizedTest
  @CsvSource({"20, 64, 1", "18, 1, 1024", "17, 16, 256", "15, 1, 65536", "14, 1, 131072"})
  void theComplexTransformRoundsTheLargestSums(int width, int terms, int digits) {
    BigInteger[] a = extreme(width, terms, digits);
    assertIsSquareOf(a, FourierProduct.of(a, a.clone(), 0, 2 * terms - 1));
  }

  @ParameterizedTest
  @CsvSource({"47, 4, 4", "45, 256, 1", "43, 16, 256", "42, 1, 16384"})
  void twoPrimesHoldTheLargestSums(int width, int terms, int digits) {
    BigInteger[] a = extreme(width, terms, digits);
    assertIsSquareOf(a, Kronecker.moduloPrimes(a, a.clone(), 1 << 20));
  }

  @Test
  void theComplexTransformDeclinesWhatIsTooLong() {
    BigInteger[] a = {ONE.shiftLeft(2_000_000).add(ONE)};
    assertThat(FourierProduct.of(a, a, 0, 1)).isNull();
    assertThat(
            Kronecker.multiply(a, a)[0].equals(ONE.shiftLeft(4_000_000).setBit(2_000_001).add(ONE)))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {999, 1000, 6000, 20_000})
  void barrettsMethodReducesValuesOfAnyLength(int bits) {
    for (BigInteger n :
        List.of(ONE.shiftLeft(bits - 1), new BigInteger(bits, random).setBit(bits - 1))) {
      Barrett barrett = new Barrett(n);
      for (int length : new int[] {bits, 3 * bits / 2, 2 * bits + 30, 2 * bits + 31, 7 * bits}) {
        BigInteger ones = ONE.shiftLeft(length).subtract(ONE);
        for (BigInteger value : List.of(ones, ones.negate(), new BigInteger(length, random))) {
          assertThat(barrett.reduce(value).equals(value.mod(n))).isTrue();
        }
      }
      assertThat(barrett.keepsTransforms()).isEqualTo(bits > 1000 && FourierTransform.isReady());
      BigInteger other = new BigInteger(bits, random).negate();
      assertThat(FourierProduct.multiplier(n, bits).apply(other).equals(n.multiply(other)))
          .isTrue();
    }
  }

  @Test
  void denseOrLongProductsChooseIt() {
    assertThat(Kronecker.beats(65 * 65, 129, 131_072, 131_072)).isTrue();
    assertThat(Kronecker.beats(100 * 100, 199, 10, 10)).isTrue();
    assertThat(Kronecker.beats(3 * 3, 5, 100, 100)).isFalse();
    assertThat(Kronecker.beats(100 * 100, 1_000_000, 100, 100)).isFalse();
  }

  private static BigInteger[] extreme(int width, int terms, int digits) {
    BigInteger ones = ONE.shiftLeft(width * digits).divide(ONE.shiftLeft(width).subtract(ONE));
    BigInteger[] a = new BigInteger[terms];
    Arrays.fill(a, ones.shiftLeft(width - 1).subtract(ones));
    return a;
  }

  private static void assertIsSquareOf(BigInteger[] a, BigInteger[] found) {
    BigInteger square = a[0].pow(2);
    assertThat(found.length).isEqualTo(2 * a.length - 1);
    for (int i = 0; i < found.length; i++) {
      BigInteger terms = BigInteger.valueOf(Math.min(i + 1, found.length - i));
      assertThat(found[i].equals(square.multiply(terms))).as("coefficient %d", i).isTrue();
    }
  }

  /** Zeros, powers of two and their neighbours among random numbers, of either sign. */
  private BigInteger[] mixed(int length, int bits) {
    BigInteger top = ONE.shiftLeft(bits);
    return IntStream.range(0, length)
        .mapToObj(
            i ->
                switch (random.nextInt(6)) {
                  case 0 -> ZERO;
                  case 1 -> top;
                  case 2 -> top.subtract(ONE);
                  default -> new BigInteger(random.nextInt(bits + 1), random);
                })
        .map(value -> random.nextBoolean() ? value : value.negate())
        .toArray(BigInteger[]::new);
  }

  private static BigInteger[] schoolbook(BigInteger[] a, BigInteger[] b) {
    BigInteger[] product = new BigInteger[a.length + b.length - 1];
    Arrays.fill(product, ZERO);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        product[i + j] = product[i + j].add(a[i].multiply(b[j]));
      }
    }
    return product;
  }
}
