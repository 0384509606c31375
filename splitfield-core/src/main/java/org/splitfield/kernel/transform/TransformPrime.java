package org.splitfield.kernel.transform;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.splitfield.kernel.DoubleModulus;

/**
 * A prime with roots of unity of a power-of-two order, and their tables.
 *
 * <p>A transform descends a tree of binomials. Node j is x^(2s) - w[j]^2, whatever its degree; its
 * children 2j and 2j + 1 are x^s - w[j] and x^s + w[j]. So node 0 is x^s - 1 and node 1 is x^s + 1,
 * and one table w serves every length.
 */
public final class TransformPrime {
  /** The shared primes allow transforms up to 2 to this power. */
  private static final int SHARED_ORDER = 29;

  private static final List<TransformPrime> SHARED = new ArrayList<>();

  private final long value;
  private final DoubleModulus modulus;
  private final BigInteger nonResidue;

  /** Soft, since a shared prime outlives the one long product that made its tables grow. */
  private volatile SoftReference<Roots> roots = new SoftReference<>(Roots.FIRST);

  private TransformPrime(long value, BigInteger nonResidue) {
    this.value = value;
    this.modulus = DoubleModulus.of(value);
    this.nonResidue = nonResidue;
  }

  /** Uses an odd prime below {@link DoubleModulus#LIMIT} itself. */
  public static TransformPrime of(long prime) {
    return new TransformPrime(prime, BigInteger.valueOf(firstNonResidue(prime)));
  }

  /** Returns the index-th largest prime of the form k 2^29 + 1 below the limit. */
  public static synchronized TransformPrime shared(int index) {
    while (SHARED.size() <= index) {
      long candidate =
          SHARED.isEmpty() ? DoubleModulus.LIMIT + 1 : SHARED.get(SHARED.size() - 1).value;
      // Proth's theorem: such a number is prime if any base gives -1.
      do {
        candidate -= 1L << SHARED_ORDER;
      } while (eulerCriterion(firstNonResidue(candidate), candidate) != candidate - 1);
      SHARED.add(of(candidate));
    }
    return SHARED.get(index);
  }

  public long value() {
    return value;
  }

  public DoubleModulus modulus() {
    return modulus;
  }

  /** Returns w and 1/w, each at most m/2, for nodes below a power of two dividing (m-1)/2. */
  Roots roots(int nodes) {
    Roots known = Objects.requireNonNullElse(roots.get(), Roots.FIRST);
    if (known.forward.length < nodes) {
      known = new Roots(extend(known.forward, nodes, 1), extend(known.backward, nodes, -1));
      roots = new SoftReference<>(known);
    }
    return known;
  }

  private double[] extend(double[] known, int nodes, int sign) {
    double[] table = Arrays.copyOf(known, nodes);
    BigInteger exponent = BigInteger.valueOf(sign * ((value - 1) / (2L * nodes)));
    double root = nonResidue.modPow(exponent, BigInteger.valueOf(value)).doubleValue();
    for (int half = nodes / 2; half >= known.length; half /= 2) {
      table[half] = modulus.reduce(root);
      root = modulus.multiply(table[half], table[half]);
    }
    for (int half = known.length; half < nodes; half *= 2) {
      for (int j = 1; j < half; j++) {
        table[half + j] = modulus.reduce(modulus.multiply(table[j], table[half]));
      }
    }
    return table;
  }

  private static long firstNonResidue(long n) {
    long base = 2;
    while (eulerCriterion(base, n) == 1) {
      base++;
    }
    return base;
  }

  private static long eulerCriterion(long base, long n) {
    BigInteger exponent = BigInteger.valueOf(n / 2);
    return BigInteger.valueOf(base).modPow(exponent, BigInteger.valueOf(n)).longValue();
  }

  static final class Roots {
    static final Roots FIRST = new Roots(new double[] {1}, new double[] {1});

    final double[] forward;
    final double[] backward;

    Roots(double[] forward, double[] backward) {
      this.forward = forward;
      this.backward = backward;
    }
  }
}
