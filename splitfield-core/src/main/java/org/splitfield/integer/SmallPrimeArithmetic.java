package org.splitfield.integer;

import static org.splitfield.kernel.integer.EuclidKernel.BLOCK;
import static org.splitfield.kernel.integer.EuclidKernel.TERMS;

import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.EuclidRow;
import org.splitfield.kernel.integer.EuclidKernel;
import org.splitfield.kernel.integer.SmallModulus;
import org.splitfield.number.Words;
import org.splitfield.ring.Interruption;

/**
 * Images modulo a prime below 2^26. The methods are quadratic, but a step of {@link EuclidRow} is a
 * single pass of six floating-point operations a coefficient.
 */
final class SmallPrimeArithmetic implements ImageArithmetic {
  private final SmallModulus modulus;
  private final EuclidKernel kernel;

  SmallPrimeArithmetic(long prime, EuclidKernel kernel) {
    this.modulus = SmallModulus.of(prime);
    this.kernel = kernel;
  }

  @Override
  public long[] gcd(long[] first, long[] second) {
    int room = Math.max(first.length, second.length);
    Row a = EuclidRow.remainders(new Row(first, room), new Row(second, room), -1).get(0);
    a.makeMonic();
    return a.residues(a.degree + 1);
  }

  /**
   * For degrees m and n, leading coefficient c of b, and a remainder r of degree k, Res(a, b) =
   * (-1)^(m n) c^(m - k) Res(b, r). A step without an inverse leaves c^2 r, so with m = n + 1 its
   * factor is c^-(2 k + n - k - 1). The part c^-2k is paid off as the degree falls from k to zero.
   */
  @Override
  public long resultant(long[] first, long[] second) {
    int room = Math.max(first.length, second.length);
    Row a = new Row(first, room);
    Row b = new Row(second, room);
    double numerator = 1;
    double denominator = 1;
    double owed = 1;
    while (b.degree > 0) {
      if ((a.degree & b.degree & 1) != 0) {
        numerator = -numerator;
      }
      double lead = b.at(b.degree);
      boolean scaled = a.degree == b.degree + 1;
      if (!scaled && a.degree >= b.degree) {
        numerator = modulus.multiply(numerator, modulus.power(lead, a.degree));
      }
      a.reduceBy(b);
      // Only a first operand of lower degree is its own remainder, and then nothing is owed yet.
      int drop = b.degree - a.degree;
      denominator = modulus.multiply(denominator, modulus.power(owed, drop));
      if (scaled) {
        owed = modulus.multiply(owed, modulus.multiply(lead, lead));
        if (drop > 1) {
          denominator = modulus.multiply(denominator, modulus.power(lead, drop - 1));
        }
      }
      Row remainder = a;
      a = b;
      b = remainder;
    }
    numerator = modulus.multiply(numerator, modulus.power(b.at(0), a.degree));
    return modulus.canonical(modulus.multiply(numerator, invert(denominator)));
  }

  @Override
  public long @Nullable [] exactQuotient(long[] dividend, long[] divisor) {
    Row a = new Row(dividend, dividend.length);
    long[] quotient = divide(a, dividend.length, divisor, 0);
    return a.degree < 0 ? quotient : null;
  }

  @Override
  public long[] cofactor(long[] dividend, long[] divisor) {
    return divide(new Row(dividend, dividend.length), dividend.length, divisor, divisor.length - 1);
  }

  private long[] divide(Row a, int length, long[] divisor, int lowestWanted) {
    Row b = new Row(divisor, divisor.length);
    double inverse = b.makeMonic();
    double[] byMonic = new double[length - divisor.length + 1];
    a.divideBy(b, byMonic, lowestWanted);
    long[] quotient = new long[byMonic.length];
    for (int i = 0; i < quotient.length; i++) {
      quotient[i] = modulus.canonical(modulus.multiply(byMonic[i], inverse));
    }
    return quotient;
  }

  private double invert(double residue) {
    return modulus.centre(Words.inverse(modulus.canonical(residue), (long) modulus.prime()));
  }

  /** A polynomial that is changed in place. */
  private final class Row extends EuclidRow<Row> {
    private final double[] values;
    private int degree;

    Row(long[] residues, int room) {
      values = kernel.newRow(room);
      for (int i = 0; i < residues.length; i++) {
        values[BLOCK + i] = modulus.centre(residues[i]);
      }
      trim(residues.length - 1);
    }

    double at(int index) {
      return values[BLOCK + index];
    }

    long[] residues(int length) {
      long[] residues = new long[length];
      for (int i = 0; i < length; i++) {
        residues[i] = modulus.canonical(at(i));
      }
      return residues;
    }

    private void trim(int highest) {
      degree = highest;
      while (degree >= 0 && at(degree) == 0) {
        degree--;
      }
    }

    /** Returns the factor that it applied. */
    double makeMonic() {
      double inverse = invert(at(degree));
      kernel.combine(values, inverse, values, 0, 0, degree + 1, modulus);
      return inverse;
    }

    @Override
    public int degree() {
      return degree;
    }

    /** Makes b monic, and becomes its remainder exactly. */
    @Override
    protected void cancelLeadingTerms(Row b) {
      b.makeMonic();
      divideBy(b, null, 0);
    }

    /** Becomes exactly c^2 times its remainder, where c is the leading coefficient of b. */
    @Override
    protected void cancelTwoTerms(Row b) {
      Interruption.check();
      double lead = b.at(b.degree);
      double top = at(degree);
      double high = modulus.multiply(-top, lead);
      double low = modulus.reduce(top * b.at(b.degree - 1) - lead * at(b.degree));
      kernel.combine(
          values, modulus.multiply(lead, lead), b.values, high, low, degree + 1, modulus);
      trim(b.degree - 1);
    }

    /**
     * Becomes its remainder by a monic b, finding a block of the quotient at a time. Its
     * coefficients below {@code lowestWanted}, at most the degree of b, are left wrong.
     */
    void divideBy(Row b, double @Nullable [] quotient, int lowestWanted) {
      double[] negated = new double[BLOCK];
      while (degree >= b.degree) {
        Interruption.check();
        int shift = Math.max(0, degree - b.degree - BLOCK + 1);
        int count = degree - b.degree - shift + 1;
        findBlock(b, shift, count, negated);
        for (int j = 0; quotient != null && j < count; j++) {
          quotient[shift + j] = -negated[j];
        }
        int from = Math.max(0, lowestWanted - shift - TERMS);
        kernel.addProduct(values, shift, negated, count, b.values, from, b.degree + 1, modulus);
        trim(shift + b.degree - 1);
      }
    }

    /** Divides the top coefficients alone, each of which gathers at most TERMS products at once. */
    private void findBlock(Row b, int shift, int count, double[] negated) {
      System.arraycopy(values, BLOCK + shift + b.degree, negated, 0, BLOCK);
      for (int j = count - 1; j >= 0; j--) {
        double digit = -modulus.reduce(negated[j]);
        negated[j] = digit;
        for (int k = j - 1, at = BLOCK + b.degree - 1; k >= 0; k--, at--) {
          negated[k] += digit * b.values[at];
        }
        for (int k = j == TERMS ? TERMS - 1 : -1; k >= 0; k--) {
          negated[k] = modulus.reduce(negated[k]);
        }
      }
    }
  }
}
