package org.splitfield.field.table;

import java.util.Arrays;
import org.splitfield.arithmetic.Convolution;
import org.splitfield.field.word.WordPolynomial;
import org.splitfield.ring.Interruption;

/**
 * Multiplies by one product over GF(p), in which each coefficient has a slot of 2k - 1 digits.
 * Nothing wraps: W is x^length.
 */
record DigitConvolution<S>(
    ZechTables field, DigitLanes lanes, Convolution<WordPolynomial, S> base, int length)
    implements Convolution<TablePolynomial, S> {
  @Override
  public int capacity() {
    return base.capacity();
  }

  @Override
  public long spectrumBytes() {
    return base.spectrumBytes();
  }

  @Override
  public S allocate() {
    return base.allocate();
  }

  @Override
  public void forward(TablePolynomial a, int from, int to, S into) {
    int slot = 2 * field.k - 1;
    int count = Math.max(0, Math.min(to, a.codes.length) - from);
    long[] digits = new long[count * slot];
    for (int i = 0; i < count; i++) {
      Interruption.check(i);
      long element = lanes.of(a.codes[from + i]);
      for (int j = 0; j < field.k; j++) {
        digits[i * slot + j] = lanes.digit(element, j);
      }
    }
    base.forward(WordPolynomial.of(digits), 0, Integer.MAX_VALUE, into);
  }

  @Override
  public void multiply(S a, S b, S into) {
    base.multiply(a, b, into);
  }

  @Override
  public void addProduct(S a, S b, S sum) {
    base.addProduct(a, b, sum);
  }

  /** The first k digits of a slot are a code, and so are the others, to be multiplied by a^k. */
  @Override
  public TablePolynomial backward(S sum, int from, int to) {
    int slot = 2 * field.k - 1;
    char[] codes = new char[Math.max(0, Math.min(to, length) - from)];
    if (codes.length > 0) {
      WordPolynomial digits = base.backward(sum, from * slot, (from + codes.length) * slot);
      int overflow = field.product(field.p, (field.order + 1) / field.p);
      for (int i = 0; i < codes.length; i++) {
        Interruption.check(i);
        int high = field.product(overflow, code(digits, i * slot + field.k, field.k - 1));
        codes[i] = (char) field.sum(high, code(digits, i * slot, field.k));
      }
    }
    return new TablePolynomial(codes);
  }

  private int code(WordPolynomial digits, int from, int count) {
    int code = 0;
    for (int j = count - 1; j >= 0; j--) {
      code = code * field.p + (int) digits.coefficient(from + j);
    }
    return code;
  }

  @Override
  public TablePolynomial wrap(TablePolynomial a) {
    return a.codes.length <= length ? a : new TablePolynomial(Arrays.copyOf(a.codes, length));
  }
}
