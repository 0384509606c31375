package org.splitfield.batch;

import static org.splitfield.kernel.binary.SliceKernel.COUNTER_BITS;
import static org.splitfield.kernel.binary.SliceKernel.WIDE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.splitfield.kernel.binary.SliceKernel;
import org.splitfield.ring.Builder;
import org.splitfield.ring.FieldRing;

/**
 * Rows over GF(2^k), bit-sliced: a row is k slices, and a lane is one bit of each.
 *
 * @param <P> the representation of a polynomial
 */
class SlicedRows<P> extends Rows<P> {
  /** Past this degree times k, single calls are as quick, since a product takes k^2 steps. */
  private static final int MAX_TOTAL_BITS = 512;

  private final FieldRing<P> ring;
  private final int k;

  /** The codes of a^k to a^(2k - 2), where a generates the field. */
  private final int[] overflows;

  private SliceKernel kernel = SliceKernel.CHOICE.plain();
  long[] words = new long[0];
  final int pitch;
  private int counter;

  // Only an extension has these rows.
  private int low;
  private int high;
  private int folding;
  private int scratch;

  SlicedRows(FieldRing<P> ring) {
    super(ring);
    this.ring = ring;
    this.k = ring.extensionDegree();
    this.pitch = k * WIDE;
    this.overflows = new int[k - 1];
    P top = ring.constant(BigInteger.ONE.shiftLeft(k - 1));
    for (int i = 0; i < k - 1; i++) {
      P power = ring.scale(top, ring.constant(BigInteger.TWO.shiftLeft(i)));
      overflows[i] = ring.code(power, 0).intValueExact();
    }
  }

  @Override
  int capacity(int degree) {
    return Long.SIZE * WIDE;
  }

  /**
   * A group costs the same however few of its lanes are used. In plain code, lanes gain nothing.
   */
  @Override
  boolean pays(int count, int degree) {
    int least = k == 1 ? 8 + 2 * degree : k * (4 + degree / 2);
    return count >= least && degree * k <= MAX_TOTAL_BITS && SliceKernel.CHOICE.isOnVectors();
  }

  @Override
  void open(int count, int degree) {
    kernel = SliceKernel.CHOICE.current();
    forget(degree);
    counter = reserve(COUNTER_BITS);
    if (k > 1) {
      low = reserve(2 * degree);
      high = reserve(2 * degree);
      scratch = reserve(degree + 3);
      folding = reserve(k);
      for (int bit = 0; bit < k; bit++) {
        // Row b has, from its top down, bit b of each overflow.
        int code = 0;
        for (int overflow : overflows) {
          code = (code << 1) | ((overflow >> bit) & 1);
        }
        fill(folding + bit, code);
      }
    }
  }

  @Override
  void grow(int rows) {
    if (words.length < rows * pitch) {
      words = Arrays.copyOf(words, 3 * rows / 2 * pitch);
    }
  }

  @Override
  void clear(int row, int count) {
    Arrays.fill(words, row * pitch, (row + count) * pitch, 0);
  }

  @Override
  void copy(int from, int to, int count) {
    System.arraycopy(words, from * pitch, words, to * pitch, count * pitch);
  }

  @Override
  void fill(int row, int code) {
    for (int bit = 0, at = row * pitch; bit < k; bit++, at += WIDE) {
      Arrays.fill(words, at, at + WIDE, -((code >> bit) & 1));
    }
  }

  @Override
  void setOne(int row, int lane) {
    words[row * pitch + lane / Long.SIZE] |= 1L << lane;
  }

  @Override
  void write(int row, List<BatchPiece<P>> pieces) {
    for (int lane = 0; lane < pieces.size(); lane++) {
      BatchPiece<P> piece = pieces.get(lane);
      int at = row * pitch + lane / Long.SIZE;
      for (int i = piece.degree(); i >= 0; i--) {
        long code = code(piece.polynomial(), i);
        for (int bit = 0; bit < k; bit++, at += WIDE) {
          words[at] |= ((code >> bit) & 1) << lane;
        }
      }
    }
  }

  @Override
  P read(int row, int lane, int degree) {
    Builder<P> builder = ring.builder(degree + 1);
    for (int i = degree, at = row * pitch + lane / Long.SIZE; i >= 0; i--) {
      long code = 0;
      for (int bit = 0; bit < k; bit++, at += WIDE) {
        code |= ((words[at] >>> lane) & 1) << bit;
      }
      builder.set(i, code);
    }
    return builder.build();
  }

  @Override
  int code(P polynomial, int exponent) {
    return ring.code(polynomial, exponent).intValue();
  }

  @Override
  int[] lastTerms(int row, int count) {
    int[] last = new int[Long.SIZE * WIDE];
    for (int word = 0; word < WIDE; word++) {
      long seen = 0;
      for (int i = count - 1; i > 0; i--) {
        long nonzero = 0;
        for (int at = word; at < pitch; at += WIDE) {
          nonzero |= words[(row + i) * pitch + at];
        }
        for (long fresh = nonzero & ~seen; fresh != 0; fresh &= fresh - 1) {
          last[Long.SIZE * word + Long.numberOfTrailingZeros(fresh)] = i;
        }
        seen |= nonzero;
      }
    }
    return last;
  }

  /** In an extension, sums the 2 k - 1 bits of the carry-less products, and then folds them. */
  @Override
  void accumulate(int out, int addend, int count, int a, int terms, int b, int stride) {
    for (int bit = 0; bit < 2 * k - 1; bit++) {
      int first = Math.max(0, bit - k + 1);
      kernel.accumulate(
          words,
          pitch,
          k == 1 ? at(out, 0) : bit < k ? at(low, bit) : at(high, bit - k),
          bit < k ? at(addend, bit) : ZEROS,
          count,
          at(a, first),
          terms,
          at(b, bit - first),
          stride * pitch,
          Math.min(bit, k - 1) - first + 1);
    }
    for (int bit = 0; k > 1 && bit < k; bit++) {
      kernel.accumulate(
          words,
          pitch,
          at(out, bit),
          at(low, bit),
          count,
          at(folding + bit, 0),
          1,
          at(high, k - 2),
          0,
          k - 1);
    }
  }

  /** The inverse is the power 2^k - 2. */
  @Override
  void invert(int from, int to) {
    fill(to, 1);
    for (int i = 1; i < k; i++) {
      accumulate(to, ZEROS, 1, to, 1, from, 0);
      accumulate(to, ZEROS, 1, to, 1, to, 0);
    }
  }

  @Override
  void gcd(int f, int g, int n) {
    Arrays.fill(words, at(counter, 0), at(counter, COUNTER_BITS), -1);
    int length = n + 1;
    for (int step = 0; step < 2 * n; step++) {
      length -= isZero(f + length - 1) ? 1 : 0;
      if (k > 1) {
        copy(f, scratch, 1);
        copy(g, scratch + 1, 1);
        accumulate(scratch + 2, ZEROS, length - 1, scratch, 2, g + 1, f - g);
      }
      kernel.divisionStep(words, pitch, at(f, 0), at(g, 0), length, at(counter, 0));
      if (k > 1) {
        copy(scratch + 2, g, length - 1);
      }
    }
  }

  private boolean isZero(int row) {
    for (int at = row * pitch; at < (row + 1) * pitch; at++) {
      if (words[at] != 0) {
        return false;
      }
    }
    return true;
  }

  private int at(int row, int bit) {
    return row * pitch + bit * WIDE;
  }
}
