package org.splitfield.kernel;

import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowKernelTest extends KernelCase {
  @Test
  void productsHoldAtTheLimitWithAndWithoutFma() {
    for (long m : MODULI) {
      DoubleModulus modulus = DoubleModulus.of(m);
      double[] a = extremes(2000, 8.0 * m);
      double[] b = extremes(2000, 0.5 * m);
      for (int i = 0; i < a.length; i++) {
        BigInteger product = exact(a[i]).multiply(exact(b[i]));
        assertResidue(product, modulus.multiply(a[i], b[i]), m, 1);
        double plain = DoubleModulus.multiplyWithoutFma(a[i], b[i], m, modulus.reciprocal());
        assertResidue(product, plain, m, 1);
        assertResidue(exact(2 * a[i]), modulus.reduce(2 * a[i]), m, 0.5);
      }
    }
  }

  @Test
  void multipliesAndAddsProducts() {
    forEachCase(
        (rows, m, n) -> {
          double[] a = extremes(n + 1, 1.25 * m);
          double[] b = extremes(n + 1, 1.25 * m);
          double[] out = new double[n + 1];
          rows.multiply(a, b, out, 1, n + 1, DoubleModulus.of(m));
          double[] twice = out.clone();
          rows.addProduct(a, b, twice, 1, n + 1, DoubleModulus.of(m));
          for (int i = 1; i <= n; i++) {
            assertResidue(exact(a[i]).multiply(exact(b[i])), out[i], m, 0.8);
            assertResidue(exact(a[i]).multiply(exact(2 * b[i])), twice[i], m, 0.5);
          }
        });
  }

  @Test
  void shiftsAndScales() {
    forEachCase(
        (rows, m, n) -> {
          double[] wide = extremes(2 * n, 0x1p52);
          double shift = m > 1 << 24 ? 0x1p24 : -8;
          double[] out = new double[n + 1];
          rows.shiftAdd(wide, 0, shift, n, out, 1, n, DoubleModulus.of(m));
          double[] a = extremes(2 * n, 2.0 * m);
          double c = extremes(1, 0.5 * m)[0];
          double[] scaled = new double[n];
          rows.scaleSum(a, 0, -3, n, c, scaled, 0, n, DoubleModulus.of(m));
          for (int i = 0; i < n; i++) {
            BigInteger sum = exact(wide[i]).multiply(exact(shift)).add(exact(wide[n + i]));
            assertResidue(sum, out[i + 1], m, 0.5);
            assertResidue(exact(a[i] - 3 * a[n + i]).multiply(exact(c)), scaled[i], m, 0.5);
          }
        });
  }

  /** Equal terms of nearly m/2 drive the lazy sum as far as it can go. */
  @Test
  void accumulatesManyTermsOfOneSign() {
    int terms = 3 * RowKernel.LAZY_TERMS + 5;
    forEachCase(
        (rows, m, n) -> {
          double[] weights = new double[terms];
          Arrays.fill(weights, 1);
          double[] same = new double[n + terms];
          Arrays.fill(same, (double) (m / 2));
          double[][] weightChoices = {weights, extremes(terms, 1.25 * m)};
          double[][] rowChoices = {same, extremes(n + terms, 1.25 * m)};
          for (int choice = 0; choice < 2; choice++) {
            double[] w = weightChoices[choice];
            double[] row = rowChoices[choice];
            double[] out = Arrays.copyOf(same, n);
            rows.accumulate(w, 0, terms, row, terms, -1, out, 0, n, DoubleModulus.of(m));
            for (int j = 0; j < n; j++) {
              BigInteger sum = exact(same[j]);
              for (int i = 0; i < terms; i++) {
                sum = sum.add(exact(w[i]).multiply(exact(row[terms - i + j])));
              }
              assertResidue(sum, out[j], m, 0.5);
            }
          }
        });
  }

  /** The largest products, of one sign, on both sides of where a sum needs more care. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7, 64, 169})
  void accumulatesAtTheLimitOfEachWay(int terms) {
    long exact = (long) Math.sqrt(RowKernel.EXACT_LIMIT / terms);
    long twoParts = Math.min(DoubleModulus.LIMIT - 3, (long) (RowKernel.TWO_PART_LIMIT / terms));
    for (long limit : new long[] {exact, exact + 2, twoParts, twoParts + 2}) {
      long m = (limit - 1) | 1;
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] w = Arrays.stream(extremes(terms, 1.25 * m)).map(Math::abs).toArray();
        double[] row = extremes(terms + 72, 1.25 * m);
        for (int i = 0; i < row.length; i++) {
          row[i] = sign * Math.abs(row[i]);
        }
        double[] out = Arrays.copyOf(row, 72);
        Kernels.FASTEST.rows().accumulate(w, 0, terms, row, 0, 1, out, 0, 72, DoubleModulus.of(m));
        for (int j = 0; j < out.length; j++) {
          BigInteger sum = exact(row[j]);
          for (int i = 0; i < terms; i++) {
            sum = sum.add(exact(w[i]).multiply(exact(row[i + j])));
          }
          assertResidue(sum, out[j], m, 0.5);
        }
      }
    }
  }

  @Test
  void eliminates() {
    forEachCase(
        (rows, m, n) -> {
          double[] a = extremes(n + 1, m);
          double[] b = extremes(n + 1, m);
          double[] c = extremes(3, m);
          double[] out = a.clone();
          rows.eliminate(out, b, 1, n + 1, c[0], c[1], c[2], DoubleModulus.of(m));
          for (int i = 1; i <= n; i++) {
            BigInteger sum =
                exact(a[i]).multiply(exact(c[0])).add(exact(b[i]).multiply(exact(c[1])));
            assertResidue(sum.add(exact(b[i - 1]).multiply(exact(c[2]))), out[i], m, 0.5);
          }
        });
  }

  private static void forEachCase(Case check) {
    for (Kernels kernels : kernels()) {
      for (long m : MODULI) {
        for (int length : ODD_LENGTHS) {
          check.run(kernels.rows(), m, length);
        }
      }
    }
  }

  private interface Case {
    void run(RowKernel rows, long modulus, int length);
  }
}
