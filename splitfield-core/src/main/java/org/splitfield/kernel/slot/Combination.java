package org.splitfield.kernel.slot;

/** Collects multiples of reduced rows, and adds them to a row. */
public final class Combination {
  /** A shorter row is not worth a call. */
  private static final int VECTOR_WORDS = 8;

  private final Slots slots;
  private final double[][] rows;
  private final double[] weights;
  private int terms;

  /** Makes room for this many terms at a time, which the slots must hold. */
  public Combination(Slots slots, int room) {
    assert room <= slots.terms;
    this.slots = slots;
    this.rows = new double[room][];
    this.weights = new double[rows.length];
  }

  /** Takes minus a residue times a row. */
  public void subtract(int residue, double[] row) {
    assert residue >= 0 && residue < slots.p;
    rows[terms] = row;
    weights[terms] = slots.p - residue;
    // A zero is overwritten by the next term, since a branch here would be a coin toss.
    terms += -residue >>> 31;
  }

  /** Adds the terms, which are zero from {@code words} words on, reduces, and starts again. */
  public void addTo(double[] sum, int words) {
    addLazily(sum, words);
    kernel(words, 1).reduce(sum, words, slots);
  }

  /** As {@link #addTo}, for a caller that counts the terms in the sum, and reduces it in time. */
  void addLazily(double[] sum, int words) {
    if (terms > 0) {
      kernel(words, terms).addMultiples(rows, weights, terms, sum, words);
      terms = 0;
    }
  }

  /** Adds one multiple of a row at once, and leaves the sum unreduced. */
  void subtractLazily(int residue, double[] row, double[] sum, int words) {
    if (words < VECTOR_WORDS) {
      double weight = (slots.p - residue) & (-residue >> 31);
      for (int i = 0; i < words; i++) {
        sum[i] += weight * row[i];
      }
    } else {
      subtract(residue, row);
      addLazily(sum, words);
    }
  }

  private static SlotKernel kernel(int words, int terms) {
    return words * terms < VECTOR_WORDS / 2
        ? SlotKernel.CHOICE.plain()
        : SlotKernel.CHOICE.current();
  }
}
