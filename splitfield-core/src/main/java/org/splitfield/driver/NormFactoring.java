package org.splitfield.driver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.splitfield.arithmetic.Products;
import org.splitfield.factor.DegreePart;
import org.splitfield.factor.EqualDegree;
import org.splitfield.factor.Method;
import org.splitfield.factor.Power;
import org.splitfield.factor.Run;
import org.splitfield.factor.SquareFree;
import org.splitfield.ring.Descent;
import org.splitfield.ring.FieldRing;

/**
 * Factors over GF(p^k) through the norm over GF(p), after Trager. A product modulo the norm needs
 * no room for powers of the generator, and the Frobenius map has only the exponent p.
 *
 * <p>An irreducible of degree e over GF(p) splits over GF(p^k) into c = gcd(e, k) conjugates of
 * degree e/c. Each of those that divides f puts it k/c times into the norm. So a factor that is
 * there once has a degree that k divides, and shares one irreducible with f.
 */
final class NormFactoring<P, B> {
  /** From this degree of a norm, factors are reported as they turn up, in case time runs out. */
  private static final int LONG_NORM = 8192;

  /** Factors wait for their match until they are this share of those before. */
  private static final int MATCH_SHARE = 4;

  private final Task<P> task;
  private final Run<P> run;
  private final FieldRing<P> ring;
  private final Descent<P, B> descent;
  private final Run<B> below;
  private final FieldRing<B> base;

  /** The irreducible factors of the norm that are not yet matched with those of f. */
  private final List<B> pending = new ArrayList<>();

  private P rest;
  private long degreesLeft;

  private int matched;

  private NormFactoring(Task<P> task, Descent<P, B> descent) {
    this.task = task;
    this.run = task.run();
    this.ring = run.ring();
    this.descent = descent;
    this.below = Run.of(descent.base(), run.context());
    this.base = below.ring();
    this.rest = task.polynomial();
  }

  /** Factors a square-free piece. */
  static <P, B> void factor(Task<P> task, Descent<P, B> descent) {
    new NormFactoring<>(task, descent).factor();
  }

  private void factor() {
    List<Piece<B>> saved = task.piece().normOver(base);
    List<Piece<B>> parts = saved.isEmpty() ? squareFreeParts() : saved;
    for (Piece<B> part : parts) {
      degreesLeft += (long) base.degree(part.polynomial()) * part.stride();
    }
    // A root in GF(p^k) has a degree of at most k over GF(p).
    int most = task.job().goal() == Job.Goal.ROOTS ? ring.extensionDegree() : Integer.MAX_VALUE;
    Job<B> job = new Job<>(below, Job.Goal.FACTORS, Method.AUTO, most, Integer.MAX_VALUE);
    Pieces<B> pieces = new Pieces<>(job, this::collect);
    pieces.add(parts);
    task.followNorm(pieces);
    pieces.takeAll();
    matchPending();
  }

  private List<Piece<B>> squareFreeParts() {
    List<Piece<B>> parts = new ArrayList<>();
    for (Power<B> part : SquareFree.decompose(below, descent.norm(rest))) {
      int unit = part.exponent() == 1 ? ring.extensionDegree() : 1;
      parts.add(Piece.squareFree(part.base(), 1, 1, unit));
    }
    return parts;
  }

  /** Each match costs a gcd with all that is left, so they grow rarer as factors come in. */
  private void collect(Piece<B> irreducible) {
    pending.add(irreducible.polynomial());
    if (degreesLeft >= LONG_NORM && pending.size() > matched / MATCH_SHARE) {
      matchPending();
    }
  }

  private void matchPending() {
    if (pending.isEmpty()) {
      return;
    }
    pending.sort(Comparator.comparingInt(base::degree));
    matched += pending.size();
    degreesLeft -= degree(pending);
    P part = rest;
    if (degreesLeft > 0) {
      part = over(rest, pending);
      rest = ring.quotient(rest, part);
    }
    match(part, pending);
    pending.clear();
  }

  /** Halves the factors of f's norm by degree, so that the largest needs no gcd of its own. */
  private void match(P f, List<B> factors) {
    run.context().checkInterruption();
    if (factors.size() == 1) {
      int e = base.degree(factors.get(0));
      int conjugates = ring.extensionDegree();
      while (e % conjugates != 0 || ring.extensionDegree() % conjugates != 0) {
        conjugates--;
      }
      // Not by a choice, which would take a few roots back to their norm.
      EqualDegree.split(run, new DegreePart<>(f, e / conjugates, null), task::giveIrreducible);
      return;
    }
    int cut = 1;
    long room = degree(factors) / 2 - base.degree(factors.get(0));
    for (; base.degree(factors.get(cut)) <= room; cut++) {
      room -= base.degree(factors.get(cut));
    }
    P smaller = over(f, factors.subList(0, cut));
    match(smaller, factors.subList(0, cut));
    match(ring.quotient(f, smaller), factors.subList(cut, factors.size()));
  }

  private P over(P f, List<B> factors) {
    return ring.gcd(f, descent.lift(Products.of(base, factors)));
  }

  private long degree(List<B> factors) {
    long sum = 0;
    for (B factor : factors) {
      sum += base.degree(factor);
    }
    return sum;
  }
}
