package org.splitfield.algebraic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.splitfield.factor.Power;
import org.splitfield.ring.Context;
import org.splitfield.variables.factor.Factorizer;
import org.splitfield.variables.sparse.Exponents;
import org.splitfield.variables.sparse.OneVariable;
import org.splitfield.variables.sparse.Scaled;
import org.splitfield.variables.sparse.Terms;

/**
 * Square-free parts and factors over a number field, of a polynomial that is not zero. One variable
 * goes to {@link Belabas}, and several to Trager's norm. Parts and factors are monic.
 */
public record AlgebraicFactoring(AlgebraicArithmetic arithmetic, Context context) {
  /** Up to this total degree, a restriction to a line costs little beside a norm. */
  private static final int LINE_DEGREE = 200;

  /** Passes on each irreducible factor with its multiplicity, as soon as it is proved. */
  public void factor(Scaled whole, Consumer<Power<Scaled>> sink) {
    Scaled f = withoutMonomial(whole, sink);
    int[] variables = AlgebraicArithmetic.variablesOf(f);
    if (variables.length == 1) {
      DensePolynomial dense = arithmetic.dense(f, variables[0]);
      if (Belabas.isSurelySquareFree(dense, context)) {
        splitDense(dense, variables[0], f, 0, factor -> sink.accept(new Power<>(factor, 1)));
        return;
      }
    }
    for (Power<Scaled> part : yun(f)) {
      split(part.base(), 0, factor -> sink.accept(new Power<>(factor, part.exponent())));
    }
  }

  /** Returns one part for each multiplicity, from the least. */
  public List<Power<Scaled>> squareFree(Scaled f) {
    List<Power<Scaled>> parts = new ArrayList<>();
    List<Power<Scaled>> others = yun(withoutMonomial(f, parts::add));
    parts.addAll(others);
    Map<Integer, Scaled> products = new TreeMap<>();
    parts.forEach(part -> products.merge(part.exponent(), part.base(), arithmetic::multiply));
    List<Power<Scaled>> merged = new ArrayList<>();
    products.forEach(
        (exponent, base) -> merged.add(new Power<>(arithmetic.monic(base, context), exponent)));
    return merged;
  }

  private static Scaled withoutMonomial(Scaled f, Consumer<Power<Scaled>> sink) {
    Terms terms = f.numerator();
    int[] lowest = Exponents.lowest(terms);
    lowest[AlgebraicArithmetic.last(terms)] = 0;
    for (int v = 0; v < lowest.length; v++) {
      if (lowest[v] > 0) {
        sink.accept(new Power<>(Scaled.of(terms.monomial(v, 1)), lowest[v]));
      }
    }
    return new Scaled(Exponents.lower(terms, lowest), f.denominator());
  }

  /**
   * Returns coprime square-free parts, with any scaling. Yun's algorithm in one variable leaves the
   * factors that lack it, which the next variable takes up.
   */
  private List<Power<Scaled>> yun(Scaled whole) {
    List<Power<Scaled>> parts = new ArrayList<>();
    for (Scaled f = whole; !AlgebraicArithmetic.isConstant(f); ) {
      context.progress("square-free", 0);
      int x = AlgebraicArithmetic.variablesOf(f)[0];
      AlgebraicGcd.Split split = AlgebraicGcd.split(arithmetic, f, derivative(f, x), context);
      if (AlgebraicArithmetic.isConstant(split.gcd())) {
        parts.add(new Power<>(f, 1));
        break;
      }
      f = split.gcd();
      boolean alone = AlgebraicArithmetic.variablesOf(f).length == 1 && f.numerator().degree(x) > 0;
      for (int multiplicity = 1; !AlgebraicArithmetic.isConstant(split.first()); multiplicity++) {
        Scaled rest = split.first();
        Scaled defect = AlgebraicArithmetic.subtract(split.second(), derivative(rest, x));
        split = AlgebraicGcd.split(arithmetic, rest, defect, context);
        if (!AlgebraicArithmetic.isConstant(split.gcd())) {
          parts.add(new Power<>(split.gcd(), multiplicity));
          f = alone ? f : exactly(f, arithmetic.power(split.gcd(), multiplicity - 1));
        }
      }
      if (alone) {
        break;
      }
    }
    return parts;
  }

  /** Splits a square-free f, whose norm has had repeated factors after so many shifts. */
  private void split(Scaled f, int attempt, Consumer<Scaled> sink) {
    int[] variables = AlgebraicArithmetic.variablesOf(f);
    if (variables.length == 1) {
      splitDense(arithmetic.dense(f, variables[0]), variables[0], f, attempt, sink);
    } else if (isIrreducibleOnLine(f, variables, attempt)) {
      sink.accept(arithmetic.monic(f, context));
    } else {
      splitByNorm(f, attempt, sink);
    }
  }

  private void splitDense(
      DensePolynomial f, int x, Scaled like, int attempt, Consumer<Scaled> sink) {
    BiConsumer<DensePolynomial, Consumer<DensePolynomial>> general =
        (g, found) -> {
          Consumer<Scaled> dense = h -> found.accept(arithmetic.dense(h, x));
          Belabas.split(
              g, context, found, () -> splitByNorm(arithmetic.sparse(g, x, like), attempt, dense));
        };
    new Simplification(general, context).split(f, g -> sink.accept(arithmetic.sparse(g, x, like)));
  }

  /**
   * Trager's method. The norm of an irreducible factor is a power of an irreducible over Q. So the
   * gcd of f with a simple factor of its norm is irreducible. What the repeated factors leave is
   * tried again with x + s t for a variable x, since all but finitely many s part the conjugates of
   * the factors that have x.
   */
  private void splitByNorm(Scaled f, int attempt, Consumer<Scaled> sink) {
    int[] variables = AlgebraicArithmetic.variablesOf(f);
    int x = variables[attempt % variables.length];
    int s = (attempt + variables.length - 1) / variables.length;
    Scaled rest = shift(f, x, s);
    Terms shifted = rest.numerator();
    boolean rational = shifted.degree(AlgebraicArithmetic.last(shifted)) == 0;
    List<Power<Terms>> norms =
        context.timed(
            "Trager's norm",
            shifted.degree(x),
            () ->
                Factorizer.factor(rational ? shifted : arithmetic.norm(shifted, context), context));
    context.checkInterruption();
    for (int i = 0; i < norms.size(); i++) {
      Scaled piece = rest;
      if (i < norms.size() - 1) {
        Scaled norm = Scaled.of(norms.get(i).base());
        AlgebraicGcd.Split split = AlgebraicGcd.split(arithmetic, rest, norm, context);
        piece = split.gcd();
        rest = split.first();
      }
      if (norms.get(i).exponent() == 1 && !rational) {
        sink.accept(arithmetic.monic(shift(piece, x, -s), context));
      } else {
        split(shift(piece, x, -s), attempt + 1, sink);
      }
    }
  }

  /** A restriction to a line that keeps the total degree has at least as many factors as f. */
  private boolean isIrreducibleOnLine(Scaled f, int[] variables, int attempt) {
    long degree = AlgebraicArithmetic.totalDegree(f);
    if (degree == 1 || degree > LINE_DEGREE) {
      return degree == 1;
    }
    Terms x = f.numerator().monomial(variables[0], 1);
    Scaled line = f;
    for (int i = 1; i < variables.length; i++) {
      Terms slope = x.scale(BigInteger.valueOf(1 + context.random().nextInt(8 + attempt)));
      Terms start = x.constant(BigInteger.valueOf(1 + context.random().nextInt(16 + attempt)));
      line = arithmetic.substitute(line, variables[i], Scaled.of(slope.add(start)));
    }
    if (line.numerator().degree(variables[0]) < degree) {
      return false;
    }
    List<Power<Scaled>> factors = new ArrayList<>();
    factor(line, factors::add);
    return factors.size() == 1 && factors.get(0).exponent() == 1;
  }

  private Scaled shift(Scaled f, int x, int s) {
    Terms terms = f.numerator();
    Terms step = terms.monomial(AlgebraicArithmetic.last(terms), 1).scale(BigInteger.valueOf(s));
    return s == 0 ? f : arithmetic.substitute(f, x, Scaled.of(terms.monomial(x, 1).add(step)));
  }

  private Scaled exactly(Scaled a, Scaled b) {
    return Objects.requireNonNull(arithmetic.quotient(a, b, context));
  }

  private static Scaled derivative(Scaled f, int x) {
    return Scaled.of(OneVariable.derivative(f.numerator(), x), f.denominator());
  }
}
