package org.splitfield.kernel.batch;

import org.splitfield.kernel.Bounds;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.KernelChoice;

/**
 * Arithmetic on rows of {@link #WIDTH} residues, each of which belongs to a problem of its own. All
 * rows lie in one array, and are addressed by the index of their first cell.
 *
 * <p>The modulus m is odd and below 2^31, and residues are within m/2 + m/2^14 before and after.
 */
public class BatchKernel {
  public static final KernelChoice<BatchKernel> CHOICE =
      new KernelChoice<>(BatchKernel.class, new BatchKernel(), true);

  public static final int WIDTH = 8;

  /** The most products in one sum. */
  public static final int MAX_TERMS = 128;

  /** So many rows of a result share their loads. */
  public static final int GROUP = 4;

  BatchKernel() {}

  /**
   * For each row j below {@code count}, sets out[j] to addend[j] plus the sum of a[i] b[j + i
   * stride] over the terms i. A stride of minus one row gives a convolution. A row of the result
   * may be that same row of an operand.
   */
  public void accumulate(
      double[] cells,
      int out,
      int addend,
      int count,
      int a,
      int terms,
      int b,
      int stride,
      DoubleModulus m) {
    assert canAccumulate(cells, addend, count, a, terms, b, stride, m);
    for (int j = 0; j < count * WIDTH; j++) {
      double sum = cells[addend + j];
      for (int i = 0; i < terms; i++) {
        sum += m.multiply(cells[a + i * WIDTH + j % WIDTH], cells[b + j + i * stride]);
      }
      cells[out + j] = m.reduce(sum);
    }
  }

  /**
   * One division step of Bernstein and Yang on two power series, where f(0) is not zero. It sets g
   * to (f(0) g - g(0) f)/x. Where g(0) is not zero and the row {@code lead} is positive, f becomes
   * the old g and the lead changes sign. Then the lead grows by one.
   */
  public void divisionStep(double[] cells, int f, int g, int length, int lead, DoubleModulus m) {
    assert canStep(cells, f, g, length, m);
    for (int lane = 0; lane < WIDTH; lane++) {
      double f0 = cells[f + lane];
      double g0 = cells[g + lane];
      boolean swap = g0 != 0 && cells[lead + lane] > 0;
      cells[lead + lane] = 1 + (swap ? -cells[lead + lane] : cells[lead + lane]);
      cells[f + lane] = swap ? g0 : f0;
      for (int i = WIDTH + lane; i < length * WIDTH; i += WIDTH) {
        double x = cells[f + i];
        double y = cells[g + i];
        cells[g + i - WIDTH] = m.reduce(m.multiply(f0, y) - m.multiply(g0, x));
        cells[f + i] = swap ? y : x;
      }
      cells[g + (length - 1) * WIDTH + lane] = 0;
    }
  }

  static boolean canAccumulate(
      double[] cells, int addend, int count, int a, int terms, int b, int stride, DoubleModulus m) {
    // The ends of b stand for the rest, or the check would take longer than the sum.
    return terms <= MAX_TERMS
        && areResidues(cells, addend, count, m)
        && areResidues(cells, a, terms, m)
        && (terms == 0 || areResidues(cells, b, count, m))
        && (terms == 0 || areResidues(cells, b + (terms - 1) * stride, count, m));
  }

  static boolean canStep(double[] cells, int f, int g, int length, DoubleModulus m) {
    return areResidues(cells, f, length, m) && areResidues(cells, g, length, m);
  }

  private static boolean areResidues(double[] cells, int at, int rows, DoubleModulus m) {
    return m.value() < 0x1p31
        && Bounds.within(cells, at, rows * WIDTH, m.value() * (0.5 + 0x1p-14));
  }
}
