package org.splitfield.driver;

import org.splitfield.factor.Method;
import org.splitfield.factor.Run;
import org.splitfield.ring.Context;
import org.splitfield.ring.FieldRing;
import org.splitfield.shape.Deflation;
import org.splitfield.shape.TangentGraeffe;

/**
 * The one place that chooses how a polynomial over a finite field is taken apart. A choice changes
 * only the time. It depends on the job and the piece alone; the memory is that of the context.
 */
public final class Choice {
  /** Up to this degree, the polynomials of a batch are shared out, and may go side by side. */
  public static final int MAX_SMALL_DEGREE = 64;

  /**
   * Up to this size of the input, its degree times the bits of a coefficient, baby steps do not
   * repay their planning. Set by timing both algorithms on random polynomials over GF(2) to GF(2^31
   * - 1).
   */
  private static final int MAX_TEXTBOOK_BITS = 96;

  /** Up to this size, deflation is no quicker than the general way. */
  private static final int MAX_UNDEFLATED_BITS = 128;

  /** Below this degree only a binomial gains by deflation. */
  private static final int MIN_DEFLATED_DEGREE = 16;

  /** Inflation splits equal degrees too, which a smaller stride does not repay if none need it. */
  private static final int MIN_STRIDE_FOR_DEGREES = 5;

  /** Up to this degree, a split for free saves a good share of the powers, and a norm is cheap. */
  private static final int FEW_ROOTS = 16;

  /**
   * From this size of p, roots in GF(p^k) are sought in the norm, where a power has only the
   * exponent p.
   */
  private static final int MIN_NORM_BITS = 16;

  /** A row of a batch holds residues of up to so many bits. */
  private static final int MAX_LANE_BITS = 31;

  /** A binary extension takes a row for each of its bits, and up to so many. */
  private static final int MAX_SLICED_BITS = 16;

  /** The most memory that rows take for each degree of the extension, and twice that for none. */
  private static final int ROW_BYTES = 1 << 20;

  private Choice() {}

  /** Returns the strategy for a piece that is not finished. */
  static <P> Strategy strategy(Job<P> job, Piece<P> piece) {
    int degree = job.ring().degree(piece.polynomial());
    if (piece.known() == Piece.Known.EQUAL_DEGREES) {
      return degree == piece.degree() ? Strategy.INFLATION : forEqualDegrees(job, piece, degree);
    }
    if (!piece.norm().isEmpty()) {
      return Strategy.NORM;
    }
    if (deflates(job, piece)) {
      return Strategy.DEFLATION;
    }
    if (job.goal() == Job.Goal.ROOTS) {
      return forRoots(job, piece, degree);
    }
    return piece.known() == Piece.Known.NOTHING
        ? Strategy.SQUARE_FREE
        : forSquareFree(job, piece, degree);
  }

  /**
   * Returns the method to run. Only the textbook method takes splitting elements, so they make it
   * the automatic choice; where another is asked for, the steps say that they go unused.
   */
  static <P> Method method(Run<P> run, Job.Goal goal, Method asked) {
    // Berlekamp's algorithm reduces factoring to root finding, so it has no way of its own.
    if (goal == Job.Goal.ROOTS && asked == Method.BERLEKAMP) {
      return Method.CANTOR_ZASSENHAUS;
    }
    if (run.splittingElements().isEmpty() || asked == Method.CANTOR_ZASSENHAUS) {
      return asked;
    }
    if (asked == Method.AUTO) {
      return Method.CANTOR_ZASSENHAUS;
    }
    run.steps().unusedElements(run.splittingElements());
    return asked;
  }

  /** Tells whether a batch may be taken in any order and by any strategy. */
  public static boolean isBatchFree(Run<?> run, Method asked) {
    return isFree(run, asked) && run.splittingElements().isEmpty();
  }

  /**
   * Tells whether the small polynomials of a batch go side by side, one to a lane. That factors 7.7
   * times as fast as single calls at degree 16 over GF(251), and 2.4 times over GF(2^8).
   */
  public static boolean hasLanes(FieldRing<?> ring, Context context) {
    int k = ring.extensionDegree();
    boolean fits =
        ring.characteristic().testBit(0) ? k == 1 && hasShortCodes(ring) : k <= MAX_SLICED_BITS;
    return fits && context.tableEntries(ROW_BYTES) >= k + 2;
  }

  /** Returns the degree up to which a polynomial takes milliseconds at most, or -1. */
  public static int quickDegree(FieldRing<?> ring) {
    return hasShortCodes(ring) ? MAX_SMALL_DEGREE : -1;
  }

  /** Tells whether a piece is x^v g(x^k) for a k that repays working on g first. */
  static <P> boolean deflates(Job<P> job, Piece<P> piece) {
    if (!isFree(job.run(), job.method()) || piece.search() != null) {
      return false;
    }
    FieldRing<P> ring = job.ring();
    Deflation shape = Deflation.of(ring, piece.polynomial());
    long span = (long) ring.degree(piece.polynomial()) - shape.lowest();
    // A quadratic has its own formula.
    return shape.spacing() >= (job.goal() == Job.Goal.DEGREES ? MIN_STRIDE_FOR_DEGREES : 2)
        && span >= (span == shape.spacing() ? 3 : MIN_DEFLATED_DEGREE)
        && span * ring.fieldSize().bitLength() > MAX_UNDEFLATED_BITS;
  }

  private static <P> Strategy forSquareFree(Job<P> job, Piece<P> piece, int degree) {
    Method method = job.method();
    if (job.goal() == Job.Goal.DEGREES) {
      return method == Method.CANTOR_ZASSENHAUS || method == Method.DETERMINISTIC
          ? Strategy.DISTINCT_DEGREE
          : Strategy.KALTOFEN_SHOUP;
    }
    if (prefersPetrMatrix(job, piece, degree)) {
      return Strategy.PETR_MATRIX;
    }
    // These two find all factors at once.
    if (isFree(job.run(), method) && degree > 2 && job.maxDegree() >= degree / 2) {
      if (prefersNullSpace(job, degree, piece.degree())) {
        return Strategy.NULL_SPACE;
      }
      if (hasDescent(job, degree)) {
        return Strategy.NORM;
      }
    }
    if (degree == 2 && prefersNormForRoots(job, degree)) {
      return Strategy.NORM;
    }
    return switch (generalMethod(job)) {
      case AUTO, KALTOFEN_SHOUP ->
          countsRoots(job, degree) ? Strategy.DISCRIMINANT : Strategy.KALTOFEN_SHOUP;
      case CANTOR_ZASSENHAUS -> Strategy.DISTINCT_DEGREE;
      case BERLEKAMP -> Strategy.BERLEKAMP;
      case DETERMINISTIC -> Strategy.DETERMINISTIC;
    };
  }

  private static <P> Strategy forRoots(Job<P> job, Piece<P> piece, int degree) {
    boolean squareFree = piece.known() == Piece.Known.SQUARE_FREE;
    if (prefersPetrMatrix(job, piece, degree)) {
      return squareFree ? Strategy.PETR_MATRIX : Strategy.SQUARE_FREE;
    }
    if (prefersNormForRoots(job, degree)) {
      return squareFree ? Strategy.NORM : Strategy.SQUARE_FREE;
    }
    if (countsRoots(job, degree)) {
      return Strategy.DISCRIMINANT;
    }
    boolean odd = job.ring().characteristic().testBit(0);
    return odd && degree <= FEW_ROOTS && isFree(job.run(), job.method())
        ? Strategy.EULER_CRITERION
        : Strategy.LINEAR_PART;
  }

  private static <P> Strategy forEqualDegrees(Job<P> job, Piece<P> piece, int degree) {
    boolean roots = job.goal() == Job.Goal.ROOTS;
    boolean free = isFree(job.run(), job.method());
    if (roots && free && degree > 2 && degree <= FEW_ROOTS && hasDescent(job, degree)) {
      return Strategy.NORM;
    }
    return switch (generalMethod(job)) {
      case AUTO, KALTOFEN_SHOUP ->
          piece.degree() == 1
                  && !job.run().reportsSteps()
                  && TangentGraeffe.suits(job.ring(), degree)
              ? Strategy.TANGENT_GRAEFFE
              : Strategy.TRACE;
      case CANTOR_ZASSENHAUS -> Strategy.CANTOR_ZASSENHAUS;
      case BERLEKAMP -> Strategy.BERLEKAMP;
      case DETERMINISTIC -> Strategy.DETERMINISTIC;
    };
  }

  /** It goes by the whole input, so that a worked solution keeps to one method. */
  private static Method generalMethod(Job<?> job) {
    if (job.method() != Method.AUTO || job.goal() != Job.Goal.FACTORS) {
      return job.method();
    }
    FieldRing<?> ring = job.ring();
    int bits = ring.fieldSize().bitLength() - (ring.characteristic().testBit(0) ? 0 : 1);
    return (long) job.inputDegree() * bits <= MAX_TEXTBOOK_BITS
        ? Method.CANTOR_ZASSENHAUS
        : Method.KALTOFEN_SHOUP;
  }

  /** A search through multiples of a unit saves its square root, and so wins that much sooner. */
  private static boolean prefersNullSpace(Job<?> job, int degree, int unit) {
    Context context = job.run().context();
    return job.ring().prefersFixedSpace(degree, context)
        && (unit == 1 || job.ring().prefersFixedSpace((int) (degree * Math.sqrt(unit)), context));
  }

  private static boolean prefersPetrMatrix(Job<?> job, Piece<?> piece, int degree) {
    return isFree(job.run(), job.method())
        && piece.search() == null
        // Over GF(2) it finds all factors at once.
        && (job.maxDegree() >= degree / 2 || job.ring().characteristic().testBit(0))
        && job.ring().prefersPetrMatrix(degree);
  }

  private static boolean prefersNormForRoots(Job<?> job, int degree) {
    return isFree(job.run(), job.method())
        && job.ring().characteristic().bitLength() >= MIN_NORM_BITS
        && hasDescent(job, degree);
  }

  private static boolean hasDescent(Job<?> job, int degree) {
    return job.ring().prefersDescent(degree, job.run().context());
  }

  private static boolean countsRoots(Job<?> job, int degree) {
    return degree == 2 && job.ring().characteristic().testBit(0) && !job.run().reportsSteps();
  }

  /** A short cut has no steps to show, and is not the method that a caller asked for. */
  private static boolean isFree(Run<?> run, Method method) {
    return method == Method.AUTO && !run.reportsSteps();
  }

  private static boolean hasShortCodes(FieldRing<?> ring) {
    return ring.fieldSize().bitLength() <= MAX_LANE_BITS;
  }
}
