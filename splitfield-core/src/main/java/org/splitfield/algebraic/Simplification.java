package org.splitfield.algebraic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.splitfield.factor.Power;
import org.splitfield.integer.IntegerPolynomial;
import org.splitfield.integer.factor.IntegerFactoring;
import org.splitfield.number.Primes;
import org.splitfield.number.Words;
import org.splitfield.ring.Context;

/**
 * Makes a polynomial in one variable smaller before a general method takes it: a rational one is
 * factored over Q, and g(x^k) from the factors of g.
 *
 * @param general passes on the monic irreducible factors of its first argument
 */
record Simplification(
    BiConsumer<DensePolynomial, Consumer<DensePolynomial>> general, Context context) {
  /** Up to this degree, one search for a prime ideal costs less than two. */
  private static final int MAX_UNDEFLATED_DEGREE = 8;

  /** Passes on the monic irreducible factors of a square-free f without the root 0. */
  void split(DensePolynomial f, Consumer<DensePolynomial> sink) {
    overRationals(f, sink, g -> deflate(g, sink));
  }

  /** Gives the sink what is plainly irreducible, and leaves the other divisors open. */
  private void overRationals(
      DensePolynomial f, Consumer<DensePolynomial> sink, Consumer<DensePolynomial> open) {
    if (f.degree() == 1) {
      sink.accept(f.monic(context));
    } else if (!f.isRational()) {
      open.accept(f);
    } else {
      IntegerPolynomial rational =
          IntegerPolynomial.generate(f.degree() + 1, i -> f.numerator(i)[0]);
      var factors = IntegerFactoring.factor(rational, context).factors();
      context.checkInterruption();
      for (Power<IntegerPolynomial> factor : factors) {
        DensePolynomial g = DensePolynomial.of(f.field(), factor.base());
        // A root and t then generate a field whose degree is the product of theirs.
        if (Words.gcd(g.degree(), f.field().degree()) == 1) {
          sink.accept(g.monic(context));
        } else {
          open.accept(g);
        }
      }
    }
  }

  private void deflate(DensePolynomial f, Consumer<DensePolynomial> sink) {
    int k = f.degree() <= MAX_UNDEFLATED_DEGREE ? 1 : f.stride();
    if (k == 1) {
      general.accept(f, sink);
    } else {
      split(f.restride(k, 1), g -> inflate(g, k, sink));
    }
  }

  /**
   * Splits g(x^k) for a monic irreducible g. By Capelli's theorem it is irreducible if g(x^s) is
   * for each divisor s of k that is a prime or 4.
   */
  private void inflate(DensePolynomial g, int k, Consumer<DensePolynomial> sink) {
    IntStream four = k % 4 == 0 ? IntStream.of(4) : IntStream.empty();
    for (int s : IntStream.concat(IntStream.of(Primes.factorsOf(k)), four).toArray()) {
      List<DensePolynomial> factors = new ArrayList<>();
      overRationals(g.restride(1, s), factors::add, h -> general.accept(h, factors::add));
      if (factors.size() > 1) {
        factors.forEach(h -> inflate(h, k / s, sink));
        return;
      }
    }
    sink.accept(g.restride(1, k));
  }
}
