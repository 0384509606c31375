package org.splitfield.batch;

import static org.splitfield.kernel.batch.BatchKernel.WIDTH;

import java.util.Arrays;
import java.util.List;
import org.splitfield.field.word.WordPolynomial;
import org.splitfield.field.word.WordRing;
import org.splitfield.kernel.DoubleModulus;
import org.splitfield.kernel.batch.BatchKernel;
import org.splitfield.number.Words;

/**
 * Rows modulo an odd prime below 2^31, as signed doubles. The lanes lie in a few blocks, which take
 * turns so that the processor can overlap their short chains.
 */
final class ResidueRows extends Rows<WordPolynomial> {
  private static final int MAX_BLOCKS = 4;

  /** Above this degree, the matrices of more than two blocks overflow the second-level cache. */
  private static final int CACHED_DEGREE = 40;

  /** One block takes about as long as this many single calls. */
  private static final int MIN_COUNT = 3;

  private final DoubleModulus m;
  private final double[][] blocks = new double[MAX_BLOCKS][0];
  private BatchKernel kernel = BatchKernel.CHOICE.plain();
  private int active;
  private int lead;

  ResidueRows(WordRing ring) {
    super(ring);
    this.m = DoubleModulus.of(size);
  }

  @Override
  int capacity(int degree) {
    return WIDTH * (degree > CACHED_DEGREE ? 2 : MAX_BLOCKS);
  }

  /** In plain code, lanes gain nothing. */
  @Override
  boolean pays(int count, int degree) {
    return count >= MIN_COUNT && BatchKernel.CHOICE.isOnVectors();
  }

  @Override
  void open(int count, int degree) {
    kernel = BatchKernel.CHOICE.current();
    active = (count + WIDTH - 1) / WIDTH;
    forget(degree);
    lead = reserve(1);
  }

  @Override
  void grow(int rows) {
    for (int i = 0; i < active; i++) {
      if (blocks[i].length < rows * WIDTH) {
        blocks[i] = Arrays.copyOf(blocks[i], 3 * rows / 2 * WIDTH);
      }
    }
  }

  @Override
  void clear(int row, int count) {
    for (int i = 0; i < active; i++) {
      Arrays.fill(blocks[i], row * WIDTH, (row + count) * WIDTH, 0);
    }
  }

  @Override
  void copy(int from, int to, int count) {
    for (int i = 0; i < active; i++) {
      System.arraycopy(blocks[i], from * WIDTH, blocks[i], to * WIDTH, count * WIDTH);
    }
  }

  @Override
  void fill(int row, int code) {
    for (int i = 0; i < active; i++) {
      Arrays.fill(blocks[i], row * WIDTH, (row + 1) * WIDTH, signed(code));
    }
  }

  @Override
  void setOne(int row, int lane) {
    blocks[lane / WIDTH][row * WIDTH + lane % WIDTH] = 1;
  }

  @Override
  void write(int row, List<BatchPiece<WordPolynomial>> pieces) {
    for (int lane = 0; lane < pieces.size(); lane++) {
      BatchPiece<WordPolynomial> piece = pieces.get(lane);
      double[] cells = blocks[lane / WIDTH];
      int at = row * WIDTH + lane % WIDTH;
      for (int i = piece.degree(); i >= 0; i--, at += WIDTH) {
        cells[at] = signed(code(piece.polynomial(), i));
      }
    }
  }

  @Override
  WordPolynomial read(int row, int lane, int degree) {
    double[] cells = blocks[lane / WIDTH];
    long[] words = new long[degree + 1];
    for (int i = degree, at = row * WIDTH + lane % WIDTH; i >= 0; i--, at += WIDTH) {
      words[i] = unsigned(cells[at]);
    }
    return WordPolynomial.of(words);
  }

  @Override
  int code(WordPolynomial polynomial, int exponent) {
    return (int) polynomial.coefficient(exponent);
  }

  @Override
  int[] lastTerms(int row, int count) {
    int[] last = new int[active * WIDTH];
    for (int lane = 0; lane < last.length; lane++) {
      double[] cells = blocks[lane / WIDTH];
      int i = count - 1;
      while (i > 0 && cells[(row + i) * WIDTH + lane % WIDTH] == 0) {
        i--;
      }
      last[lane] = i;
    }
    return last;
  }

  @Override
  void accumulate(int out, int addend, int count, int a, int terms, int b, int stride) {
    for (int i = 0; i < active; i++) {
      kernel.accumulate(
          blocks[i],
          out * WIDTH,
          addend * WIDTH,
          count,
          a * WIDTH,
          terms,
          b * WIDTH,
          stride * WIDTH,
          m);
    }
  }

  /** Montgomery's trick, across the lanes. */
  @Override
  void invert(int from, int to) {
    double running = 1;
    for (int i = 0; i < active; i++) {
      for (int lane = 0; lane < WIDTH; lane++) {
        blocks[i][to * WIDTH + lane] = running;
        running = m.multiply(running, blocks[i][from * WIDTH + lane]);
      }
    }
    running = (double) Words.inverse(unsigned(running), size);
    for (int i = active - 1; i >= 0; i--) {
      for (int lane = WIDTH - 1; lane >= 0; lane--) {
        blocks[i][to * WIDTH + lane] = m.reduce(m.multiply(running, blocks[i][to * WIDTH + lane]));
        running = m.multiply(running, blocks[i][from * WIDTH + lane]);
      }
    }
  }

  @Override
  void gcd(int f, int g, int n) {
    fill(lead, 1);
    int[] lengths = new int[active];
    Arrays.fill(lengths, n + 1);
    for (int step = 0; step < 2 * n; step++) {
      for (int i = 0; i < active; i++) {
        // Looking before the step gives the stores of the last one time to finish.
        lengths[i] -= isZero(blocks[i], (f + lengths[i] - 1) * WIDTH) ? 1 : 0;
        kernel.divisionStep(blocks[i], f * WIDTH, g * WIDTH, lengths[i], lead * WIDTH, m);
      }
    }
  }

  private static boolean isZero(double[] cells, int at) {
    long bits = 0;
    for (int lane = 0; lane < WIDTH; lane++) {
      bits |= Double.doubleToRawLongBits(cells[at + lane]);
    }
    return bits << 1 == 0;
  }

  private double signed(int code) {
    return code - (size & ((size / 2 - code) >> 31));
  }

  private int unsigned(double residue) {
    int value = (int) residue;
    return value + (size & (value >> 31));
  }
}
