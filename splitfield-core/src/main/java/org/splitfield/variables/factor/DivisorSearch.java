package org.splitfield.variables.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splitfield.field.table.ZechTables;
import org.splitfield.integer.Congruences;
import org.splitfield.integer.IntegerPolynomial;
import org.splitfield.ring.Context;
import org.splitfield.variables.scalar.Field;
import org.splitfield.variables.scalar.Integers;
import org.splitfield.variables.scalar.Row;
import org.splitfield.variables.sparse.SparseProducts;
import org.splitfield.variables.sparse.Terms;

/**
 * Finds divisors of polynomials over any scalars by looking for them over fields that have points
 * enough: an extension of a small field, or for Z the fields of several primes.
 */
final class DivisorSearch {
  /** Integers this many bits below their modulus are unlikely to be mere residues. */
  private static final int MARGIN = 8;

  /** A field this large is tried as it is. Each attempt that fails doubles the size. */
  private static final int LEAST_SIZE_BITS = 8;

  /** An extension has this many bits more, unless they would cost it its tables. */
  private static final int SPARE_BITS = 3;

  private DivisorSearch() {}

  /**
   * A search for divisors.
   *
   * @param <R> what they prove
   */
  interface Search<R> {
    /** Returns likely divisors of the images of the inputs, or null for bad luck. */
    <P> @Nullable List<Terms> over(Field<P> field, List<Terms> images);

    /** Tells whether one good point is all that is needed, so that a tiny field may do. */
    default boolean needsOnePoint() {
      return false;
    }

    /** Returns a multiple of the first coefficient of each divisor, over Z. */
    BigInteger lead();

    /** Returns null unless division proves the divisors. */
    @Nullable R prove(List<Terms> divisors);
  }

  /**
   * Makes one attempt, and returns null if it was unlucky.
   *
   * @param attempt how many have failed; while it is negative, a field is not extended
   */
  static <R> @Nullable R find(List<Terms> inputs, int attempt, Search<R> search, Context context) {
    context.checkInterruption();
    if (inputs.get(0).scalars() instanceof Integers integers) {
      return overIntegers(integers, inputs, attempt, search);
    }
    Field<?> field = (Field<?>) inputs.get(0).scalars();
    BigInteger size = field.ring().fieldSize();
    int wanted = (search.needsOnePoint() ? 2 : LEAST_SIZE_BITS) + attempt;
    int spare = search.needsOnePoint() ? 0 : SPARE_BITS;
    List<Terms> divisors;
    if (attempt < 0 || size.bitLength() > wanted) {
      divisors = search.over(field, inputs);
    } else {
      int degree = 2;
      while (size.pow(degree).bitLength() <= wanted + spare) {
        degree++;
      }
      boolean outgrowsTables = !ZechTables.fit(size.pow(degree));
      if (outgrowsTables && degree > 2 && size.pow(degree - 1).bitLength() > wanted) {
        degree--;
      }
      divisors = overExtension(field, field.extension(degree, context), inputs, search);
    }
    return divisors == null ? null : search.prove(divisors);
  }

  /** Returns f over the product of its divisors, or null if it is no multiple of it. */
  static @Nullable Terms rest(Terms f, List<Terms> divisors) {
    if (f.variables() == 2 && divisors.size() > 1) {
      return f.quotient(SparseProducts.product(divisors));
    }
    Terms rest = f;
    for (int i = 0; i < divisors.size() && rest != null; i++) {
      rest = rest.quotient(divisors.get(i));
    }
    return rest;
  }

  /** Returns the divisors and their {@link #rest}, or null if there is none. */
  static @Nullable List<Terms> withRest(Terms f, List<Terms> divisors) {
    Terms rest = rest(f, divisors);
    if (rest == null) {
      return null;
    }
    List<Terms> parts = new ArrayList<>(divisors);
    parts.add(rest);
    return parts;
  }

  /** A divisor over the extension gives one over the field: the product of its conjugates. */
  private static @Nullable List<Terms> overExtension(
      Field<?> field, Field.Extension extension, List<Terms> inputs, Search<?> search) {
    Field<?> large = extension.field();
    List<Terms> images =
        inputs.stream().map(f -> f.map(large, extension.embedding()::imageOfCode)).toList();
    List<Terms> divisors = search.over(large, images);
    if (divisors == null) {
      return null;
    }
    BigInteger size = field.ring().fieldSize();
    Set<Terms> norms = new LinkedHashSet<>();
    boolean proved = false;
    for (Terms divisor : divisors) {
      List<Terms> conjugates = new ArrayList<>();
      Terms next = divisor.normalized();
      do {
        conjugates.add(next);
        next = next.map(large, code -> large.power(code, size));
      } while (!next.equals(conjugates.get(0)));
      // The caller proves only the products, and a count of factors needs the divisors proved.
      if (conjugates.size() > 1 && !proved) {
        if (rest(images.get(0), divisors) == null) {
          return null;
        }
        proved = true;
      }
      norms.add(
          SparseProducts.product(conjugates)
              .map(field, c -> Objects.requireNonNull(extension.embedding().preimageOfCode(c))));
    }
    return List.copyOf(norms);
  }

  private static <R> @Nullable R overIntegers(
      Integers integers, List<Terms> inputs, int attempt, Search<R> search) {
    List<Terms> shapes = List.of();
    Congruences congruences = new Congruences();
    for (int index = Math.max(0, attempt); ; index++) {
      Field<?> field = integers.residues(index);
      BigInteger p = field.characteristic();
      List<Terms> images = new ArrayList<>();
      boolean keepsTerms = true;
      for (Terms f : inputs) {
        images.add(f.with(field, Integers.reduce(f.coefficients(), p)));
        keepsTerms &= images.get(images.size() - 1).size() == f.size();
      }
      if (!keepsTerms) {
        continue;
      }
      List<Terms> divisors = search.over(field, images);
      if (divisors == null || divisors.isEmpty()) {
        return divisors == null ? null : search.prove(divisors);
      }
      if (!haveSameMonomials(shapes, divisors)) {
        if (!shapes.isEmpty()) {
          return null;
        }
        shapes = divisors;
      }
      congruences.add(p.longValue(), residues(divisors, search.lead().mod(p)));
      // A lift costs time for each prime, so with many primes it waits for an eighth more.
      int count = index + 1;
      if (count % Math.max(1, Integer.highestOneBit(count) / 8) != 0) {
        continue;
      }
      IntegerPolynomial lifted = congruences.lift();
      if (lifted.bits() + MARGIN < congruences.bits()) {
        R result = search.prove(divisors(integers, shapes, lifted));
        if (result != null) {
          return result;
        }
      }
      if (congruences.bits() > bound(inputs) + search.lead().bitLength() + MARGIN + 2) {
        return null;
      }
    }
  }

  /** Bounds the bits of a divisor's coefficients, by Mahler's measure. */
  private static double bound(List<Terms> inputs) {
    double bound = 0;
    for (Terms f : inputs) {
      double bits = f.bits() + Integer.SIZE;
      for (int degree : f.degrees()) {
        bits += degree;
      }
      bound = Math.max(bound, bits);
    }
    return bound;
  }

  private static boolean haveSameMonomials(List<Terms> a, List<Terms> b) {
    boolean same = a.size() == b.size();
    for (int k = 0; same && k < a.size(); k++) {
      same = a.get(k).hasMonomialsOf(b.get(k));
    }
    return same;
  }

  private static long[] residues(List<Terms> divisors, BigInteger lead) {
    long[] residues = new long[divisors.stream().mapToInt(Terms::size).sum()];
    int at = 0;
    for (Terms divisor : divisors) {
      Row scaled = divisor.normalized().scale(lead).coefficients();
      for (int i = 0; i < scaled.length(); i++) {
        residues[at++] = scaled.get(i).longValue();
      }
    }
    return residues;
  }

  private static List<Terms> divisors(
      Integers integers, List<Terms> shapes, IntegerPolynomial coefficients) {
    List<Terms> divisors = new ArrayList<>();
    int at = 0;
    for (Terms shape : shapes) {
      Row row = new Row(shape.size());
      for (int i = 0; i < row.length(); i++) {
        row.set(i, coefficients.coefficient(at++));
      }
      divisors.add(shape.with(integers, row).normalized());
    }
    return divisors;
  }
}
