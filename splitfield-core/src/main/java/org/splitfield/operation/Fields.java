package org.splitfield.operation;

import java.math.BigInteger;
import java.util.List;
import org.splitfield.factor.Run;
import org.splitfield.field.Rings;
import org.splitfield.number.PrimePower;
import org.splitfield.number.Primes;
import org.splitfield.ring.BrokenPrecondition;
import org.splitfield.ring.FieldRing;

/** Checks what is said to define a field, and builds its ring. */
public final class Fields {
  private Fields() {}

  /** Returns the p and k of a field's size. */
  public static PrimePower primePower(BigInteger size) {
    SizeLimits.checkFieldBits(size.bitLength());
    if (size.bitLength() < Long.SIZE && Primes.isPrime(size)) {
      return new PrimePower(size, 1);
    }
    if (size.compareTo(BigInteger.TWO) >= 0) {
      PrimePower power = PrimePower.candidate(size);
      if (power.base().bitLength() > SizeLimits.MAX_CHARACTERISTIC_BITS
          && !Primes.hasSmallFactor(size)) {
        SizeLimits.checkCharacteristic(power.base());
      }
      if (Primes.isPrime(power.base())) {
        return power;
      }
    }
    throw new BrokenPrecondition(Messages.abbreviate(size) + " is not a prime power");
  }

  /** Returns GF(p), if GF(p^degree) is a field within the limits. */
  public static FieldRing<?> primeFieldUnder(BigInteger p, int degree) {
    checkSize(p, degree);
    if (!Primes.isPrime(p)) {
      throw new BrokenPrecondition(Messages.abbreviate(p) + " is not a prime");
    }
    return Rings.prime(p);
  }

  /** Checks that a polynomial defines a field. */
  public static <P> void checkModulus(NamedRing<P> named, P modulus) {
    FieldRing<P> base = named.ring();
    if (base.degree(modulus) < 1) {
      throw new BrokenPrecondition("the modulus " + named.quote(modulus) + " is a constant");
    }
    SizeLimits.checkFieldBits((long) base.degree(modulus) * base.extensionDegree());
    checkSize(base.characteristic(), base.degree(modulus) * base.extensionDegree());
    if (!Decomposition.isIrreducible(Run.of(base), modulus)) {
      throw new BrokenPrecondition(
          "the modulus "
              + named.quote(modulus)
              + " is reducible over "
              + Messages.name(base)
              + ": it has the factor "
              + named.quote(Decomposition.smallestFactor(base, modulus)));
    }
  }

  /** Returns the ring over the field of a monic irreducible modulus of degree 2 or more. */
  public static <P> FieldRing<?> extension(FieldRing<P> base, P modulus) {
    return Rings.extension(base.characteristic(), List.copyOf(new Codes<>(base, modulus)));
  }

  static void checkSize(BigInteger p, int degree) {
    if (degree < 1) {
      throw new BrokenPrecondition("the degree must be positive, not " + degree);
    }
    SizeLimits.checkCharacteristic(p);
    // The floor keeps the power below from being huge.
    SizeLimits.checkFieldBits((p.bitLength() - 1L) * degree);
    SizeLimits.checkFieldBits(p.pow(degree).bitLength());
  }
}
