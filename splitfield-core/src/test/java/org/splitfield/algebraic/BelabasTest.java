package org.splitfield.algebraic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.splitfield.integer.IntegerPolynomial;
import org.splitfield.ring.Context;

class BelabasTest {
  /** The largest root of each modulus is real, so that positive coordinates reach the bound. */
  @Test
  void anEmbeddingIsBoundedAndHardlyOverrated() {
    for (int d : new int[] {2, 3, 8, 40}) {
      for (int radicand : new int[] {2, 255, 65535}) {
        AbsoluteField field =
            new AbsoluteField(
                IntegerPolynomial.ONE.shift(d).subtract(IntegerPolynomial.of(radicand)));
        BigInteger[] element = new BigInteger[d];
        double size = 0;
        for (int j = 0; j < d; j++) {
          double power = Math.pow(radicand, (double) j / d);
          element[j] = BigInteger.valueOf((long) (0x1p40 / power) - 1);
          size += element[j].doubleValue() * power;
        }
        double bits = Math.log(size) / Math.log(2);
        assertThat((double) field.embeddingBits(element)).isBetween(bits, bits + 4);
      }
    }
  }

  /**
   * Swinnerton-Dyer's polynomial has 16 factors or more at every ideal, which takes the lattice.
   */
  @Test
  void manyLocalFactorsAreGroupedOverTheField() {
    IntegerPolynomial f = IntegerPolynomial.X;
    for (int p : new int[] {2, 3, 5, 7, 11}) {
      AbsoluteField quadratic = new AbsoluteField(IntegerPolynomial.of(-p, 0, 1));
      DensePolynomial norm =
          DensePolynomial.product(List.of(shifted(f, quadratic, 1), shifted(f, quadratic, -1)));
      f = IntegerPolynomial.generate(norm.degree() + 1, i -> norm.numerator(i)[0]);
    }
    AbsoluteField field = new AbsoluteField(IntegerPolynomial.of(1, 0, -10, 0, 1));
    List<String> log = new ArrayList<>();
    List<DensePolynomial> factors = new ArrayList<>();
    Belabas.split(
        DensePolynomial.of(field, f),
        Context.plain().loggingTo(log::add),
        factors::add,
        () -> log.clear());
    assertThat(log).anyMatch(line -> line.startsWith("Belabas on degree 32"));
    assertThat(factors).extracting(DensePolynomial::degree).containsExactly(8, 8, 8, 8);
    DensePolynomial product = DensePolynomial.product(factors);
    assertThat(product.isRational()).isTrue();
    assertThat(IntegerPolynomial.generate(33, i -> product.numerator(i)[0])).isEqualTo(f);
  }

  /** Returns f(x + sign t), by Horner's rule. */
  private static DensePolynomial shifted(IntegerPolynomial f, AbsoluteField field, int sign) {
    BigInteger[][] sum = new BigInteger[f.degree() + 1][];
    Arrays.setAll(sum, i -> field.integer(f.coefficient(i)));
    BigInteger[] t = {BigInteger.ZERO, BigInteger.valueOf(sign)};
    for (int low = 0; low < f.degree(); low++) {
      for (int i = f.degree() - 1; i >= low; i--) {
        BigInteger[] term = field.multiply(sum[i + 1], t);
        sum[i] = new BigInteger[] {sum[i][0].add(term[0]), sum[i][1].add(term[1])};
      }
    }
    return DensePolynomial.of(field, sum, BigInteger.ONE);
  }
}
