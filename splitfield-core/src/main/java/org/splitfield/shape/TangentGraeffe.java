package org.splitfield.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.splitfield.arithmetic.Convolution;
import org.splitfield.arithmetic.SubproductTree;
import org.splitfield.factor.Run;
import org.splitfield.field.prime.Spectrum;
import org.splitfield.field.word.WordArithmetic;
import org.splitfield.field.word.WordPolynomial;
import org.splitfield.field.word.WordRing;
import org.splitfield.kernel.transform.TransformShape;
import org.splitfield.ring.Context;
import org.splitfield.ring.FieldRing;

/**
 * Finds the roots of a product of distinct linear factors, where the odd part of p - 1 is not far
 * above the degree, after Grenet, van der Hoeven and Lecerf.
 *
 * <p>A Graeffe step squares every root. After the steps for r = 2^j, all lie in the group of order
 * s = (p - 1)/r, where each point can be tried. The steps run on f(x + e) = f + e f', with e^2 = 0,
 * and give A + r e B. Where z = a^r is a simple root of A, then a = z A'(z) / B(z). Roots whose
 * powers collide are left for the next round, which shifts f at random.
 */
public final class TangentGraeffe {
  /** Below this degree, splitting by powers is as quick. */
  private static final int MIN_DEGREE = 48;

  /** With so many points for each root, at least 3 in 5 of the powers collide with no other. */
  private static final int MIN_POINTS_PER_ROOT = 2;

  /** With more points for each root, trying them costs more than splitting by powers. */
  private static final int MAX_POINTS_PER_ROOT = 64;

  /** The transforms of an evaluation are up to four times as long. */
  private static final int MAX_DEGREE = 1 << 26;

  private final WordRing ring;
  private final WordArithmetic arithmetic;
  private final Context context;
  private final long units;

  private TangentGraeffe(WordRing ring, Context context) {
    this.ring = ring;
    this.arithmetic = new WordArithmetic(ring.characteristic().longValue());
    this.context = context;
    this.units = ring.characteristic().longValue() - 1;
  }

  /** Tells whether this is the quickest way to so many roots. */
  public static boolean suits(FieldRing<?> ring, int degree) {
    long units = ring.characteristic().longValue() - 1;
    long oddPart = units >>> Long.numberOfTrailingZeros(units);
    return ring instanceof WordRing
        && degree >= MIN_DEGREE
        && degree <= MAX_DEGREE
        && oddPart <= Math.min(Integer.MAX_VALUE, (long) MAX_POINTS_PER_ROOT * degree);
  }

  /** Gives the sink linear factors while that suits, and returns the product of the others. */
  @SuppressWarnings("unchecked") // It suits only a ring of words.
  public static <P> P splitOff(Run<P> run, P f, Consumer<P> sink) {
    TangentGraeffe finder = new TangentGraeffe((WordRing) run.ring(), run.context());
    return (P) finder.splitOff((WordPolynomial) f, (Consumer<WordPolynomial>) sink);
  }

  private WordPolynomial splitOff(WordPolynomial f, Consumer<WordPolynomial> sink) {
    long[] found = new long[ring.degree(f)];
    int count = 0;
    WordPolynomial rest = f;
    while (suits(ring, ring.degree(rest))) {
      List<WordPolynomial> roots = someRoots(rest);
      for (WordPolynomial root : roots) {
        found[count++] = root.coefficient(0);
      }
      context.progress("roots", (double) count / found.length);
      rest =
          roots.size() == ring.degree(rest)
              ? ring.one()
              : ring.quotient(rest, SubproductTree.withRoots(ring, roots));
    }
    // Words sort many times faster than the polynomials that the caller would have to sort.
    Arrays.sort(found, 0, count);
    for (int i = 0; i < count; i++) {
      sink.accept(WordPolynomial.of(new long[] {arithmetic.negate(found[i]), 1}));
    }
    return rest;
  }

  private List<WordPolynomial> someRoots(WordPolynomial f) {
    int degree = ring.degree(f);
    int steps = Long.numberOfTrailingZeros(units);
    while (steps > 0 && units >>> steps < (long) MIN_POINTS_PER_ROOT * degree) {
      steps--;
    }
    int points = (int) (units >>> steps);
    BluesteinTransform group =
        new BluesteinTransform(ring, arithmetic, points, degree + 1, context);
    List<WordPolynomial> roots = new ArrayList<>();
    if (steps == 0) {
      group.evaluate(List.of(f), (z, values) -> roots.add(WordPolynomial.of(new long[] {z})));
      return roots;
    }
    long shift = ring.random(1, context.random()).coefficient(0);
    Tangent tangent = powers(shifted(f, shift), steps);
    long[] numerators = new long[degree];
    long[] denominators = new long[degree];
    int[] count = {0};
    group.evaluate(
        List.of(tangent.a, ring.shift(ring.derivative(tangent.a), 1), tangent.b),
        (z, values) -> {
          if (values[1] != 0) {
            numerators[count[0]] = values[1];
            denominators[count[0]++] = values[2];
          }
        });
    long[] inverses = inverses(Arrays.copyOf(denominators, count[0]));
    for (int i = 0; i < inverses.length; i++) {
      long root = arithmetic.multiply(numerators[i], inverses[i]);
      roots.add(
          WordPolynomial.of(new long[] {arithmetic.subtract(root, arithmetic.negate(shift))}));
    }
    return roots;
  }

  /** The polynomial a + r e b, where r is 2 to the number of steps taken. */
  private record Tangent(WordPolynomial a, WordPolynomial b) {}

  /** With u(x) = even(x^2) + x odd(x^2), a step gives even^2 - x odd^2. */
  private Tangent powers(WordPolynomial f, int steps) {
    int length = ring.degree(f) + 1;
    int half = length / 2 + 1;
    Convolution<WordPolynomial, Spectrum> products =
        ring.convolution(TransformShape.covering(length), half);
    Spectrum even = products.allocate();
    Spectrum odd = products.allocate();
    Spectrum sum = products.allocate();
    Spectrum operand = products.allocate();
    WordPolynomial a = f;
    WordPolynomial b = ring.derivative(f);
    for (int step = 0; step < steps; step++) {
      context.checkInterruption();
      WordPolynomial oddOfA = everyOther(a, 1);
      products.forward(everyOther(a, 0), 0, half, even);
      products.forward(ring.shift(ring.negate(oddOfA), 1), 0, half, odd);
      products.multiply(even, even, sum);
      products.forward(oddOfA, 0, half, operand);
      products.addProduct(odd, operand, sum);
      a = products.backward(sum, 0, length);

      products.forward(everyOther(b, 0), 0, half, operand);
      products.multiply(even, operand, sum);
      products.forward(everyOther(b, 1), 0, half, operand);
      products.addProduct(odd, operand, sum);
      b = products.backward(sum, 0, length);
    }
    return new Tangent(a, b);
  }

  private static WordPolynomial everyOther(WordPolynomial a, int first) {
    long[] words = new long[(a.words.length + 1 - first) / 2];
    for (int i = 0; i < words.length; i++) {
      words[i] = a.words[2 * i + first];
    }
    return WordPolynomial.of(words);
  }

  /** Returns f(x + c) by one product. The degree is below p, so its factorials are units. */
  private WordPolynomial shifted(WordPolynomial f, long c) {
    int length = f.words.length;
    long[] weighted = new long[length];
    long factorial = 1;
    for (int i = 0; i < length; i++) {
      factorial = arithmetic.multiply(factorial, Math.max(1, i));
      weighted[length - 1 - i] = arithmetic.multiply(f.words[i], factorial);
    }
    long[] inverseFactorials = new long[length];
    inverseFactorials[length - 1] = arithmetic.inverse(factorial);
    for (int i = length - 1; i > 0; i--) {
      inverseFactorials[i - 1] = arithmetic.multiply(inverseFactorials[i], i);
    }
    long[] exponential = new long[length];
    long power = 1;
    for (int i = 0; i < length; i++) {
      exponential[i] = arithmetic.multiply(power, inverseFactorials[i]);
      power = arithmetic.multiply(power, c);
    }
    WordPolynomial product =
        ring.multiply(WordPolynomial.of(weighted), WordPolynomial.of(exponential));
    long[] words = new long[length];
    for (int i = 0; i < length; i++) {
      words[i] = arithmetic.multiply(product.coefficient(length - 1 - i), inverseFactorials[i]);
    }
    return WordPolynomial.of(words);
  }

  /** Montgomery's trick: one inverse, and three products for each unit. */
  private long[] inverses(long[] values) {
    long[] result = new long[values.length];
    long running = 1;
    for (int i = 0; i < values.length; i++) {
      result[i] = running;
      running = arithmetic.multiply(running, values[i]);
    }
    running = arithmetic.inverse(running);
    for (int i = values.length - 1; i >= 0; i--) {
      result[i] = arithmetic.multiply(result[i], running);
      running = arithmetic.multiply(running, values[i]);
    }
    return result;
  }
}
