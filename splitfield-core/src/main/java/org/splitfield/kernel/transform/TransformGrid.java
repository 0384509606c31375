package org.splitfield.kernel.transform;

import static org.splitfield.kernel.DoubleModulus.multiply;
import static org.splitfield.kernel.DoubleModulus.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.splitfield.kernel.DoubleModulus;

/**
 * The plain transform of a block, in loops that C2 vectorizes: short bodies that index all their
 * arrays alike. The upper levels pair whole rows of the block. It is then transposed, so that the
 * lower levels pair whole columns, and it stays so: the order of a spectrum does not matter.
 *
 * <p>Every level is a radix-2 pass of {@link TransformKernel}. Forward that takes 2 m to 0.5 + t(2)
 * &lt; 1.25; backward it takes 0.8 m, multiplies at most 1.6 m and gives less than 0.8 m.
 */
final class TransformGrid {
  /** Shorter rows spend their time entering and leaving the vector loop. */
  static final int MIN_SIZE = 1 << 8;

  /** A grid of this size stays in the second-level cache. */
  static final int MAX_SIZE = 1 << 16;

  /** By the logarithm of the size. Clearing a new grid would cost as much as several levels. */
  private static final List<Queue<TransformGrid>> IDLE =
      Stream.<Queue<TransformGrid>>generate(ConcurrentLinkedQueue::new)
          .limit(Integer.numberOfTrailingZeros(MAX_SIZE) + 1)
          .toList();

  private final double[][] rows;
  private final double[][] columns;
  private final double[] rowRoots;
  private final double[] columnRoots;
  private final double[][] firstRoots;

  private TransformGrid(int levels) {
    int height = 1 << (levels / 2);
    int width = 1 << (levels - levels / 2);
    rows = new double[height][width];
    columns = new double[width][height];
    rowRoots = new double[width];
    columnRoots = new double[height];
    firstRoots = new double[levels - levels / 2][height];
  }

  static void forward(double[] a, int offset, int size, int node, double[] w, DoubleModulus m) {
    TransformGrid grid = borrow(size);
    load(a, offset, grid.rows);
    grid.descend(grid.rows, 0, grid.rows.length, node, w, m);
    transpose(grid.rows, grid.columns);
    grid.descend(grid.columns, 0, grid.columns.length, node * grid.rows.length, w, m);
    store(grid.columns, a, offset);
    idle(size).add(grid);
  }

  static void backward(double[] a, int offset, int size, int node, double[] w, DoubleModulus m) {
    TransformGrid grid = borrow(size);
    load(a, offset, grid.columns);
    grid.ascend(grid.columns, 0, grid.columns.length, node * grid.rows.length, w, m);
    transpose(grid.columns, grid.rows);
    grid.ascend(grid.rows, 0, grid.rows.length, node, w, m);
    store(grid.rows, a, offset);
    idle(size).add(grid);
  }

  private void descend(
      double[][] lines, int first, int count, int node, double[] w, DoubleModulus m) {
    int half = count / 2;
    double[] roots = roots(lines, count, node, w, m);
    for (int i = first; i < first + half; i++) {
      forwardPairs(lines[i], lines[i + half], roots, m.value(), m.reciprocal());
    }
    if (half > 1) {
      descend(lines, first, half, 2 * node, w, m);
      descend(lines, first + half, half, 2 * node + 1, w, m);
    }
  }

  private void ascend(
      double[][] lines, int first, int count, int node, double[] w, DoubleModulus m) {
    int half = count / 2;
    if (half > 1) {
      ascend(lines, first, half, 2 * node, w, m);
      ascend(lines, first + half, half, 2 * node + 1, w, m);
    }
    double[] roots = roots(lines, count, node, w, m);
    for (int i = first; i < first + half; i++) {
      backwardPairs(lines[i], lines[i + half], roots, m.value(), m.reciprocal());
    }
  }

  /**
   * A row lies in one node. A column crosses every row's subtree, and starts in this node. Its
   * roots lie far apart in the table, so only the first column of a level reads them: w[a + b] is
   * w[a] w[b] where a and b share no bit, and that product is reduced to m/2 as the table is.
   */
  private double[] roots(double[][] lines, int count, int node, double[] w, DoubleModulus m) {
    if (lines == rows) {
      Arrays.fill(rowRoots, w[node]);
      return rowRoots;
    }
    int nodesInRow = lines.length / count;
    double[] first = firstRoots[Integer.numberOfTrailingZeros(nodesInRow)];
    if (node % nodesInRow == 0) {
      for (int i = 0; i < first.length; i++) {
        first[i] = w[node + i * nodesInRow];
      }
      return first;
    }
    scale(first, w[node % nodesInRow], columnRoots, m.value(), m.reciprocal());
    return columnRoots;
  }

  private static void scale(double[] a, double c, double[] out, double m, double inverse) {
    for (int i = 0; i < a.length; i++) {
      out[i] = reduce(multiply(a[i], c, m, inverse), m, inverse);
    }
  }

  private static void forwardPairs(
      double[] a, double[] b, double[] roots, double m, double inverse) {
    for (int i = 0; i < a.length; i++) {
      double x = reduce(a[i], m, inverse);
      double y = multiply(b[i], roots[i], m, inverse);
      a[i] = x + y;
      b[i] = x - y;
    }
  }

  private static void backwardPairs(
      double[] a, double[] b, double[] roots, double m, double inverse) {
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = b[i];
      double difference = multiply(x - y, roots[i], m, inverse);
      a[i] = reduce(x + y, m, inverse);
      b[i] = difference;
    }
  }

  private static void transpose(double[][] from, double[][] to) {
    for (int i = 0; i < from.length; i += 4) {
      double[] first = from[i];
      double[] second = from[i + 1];
      double[] third = from[i + 2];
      double[] fourth = from[i + 3];
      for (int j = 0; j < to.length; j++) {
        double[] line = to[j];
        line[i] = first[j];
        line[i + 1] = second[j];
        line[i + 2] = third[j];
        line[i + 3] = fourth[j];
      }
    }
  }

  private static void load(double[] a, int offset, double[][] lines) {
    for (int i = 0; i < lines.length; i++) {
      System.arraycopy(a, offset + i * lines[i].length, lines[i], 0, lines[i].length);
    }
  }

  private static void store(double[][] lines, double[] a, int offset) {
    for (int i = 0; i < lines.length; i++) {
      System.arraycopy(lines[i], 0, a, offset + i * lines[i].length, lines[i].length);
    }
  }

  private static TransformGrid borrow(int size) {
    TransformGrid grid = idle(size).poll();
    return grid != null ? grid : new TransformGrid(Integer.numberOfTrailingZeros(size));
  }

  private static Queue<TransformGrid> idle(int size) {
    return IDLE.get(Integer.numberOfTrailingZeros(size));
  }
}
