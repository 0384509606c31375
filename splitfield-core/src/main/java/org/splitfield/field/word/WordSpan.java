package org.splitfield.field.word;

import static org.splitfield.kernel.MatrixKernel.PANEL;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.splitfield.field.prime.Sizes;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.MatrixKernel;
import org.splitfield.kernel.PackedMatrix;
import org.splitfield.kernel.WordKernel;
import org.splitfield.kernel.WordWeights;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Span;
import org.splitfield.ring.Workers;

/**
 * Rows of words, cut into signed limbs so narrow that one product of doubles is exact. The rows get
 * few wide limbs, since they are stored; the weights get the narrow ones.
 */
final class WordSpan implements Span<WordPolynomial> {
  /** Columns are stored, multiplied and recombined in groups of this many. */
  private static final int GROUP = 128;

  private final long p;
  private final Plan plan;
  private final int rows;
  private final int length;
  private final Workers workers;

  /** By group: limb, then panel, then row, then column. */
  private final double[][] groups;

  private WordSpan(
      long p, Plan plan, List<WordPolynomial> polynomials, int length, Workers workers) {
    this.workers = workers;
    this.p = p;
    this.plan = plan;
    this.rows = polynomials.size();
    this.length = length;
    this.groups = new double[(length + GROUP - 1) / GROUP][];
    WordKernel kernel = Kernels.CURRENT.words();
    workers.run(groups.length, g -> groups[g] = group(kernel, polynomials, g));
  }

  private double[] group(WordKernel kernel, List<WordPolynomial> polynomials, int g) {
    Interruption.check();
    int limbSize = (columns(g) + PANEL - 1) / PANEL * PANEL * rows;
    double[] group = new double[Sizes.cells(plan.rowLimbs, limbSize)];
    for (int i = 0; i < rows; i++) {
      long[] words = polynomials.get(i).words;
      int count = Math.min(columns(g), words.length - g * GROUP);
      for (int limb = 0; limb < plan.rowLimbs; limb++) {
        int at = limb * limbSize + i * PANEL;
        int shift = limb * plan.rowBits;
        kernel.toLimbs(words, g * GROUP, count, p, shift, plan.rowBits, group, at, rows * PANEL);
      }
    }
    return group;
  }

  @Override
  public List<WordPolynomial> combine(WordPolynomial weights, int count) {
    Kernels kernels = Kernels.CURRENT;
    PackedMatrix left = new PackedMatrix(count * plan.weightLimbs, rows);
    double[] limbs = new double[Sizes.cells(count, rows)];
    for (int limb = 0; limb < plan.weightLimbs; limb++) {
      int bits = plan.weightBits;
      long[] words = weights.words;
      kernels.words().toLimbs(words, 0, words.length, p, limb * bits, bits, limbs, 0, PANEL);
      for (int j = 0; j < count; j++) {
        left.setRow(j * plan.weightLimbs + limb, limbs, j * rows);
      }
    }
    long[][] results = new long[count][length];
    workers.runRanges(groups.length, (from, to) -> combineGroups(kernels, left, from, to, results));
    List<WordPolynomial> combinations = new ArrayList<>(count);
    for (long[] result : results) {
      combinations.add(WordPolynomial.of(result));
    }
    return combinations;
  }

  private void combineGroups(
      Kernels kernels, PackedMatrix left, int from, int to, long[][] results) {
    int stride = MatrixKernel.pad(Math.min(GROUP, length));
    int limbStride = plan.rowLimbs * stride;
    double[] sums = new double[Sizes.cells(left.paddedRows(), limbStride)];
    for (int g = from; g < to; g++) {
      Interruption.check();
      int padded = MatrixKernel.pad(columns(g));
      for (int limb = 0; limb < plan.rowLimbs; limb++) {
        int at = limb * (groups[g].length / plan.rowLimbs);
        kernels
            .matrices()
            .multiply(
                left, groups[g], at, PANEL, rows * PANEL, sums, limb * stride, limbStride, padded);
      }
      for (int j = 0; j < results.length; j++) {
        int at = j * plan.weightLimbs * limbStride;
        kernels.words().combine(sums, at, stride, plan.weights, results[j], g * GROUP, columns(g));
      }
    }
  }

  private int columns(int group) {
    return Math.min(GROUP, length - group * GROUP);
  }

  private record Plan(
      int rowLimbs, int rowBits, int weightLimbs, int weightBits, WordWeights weights) {}

  /** One prime's ways to cut words, by the bit length of the number of rows. */
  static final class Plans {
    private final BigInteger p;
    private final AtomicReferenceArray<Plan> plans = new AtomicReferenceArray<>(Integer.SIZE);

    Plans(BigInteger p) {
      this.p = p;
    }

    WordSpan create(List<WordPolynomial> rows, int length, Workers workers) {
      return new WordSpan(p.longValue(), plan(rows.size()), rows, length, workers);
    }

    /** Returns the products of limbs per product of words, in a composition of this degree. */
    int products(int degree) {
      return rowLimbs(degree) * plan(typicalRows(degree)).weightLimbs;
    }

    int rowLimbs(int degree) {
      return plan(typicalRows(degree)).rowLimbs;
    }

    private static int typicalRows(int degree) {
      return (int) Math.min(degree, 4 * Math.sqrt(degree));
    }

    private Plan plan(int rows) {
      int rowsBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, rows - 1));
      Plan plan = plans.get(rowsBits);
      if (plan == null) {
        plan = cheapest(rowsBits);
        plans.set(rowsBits, plan);
      }
      return plan;
    }

    /** Limbs of r and w bits are within 2^(r-1) and 2^(w-1), and each sum must be within 2^51. */
    private Plan cheapest(int rowsBits) {
      int bits = p.bitLength();
      int bestRowLimbs = 0;
      int bestWeightLimbs = 0;
      for (int rowLimbs = 1; rowLimbs <= 8; rowLimbs++) {
        int room = 53 - rowsBits - ceiling(bits, rowLimbs);
        if (room >= 2) {
          int weightLimbs = ceiling(bits, room);
          if (bestRowLimbs == 0 || rowLimbs * weightLimbs < bestRowLimbs * bestWeightLimbs) {
            bestRowLimbs = rowLimbs;
            bestWeightLimbs = weightLimbs;
          }
        }
      }
      int rowBits = ceiling(bits, bestRowLimbs);
      int weightBits = ceiling(bits, bestWeightLimbs);
      List<Integer> shifts = new ArrayList<>();
      for (int i = 0; i < bestWeightLimbs * bestRowLimbs; i++) {
        shifts.add(i / bestRowLimbs * weightBits + i % bestRowLimbs * rowBits);
      }
      return new Plan(
          bestRowLimbs, rowBits, bestWeightLimbs, weightBits, WordWeights.ofShifts(p, shifts));
    }

    private static int ceiling(int a, int b) {
      return (a + b - 1) / b;
    }
  }
}
