package org.splitfield.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.splitfield.ring.Context;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.RowOperations;

/**
 * The reduced row echelon form of a matrix. The columns of its pivots are those of an identity
 * matrix, so only the others, the <i>free</i> ones, are stored.
 *
 * <p>Gauss-Jordan elimination halves the rows recursively: it reduces the lower half by the form of
 * the upper, finds the form of what is left, and reduces the upper by that. So nearly all of its
 * work is matrix products. For m rows and n &ge; m columns they take m^2 n - 2 m^3/3 products of
 * entries, which for a square matrix is what an LU decomposition takes.
 *
 * @param <P> the representation of a polynomial
 */
public final class Echelon<P> {
  private final FieldRing<P> ring;

  /** Both by increasing column. */
  private final int[] pivots;

  private final int[] free;

  /** For each pivot: the free columns of its row, and which given row that has come from. */
  private final List<P> rest;

  private final int[] sources;

  /** That of the entries by which rows were divided. */
  private final P product;

  private Echelon(
      FieldRing<P> ring, int[] pivots, int[] free, List<P> rest, int[] sources, P product) {
    this.ring = ring;
    this.pivots = pivots;
    this.free = free;
    this.rest = rest;
    this.sources = sources;
    this.product = product;
  }

  public static <P> Echelon<P> of(DenseMatrix<P> matrix, Context context) {
    IntConsumer progress = row -> context.progress("elimination", (double) row / matrix.rowCount());
    return of(matrix.ring(), matrix.rows(), matrix.columns(), 0, progress, context.unobserved());
  }

  /** Takes rows that are numbered from {@code first} on. */
  private static <P> Echelon<P> of(
      FieldRing<P> ring,
      List<P> rows,
      int columns,
      int first,
      IntConsumer progress,
      Context context) {
    Interruption.check();
    int block = ring.rowOperations().blockRows(columns);
    if (rows.size() <= block) {
      progress.accept(first);
      return ofBlock(ring, ring.rowOperations().eliminate(rows), columns, first);
    }
    // Packed rows are cut fastest at a whole word.
    int grain = Math.min(Long.SIZE, block);
    int half = (rows.size() / 2 + grain - 1) / grain * grain;
    return of(ring, rows.subList(0, half), columns, first, progress, context)
        .extend(rows.subList(half, rows.size()), first + half, progress, context);
  }

  private static <P> Echelon<P> ofBlock(
      FieldRing<P> ring, RowOperations.Block<P> block, int columns, int first) {
    int[] owners = new int[columns];
    int rank = 0;
    for (int i = 0; i < block.pivots().length; i++) {
      if (block.pivots()[i] >= 0) {
        owners[block.pivots()[i]] = i + 1;
        rank++;
      }
    }
    int[] pivots = new int[rank];
    int[] sources = new int[rank];
    int[] free = new int[columns - rank];
    List<P> rows = new ArrayList<>(rank);
    for (int j = 0; j < columns; j++) {
      if (owners[j] == 0) {
        free[j - rows.size()] = j;
      } else {
        pivots[rows.size()] = j;
        sources[rows.size()] = first + owners[j] - 1;
        rows.add(block.rows().get(owners[j] - 1));
      }
    }
    return new Echelon<>(
        ring, pivots, free, ring.rowOperations().select(rows, free), sources, block.product());
  }

  /** Returns the form of the rows so far and some more. */
  public Echelon<P> extend(List<P> rows, Context context) {
    return extend(rows, rank(), row -> {}, context.unobserved());
  }

  private Echelon<P> extend(List<P> rows, int first, IntConsumer progress, Context context) {
    if (free.length == 0) {
      return this;
    }
    Echelon<P> lower = of(ring, reduce(rows, context), free.length, first, progress, context);
    if (lower.rank() == 0) {
      return this;
    }
    List<P> upper = lower.reduce(rest, context);
    int[] allPivots = new int[rank() + lower.rank()];
    int[] allSources = new int[allPivots.length];
    List<P> allRows = new ArrayList<>(allPivots.length);
    for (int i = 0, j = 0; i + j < allPivots.length; ) {
      boolean isUpper = j == lower.rank() || (i < rank() && pivots[i] < free[lower.pivots[j]]);
      allPivots[i + j] = isUpper ? pivots[i] : free[lower.pivots[j]];
      allSources[i + j] = isUpper ? sources[i] : lower.sources[j];
      allRows.add(isUpper ? upper.get(i++) : lower.rest.get(j++));
    }
    int[] stillFree = new int[lower.free.length];
    for (int j = 0; j < stillFree.length; j++) {
      stillFree[j] = free[lower.free[j]];
    }
    return new Echelon<>(
        ring, allPivots, stillFree, allRows, allSources, ring.scale(product, lower.product));
  }

  /** Returns the free columns of rows, once those of the pivots are cleared in them. */
  public List<P> reduce(List<P> rows, Context context) {
    if (pivots.length == 0) {
      return rows;
    }
    RowOperations<P> operations = ring.rowOperations();
    List<P> kept = operations.select(rows, free);
    return free.length == 0
        ? kept
        : operations.subtractProduct(kept, operations.select(rows, pivots), rest, context);
  }

  public int rank() {
    return pivots.length;
  }

  public List<Integer> pivotColumns() {
    return Arrays.stream(pivots).boxed().toList();
  }

  /** Returns the form, with as many rows of zeros below as make up a count. */
  public DenseMatrix<P> matrix(int rowCount) {
    List<P> spread = spread(rest, free);
    return DenseMatrix.generate(
        ring,
        rowCount,
        columns(),
        i -> i < rank() ? ring.add(spread.get(i), ring.shift(ring.one(), pivots[i])) : ring.zero());
  }

  /** Returns for each free column the solution of A v = 0 that is 1 there, and 0 in the others. */
  public DenseMatrix<P> nullSpace() {
    List<P> spread = spread(ring.rowOperations().transpose(rest, free.length), pivots);
    return DenseMatrix.generate(
        ring,
        free.length,
        columns(),
        i -> ring.subtract(ring.shift(ring.one(), free[i]), spread.get(i)));
  }

  /** Returns the determinant of a square matrix: the product, times the sign of the rows' order. */
  public P determinant() {
    if (free.length > 0) {
      return ring.zero();
    }
    int[] order = sources.clone();
    boolean isOdd = false;
    for (int i = 0; i < order.length; i++) {
      while (order[i] != i) {
        int other = order[i];
        order[i] = order[other];
        order[other] = other;
        isOdd = !isOdd;
      }
    }
    return isOdd ? ring.negate(product) : product;
  }

  /** Takes the matrix as (A | B), and returns {@link DenseMatrix#solve}. */
  @Nullable DenseMatrix<P> solution(int unknowns) {
    if (rank() > 0 && pivots[rank() - 1] >= unknowns) {
      return null;
    }
    List<P> rows = new ArrayList<>(Collections.nCopies(unknowns, ring.zero()));
    for (int i = 0; i < rank(); i++) {
      P row = rest.get(i);
      rows.set(
          pivots[i], rank() == unknowns ? row : ring.slice(row, unknowns - rank(), free.length));
    }
    return new DenseMatrix<>(ring, rows, columns() - unknowns);
  }

  private int columns() {
    return pivots.length + free.length;
  }

  /** Moves column j of each row to {@code places[j]}. */
  private List<P> spread(List<P> rows, int[] places) {
    int[] origins = new int[columns()];
    Arrays.fill(origins, -1);
    for (int j = 0; j < places.length; j++) {
      origins[places[j]] = j;
    }
    return ring.rowOperations().select(rows, origins);
  }
}
