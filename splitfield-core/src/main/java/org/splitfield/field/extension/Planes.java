package org.splitfield.field.extension;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitfield.field.prime.PlaneEuclid;
import org.splitfield.field.prime.PrimeField;
import org.splitfield.field.prime.ResidueRing.Assembler;
import org.splitfield.field.prime.Sizes;
import org.splitfield.kernel.Renewed;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Modulus;

/** Moves the planes of {@link ExtensionPolynomial}s, and reduces them by the field's modulus. */
final class Planes<B> {
  /** Planes shorter than this, or more than so many of them, are reduced column by column. */
  private static final int MATRIX_WIDTH = 6;

  private static final int MATRIX_PLANES = 512;

  /** Up to this many planes, scaling each is cheaper than setting up a matrix product. */
  private static final int FEW_PLANES = 3;

  private final PrimeField<B> base;
  private final Renewed<Modulus<B>> elements;
  private final int k;

  /** Entry t (k - 1) + j is the coefficient of a^t in a^(k + j). */
  private final B folding;

  Planes(PrimeField<B> base, Renewed<Modulus<B>> elements) {
    this.base = base;
    this.elements = elements;
    this.k = elements.get().degree();
    int rows = k > MATRIX_PLANES ? 0 : k - 1;
    Assembler<B> matrix = base.builder(k * rows);
    B power = base.shift(base.one(), k - 1);
    for (int j = 0; j < rows; j++) {
      power = elements.get().reduce(base.shift(power, 1));
      scatter(power, matrix, j, rows);
    }
    this.folding = matrix.build();
  }

  /**
   * Returns the prime field's own quadratic algorithms, if it has any. They make a gcd of degree 40
   * over GF(65537^3) 2.8 times as fast.
   */
  @Nullable PlaneEuclid<B> euclid() {
    return k > MATRIX_PLANES ? null : base.planeEuclid(k, folding);
  }

  /** Returns coefficients {@code from} to {@code to} of a, in planes {@code stride} apart. */
  B spread(ExtensionPolynomial<B> a, int from, int to, int stride, int offset) {
    int width = Math.min(to, a.length()) - from;
    if (width <= 0) {
      return base.zero();
    }
    return width == a.length() && stride == width
        ? a.planes()
        : move(a.planes(), k, a.length(), from, width, stride, offset);
  }

  B spread(ExtensionPolynomial<B> a, int stride) {
    return spread(a, 0, a.length(), stride, 0);
  }

  /** Takes k planes that are {@code stride} apart, and drops their leading zeros. */
  ExtensionPolynomial<B> trim(B planes, int stride) {
    int length = 0;
    for (int j = 0; j < k && length < stride; j++) {
      length = Math.max(length, base.termBelow(planes, (j + 1) * stride) + 1 - j * stride);
    }
    return new ExtensionPolynomial<>(
        length == stride ? planes : move(planes, k, stride, 0, length, length, 0), length);
  }

  /** Takes {@code width} columns from 2 k - 1 planes, and reduces them to k. */
  ExtensionPolynomial<B> reduce(B product, int stride, int from, int width) {
    if (k > FEW_PLANES && (width < MATRIX_WIDTH || k > MATRIX_PLANES)) {
      Assembler<B> reduced = base.builder(Sizes.cells(k, width));
      for (int i = 0; i < width; i++) {
        Interruption.check();
        B column = move(product, 2 * k - 1, stride, from + i, 1, 1, 0);
        scatter(elements.get().reduce(column), reduced, i, width);
      }
      return trim(reduced.build(), width);
    }
    List<B> high = new ArrayList<>(k - 1);
    for (int j = k; j < 2 * k - 1; j++) {
      high.add(base.slice(product, j * stride + from, j * stride + from + width));
    }
    B folded =
        join(k > FEW_PLANES ? base.span(high, width).combine(folding, k) : fold(high), width);
    return trim(base.add(move(product, k, stride, from, width, width, 0), folded), width);
  }

  private List<B> fold(List<B> high) {
    List<B> folded = new ArrayList<>(k);
    for (int t = 0; t < k; t++) {
      B sum = base.zero();
      for (int j = 0; j < k - 1; j++) {
        sum = base.add(sum, base.scale(high.get(j), base.coefficient(folding, t * (k - 1) + j)));
      }
      folded.add(sum);
    }
    return folded;
  }

  B plane(ExtensionPolynomial<B> a, int index) {
    return base.slice(a.planes(), index * a.length(), (index + 1) * a.length());
  }

  B join(List<B> planes, int stride) {
    Assembler<B> joined = base.builder(Sizes.cells(planes.size(), stride));
    for (int j = 0; j < planes.size(); j++) {
      joined.copy(planes.get(j), 0, j * stride, stride);
    }
    return joined.build();
  }

  /** Writes an element down one column of planes that are {@code stride} apart. */
  void scatter(B element, Assembler<B> target, int column, int stride) {
    for (int j = base.degree(element); j >= 0; j--) {
      target.copy(element, j, j * stride + column, 1);
    }
  }

  private B move(B source, int count, int stride, int from, int width, int toStride, int offset) {
    Assembler<B> moved = base.builder(Sizes.cells(count - 1, toStride) + offset + width);
    for (int j = 0; j < count; j++) {
      moved.copy(source, j * stride + from, j * toStride + offset, width);
    }
    return moved.build();
  }
}
