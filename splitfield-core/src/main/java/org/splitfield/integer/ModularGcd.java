package org.splitfield.integer;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitfield.number.BigIntegers;
import org.splitfield.number.IntegerGcd;
import org.splitfield.number.PrimeSupply;
import org.splitfield.number.Words;
import org.splitfield.ring.Context;

/**
 * The gcd over the integers, from its images modulo primes.
 *
 * <p>Let g be the gcd of the primitive parts, and s that of their leading coefficients. If p does
 * not divide s, then g keeps its degree modulo p and divides the gcd there. So an image never has
 * too low a degree, and one of the right degree, scaled to lead with s, is (s / lc g) g modulo p. A
 * common divisor with the degree of an image is therefore the greatest: the closing division proves
 * the answer, however early the primes were stopped.
 */
public final class ModularGcd {
  /** Without an observer, a lift is tried once it is this many bits shorter than the modulus. */
  private static final int MARGIN_BITS = 8;

  /** A lift that has not settled gets this share of its bits again. */
  private static final double GROWTH = 0.3;

  /** At low degree, a round costs more than its primes, so it has at least this many bits. */
  private static final int CHEAP_ROUND_BITS = 100;

  private final Reducer first;
  private final Reducer second;
  private final Context context;
  private final @Nullable GcdObserver observer;
  private Congruences kept = new Congruences();

  /** The inputs divided by the kept monic images, which start the closing division. */
  private Congruences firstCofactors = new Congruences();

  private Congruences secondCofactors = new Congruences();
  private @Nullable BigInteger scale;
  private @Nullable IntegerPolynomial lift;
  private @Nullable IntegerPolynomial refuted;
  private List<IntegerPolynomial> quotients = List.of();

  private ModularGcd(
      IntegerPolynomial a, IntegerPolynomial b, Context context, @Nullable GcdObserver observer) {
    this.first = new Reducer(a);
    this.second = new Reducer(b);

    this.context = context;
    this.observer = observer;
  }

  /**
   * Returns the gcd with a positive leading coefficient, or zero if both are zero.
   *
   * @param chosen distinct primes below 2^62 to use first, or none
   */
  public static IntegerPolynomial gcd(
      IntegerPolynomial a,
      IntegerPolynomial b,
      long[] chosen,
      Context context,
      @Nullable GcdObserver observer) {
    if (observer == null && hasDearContents(a) && hasDearContents(b)) {
      // Nothing below needs primitive inputs, so one long integer gcd can do the work of three.
      BigInteger leadingGcd = IntegerGcd.of(a.leading(), b.leading());
      BigInteger content = b.gcdWith(a.gcdWith(leadingGcd));
      ModularGcd rest = new ModularGcd(a.divide(content), b.divide(content), context, null);
      rest.scale = BigIntegers.divide(leadingGcd, content);
      return rest.run(chosen).scale(content);
    }
    BigInteger firstContent = a.content();
    BigInteger secondContent = b.content();
    IntegerPolynomial firstPart = a.divide(firstContent);
    IntegerPolynomial secondPart = b.divide(secondContent);
    if (observer != null) {
      observer.contents(firstContent, firstPart, secondContent, secondPart);
    }
    IntegerPolynomial gcd;
    if (a.isZero() || b.isZero()) {
      gcd = (a.isZero() ? secondPart : firstPart).withPositiveLead();
    } else if (a.degree() == 0 || b.degree() == 0) {
      gcd = IntegerPolynomial.ONE;
    } else {
      gcd = new ModularGcd(firstPart, secondPart, context, observer).run(chosen);
    }
    BigInteger content = IntegerGcd.of(firstContent, secondContent);
    if (observer != null) {
      observer.finished(content, gcd);
    }
    return gcd.scale(content);
  }

  /** Returns the gcd with a positive leading coefficient, or zero if both are zero. */
  public static IntegerPolynomial gcd(IntegerPolynomial a, IntegerPolynomial b, Context context) {
    return gcd(a, b, new long[0], context, null);
  }

  /** A gcd, and the two inputs divided by it. */
  public record Split(IntegerPolynomial gcd, IntegerPolynomial first, IntegerPolynomial second) {}

  /**
   * Divides two polynomials by their gcd, where the first is primitive, of positive degree, and has
   * a positive leading coefficient. The quotients come from the proof, at no further cost.
   */
  public static Split split(IntegerPolynomial a, IntegerPolynomial b, Context context) {
    if (b.degree() <= 0) {
      return b.isZero()
          ? new Split(a, IntegerPolynomial.ONE, b)
          : new Split(IntegerPolynomial.ONE, a, b);
    }
    ModularGcd search = new ModularGcd(a, b, context, null);
    IntegerPolynomial gcd = search.run(new long[0]);
    return search.quotients.isEmpty()
        ? new Split(gcd, a, b)
        : new Split(gcd, search.quotients.get(0), search.quotients.get(1));
  }

  private static boolean hasDearContents(IntegerPolynomial a) {
    return a.degree() > 0
        && a.degree() <= Thresholds.LOW_DEGREE
        && a.bits() > Thresholds.DEAR_CONTENT_BITS;
  }

  /** Returns the primes that suit the remainder sequence of two polynomials. */
  static PrimeSupply primesFor(IntegerPolynomial a, IntegerPolynomial b) {
    return Math.min(a.degree(), b.degree()) < Thresholds.HALF_GCD_DEGREE
        ? PrimeSupply.small()
        : PrimeSupply.wide();
  }

  private IntegerPolynomial run(long[] chosen) {
    if (observer != null) {
      observer.scale(scale());
    }
    IntegerPolynomial a = first.polynomial();
    IntegerPolynomial b = second.polynomial();
    Split quick = observer == null && chosen.length == 0 ? WordGcd.split(a, b) : null;
    if (quick != null) {
      quotients = List.of(quick.first, quick.second);
      return quick.gcd;
    }
    PrimeSupply supply = chosen.length == 0 ? primesFor(a, b) : PrimeSupply.startingWith(chosen);
    Images images = new Images(first, second, context, "gcd", (double) a.degree() * b.degree());

    for (long used = 1; ; used++) {
      long[] primes = supply.take(bitsWanted());
      List<Image> gcds = images.map(primes, this::image);
      if (observer == null && gcds.get(0).gcd.length == 1) {
        return IntegerPolynomial.ONE;
      }
      long[] scales = Reducer.of(scale()).constantModulo(primes);
      boolean changed = false;
      for (int k = 0; k < primes.length; k++) {
        changed |= keep(primes[k], gcds.get(k), scales[k]);
      }
      if (!kept.isEmpty() && kept.length() == 1) {
        return IntegerPolynomial.ONE;
      }
      boolean settled = changed && (observer == null ? liftIfSmall() : liftAndReport(observer));
      boolean lastChosen = observer != null && used == chosen.length;
      if ((settled || lastChosen) && lift != null) {
        IntegerPolynomial candidate = lift.primitivePart();
        if (!candidate.equals(refuted) && dividesBoth(candidate)) {
          return candidate;
        }
        refuted = candidate;
      }
      if (observer != null && lastChosen) {
        observer.primesRanOut();
      }
    }
  }

  /** Returns s, which coprime inputs do not need. */
  private BigInteger scale() {
    if (scale == null) {
      scale = IntegerGcd.of(first.polynomial().leading(), second.polynomial().leading());
    }
    return scale;
  }

  /** Plans the next primes. The first comes alone, since it usually shows coprime inputs. */
  private double bitsWanted() {
    if (observer != null || kept.isEmpty()) {
      return 0;
    }
    // The lift leads with the scale, and its other coefficients are often about as long.
    double belowScale = scale().bitLength() + 2 * MARGIN_BITS - kept.bits();
    if (belowScale > 0) {
      return belowScale;
    }
    boolean cheap =
        Math.max(first.polynomial().degree(), second.polynomial().degree())
            <= Thresholds.LOW_DEGREE;
    return Math.max(GROWTH * kept.bits(), cheap ? CHEAP_ROUND_BITS : 0);
  }

  private Image image(long prime, ImageArithmetic arithmetic, long[] a, long[] b) {
    boolean usable = a[a.length - 1] != 0 || b[b.length - 1] != 0;
    long[] gcd = usable ? arithmetic.gcd(a, b) : new long[0];
    // An observer gets one prime at a time, so this is the calling thread.
    if (observer != null && usable) {
      observer.image(
          prime, IntegerPolynomial.of(a), IntegerPolynomial.of(b), IntegerPolynomial.of(gcd));
    } else if (observer != null) {
      observer.skipped(prime);
    }
    return new Image(
        gcd, cofactor(arithmetic, first, a, gcd), cofactor(arithmetic, second, b, gcd));
  }

  private static long[] cofactor(
      ImageArithmetic arithmetic, Reducer input, long[] image, long[] gcd) {
    boolean wanted = gcd.length > 1 && ExactDivision.isModular(input.polynomial(), gcd.length - 1);
    return wanted ? arithmetic.cofactor(image, gcd) : new long[0];
  }

  /** Keeps only the images of the least degree seen, and returns whether this is one. */
  private boolean keep(long prime, Image image, long scaleResidue) {
    int length = image.gcd.length;
    if (length == 0) {
      return false;
    }
    if (!kept.isEmpty() && length != kept.length()) {
      boolean tooHigh = length > kept.length();
      if (observer != null) {
        observer.discarded(
            tooHigh ? List.of(prime) : kept.primes(),
            Math.max(length, kept.length()) - 1,
            Math.min(length, kept.length()) - 1);
      }
      if (tooHigh) {
        return false;
      }
      kept = new Congruences();
      firstCofactors = new Congruences();
      secondCofactors = new Congruences();
      lift = null;
    }
    kept.add(prime, Words.scale(image.gcd, scaleResidue, prime));
    if (image.firstCofactor.length > 0) {
      firstCofactors.add(prime, image.firstCofactor);
    }
    if (image.secondCofactor.length > 0) {
      secondCofactors.add(prime, image.secondCofactor);
    }
    return true;
  }

  /** Lifts, and returns whether the result is too small to be an accident. */
  private boolean liftIfSmall() {
    if (kept.bits() < scale().bitLength()) {
      return false;
    }
    int limit = kept.modulus().bitLength() - MARGIN_BITS;
    if (kept.lift((kept.length() - 1) / 2).bitLength() > limit) {
      return false;
    }
    lift = kept.lift();
    return lift.bits() <= limit;
  }

  /** Lifts, and returns whether the last prime changed nothing. */
  private boolean liftAndReport(GcdObserver observer) {
    IntegerPolynomial next = kept.lift();
    boolean stable = next.equals(lift);
    lift = next;
    observer.combined(kept.primes(), kept.modulus(), next, stable);
    return stable;
  }

  /** Modulo each kept prime, the candidate is its leading coefficient times the monic image. */
  private boolean dividesBoth(IntegerPolynomial candidate) {
    Reducer divisor = new Reducer(candidate);
    BigInteger lead = candidate.leading();
    Optional<IntegerPolynomial> one =
        ExactDivision.quotient(first, divisor, firstCofactors.dividedBy(lead), context);
    Optional<IntegerPolynomial> other =
        one.isEmpty()
            ? one
            : ExactDivision.quotient(second, divisor, secondCofactors.dividedBy(lead), context);
    quotients = other.isEmpty() ? List.of() : List.of(one.get(), other.get());
    if (observer != null) {
      observer.divided(candidate, quotients);
    }
    return other.isPresent();
  }

  /** What one prime gives. The gcd is monic, or empty if the prime divides the scale. */
  private static final class Image {
    final long[] gcd;
    final long[] firstCofactor;
    final long[] secondCofactor;

    Image(long[] gcd, long[] firstCofactor, long[] secondCofactor) {
      this.gcd = gcd;
      this.firstCofactor = firstCofactor;
      this.secondCofactor = secondCofactor;
    }
  }
}
