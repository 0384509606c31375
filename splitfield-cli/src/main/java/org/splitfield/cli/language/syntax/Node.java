package org.splitfield.cli.language.syntax;

import java.math.BigInteger;
import java.util.List;

/** An expression. Sums and products are flat, so a tree is no deeper than its brackets. */
public interface Node {
  /** Returns the position in the passage that an error points at. */
  int at();

  /** A decimal integer. */
  record Literal(int at, BigInteger value) implements Node {}

  /** A decimal with a point: its digits over ten to the power of those after the point. */
  record Pointed(int at, BigInteger digits, int places) implements Node {}

  /**
   * A literal that the notation and the field give a meaning, such as 0x1b, with the names that its
   * statement reads.
   */
  record Code(int at, String text, List<String> names) implements Node {}

  /** A name, with or without a value. */
  record Name(int at, String name, boolean beforeBracket) implements Node {}

  /** A name in quotes, which is to receive a value. */
  record Quoted(int at, String name) implements Node {}

  /** The last value for {@code back} 1, the one before it for 2. */
  record Last(int at, int back) implements Node {}

  /** Items in brackets: a list in square ones, a group or a sequence in round ones. */
  record Bracket(int at, char opening, List<Node> items) implements Node {}

  /** A sum or a product, worked from the left. */
  record Chain(int at, Node first, List<Link> links) implements Node {
    public boolean isSum() {
      Operator operator = links.get(0).operator();
      return operator == Operator.PLUS || operator == Operator.MINUS;
    }
  }

  /** One step of a chain; {@code followsDivisor} marks the x of 1/2x. */
  record Link(int at, Operator operator, Node operand, boolean followsDivisor) {}

  /** A minus sign and its operand. */
  record Negation(int at, Node operand) implements Node {}

  /** A power. */
  record Power(int at, Node base, Node exponent) implements Node {}

  /** A call of a function. */
  record Apply(int at, String function, List<Node> arguments) implements Node {}

  /** An entry of a list, or a range of them. */
  record Index(int at, Node list, Node index) implements Node {}

  /** {@code operand mod modulus}. */
  record Modulo(int at, Node operand, Node modulus) implements Node {}

  /** {@code from..to}. */
  record Range(int at, Node from, Node to) implements Node {}

  /** A comparison; with {@code =} or {@code in}, also what binds a name in seq and subs. */
  record Relation(int at, String sign, Node left, Node right) implements Node {}

  /** Conditions joined by {@code and}, or else by {@code or}. */
  record Logic(int at, boolean isAnd, List<Node> operands) implements Node {}

  /** {@code not operand}. */
  record Not(int at, Node operand) implements Node {}
}
