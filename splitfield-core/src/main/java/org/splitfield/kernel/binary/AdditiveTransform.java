package org.splitfield.kernel.binary;

import static org.splitfield.kernel.binary.Butterflies.MARGIN;
import static org.splitfield.kernel.binary.PlaneKernel.BLOCK;
import static org.splitfield.kernel.binary.PlaneKernel.PLANE;
import static org.splitfield.kernel.binary.PlaneKernel.PLANES;
import static org.splitfield.kernel.binary.PlaneKernel.TILE;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Products over GF(2) through an additive Fourier transform over GF(2^16). Thread-safe.
 *
 * <p>A polynomial is cut into 16 segments of s bits, and x^s is renamed t. That makes it a
 * polynomial of s coefficients over GF(2^16), whose planes are the segments as they stand. Products
 * come back modulo W = M(x^s), where M is the modulus of that field.
 */
public final class AdditiveTransform {
  /** The longest segment: a product of two must not need more points than the field has. */
  public static final int MAX_SEGMENT = 1 << 15;

  /** The largest degree of W. */
  public static final int MAX_BITS = PLANES * MAX_SEGMENT;

  private static final int TILE_POINTS = 1024;

  private final int segment;
  private final int tiles;
  private final Queue<Scratch> idle = new ConcurrentLinkedQueue<>();

  /** Prepares for products modulo a W of degree 16 times {@code segment}. */
  public AdditiveTransform(int segment) {
    this.segment = segment;
    this.tiles = (2 * segment + TILE_POINTS - 1) / TILE_POINTS;
  }

  /** Returns the size of a spectrum. */
  public int words() {
    return tiles * TILE + 2 * MARGIN;
  }

  /** Transforms {@code count} bits of a, which are no more than the degree of W. */
  public void forward(long[] a, long from, int count, long[] spectrum) {
    Scratch scratch = borrow();
    int width = count <= PLANE * segment ? PLANE : PLANES;
    int rows = Bits.words(segment);
    long[] planes = scratch.tiles;
    Arrays.fill(planes, 0, width * rows, 0);
    for (int p = 0; p * segment < count; p++) {
      int start = p * segment;
      Bits.add(a, from + start, planes, 64L * p * rows, Math.min(segment, count - start));
    }
    for (int p = 0; p < width; p++) {
      interleave(planes, p * rows, scratch.rows, p, width, rows);
    }
    int filled = (rows + 2 * PLANE - 1) / (2 * PLANE);
    int blocks = (rows + PLANE - 1) / PLANE;
    Arrays.fill(scratch.rows, rows * width, (blocks * PLANE + 1) * width, 0);
    SubspaceBasis.convert(scratch.rows, rows, width, false);
    Arrays.fill(scratch.tiles, 0, MARGIN + filled * TILE, 0);
    for (int block = 0; block < blocks; block++) {
      transpose(
          scratch.rows,
          block * PLANE * width,
          width,
          scratch.tiles,
          MARGIN + block * BLOCK,
          PLANE,
          width);
    }
    new Butterflies(scratch.tiles, spectrum, tiles).evaluate(filled);
    idle.add(scratch);
  }

  /** Sets {@code into}, which may be an operand, to a b; or adds a b to it. */
  public void multiply(long[] a, long[] b, boolean add, long[] into) {
    PlaneKernel kernel = PlaneKernel.CHOICE.current();
    for (int i = MARGIN; i < MARGIN + tiles * TILE; i += BLOCK) {
      kernel.multiply(a, i, b, i, 0, add ? -1 : 0, into, i);
    }
  }

  /** Returns {@code count} bits of a sum of products modulo W, and spoils its spectrum. */
  public long[] backward(long[] spectrum, int from, int count) {
    Scratch scratch = borrow();
    new Butterflies(scratch.tiles, spectrum, tiles).interpolate();
    int rows = Bits.words(2L * segment);
    for (int block = 0; block * PLANE < rows; block++) {
      for (int half = 0; half < PLANES; half += PLANE) {
        transpose(
            scratch.tiles,
            MARGIN + block * BLOCK + half * PLANE,
            PLANE,
            scratch.rows,
            block * BLOCK + half,
            PLANES,
            PLANE);
      }
    }
    Arrays.fill(scratch.rows, rows * PLANES, (rows + 1) * PLANES, 0);
    SubspaceBasis.convert(scratch.rows, rows, PLANES, true);
    long[] result = new long[Bits.words(count)];
    long[] plane = scratch.tiles;
    for (int p = 0; p < PLANES; p++) {
      // The upper half of plane p belongs to t^(p + 1), which for the last is several powers.
      int powers = p < PLANES - 1 ? 2 << p : CantorBasis.MODULUS & 0xFFFF;
      if (p == PLANES - 1 || ((p + 2) * segment > from && p * segment < from + count)) {
        extract(scratch.rows, p, plane, rows);
        for (int rest = powers | (1 << p); rest != 0; rest &= rest - 1) {
          int power = Integer.numberOfTrailingZeros(rest);
          addClipped(
              plane, power == p ? 0 : segment, segment, result, power * segment - from, count);
        }
      }
    }
    idle.add(scratch);
    return result;
  }

  /** Returns the first {@code bits} bits of a, modulo W. */
  public long[] wrap(long[] a, long bits) {
    long[] rest = a.clone();
    for (long index = (bits - 1) / segment; index >= PLANES; index--) {
      for (int taps = CantorBasis.MODULUS & 0xFFFF; taps != 0; taps &= taps - 1) {
        long target = index - PLANES + Integer.numberOfTrailingZeros(taps);
        Bits.add(rest, index * segment, rest, target * segment, segment);
      }
    }
    return Bits.slice(rest, 0, (long) PLANES * segment);
  }

  /** Adds a run of bits at a position, as far as it falls between 0 and {@code limit}. */
  private static void addClipped(long[] a, int from, int count, long[] c, int at, int limit) {
    int skipped = Math.max(0, -at);
    Bits.add(a, from + skipped, c, at + skipped, Math.min(count, limit - at) - skipped);
  }

  private static void interleave(
      long[] planes, int from, long[] rows, int p, int width, int count) {
    for (int i = 0; i < count; i++) {
      rows[p + i * width] = planes[from + i];
    }
  }

  private static void extract(long[] rows, int p, long[] plane, int count) {
    for (int i = 0; i < count; i++) {
      plane[i] = rows[p + i * PLANES];
    }
  }

  /** Turns 8 runs of {@code length} words into {@code length} runs of 8. */
  private static void transpose(
      long[] a, int from, int aStride, long[] c, int at, int cStride, int length) {
    for (int i = 0; i < length; i++) {
      int source = from + i;
      int target = at + i * cStride;
      c[target] = a[source];
      c[target + 1] = a[source + aStride];
      c[target + 2] = a[source + 2 * aStride];
      c[target + 3] = a[source + 3 * aStride];
      c[target + 4] = a[source + 4 * aStride];
      c[target + 5] = a[source + 5 * aStride];
      c[target + 6] = a[source + 6 * aStride];
      c[target + 7] = a[source + 7 * aStride];
    }
  }

  private Scratch borrow() {
    Scratch scratch = idle.poll();
    return scratch != null ? scratch : new Scratch(tiles);
  }

  /** Kept between calls, since new arrays would each have to be cleared and brought to cache. */
  private static final class Scratch {
    final long[] tiles;
    final long[] rows;

    Scratch(int count) {
      tiles = new long[Butterflies.room(count) * TILE + 2 * MARGIN];
      rows = new long[count * TILE + PLANES];
    }
  }
}
