package org.splitfield.number;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.Arrays;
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

  private FourierProduct() {}

  /** Returns the product of two polynomials that are not zero, or null if it is too long. */
  @SuppressWarnings("ReferenceEquality") // A square saves a transform.
  static BigInteger @Nullable [] of(BigInteger[] a, BigInteger[] b) {
    int leftBits = Digits.bits(a);
    int rightBits = Digits.bits(b);
    Digits digits = Digits.of(WIDEST_DIGIT, leftBits, rightBits);
    while (norms(digits, a, b) > MAX_NORMS) {
      digits = Digits.of(digits.width() - 1, leftBits, rightBits);
    }
    int count = a.length + b.length - 1;
    long length = (long) count * digits.slot();
    if (length > FourierTransform.MAX_SIZE) {
      return null;
    }
    FourierTransform transform = FourierTransform.covering((int) length);
    assert transform.capacity(norms(digits, a, b)) > 0;
    double[][] rows = rows(transform.cells());
    forward(transform, digits, a, rows[0], rows[1]);
    if (a != b) {
      forward(transform, digits, b, rows[0], rows[2]);
    }
    transform.multiply(Kernels.CURRENT, rows[1], rows[a == b ? 1 : 2], false, rows[1], rows[0]);
    transform.backward(Kernels.CURRENT, rows[1], 0, (int) length, rows[0]);
    return digits.read(count, rows[0], null, 0);
  }

  /** Bounds the product of the Euclidean norms of the two rows of digits. */
  private static double norms(Digits digits, BigInteger[] a, BigInteger[] b) {
    double terms = (double) a.length * digits.left() * b.length * digits.right();
    return Math.sqrt(terms) * (double) (1L << (2 * digits.width() - 2));
  }

  private static void forward(
      FourierTransform transform, Digits digits, BigInteger[] a, double[] row, double[] spectrum) {
    long most = (a.length - 1L) * digits.slot() + Math.max(digits.left(), digits.right());
    Arrays.fill(row, 0, transform.padded((int) most), 0);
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
