package org.splitfield;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.Powers;
import org.splitfield.kernel.Renewed;
import org.splitfield.operation.Arithmetic;
import org.splitfield.ring.Modulus;

/**
 * Arithmetic modulo one polynomial, which keeps what it has precomputed, so that many products and
 * powers pay for that once. Operands may have any degree. Immutable and thread-safe.
 */
public final class PolynomialModulus {
  private final Polynomial polynomial;
  private final Renewed<Modulus<Object>> modulus;

  private PolynomialModulus(Polynomial polynomial) {
    this.polynomial = polynomial;
    this.modulus =
        Guard.call(
            () -> new Renewed<>(() -> Arithmetic.modulus(polynomial.ring(), polynomial.value())));
  }

  /**
   * {@return the arithmetic modulo a polynomial}
   *
   * @param polynomial of positive degree; it need not be monic or irreducible
   */
  public static PolynomialModulus of(Polynomial polynomial) {
    return new PolynomialModulus(polynomial);
  }

  /** {@return the polynomial, as it was given} */
  public Polynomial polynomial() {
    return polynomial;
  }

  /**
   * {@return the remainder}
   *
   * @param a a polynomial over the same field
   */
  public Polynomial reduce(Polynomial a) {
    return polynomial.with(Guard.call(() -> residue(a)));
  }

  /**
   * {@return the remainder of a product}
   *
   * @param a a polynomial over the same field
   * @param b another
   */
  public Polynomial multiply(Polynomial a, Polynomial b) {
    return polynomial.with(Guard.call(() -> modulus.get().multiply(residue(a), residue(b))));
  }

  /**
   * {@return the remainder of a square}
   *
   * @param a a polynomial over the same field
   */
  public Polynomial square(Polynomial a) {
    return polynomial.with(Guard.call(() -> modulus.get().square(residue(a))));
  }

  /**
   * {@return a function that multiplies by one polynomial, faster than {@link #multiply}}
   *
   * @param factor a polynomial over the same field
   */
  public UnaryOperator<Polynomial> multiplier(Polynomial factor) {
    Renewed<UnaryOperator<Object>> times =
        Guard.call(() -> new Renewed<>(() -> modulus.get().multiplier(residue(factor))));
    return a -> polynomial.with(Guard.call(() -> times.get().apply(residue(a))));
  }

  /**
   * {@return the inverse, as by {@link Polynomial#inverseMod}}
   *
   * @param a a polynomial that is coprime to the modulus
   */
  public Polynomial inverse(Polynomial a) {
    return reduce(a).inverseMod(polynomial);
  }

  /**
   * {@return the remainder of a power}
   *
   * @param base a polynomial over the same field
   * @param exponent any integer; negative only if the base is coprime to the modulus
   */
  public Polynomial power(Polynomial base, BigInteger exponent) {
    Object value = (exponent.signum() < 0 ? inverse(base) : base).valueIn(polynomial.field());
    return polynomial.with(Guard.call(() -> Powers.power(modulus.get(), value, exponent.abs())));
  }

  /**
   * {@return {@link #compose(Polynomial, Polynomial, Options)} with the default options}
   *
   * @param outer a polynomial over the same field
   * @param inner another
   */
  public Polynomial compose(Polynomial outer, Polynomial inner) {
    return compose(outer, inner, Options.defaults());
  }

  /**
   * {@return the remainder of outer(inner), by Brent and Kung's method}
   *
   * @param outer a polynomial over the same field, which is not reduced first
   * @param inner another
   * @param options the threads and the memory for tables
   */
  public Polynomial compose(Polynomial outer, Polynomial inner, Options options) {
    Object value = outer.valueIn(polynomial.field());
    return polynomial.with(
        Guard.call(
            () -> Arithmetic.compose(modulus.get(), value, residue(inner), options.context())));
  }

  /**
   * {@return whether another gives the same remainders, so that its polynomial differs by a unit}
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PolynomialModulus that
        && polynomial.monic().equals(that.polynomial.monic());
  }

  @Override
  public int hashCode() {
    return polynomial.monic().hashCode();
  }

  /** {@return text such as {@code mod x^2 + 1}} */
  @Override
  public String toString() {
    return "mod " + polynomial;
  }

  private Object residue(Polynomial a) {
    Object value = a.valueIn(polynomial.field());
    return a.degree() < polynomial.degree() ? value : modulus.get().reduce(value);
  }
}
