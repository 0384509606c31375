package org.splitfield.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.splitfield.arithmetic.Products;
import org.splitfield.ring.Context;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Interruption;

/**
 * The characteristic polynomial of a linear map A, from Krylov sequences. It neither interpolates
 * nor divides by an integer, so it works in every field.
 *
 * <p>The sequence v, v A, v A^2, ... is followed until it depends on what came before, for one v
 * after another. In that basis the map is block triangular with companion blocks, so the
 * dependences multiply to the characteristic polynomial. A random v mostly leaves few blocks.
 *
 * @param starts the vectors v
 * @param blocks the dependence of each; the first is the least polynomial that takes its v to zero
 * @param <P> the representation of a polynomial
 */
public record Krylov<P>(List<P> starts, List<P> blocks) {
  /**
   * A sequence grows by this factor between two searches for a dependence, or to its end from half
   * way.
   */
  private static final int GROWTH = 4;

  /** Takes a map on rows of a length. */
  public static <P> Krylov<P> of(
      FieldRing<P> ring, UnaryOperator<P> map, int size, Context context) {
    Krylov<P> found = new Krylov<>(new ArrayList<>(), new ArrayList<>());
    Echelon<P> known = nothing(ring, size, context);
    for (int done = 0; done < size; ) {
      List<P> sequence = new ArrayList<>(List.of(ring.random(size, context.random())));
      P block = follow(ring, map, sequence, known, size, context);
      int length = ring.degree(block);
      if (length > 0) {
        found.starts.add(sequence.get(0));
        found.blocks.add(block);
        done += length;
        known = done < size ? known.extend(sequence.subList(0, length), context) : known;
      }
    }
    return found;
  }

  /** Returns the monic m of least degree for which v m(A) is zero. */
  public static <P> P annihilator(
      FieldRing<P> ring, UnaryOperator<P> map, P v, int size, Context context) {
    return follow(
        ring, map, new ArrayList<>(List.of(v)), nothing(ring, size, context), size, context);
  }

  public P characteristicPolynomial(FieldRing<P> ring) {
    return Products.of(ring, blocks);
  }

  private static <P> Echelon<P> nothing(FieldRing<P> ring, int size, Context context) {
    return Echelon.of(new DenseMatrix<>(ring, List.of(), size), context.unobserved());
  }

  /** Lengthens a sequence until it is dependent modulo a known subspace, and returns how. */
  private static <P> P follow(
      FieldRing<P> ring,
      UnaryOperator<P> map,
      List<P> sequence,
      Echelon<P> known,
      int size,
      Context context) {
    Context quiet = context.unobserved();
    int left = size - known.rank();
    for (int bound = 2; ; bound = 2L * GROWTH * bound < left ? GROWTH * bound : left) {
      while (sequence.size() <= Math.min(left, bound)) {
        Interruption.check();
        context.progress("Krylov sequence", (known.rank() + sequence.size() - 1.0) / size);
        sequence.add(map.apply(sequence.get(sequence.size() - 1)));
      }
      List<P> relations =
          new DenseMatrix<>(ring, known.reduce(sequence, quiet), left).relations(quiet);
      if (!relations.isEmpty()) {
        return relations.get(0);
      }
    }
  }
}
