package org.splitfield.operation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.splitfield.arithmetic.Bezout;
import org.splitfield.integer.IntegerPolynomial;
import org.splitfield.integer.ModularGcd;
import org.splitfield.integer.ModularResultant;
import org.splitfield.integer.PseudoDivision;
import org.splitfield.integer.Residues;
import org.splitfield.notation.text.Fraction;
import org.splitfield.notation.text.Numerals;
import org.splitfield.number.BigIntegers;
import org.splitfield.ring.BrokenPrecondition;
import org.splitfield.ring.Context;
import org.splitfield.ring.Division;
import org.splitfield.ring.FieldRing;

/**
 * Arithmetic in Q[x]: checks operands and sizes, and clears denominators. A result need not be in
 * lowest terms, and its denominator may be negative.
 */
public final class RationalRing {
  /** The operands, their residues and the result of a product, in copies of the result. */
  private static final int PRODUCT_COPIES = 6;

  /** What a coefficient that is not zero takes beside its digits. */
  private static final int INTEGER_BYTES = 56;

  private RationalRing() {}

  /** Returns a power of a number, for an exponent that is not negative. */
  public static Fraction<BigInteger> numberPower(Fraction<BigInteger> a, BigInteger exponent) {
    double height = Math.max(Numerals.log2(a.numerator()), Numerals.log2(a.denominator()));
    check(0, 1, height * exponent.doubleValue(), "a power");
    return new Fraction<>(
        Numerals.power(a.numerator(), exponent), Numerals.power(a.denominator(), exponent));
  }

  public static Fraction<IntegerPolynomial> add(
      Fraction<IntegerPolynomial> a, Fraction<IntegerPolynomial> b) {
    BigInteger common = RationalArithmetic.commonDenominator(a, b);
    check(0, a.numerator().terms() + b.numerator().terms(), common.bitLength(), "a sum");
    IntegerPolynomial left = a.numerator().scale(BigIntegers.divide(common, a.denominator()));
    return new Fraction<>(
        left.add(b.numerator().scale(BigIntegers.divide(common, b.denominator()))), common);
  }

  public static Fraction<IntegerPolynomial> multiply(
      Fraction<IntegerPolynomial> a, Fraction<IntegerPolynomial> b) {
    long degree = (long) degree(a) + degree(b);
    double terms = Math.min(degree + 1, (long) a.numerator().terms() * b.numerator().terms());
    check(degree, terms, height(a) + height(b), "a product");
    return new Fraction<>(
        a.numerator().multiply(b.numerator()),
        BigIntegers.multiply(a.denominator(), b.denominator()));
  }

  public static Fraction<IntegerPolynomial> shift(Fraction<IntegerPolynomial> a, int places) {
    check(a.numerator().isZero() ? 0 : (long) degree(a) + places, 0, 0, "a polynomial");
    return new Fraction<>(a.numerator().shift(places), a.denominator());
  }

  public static Fraction<IntegerPolynomial> power(Fraction<IntegerPolynomial> a, int exponent) {
    long degree = (long) degree(a) * Arithmetic.requireNotNegative(exponent, "exponent");
    double terms = Math.min(degree + 1.0, Math.pow(exponent + 1.0, a.numerator().terms() - 1));
    check(degree, terms, height(a) * exponent, "a power");
    return new Fraction<>(
        a.numerator().power(exponent), BigIntegers.pow(a.denominator(), exponent));
  }

  public static Fraction<IntegerPolynomial> compose(
      Fraction<IntegerPolynomial> outer, Fraction<IntegerPolynomial> inner) {
    long degree = (long) degree(outer) * degree(inner);
    double terms = inner.numerator().terms() == 1 ? outer.numerator().terms() : degree + 1.0;
    double bits = height(outer) + height(inner) * degree(outer);
    check(degree, Math.min(terms, degree + 1.0), bits, "a composition");
    return new Fraction<>(
        outer.numerator().compose(inner.numerator(), inner.denominator()),
        BigIntegers.multiply(
            outer.denominator(), BigIntegers.pow(inner.denominator(), degree(outer))));
  }

  public static Division<Fraction<IntegerPolynomial>> divide(
      Fraction<IntegerPolynomial> a, Fraction<IntegerPolynomial> b) {
    if (b.numerator().isZero()) {
      throw new BrokenPrecondition("division by the zero polynomial");
    }
    PseudoDivision division =
        PseudoDivision.of(
            a.numerator(), b.numerator(), bits -> SizeLimits.checkHeap(bits / 2, "this quotient"));
    BigInteger scale = BigIntegers.multiply(division.scale(), a.denominator());
    return new Division<>(
        new Fraction<>(division.quotient().scale(b.denominator()), scale),
        new Fraction<>(division.remainder(), scale));
  }

  /** Takes an exponent that is not negative. */
  public static Fraction<IntegerPolynomial> powMod(
      Fraction<IntegerPolynomial> base, BigInteger exponent, Fraction<IntegerPolynomial> modulus) {
    if (modulus.numerator().isZero()) {
      throw new BrokenPrecondition("the modulus of a power must not be zero");
    }
    Fraction<IntegerPolynomial> reduced = remainder(base, modulus);
    Fraction<IntegerPolynomial> power = remainder(whole(IntegerPolynomial.ONE), modulus);
    double before = 0;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = remainder(multiply(power, power), modulus);
      power = exponent.testBit(bit) ? remainder(multiply(power, reduced), modulus) : power;
      // Long coefficients that have just doubled go on doubling, so the end can be foreseen.
      double after = height(power);
      if (before > 1e4 + 4 * degree(modulus) * (height(reduced) + height(modulus))
          && after > 1.9 * before) {
        check(0, degree(modulus), Math.scalb(after, bit), "a modular power");
      }
      before = after;
    }
    return power;
  }

  /** Returns the monic gcd and its cofactors; all three are zero if a and b are. */
  public static Bezout<Fraction<IntegerPolynomial>> extendedGcd(
      Fraction<IntegerPolynomial> a, Fraction<IntegerPolynomial> b, Context context) {
    Fraction<IntegerPolynomial> zero = whole(IntegerPolynomial.ZERO);
    IntegerPolynomial gcd = ModularGcd.gcd(a.numerator(), b.numerator(), context);
    if (gcd.isZero()) {
      return new Bezout<>(zero, zero, zero);
    }
    Fraction<IntegerPolynomial> monic = new Fraction<>(gcd, gcd.leading());
    IntegerPolynomial u = a.numerator().exactQuotient(gcd).orElseThrow();
    IntegerPolynomial v = b.numerator().exactQuotient(gcd).orElseThrow();
    if (v.degree() == 0) {
      return new Bezout<>(monic, zero, inverseOfLead(b));
    }
    if (u.degree() == 0) {
      return new Bezout<>(monic, inverseOfLead(a), zero);
    }
    RationalArithmetic.checkSize(whole(u), whole(v));
    check(0, u.degree() + v.degree(), (double) ModularResultant.boundBits(u, v), "a gcd");
    BigInteger resultant = ModularResultant.resultant(u, v, context);
    IntegerPolynomial s = ModularResultant.cofactor(u, v, resultant, context);
    IntegerPolynomial t =
        IntegerPolynomial.constant(resultant)
            .subtract(s.multiply(u))
            .exactQuotient(v)
            .orElseThrow();
    BigInteger scale = BigIntegers.multiply(resultant, gcd.leading());
    return new Bezout<>(
        monic,
        new Fraction<>(s.scale(a.denominator()), scale),
        new Fraction<>(t.scale(b.denominator()), scale));
  }

  /** Lagrange's formula. The points are in lowest terms. */
  public static Fraction<IntegerPolynomial> interpolate(
      List<Fraction<BigInteger>> points, List<Fraction<BigInteger>> values) {
    if (points.size() != values.size()) {
      throw new BrokenPrecondition(
          "there are " + points.size() + " points, but " + values.size() + " values");
    }
    List<IntegerPolynomial> linear = new ArrayList<>();
    double bits = 0;
    for (Fraction<BigInteger> point : points) {
      linear.add(IntegerPolynomial.of(List.of(point.numerator().negate(), point.denominator())));
      bits += height(whole(linear.get(linear.size() - 1)));
    }
    check(points.size(), points.size(), bits, "an interpolation");
    IntegerPolynomial all = IntegerPolynomial.product(linear);
    Fraction<IntegerPolynomial> sum = whole(IntegerPolynomial.ZERO);
    for (int i = 0; i < points.size(); i++) {
      Fraction<BigInteger> point = points.get(i);
      IntegerPolynomial others = all.exactQuotient(linear.get(i)).orElseThrow();
      IntegerPolynomial at = IntegerPolynomial.constant(point.numerator());
      BigInteger value = others.compose(at, point.denominator()).coefficient(0);
      if (value.signum() == 0) {
        String over = point.denominator().bitLength() == 1 ? "" : "/" + point.denominator();
        throw new BrokenPrecondition(
            "the point " + Messages.abbreviate(point.numerator() + over) + " is given twice");
      }
      BigInteger weight = BigIntegers.pow(point.denominator(), others.degree());
      Fraction<BigInteger> scale =
          Fraction.reduced(
              BigIntegers.multiply(values.get(i).numerator(), weight),
              BigIntegers.multiply(values.get(i).denominator(), value));
      sum = add(sum, new Fraction<>(others.scale(scale.numerator()), scale.denominator()));
    }
    return sum;
  }

  /** Returns the image of a fraction in lowest terms. */
  public static <P> P reduce(FieldRing<P> field, Fraction<IntegerPolynomial> a) {
    BigInteger p = field.characteristic();
    if (BigIntegers.mod(a.denominator(), p).signum() == 0) {
      throw new BrokenPrecondition(
          "division by zero: the denominator "
              + Messages.abbreviate(a.denominator())
              + " is 0 in "
              + Messages.name(field));
    }
    SizeLimits.checkPolynomial(field, degree(a));
    P image = Residues.reduce(field, a.numerator());
    return a.denominator().equals(BigInteger.ONE)
        ? image
        : field.scale(image, field.constant(BigIntegers.modInverse(a.denominator(), p)));
  }

  /** Checks that the work on a polynomial with so many terms, of so many bits each, can fit. */
  static void check(long degree, double terms, double bits, String job) {
    SizeLimits.checkDegree(Math.max(0, degree));
    RationalArithmetic.checkBits((long) bits);
    double bytes = PRODUCT_COPIES * terms * (INTEGER_BYTES + bits / Byte.SIZE) + 16.0 * degree;
    SizeLimits.checkHeap((long) bytes, job + " of this size over the rationals");
  }

  /** Returns log2 of a bound on the numerators and the denominator, which adds in a product. */
  static double height(Fraction<IntegerPolynomial> a) {
    return Numerals.log2(a.numerator().length().max(a.denominator().abs()));
  }

  static Fraction<IntegerPolynomial> whole(IntegerPolynomial a) {
    return new Fraction<>(a, BigInteger.ONE);
  }

  private static int degree(Fraction<IntegerPolynomial> a) {
    return Math.max(0, a.numerator().degree());
  }

  private static Fraction<IntegerPolynomial> inverseOfLead(Fraction<IntegerPolynomial> a) {
    return new Fraction<>(IntegerPolynomial.constant(a.denominator()), a.numerator().leading());
  }

  private static Fraction<IntegerPolynomial> remainder(
      Fraction<IntegerPolynomial> a, Fraction<IntegerPolynomial> modulus) {
    Fraction<IntegerPolynomial> rest = divide(a, modulus).remainder();
    BigInteger common = rest.numerator().gcdWith(rest.denominator());
    return new Fraction<>(
        rest.numerator().divide(common), BigIntegers.divide(rest.denominator(), common));
  }
}
