package org.splitfield.driver;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitfield.factor.DegreePart;
import org.splitfield.factor.Power;
import org.splitfield.factor.Run;
import org.splitfield.factor.SearchState;
import org.splitfield.ring.Context;
import org.splitfield.ring.FieldRing;
import org.splitfield.shape.Inflation;

/**
 * One strategy at work on one piece. Each divisor that it gives is taken all the way apart before
 * it goes on, so that a run which is cut short has factors to show.
 *
 * @param <P> the representation of a polynomial
 */
final class Task<P> {
  private final Pieces<P> pieces;
  private final Piece<P> piece;
  private final int finishedBefore;
  private @Nullable Piece<P> next;

  // The rest serves a snapshot, and is kept only if the pieces are watched.
  private List<Power<P>> given = List.of();
  private int givenDegree;
  private boolean startsAgain;
  private @Nullable SearchState<P> search;
  private @Nullable Pieces<?> norm;

  Task(Pieces<P> pieces, Piece<P> piece, int finishedBefore) {
    this.finishedBefore = finishedBefore;
    this.search = piece.search();
    this.pieces = pieces;
    this.piece = piece;
  }

  /** Runs a strategy, and returns what that leaves to another. */
  @Nullable Piece<P> run(Strategy strategy) {
    Context context = run().context();
    // Strategies on plain arrays never look for an interrupt, and a job may call many of them.
    context.checkInterruption();
    if (context.logs()) {
      context.timed(strategy.toString(), describe(), () -> strategy.apply(this));
    } else {
      strategy.apply(this);
    }
    return next;
  }

  Run<P> run() {
    return job().run();
  }

  Job<P> job() {
    return pieces.job();
  }

  Piece<P> piece() {
    return piece;
  }

  P polynomial() {
    return piece.polynomial();
  }

  Inflation<P, ?> inflation() {
    return pieces.inflation();
  }

  SearchState<P> search() {
    SearchState<P> state = search != null ? search : SearchState.start();
    Runnable watcher = pieces.watcher();
    // A worked solution holds back what it finds, so its search is ahead of what was given.
    if (watcher != null && !run().reportsSteps()) {
      state = state.observedBy(watcher);
      search = state;
    }
    return state;
  }

  /** Says that the factors now come from those of the norm, whose pieces are then the state. */
  void followNorm(Pieces<?> ofNorm) {
    startsAgain = true;
    norm = ofNorm;
    ofNorm.watch(pieces.watcher());
  }

  void giveSquareFree(Power<P> part) {
    take(Piece.squareFree(part.base(), piece.multiplicity() * part.exponent(), piece.stride(), 1));
  }

  /** Gives a power of a product of distinct linear factors. */
  void giveLinear(Power<P> part) {
    run().steps().squareFreePart(part.base(), part.exponent());
    DegreePart<P> linear = new DegreePart<>(part.base(), 1, null);
    take(Piece.of(linear, piece.multiplicity() * part.exponent(), piece.stride()));
  }

  void give(DegreePart<P> part) {
    if (job().goal() == Job.Goal.FACTORS) {
      run().steps().equalDegreePart(part.product(), part.degree());
    }
    take(Piece.of(part, piece.multiplicity(), piece.stride()));
  }

  void giveIrreducible(P factor) {
    DegreePart<P> part = new DegreePart<>(factor, run().ring().degree(factor), null);
    take(Piece.of(part, piece.multiplicity(), piece.stride()));
  }

  /** Gives a divisor of g(x^k) that is no divisor of g. */
  void giveInflated(Piece<P> divisor) {
    startsAgain = true;
    pieces.take(divisor);
  }

  /**
   * Leaves all that was not given to the next strategy. It is the last thing that this one does.
   */
  void continueAs(Piece<P> rest) {
    next = rest;
  }

  /** Tells whether {@link #snapshot} still holds what this task gave, to be found once more. */
  boolean startsAgain() {
    return startsAgain;
  }

  /** Returns how many pieces were finished when this task began. */
  int finishedBefore() {
    return finishedBefore;
  }

  /** Returns the piece without what was given. What is known of it holds for any divisor. */
  Piece<P> snapshot() {
    if (norm != null) {
      return piece.withNorm(norm.snapshot());
    }
    return startsAgain || (given.isEmpty() && search == piece.search())
        ? piece
        : piece.narrowedTo(PartialAnswer.divide(run().ring(), polynomial(), given), search);
  }

  /** As {@link Pieces#workLeft}. A norm has k times the degree, and k times the way to go. */
  double workLeft() {
    FieldRing<P> ring = run().ring();
    if (norm != null) {
      return norm.workLeft() / ring.extensionDegree() / ring.extensionDegree();
    }
    int cleared = search == null ? 0 : search.cleared();
    return piece.known() == Piece.Known.EQUAL_DEGREES
        ? 0
        : Pieces.work(ring.degree(polynomial()) - givenDegree, cleared, job().maxDegree());
  }

  private void take(Piece<P> divisor) {
    if (pieces.watcher() != null) {
      int exponent = divisor.multiplicity() / piece.multiplicity();
      given = given.isEmpty() ? new ArrayList<>() : given;
      given.add(new Power<>(divisor.polynomial(), exponent));
      givenDegree += exponent * run().ring().degree(divisor.polynomial());
    }
    pieces.take(divisor);
  }

  private String describe() {
    FieldRing<P> ring = run().ring();
    BigInteger p = ring.characteristic();
    boolean isShort = p.bitLength() <= Integer.SIZE;
    return "degree "
        + ring.degree(polynomial())
        + (piece.stride() > 1 ? " in x^" + piece.stride() : "")
        + (piece.known() == Piece.Known.EQUAL_DEGREES
            ? ", in factors of degree " + piece.degree() + ","
            : "")
        + " over GF("
        + (isShort ? p : "p")
        + (ring.extensionDegree() > 1 ? "^" + ring.extensionDegree() : "")
        + (isShort ? ")" : "), p of " + p.bitLength() + " bits");
  }
}
