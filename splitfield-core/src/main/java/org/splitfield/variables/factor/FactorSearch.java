package org.splitfield.variables.factor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitfield.factor.Power;
import org.splitfield.ring.Context;
import org.splitfield.variables.dense.DenseLift;
import org.splitfield.variables.scalar.Field;
import org.splitfield.variables.scalar.Integers;
import org.splitfield.variables.scalar.Row;
import org.splitfield.variables.sparse.Terms;

/**
 * Splits a polynomial into parts, each with at most one irreducible factor of positive degree in
 * variable 0. It succeeds, with luck, if the polynomial has no repeated root in that variable.
 */
final class FactorSearch implements DivisorSearch.Search<List<Terms>> {
  /** Two variables need just one good point, so even the least field gets this many tries. */
  private static final int TRIES_IN_FIELD = 3;

  /** So many extensions of the least fields have a bad point among every few. */
  private static final int TINY_EXTENSIONS = 3;

  /** A worked solution tries this many of the least points. */
  private static final int TRACED_TRIES = 8;

  /** More factors at zero, as of x^n - 1, are seldom true ones, and are slow to group. */
  private static final int MAX_ORIGIN_FACTORS = 4;

  private static final int MAX_PATTERNS = 24;

  /** Over Z, the first points add about this many bits to the coefficients, if they can. */
  private static final int IMAGE_BITS = 512;

  /** Past this degree, the patterns would take hours. */
  private static final int MAX_PATTERN_DEGREE = 1 << 14;

  private final Terms f;
  private final Context context;
  private final @Nullable Trace trace;

  /** Whether the first attempts take 0, 1, 2 and so on, which a reader can follow. */
  private final boolean counts;

  private final int firstAttempt;
  private int attempt;
  private boolean dense;
  private int[] precisions = new int[0];

  /** Over Z: the point of this attempt, and the factors there without the largest. */
  private BigInteger[] integerPoint = new BigInteger[0];

  private List<Row> integerFactors = List.of();

  /** Takes a polynomial in which each of two or more variables occurs. */
  FactorSearch(Terms f, Context context, @Nullable Trace trace) {
    this.f = f;
    this.context = context;
    this.trace = trace;
    int size =
        f.scalars() instanceof Field<?> field
            ? field.ring().fieldSize().min(BigInteger.valueOf(TRACED_TRIES)).intValue()
            : TRACED_TRIES;
    counts = trace != null || size <= TRIES_IN_FIELD;
    firstAttempt = f.variables() > 2 ? 0 : counts ? -size : -TRIES_IN_FIELD;
    attempt = firstAttempt;
  }

  /** Makes one more attempt, and returns null if it fails. */
  @Nullable List<Terms> next() {
    dense = attempt < DenseSearch.ATTEMPTS && DenseLift.suits(f);
    if (dense) {
      return Attempts.logged(
          "dense-lift", f, context, () -> DenseSearch.factors(f, attempt++, context));
    }
    // Over a field the image at zero has many factors, whose series are dense.
    boolean atOrigin =
        attempt == firstAttempt
            && trace == null
            && f.scalars() instanceof Integers
            && Variables.suitsOrigin(f);
    List<Terms> parts =
        atOrigin ? Attempts.logged("origin", f, context, () -> liftByVariables(true)) : null;
    return parts != null
        ? parts
        : Attempts.logged("lift", f, context, () -> liftByVariables(false));
  }

  /** Tells whether the field is still so small that a bad point is no sign of a repeated factor. */
  boolean expectsBadPoints() {
    return counts && trace == null && f.variables() == 2 && attempt < TINY_EXTENSIONS;
  }

  /** Tells whether the last attempt's parts are irreducible, with no content left in them. */
  boolean isComplete() {
    return dense;
  }

  private @Nullable List<Terms> liftByVariables(boolean atOrigin) {
    VariableLift.checkRoom(f);
    precisions = new int[f.variables()];
    boolean ready = f.scalars() instanceof Field || chooseIntegerPoint(atOrigin);
    List<Terms> parts = ready ? DivisorSearch.find(List.of(f), attempt, this, context) : null;
    attempt++;
    return parts;
  }

  /**
   * Tells whether images prove that there is one part, since no degree is that of a factor in all
   * of them. They are tried only as far as they cost less than a lift.
   */
  boolean isShownWhole() {
    int n = f.degree(0);
    boolean large = Variables.isVast(f);
    int tries =
        n > MAX_PATTERN_DEGREE
            ? 0
            : large ? MAX_PATTERNS : Math.min(MAX_PATTERNS, f.maxDegree() / (2 * n + 16));
    return tries > 0
        && trace == null
        && Attempts.logged(
                "patterns",
                f,
                context,
                () -> DivisorSearch.find(List.of(f), 0, new Patterns(tries), context))
            != null;
  }

  /**
   * By Hilbert's irreducibility theorem, an image over Z at most points has as many factors as the
   * polynomial; the exceptions crowd near zero. Interpolation also needs a point at which no
   * coefficient vanishes.
   */
  private boolean chooseIntegerPoint(boolean atOrigin) {
    int bits = Math.min(Long.SIZE - 2, 8 + 2 * Math.max(0, attempt));
    if (attempt < 0 && trace == null) {
      // In two variables grouping mends a bad point, which costs less than a long image.
      bits = Math.max(attempt - firstAttempt + 2, Math.min(bits, IMAGE_BITS / f.degree(1)));
    }
    long bound = 1L << bits;
    integerPoint = new BigInteger[f.variables()];
    Arrays.setAll(integerPoint, v -> BigInteger.valueOf(context.random().nextLong(2, bound)));
    if (f.variables() > 2 && f.totalDegrees()[0] == f.totalDegrees()[1]) {
      // Only the ratios matter to a homogeneous polynomial, and 1 lengthens no coefficient.
      integerPoint[f.variables() - 1] = BigInteger.ONE;
    }
    if (atOrigin) {
      integerPoint[1] = BigInteger.ZERO;
    }
    List<Row> factors = lesserFactors(restrict(f, integerPoint));
    integerFactors = factors == null ? List.of() : factors;
    return factors != null && (!atOrigin || factors.size() < MAX_ORIGIN_FACTORS);
  }

  private Restrictions restrict(Terms image, BigInteger[] point) {
    if (counts && attempt < 0) {
      point[1] = BigInteger.valueOf((long) attempt - firstAttempt);
    }
    return new Restrictions(image, point);
  }

  /** Returns the image's factors but the largest, or null if it loses degree or repeats one. */
  private @Nullable List<Row> lesserFactors(Restrictions restrictions) {
    List<Row> factors =
        restrictions.keepsDegree()
            ? Univariate.simpleFactors(
                restrictions.whole().scalars(), restrictions.image(), context)
            : List.of();
    if (trace != null) {
      trace.point(restrictions, factors);
    }
    return factors.isEmpty() ? null : factors.subList(0, factors.size() - 1);
  }

  @Override
  public <P> @Nullable List<Terms> over(Field<P> field, List<Terms> images) {
    Terms image = images.get(0);
    if (f.scalars() instanceof Integers) {
      if (integerFactors.isEmpty()) {
        return List.of();
      }
      BigInteger p = field.characteristic();
      BigInteger[] point =
          Arrays.stream(integerPoint).map(field::integer).toArray(BigInteger[]::new);
      Restrictions restrictions = new Restrictions(image, point);
      List<P> factors =
          integerFactors.stream().map(row -> field.polynomial(Integers.reduce(row, p))).toList();
      return restrictions.keepsDegree()
          ? new VariableLift<>(field, restrictions, VariableLift.Start.INTEGER, precisions, context)
              .tracing(trace)
              .lift(factors)
          : null;
    }
    BigInteger[] point = Restrictions.randomPoint(field, f.variables(), context.random());
    Restrictions restrictions = restrict(image, point);
    List<Row> factors = lesserFactors(restrictions);
    return factors == null
        ? null
        : new VariableLift<>(
                field, restrictions, VariableLift.Start.IRREDUCIBLE, precisions, context)
            .tracing(trace)
            .lift(factors.stream().map(field::polynomial).toList());
  }

  @Override
  public boolean needsOnePoint() {
    return f.variables() == 2;
  }

  @Override
  public BigInteger lead() {
    return f.leading();
  }

  @Override
  public @Nullable List<Terms> prove(List<Terms> divisors) {
    return DivisorSearch.withRest(f, divisors);
  }

  /** Looks for no divisor, and succeeds if there can be none. */
  private final class Patterns implements DivisorSearch.Search<Boolean> {
    private final int tries;

    Patterns(int tries) {
      this.tries = tries;
    }

    @Override
    public <P> @Nullable List<Terms> over(Field<P> field, List<Terms> images) {
      BitSet possible = new BitSet();
      possible.set(1, f.degree(0));
      for (int i = 0; i < tries && !possible.isEmpty(); i++) {
        BigInteger[] point = Restrictions.randomPoint(field, f.variables(), context.random());
        Restrictions restrictions = new Restrictions(images.get(0), point);
        if (restrictions.keepsDegree()) {
          BigInteger sums = BigInteger.ONE;
          for (Power<Row> power : Univariate.factors(field, restrictions.image(), context)) {
            for (int k = 0; k < power.exponent(); k++) {
              sums = sums.or(sums.shiftLeft(power.base().length() - 1));
            }
          }
          for (int degree = 1; degree < f.degree(0); degree++) {
            possible.set(degree, possible.get(degree) && sums.testBit(degree));
          }
        }
      }
      return possible.isEmpty() ? List.of() : null;
    }

    @Override
    public BigInteger lead() {
      return BigInteger.ONE;
    }

    @Override
    public Boolean prove(List<Terms> divisors) {
      return true;
    }
  }
}
