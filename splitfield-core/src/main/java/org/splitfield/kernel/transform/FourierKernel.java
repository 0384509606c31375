package org.splitfield.kernel.transform;

import org.splitfield.kernel.KernelChoice;

/**
 * The loops of a {@link FourierTransform}, which bounds their errors. The imaginary part of a value
 * lies {@code im} places after its real part. On vectors, a leaf is one vector.
 */
class FourierKernel {
  static final KernelChoice<FourierKernel> CHOICE =
      new KernelChoice<>(FourierKernel.class, new FourierKernel(), true);

  /** Leaves are extended this many values at a time, to stay in the first cache. */
  static final int MAX_RUN = 256;

  FourierKernel() {}

  /** Takes successive nodes x^(4 quarter) - u^4 to their remainders by x^quarter - i^k u. */
  void forward(double[] a, int at, int im, int size, int quarter, double[] w, int node) {
    int shift = Integer.numberOfTrailingZeros(quarter);
    for (int k = 0; k < size / 4; k++) {
      int j = 6 * (node + (k >> shift));
      int i = at + k + 3 * (k & -quarter);
      double re0 = a[i];
      double im0 = a[i + im];
      double cos = w[j];
      double sin = w[j + 1];
      double x = a[i + quarter];
      double y = a[i + im + quarter];
      double re1 = x * cos - y * sin;
      double im1 = x * sin + y * cos;
      cos = w[j + 2];
      sin = w[j + 3];
      x = a[i + 2 * quarter];
      y = a[i + im + 2 * quarter];
      double re2 = x * cos - y * sin;
      double im2 = x * sin + y * cos;
      cos = w[j + 4];
      sin = w[j + 5];
      x = a[i + 3 * quarter];
      y = a[i + im + 3 * quarter];
      double re3 = x * cos - y * sin;
      double im3 = x * sin + y * cos;
      double evenRe = re0 + re2;
      double evenIm = im0 + im2;
      double oddRe = re1 + re3;
      double oddIm = im1 + im3;
      a[i] = evenRe + oddRe;
      a[i + im] = evenIm + oddIm;
      a[i + 2 * quarter] = evenRe - oddRe;
      a[i + im + 2 * quarter] = evenIm - oddIm;
      evenRe = re0 - re2;
      evenIm = im0 - im2;
      oddRe = re1 - re3;
      oddIm = im1 - im3;
      a[i + quarter] = evenRe - oddIm;
      a[i + im + quarter] = evenIm + oddRe;
      a[i + 3 * quarter] = evenRe + oddIm;
      a[i + im + 3 * quarter] = evenIm - oddRe;
    }
  }

  /** Undoes {@link #forward}, but for a factor of 4. */
  void backward(double[] a, int at, int im, int size, int quarter, double[] w, int node) {
    int shift = Integer.numberOfTrailingZeros(quarter);
    for (int k = 0; k < size / 4; k++) {
      int j = 6 * (node + (k >> shift));
      int i = at + k + 3 * (k & -quarter);
      double re0 = a[i];
      double im0 = a[i + im];
      double re1 = a[i + quarter];
      double im1 = a[i + im + quarter];
      double re2 = a[i + 2 * quarter];
      double im2 = a[i + im + 2 * quarter];
      double re3 = a[i + 3 * quarter];
      double im3 = a[i + im + 3 * quarter];
      double evenSumRe = re0 + re2;
      double evenSumIm = im0 + im2;
      double oddSumRe = re1 + re3;
      double oddSumIm = im1 + im3;
      double evenGapRe = re0 - re2;
      double evenGapIm = im0 - im2;
      double oddGapRe = re1 - re3;
      double oddGapIm = im1 - im3;
      a[i] = evenSumRe + oddSumRe;
      a[i + im] = evenSumIm + oddSumIm;
      double cos = w[j];
      double sin = w[j + 1];
      double x = evenGapRe + oddGapIm;
      double y = evenGapIm - oddGapRe;
      a[i + quarter] = x * cos + y * sin;
      a[i + im + quarter] = y * cos - x * sin;
      cos = w[j + 2];
      sin = w[j + 3];
      x = evenSumRe - oddSumRe;
      y = evenSumIm - oddSumIm;
      a[i + 2 * quarter] = x * cos + y * sin;
      a[i + im + 2 * quarter] = y * cos - x * sin;
      cos = w[j + 4];
      sin = w[j + 5];
      x = evenGapRe - oddGapIm;
      y = evenGapIm + oddGapRe;
      a[i + 3 * quarter] = x * cos + y * sin;
      a[i + im + 3 * quarter] = y * cos - x * sin;
    }
  }

  /**
   * Writes w b and then b for each leaf b modulo x^leaf - w, so that every x^t b is a run. The
   * imaginary parts follow the real ones, leaf by leaf.
   */
  void extend(double[] b, int at, int im, int size, int leaf, double[] w, int node, double[] out) {
    int shift = Integer.numberOfTrailingZeros(leaf);
    for (int k = 0; k < size; k++) {
      int j = 2 * (node + (k >> shift));
      int i = k + 3 * (k & -leaf);
      double x = b[at + k];
      double y = b[at + k + im];
      out[i] = x * w[j] - y * w[j + 1];
      out[i + leaf] = x;
      out[i + 2 * leaf] = x * w[j + 1] + y * w[j];
      out[i + 3 * leaf] = y;
    }
  }

  /**
   * Sets c, which may be a, to {@code keep} c + a b, for a b that {@link #extend} wrote and that is
   * spoilt. {@code keep} is 0 or 1.
   */
  void multiply(
      double[] a, int at, int im, int size, int leaf, double[] b, double keep, double[] c) {
    for (int k = 0; k < size; k += leaf) {
      // A coefficient of b has no more use once the sum of its own place is found.
      for (int i = 4 * k + 2 * leaf - 1; i >= 4 * k + leaf; i--) {
        double x = 0;
        double y = 0;
        for (int t = 0; t < leaf; t++) {
          x += a[at + k + t] * b[i - t] - a[at + k + t + im] * b[i - t + 2 * leaf];
          y += a[at + k + t] * b[i - t + 2 * leaf] + a[at + k + t + im] * b[i - t];
        }
        b[i] = x;
        b[i + 2 * leaf] = y;
      }
      for (int t = 0; t < leaf; t++) {
        c[at + k + t] = keep * c[at + k + t] + b[4 * k + leaf + t];
        c[at + k + t + im] = keep * c[at + k + t + im] + b[4 * k + 3 * leaf + t];
      }
    }
  }
}
