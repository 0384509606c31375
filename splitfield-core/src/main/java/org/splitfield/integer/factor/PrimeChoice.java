package org.splitfield.integer.factor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitfield.driver.Factoring;
import org.splitfield.driver.Stages;
import org.splitfield.factor.DegreePart;
import org.splitfield.factor.Method;
import org.splitfield.factor.Power;
import org.splitfield.factor.Run;
import org.splitfield.integer.lattice.Subsets;
import org.splitfield.ring.Context;
import org.splitfield.ring.FieldRing;

/**
 * Chooses the prime with the fewest local factors among as many as are worth trying. The degree of
 * a true factor is a sum of local degrees at every prime, which often leaves none.
 */
public final class PrimeChoice {
  /** Up to this degree the whole local factorization costs little more than its degrees. */
  private static final int LOW_DEGREE = 32;

  /** At a low degree a larger prime costs little, is rarely bad, and saves steps of lifting. */
  private static final int LOW_DEGREE_PRIMES = 1 << 15;

  /** The search ends once it has cost this share of what would follow. */
  private static final double SEARCH_SHARE = 0.1;

  private final int n;
  private final double imageCost;
  private final double liftedBits;
  private final Context context;
  private final BitSet degrees = new BitSet();

  /**
   * Starts on a square-free f of degree n. The sizes only plan the search.
   *
   * @param imageCost the nanoseconds of taking f modulo a prime
   * @param liftedBits the bits that a lift must reach, however few the local factors are
   */
  public PrimeChoice(int n, double imageCost, double liftedBits, Context context) {
    this.n = n;
    this.imageCost = imageCost;
    this.liftedBits = liftedBits;
    this.context = context;
    degrees.set(0, n + 1);
  }

  /** Returns the number above which the search for primes is best started. */
  static int leastPrime(int degree) {
    return degree <= LOW_DEGREE ? LOW_DEGREE_PRIMES : 2;
  }

  /** Returns a superset of the degrees of the divisors of f. */
  public BitSet degrees() {
    return degrees;
  }

  /** Returns the best of the patterns at one prime after another, or null if f is irreducible. */
  public @Nullable Pattern<?> choose(Supplier<Pattern<?>> patterns) {
    Pattern<?> best = patterns.get();
    for (int tried = 1; degrees.cardinality() > 2; tried++) {
      double worthwhile = SEARCH_SHARE * costAfter(best.count()) / costOfPrime();
      if (tried > worthwhile) {
        return best;
      }
      context.progress("choosing a prime", tried / (worthwhile + 1));
      Pattern<?> next = patterns.get();
      best = next.count() < best.count() ? next : best;
    }
    return null;
  }

  /** Estimates the nanoseconds of reducing f and finding its local degrees. */
  private double costOfPrime() {
    return n * (1500 + 10.0 * n) + imageCost;
  }

  /** Estimates the nanoseconds of lifting and recombining so many local factors. */
  private double costAfter(int count) {
    double eachBit = 30 + Math.min(70, liftedBits / 500);
    double lifting = eachBit * n * (liftedBits + 2.0 * count) * Math.log(count);
    return lifting + (count <= Subsets.MAX_FACTORS ? 0 : Math.pow(Math.min(count, 200), 4));
  }

  <P> Pattern<P> pattern(GoodPrimes.Image<P> image) {
    return pattern(image.field(), image.polynomial());
  }

  /** Finds the local degrees of a monic square-free image of f, and learns from them. */
  public <P> Pattern<P> pattern(FieldRing<P> field, P image) {
    Run<P> run = Run.of(field, context);
    List<DegreePart<P>> parts = new ArrayList<>();
    if (n <= LOW_DEGREE) {
      for (P factor : irreducibles(run, image)) {
        parts.add(new DegreePart<>(factor, field.degree(factor), null));
      }
    } else {
      parts = Stages.distinctDegree(run, image, Method.AUTO);
    }
    long[] sums = new long[n / Long.SIZE + 1];
    sums[0] = 1;
    int count = 0;
    for (DegreePart<P> part : parts) {
      for (int left = field.degree(part.product()); left > 0; left -= part.degree(), count++) {
        addShifted(sums, part.degree());
      }
    }
    degrees.and(BitSet.valueOf(sums));
    return new Pattern<>(field, parts, count);
  }

  /** Adds to a set of numbers each of them plus {@code places}. */
  private static void addShifted(long[] set, int places) {
    int words = places / Long.SIZE;
    int bits = places % Long.SIZE;
    for (int i = set.length - 1; i >= words; i--) {
      long carried = i > words && bits > 0 ? set[i - words - 1] >>> -bits : 0;
      set[i] |= set[i - words] << bits | carried;
    }
  }

  /** Returns the monic irreducible factors of a square-free polynomial. */
  public static <P> List<P> irreducibles(Run<P> run, P f) {
    return Factoring.irreducibles(run, f).stream().map(Power::base).toList();
  }

  /**
   * The distinct-degree parts of an image, and the number of its factors.
   *
   * @param <P> the representation of a polynomial
   */
  public record Pattern<P>(FieldRing<P> field, List<DegreePart<P>> parts, int count) {
    public List<P> factors(Context context) {
      List<P> factors = new ArrayList<>();
      for (DegreePart<P> part : parts) {
        if (field.degree(part.product()) == part.degree()) {
          factors.add(part.product());
        } else {
          factors.addAll(irreducibles(Run.of(field, context), part.product()));
        }
      }
      return factors;
    }
  }
}
