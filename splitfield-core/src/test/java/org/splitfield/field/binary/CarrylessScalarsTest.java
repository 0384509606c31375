package org.splitfield.field.binary;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitfield.ring.Scalars;

class CarrylessScalarsTest {
  /** A product needs no irreducible modulus, so the tails are dense, sparse and all ones. */
  @ParameterizedTest
  @ValueSource(ints = {17, 24, 31, 32, 33, 40, 57, 63, 64})
  void productsAgreeWithShiftsAndSums(int k) {
    Random random = new Random(k);
    BigInteger ones = BigInteger.ONE.shiftLeft(k).subtract(BigInteger.ONE);
    for (BigInteger tail : List.of(new BigInteger(k, random), BigInteger.valueOf(0x1b), ones)) {
      BigInteger modulus = tail.setBit(k);
      List<BigInteger> codes = new ArrayList<>(List.of(BigInteger.ZERO, BigInteger.ONE, ones));
      while (codes.size() < 12) {
        codes.add(new BigInteger(k, random));
      }
      Scalars<?, ?> field = new BinaryExtensionRing(modulus).scalars();
      assertThat(field).isInstanceOf(CarrylessScalars.class);
      for (BigInteger a : codes) {
        codes.forEach(b -> assertThat(product(field, a, b)).isEqualTo(byShifts(a, b, modulus)));
      }
    }
  }

  private static <E> BigInteger product(Scalars<?, E> field, BigInteger a, BigInteger b) {
    return field.code(field.multiply(field.fromCode(a), field.fromCode(b)));
  }

  private static BigInteger byShifts(BigInteger a, BigInteger b, BigInteger modulus) {
    BigInteger sum = BigInteger.ZERO;
    for (int bit = b.bitLength() - 1; bit >= 0; bit--) {
      sum = sum.shiftLeft(1);
      sum = sum.bitLength() == modulus.bitLength() ? sum.xor(modulus) : sum;
      sum = b.testBit(bit) ? sum.xor(a) : sum;
    }
    return sum;
  }
}
