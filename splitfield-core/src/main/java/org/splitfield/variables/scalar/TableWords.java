package org.splitfield.variables.scalar;

import java.math.BigInteger;
import org.splitfield.field.table.TableRing;
import org.splitfield.field.table.ZechTables;
import org.splitfield.ring.FieldRing;

/**
 * A field small enough for tables of logarithms. In odd characteristic its polynomials use them
 * too.
 *
 * @param <P> the representation of a polynomial in one variable
 */
final class TableWords<P> extends WordField<P> {
  /**
   * Past this many times the degree of the extension, the field's own ring factors faster, through
   * the norm.
   */
  private static final int FACTORED_DEGREE = 16;

  private final ZechTables tables;
  private final FieldRing<?> given;

  private TableWords(FieldRing<P> ring, FieldRing<?> given, ZechTables tables, Heap heap) {
    super(ring, heap);
    this.given = given;
    this.tables = tables;
  }

  static Field<?> over(FieldRing<?> ring, Heap heap) {
    ZechTables tables = new ZechTables(ring);
    return ring.characteristic().testBit(0)
        ? new TableWords<>(new TableRing(tables), ring, tables, heap)
        : new TableWords<>(ring, ring, tables, heap);
  }

  @Override
  public Field<?> forFactoring(int degree) {
    return degree > FACTORED_DEGREE * given.extensionDegree()
        ? new TableWords<>(given, given, tables, heap())
        : this;
  }

  @Override
  public boolean sumsLazily() {
    return ring() instanceof TableRing;
  }

  @Override
  long plus(long a, long b) {
    return tables.sum((int) a, (int) b);
  }

  @Override
  long times(long a, long b) {
    return tables.product((int) a, (int) b);
  }

  @Override
  public void addMultiple(Row out, int at, Row a, int from, int count, Row b, int j) {
    tables.addMultiple(out.words, at, a.words, from, count, (int) b.words[j]);
  }

  @Override
  public BigInteger inverse(BigInteger a) {
    return BigInteger.valueOf(tables.inverse(a.intValue()));
  }

  @Override
  public void negate(Row out, int at) {
    out.words[at] = tables.negative((int) out.words[at]);
  }
}
