package org.splitfield.variables.scalar;

import java.math.BigInteger;
import java.util.Arrays;
import org.splitfield.field.word.WordArithmetic;
import org.splitfield.field.word.WordPolynomial;
import org.splitfield.field.word.WordRing;
import org.splitfield.number.Words;

/** The field of an odd prime below 2^63. */
final class PrimeWords extends WordField<WordPolynomial> {
  private final long p;
  private final WordArithmetic arithmetic;

  /** 1/p modulo 2^64, by which a multiple of p is divided exactly. */
  final long wordInverse;

  /** The residue of 2^64. */
  private final long wordResidue;

  PrimeWords(WordRing ring, Heap heap) {
    super(ring, heap);
    p = ring.characteristic().longValue();
    arithmetic = new WordArithmetic(p);
    long inverse = p;
    while (inverse * p != 1) {
      inverse *= 2 - p * inverse;
    }
    wordInverse = inverse;
    wordResidue = Long.remainderUnsigned(-p, p);
  }

  @Override
  long plus(long a, long b) {
    long sum = a - p + b;
    return sum + (sum >> 63 & p);
  }

  @Override
  long times(long a, long b) {
    return arithmetic.multiply(a, b);
  }

  /** Returns the floor of c 2^64 / p, unsigned. */
  private long quotient(long c) {
    return -times(c, wordResidue) * wordInverse;
  }

  /**
   * Shoup's product. The estimate of a c / p falls short by less than 2, so the remainder less p
   * lies between -p and p, and fits a signed word.
   */
  private long times(long a, long c, long quotient) {
    long estimate = Math.multiplyHigh(a, quotient) + (quotient >> 63 & a);
    long rest = a * c - estimate * p - p;
    return rest + (rest >> 63 & p);
  }

  @Override
  public void addMultiple(Row out, int at, Row a, int from, int count, Row b, int j) {
    long c = b.words[j];
    long quotient = quotient(c);
    for (int i = 0; i < count; i++) {
      out.words[at + i] = plus(out.words[at + i], times(a.words[from + i], c, quotient));
    }
  }

  @Override
  public void scatter(Row out, int at, int[] offsets, Row a, int first, Row b, int j) {
    long c = b.words[j];
    long quotient = quotient(c);
    for (int i = first; i < offsets.length; i++) {
      int place = at + offsets[i];
      out.words[place] = plus(out.words[place], times(a.words[i], c, quotient));
    }
  }

  @Override
  public void multiplyByEntries(Row values, Row table, int[] indices) {
    long[] quotients = new long[table.length()];
    Arrays.setAll(quotients, e -> quotient(table.words[e]));
    for (int i = 0; i < indices.length; i++) {
      values.words[i] = times(values.words[i], table.words[indices[i]], quotients[indices[i]]);
    }
  }

  @Override
  public void addProducts(Row out, int at, Row a, int i, Row b, int j, int count) {
    for (int k = 0; k < count; k++) {
      out.words[at + k] = plus(out.words[at + k], times(a.words[i + k], b.words[j + k]));
    }
  }

  @Override
  public void advance(Row values, Row ratios, int[] places, Row out) {
    for (int i = 0; i < places.length; i++) {
      values.words[i] = times(values.words[i], ratios.words[i]);
      out.words[places[i]] = plus(out.words[places[i]], values.words[i]);
    }
  }

  @Override
  public BigInteger inverse(BigInteger a) {
    return BigInteger.valueOf(Words.inverse(a.longValue(), p));
  }

  @Override
  public void negate(Row out, int at) {
    out.words[at] = out.words[at] == 0 ? 0 : p - out.words[at];
  }

  @Override
  public WordPolynomial polynomial(Row row, int at, int step, int count) {
    int length = count;
    while (length > 0 && row.words[at + (length - 1) * step] == 0) {
      length--;
    }
    long[] words = new long[length];
    for (int i = 0; i < length; i++) {
      words[i] = row.words[at + i * step];
    }
    return WordPolynomial.of(words);
  }

  @Override
  public void store(WordPolynomial polynomial, Row row, int at, int step, int count) {
    for (int i = 0; i < count; i++) {
      row.words[at + i * step] = polynomial.coefficient(i);
    }
  }
}
