package org.splitfield.variables.sparse;

/**
 * How exponents lie in words: the first variable highest in the first word, so that comparing words
 * compares monomials lexicographically and adding them multiplies. The top bit of each field is a
 * guard, which is clear in every monomial, and so is the sign of each word.
 */
final class Packing {
  final int variables;
  final int words;
  private final int bits;
  private final int perWord;
  private final long guards;

  /** Takes the fewest words that hold exponents up to a degree, and the widest fields in them. */
  Packing(int variables, int degree) {
    int least = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(degree | 1);
    this.variables = variables;
    words = Math.max(1, Math.floorDiv(variables - 1, 63 / least) + 1);
    perWord = Math.max(1, Math.floorDiv(variables - 1, words) + 1);
    bits = Math.min(Integer.SIZE, 63 / perWord);
    long all = 0;
    for (int i = 1; i <= perWord; i++) {
      all |= 1L << (i * bits - 1);
    }
    guards = all;
  }

  boolean isSame(Packing other) {
    return bits == other.bits && words == other.words;
  }

  int word(int variable) {
    return variable / perWord;
  }

  int shift(int variable) {
    return (perWord - 1 - variable % perWord) * bits;
  }

  long mask() {
    return (1L << bits) - 1;
  }

  void unpack(long[] monomials, int term, int[] exponents) {
    long mask = mask();
    for (int v = 0, at = term * words; v < variables; at++) {
      long word = monomials[at];
      for (int shift = (perWord - 1) * bits; shift >= 0 && v < variables; shift -= bits) {
        exponents[v++] = (int) (word >>> shift & mask);
      }
    }
  }

  void pack(int[] exponents, long[] monomials, int term) {
    for (int v = 0, at = term * words; v < variables; at++) {
      long word = 0;
      for (int shift = (perWord - 1) * bits; shift >= 0 && v < variables; shift -= bits) {
        word |= (long) exponents[v++] << shift;
      }
      monomials[at] = word;
    }
  }

  /** The usual single word takes no loop, so that this is inlined. */
  int compare(long[] a, int i, long[] b, int j) {
    return words == 1 ? Long.compare(a[i], b[j]) : compareWords(a, i, b, j);
  }

  private int compareWords(long[] a, int i, long[] b, int j) {
    for (int w = 0; w < words - 1; w++) {
      if (a[i * words + w] != b[j * words + w]) {
        return Long.compare(a[i * words + w], b[j * words + w]);
      }
    }
    return Long.compare(a[i * words + words - 1], b[j * words + words - 1]);
  }

  /** Tells whether no exponent of a[i] is above that of b[j]. */
  boolean divides(long[] a, int i, long[] b, int j) {
    for (int w = 0; w < words; w++) {
      if ((((b[j * words + w] | guards) - a[i * words + w]) & guards) != guards) {
        return false;
      }
    }
    return true;
  }

  /** Raises each exponent of the first monomial of {@code most} to that of a[i], if it is less. */
  void raise(long[] most, long[] a, int i) {
    for (int w = 0; w < words; w++) {
      long word = a[i * words + w];
      long keeps = ((most[w] | guards) - word) & guards;
      long kept = keeps - (keeps >>> (bits - 1));
      most[w] = (most[w] & kept) | (word & ~kept);
    }
  }
}
