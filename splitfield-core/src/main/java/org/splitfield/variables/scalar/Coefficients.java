package org.splitfield.variables.scalar;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of coefficients: that of {@link Integers} or of a {@link Field}. Inner loops work
 * in place on entries of a {@link Row}, which a subclass does without an object where it can. The
 * output of such a method may also be an input. Thread-safe.
 */
public abstract class Coefficients {
  /** Refuses what the heap cannot hold. */
  public interface Heap {
    void check(long bytes, String what);
  }

  /** Divides the entries of one row by one scalar. */
  public interface Divider {
    /** Divides an entry in place, and tells whether that left no remainder. */
    boolean divide(int index);
  }

  private static final int OBJECT_COST = 40;

  private final Heap heap;

  Coefficients(Heap heap) {
    this.heap = heap;
  }

  public final Heap heap() {
    return heap;
  }

  /** Returns zero for the integers. */
  public abstract BigInteger characteristic();

  /** Returns the image of an integer. */
  public abstract BigInteger integer(BigInteger n);

  public abstract BigInteger sum(BigInteger a, BigInteger b);

  public abstract BigInteger negative(BigInteger a);

  public abstract BigInteger product(BigInteger a, BigInteger b);

  public abstract BigInteger power(BigInteger a, BigInteger exponent);

  /** Takes a divisor that is not zero. */
  public abstract Divider divider(Row row, BigInteger divisor);

  /** Multiplies two rows as the coefficients of polynomials in one variable, into a third. */
  public abstract void multiplyDense(Row a, Row b, Row product);

  /** Divides as {@link #multiplyDense} multiplies; returns null if that is not exact. */
  public abstract @Nullable Row divideDense(Row a, Row b);

  /** Estimates what each entry of a dense product costs, in calls of {@link #addProduct}. */
  public abstract int denseCost(int bits);

  /** Estimates what {@link #addProduct} costs for results of so many bits, if on words it is 1. */
  public int productCost(int bits) {
    return OBJECT_COST;
  }

  /** Adds a[i] to out[at]. */
  public void add(Row out, int at, Row a, int i) {
    out.set(at, sum(out.get(at), a.get(i)));
  }

  public void negate(Row out, int at) {
    out.set(at, negative(out.get(at)));
  }

  /** Sets out[at] to a[i] b[j]. */
  public void multiply(Row out, int at, Row a, int i, Row b, int j) {
    out.set(at, product(a.get(i), b.get(j)));
  }

  /** Adds a[i] b[j] to out[at]. */
  public void addProduct(Row out, int at, Row a, int i, Row b, int j) {
    out.set(at, sum(out.get(at), product(a.get(i), b.get(j))));
  }

  /** Adds b[j] times a run of a to a run of out. */
  public void addMultiple(Row out, int at, Row a, int from, int count, Row b, int j) {
    for (int i = 0; i < count; i++) {
      addProduct(out, at + i, a, from + i, b, j);
    }
  }

  /** Adds the products of two runs, entry by entry, to a run of out. */
  public void addProducts(Row out, int at, Row a, int i, Row b, int j, int count) {
    for (int k = 0; k < count; k++) {
      addProduct(out, at + k, a, i + k, b, j + k);
    }
  }

  /** Multiplies each values[i] by table[indices[i]]. */
  public void multiplyByEntries(Row values, Row table, int[] indices) {
    for (int i = 0; i < indices.length; i++) {
      multiply(values, i, values, i, table, indices[i]);
    }
  }

  /** Adds a[i] b[j] to out[at + offsets[i]], for each i from {@code first} on. */
  public void scatter(Row out, int at, int[] offsets, Row a, int first, Row b, int j) {
    for (int i = first; i < offsets.length; i++) {
      addProduct(out, at + offsets[i], a, i, b, j);
    }
  }

  /** Multiplies each values[i] by ratios[i], and then adds it to out[places[i]]. */
  public void advance(Row values, Row ratios, int[] places, Row out) {
    for (int i = 0; i < places.length; i++) {
      multiply(values, i, values, i, ratios, i);
      add(out, places[i], values, i);
    }
  }
}
