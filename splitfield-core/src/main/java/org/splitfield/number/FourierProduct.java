package org.splitfield.number;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.transform.FourierTransform;

/** Products of long integers, or of polynomials over Z, by rounding one complex transform. */
final class FourierProduct {
  /** The transform's error is below 2^-45 for each unit of the norms, and must stay below 1/2. */
  private static final double MAX_NORMS = 0x1p44;

  private static final int WIDEST_DIGIT = 20;

  /** Clearing new rows would cost a third as much as the transforms. */
  private static final ThreadLocal<SoftReference<double[][]>> ROWS = new ThreadLocal<>();

  private final Digits digits;
  private final FourierTransform transform;

  private FourierProduct(Digits digits, FourierTransform transform) {
    this.digits = digits;
    this.transform = transform;
  }

  /** Returns some coefficients of a product that is not zero, or null if it is too long. */
  @SuppressWarnings("ReferenceEquality") // A square saves a transform.
  static BigInteger @Nullable [] of(BigInteger[] a, BigInteger[] b, int from, int to) {
    FourierProduct plan = plan(a.length, Digits.bits(a), b.length, Digits.bits(b));
    if (plan == null) {
      return null;
    }
    double[][] rows = rows(plan.transform.cells());
    if (a != b) {
      plan.forward(b, rows[0], rows[2]);
    }
    return plan.times(a, rows[a == b ? 1 : 2], from, to, rows);
  }

  /** Keeps the transform of b, for products by integers of up to so many bits, if they fit. */
  static @Nullable UnaryOperator<BigInteger> multiplier(BigInteger b, int bits) {
    FourierProduct plan = plan(1, bits, 1, b.bitLength());
    if (plan == null) {
      return null;
    }
    double[] spectrum = new double[plan.transform.cells()];
    plan.forward(new BigInteger[] {b}, rows(spectrum.length)[0], spectrum);
    return a -> {
      assert a.bitLength() <= bits;
      return plan.times(new BigInteger[] {a}, spectrum, 0, 1, rows(spectrum.length))[0];
    };
  }

  private static @Nullable FourierProduct plan(int terms, int bits, int otherTerms, int otherBits) {
    for (int width = WIDEST_DIGIT; ; width--) {
      Digits digits = Digits.of(width, bits, otherBits);
      long length = (terms + otherTerms - 1L) * digits.slot();
      if (length > FourierTransform.MAX_SIZE) {
        return null;
      }
      // This bounds the product of the Euclidean norms of the two rows of digits.
      double norms =
          Math.sqrt((double) terms * digits.left() * otherTerms * digits.right())
              * (double) (1L << (2 * width - 2));
      if (norms <= MAX_NORMS) {
        FourierTransform transform = FourierTransform.covering((int) length);
        assert transform.capacity(norms) > 0;
        return new FourierProduct(digits, transform);
      }
    }
  }

  private BigInteger[] times(BigInteger[] a, double[] spectrum, int from, int to, double[][] rows) {
    forward(a, rows[0], rows[1]);
    transform.multiply(Kernels.CURRENT, rows[1], spectrum, false, rows[1], rows[0]);
    int slot = digits.slot();
    int first = transform.backward(Kernels.CURRENT, rows[1], from * slot, to * slot, rows[0]);
    return digits.read(first, to - from, rows[0], null, 0);
  }

  private void forward(BigInteger[] a, double[] row, double[] spectrum) {
    int most = (a.length - 1) * digits.slot() + Math.max(digits.left(), digits.right());
    Arrays.fill(row, 0, transform.padded(most), 0);
    int end = Math.max(1, digits.write(a, row));
    transform.forward(Kernels.CURRENT, row, transform.padded(end), spectrum);
  }

  private static double[][] rows(int cells) {
    SoftReference<double[][]> reference = ROWS.get();
    double[][] rows = reference == null ? null : reference.get();
    if (rows == null || rows[0].length < cells) {
      rows = new double[3][cells];
      ROWS.set(new SoftReference<>(rows));
    }
    return rows;
  }
}
