package org.splitfield.field.binary;

import java.math.BigInteger;
import org.splitfield.kernel.binary.Carryless;
import org.splitfield.ring.Scalars;

/**
 * The elements of a binary field of up to 64 bits, as their codes. The upper half of a product is
 * folded back by one look-up for each of its bytes, so a dense modulus costs no more than a sparse.
 */
final class CarrylessScalars implements Scalars<BinaryPolynomial, Long> {
  private final BinaryExtensionRing ring;
  private final int k;

  /** Entry 256 i + b is b z^(k + 8 i), reduced. */
  private final long[] folds = new long[Long.BYTES << Byte.SIZE];

  /** Takes the lowest word of the field's modulus. */
  CarrylessScalars(BinaryExtensionRing ring, long modulus) {
    this.ring = ring;
    this.k = ring.k;
    long power = 1L << (k - 1);
    for (int bit = 0; bit < k; bit++) {
      power = power << 1 ^ (modulus & -(power >>> (k - 1)));
      int first = bit / Byte.SIZE << Byte.SIZE;
      int known = 1 << (bit % Byte.SIZE);
      for (int i = first; i < first + known; i++) {
        folds[i + known] = folds[i] ^ power;
      }
    }
  }

  @Override
  public Long fromConstant(BinaryPolynomial constant) {
    return constant.words[0];
  }

  @Override
  public BinaryPolynomial toConstant(Long a) {
    return BinaryPolynomial.of(a);
  }

  @Override
  public Long fromCode(BigInteger code) {
    return code.longValue();
  }

  @Override
  public BigInteger code(Long a) {
    return a >= 0 ? BigInteger.valueOf(a) : BigInteger.valueOf(a & Long.MAX_VALUE).setBit(63);
  }

  @Override
  public Long zero() {
    return 0L;
  }

  @Override
  public Long one() {
    return 1L;
  }

  @Override
  public Long add(Long a, Long b) {
    return a ^ b;
  }

  @Override
  public Long subtract(Long a, Long b) {
    return a ^ b;
  }

  @Override
  public Long multiply(Long a, Long b) {
    return product(a, b);
  }

  @Override
  public Long inverse(Long a) {
    return fromConstant(ring.inverse(toConstant(a)));
  }

  @Override
  public double productCost() {
    return 20;
  }

  long product(long a, long b) {
    long low = Carryless.low(a, b);
    if (k <= Integer.SIZE) {
      return (low & ~(-1L << k)) ^ fold((int) (low >>> k), 0);
    }
    long upper = Carryless.high(a, b) << -k | low >>> 1 >>> (k - 1);
    return (low & -1L >>> -k) ^ fold((int) upper, 0) ^ fold((int) (upper >>> Integer.SIZE), 1024);
  }

  private long fold(int bytes, int at) {
    return folds[at + (bytes & 255)]
        ^ folds[at + 256 + (bytes >>> 8 & 255)]
        ^ folds[at + 512 + (bytes >>> 16 & 255)]
        ^ folds[at + 768 + (bytes >>> 24)];
  }
}
