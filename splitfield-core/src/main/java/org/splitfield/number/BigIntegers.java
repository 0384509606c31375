package org.splitfield.number;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.splitfield.kernel.transform.FourierTransform;
import org.splitfield.ring.Interruption;

/**
 * The slow methods of {@link BigInteger}, with the same results, cut into pieces between which an
 * interrupt is noticed. Short operands go straight to the JDK, and long products to {@link
 * Kronecker}. {@link IntegerGcd} has the gcd.
 */
public final class BigIntegers {
  /** The JDK gets a product whose two lengths in bits multiply to at most this. */
  private static final long PIECE = 1L << 36;

  /** Below this an interrupt is left to the caller, which may be building a partial answer. */
  private static final long TRIVIAL = 1L << 28;

  /** The JDK gets an inverse, root or decimal of up to so many bits. */
  private static final int SHORT_BITS = 1 << 15;

  /** The JDK gets a modular power up to the cost of one on 6,000 bits, a fraction of a second. */
  private static final double SHORT_POWER = 6000.0 * 6000 * 6000;

  /** From this length of both operands, a complex transform beats the JDK's product. */
  private static final int TRANSFORM_BITS = 8000;

  /** And from this one, a transform modulo primes does even without vectors. */
  private static final int PLAIN_TRANSFORM_BITS = 200_000;

  private static final int WINDOW_BITS = 4;
  private static final int GUARD_BITS = 32;
  private static final int BLOCK_DIGITS = 1 << 12;
  private static final BigInteger THREE = BigInteger.valueOf(3);

  private BigIntegers() {}

  @SuppressWarnings("ReferenceEquality") // A square saves a transform.
  public static BigInteger multiply(BigInteger a, BigInteger b) {
    if (suitsTransform(a.bitLength(), b.bitLength())) {
      BigInteger[] left = {a};
      return Kronecker.multiply(left, a == b ? left : new BigInteger[] {b})[0];
    }
    if (isOnePiece(a.bitLength(), b.bitLength())) {
      return a.multiply(b);
    }
    if (a.bitLength() < b.bitLength()) {
      return multiply(b, a);
    }
    if (a.bitLength() / 2 > b.bitLength()) {
      int half = a.bitLength() / 2;
      return multiply(a.shiftRight(half), b).shiftLeft(half).add(multiply(low(a, half), b));
    }
    return toom(a, b, a.bitLength() / 3 + 1);
  }

  /** Toom-3 at 0, 1, -1, -2 and infinity, with Bodrato's interpolation. */
  @SuppressWarnings("ReferenceEquality") // The JDK squares, which is quicker, only by identity.
  private static BigInteger toom(BigInteger a, BigInteger b, int third) {
    BigInteger[] left = toomValues(a, third);
    BigInteger[] right = a == b ? left : toomValues(b, third);
    BigInteger[] at = new BigInteger[left.length];
    for (int i = 0; i < at.length; i++) {
      at[i] = multiply(left[i], right[i]);
    }
    BigInteger odd = at[1].subtract(at[2]).shiftRight(1);
    BigInteger rest = at[2].subtract(at[0]);
    BigInteger cubic =
        rest.subtract(at[3].subtract(at[1]).divide(THREE)).shiftRight(1).add(at[4].shiftLeft(1));
    BigInteger product = at[4];
    for (BigInteger part :
        List.of(cubic, rest.add(odd).subtract(at[4]), odd.subtract(cubic), at[0])) {
      product = product.shiftLeft(third).add(part);
    }
    return product;
  }

  private static BigInteger[] toomValues(BigInteger n, int third) {
    BigInteger constant = low(n, third);
    BigInteger linear = low(n.shiftRight(third), third);
    BigInteger top = n.shiftRight(2 * third);
    BigInteger even = constant.add(top);
    BigInteger atMinusOne = even.subtract(linear);
    BigInteger atMinusTwo = atMinusOne.add(top).shiftLeft(1).subtract(constant);
    return new BigInteger[] {constant, even.add(linear), atMinusOne, atMinusTwo, top};
  }

  public static BigInteger divide(BigInteger a, BigInteger b) {
    return isOneQuotient(a, b) ? a.divide(b) : divideAndRemainder(a, b)[0];
  }

  public static BigInteger mod(BigInteger a, BigInteger modulus) {
    if (isOneQuotient(a, modulus)) {
      return a.mod(modulus);
    }
    BigInteger rest = divideAndRemainder(a, modulus)[1];
    return rest.signum() < 0 ? rest.add(modulus) : rest;
  }

  /** Barrett's method, on two or more blocks of the quotient. */
  public static BigInteger[] divideAndRemainder(BigInteger a, BigInteger b) {
    if (isOneQuotient(a, b)) {
      return a.divideAndRemainder(b);
    }
    if (a.signum() < 0 || b.signum() < 0) {
      BigInteger[] sizes = divideAndRemainder(a.abs(), b.abs());
      return new BigInteger[] {
        a.signum() == b.signum() ? sizes[0] : sizes[0].negate(),
        a.signum() > 0 ? sizes[1] : sizes[1].negate()
      };
    }
    int quotientBits = a.bitLength() - b.bitLength() + 1;
    // The reciprocal is a shorter division, and the blocks are about equally long.
    int most = quotientBits > 2L * b.bitLength() ? b.bitLength() : b.bitLength() / 2 + GUARD_BITS;
    int blocks = Math.max(2, (quotientBits - 1) / most + 1);
    int kept = (quotientBits - 1) / blocks + 1;
    BigInteger top = b.shiftRight(b.bitLength() - kept - GUARD_BITS);
    return divide(a, b, divide(ONE.shiftLeft(2 * (kept + GUARD_BITS)), top), kept);
  }

  /**
   * Halves the quotient until it has at most n bits. The reciprocal, of the top n + GUARD_BITS bits
   * of b, then gives it to within 1.
   */
  private static BigInteger[] divide(BigInteger a, BigInteger b, BigInteger reciprocal, int n) {
    if (b.bitLength() < TRANSFORM_BITS && isOneQuotient(a, b)) {
      return a.divideAndRemainder(b);
    }
    int quotientBits = a.bitLength() - b.bitLength();
    if (quotientBits > n + GUARD_BITS / 2) {
      int low = (quotientBits / n + 1) / 2 * n;
      BigInteger[] upper = divide(a.shiftRight(low), b, reciprocal, n);
      BigInteger[] lower = divide(upper[1].shiftLeft(low).add(low(a, low)), b, reciprocal, n);
      return new BigInteger[] {upper[0].shiftLeft(low).add(lower[0]), lower[1]};
    }
    BigInteger quotient =
        multiply(a.shiftRight(b.bitLength() - GUARD_BITS), reciprocal)
            .shiftRight(n + 2 * GUARD_BITS);
    BigInteger rest = a.subtract(multiply(quotient, b));
    if (rest.signum() < 0) {
      return new BigInteger[] {quotient.subtract(ONE), rest.add(b)};
    }
    return rest.compareTo(b) < 0
        ? new BigInteger[] {quotient, rest}
        : new BigInteger[] {quotient.add(ONE), rest.subtract(b)};
  }

  public static BigInteger pow(BigInteger base, int exponent) {
    long half = Math.min((long) base.bitLength() * exponent / 2, Integer.MAX_VALUE);
    if (exponent <= 1
        || base.bitLength() <= 1
        || (isOnePiece(half, half) && !suitsTransform(half, half))) {
      return base.pow(exponent);
    }
    int twos = base.getLowestSetBit();
    if (twos > 0) {
      return pow(base.shiftRight(twos), exponent).shiftLeft(Math.multiplyExact(twos, exponent));
    }
    BigInteger root = pow(base, exponent / 2);
    BigInteger square = multiply(root, root);
    return exponent % 2 == 0 ? square : multiply(square, base);
  }

  /** Newton's step from the root of the upper half, which it leaves too large by at most 2. */
  public static BigInteger sqrt(BigInteger n) {
    if (n.bitLength() <= SHORT_BITS || n.signum() < 0) {
      return n.sqrt();
    }
    int quarter = n.bitLength() / 4;
    BigInteger above = sqrt(n.shiftRight(2 * quarter)).add(ONE).shiftLeft(quarter);
    BigInteger root = above.add(divide(n, above)).shiftRight(1);
    while (multiply(root, root).compareTo(n) > 0) {
      root = root.subtract(ONE);
    }
    return root;
  }

  /** Takes the exponent in windows, and reduces by Barrett's method. */
  public static BigInteger modPow(BigInteger base, BigInteger exponent, BigInteger modulus) {
    if (exponent.signum() < 0) {
      return modPow(modInverse(base, modulus), exponent.negate(), modulus);
    }
    // However short the modulus, a step costs about what it does on 512 bits.
    double bits = Math.max(512, modulus.bitLength());
    // The JDK's preparation is quadratic, and costs about as much as 16 steps.
    if ((exponent.bitLength() + 16.0) * bits * bits <= SHORT_POWER) {
      return mod(base, modulus).modPow(exponent, modulus);
    }
    Barrett reducer = new Barrett(modulus);
    List<BigInteger> powers = new ArrayList<>(List.of(ONE.mod(modulus), mod(base, modulus)));
    BigInteger power = powers.get(0);
    int window = 0;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      Interruption.check();
      power = reducer.multiply(power, power);
      window = 2 * window + (exponent.testBit(bit) ? 1 : 0);
      if (bit % WINDOW_BITS == 0) {
        while (powers.size() <= window) {
          powers.add(reducer.multiply(powers.get(powers.size() - 1), powers.get(1)));
        }
        power = reducer.multiply(power, powers.get(window));
        window = 0;
      }
    }
    return power;
  }

  /**
   * Lehmer's extended algorithm.
   *
   * @throws ArithmeticException if a has no inverse
   */
  public static BigInteger modInverse(BigInteger a, BigInteger modulus) {
    if (modulus.bitLength() <= SHORT_BITS) {
      return mod(a, modulus).modInverse(modulus);
    }
    // Modulo the modulus, x = u a and y = v a.
    BigInteger x = modulus;
    BigInteger y = mod(a, modulus);
    BigInteger u = ZERO;
    BigInteger v = ONE;
    while (y.signum() != 0) {
      Interruption.check();
      int dropped = Math.max(0, x.bitLength() - LeadingSteps.BITS);
      LeadingSteps steps =
          LeadingSteps.of(x.shiftRight(dropped).longValue(), y.shiftRight(dropped).longValue());
      BigInteger nextY;
      BigInteger nextV;
      if (steps.any()) {
        nextY = combine(steps.c(), x, steps.d(), y);
        nextV = combine(steps.c(), u, steps.d(), v);
        x = combine(steps.a(), x, steps.b(), y);
        u = combine(steps.a(), u, steps.b(), v);
      } else {
        BigInteger[] division = divideAndRemainder(x, y);
        nextY = division[1];
        nextV = u.subtract(multiply(division[0], v));
        x = y;
        u = v;
      }
      y = nextY;
      v = nextV;
    }
    if (!x.equals(ONE)) {
      throw new ArithmeticException("not invertible");
    }
    return u.mod(modulus);
  }

  /** Returns the decimal digits, after a minus sign if n is negative. */
  public static String toString(BigInteger n) {
    if (n.bitLength() <= 4 * SHORT_BITS) {
      return n.toString();
    }
    // Entry i is 10^(BLOCK_DIGITS 2^i), and the square of the last is above n.
    List<BigInteger> powers = new ArrayList<>(List.of(TEN.pow(BLOCK_DIGITS)));
    for (BigInteger last = powers.get(0); 2L * last.bitLength() - 3 < n.bitLength(); ) {
      last = multiply(last, last);
      powers.add(last);
    }
    StringBuilder digits = new StringBuilder();
    appendDigits(n.abs(), powers, powers.size() - 1, digits);
    return n.signum() < 0 ? "-" + digits : digits.toString();
  }

  /** Appends BLOCK_DIGITS 2^(level + 1) digits, but no zero at the very start. */
  private static void appendDigits(
      BigInteger n, List<BigInteger> powers, int level, StringBuilder digits) {
    Interruption.check();
    if (digits.length() == 0 && n.signum() == 0) {
      return;
    }
    if (level < 0) {
      String block = n.toString();
      digits.append("0".repeat(digits.length() == 0 ? 0 : BLOCK_DIGITS - block.length()));
      digits.append(block);
      return;
    }
    for (BigInteger half : divideAndRemainder(n, powers.get(level))) {
      appendDigits(half, powers, level - 1, digits);
    }
  }

  private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
    return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
  }

  /** Returns n modulo 2^bits, which with {@code shiftRight} splits a negative n too. */
  private static BigInteger low(BigInteger n, int bits) {
    return n.subtract(n.shiftRight(bits).shiftLeft(bits));
  }

  private static boolean suitsTransform(long bits, long otherBits) {
    return Math.min(bits, otherBits) >= TRANSFORM_BITS
        && bits + otherBits <= Kronecker.MAX_BITS
        && !Thread.currentThread().isInterrupted()
        && (FourierTransform.isReady() || Math.min(bits, otherBits) >= PLAIN_TRANSFORM_BITS);
  }

  /** A quotient costs about four products, and its recursion multiplies halves. */
  private static boolean isOneQuotient(BigInteger a, BigInteger b) {
    long quotientBits = Math.max(0, a.bitLength() - b.bitLength());
    return isOnePiece(4 * quotientBits, b.bitLength())
        && !suitsTransform(quotientBits / 2, b.bitLength() / 2);
  }

  private static boolean isOnePiece(long bits, long otherBits) {
    if (bits * otherBits > TRIVIAL) {
      Interruption.check();
    }
    return bits * otherBits <= PIECE;
  }
}
