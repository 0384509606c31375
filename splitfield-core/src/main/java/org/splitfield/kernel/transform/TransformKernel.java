package org.splitfield.kernel.transform;

import static org.splitfield.kernel.Bounds.within;
import static org.splitfield.kernel.DoubleModulus.multiply;
import static org.splitfield.kernel.DoubleModulus.reduce;

import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.Fma;
import org.splitfield.kernel.KernelChoice;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.RowKernel;
import org.splitfield.ring.Interruption;

/**
 * Number-theoretic transforms in place, over the tree of {@link TransformPrime}. This class holds
 * the recursion, and the plain butterflies for the sizes that {@link TransformGrid} does not take.
 *
 * <p>Bounds, in units of m, with t(A) = 1/2 + 3A/32 for a product by a root. Forward, a radix-4
 * pass takes A to 1/2 + t(A) + t(A + t(A)), and a radix-2 pass to 1/2 + t(A); both keep A &le; 2,
 * and the leaves end within 1.19. Backward, the leaves take 0.8 to 1.6. A radix-4 pass multiplies
 * at most 4A and gives at most 2 t(2A); it keeps A &le; 1.8, so no operand passes the limit of 8.
 */
public class TransformKernel {
  public static final KernelChoice<TransformKernel> CHOICE =
      new KernelChoice<>(TransformKernel.class, new TransformKernel(), true);

  /** The least size of a transform. */
  public static final int MIN_SIZE = 16;

  /** Blocks of this size stay in the first-level cache, and are done level by level. */
  private static final int CACHED_SIZE = 2048;

  TransformKernel() {}

  /** Tells whether the vector kernel has taken over. */
  public static boolean isCompiled() {
    return CHOICE.isOnVectors();
  }

  /**
   * Evaluates at the roots of node 0 or 1, in an order of its own. Takes 1.8 m and gives 1.25 m.
   */
  public final void forward(double[] a, int offset, int size, int node, TransformPrime prime) {
    assert canTransform(a, offset, size, node, prime, 1.8);
    descend(a, offset, size, node, prime.roots(size << node >> 1).forward, prime.modulus());
  }

  /** Undoes {@link #forward} but for a factor of {@code size}. Takes 0.8 m and gives 1.8 m. */
  public final void backward(double[] a, int offset, int size, int node, TransformPrime prime) {
    assert canTransform(a, offset, size, node, prime, 0.8);
    ascend(a, offset, size, node, prime.roots(size << node >> 1).backward, prime.modulus());
  }

  /** Puts the values of another kernel's transform in this one's order. Takes 1.25 m, gives m/2. */
  public final void adopt(
      TransformKernel maker, double[] a, int offset, int size, int node, TransformPrime prime) {
    RowKernel rows = Kernels.CURRENT.rows();
    DoubleModulus m = prime.modulus();
    double inverseSize = (double) -((prime.value() - 1) / size);
    rows.scaleSum(a, offset, 0, offset, inverseSize, a, offset, size, m);
    maker.backward(a, offset, size, node, prime);
    forward(a, offset, size, node, prime);
    rows.scaleSum(a, offset, 0, offset, 1, a, offset, size, m);
  }

  private void descend(double[] a, int offset, int size, int node, double[] w, DoubleModulus m) {
    if (usesGrid(size)) {
      TransformGrid.forward(a, offset, size, node, w, m);
      return;
    }
    if (size > CACHED_SIZE) {
      Interruption.check();
      forwardFour(a, offset, size, size / 4, node, w, m);
      for (int i = 0; i < 4; i++) {
        descend(a, offset + i * (size / 4), size / 4, 4 * node + i, w, m);
      }
      return;
    }
    int leaf = 2 * lanes();
    int block = size;
    if (Integer.numberOfTrailingZeros(size / leaf) % 2 == 1) {
      forwardTwo(a, offset, size / 2, w[node], m);
      block /= 2;
    }
    for (; block > leaf; block /= 4) {
      forwardFour(a, offset, size, block / 4, node * (size / block), w, m);
    }
    forwardLeaves(a, offset, size, node * (size / leaf), w, m);
  }

  private void ascend(double[] a, int offset, int size, int node, double[] w, DoubleModulus m) {
    if (usesGrid(size)) {
      TransformGrid.backward(a, offset, size, node, w, m);
      return;
    }
    if (size > CACHED_SIZE) {
      Interruption.check();
      for (int i = 0; i < 4; i++) {
        ascend(a, offset + i * (size / 4), size / 4, 4 * node + i, w, m);
      }
      backwardFour(a, offset, size, size / 4, node, w, m);
      return;
    }
    int block = 2 * lanes();
    backwardLeaves(a, offset, size, node * (size / block), w, m);
    for (; 4 * block <= size; block *= 4) {
      backwardFour(a, offset, size, block, node * (size / (4 * block)), w, m);
    }
    if (block < size) {
      backwardTwo(a, offset, block, w[node], m);
    }
  }

  /** Without FMA a product needs longs, and C2 vectorizes none of it. */
  private boolean usesGrid(int size) {
    return lanes() == 1
        && Fma.IS_FAST
        && size >= TransformGrid.MIN_SIZE
        && size <= TransformGrid.MAX_SIZE;
  }

  /** A leaf is two vectors of this many values. */
  public int lanes() {
    return 1;
  }

  void forwardTwo(double[] a, int offset, int half, double root, DoubleModulus modulus) {
    double m = modulus.value();
    double inverse = modulus.reciprocal();
    for (int i = offset; i < offset + half; i++) {
      double x = reduce(a[i], m, inverse);
      double y = multiply(a[i + half], root, m, inverse);
      a[i] = x + y;
      a[i + half] = x - y;
    }
  }

  void backwardTwo(double[] a, int offset, int half, double root, DoubleModulus modulus) {
    double m = modulus.value();
    double inverse = modulus.reciprocal();
    for (int i = offset; i < offset + half; i++) {
      double x = a[i];
      double y = a[i + half];
      a[i] = reduce(x + y, m, inverse);
      a[i + half] = multiply(x - y, root, m, inverse);
    }
  }

  /** Does two levels on successive nodes of four quarters each. */
  void forwardFour(
      double[] a, int offset, int size, int quarter, int node, double[] w, DoubleModulus modulus) {
    double m = modulus.value();
    double inverse = modulus.reciprocal();
    int shift = Integer.numberOfTrailingZeros(quarter);
    for (int k = 0; k < size / 4; k++) {
      int j = node + (k >> shift);
      int i = offset + k + 3 * (k & -quarter);
      double x0 = reduce(a[i], m, inverse);
      double x1 = a[i + quarter];
      double x2 = multiply(a[i + 2 * quarter], w[j], m, inverse);
      double x3 = multiply(a[i + 3 * quarter], w[j], m, inverse);
      double left = multiply(x1 + x3, w[2 * j], m, inverse);
      double right = multiply(x1 - x3, w[2 * j + 1], m, inverse);
      a[i] = x0 + x2 + left;
      a[i + quarter] = x0 + x2 - left;
      a[i + 2 * quarter] = x0 - x2 + right;
      a[i + 3 * quarter] = x0 - x2 - right;
    }
  }

  void backwardFour(
      double[] a, int offset, int size, int quarter, int node, double[] w, DoubleModulus modulus) {
    double m = modulus.value();
    double inverse = modulus.reciprocal();
    int shift = Integer.numberOfTrailingZeros(quarter);
    for (int k = 0; k < size / 4; k++) {
      int j = node + (k >> shift);
      int i = offset + k + 3 * (k & -quarter);
      double x0 = a[i];
      double x1 = a[i + quarter];
      double x2 = a[i + 2 * quarter];
      double x3 = a[i + 3 * quarter];
      double left = multiply(x0 - x1, w[2 * j], m, inverse);
      double right = multiply(x2 - x3, w[2 * j + 1], m, inverse);
      a[i] = reduce(x0 + x1 + (x2 + x3), m, inverse);
      a[i + quarter] = left + right;
      a[i + 2 * quarter] = multiply(x0 + x1 - (x2 + x3), w[j], m, inverse);
      a[i + 3 * quarter] = multiply(left - right, w[j], m, inverse);
    }
  }

  /** Finishes successive nodes of one leaf each. */
  void forwardLeaves(double[] a, int offset, int size, int node, double[] w, DoubleModulus m) {
    for (int k = 0; k < size / 2; k++) {
      int i = offset + 2 * k;
      double x = m.reduce(a[i]);
      double y = m.multiply(a[i + 1], w[node + k]);
      a[i] = x + y;
      a[i + 1] = x - y;
    }
  }

  void backwardLeaves(double[] a, int offset, int size, int node, double[] w, DoubleModulus m) {
    for (int k = 0; k < size / 2; k++) {
      int i = offset + 2 * k;
      double x = a[i];
      double y = a[i + 1];
      a[i] = x + y;
      a[i + 1] = m.multiply(x - y, w[node + k]);
    }
  }

  private static boolean canTransform(
      double[] a, int offset, int size, int node, TransformPrime prime, double bound) {
    return size >= MIN_SIZE
        && Integer.bitCount(size) == 1
        && (node == 0 || node == 1)
        && prime.value() % ((long) size << node) == 1
        && within(a, offset, size, bound * prime.modulus().value());
  }
}
