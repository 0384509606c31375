package org.splitfield.field.binary;

import java.util.ArrayList;
import java.util.List;
import org.splitfield.kernel.binary.PlanarRows;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Span;

/** Combinations of short rows over a wide binary field, by their {@link PlanarRows}. */
final class PlanarSpan implements Span<BinaryPolynomial> {
  private final WordPlanes field;
  private final int size;
  private final int length;
  private final PlanarRows table;

  PlanarSpan(WordPlanes field, List<BinaryPolynomial> rows, int length) {
    this.field = field;
    this.size = rows.size();
    this.length = length;
    table = field.rows(length, size);
    for (int i = 0; i < size; i++) {
      table.set(i, field.planes(rows.get(i), 0, 1, length));
    }
  }

  @Override
  public List<BinaryPolynomial> combine(BinaryPolynomial weights, int count) {
    List<BinaryPolynomial> combinations = new ArrayList<>(count);
    for (int j = 0; j < count; j++) {
      Interruption.check();
      long[] sums = table.combine(field.planes(weights, (long) j * size, 1, size), 0, size, size);
      combinations.add(field.polynomial(field.reduce(sums, length), length));
    }
    return combinations;
  }
}
