package org.splitfield.field.binary;

import java.math.BigInteger;
import java.util.Arrays;
import org.splitfield.arithmetic.AbstractRing;
import org.splitfield.arithmetic.Convolution;
import org.splitfield.kernel.binary.BitProducts;
import org.splitfield.kernel.binary.Bits;
import org.splitfield.kernel.binary.BlockedTransform;
import org.splitfield.ring.Builder;
import org.splitfield.ring.FieldRing;

/**
 * Polynomials over GF(2^k) with each coefficient in a slot wide enough for the product of two. The
 * product of two bit strings over GF(2) is then their product as polynomials, once each slot is
 * reduced.
 */
abstract class PackedRing extends AbstractRing<BinaryPolynomial>
    implements FieldRing<BinaryPolynomial> {
  /** The bits in a field element. */
  final int k;

  /** The bits from one coefficient to the next. */
  final int slot;

  private final BigInteger fieldSize;
  private final BinaryPolynomial x;

  PackedRing(int k, int slot) {
    this.k = k;
    this.slot = slot;
    this.fieldSize = BigInteger.ONE.shiftLeft(k);
    this.x = BinaryPolynomial.of(Bits.of(BigInteger.ONE.shiftLeft(slot)));
  }

  /** Takes over a sum of products, and reduces each slot to a field element. */
  abstract BinaryPolynomial reduced(long[] words);

  /** Returns the position of a coefficient. */
  final long bit(long index) {
    return index * slot;
  }

  /** Returns how many bits the coefficients {@code from} to {@code to} have below a limit. */
  final long bitsBetween(int from, int to, long limit) {
    return Math.max(0, Math.min(limit, bit(to)) - bit(from));
  }

  @Override
  public final BigInteger characteristic() {
    return BigInteger.TWO;
  }

  @Override
  public final int extensionDegree() {
    return k;
  }

  @Override
  public final BigInteger fieldSize() {
    return fieldSize;
  }

  @Override
  public final long bytes(long length) {
    return bit(length) / 8 + 48;
  }

  @Override
  public final Builder<BinaryPolynomial> builder(int length) {
    long[] words = new long[Bits.words(bit(length))];
    return new Builder<>() {
      @Override
      public void set(int index, BigInteger code) {
        if (k < 64) {
          set(index, code.longValue());
        } else {
          Bits.add(words, bit(index), words, bit(index), k);
          Bits.add(Bits.of(code), 0, words, bit(index), k);
        }
      }

      @Override
      public void set(int index, long code) {
        if (k < 64) {
          Bits.addWord(smallCode(words, index) ^ code, words, bit(index));
        } else {
          set(index, BigInteger.valueOf(code));
        }
      }

      @Override
      public BinaryPolynomial build() {
        return BinaryPolynomial.of(words);
      }
    };
  }

  @Override
  public final BinaryPolynomial zero() {
    return BinaryPolynomial.ZERO;
  }

  @Override
  public final BinaryPolynomial one() {
    return BinaryPolynomial.ONE;
  }

  @Override
  public final BinaryPolynomial x() {
    return x;
  }

  @Override
  public final boolean isZero(BinaryPolynomial a) {
    return a.bits == 0;
  }

  @Override
  public final BigInteger code(BinaryPolynomial a, int index) {
    if (bit(index) >= a.bits) {
      return BigInteger.ZERO;
    }
    return k < 64
        ? BigInteger.valueOf(smallCode(a.words, index))
        : Bits.toBigInteger(Bits.slice(a.words, bit(index), k));
  }

  @Override
  public final int termBelow(BinaryPolynomial a, int limit) {
    return (int) Math.floorDiv(Bits.length(a.words, bit(Math.max(0, limit))) - 1, slot);
  }

  @Override
  public final int compare(BinaryPolynomial a, BinaryPolynomial b) {
    int order = Long.compare(a.bits, b.bits);
    for (int i = a.size() - 1; order == 0 && i >= 0; i--) {
      order = Long.compareUnsigned(a.words[i], b.words[i]);
    }
    return order;
  }

  @Override
  public final BinaryPolynomial slice(BinaryPolynomial a, int from, int to) {
    long count = bitsBetween(from, to, a.bits);
    if (count == a.bits) {
      return a;
    }
    return count == 0 ? zero() : BinaryPolynomial.of(Bits.slice(a.words, bit(from), count));
  }

  @Override
  public final BinaryPolynomial shift(BinaryPolynomial a, int places) {
    if (places == 0 || isZero(a)) {
      return a;
    }
    long[] shifted = new long[Bits.words(a.bits + bit(places))];
    Bits.add(a.words, 0, shifted, bit(places), a.bits);
    return BinaryPolynomial.of(shifted);
  }

  @Override
  public final BinaryPolynomial add(BinaryPolynomial a, BinaryPolynomial b) {
    if (a.bits < b.bits) {
      return add(b, a);
    }
    if (a.bits <= 64) {
      return BinaryPolynomial.of(a.words[0] ^ b.words[0]);
    }
    long[] sum = Arrays.copyOf(a.words, a.size());
    Bits.add(b.words, 0, sum, 0, 64L * b.size());
    return BinaryPolynomial.of(sum);
  }

  @Override
  public final BinaryPolynomial subtract(BinaryPolynomial a, BinaryPolynomial b) {
    return add(a, b);
  }

  @Override
  public final BinaryPolynomial negate(BinaryPolynomial a) {
    return a;
  }

  @Override
  public final BinaryPolynomial scale(BinaryPolynomial a, BinaryPolynomial constant) {
    return multiply(a, constant);
  }

  @Override
  public final BinaryPolynomial multiply(BinaryPolynomial a, BinaryPolynomial b) {
    if (a.bits <= 1) {
      return isZero(a) ? a : b;
    }
    if (b.bits <= 1) {
      return isZero(b) ? b : a;
    }
    return product(a, b);
  }

  /** Multiplies two polynomials that are neither 0 nor 1. */
  BinaryPolynomial product(BinaryPolynomial a, BinaryPolynomial b) {
    return reduced(BitProducts.multiply(a.words, a.size(), b.words, b.size()));
  }

  @Override
  public final BinaryPolynomial square(BinaryPolynomial a) {
    return reduced(Bits.square(a.words, a.size()));
  }

  @Override
  protected final Convolution<BinaryPolynomial, ?> convolution(int length, int overlap) {
    return convolution(length, length, overlap);
  }

  @Override
  protected final Convolution<BinaryPolynomial, ?> wrapping(int length, int overlap) {
    return convolution(length, 2L * length - 1, overlap);
  }

  private Convolution<BinaryPolynomial, ?> convolution(
      int length, long productLength, int overlap) {
    if (bit(length) > BlockedTransform.MAX_BITS) {
      return super.convolution(length, overlap);
    }
    // Over an extension a remainder needs only half of each product, and in a wide slot the
    // look-ups skip the empty half.
    int tabulated = (k == 1 ? 2 : k < Integer.SIZE ? 3 : 8) * BitProducts.reusedTransformBits() / 2;
    if (bit(overlap) < tabulated) {
      // The table of a long operand would take 16 times its size.
      return bit(length) <= 2L * tabulated
          ? new TableConvolution(this, length)
          : super.convolution(length, overlap);
    }
    AdditiveConvolution transform = AdditiveConvolution.of(this, length, productLength);
    return transform != null
        ? transform
        : new BlockedConvolution(this, length, Math.min(length, overlap));
  }

  /** Reads a code of fewer than 64 bits. */
  final long smallCode(long[] words, int index) {
    return Bits.word(words, bit(index)) & ~(-1L << k);
  }
}
