package org.splitfield.kernel.binary;

import static org.splitfield.kernel.binary.PlaneKernel.BLOCK;
import static org.splitfield.kernel.binary.PlaneKernel.PLANE;
import static org.splitfield.kernel.binary.PlaneKernel.POSITION_BITS;
import static org.splitfield.kernel.binary.PlaneKernel.TILE;

import java.util.Arrays;

/**
 * Takes a polynomial over GF(2^16), in the {@link SubspaceBasis}, to its values at the first points
 * of the {@link CantorBasis}, and back. It is truncated to any number of tiles.
 *
 * <p>On a run of 2^(j+1) points, s_j is a constant w on the first half and w + 1 on the second. So
 * low + s_j high is low + w high on one half, and that plus high on the other.
 */
final class Butterflies {
  /** The unused words on each side of the tiles, which {@link PlaneKernel#deal} may read. */
  static final int MARGIN = 6;

  /**
   * For each layer inside a tile, the part of w that depends on the position, and its complement.
   */
  private static final long[] TWIDDLES = twiddles();

  private final long[] coefficients;
  private final long[] values;
  private final int tiles;
  private final PlaneKernel kernel;
  private final BinaryKernel runs;

  /** Both arrays are spoilt. That of the coefficients has room for a power of two of tiles. */
  Butterflies(long[] coefficients, long[] values, int tiles) {
    this.coefficients = coefficients;
    this.values = values;
    this.tiles = tiles;
    this.kernel = PlaneKernel.CHOICE.current();
    this.runs = BinaryKernels.forRun(TILE);
  }

  /** Returns the least power of two that is no smaller than a positive count. */
  static int room(int tiles) {
    return Integer.highestOneBit(2 * tiles - 1);
  }

  /** Evaluates {@code filled} tiles of coefficients at all the points. */
  void evaluate(int filled) {
    evaluate(0, room(tiles), filled, tiles);
  }

  /** Finds as many tiles of coefficients as there are of values. */
  void interpolate() {
    Arrays.fill(coefficients, at(tiles), at(room(tiles)), 0);
    interpolate(0, room(tiles), tiles);
  }

  private void evaluate(int first, int size, int filled, int wanted) {
    if (size == 1) {
      evaluateTile(first);
      return;
    }
    int half = size / 2;
    int paired = Math.max(0, filled - half);
    twist(first, half, 0, paired);
    if (wanted > half) {
      addLow(first, half, 0, paired);
      int alone = Math.min(filled, half) - paired;
      System.arraycopy(
          coefficients, at(first + paired), coefficients, at(first + half + paired), alone * TILE);
    }
    evaluate(first, half, Math.min(filled, half), Math.min(wanted, half));
    if (wanted > half) {
      evaluate(first + half, half, Math.min(filled, half), wanted - half);
    }
  }

  /** The tiles past the {@code known} values already hold their coefficients, and keep them. */
  private void interpolate(int first, int size, int known) {
    if (size == 1) {
      interpolateTile(first);
      return;
    }
    int half = size / 2;
    if (known <= half) {
      twist(first, half, known, half);
      interpolate(first, half, known);
    } else {
      interpolate(first, half, half);
      addLow(first, half, known - half, half);
      interpolate(first + half, half, known - half);
      addLow(first, half, 0, half);
    }
    twist(first, half, 0, half);
  }

  /** Adds w times some tiles of the high half to the low half. */
  private void twist(int first, int half, int from, int to) {
    int w = CantorBasis.point(first / half);
    for (int i = at(first + from); w != 0 && i < at(first + to); i += BLOCK) {
      kernel.multiply(
          coefficients, i + half * TILE, TWIDDLES, POSITION_BITS * TILE, w, -1, coefficients, i);
    }
  }

  private void addLow(int first, int half, int from, int to) {
    runs.add(
        coefficients, at(first + from), coefficients, at(first + half + from), (to - from) * TILE);
  }

  /** Each layer deals the tile from one array to the other, and the last lands in the values. */
  private void evaluateTile(int tile) {
    twistTile(coefficients, tile, POSITION_BITS);
    for (int layer = POSITION_BITS - 1; layer >= 0; layer--) {
      kernel.deal(holder(layer + 1), holder(layer), at(tile), layer, -1);
      twistTile(holder(layer), tile, layer);
    }
    runs.add(values, at(tile), values, at(tile) + BLOCK, BLOCK);
  }

  private void interpolateTile(int tile) {
    runs.add(values, at(tile), values, at(tile) + BLOCK, BLOCK);
    for (int layer = 0; layer < POSITION_BITS; layer++) {
      twistTile(holder(layer), tile, layer);
      kernel.deal(holder(layer), holder(layer + 1), at(tile), layer, 0);
    }
    twistTile(coefficients, tile, POSITION_BITS);
  }

  private long[] holder(int layer) {
    return layer % 2 == 0 ? values : coefficients;
  }

  private void twistTile(long[] data, int tile, int layer) {
    int w = CantorBasis.point(tile << (POSITION_BITS + 1 - layer));
    if (w != 0 || layer < POSITION_BITS) {
      kernel.multiply(data, at(tile) + BLOCK, TWIDDLES, layer * TILE, w, -1, data, at(tile));
    }
  }

  private static int at(int tile) {
    return MARGIN + tile * TILE;
  }

  /** By layer j, each bit of a position from j up has come to stand for the next bit of a point. */
  private static long[] twiddles() {
    long[] twiddles = new long[(POSITION_BITS + 1) * TILE];
    for (int layer = 0; layer <= POSITION_BITS; layer++) {
      for (int bit = layer; bit < POSITION_BITS; bit++) {
        int point = CantorBasis.point(2 << (bit - layer));
        for (int word = 0; word < PLANE; word++) {
          long positions = PlaneKernel.positionsWith(bit, word);
          for (int rest = point; rest != 0; rest &= rest - 1) {
            twiddles[layer * TILE + Integer.numberOfTrailingZeros(rest) * PLANE + word] ^=
                positions;
          }
        }
      }
      for (int i = layer * TILE; i < layer * TILE + BLOCK; i++) {
        twiddles[i + BLOCK] = ~twiddles[i];
      }
    }
    return twiddles;
  }
}
