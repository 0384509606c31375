package org.splitfield.arithmetic;

import java.util.function.UnaryOperator;
import org.splitfield.ring.Context;
import org.splitfield.ring.Costs;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Modulus;

/**
 * Long chains of modular squares in characteristic 2. There a^(2^j) is a at x^(2^j), once each
 * coefficient of a is squared j times. Over a large field and a small modulus, that one composition
 * is much cheaper than j modular squares, and x^(2^j) comes from a shorter chain in the same way.
 *
 * @param <P> the representation of a polynomial
 */
public final class Squarings<P> {
  /** Mapping the coefficients costs about so many modular squares. */
  private static final double COEFFICIENT_SQUARES = 0.7;

  /** One table of powers serves at most this many halvings of a chain. */
  private static final int MOST_LEVELS = 3;

  /** A shorter chain has too little to gain to be worth planning. */
  private static final int SHORTEST_PLANNED = 24;

  private final FieldRing<P> ring;
  private final Modulus<P> modulus;
  private final Context context;

  public Squarings(FieldRing<P> ring, Modulus<P> modulus, Context context) {
    this.ring = ring;
    this.modulus = modulus;
    this.context = context;
  }

  /** Returns a^(2^times) mod f, for a residue a. */
  public P power(P a, long times) {
    boolean isX = a.equals(ring.x());
    int runs = runs(times, 1);
    if (runs == 1) {
      return repeat(modulus::square, a, times);
    }
    int stride = (int) times / runs;
    P image = power(modulus.reduce(ring.x()), stride);
    int jumps = isX ? runs - 1 : runs;
    P power = repeat(jump(image, stride, jumps), isX ? image : a, jumps);
    return repeat(modulus::square, power, times % runs);
  }

  /** Returns a + a^2 + a^4 + ... mod f, with this positive number of terms. */
  public P sum(P a, int terms) {
    return sum(a, terms, false).sum;
  }

  /** The sum of some terms, and x^(2^terms) if that was asked for. */
  private record Sum<P>(P sum, P image) {}

  private Sum<P> sum(P a, int terms, boolean withImage) {
    UnaryOperator<P> oneMore = sum -> ring.add(a, modulus.square(sum));
    int runs = runs(terms, withImage ? 2 : 1);
    if (runs == 1) {
      P x = modulus.reduce(ring.x());
      return new Sum<>(repeat(oneMore, a, terms - 1), withImage ? power(x, terms) : x);
    }
    Sum<P> run = sum(a, terms / runs, true);
    UnaryOperator<P> jump = jump(run.image, terms / runs, (withImage ? 2 : 1) * (runs - 1));
    P sum = repeat(known -> ring.add(run.sum, jump.apply(known)), run.sum, runs - 1);
    P image = withImage ? repeat(jump, run.image, runs - 1) : run.image;
    return new Sum<>(
        repeat(oneMore, sum, terms % runs),
        withImage ? repeat(modulus::square, image, terms % runs) : image);
  }

  /**
   * Returns into how many equal runs some chains of squares are best cut, or 1. It is a power of
   * two, so that the field meets few strides and keeps their tables.
   */
  private int runs(long times, int chains) {
    if (times < SHORTEST_PLANNED || times > ring.extensionDegree()) {
      return 1;
    }
    Costs costs = modulus.costs();
    double least = Double.MAX_VALUE;
    int best = 1;
    for (int levels = 1; levels <= MOST_LEVELS; levels++) {
      int runs = 1 << levels;
      int uses = chains * (runs - 1);
      double cost =
          Composer.cost(costs, modulus.degree(), uses, context)
              + uses * COEFFICIENT_SQUARES * costs.square();
      double saved = chains * (double) (times >> levels) * (runs - 1) * costs.square();
      if (cost < saved && cost / levels < least) {
        least = cost / levels;
        best = runs;
      }
    }
    return best;
  }

  private UnaryOperator<P> jump(P image, int stride, int uses) {
    Composer<P> composer = new Composer<>(modulus, image, uses, context.forOperandsOf(0));
    return a -> composer.apply(ring.squareCoefficients(a, stride));
  }

  private static <P> P repeat(UnaryOperator<P> step, P start, long times) {
    P value = start;
    for (long i = 0; i < times; i++) {
      Interruption.check();
      value = step.apply(value);
    }
    return value;
  }
}
