package org.splitfield.kernel.binary;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.splitfield.kernel.VectorShapes.LANES;
import static org.splitfield.kernel.VectorShapes.LONGS;

import jdk.incubator.vector.LongVector;

/** The loops of the additive transform on the Vector API. */
final class VectorPlaneKernel extends PlaneKernel {
  /** A plane for each bit of a position, with ones where it is set. */
  private static final long[] POSITIONS = new long[POSITION_BITS * PLANE];

  static {
    for (int i = 0; i < POSITIONS.length; i++) {
      POSITIONS[i] = positionsWith(i / PLANE, i % PLANE);
    }
  }

  @Override
  void multiply(long[] a, int aAt, long[] b, int bAt, int scalar, long keep, long[] c, int cAt) {
    assert scalar >>> PLANES == 0 && (scalar == 0 || b[bAt + BLOCK] == ~b[bAt]);
    for (int word = 0; word < PLANE; word += LANES) {
      multiplyLanes(a, aAt + word, b, bAt + word, scalar, keep, c, cAt + word);
    }
  }

  @Override
  void deal(long[] from, long[] to, int at, int bit, long before) {
    assert bit < POSITION_BITS && (before == 0 || before == -1);
    if (bit < 6) {
      dealBits(from, to, at, bit, before);
    } else {
      dealWords(from, to, at, bit, before);
    }
  }

  @Override
  void foldWords(long[] data, int count, int shift, long firstMask, long secondMask) {
    LongVector first = LongVector.broadcast(LONGS, firstMask);
    LongVector second = LongVector.broadcast(LONGS, secondMask);
    for (int i = 0; i < count; i += LANES) {
      LongVector word = LongVector.fromArray(LONGS, data, i);
      word = word.lanewise(XOR, word.lanewise(LSHR, shift).and(first));
      word.lanewise(XOR, word.lanewise(LSHR, shift).and(second)).intoArray(data, i);
    }
  }

  @Override
  void foldRows(long[] data, int count, int width, int half, int shift, boolean undo) {
    assert shift > 0 && shift <= 32 && width % PLANE == 0 && half % width == 0;
    LongVector forward = LongVector.broadcast(LONGS, undo ? 0 : -1);
    for (int middle = half, i = half; middle < count && i < count + width; ) {
      LongVector word = LongVector.fromArray(LONGS, data, i);
      LongVector sum = LongVector.fromArray(LONGS, data, i - half);
      if (i < middle + width) {
        int last = Math.min(middle + half - width, count) + i - middle;
        LongVector wrapped = LongVector.fromArray(LONGS, data, last).lanewise(LSHR, 64 - shift);
        word.lanewise(XOR, wrapped).intoArray(data, i);
        sum.lanewise(XOR, word.lanewise(XOR, wrapped.and(forward)).lanewise(LSHL, shift))
            .intoArray(data, i - half);
      } else {
        LongVector carry = LongVector.fromArray(LONGS, data, i - width).lanewise(LSHR, 64 - shift);
        sum.lanewise(XOR, word.lanewise(LSHL, shift).or(carry)).intoArray(data, i - half);
      }
      i += LANES;
      if (i == middle + half) {
        middle += 2 * half;
        i = middle;
      }
    }
  }

  private static void dealBits(long[] from, long[] to, int at, int bit, long before) {
    int shift = 1 << bit;
    LongVector moving = LongVector.fromArray(LONGS, POSITIONS, bit * PLANE);
    LongVector early = LongVector.broadcast(LONGS, before);
    LongVector late = LongVector.broadcast(LONGS, ~before);
    for (int offset = 0; offset < BLOCK; offset += LANES) {
      int i = at + offset;
      LongVector low = LongVector.fromArray(LONGS, from, i);
      LongVector high = LongVector.fromArray(LONGS, from, i + BLOCK).lanewise(XOR, low.and(early));
      LongVector change = low.lanewise(XOR, high.lanewise(LSHL, shift)).and(moving);
      low = low.lanewise(XOR, change);
      low.intoArray(to, i);
      high.lanewise(XOR, change.lanewise(LSHR, shift))
          .lanewise(XOR, low.and(late))
          .intoArray(to, i + BLOCK);
    }
  }

  /** Lanes move by loading them from a few words away, which is cheaper than a shuffle. */
  private static void dealWords(long[] from, long[] to, int at, int bit, long before) {
    int distance = 1 << (bit - 6);
    LongVector early = LongVector.broadcast(LONGS, before);
    LongVector late = LongVector.broadcast(LONGS, ~before);
    for (int offset = 0; offset < BLOCK; offset += LANES) {
      int i = at + offset;
      LongVector moving =
          LongVector.fromArray(LONGS, POSITIONS, bit * PLANE + (offset & (PLANE - LANES)));
      LongVector low = LongVector.fromArray(LONGS, from, i);
      LongVector high = LongVector.fromArray(LONGS, from, i + BLOCK).lanewise(XOR, low.and(early));
      LongVector lowAbove = LongVector.fromArray(LONGS, from, i + distance);
      LongVector highBelow =
          LongVector.fromArray(LONGS, from, i + BLOCK - distance)
              .lanewise(XOR, LongVector.fromArray(LONGS, from, i - distance).and(early));
      low = low.lanewise(XOR, low.lanewise(XOR, highBelow).and(moving));
      low.intoArray(to, i);
      lowAbove
          .lanewise(XOR, lowAbove.lanewise(XOR, high).and(moving))
          .lanewise(XOR, low.and(late))
          .intoArray(to, i + BLOCK);
    }
  }

  /**
   * Horner's rule on the planes of b. A step multiplies r by t, which renames its planes. Four
   * steps are written out, in pairs, because C2 spills badly at the end of the loop: with one, it
   * is 2.5 times slower. They share no helper, since vectors that cross a call are boxed.
   */
  private static void multiplyLanes(
      long[] a, int aAt, long[] b, int bAt, int scalar, long keep, long[] c, int cAt) {
    LongVector a0 = LongVector.fromArray(LONGS, a, aAt);
    LongVector a1 = LongVector.fromArray(LONGS, a, aAt + PLANE);
    LongVector a2 = LongVector.fromArray(LONGS, a, aAt + 2 * PLANE);
    LongVector a3 = LongVector.fromArray(LONGS, a, aAt + 3 * PLANE);
    LongVector a4 = LongVector.fromArray(LONGS, a, aAt + 4 * PLANE);
    LongVector a5 = LongVector.fromArray(LONGS, a, aAt + 5 * PLANE);
    LongVector a6 = LongVector.fromArray(LONGS, a, aAt + 6 * PLANE);
    LongVector a7 = LongVector.fromArray(LONGS, a, aAt + 7 * PLANE);
    LongVector a8 = LongVector.fromArray(LONGS, a, aAt + 8 * PLANE);
    LongVector a9 = LongVector.fromArray(LONGS, a, aAt + 9 * PLANE);
    LongVector a10 = LongVector.fromArray(LONGS, a, aAt + 10 * PLANE);
    LongVector a11 = LongVector.fromArray(LONGS, a, aAt + 11 * PLANE);
    LongVector a12 = LongVector.fromArray(LONGS, a, aAt + 12 * PLANE);
    LongVector a13 = LongVector.fromArray(LONGS, a, aAt + 13 * PLANE);
    LongVector a14 = LongVector.fromArray(LONGS, a, aAt + 14 * PLANE);
    LongVector a15 = LongVector.fromArray(LONGS, a, aAt + 15 * PLANE);
    LongVector r0 = LongVector.zero(LONGS);
    LongVector r1 = LongVector.zero(LONGS);
    LongVector r2 = LongVector.zero(LONGS);
    LongVector r3 = LongVector.zero(LONGS);
    LongVector r4 = LongVector.zero(LONGS);
    LongVector r5 = LongVector.zero(LONGS);
    LongVector r6 = LongVector.zero(LONGS);
    LongVector r7 = LongVector.zero(LONGS);
    LongVector r8 = LongVector.zero(LONGS);
    LongVector r9 = LongVector.zero(LONGS);
    LongVector r10 = LongVector.zero(LONGS);
    LongVector r11 = LongVector.zero(LONGS);
    LongVector r12 = LongVector.zero(LONGS);
    LongVector r13 = LongVector.zero(LONGS);
    LongVector r14 = LongVector.zero(LONGS);
    LongVector r15 = LongVector.zero(LONGS);
    for (int p = PLANES - 4; p >= 0; p -= 4) {
      int at = bAt + p * PLANE;
      int ones = scalar >>> p;
      LongVector u = LongVector.fromArray(LONGS, b, at + 3 * PLANE + (ones >>> 3 & 1) * BLOCK);
      LongVector v = LongVector.fromArray(LONGS, b, at + 2 * PLANE + (ones >>> 2 & 1) * BLOCK);
      LongVector top = r15;
      LongVector next = r14.lanewise(XOR, a15.and(u));
      r15 = r13.lanewise(XOR, a14.and(u)).lanewise(XOR, a15.and(v));
      r14 = r12.lanewise(XOR, a13.and(u)).lanewise(XOR, a14.and(v));
      r13 = r11.lanewise(XOR, a12.and(u)).lanewise(XOR, a13.and(v));
      r12 = r10.lanewise(XOR, a11.and(u)).lanewise(XOR, a12.and(v));
      r11 = r9.lanewise(XOR, a10.and(u)).lanewise(XOR, a11.and(v));
      r10 = r8.lanewise(XOR, a9.and(u)).lanewise(XOR, a10.and(v));
      r9 = r7.lanewise(XOR, a8.and(u)).lanewise(XOR, a9.and(v));
      r8 = r6.lanewise(XOR, a7.and(u)).lanewise(XOR, a8.and(v));
      r7 = r5.lanewise(XOR, a6.and(u)).lanewise(XOR, a7.and(v));
      r6 = r4.lanewise(XOR, top).lanewise(XOR, a5.and(u)).lanewise(XOR, a6.and(v));
      r5 = r3.lanewise(XOR, a4.and(u)).lanewise(XOR, next).lanewise(XOR, a5.and(v));
      r4 = r2.lanewise(XOR, top).lanewise(XOR, a3.and(u)).lanewise(XOR, a4.and(v));
      r3 = r1.lanewise(XOR, a2.and(u)).lanewise(XOR, next).lanewise(XOR, a3.and(v));
      r2 = r0.lanewise(XOR, top).lanewise(XOR, a1.and(u)).lanewise(XOR, a2.and(v));
      r1 = top.lanewise(XOR, a0.and(u)).lanewise(XOR, next).lanewise(XOR, a1.and(v));
      r0 = next.lanewise(XOR, a0.and(v));

      u = LongVector.fromArray(LONGS, b, at + PLANE + (ones >>> 1 & 1) * BLOCK);
      v = LongVector.fromArray(LONGS, b, at + (ones & 1) * BLOCK);
      top = r15;
      next = r14.lanewise(XOR, a15.and(u));
      r15 = r13.lanewise(XOR, a14.and(u)).lanewise(XOR, a15.and(v));
      r14 = r12.lanewise(XOR, a13.and(u)).lanewise(XOR, a14.and(v));
      r13 = r11.lanewise(XOR, a12.and(u)).lanewise(XOR, a13.and(v));
      r12 = r10.lanewise(XOR, a11.and(u)).lanewise(XOR, a12.and(v));
      r11 = r9.lanewise(XOR, a10.and(u)).lanewise(XOR, a11.and(v));
      r10 = r8.lanewise(XOR, a9.and(u)).lanewise(XOR, a10.and(v));
      r9 = r7.lanewise(XOR, a8.and(u)).lanewise(XOR, a9.and(v));
      r8 = r6.lanewise(XOR, a7.and(u)).lanewise(XOR, a8.and(v));
      r7 = r5.lanewise(XOR, a6.and(u)).lanewise(XOR, a7.and(v));
      r6 = r4.lanewise(XOR, top).lanewise(XOR, a5.and(u)).lanewise(XOR, a6.and(v));
      r5 = r3.lanewise(XOR, a4.and(u)).lanewise(XOR, next).lanewise(XOR, a5.and(v));
      r4 = r2.lanewise(XOR, top).lanewise(XOR, a3.and(u)).lanewise(XOR, a4.and(v));
      r3 = r1.lanewise(XOR, a2.and(u)).lanewise(XOR, next).lanewise(XOR, a3.and(v));
      r2 = r0.lanewise(XOR, top).lanewise(XOR, a1.and(u)).lanewise(XOR, a2.and(v));
      r1 = top.lanewise(XOR, a0.and(u)).lanewise(XOR, next).lanewise(XOR, a1.and(v));
      r0 = next.lanewise(XOR, a0.and(v));
    }
    LongVector kept = LongVector.broadcast(LONGS, keep);
    r0.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt))).intoArray(c, cAt);
    r1.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + PLANE)))
        .intoArray(c, cAt + PLANE);
    r2.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 2 * PLANE)))
        .intoArray(c, cAt + 2 * PLANE);
    r3.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 3 * PLANE)))
        .intoArray(c, cAt + 3 * PLANE);
    r4.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 4 * PLANE)))
        .intoArray(c, cAt + 4 * PLANE);
    r5.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 5 * PLANE)))
        .intoArray(c, cAt + 5 * PLANE);
    r6.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 6 * PLANE)))
        .intoArray(c, cAt + 6 * PLANE);
    r7.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 7 * PLANE)))
        .intoArray(c, cAt + 7 * PLANE);
    r8.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 8 * PLANE)))
        .intoArray(c, cAt + 8 * PLANE);
    r9.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 9 * PLANE)))
        .intoArray(c, cAt + 9 * PLANE);
    r10.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 10 * PLANE)))
        .intoArray(c, cAt + 10 * PLANE);
    r11.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 11 * PLANE)))
        .intoArray(c, cAt + 11 * PLANE);
    r12.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 12 * PLANE)))
        .intoArray(c, cAt + 12 * PLANE);
    r13.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 13 * PLANE)))
        .intoArray(c, cAt + 13 * PLANE);
    r14.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 14 * PLANE)))
        .intoArray(c, cAt + 14 * PLANE);
    r15.lanewise(XOR, kept.and(LongVector.fromArray(LONGS, c, cAt + 15 * PLANE)))
        .intoArray(c, cAt + 15 * PLANE);
  }
}
