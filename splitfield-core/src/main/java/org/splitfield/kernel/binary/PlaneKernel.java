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
      multiplyWord(a, aAt + word, b, bAt + word, scalar, keep, c, cAt + word);
    }
  }

  /**
   * Deals a tile into {@code to}: elements whose position has {@code bit} set go to the high block,
   * and that bit comes to say which block they left. It also adds the low block to the high one, as
   * a butterfly does: first if {@code before} is all ones, last if it is zero. It reads up to 4
   * words on each side of the tile.
   */
  void deal(long[] from, long[] to, int at, int bit, long before) {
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

  private static void dealBits(long[] from, long[] to, int at, int bit, long before) {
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

  private static void dealWords(long[] from, long[] to, int at, int bit, long before) {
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

  /**
   * One word of each plane of {@link #multiply}, written out because loops are much slower. By
   * Karatsuba, (a + t^8 u)(b + t^8 v) is l + t^8 m + t^16 h, for l = a b, h = u v and m = l + h +
   * (a + u)(b + v). The upper half of m joins h.
   */
  private static void multiplyWord(
      long[] a, int aAt, long[] b, int bAt, int scalar, long keep, long[] c, int cAt) {
    long a0 = a[aAt];
    long a1 = a[aAt + PLANE];
    long a2 = a[aAt + 2 * PLANE];
    long a3 = a[aAt + 3 * PLANE];
    long a4 = a[aAt + 4 * PLANE];
    long a5 = a[aAt + 5 * PLANE];
    long a6 = a[aAt + 6 * PLANE];
    long a7 = a[aAt + 7 * PLANE];
    long u0 = a[aAt + 8 * PLANE];
    long u1 = a[aAt + 9 * PLANE];
    long u2 = a[aAt + 10 * PLANE];
    long u3 = a[aAt + 11 * PLANE];
    long u4 = a[aAt + 12 * PLANE];
    long u5 = a[aAt + 13 * PLANE];
    long u6 = a[aAt + 14 * PLANE];
    long u7 = a[aAt + 15 * PLANE];
    long b0 = b[bAt] ^ -(scalar & 1);
    long b1 = b[bAt + PLANE] ^ -(scalar >>> 1 & 1);
    long b2 = b[bAt + 2 * PLANE] ^ -(scalar >>> 2 & 1);
    long b3 = b[bAt + 3 * PLANE] ^ -(scalar >>> 3 & 1);
    long b4 = b[bAt + 4 * PLANE] ^ -(scalar >>> 4 & 1);
    long b5 = b[bAt + 5 * PLANE] ^ -(scalar >>> 5 & 1);
    long b6 = b[bAt + 6 * PLANE] ^ -(scalar >>> 6 & 1);
    long b7 = b[bAt + 7 * PLANE] ^ -(scalar >>> 7 & 1);
    long v0 = b[bAt + 8 * PLANE] ^ -(scalar >>> 8 & 1);
    long v1 = b[bAt + 9 * PLANE] ^ -(scalar >>> 9 & 1);
    long v2 = b[bAt + 10 * PLANE] ^ -(scalar >>> 10 & 1);
    long v3 = b[bAt + 11 * PLANE] ^ -(scalar >>> 11 & 1);
    long v4 = b[bAt + 12 * PLANE] ^ -(scalar >>> 12 & 1);
    long v5 = b[bAt + 13 * PLANE] ^ -(scalar >>> 13 & 1);
    long v6 = b[bAt + 14 * PLANE] ^ -(scalar >>> 14 & 1);
    long v7 = b[bAt + 15 * PLANE] ^ -(scalar >>> 15 & 1);
    long l0 = a0 & b0;
    long l1 = (a0 & b1) ^ (a1 & b0);
    long l2 = (a0 & b2) ^ (a1 & b1) ^ (a2 & b0);
    long l3 = (a0 & b3) ^ (a1 & b2) ^ (a2 & b1) ^ (a3 & b0);
    long l4 = (a0 & b4) ^ (a1 & b3) ^ (a2 & b2) ^ (a3 & b1) ^ (a4 & b0);
    long l5 = (a0 & b5) ^ (a1 & b4) ^ (a2 & b3) ^ (a3 & b2) ^ (a4 & b1) ^ (a5 & b0);
    long l6 = (a0 & b6) ^ (a1 & b5) ^ (a2 & b4) ^ (a3 & b3) ^ (a4 & b2) ^ (a5 & b1) ^ (a6 & b0);
    long l7 =
        (a0 & b7) ^ (a1 & b6) ^ (a2 & b5) ^ (a3 & b4) ^ (a4 & b3) ^ (a5 & b2) ^ (a6 & b1)
            ^ (a7 & b0);
    long l8 = (a1 & b7) ^ (a2 & b6) ^ (a3 & b5) ^ (a4 & b4) ^ (a5 & b3) ^ (a6 & b2) ^ (a7 & b1);
    long l9 = (a2 & b7) ^ (a3 & b6) ^ (a4 & b5) ^ (a5 & b4) ^ (a6 & b3) ^ (a7 & b2);
    long l10 = (a3 & b7) ^ (a4 & b6) ^ (a5 & b5) ^ (a6 & b4) ^ (a7 & b3);
    long l11 = (a4 & b7) ^ (a5 & b6) ^ (a6 & b5) ^ (a7 & b4);
    long l12 = (a5 & b7) ^ (a6 & b6) ^ (a7 & b5);
    long l13 = (a6 & b7) ^ (a7 & b6);
    long l14 = a7 & b7;
    long h0 = u0 & v0;
    long h1 = (u0 & v1) ^ (u1 & v0);
    long h2 = (u0 & v2) ^ (u1 & v1) ^ (u2 & v0);
    long h3 = (u0 & v3) ^ (u1 & v2) ^ (u2 & v1) ^ (u3 & v0);
    long h4 = (u0 & v4) ^ (u1 & v3) ^ (u2 & v2) ^ (u3 & v1) ^ (u4 & v0);
    long h5 = (u0 & v5) ^ (u1 & v4) ^ (u2 & v3) ^ (u3 & v2) ^ (u4 & v1) ^ (u5 & v0);
    long h6 = (u0 & v6) ^ (u1 & v5) ^ (u2 & v4) ^ (u3 & v3) ^ (u4 & v2) ^ (u5 & v1) ^ (u6 & v0);
    long h7 =
        (u0 & v7) ^ (u1 & v6) ^ (u2 & v5) ^ (u3 & v4) ^ (u4 & v3) ^ (u5 & v2) ^ (u6 & v1)
            ^ (u7 & v0);
    long h8 = (u1 & v7) ^ (u2 & v6) ^ (u3 & v5) ^ (u4 & v4) ^ (u5 & v3) ^ (u6 & v2) ^ (u7 & v1);
    long h9 = (u2 & v7) ^ (u3 & v6) ^ (u4 & v5) ^ (u5 & v4) ^ (u6 & v3) ^ (u7 & v2);
    long h10 = (u3 & v7) ^ (u4 & v6) ^ (u5 & v5) ^ (u6 & v4) ^ (u7 & v3);
    long h11 = (u4 & v7) ^ (u5 & v6) ^ (u6 & v5) ^ (u7 & v4);
    long h12 = (u5 & v7) ^ (u6 & v6) ^ (u7 & v5);
    long h13 = (u6 & v7) ^ (u7 & v6);
    long h14 = u7 & v7;
    a0 ^= u0;
    a1 ^= u1;
    a2 ^= u2;
    a3 ^= u3;
    a4 ^= u4;
    a5 ^= u5;
    a6 ^= u6;
    a7 ^= u7;
    b0 ^= v0;
    b1 ^= v1;
    b2 ^= v2;
    b3 ^= v3;
    b4 ^= v4;
    b5 ^= v5;
    b6 ^= v6;
    b7 ^= v7;
    long m0 = l0 ^ h0 ^ (a0 & b0);
    long m1 = l1 ^ h1 ^ (a0 & b1) ^ (a1 & b0);
    long m2 = l2 ^ h2 ^ (a0 & b2) ^ (a1 & b1) ^ (a2 & b0);
    long m3 = l3 ^ h3 ^ (a0 & b3) ^ (a1 & b2) ^ (a2 & b1) ^ (a3 & b0);
    long m4 = l4 ^ h4 ^ (a0 & b4) ^ (a1 & b3) ^ (a2 & b2) ^ (a3 & b1) ^ (a4 & b0);
    long m5 = l5 ^ h5 ^ (a0 & b5) ^ (a1 & b4) ^ (a2 & b3) ^ (a3 & b2) ^ (a4 & b1) ^ (a5 & b0);
    long m6 =
        l6 ^ h6 ^ (a0 & b6) ^ (a1 & b5) ^ (a2 & b4) ^ (a3 & b3) ^ (a4 & b2) ^ (a5 & b1) ^ (a6 & b0);
    long m7 =
        l7 ^ h7 ^ (a0 & b7) ^ (a1 & b6) ^ (a2 & b5) ^ (a3 & b4) ^ (a4 & b3) ^ (a5 & b2) ^ (a6 & b1)
            ^ (a7 & b0);
    h0 ^=
        l8 ^ h8 ^ (a1 & b7) ^ (a2 & b6) ^ (a3 & b5) ^ (a4 & b4) ^ (a5 & b3) ^ (a6 & b2) ^ (a7 & b1);
    h1 ^= l9 ^ h9 ^ (a2 & b7) ^ (a3 & b6) ^ (a4 & b5) ^ (a5 & b4) ^ (a6 & b3) ^ (a7 & b2);
    h2 ^= l10 ^ h10 ^ (a3 & b7) ^ (a4 & b6) ^ (a5 & b5) ^ (a6 & b4) ^ (a7 & b3);
    h3 ^= l11 ^ h11 ^ (a4 & b7) ^ (a5 & b6) ^ (a6 & b5) ^ (a7 & b4);
    h4 ^= l12 ^ h12 ^ (a5 & b7) ^ (a6 & b6) ^ (a7 & b5);
    h5 ^= l13 ^ h13 ^ (a6 & b7) ^ (a7 & b6);
    h6 ^= l14 ^ h14 ^ (a7 & b7);
    put(c, cAt, keep, l0);
    put(c, cAt + PLANE, keep, l1);
    put(c, cAt + 2 * PLANE, keep, l2);
    put(c, cAt + 3 * PLANE, keep, l3);
    put(c, cAt + 4 * PLANE, keep, l4);
    put(c, cAt + 5 * PLANE, keep, l5);
    put(c, cAt + 6 * PLANE, keep, l6);
    put(c, cAt + 7 * PLANE, keep, l7);
    put(c, cAt + 8 * PLANE, keep, l8 ^ m0);
    put(c, cAt + 9 * PLANE, keep, l9 ^ m1);
    put(c, cAt + 10 * PLANE, keep, l10 ^ m2);
    put(c, cAt + 11 * PLANE, keep, l11 ^ m3);
    put(c, cAt + 12 * PLANE, keep, l12 ^ m4);
    put(c, cAt + 13 * PLANE, keep, l13 ^ m5);
    put(c, cAt + 14 * PLANE, keep, l14 ^ m6);
    put(c, cAt + 15 * PLANE, keep, m7);
    addFolded(c, cAt, h0, h1, h2, h3, h4, h5, h6, h7, h8, h9, h10, h11, h12, h13, h14);
  }

  /** Adds t^16 h, which is (t^5 + t^3 + t + 1) h. What that takes past t^15 first joins h. */
  private static void addFolded(
      long[] c,
      int at,
      long h0,
      long h1,
      long h2,
      long h3,
      long h4,
      long h5,
      long h6,
      long h7,
      long h8,
      long h9,
      long h10,
      long h11,
      long h12,
      long h13,
      long h14) {
    h0 ^= h11 ^ h13;
    h1 ^= h12 ^ h14;
    h2 ^= h13;
    h3 ^= h14;
    c[at] ^= h0;
    c[at + PLANE] ^= h1 ^ h0;
    c[at + 2 * PLANE] ^= h2 ^ h1;
    c[at + 3 * PLANE] ^= h3 ^ h2 ^ h0;
    c[at + 4 * PLANE] ^= h4 ^ h3 ^ h1;
    c[at + 5 * PLANE] ^= h5 ^ h4 ^ h2 ^ h0;
    c[at + 6 * PLANE] ^= h6 ^ h5 ^ h3 ^ h1;
    c[at + 7 * PLANE] ^= h7 ^ h6 ^ h4 ^ h2;
    c[at + 8 * PLANE] ^= h8 ^ h7 ^ h5 ^ h3;
    c[at + 9 * PLANE] ^= h9 ^ h8 ^ h6 ^ h4;
    c[at + 10 * PLANE] ^= h10 ^ h9 ^ h7 ^ h5;
    c[at + 11 * PLANE] ^= h11 ^ h10 ^ h8 ^ h6;
    c[at + 12 * PLANE] ^= h12 ^ h11 ^ h9 ^ h7;
    c[at + 13 * PLANE] ^= h13 ^ h12 ^ h10 ^ h8;
    c[at + 14 * PLANE] ^= h14 ^ h13 ^ h11 ^ h9;
    c[at + 15 * PLANE] ^= h14 ^ h12 ^ h10;
  }

  private static void put(long[] c, int at, long keep, long plane) {
    c[at] = (c[at] & keep) ^ plane;
  }
}
