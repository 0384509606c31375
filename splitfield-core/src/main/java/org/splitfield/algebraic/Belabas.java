package org.splitfield.algebraic;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitfield.integer.factor.PrimeChoice;
import org.splitfield.integer.factor.Recombination;
import org.splitfield.ring.Context;
import org.splitfield.ring.FieldRing;

/** Factors in one variable over a number field: chooses a prime ideal, then lifts and groups. */
final class Belabas {
  /** Two digits then fill a step of the ideal's reduction, and five a word. */
  private static final long LEAST_PRIME = 1 << 12;

  /**
   * Up to these degrees, of a polynomial and of its field, steps of lifting cost more than a longer
   * prime does. So the search starts where two digits fill a word.
   */
  private static final int LOW_DEGREE = 12;

  private static final int LOW_FIELD_DEGREE = 4;
  private static final long HALF_WORD = (1L << 31) - (1L << 27);

  /** Bad primes make the search leap, but not past what one such step can take. */
  private static final long HIGHEST_LEAP = 1 << 24;

  /**
   * From this degree of the field, and this ratio to that of a rational f, the norm of f costs less
   * than the lattice of an ideal: a fifth for x^2 - 2 in degree 128, but twice for x^4 - 2 in 64.
   */
  private static final int NORM_FIELD_DEGREE = 80;

  private static final int NORM_RATIO = 20;

  private final DensePolynomial f;
  private final Context context;
  private final PrimeChoice choice;
  private final Map<Long, PrimeIdeal> tried = new HashMap<>();
  private long prime;

  private Belabas(DensePolynomial f, Context context) {
    this.f = f;
    this.context = context;
    prime = start(f);
    // Nanoseconds, and bits that cost as much to lift: each ideal may take as many primes as the
    // first, and
    // its reduction takes d^3 operations for every few bits.
    double d = f.field().degree();
    int height = IdealFactors.height(f);
    double searched =
        (f.field().idealAbove(prime, context).prime() - prime) / Math.log((double) prime);
    double image = (1 + searched) * (3000 + 50 * d * d) + f.degree() * d * (30 + height / 8.0);
    double bits = IdealFactors.modulusBits(f.field(), height / 2.0);
    double lifted = bits * (1 + bits / 4000 + d * d * d / (200.0 * f.degree()));
    choice = new PrimeChoice(f.degree(), image, lifted, context);
  }

  private static long start(DensePolynomial f) {
    return f.degree() <= LOW_DEGREE && f.field().degree() <= LOW_FIELD_DEGREE
        ? HALF_WORD
        : LEAST_PRIME;
  }

  /** Tells whether one image proves that f is square-free, as it mostly does. */
  static boolean isSurelySquareFree(DensePolynomial f, Context context) {
    PrimeIdeal ideal = f.field().idealAbove(start(f), context);
    return ideal.goodImage(ideal.residues(), f) != null;
  }

  /**
   * Passes on the monic irreducible factors of a square-free f without the root 0.
   *
   * @param byNorm does that instead where f seems reducible, and its norm is the faster way
   */
  static void split(
      DensePolynomial f, Context context, Consumer<DensePolynomial> sink, Runnable byNorm) {
    context.timed(
        "Belabas",
        "degree " + f.degree(),
        () -> new Belabas(f.primitive(), context).search(sink, byNorm));
  }

  private void search(Consumer<DensePolynomial> sink, Runnable byNorm) {
    PrimeChoice.Pattern<?> best = choice.choose(this::nextPattern);
    if (best == null) {
      sink.accept(f.monic(context));
    } else if (prefersNorm()) {
      byNorm.run();
    } else {
      IdealFactors local = local(best);
      Recombination.split(local, choice.degrees(), context, g -> sink.accept(local.monic(g)));
    }
  }

  private boolean prefersNorm() {
    int d = f.field().degree();
    return d >= NORM_FIELD_DEGREE && f.degree() <= d / NORM_RATIO && f.isRational();
  }

  private <P> IdealFactors local(PrimeChoice.Pattern<P> pattern) {
    PrimeIdeal ideal = Objects.requireNonNull(tried.get(pattern.field().fieldSize().longValue()));
    return new IdealFactors(f, ideal, pattern.field(), pattern.factors(context), context);
  }

  /** Bad primes come in runs, as where f has many linear factors, so each makes a longer leap. */
  private PrimeChoice.Pattern<?> nextPattern() {
    for (int failures = 0; ; failures++) {
      context.checkInterruption();
      PrimeIdeal ideal = f.field().idealAbove(prime, context);
      prime = ideal.prime();
      PrimeChoice.Pattern<?> pattern = pattern(ideal, ideal.residues());
      if (pattern != null) {
        tried.put(prime, ideal);
        return pattern;
      }
      prime += prime < HIGHEST_LEAP ? prime * Math.min(failures, 8) / 8 : 0;
    }
  }

  private <P> PrimeChoice.@Nullable Pattern<P> pattern(PrimeIdeal ideal, FieldRing<P> residues) {
    P image = ideal.goodImage(residues, f);
    return image == null ? null : choice.pattern(residues, image);
  }
}
