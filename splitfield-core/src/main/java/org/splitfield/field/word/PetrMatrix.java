package org.splitfield.field.word;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Factors at low degree over a small prime, on plain arrays. With Petr's matrix, whose rows are the
 * x^(i p), a p-th power is one product by a matrix. Distinct degrees are found one by one, and
 * equal ones are split by a trace. Nothing is planned or kept, so a new field costs no more.
 */
final class PetrMatrix {
  private final WordRing ring;
  private final WordArithmetic field;
  private final RandomGenerator random;
  private final List<WordPolynomial> factors = new ArrayList<>();

  private PetrMatrix(WordRing ring, WordArithmetic field, RandomGenerator random) {
    this.ring = ring;
    this.field = field;
    this.random = random;
  }

  /** Returns the factors of a monic square-free f, or at least those up to a degree. */
  static List<WordPolynomial> factor(
      WordRing ring, WordArithmetic field, WordPolynomial f, int most, RandomGenerator random) {
    PetrMatrix search = new PetrMatrix(ring, field, random);
    search.search(f, most);
    return search.factors;
  }

  private void search(WordPolynomial f, int maxDegree) {
    WordPolynomial image = WordPolynomial.of(new LazyModulus(field, f).powerOfX(field.p));
    WordPolynomial linear = fixedPart(f, image);
    split(linear, 1, ring::x);
    WordPolynomial rest = without(f, linear);
    if (ring.degree(rest) >= 4 && maxDegree >= 2) {
      LazyModulus modulus = new LazyModulus(field, rest);
      int n = ring.degree(rest);
      long[] power = modulus.residue(ring.remainder(image, rest));
      long[] matrix = modulus.powers(power);
      for (int d = 2; d <= Math.min(maxDegree, ring.degree(rest) / 2); d++) {
        int degree = d;
        power = modulus.apply(power, matrix);
        WordPolynomial part = fixedPart(rest, WordPolynomial.of(power));
        split(part, degree, () -> trace(modulus, matrix, ring.random(n, random), degree));
        rest = without(rest, part);
      }
    }
    if (ring.degree(rest) > 0 && ring.degree(rest) <= maxDegree) {
      factors.add(rest);
    }
  }

  private WordPolynomial fixedPart(WordPolynomial f, WordPolynomial power) {
    return gcd(f, ring.subtract(power, ring.x()));
  }

  private WordPolynomial gcd(WordPolynomial a, WordPolynomial b) {
    WordPolynomial gcd =
        a.words.length >= b.words.length
            ? WordEuclid.onWords(field, a.words, b.words, -1).get(0)
            : WordEuclid.onWords(field, b.words, a.words, -1).get(0);
    return ring.degree(gcd) == 0 ? ring.one() : ring.monic(gcd);
  }

  private WordPolynomial without(WordPolynomial f, WordPolynomial divisor) {
    return ring.degree(divisor) == 0 ? f : ring.quotient(f, divisor);
  }

  private WordPolynomial trace(LazyModulus modulus, long[] matrix, WordPolynomial a, int terms) {
    WordPolynomial sum = a;
    for (int i = 1; i < terms; i++) {
      sum = ring.add(a, WordPolynomial.of(modulus.apply(modulus.residue(sum), matrix)));
    }
    return sum;
  }

  /** Splits factors of one degree, by residues that are constants modulo each of them. */
  private void split(WordPolynomial g, int degree, Supplier<WordPolynomial> traces) {
    int n = ring.degree(g);
    if (n == degree) {
      factors.add(g);
    } else if (n > 0) {
      LazyModulus modulus = new LazyModulus(field, g);
      WordPolynomial divisor = g;
      while (ring.degree(divisor) % n == 0) {
        WordPolynomial trace = ring.remainder(traces.get(), g);
        if (ring.degree(trace) > 0) {
          divisor = gcd(g, n == 2 * degree ? lessOneValue(modulus, trace) : sign(modulus, trace));
        }
      }
      split(divisor, degree, traces);
      split(ring.quotient(g, divisor), degree, traces);
    }
  }

  /** Returns (t + c)^((p - 1)/2) - 1 for a random c, which is zero at about half of the factors. */
  private WordPolynomial sign(LazyModulus modulus, WordPolynomial t) {
    long[] shifted = modulus.residue(ring.add(t, ring.random(1, random)));
    return ring.subtract(WordPolynomial.of(modulus.power(shifted, field.p >> 1)), ring.one());
  }

  /** Returns 2 (t - v) for one of the two values v of t, which are the roots of t^2 = a t + b. */
  private WordPolynomial lessOneValue(LazyModulus modulus, WordPolynomial t) {
    long[] residue = modulus.residue(t);
    long[] square = modulus.apply(residue, modulus.multiples(residue));
    int top = ring.degree(t);
    long a = multiply(square[top], field.inverse(residue[top]));
    long b = field.subtract(square[0], multiply(a, residue[0]));
    long twice = field.reduceSmall(a + squareRoot(field.reduceSmall(a * a + 4 * b)));
    return ring.subtract(ring.add(t, t), WordPolynomial.of(new long[] {twice}));
  }

  /** Tonelli and Shanks, for a square that is not zero: root^2 is a times an error. */
  private long squareRoot(long a) {
    int twos = Long.numberOfTrailingZeros(field.p - 1);
    long power = power(a, field.p >> (twos + 1));
    long root = multiply(a, power);
    long error = multiply(root, power);
    long unit = 1;
    while (error != 1) {
      int level = levels(error);
      for (long base = 2; levels(unit) <= level; base++) {
        unit = power(base, field.p >> twos);
      }
      unit = power(unit, 1L << (levels(unit) - level - 1));
      root = multiply(root, unit);
      error = multiply(error, multiply(unit, unit));
    }
    return root;
  }

  /** Returns the s for which an element has order 2^s. */
  private int levels(long a) {
    int levels = 0;
    for (long probe = a; probe != 1; probe = multiply(probe, probe)) {
      levels++;
    }
    return levels;
  }

  private long power(long a, long exponent) {
    long power = 1;
    for (long square = a, bits = exponent; bits != 0; bits >>= 1) {
      power = multiply(power, 1 + ((square - 1) & -(bits & 1)));
      square = multiply(square, square);
    }
    return power;
  }

  private long multiply(long a, long b) {
    return field.reduceSmall(a * b);
  }
}
