package org.splitfield.field.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The codes of the coefficients, from the constant term up to the last that is not zero. */
public final class TablePolynomial {
  final char[] codes;

  /** Takes over an array. */
  TablePolynomial(char... codes) {
    int length = codes.length;
    while (length > 0 && codes[length - 1] == 0) {
      length--;
    }
    this.codes = length == codes.length ? codes : Arrays.copyOf(codes, length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TablePolynomial that && Arrays.equals(codes, that.codes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(codes);
  }

  @Override
  public String toString() {
    return new String(codes).chars().boxed().toList().toString();
  }
}
