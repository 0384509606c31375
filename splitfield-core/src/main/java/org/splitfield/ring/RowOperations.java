package org.splitfield.ring;

import java.util.ArrayList;
import java.util.List;

/**
 * The inner loops of linear algebra. A row is a polynomial, whose coefficient j is the entry in
 * column j. This class works through the ring's own operations; a ring may return a subclass that
 * works on its storage. No method changes its arguments. Thread-safe.
 *
 * @param <P> the representation of a polynomial
 */
public class RowOperations<P> {
  /** Rows in one call of a {@link Span}, which bounds its memory and the wait for an interrupt. */
  private static final int ROWS_PER_PRODUCT = 128;

  /** With at most this many rows in either operand, laying out a span does not pay. */
  private static final int THIN = 2;

  /** Up to this many runs of columns are moved whole, and more entry by entry. */
  private static final int WHOLE_RUNS = 6;

  private final FieldRing<P> ring;

  /**
   * Rows after Gauss-Jordan elimination, of which only the columns without a pivot count. The steps
   * have the determinant 1/product.
   *
   * @param pivots for each row the column of its leading 1, or -1 if it has become zero
   * @param product that of the entries by which rows were divided
   */
  public record Block<P>(List<P> rows, int[] pivots, P product) {}

  /** Columns that are neighbours both before and after a selection. */
  protected record ColumnRun(int from, int to, int length) {}

  public RowOperations(FieldRing<P> ring) {
    this.ring = ring;
  }

  /** Returns how many rows of a length {@link #eliminate} takes at most. */
  public int blockRows(int columns) {
    return 4;
  }

  /** Brings rows to reduced echelon form, but for their order. */
  public Block<P> eliminate(List<P> block) {
    List<P> rows = new ArrayList<>(block);
    int[] pivots = new int[rows.size()];
    P product = ring.one();
    for (int i = 0; i < pivots.length; i++) {
      Interruption.check();
      int column = firstEntry(rows.get(i));
      pivots[i] = column;
      if (column >= 0) {
        P entry = ring.coefficient(rows.get(i), column);
        product = ring.scale(product, entry);
        rows.set(i, ring.scale(rows.get(i), ring.inverse(entry)));
        for (int j = 0; j < pivots.length; j++) {
          if (j != i) {
            P multiple = ring.scale(rows.get(i), ring.coefficient(rows.get(j), column));
            rows.set(j, ring.subtract(rows.get(j), multiple));
          }
        }
      }
    }
    return new Block<>(rows, pivots, product);
  }

  /** Returns the product. The rows of a have degrees below the number of rows of b. */
  public List<P> multiply(List<P> a, List<P> b, Context context) {
    List<P> product = new ArrayList<>(a.size());
    int width = width(b);
    if (Math.min(a.size(), b.size()) <= THIN || width == 0) {
      a.forEach(weights -> product.add(combination(weights, b)));
      return product;
    }
    Span<P> span =
        ring.span(b, width, context.workers().forOperandsOf(b.size() * ring.bytes(width)));
    for (int i = 0; i < a.size(); i += ROWS_PER_PRODUCT) {
      Interruption.check();
      context.progress("product", (double) i / a.size());
      List<P> some = a.subList(i, Math.min(a.size(), i + ROWS_PER_PRODUCT));
      product.addAll(span.combine(joined(some, b.size()), some.size()));
    }
    return product;
  }

  /** Returns c - a b. */
  public List<P> subtractProduct(List<P> c, List<P> a, List<P> b, Context context) {
    List<P> rows = multiply(a, b, context);
    for (int i = 0; i < rows.size(); i++) {
      rows.set(i, ring.subtract(c.get(i), rows.get(i)));
    }
    return rows;
  }

  /** Returns rows whose column j is the old column {@code columns[j]}, or zero if that is -1. */
  public final List<P> select(List<P> rows, int[] columns) {
    List<ColumnRun> found = new ArrayList<>();
    for (int start = 0, end = 1; start < columns.length; start = end++) {
      if (columns[start] >= 0) {
        while (end < columns.length && columns[end] == columns[end - 1] + 1) {
          end++;
        }
        found.add(new ColumnRun(columns[start], start, end - start));
      }
    }
    ColumnRun[] runs = found.toArray(new ColumnRun[0]);
    List<P> selected = new ArrayList<>(rows.size());
    for (P row : rows) {
      Interruption.check();
      selected.add(runs.length == 0 ? ring.zero() : gather(row, runs, columns.length));
    }
    return selected;
  }

  /** Returns the columns as rows. */
  public List<P> transpose(List<P> rows, int columns) {
    List<P> transposed = new ArrayList<>(columns);
    for (int j = 0; j < columns; j++) {
      Interruption.check();
      Builder<P> column = ring.builder(rows.size());
      for (int i = 0; i < rows.size(); i++) {
        column.set(i, ring.code(rows.get(i), j));
      }
      transposed.add(column.build());
    }
    return transposed;
  }

  /** Moves the runs of one row into a new one of a length. */
  protected P gather(P row, ColumnRun[] runs, int length) {
    if (runs.length <= WHOLE_RUNS) {
      P sum = ring.zero();
      for (ColumnRun run : runs) {
        P moved = ring.shift(ring.slice(row, run.from, run.from + run.length), run.to);
        sum = ring.isZero(sum) ? moved : ring.add(sum, moved);
      }
      return sum;
    }
    Builder<P> entries = ring.builder(length);
    for (ColumnRun run : runs) {
      for (int j = 0; j < run.length; j++) {
        entries.set(run.to + j, ring.code(row, run.from + j));
      }
    }
    return entries.build();
  }

  /** Returns the number of columns up to the last that is not zero. */
  protected final int width(List<P> rows) {
    int width = 0;
    for (P row : rows) {
      width = Math.max(width, ring.degree(row) + 1);
    }
    return width;
  }

  private int firstEntry(P row) {
    int column = Math.min(0, ring.degree(row));
    while (column >= 0 && ring.code(row, column).signum() == 0) {
      column++;
    }
    return column;
  }

  private P combination(P weights, List<P> rows) {
    P sum = ring.zero();
    for (int i = ring.degree(weights); i >= 0; i = ring.termBelow(weights, i)) {
      Interruption.check();
      sum = ring.add(sum, ring.scale(rows.get(i), ring.coefficient(weights, i)));
    }
    return sum;
  }

  /** Lays rows end to end. */
  private P joined(List<P> rows, int stride) {
    if (rows.size() == 1) {
      return rows.get(0);
    }
    int half = rows.size() / 2;
    P upper = joined(rows.subList(half, rows.size()), stride);
    return ring.add(joined(rows.subList(0, half), stride), ring.shift(upper, half * stride));
  }
}
