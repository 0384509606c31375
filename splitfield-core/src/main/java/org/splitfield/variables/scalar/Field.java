package org.splitfield.variables.scalar;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.splitfield.embedding.Embedding;
import org.splitfield.field.table.ZechTables;
import org.splitfield.field.word.WordRing;
import org.splitfield.ring.Builder;
import org.splitfield.ring.Context;
import org.splitfield.ring.Division;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Scalars;

/**
 * A finite field whose elements are held as their codes, and the way from rows of them to the
 * polynomials of its ring. This class serves any field; subclasses serve the small ones faster.
 *
 * @param <P> the representation of a polynomial in one variable
 */
public class Field<P> extends Coefficients {
  private final FieldRing<P> ring;
  private final Scalars<P, ?> elements;
  private final boolean prime;
  private final Map<Integer, Extension> extensions = new ConcurrentHashMap<>();

  /** A larger field, and how this one lies in it. */
  public record Extension(Field<?> field, Embedding<?, ?> embedding) {}

  Field(FieldRing<P> ring, Heap heap) {
    super(heap);
    this.ring = ring;
    this.elements = ring.scalars();
    this.prime = ring.extensionDegree() == 1;
  }

  public static Field<?> of(FieldRing<?> ring, Heap heap) {
    if (ring instanceof WordRing words && ring.characteristic().bitLength() < Long.SIZE) {
      return new PrimeWords(words, heap);
    }
    if (ZechTables.fit(ring.fieldSize())) {
      return TableWords.over(ring, heap);
    }
    BigInteger p = ring.characteristic();
    boolean fewWords =
        p.testBit(0)
            && p.bitLength() < Long.SIZE
            && ring.extensionDegree() <= ExtensionWords.MAX_DEGREE;
    return fewWords ? new ExtensionWords<>(ring, heap) : new Field<>(ring, heap);
  }

  public final FieldRing<P> ring() {
    return ring;
  }

  /** Returns the extension of a degree above 1, which is kept for later problems. */
  public final Extension extension(int degree, Context context) {
    return extensions.computeIfAbsent(
        degree,
        unused -> {
          // Its own seed leaves the caller's random numbers the same whether it was kept or not.
          Embedding<P, ?> embedding = Embedding.intoExtension(ring, degree, context.forTask(0));
          return new Extension(of(embedding.target(), heap()), embedding);
        });
  }

  /**
   * Returns the prime field, if it has more elements than a degree and linear maps over it are
   * faster on the {@link #digits} of codes; else this field.
   */
  public Field<?> digitField(int degree) {
    return this;
  }

  /** Returns the coordinates of each entry over a {@link #digitField}, side by side. */
  public Row digits(Row codes) {
    return codes;
  }

  /** Undoes {@link #digits}. */
  public Row codes(Row digits) {
    return digits;
  }

  /** Tells whether even a short modulus of the ring gains by taking a sum of products at once. */
  public boolean sumsLazily() {
    return false;
  }

  /** Returns this field, with the same codes, on the ring that factors fastest at a degree. */
  public Field<?> forFactoring(int degree) {
    return this;
  }

  /** Draws an element that is not zero. */
  public final BigInteger randomUnit(RandomGenerator random) {
    while (true) {
      BigInteger code = ring.code(ring.random(1, random), 0);
      if (code.signum() != 0) {
        return code;
      }
    }
  }

  public BigInteger inverse(BigInteger a) {
    return ring.code(ring.inverse(ring.constant(a)), 0);
  }

  /** Returns the polynomial whose coefficient i is row[at + i step]. */
  public P polynomial(Row row, int at, int step, int count) {
    Builder<P> builder = ring.builder(count);
    for (int i = 0; i < count; i++) {
      long word = row.words[at + i * step];
      if (word == Row.WIDE) {
        builder.set(i, row.get(at + i * step));
      } else if (word != 0) {
        builder.set(i, word);
      }
    }
    return builder.build();
  }

  public final P polynomial(Row row) {
    return polynomial(row, 0, 1, row.length());
  }

  /** Sets row[at + i step] to coefficient i, for i below a count. */
  public void store(P polynomial, Row row, int at, int step, int count) {
    for (int i = 0; i < count; i++) {
      row.set(at + i * step, ring.code(polynomial, i));
    }
  }

  public final Row row(P polynomial) {
    Row row = new Row(ring.degree(polynomial) + 1);
    store(polynomial, row, 0, 1, row.length());
    return row;
  }

  @Override
  public final BigInteger characteristic() {
    return ring.characteristic();
  }

  @Override
  public final BigInteger integer(BigInteger n) {
    return n.mod(characteristic());
  }

  @Override
  public BigInteger sum(BigInteger a, BigInteger b) {
    if (prime) {
      BigInteger sum = a.add(b);
      return sum.compareTo(characteristic()) < 0 ? sum : sum.subtract(characteristic());
    }
    return characteristic().testBit(0) ? sum(elements, a, b) : a.xor(b);
  }

  @Override
  public final BigInteger negative(BigInteger a) {
    if (a.signum() == 0 || !characteristic().testBit(0)) {
      return a;
    }
    return prime ? characteristic().subtract(a) : ring.code(ring.negate(ring.constant(a)), 0);
  }

  @Override
  public BigInteger product(BigInteger a, BigInteger b) {
    return prime ? a.multiply(b).mod(characteristic()) : product(elements, a, b);
  }

  private static <E> BigInteger product(Scalars<?, E> elements, BigInteger a, BigInteger b) {
    return elements.code(elements.multiply(elements.fromCode(a), elements.fromCode(b)));
  }

  private static <E> BigInteger sum(Scalars<?, E> elements, BigInteger a, BigInteger b) {
    return elements.code(elements.add(elements.fromCode(a), elements.fromCode(b)));
  }

  @Override
  public BigInteger power(BigInteger a, BigInteger exponent) {
    return ring.code(ring.constantPower(ring.constant(a), exponent), 0);
  }

  @Override
  public final Divider divider(Row row, BigInteger divisor) {
    Row inverse = Row.of(inverse(divisor));
    return index -> {
      multiply(row, index, row, index, inverse, 0);
      return true;
    };
  }

  @Override
  public final void multiplyDense(Row a, Row b, Row product) {
    P result = ring.multiply(polynomial(a), polynomial(b));
    store(result, product, 0, 1, Math.min(product.length(), ring.degree(result) + 1));
  }

  @Override
  public final @Nullable Row divideDense(Row a, Row b) {
    Division<P> division = ring.divide(polynomial(a), polynomial(b));
    return ring.isZero(division.remainder()) ? row(division.quotient()) : null;
  }

  @Override
  public int denseCost(int bits) {
    return 4;
  }
}
