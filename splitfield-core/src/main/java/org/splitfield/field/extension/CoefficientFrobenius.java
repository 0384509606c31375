package org.splitfield.field.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.splitfield.arithmetic.Composer;
import org.splitfield.arithmetic.Frobenius;
import org.splitfield.field.prime.PrimeField;
import org.splitfield.field.prime.ResidueRing.Assembler;
import org.splitfield.kernel.Renewed;
import org.splitfield.ring.Context;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Workers;

/** Raises every coefficient to a power of p, which is a linear map of the planes. Thread-safe. */
final class CoefficientFrobenius<B> {
  private final PrimeField<B> base;
  private final Renewed<Modulus<B>> elements;
  private final Planes<B> planes;
  private final int k;

  /** For each j asked for, entry t k + i is the coefficient of a^t in a^(i p^j). */
  private final Map<Integer, B> matrices = new ConcurrentHashMap<>();

  CoefficientFrobenius(PrimeField<B> base, Renewed<Modulus<B>> elements, Planes<B> planes) {
    this.base = base;
    this.elements = elements;
    this.planes = planes;
    this.k = elements.get().degree();
  }

  /** Raises each coefficient of a, which is not zero, to the power p^j. */
  ExtensionPolynomial<B> of(ExtensionPolynomial<B> a, int j) {
    List<B> rows = new ArrayList<>(k);
    for (int i = 0; i < k; i++) {
      rows.add(planes.plane(a, i));
    }
    List<B> mapped =
        base.span(rows, a.length()).combine(matrices.computeIfAbsent(j, this::matrix), k);
    return new ExtensionPolynomial<>(planes.join(mapped, a.length()), a.length());
  }

  private B matrix(int j) {
    Modulus<B> field = elements.get();
    B image = new Frobenius<>(base, field, Context.plain()).power(j);
    List<B> powers = Composer.powers(field, image, k, Workers.SERIAL);
    Assembler<B> matrix = base.builder(k * k);
    for (int i = 0; i < k; i++) {
      planes.scatter(powers.get(i), matrix, i, k);
    }
    return matrix.build();
  }
}
