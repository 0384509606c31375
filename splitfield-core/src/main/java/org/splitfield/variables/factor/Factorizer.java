package org.splitfield.variables.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitfield.factor.Power;
import org.splitfield.ring.Context;
import org.splitfield.ring.Interruption;
import org.splitfield.variables.scalar.Row;
import org.splitfield.variables.sparse.Exponents;
import org.splitfield.variables.sparse.Terms;

/** The whole job of factoring: takes off what needs no lifting, and searches what is left. */
public final class Factorizer {
  private final Context context;
  private final @Nullable Observer observer;
  private final Map<Terms, Integer> found = new TreeMap<>();

  private Factorizer(Context context, @Nullable Observer observer) {
    this.observer = observer;
    this.context = context;
  }

  /** Returns the normalized irreducible factors of f, which is not zero, in their order. */
  public static List<Power<Terms>> factor(Terms f, Context context) {
    return factor(f, context, null);
  }

  /** As {@link #factor(Terms, Context)}; an observer is told nothing past two variables. */
  public static List<Power<Terms>> factor(Terms f, Context context, @Nullable Observer observer) {
    return factor(f, context, observer, found -> {});
  }

  /** As above; at an interrupt, the factors found so far first go to {@code salvage}. */
  public static List<Power<Terms>> factor(
      Terms f, Context context, @Nullable Observer observer, Consumer<List<Power<Terms>>> salvage) {
    boolean told = Arrays.stream(f.degrees()).filter(degree -> degree > 0).count() <= 2;
    Factorizer factorizer = new Factorizer(context, told ? observer : null);
    try {
      factorizer.factor(f, 1);
    } catch (Interruption interruption) {
      salvage.accept(factorizer.factors());
      throw interruption;
    }
    return factorizer.factors();
  }

  private List<Power<Terms>> factors() {
    return found.entrySet().stream()
        .map(entry -> new Power<>(entry.getKey(), entry.getValue()))
        .toList();
  }

  private void factor(Terms whole, int multiplicity) {
    int[] lowest = Exponents.lowest(whole);
    List<Power<Terms>> letters = new ArrayList<>();
    for (int v = 0; v < lowest.length; v++) {
      if (lowest[v] > 0) {
        letters.add(new Power<>(whole.monomial(v, 1), lowest[v]));
        add(whole.monomial(v, 1), multiplicity * lowest[v]);
      }
    }
    if (whole.size() == 1) {
      return;
    }
    Terms f = Exponents.lower(whole, lowest);
    if (!letters.isEmpty()) {
      letters.add(new Power<>(f, 1));
      tell(whole, Observer.Reason.MONOMIAL, letters);
    }
    f = f.scalars().characteristic().signum() == 0 ? f.normalized() : f;
    for (Power<Terms> divisor :
        observer == null ? deflatedFactors(f) : List.of(new Power<>(f, 1))) {
      factorLowered(divisor.base(), multiplicity * divisor.exponent());
    }
  }

  /** Returns the divisors that f has as a polynomial in powers or in other monomials. */
  private List<Power<Terms>> deflatedFactors(Terms f) {
    if (Line.of(f) == null) {
      int[] strides = Exponents.strides(f);
      if (Arrays.stream(strides).anyMatch(stride -> stride > 1)) {
        return mapped(
            factor(Exponents.deflate(f, strides), context), g -> Exponents.inflate(g, strides));
      }
      ExponentLattice lattice = Variables.isSparse(f) ? ExponentLattice.of(f) : null;
      if (lattice != null) {
        return context.timed(
            "sublattice",
            f.maxDegree(),
            () -> mapped(factor(lattice.deflated(), context), lattice::inflate));
      }
    }
    return List.of(new Power<>(f, 1));
  }

  private static List<Power<Terms>> mapped(List<Power<Terms>> powers, UnaryOperator<Terms> map) {
    return powers.stream().map(p -> new Power<>(map.apply(p.base()), p.exponent())).toList();
  }

  /** Takes two terms or more, with no common factor. */
  private void factorLowered(Terms f, int multiplicity) {
    int x = Variables.separable(f);
    if (x < 0) {
      int p = f.scalars().characteristic().intValueExact();
      Terms root = MultivariateYun.pthRoot(f);
      tell(f, Observer.Reason.PTH_POWER, List.of(new Power<>(root, p)));
      factor(root, multiplicity * p);
      return;
    }
    Line line = Line.of(f);
    if (line != null) {
      List<Power<Terms>> factors = new ArrayList<>();
      for (Power<Row> power : Univariate.factors(f.scalars(), line.coefficients(), context)) {
        factors.add(new Power<>(line.factor(power.base()), power.exponent()));
      }
      tell(f, Observer.Reason.LINE, factors);
      factors.forEach(power -> add(power.base(), multiplicity * power.exponent()));
    } else if (f.degree(x) == 1) {
      if (observer != null) {
        observer.linear(f, x);
      }
      addPart(f, x, multiplicity);
    } else if (observer != null || !isSettledByExponents(f, multiplicity)) {
      search(f, x, multiplicity);
    }
  }

  /** Tries what needs no dense image. */
  private boolean isSettledByExponents(Terms f, int multiplicity) {
    boolean sparse = Variables.isSparse(f);
    if (sparse && GaoCriterion.provesIrreducible(f, context)) {
      add(f, multiplicity);
      return true;
    }
    Compression change = Compression.of(List.of(f));
    if (change != null) {
      Factorizer inner = new Factorizer(context, null);
      context.timed(
          "compression",
          "degree " + f.maxDegree(),
          () -> inner.factorLowered(change.apply(f), multiplicity));
      inner.found.forEach((factor, exponent) -> add(change.undo(factor), exponent));
      return true;
    }
    List<Terms> two = sparse ? TermMatching.split(f, context) : null;
    if (two != null) {
      two.forEach(part -> factor(part, multiplicity));
    }
    return two != null;
  }

  private void search(Terms f, int x, int multiplicity) {
    int[] order = Variables.startingWith(x, f);
    Terms reordered = Exponents.select(f, order);
    Trace trace = observer == null ? null : new Trace(observer, order, f.variables());
    FactorSearch search = new FactorSearch(reordered, context, trace);
    if (search.isShownWhole()) {
      addPart(f, x, multiplicity);
      return;
    }
    boolean sparse = observer == null && SparseSearch.suits(reordered);
    List<Terms> parts = sparse ? null : search.next();
    while (parts == null && !sparse && search.expectsBadPoints()) {
      parts = search.next();
    }
    // Repeated factors are looked for only now, since a good point shows that there are none.
    if (parts == null && splitsRepeated(f, x, multiplicity)) {
      return;
    }
    List<Terms> two =
        sparse
            ? Attempts.logged(
                "sparse-lift", f, context, () -> SparseSearch.split(reordered, context))
            : null;
    if (two != null) {
      two.forEach(part -> factor(Exponents.restore(part, order, f.variables()), multiplicity));
      return;
    }
    while (parts == null) {
      parts = search.next();
    }
    List<Power<Terms>> powers = new ArrayList<>();
    for (Terms part : parts) {
      powers.add(new Power<>(Exponents.restore(part, order, f.variables()), 1));
    }
    if (powers.size() > 1) {
      tell(f, Observer.Reason.DIVISION, powers);
    }
    for (Power<Terms> power : powers) {
      if (search.isComplete()) {
        add(power.base(), multiplicity);
      } else {
        addPart(power.base(), x, multiplicity);
      }
    }
  }

  private boolean splitsRepeated(Terms f, int x, int multiplicity) {
    MultivariateYun.Round round = MultivariateYun.round(f, x, context);
    if (round.parts().get(0).base().degree(x) == f.degree(x)) {
      return false;
    }
    List<Power<Terms>> powers = new ArrayList<>(round.parts());
    powers.add(new Power<>(round.rest(), 1));
    tell(f, Observer.Reason.REPEATED, powers);
    powers.forEach(part -> factor(part.base(), multiplicity * part.exponent()));
    return true;
  }

  /** Takes a polynomial with at most one irreducible factor in which x occurs. */
  private void addPart(Terms part, int x, int multiplicity) {
    Terms content = Gcd.content(part, x, context);
    if (part.degree(x) > 0) {
      Terms primitive = MultivariateYun.exactly(part, content);
      if (!content.isConstant()) {
        tell(
            part,
            Observer.Reason.CONTENT,
            List.of(new Power<>(content, 1), new Power<>(primitive, 1)));
      }
      add(primitive, multiplicity);
    }
    factor(content, multiplicity);
  }

  private void tell(Terms f, Observer.Reason reason, List<Power<Terms>> parts) {
    if (observer != null) {
      observer.split(
          f,
          reason,
          parts.stream()
              .filter(part -> !part.base().isConstant())
              .map(part -> new Power<>(part.base().normalized(), part.exponent()))
              .toList());
    }
  }

  private void add(Terms factor, int multiplicity) {
    found.merge(factor.normalized(), multiplicity, Integer::sum);
  }
}
