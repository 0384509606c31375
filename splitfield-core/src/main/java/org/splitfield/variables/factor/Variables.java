package org.splitfield.variables.factor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.splitfield.variables.sparse.Terms;

/** Chooses the variable to work in, and tells what its dense images would cost. */
final class Variables {
  /** Dense images with no more cells than this cost next to nothing. */
  private static final int FEW_CELLS = 256;

  /** Past this many cells, a dense lift takes many seconds, or cannot be held. */
  private static final int MANY_CELLS = 1 << 22;

  /** A dense triangle over GF(2) has 4. */
  private static final int CELLS_PER_TERM = 5;

  private Variables() {}

  static int[] occurring(Terms f) {
    return IntStream.range(0, f.variables()).filter(v -> f.degree(v) > 0).toArray();
  }

  /** Counts the cells of an image in the variables of the least and of the greatest degree. */
  static long planeCells(Terms f) {
    int least = f.maxDegree();
    for (int degree : f.degrees()) {
      least = degree > 0 ? Math.min(least, degree) : least;
    }
    return (least + 1L) * (f.maxDegree() + 1L);
  }

  /** Tells whether even a long shot is worth trying before dense images. */
  static boolean isVast(Terms f) {
    return isSparse(f) && planeCells(f) > MANY_CELLS;
  }

  /** Tells whether dense images would be large beside the polynomial. */
  static boolean isSparse(Terms f) {
    return planeCells(f) > Math.max(FEW_CELLS, (long) CELLS_PER_TERM * f.size());
  }

  /**
   * Tells whether a lift should first be tried at y = 0. There a sparse polynomial in two variables
   * stays sparse, and the coefficients of its image short.
   */
  static boolean suitsOrigin(Terms f) {
    return f.variables() == 2 && isSparse(f);
  }

  /** Lists one variable, and then the others that occur in f. */
  static int[] startingWith(int x, Terms f) {
    int[] order = new int[f.variables()];
    order[0] = x;
    int count = 1;
    for (int v = 0; v < order.length; v++) {
      if (v != x && f.degree(v) > 0) {
        order[count++] = v;
      }
    }
    return Arrays.copyOf(order, count);
  }

  /** Returns the variable of least degree in which the derivative is not zero, or else -1. */
  static int separable(Terms f) {
    BigInteger p = f.scalars().characteristic();
    int small = p.signum() > 0 && p.bitLength() < Integer.SIZE ? p.intValue() : Integer.MAX_VALUE;
    int x = -1;
    for (int v = 0; v < f.variables(); v++) {
      if (f.degree(v) > 0
          && (x < 0 || f.degree(v) < f.degree(x))
          && (f.degree(v) % small != 0
              || Arrays.stream(f.exponentsOf(v)).anyMatch(e -> e % small != 0))) {
        x = v;
      }
    }
    return x;
  }
}
