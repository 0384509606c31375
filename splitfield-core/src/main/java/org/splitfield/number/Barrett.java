package org.splitfield.number;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitfield.kernel.transform.FourierTransform;
import org.splitfield.ring.Interruption;

/** Remainders by a fixed large n from two products, which the JVM does faster than a division. */
public final class Barrett {
  /** A dividend may have this many bits more than a product of two residues. */
  private static final int SLACK_BITS = 30;

  /** From this length of n, a long value is reduced faster in blocks than by the JDK's division. */
  private static final int BLOCK_BITS = 1000;

  /** From this length, a product by a kept transform beats the JDK's. */
  private static final int TRANSFORM_BITS = 5000;

  private static final Transforms NONE = new Transforms(null, null);

  private final BigInteger n;
  private final int bits;
  private final BigInteger reciprocal;

  /** Products by n and by its reciprocal that keep their transforms. Any thread may build them. */
  private volatile @Nullable Transforms transforms;

  private record Transforms(
      @Nullable UnaryOperator<BigInteger> byModulus,
      @Nullable UnaryOperator<BigInteger> byReciprocal) {}

  public Barrett(BigInteger n) {
    this.n = n;
    this.bits = n.bitLength();
    this.reciprocal = BigIntegers.divide(BigInteger.ONE.shiftLeft(2 * bits + SLACK_BITS), n);
  }

  /** Returns the residue of any integer. */
  public BigInteger reduce(BigInteger value) {
    if (value.bitLength() > 2 * bits + SLACK_BITS) {
      return bits < BLOCK_BITS ? BigIntegers.mod(value, n) : reduceByHalves(value);
    }
    BigInteger rest = value.abs();
    if (rest.bitLength() > bits) {
      BigInteger quotient = estimate(rest);
      UnaryOperator<BigInteger> kept = transformsFor(quotient).byModulus;
      rest = rest.subtract(kept != null ? kept.apply(quotient) : BigIntegers.multiply(quotient, n));
    }
    while (rest.compareTo(n) >= 0) {
      rest = rest.subtract(n);
    }
    return value.signum() < 0 && rest.signum() > 0 ? n.subtract(rest) : rest;
  }

  private BigInteger reduceByHalves(BigInteger value) {
    int low = value.bitLength() / bits / 2 * bits;
    if (low > 1 << 20) {
      Interruption.check();
    }
    BigInteger upper = value.shiftRight(low);
    return reduce(value.subtract(upper.subtract(reduce(upper)).shiftLeft(low)));
  }

  /** Divides a multiple of n that is not negative. */
  public BigInteger divideExactly(BigInteger multiple) {
    if (multiple.bitLength() > 2 * bits + SLACK_BITS) {
      return BigIntegers.divide(multiple, n);
    }
    // The lowest bits of n that are not zero tell apart the three possible quotients.
    int zeros = n.getLowestSetBit();
    BigInteger quotient = estimate(multiple);
    while (quotient.intValue() * n.shiftRight(zeros).intValue()
        != multiple.shiftRight(zeros).intValue()) {
      quotient = quotient.add(BigInteger.ONE);
    }
    return quotient;
  }

  /** The estimate is short of the quotient by at most 2, and never above it. */
  private BigInteger estimate(BigInteger value) {
    BigInteger top = value.shiftRight(bits - 1);
    UnaryOperator<BigInteger> kept = transformsFor(top).byReciprocal;
    if (kept != null) {
      return kept.apply(top).shiftRight(bits + 1 + SLACK_BITS);
    }
    return BigIntegers.multiply(top, reciprocal).shiftRight(bits + 1 + SLACK_BITS);
  }

  boolean keepsTransforms() {
    Transforms known = transforms;
    return known != null && known.byModulus != null && known.byReciprocal != null;
  }

  private Transforms transformsFor(BigInteger operand) {
    if (operand.bitLength() < Math.max(TRANSFORM_BITS, bits / 2)
        || Thread.currentThread().isInterrupted()
        || !FourierTransform.isReady()) {
      return NONE;
    }
    Transforms known = transforms;
    if (known == null) {
      int most = bits + 1 + SLACK_BITS;
      known =
          new Transforms(
              FourierProduct.multiplier(n, most), FourierProduct.multiplier(reciprocal, most));
      transforms = known;
    }
    return known;
  }

  /** Returns a b mod n, for residues a and b. */
  BigInteger multiply(BigInteger a, BigInteger b) {
    return reduce(BigIntegers.multiply(a, b));
  }

  /** Returns (a b - c) mod n, for residues. */
  BigInteger multiplySubtract(BigInteger a, BigInteger b, BigInteger c) {
    BigInteger difference = multiply(a, b).subtract(c);
    return difference.signum() < 0 ? difference.add(n) : difference;
  }
}
