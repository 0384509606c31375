package org.splitfield.kernel.binary;

import org.splitfield.kernel.KernelChoice;

/**
 * The loops of the additive transform. A <i>block</i> holds 512 elements of GF(2^16) as 16 planes
 * of 8 words, with bit p of every element in plane p, so a product is only AND and XOR. A
 * <i>tile</i> is two blocks, the low and the high one.
 */
class PlaneKernel {
  static final KernelChoice<PlaneKernel> CHOICE =
      new KernelChoice<>(PlaneKernel.class, new PlaneKernel(), true);

  static final int PLANES = 16;
  static final int PLANE = 8;
  static final int BLOCK = PLANES * PLANE;
  static final int TILE = 2 * BLOCK;

  /** The bits in the position of an element in its block. */
  static final int POSITION_BITS = 9;

  PlaneKernel() {}

  /** Returns ones where bit {@code bit} of the position is set, in one word of a plane. */
  static long positionsWith(int bit, int word) {
    return bit < 6
        ? Long.divideUnsigned(-1, (1L << (1 << bit)) + 1) << (1 << bit)
        : -(long) ((word >>> (bit - 6)) & 1);
  }

  /**
   * Sets the block c to (c AND keep) + a (b + scalar). It may be the same block as a or b. Unless
   * the scalar is zero, b is followed by its complement.
   */
  void multiply(long[] a, int aAt, long[] b, int bAt, int scalar, long keep, long[] c, int cAt) {
    assert scalar >>> PLANES == 0 && (scalar == 0 || b[bAt + BLOCK] == ~b[bAt]);
    for (int word = 0; word < PLANE; word++) {
      PlaneProduct.multiply(a, aAt + word, b, bAt + word, scalar, keep, c, cAt + word);
    }
  }

  /**
   * Deals a tile into {@code to}: elements whose position has {@code bit} set go to the high block,
   * and that bit comes to say which block they left. It also adds the low block to the high one, as
   * a butterfly does: first if {@code before} is all ones, last if it is zero. It reads up to 4
   * words on each side of the tile.
   */
  final void deal(long[] from, long[] to, int at, int bit, long before) {
    assert bit < POSITION_BITS && (before == 0 || before == -1);
    if (bit < 6) {
      dealBits(from, to, at, bit, before);
    } else {
      dealWords(from, to, at, bit, before);
    }
  }

  /** In each of the first {@code count} words, adds (word >>> shift) AND mask, for two masks. */
  void foldWords(long[] data, int count, int shift, long firstMask, long secondMask) {
    for (int i = 0; i < count; i++) {
      long word = data[i] ^ ((data[i] >>> shift) & firstMask);
      data[i] = word ^ ((word >>> shift) & secondMask);
    }
  }

  /**
   * Divides by x^m + x^shift, or undoes that, in every run of 2 m coefficients of {@code width}
   * interleaved polynomials. The shift is at most 32, and m coefficients of them all take {@code
   * half} words. A row of zeros follows the {@code count} words.
   */
  void foldRows(long[] data, int count, int width, int half, int shift, boolean undo) {
    assert shift > 0 && shift <= 32 && width % PLANE == 0 && half % width == 0;
    for (int middle = half; middle < count; middle += 2 * half) {
      int last = Math.min(middle + half - width, count);
      for (int i = 0; i < width; i++) {
        long before = data[middle + i];
        long after = before ^ (data[last + i] >>> -shift);
        data[middle + i] = after;
        data[middle - half + i] ^= (undo ? before : after) << shift;
      }
      for (int i = middle + width; i < last + width; i++) {
        data[i - half] ^= (data[i] << shift) | (data[i - width] >>> -shift);
      }
    }
  }

  void dealBits(long[] from, long[] to, int at, int bit, long before) {
    int shift = 1 << bit;
    long moving = positionsWith(bit, 0);
    for (int i = at; i < at + BLOCK; i++) {
      long low = from[i];
      long high = from[i + BLOCK] ^ (low & before);
      long change = (low ^ (high << shift)) & moving;
      to[i] = low ^ change;
      to[i + BLOCK] = high ^ (change >>> shift) ^ ((low ^ change) & ~before);
    }
  }

  void dealWords(long[] from, long[] to, int at, int bit, long before) {
    int distance = 1 << (bit - 6);
    for (int pair = 0; pair < BLOCK / 2; pair++) {
      int i = at + pair + (pair & -distance);
      int j = i + distance;
      long low = from[i];
      long high = from[i + BLOCK] ^ (low & before);
      long otherLow = from[j];
      long otherHigh = from[j + BLOCK] ^ (otherLow & before);
      to[i] = low;
      to[j] = high;
      to[i + BLOCK] = otherLow ^ (low & ~before);
      to[j + BLOCK] = otherHigh ^ (high & ~before);
    }
  }
}
