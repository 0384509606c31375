package org.splitfield.arithmetic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitfield.ring.Interruption;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Ring;

/**
 * The partial products of monic polynomials of unequal, positive degrees. The two of least degree
 * are joined first, as in Huffman's code, so that a large factor takes part in few products. Not
 * thread-safe.
 *
 * @param <P> the representation of a polynomial
 */
public final class FactorTree<P> {
  private final Ring<P> ring;

  /** The leaves, then the products. Product j is that of nodes children[2j] and children[2j+1]. */
  private final List<P> nodes;

  private final int[] children;
  private final List<@Nullable Modulus<P>> moduli = new ArrayList<>();

  private FactorTree(Ring<P> ring, List<P> nodes, int[] children) {
    this.ring = ring;
    this.nodes = nodes;
    this.children = children;
    for (int i = 0; i < nodes.size(); i++) {
      moduli.add(null);
    }
  }

  /** Multiplies one or more factors. */
  public static <P> FactorTree<P> of(Ring<P> ring, List<P> factors) {
    List<P> nodes = new ArrayList<>(factors);
    Queue<Integer> open =
        new PriorityQueue<>(Comparator.comparingInt(node -> ring.degree(nodes.get(node))));
    for (int i = 0; i < factors.size(); i++) {
      open.add(i);
    }
    int[] children = new int[2 * factors.size() - 2];
    for (int i = 0; i < children.length; i += 2) {
      Interruption.check();
      children[i] = open.remove();
      children[i + 1] = open.remove();
      nodes.add(ring.multiply(nodes.get(children[i]), nodes.get(children[i + 1])));
      open.add(nodes.size() - 1);
    }
    return new FactorTree<>(ring, nodes, children);
  }

  public P product() {
    return nodes.get(nodes.size() - 1);
  }

  /** Returns the arithmetic modulo one factor. */
  public Modulus<P> leaf(int index) {
    return modulus(index);
  }

  /** Returns the image of this tree under a homomorphism into another ring. */
  FactorTree<P> map(Ring<P> other, UnaryOperator<P> homomorphism) {
    List<P> images = new ArrayList<>(nodes);
    images.replaceAll(homomorphism);
    return new FactorTree<>(other, images, children);
  }

  /** Returns a polynomial of any degree modulo each factor. */
  public List<P> remainders(P a) {
    List<P> remainders = new ArrayList<>(nodes);
    int leaves = children.length / 2 + 1;
    remainders.set(nodes.size() - 1, reduce(a, nodes.size() - 1));
    for (int i = children.length - 1; i >= 0; i--) {
      Interruption.check();
      remainders.set(children[i], reduce(remainders.get(leaves + i / 2), children[i]));
    }
    return remainders.subList(0, leaves);
  }

  /** Returns the sum of each weight times the product of all the other factors. */
  P timesCofactors(List<P> weights) {
    List<P> sums = new ArrayList<>(weights);
    for (int i = 0; i < children.length; i += 2) {
      Interruption.check();
      int left = children[i];
      int right = children[i + 1];
      sums.add(
          ring.add(
              ring.multiply(sums.get(left), nodes.get(right)),
              ring.multiply(sums.get(right), nodes.get(left))));
    }
    return sums.get(sums.size() - 1);
  }

  private P reduce(P a, int node) {
    return ring.degree(a) < ring.degree(nodes.get(node)) ? a : modulus(node).reduce(a);
  }

  private Modulus<P> modulus(int node) {
    Modulus<P> modulus = moduli.get(node);
    if (modulus == null) {
      modulus = ring.modulus(nodes.get(node));
      moduli.set(node, modulus);
    }
    return modulus;
  }
}
