package org.splitfield.kernel;

/** The left operand of a {@link MatrixKernel}: strips of a few rows, stored column by column. */
public final class PackedMatrix {
  /**
   * Rows in a strip. Eight sums keep two FMA units busy. With twelve, C2 runs out of AVX2's
   * registers in most compilations, which halves the speed.
   */
  public static final int STRIP = 4;

  public final double[] entries;
  public final int inner;
  private final int paddedRows;

  /** Makes a zero matrix. */
  public PackedMatrix(int rows, int columns) {
    this.paddedRows = padded(rows);
    this.inner = columns;
    this.entries = new double[Math.multiplyExact(paddedRows, columns)];
  }

  public static int padded(int rows) {
    return (rows + STRIP - 1) / STRIP * STRIP;
  }

  /** Returns how many rows a product writes: those asked for, and zeros up to a whole strip. */
  public int paddedRows() {
    return paddedRows;
  }

  public void set(int row, int column, double value) {
    entries[index(row, column)] = value;
  }

  /** Sets a whole row from successive values. */
  public void setRow(int row, double[] values, int at) {
    int first = index(row, 0);
    for (int column = 0; column < inner; column++) {
      entries[first + column * STRIP] = values[at + column];
    }
  }

  public int index(int row, int column) {
    return (row / STRIP * inner + column) * STRIP + row % STRIP;
  }
}
