package org.splitfield.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.splitfield.arithmetic.Powers;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.FixedSpace;
import org.splitfield.ring.Modulus;

/**
 * Berlekamp's algorithm on a representation's own {@link FixedSpace}. Random solutions split f
 * until there are as many pieces as factors. Each passes down the tree of the splits so far, so it
 * costs a few divisions however many pieces there are.
 */
public final class PackedBerlekamp<P> {
  /** The degrees up to this share of a large f are searched first: they may be all that it has. */
  private static final int SEARCHED_SHARE = 512;

  /** A period needs no products and no gcd, so it is looked for up to this share. */
  private static final int PERIOD_SHARE = 128;

  /** A longer period belongs to a cyclic code of more than 2^32 symbols. */
  private static final int LONGEST_PERIOD = 32;

  /** A shorter search does not repay its tables. */
  private static final int LEAST_SEARCH = 8;

  /** Up to this size of the field, a gcd for each value is cheaper than a power. */
  private static final BigInteger FEW_VALUES = BigInteger.valueOf(13);

  private final Run<P> run;
  private final FieldRing<P> ring;
  private int pieces = 1;
  private int factors;

  private record Node<P>(P polynomial, List<Node<P>> children) {
    Node(P polynomial) {
      this(polynomial, new ArrayList<>());
    }
  }

  private PackedBerlekamp(Run<P> run) {
    this.run = run;
    this.ring = run.ring();
  }

  /** Factors a monic square-free f for which {@link FieldRing#prefersFixedSpace} holds. */
  public static <P> void factor(
      Run<P> run, P f, Consumer<DegreePart<P>> parts, Consumer<P> irreducibles) {
    int searched = searchedDegree(run.ring(), f);
    P rest =
        searched == 0
            ? f
            : KaltofenShoup.distinctDegree(run, f, 1, searched, SearchState.start(), parts);
    if (run.ring().degree(rest) > 1) {
      new PackedBerlekamp<>(run).split(rest, irreducibles);
    } else if (run.ring().degree(rest) == 1) {
      irreducibles.accept(rest);
    }
  }

  /**
   * If x comes again under the Frobenius map, as in a cyclic code, its period bounds the degrees.
   */
  private static <P> int searchedDegree(FieldRing<P> ring, P f) {
    int longest = Math.min(LONGEST_PERIOD, ring.degree(f) / PERIOD_SHARE);
    if (longest >= LEAST_SEARCH) {
      Modulus<P> modulus = ring.modulus(f);
      P power = ring.x();
      for (int period = 1; period <= longest; period++) {
        power = Powers.power(modulus, power, ring.fieldSize());
        if (power.equals(ring.x())) {
          return period;
        }
      }
    }
    int share = ring.degree(f) / SEARCHED_SHARE;
    return share < LEAST_SEARCH ? 0 : share;
  }

  private void split(P f, Consumer<P> irreducibles) {
    run.context().progress("null space", 0);
    FixedSpace<P> space = ring.fixedSpace(f, run.context().workers());
    factors = space.dimension();
    Node<P> root = new Node<>(f);
    while (pieces < factors) {
      run.context().progress("splitting", (double) pieces / factors);
      refine(root, space.random(run.context().random()));
    }
    report(root, irreducibles);
  }

  private void refine(Node<P> node, P element) {
    if (pieces == factors || ring.degree(node.polynomial) == 1) {
      return;
    }
    run.context().checkInterruption();
    P values = ring.remainder(element, node.polynomial);
    if (ring.degree(values) < 1) {
      return;
    }
    if (node.children.isEmpty()) {
      byValues(node.polynomial, values, piece -> node.children.add(new Node<>(piece)));
      pieces += node.children.size() - 1;
    } else {
      for (Node<P> child : node.children) {
        refine(child, values);
      }
    }
  }

  private void byValues(P f, P values, Consumer<P> sink) {
    if (ring.fieldSize().compareTo(FEW_VALUES) > 0) {
      ValueSplitter.of(run).split(f, values, 1, sink);
      return;
    }
    P rest = f;
    P shifted = values;
    for (int i = ring.fieldSize().intValue(); i > 1 && ring.degree(shifted) > 0; i--) {
      P piece = ring.gcd(rest, shifted);
      if (ring.degree(piece) > 0) {
        sink.accept(piece);
        rest = ring.quotient(rest, piece);
      }
      shifted = i > 2 ? ring.remainder(ring.add(shifted, ring.one()), rest) : shifted;
    }
    if (ring.degree(rest) > 0) {
      sink.accept(rest);
    }
  }

  private void report(Node<P> node, Consumer<P> irreducibles) {
    if (node.children.isEmpty()) {
      irreducibles.accept(node.polynomial);
    }
    node.children.forEach(child -> report(child, irreducibles));
  }
}
