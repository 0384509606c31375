package org.splitfield;

import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitfield.number.KnownFactors;
import org.splitfield.operation.Elements.Symmetric;
import org.splitfield.ring.Interruption;

/**
 * An element of a {@link FiniteField}, which creates them. Combining elements of two fields is an
 * {@link InvalidInputException}.
 */
public final class FieldElement implements Comparable<FieldElement> {
  private final FiniteField field;
  private final Object scalar;

  FieldElement(FiniteField field, Object constant) {
    this(field.scalars().fromConstant(constant), field);
  }

  private FieldElement(Object scalar, FiniteField field) {
    this.field = field;
    this.scalar = scalar;
  }

  /** {@return the field} */
  public FiniteField field() {
    return field;
  }

  /** {@return the integer whose base-p digits are the coefficients; in GF(p), the residue} */
  public BigInteger code() {
    return field.scalars().code(scalar);
  }

  /**
   * {@return the code as an unsigned word, which {@link FiniteField#fromUnsignedLong} reads}
   *
   * @throws InvalidInputException if the code has more than 64 bits
   */
  public long toUnsignedLong() {
    return Guard.call(() -> field.operations().unsignedCode(scalar));
  }

  /**
   * {@return the code, in as many bytes as the field's largest code needs}
   *
   * @param order which end comes first
   */
  public byte[] toBytes(ByteOrder order) {
    return Guard.call(() -> field.operations().bytes(scalar, order));
  }

  /**
   * {@return the coefficients of the powers of the last of {@link FiniteField#generators}, from the
   * constant term up} They lie in {@link FiniteField#baseField}, and zeros are not left out.
   */
  public List<FieldElement> coordinates() {
    return Towers.coordinates(field, code());
  }

  /** {@return whether this is zero} */
  public boolean isZero() {
    return scalar.equals(field.scalars().zero());
  }

  /**
   * {@return the sum}
   *
   * @param other an element of the same field
   */
  public FieldElement add(FieldElement other) {
    return with(field.scalars().add(scalar, other.scalarIn(field)));
  }

  /**
   * {@return the difference}
   *
   * @param other an element of the same field
   */
  public FieldElement subtract(FieldElement other) {
    return with(field.scalars().subtract(scalar, other.scalarIn(field)));
  }

  /** {@return the negative} */
  public FieldElement negate() {
    return with(field.scalars().subtract(field.scalars().zero(), scalar));
  }

  /**
   * {@return the product}
   *
   * @param other an element of the same field
   */
  public FieldElement multiply(FieldElement other) {
    Object factor = other.scalarIn(field);
    // The guard's lambda would cost as much as a product of words.
    try {
      return with(field.scalars().multiply(scalar, factor));
    } catch (Interruption interruption) {
      throw new ComputationInterruptedException();
    }
  }

  /** {@return the product of this and itself} */
  public FieldElement square() {
    return multiply(this);
  }

  /**
   * {@return the quotient}
   *
   * @param divisor an element of the same field, not zero
   */
  public FieldElement divide(FieldElement divisor) {
    field.requireSame(divisor.field);
    return multiply(divisor.inverse());
  }

  /**
   * {@return the multiplicative inverse}
   *
   * @throws InvalidInputException if this is zero
   */
  public FieldElement inverse() {
    return with(Guard.call(() -> field.operations().inverse(scalar)));
  }

  /**
   * {@return a power, where 0^0 is 1}
   *
   * @param exponent any integer; not negative if this is zero
   */
  public FieldElement power(long exponent) {
    return power(BigInteger.valueOf(exponent));
  }

  /**
   * {@return a power, where 0^0 is 1}
   *
   * @param exponent any integer; not negative if this is zero
   */
  public FieldElement power(BigInteger exponent) {
    return with(Guard.call(() -> field.operations().power(scalar, exponent)));
  }

  /** {@return whether this has a square root in the field} */
  public boolean isSquare() {
    return Guard.call(() -> field.operations().isSquare(scalar));
  }

  /**
   * {@return the square root with the least code}
   *
   * @throws InvalidInputException if this is not a square
   */
  public FieldElement squareRoot() {
    return nthRoot(2);
  }

  /**
   * {@return {@link #nthRoot(int, Options)} with the default options}
   *
   * @param n positive
   */
  public FieldElement nthRoot(int n) {
    return nthRoot(n, Options.defaults());
  }

  /**
   * {@return the n-th root with the least code} Where there are more than 65,536, it is some one of
   * them, the same on every run.
   *
   * @param n positive
   * @param options the listener for progress
   * @throws InvalidInputException if there is none
   */
  public FieldElement nthRoot(int n, Options options) {
    return with(Guard.call(() -> field.operations().root(scalar, n, options.context())));
  }

  /**
   * {@return {@link #nthRoots(int, Options)} with the default options}
   *
   * @param n positive
   */
  public List<FieldElement> nthRoots(int n) {
    return nthRoots(n, Options.defaults());
  }

  /**
   * {@return every element whose n-th power this is, in the order of their codes}
   *
   * @param n positive
   * @param options the listener for progress
   */
  public List<FieldElement> nthRoots(int n, Options options) {
    return Guard.call(() -> field.operations().roots(scalar, n, options.context())).stream()
        .map(this::with)
        .toList();
  }

  /** {@return the p-th power, for the characteristic p} */
  public FieldElement frobenius() {
    return frobenius(1);
  }

  /**
   * {@return the p-th power taken several times}
   *
   * @param times any integer; -1 gives the p-th root
   */
  public FieldElement frobenius(int times) {
    return with(Guard.call(() -> field.operations().frobenius(scalar, times)));
  }

  /** {@return the sum of the k conjugates in GF(p^k), as an element of GF(p)} */
  public FieldElement trace() {
    return new FieldElement(field.primeField(), symmetric(Symmetric.TRACE));
  }

  /** {@return the product of the k conjugates in GF(p^k), as an element of GF(p)} */
  public FieldElement norm() {
    return new FieldElement(field.primeField(), symmetric(Symmetric.NORM));
  }

  /** {@return the monic irreducible polynomial over GF(p) that has this root} */
  public Polynomial minimalPolynomial() {
    return Polynomial.wrap(field.primeField(), symmetric(Symmetric.MINIMAL_POLYNOMIAL), "x");
  }

  /** {@return {@link #order(Options)} with the default options} */
  public BigInteger order() {
    return order(Options.defaults());
  }

  /**
   * {@return the least positive exponent whose power is 1}
   *
   * @param options known factors of q - 1, and the threads that look for more
   * @throws InvalidInputException if this is zero
   * @throws LimitException if the answer depends on factors of q - 1 that cannot be found
   */
  public BigInteger order(Options options) {
    return Guard.call(
        () -> field.operations().order(scalar, field.knownFactors(options), options.context()));
  }

  /** {@return {@link #isPrimitive(Options)} with the default options} */
  public boolean isPrimitive() {
    return isPrimitive(Options.defaults());
  }

  /**
   * {@return whether the powers of this are all the elements but zero}
   *
   * @param options known factors of q - 1, and the threads that look for more
   * @throws LimitException if the answer depends on factors of q - 1 that cannot be found
   */
  public boolean isPrimitive(Options options) {
    KnownFactors known = field.knownFactors(options);
    return Guard.call(() -> field.operations().isPrimitive(scalar, known, options.context()));
  }

  /**
   * {@return {@link #log(FieldElement, Options)} with the default options}
   *
   * @param base an element of the same field
   */
  public BigInteger log(FieldElement base) {
    return log(base, Options.defaults());
  }

  /**
   * {@return the discrete logarithm: the least exponent, from 0, that raises a base to this} The
   * time grows as the square root of the largest prime in the order of this element.
   *
   * @param base an element of the same field, which need not be primitive
   * @param options known factors of q - 1, and a listener for progress
   * @throws InvalidInputException if either is zero, or this is no power of the base
   * @throws LimitException at once and naming the prime, if one would take well over a minute; or
   *     if q - 1 cannot be factored
   */
  public BigInteger log(FieldElement base, Options options) {
    Object from = base.scalarIn(field);
    KnownFactors known = field.knownFactors(options);
    return Guard.call(() -> field.operations().log(scalar, from, known, options.context()));
  }

  /**
   * {@return the sign of the comparison of the {@linkplain #code codes}} That is the order of
   * roots. It has nothing to do with the arithmetic.
   *
   * @param other an element of the same field
   */
  @Override
  public int compareTo(FieldElement other) {
    field.requireSame(other.field);
    return code().compareTo(other.code());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldElement element
        && field.equals(element.field)
        && scalar.equals(element.scalar);
  }

  @Override
  public int hashCode() {
    return scalar.hashCode();
  }

  /** {@return the residue or, in an extension, a polynomial in the generator} */
  @Override
  public String toString() {
    return Notation.standard().format(this);
  }

  static FieldElement ofScalar(FiniteField field, Object scalar) {
    return new FieldElement(scalar, field);
  }

  /** Returns this as a constant polynomial of the field's ring. */
  Object value() {
    return field.scalars().toConstant(scalar);
  }

  Object valueIn(FiniteField expected) {
    expected.requireSame(field);
    return value();
  }

  Object scalarIn(FiniteField expected) {
    expected.requireSame(field);
    return scalar;
  }

  private Object symmetric(Symmetric which) {
    return Guard.call(() -> field.operations().symmetric(field.primeField().ring(), scalar, which));
  }

  private FieldElement with(Object otherScalar) {
    return new FieldElement(otherScalar, field);
  }
}
