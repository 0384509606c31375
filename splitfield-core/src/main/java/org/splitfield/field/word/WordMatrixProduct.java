package org.splitfield.field.word;

import static org.splitfield.kernel.MatrixKernel.PANEL;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.MatrixKernel;
import org.splitfield.kernel.PackedMatrix;
import org.splitfield.kernel.WordKernel;
import org.splitfield.kernel.WordWeights;
import org.splitfield.ring.Context;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Workers;

/**
 * Products of matrices modulo a word, as exact products of matrices of doubles.
 *
 * <p>A centered residue is cut into L signed limbs of w bits, each within 2^(w-1). By Karatsuba's
 * identity, a_i b_j + a_j b_i = (a_i + a_j)(b_i + b_j) - a_i b_i - a_j b_j, so L (L + 1)/2 products
 * do the work of L^2: one for each limb, and one for each sum of two, which is within 2^w. A pass
 * takes so few terms that every sum stays within 2^51, which the word kernel reduces.
 *
 * <p>For a small p, one double holds several columns of the right operand, in slots of b bits. A
 * pass keeps the sum in each below 2^(b-1) in size, so that those under a slot make up less than
 * half its unit, and rounding parts them from the top down.
 */
final class WordMatrixProduct {
  private static final int SUM_BITS = 51;

  /** One limb serves up to here, with 2^7 terms in a pass; each of several has up to 22 bits. */
  private static final int ONE_LIMB_BITS = 23;

  private static final int LIMB_BITS = 22;

  /** A panel of the right operand of this depth fills the first cache. */
  private static final int DEPTH_BITS = 8;

  /** Whole strips of the left operand, taken at a time; fewer if it meets one group of columns. */
  private static final int ROWS = 48;

  private static final int NARROW_ROWS = 16;
  private static final int COLUMNS = 128;

  private final long p;
  private final int limbs;
  private final int bits;
  private final int products;
  private final int depth;
  private final int slotBits;
  private final WordWeights weights;

  WordMatrixProduct(long p) {
    int size = Long.SIZE - Long.numberOfLeadingZeros(p);
    this.p = p;
    this.limbs = size <= ONE_LIMB_BITS ? 1 : (size + LIMB_BITS - 1) / LIMB_BITS;
    this.bits = (size + limbs - 1) / limbs;
    this.products = limbs * (limbs + 1) / 2;
    this.depth = 1 << Math.min(DEPTH_BITS, SUM_BITS - 2 * (limbs == 1 ? bits - 1 : bits));
    long largestSum = limbs == 1 ? depth * (p / 2) * (p / 2) : 1L << SUM_BITS;
    this.slotBits = Math.min(SUM_BITS, Long.SIZE - Long.numberOfLeadingZeros(largestSum)) + 1;
    List<BigInteger> constants = new ArrayList<>();
    for (int i = 0; i < limbs; i++) {
      constants.add(BigInteger.ONE.shiftLeft(2 * i * bits));
    }
    for (int i = 0; i < limbs; i++) {
      for (int j = 0; j < i; j++) {
        BigInteger weight = BigInteger.ONE.shiftLeft((i + j) * bits);
        constants.add(weight);
        constants.set(i, constants.get(i).subtract(weight));
        constants.set(j, constants.get(j).subtract(weight));
      }
    }
    this.weights = WordWeights.of(WordArithmetic.unsigned(p), constants);
  }

  /**
   * Subtracts a b from c, or else sets a c of zeros to a b. Each row of a has an entry for each row
   * of b, and the rows of b and c have at least {@code width}.
   */
  void accumulate(
      long[][] c, long[][] a, long[][] b, int width, boolean subtracts, Context context) {
    int slots = Math.max(1, Math.min((SUM_BITS + 1) / slotBits, width / PANEL));
    int groups = (width + slots * COLUMNS - 1) / (slots * COLUMNS);
    Workers workers = context.workers().forOperandsOf((long) a.length * b.length);
    for (int k = 0; k < b.length; k += depth) {
      context.progress("product", (double) k / b.length);
      int terms = Math.min(depth, b.length - k);
      Kernels kernels = Kernels.CURRENT;
      int height = groups == 1 ? NARROW_ROWS : ROWS;
      IntFunction<PackedMatrix[]> left = packed(kernels.words(), a, k, terms, height, groups > 1);
      Pass pass = new Pass(kernels, left, height, b, k, terms, width, slots);
      workers.runRanges(groups, (from, to) -> run(pass, from, to, c, subtracts));
    }
  }

  /** The terms from {@code first} on; {@code left} gives a block of rows for each product. */
  private record Pass(
      Kernels kernels,
      IntFunction<PackedMatrix[]> left,
      int height,
      long[][] b,
      int first,
      int terms,
      int width,
      int slots) {}

  /**
   * Blocks that are not kept serve once each, so they share one space, which stays in the cache.
   */
  private IntFunction<PackedMatrix[]> packed(
      WordKernel kernel, long[][] a, int first, int terms, int height, boolean keeps) {
    double[][] row = new double[products][];
    Arrays.setAll(row, t -> new double[terms]);
    PackedMatrix[] shared = new PackedMatrix[products];
    IntFunction<PackedMatrix[]> pack =
        index -> {
          Interruption.check();
          int count = Math.min(height, a.length - index * height);
          PackedMatrix[] block = keeps ? new PackedMatrix[products] : shared;
          if (block[0] == null || count < height) {
            Arrays.setAll(block, t -> new PackedMatrix(count, terms));
          }
          for (int i = 0; i < count; i++) {
            cut(kernel, a[index * height + i], first, terms, row, 0, PANEL);
            addPairs(row);
            for (int t = 0; t < products; t++) {
              block[t].setRow(i, row[t], 0);
            }
          }
          return block;
        };
    return keeps
        ? IntStream.range(0, (a.length + height - 1) / height).mapToObj(pack).toList()::get
        : pack;
  }

  private void run(Pass pass, int fromGroup, int toGroup, long[][] c, boolean subtracts) {
    int stride = slotWidth(pass, 0);
    int panelSize = pass.terms * PANEL;
    int sumsSize = pass.height * stride;
    double[][] right = new double[products][];
    Arrays.setAll(right, t -> new double[(stride + PANEL - 1) / PANEL * panelSize]);
    double[][] slot = {new double[pass.slots == 1 ? 0 : right[0].length]};
    double[] sums = new double[products * sumsSize];
    double[] top = new double[pass.slots == 1 ? 0 : sumsSize];
    long[] residues = new long[stride];
    DoubleModulus small = DoubleModulus.of(p);
    for (int group = fromGroup; group < toGroup; group++) {
      int column = group * pass.slots * COLUMNS;
      int run = slotWidth(pass, column);
      if (pass.slots > 1) {
        Arrays.fill(right[0], 0);
      }
      cutColumns(pass, column, run, right);
      for (int s = 1; s < pass.slots; s++) {
        cutColumns(pass, column + s * run, run, slot);
        addMultiple(right[0], slot[0], Math.scalb(1.0, s * slotBits));
      }
      addPairs(right);
      for (int start = 0; start < c.length; start += pass.height) {
        Interruption.check();
        PackedMatrix[] left = pass.left.apply(start / pass.height);
        for (int t = 0; t < products; t++) {
          pass.kernels
              .matrices()
              .multiply(left[t], right[t], 0, PANEL, panelSize, sums, t * sumsSize, stride, run);
        }
        for (int s = pass.slots - 1; s >= 0; s--) {
          double[] own = s == 0 ? sums : takeTop(sums, Math.scalb(1.0, s * slotBits), top);
          int count = Math.min(run, pass.width - column - s * run);
          for (int i = 0; i < Math.min(pass.height, c.length - start) && count > 0; i++) {
            if (limbs == 1) {
              pass.kernels.words().toWords(own, i * stride, small, residues, 0, run);
            } else {
              pass.kernels.words().combine(own, i * stride, sumsSize, weights, residues, 0, run);
            }
            addRow(c[start + i], column + s * run, residues, count, subtracts, pass.first == 0);
          }
        }
      }
    }
  }

  /** Returns how many columns each slot has in the group that starts at one. */
  private static int slotWidth(Pass pass, int column) {
    return MatrixKernel.pad(Math.min(COLUMNS, (pass.width - column - 1) / pass.slots + 1));
  }

  /** Past the width, earlier limbs remain, which keep to the bounds and are never read back. */
  private void cutColumns(Pass pass, int column, int run, double[][] out) {
    WordKernel words = pass.kernels.words();
    int count = Math.min(run, pass.width - column);
    for (int k = 0; k < pass.terms && count > 0; k++) {
      cut(words, pass.b[pass.first + k], column, count, out, k * PANEL, pass.terms * PANEL);
    }
  }

  private static void addMultiple(double[] sum, double[] terms, double factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * terms[i];
    }
  }

  /** Moves the slot of this unit from the sums to the array that it returns. */
  private static double[] takeTop(double[] sums, double unit, double[] top) {
    double inverse = 1 / unit;
    for (int i = 0; i < top.length; i++) {
      double value = sums[i] * inverse + DoubleModulus.ROUNDER - DoubleModulus.ROUNDER;
      top[i] = value;
      sums[i] -= value * unit;
    }
    return top;
  }

  private void addRow(
      long[] row, int at, long[] terms, int count, boolean subtracts, boolean first) {
    if (subtracts) {
      for (int j = 0; j < count; j++) {
        row[at + j] = WordArithmetic.subtract(row[at + j], terms[j], p);
      }
    } else if (first) {
      System.arraycopy(terms, 0, row, at, count);
    } else {
      for (int j = 0; j < count; j++) {
        row[at + j] = WordArithmetic.subtract(row[at + j], p - terms[j], p);
      }
    }
  }

  private void cut(
      WordKernel kernel, long[] row, int from, int count, double[][] out, int at, int panelSize) {
    for (int limb = 0; limb < limbs; limb++) {
      kernel.toLimbs(row, from, count, p, limb * bits, bits, out[limb], at, panelSize);
    }
  }

  private void addPairs(double[][] operands) {
    int next = limbs;
    for (int i = 0; i < limbs; i++) {
      for (int j = 0; j < i; j++) {
        add(operands[i], operands[j], operands[next++]);
      }
    }
  }

  private static void add(double[] a, double[] b, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i] + b[i];
    }
  }
}
