package org.splitfield.variables.sparse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.splitfield.ring.Interruption;
import org.splitfield.variables.scalar.Coefficients;
import org.splitfield.variables.scalar.Row;

/** A polynomial seen as one in a single variable, whose coefficients hold the others. */
public final class OneVariable {
  /** A table of all powers repays itself up to this many entries for each term. */
  private static final int TABLE_PER_TERM = 8;

  private OneVariable() {}

  /** Returns the coefficients that are not zero by their exponents, from the highest. */
  public static NavigableMap<Integer, Terms> coefficients(Terms f, int variable) {
    int[] exponents = f.exponentsOf(variable);
    Map<Integer, TermList> lists = new TreeMap<>();
    TermList list = null;
    for (int i = 0; i < exponents.length; i++) {
      if (list == null || exponents[i] != exponents[i - 1]) {
        list = lists.computeIfAbsent(exponents[i], e -> new TermList(f.scalars(), f.packing, 4));
      }
      stageLowered(list, f, i, variable, exponents[i]);
      list.accept();
    }
    NavigableMap<Integer, Terms> coefficients = new TreeMap<>(Comparator.reverseOrder());
    lists.forEach((exponent, terms) -> coefficients.put(exponent, terms.build()));
    return coefficients;
  }

  public static Terms coefficient(Terms f, int variable, int exponent) {
    int[] exponents = f.exponentsOf(variable);
    TermList list = new TermList(f.scalars(), f.packing, 4);
    for (int i = 0; i < exponents.length; i++) {
      if (exponents[i] == exponent) {
        stageLowered(list, f, i, variable, exponent);
        list.accept();
      }
    }
    return list.build();
  }

  public static Terms leading(Terms f, int variable) {
    return coefficient(f, variable, f.degree(variable));
  }

  public static Terms derivative(Terms f, int variable) {
    Coefficients scalars = f.scalars();
    int[] exponents = f.exponentsOf(variable);
    TermList list = new TermList(scalars, f.packing, f.size());
    Row factor = new Row(1);
    for (int i = 0; i < exponents.length; i++) {
      if (exponents[i] > 0) {
        factor.set(0, scalars.integer(BigInteger.valueOf(exponents[i])));
        stageLowered(list, f, i, variable, 1);
        scalars.multiply(list.coefficients, list.size, f.coefficients(), i, factor, 0);
        list.accept();
      }
    }
    return list.build();
  }

  /** Puts a scalar for a variable. For the last that occurs, this takes no sorting. */
  public static Terms evaluate(Terms f, int variable, BigInteger value) {
    int[] exponents = f.exponentsOf(variable);
    Row values = f.coefficients().resized(f.size());
    multiplyByPowers(f.scalars(), values, value, exponents);
    TermList list = new TermList(f.scalars(), f.packing, f.size());
    for (int i = 0; i < exponents.length; i++) {
      stageLowered(list, f, i, variable, exponents[i]);
      list.coefficients.copy(list.size, values, i);
      list.accept();
    }
    return list.build();
  }

  /** Multiplies each values[i] by base^exponents[i]. */
  public static void multiplyByPowers(
      Coefficients scalars, Row values, BigInteger base, int[] exponents) {
    int degree = Terms.max(exponents);
    if (degree / TABLE_PER_TERM > exponents.length) {
      for (int i = 0; i < exponents.length; i++) {
        Interruption.check();
        Row power = Row.of(scalars.power(base, BigInteger.valueOf(exponents[i])));
        scalars.multiply(values, i, values, i, power, 0);
      }
      return;
    }
    Row powers = new Row(degree + 1);
    Row step = Row.of(base);
    powers.set(0, 1);
    for (int e = 1; e < powers.length(); e++) {
      scalars.multiply(powers, e, powers, e - 1, step, 0);
    }
    Interruption.check();
    scalars.multiplyByEntries(values, powers, exponents);
  }

  /** Returns d^n f(g / d), where n is the degree of f in the variable. */
  public static Terms substitute(Terms f, int variable, Terms g, BigInteger d) {
    Coefficients scalars = f.scalars();
    List<Terms> parts = new ArrayList<>(List.of(f.constant(BigInteger.ZERO)));
    Terms power = f.one();
    int reached = 0;
    for (Map.Entry<Integer, Terms> entry : coefficients(f, variable).descendingMap().entrySet()) {
      power = power.multiply(SparseProducts.power(g, entry.getKey() - reached));
      reached = entry.getKey();
      BigInteger scale = scalars.power(d, BigInteger.valueOf((long) f.degree(variable) - reached));
      parts.add(entry.getValue().scale(scale).multiply(power));
      // Adding whenever the parts outweigh the sum keeps both the time and the memory linear.
      if (parts.stream().mapToLong(Terms::size).sum() > 2L * parts.get(0).size()) {
        parts = new ArrayList<>(List.of(Terms.sum(parts)));
      }
    }
    return Terms.sum(parts);
  }

  /**
   * Returns the coefficients, constant first, of a polynomial in which no other variable occurs.
   */
  public static Row dense(Terms f, int variable) {
    int length = f.degree(variable) + 1;
    f.scalars().heap().check(4L * Long.BYTES * length, "a polynomial of degree " + (length - 1));
    int[] exponents = f.exponentsOf(variable);
    Row row = new Row(length);
    for (int i = 0; i < exponents.length; i++) {
      row.copy(exponents[i], f.coefficients(), i);
    }
    return row;
  }

  /** Undoes {@link #dense}, with the scalars and variables of another polynomial. */
  public static Terms sparse(Row row, Terms like, int variable) {
    TermList list = new TermList(like.scalars(), like.variables(), row.length(), 16);
    int[] exponents = new int[like.variables()];
    for (int e = row.length() - 1; e >= 0; e--) {
      exponents[variable] = e;
      list.add(exponents, row, e);
    }
    return list.build();
  }

  private static void stageLowered(TermList list, Terms f, int term, int variable, int by) {
    list.stage(f.monomials, term, f.coefficients(), term);
    list.monomials[list.size * f.packing.words + f.packing.word(variable)] -=
        (long) by << f.packing.shift(variable);
  }
}
