package org.splitfield.cli.language.evaluate;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.splitfield.FieldElement;
import org.splitfield.FiniteField;
import org.splitfield.InvalidInputException;
import org.splitfield.LimitException;
import org.splitfield.Notation;
import org.splitfield.Polynomial;
import org.splitfield.Rational;
import org.splitfield.cli.language.syntax.CalcError;
import org.splitfield.cli.language.syntax.Node;
import org.splitfield.cli.language.syntax.Operator;
import org.splitfield.cli.language.syntax.Spellings;
import org.splitfield.cli.language.value.Arithmetic;
import org.splitfield.cli.language.value.Domain;
import org.splitfield.cli.language.value.Exact;
import org.splitfield.cli.language.value.InSeveral;
import org.splitfield.cli.language.value.ListValue;
import org.splitfield.cli.language.value.Numbers;
import org.splitfield.cli.language.value.Numeral;
import org.splitfield.cli.language.value.OverRationals;
import org.splitfield.cli.language.value.Shown;
import org.splitfield.cli.language.value.Value;
import org.splitfield.cli.language.value.Values;

/**
 * Evaluates expressions in one domain.
 *
 * @param isUnderMod whether {@code mod} chose the domain, and not the option or statement field
 */
record Evaluator(Draft draft, Domain domain, boolean isUnderMod) {
  private static final String NO_POINT =
      "expected an integer, found a decimal point; write a fraction such as 3/2";
  private static final String NOT_IN_DENOMINATOR =
      "in a/2n the n is taken as a factor of the numerator; write a/(2n) for the other reading";

  Value evaluate(Node node) {
    try {
      return dispatch(node);
    } catch (InvalidInputException | LimitException e) {
      throw CalcError.at(node.at(), e, "");
    }
  }

  private Value dispatch(Node node) {
    if (node instanceof Node.Name name) {
      return name(name);
    } else if (node instanceof Node.Literal literal) {
      return domain.number(literal.value());
    } else if (node instanceof Node.Chain chain) {
      return chain.isSum() ? Sums.of(this, chain) : product(chain);
    } else if (node instanceof Node.Power power) {
      return power(power);
    } else if (node instanceof Node.Apply call) {
      return Call.apply(this, call);
    } else if (node instanceof Node.Bracket bracket) {
      return bracket(bracket);
    } else if (node instanceof Node.Modulo modulo) {
      return modulo(modulo);
    } else if (node instanceof Node.Negation negation) {
      return domain.arithmetic().negate(evaluate(negation.operand()));
    } else if (node instanceof Node.Index index) {
      return entry(index);
    } else if (node instanceof Node.Code code) {
      return code(code);
    } else if (node instanceof Node.Pointed pointed) {
      return fraction(pointed);
    } else if (node instanceof Node.Last last) {
      return last(last);
    } else if (node instanceof Known known) {
      return known.value();
    } else if (node instanceof Node.Range) {
      throw new CalcError(node.at(), "a range stands in seq(E, i = A..B), or as an index");
    } else if (node instanceof Node.Quoted) {
      throw new CalcError(node.at(), "a name in quotes stands last in a call, to receive a value");
    }
    return Values.of(Conditions.holds(this, node));
  }

  /** Evaluates an exponent, an index or a bound: its own arithmetic is that of Q in any domain. */
  Rational exact(Node node) {
    try {
      return exactly(node);
    } catch (InvalidInputException | LimitException e) {
      throw CalcError.at(node.at(), e, "");
    }
  }

  private Rational exactly(Node node) {
    if (node instanceof Node.Literal literal) {
      return Rational.of(literal.value());
    } else if (node instanceof Node.Pointed) {
      throw new CalcError(node.at(), NO_POINT);
    } else if (node instanceof Node.Code code) {
      return Rational.of(Notation.parseInteger(code.text()));
    } else if (node instanceof Node.Negation negation) {
      return exact(negation.operand()).negate();
    } else if (isGroup(node)) {
      return exact(((Node.Bracket) node).items().get(0));
    } else if (node instanceof Node.Power power) {
      return Numbers.power(exact(power.base()), integer(power.exponent()));
    } else if (node instanceof Node.Chain chain) {
      Rational result = exact(chain.first());
      for (Node.Link link : chain.links()) {
        Values.checkInterrupt();
        if (link.followsDivisor()) {
          draft.note(NOT_IN_DENOMINATOR);
        }
        result = Numbers.apply(link.operator(), result, exact(link.operand()));
      }
      return result;
    }
    // In a name or a call, a number is still an integer; only what the call computes is not.
    Value value = evaluate(node);
    Rational number = domain.exact(value);
    if (number == null) {
      throw new CalcError(
          node.at(),
          node instanceof Node.Name name && isVariable(name.name())
              ? "expected an integer, but " + name.name() + " has no value"
              : "expected an integer, found " + value.kind());
    }
    return number;
  }

  BigInteger integer(Node node) {
    Rational number = exact(node);
    if (!number.isInteger()) {
      throw new CalcError(
          node.at(), "expected an integer, found a division that leaves a remainder");
    }
    return number.numerator();
  }

  /** Refuses a number that has no element, unless it can still serve as an integer. */
  void integerOrImage(int at, Numeral numeral) {
    try {
      if (!Objects.requireNonNull(domain.exact(numeral)).isInteger()) {
        numeral.image();
      }
    } catch (InvalidInputException e) {
      throw CalcError.at(at, e, "");
    }
  }

  ListValue list(Node node) {
    Value value = evaluate(node);
    ListValue list = value.entries();
    if (list == null) {
      boolean isProduct = value instanceof Shown && !value.variables().isEmpty();
      throw new CalcError(
          node.at(),
          "expected a list, found "
              + value.kind()
              + (isProduct ? "; factors(f) gives a list" : ""));
    }
    return list;
  }

  /** Returns a value as it is printed here: what was named over Q is seen in the field. */
  Value printed(Value value) {
    if (domain.isRationals()) {
      return value instanceof ListValue list
          ? list.map(this::printed)
          : value instanceof Numeral ? domain.operand(value) : value;
    } else if (value instanceof ListValue list) {
      return list.map(this::printed);
    } else if (value instanceof Exact n) {
      return n.isCount() || n.number().isInteger() ? value : domain.plain(value);
    }
    boolean isOverQ =
        value instanceof OverRationals
            || value instanceof Numeral
            || (value instanceof InSeveral f && f.polynomial().ring().field().isEmpty())
            || (value instanceof Shown shown
                && shown.domain().isRationals()
                && !value.variables().isEmpty());
    return isOverQ ? domain.operand(value) : value;
  }

  /** Tells whether a name is free to be a variable. */
  boolean isVariable(String name) {
    return draft.value(name) == null && Spellings.isLetter(name) && domain.generator(name) == null;
  }

  /** Tells whether brackets only group one item. */
  static boolean isGroup(Node node) {
    return node instanceof Node.Bracket bracket
        && bracket.opening() != '['
        && bracket.items().size() == 1;
  }

  private Value name(Node.Name node) {
    String name = node.name();
    Value value = draft.value(name);
    if (draft.isSpent(name)) {
      draft.note(
          "after its loop, "
              + name
              + " is as it was before; Maple would leave it one step past the bound");
    }
    if (value != null) {
      if (node.beforeBracket()) {
        throw productOrPoint(node.at(), name);
      }
      for (String variable : value.variables()) {
        if (draft.value(variable) != null) {
          draft.note(
              name
                  + " holds the variable "
                  + variable
                  + ", which has a value since; that is not put in, as Maple would. Use subs");
        }
      }
      return value;
    }
    FieldElement generator = domain.generator(name);
    if (generator != null) {
      return Values.of(generator);
    } else if (isUnderMod && draft.domain.generator(name) != null) {
      throw new CalcError(
          node.at(),
          name + " is the generator of " + draft.domain + ", and has no meaning over " + domain);
    } else if (Spellings.isLetter(name)) {
      return domain.monomial(name, 1);
    } else if (name.equals("true") || name.equals("false")) {
      return Values.of(name.equals("true"));
    }
    throw new CalcError(
        node.at(),
        draft.workspace.functions.has(name)
            ? "a function needs its arguments in brackets: "
                + draft.workspace.functions.named(name).get(0).signature()
            : "'"
                + name
                + "' has no value; a variable is one letter, and a product of letters needs *");
  }

  static CalcError productOrPoint(int at, String name) {
    return new CalcError(
        at,
        "this may be a product or a value at a point; write "
            + name
            + "*(...) or subs(x = ..., "
            + name
            + ")");
  }

  private Value last(Node.Last node) {
    Value value = draft.last(node.back());
    if (value == null) {
      throw new CalcError(
          node.at(), "there is no value yet for " + "%".repeat(node.back()) + " to stand for");
    }
    return value;
  }

  private Value fraction(Node.Pointed number) {
    if (!domain.isRationals()) {
      throw new CalcError(number.at(), NO_POINT);
    }
    draft.note("a decimal is read exactly: 0.25 is 1/4, and 0.333 is not 1/3");
    Rational scale =
        Numbers.power(Rational.of(BigInteger.TEN), BigInteger.valueOf(number.places()));
    return Values.of(Numbers.apply(Operator.DIVIDE, Rational.of(number.digits()), scale));
  }

  private Value code(Node.Code code) {
    String text = code.text();
    FiniteField field = domain.field();
    if (field == null) {
      return domain.number(Notation.parseInteger(text));
    }
    Polynomial read = domain.notation().parsePolynomial(text, field);
    if (read.degree() <= 0) {
      return Values.of(read);
    }
    // Over GF(2) the bits are a polynomial in the only variable of the statement, or else in x.
    Set<String> variables = new HashSet<>();
    for (String name : code.names()) {
      Value value = draft.value(name);
      variables.addAll(
          value != null ? value.variables() : isVariable(name) ? List.of(name) : List.of());
    }
    return Values.of(variables.size() == 1 ? read.withVariable(variables.iterator().next()) : read);
  }

  private Value product(Node.Chain chain) {
    Value product = evaluate(chain.first());
    Node previous = chain.first();
    for (Node.Link link : chain.links()) {
      Values.checkInterrupt();
      Value factor = evaluate(link.operand());
      if (previous instanceof Node.Name name
          && name.beforeBracket()
          && isBareNumber(link.operand())) {
        throw new CalcError(
            link.at(),
            "this may be a factor, an argument or the number of an equation; add '*' or remove it");
      }
      // 1/2x can only be x/2, since 1/(2x) is no polynomial. But x/2a has two readings.
      if (link.followsDivisor() && Values.isNumber(factor)) {
        draft.note(NOT_IN_DENOMINATOR);
      } else if (link.followsDivisor()
          && (!product.variables().isEmpty() || factor.variables().isEmpty())) {
        throw new CalcError(
            link.at(), "this may or may not be in the denominator; add '*' or brackets");
      }
      product = apply(link.at(), link.operator(), product, factor);
      previous = link.operand();
    }
    return product;
  }

  private static boolean isBareNumber(Node node) {
    Node base = node instanceof Node.Power power ? power.base() : node;
    return isGroup(base) && ((Node.Bracket) base).items().get(0) instanceof Node.Literal;
  }

  Value apply(int at, Operator operator, Value left, Value right) {
    try {
      return domain.arithmetic().apply(operator, left, right);
    } catch (InvalidInputException | LimitException e) {
      throw CalcError.at(at, e, "");
    }
  }

  private Value power(Node.Power power) {
    Value base = evaluate(power.base());
    BigInteger exponent = integer(power.exponent());
    if (power.base() instanceof Node.Name name && isVariable(name.name())) {
      return domain.monomial(name.name(), Arithmetic.degree(exponent));
    }
    return domain.arithmetic().power(base, exponent);
  }

  private Value bracket(Node.Bracket bracket) {
    if (isGroup(bracket)) {
      Node inner = bracket.items().get(0);
      FiniteField field = domain.field();
      if (bracket.opening() == '{'
          && field != null
          && field.degree() > 1
          && inner instanceof Node.Literal digits
          && digits.value().toString().length() == 2) {
        throw new CalcError(
            bracket.at(), "this may be a byte in hex, as in the AES standard; start it with 0x");
      }
      return evaluate(inner);
    }
    if (bracket.opening() == '{') {
      throw new CalcError(bracket.at(), "calc has no sets; write a list in square brackets");
    }
    ListValue list = ListValue.EMPTY;
    for (Node item : bracket.items()) {
      Values.checkInterrupt();
      list = list.append(evaluate(item));
    }
    return bracket.opening() == '[' ? list : list.asSequence();
  }

  private Value entry(Node.Index node) {
    if (node.list() instanceof Node.Name name && draft.value(name.name()) == null) {
      throw new CalcError(node.at(), name.name() + " has no value, so it has no entries");
    }
    ListValue list = list(node.list());
    if (!(node.index() instanceof Node.Range range)) {
      return entry(list, integer(node.index()), node.index().at());
    }
    BigInteger from = integer(range.from());
    BigInteger to = integer(range.to());
    BigInteger length = BigInteger.valueOf(list.last() + 1L);
    ListValue part = ListValue.EMPTY;
    for (BigInteger i = from.signum() < 0 ? from.add(length) : from;
        i.compareTo(to.signum() < 0 ? to.add(length) : to) <= 0;
        i = i.add(BigInteger.ONE)) {
      part = part.append(entry(list, i.signum() < 0 ? from : i, range.at()));
    }
    return part;
  }

  static Value entry(ListValue list, BigInteger index, int at) {
    Value entry = list.get(place(list, index));
    if (entry == null) {
      throw new CalcError(
          at,
          "there is no entry "
              + Numbers.brief(index)
              + (list.size() == 0
                  ? "; the list is empty"
                  : index.signum() == 0 ? "; the first is 1" : "; the last is " + list.last()));
    }
    return entry;
  }

  /**
   * Returns an index that counts from the front, where -1 is the last entry; -1 if it is far off.
   */
  static int place(ListValue list, BigInteger index) {
    if (index.bitLength() >= Integer.SIZE - 1) {
      return -1;
    }
    int place = index.intValue();
    return place >= 0 ? place : place + list.last() >= 0 ? place + list.last() + 1 : -1;
  }

  /** Returns the evaluator for what stands to the left of a mod. */
  Evaluator under(Node.Modulo node) {
    BigInteger n = integer(node.modulus());
    FiniteField field = draft.domain.field();
    try {
      boolean isField = field != null && field.characteristic().equals(n);
      return new Evaluator(draft, isField ? draft.domain : draft.workspace.modulo(n), true);
    } catch (InvalidInputException | LimitException e) {
      throw CalcError.at(node.modulus().at(), e, "");
    }
  }

  private Value modulo(Node.Modulo node) {
    Evaluator inner = under(node);
    Domain there = inner.domain;
    long counts = draft.counts;
    Value value = inner.evaluate(node.operand());
    boolean isNamed = node.operand() instanceof Node.Name || node.operand() instanceof Node.Last;
    Value reduced =
        there.reduce(
            isNamed && !value.variables().isEmpty() ? there.operand(value) : value,
            draft.counts > counts);
    if (reduced instanceof Exact count && count.isCount() && isPastModulus(node, count, there)) {
      draft.note("mod does not reduce a degree, an order or a length; irem(n, m) does");
    }
    // Nobody means (f mod 2^127) - 1.
    if (node.modulus() instanceof Node.Chain sum
        && sum.isSum()
        && (!(sum.first() instanceof Node.Power) || node.operand() instanceof Node.Literal)) {
      draft.note("mod takes the whole sum on its right; for the other reading write (a mod m) - b");
    }
    return reduced;
  }

  /** An order or a logarithm says what it is for; a degree or a length may be meant as a parity. */
  private static boolean isPastModulus(Node.Modulo node, Exact count, Domain there) {
    FiniteField field = there.field();
    BigInteger n =
        field == null ? Objects.requireNonNull(there.composite()) : field.characteristic();
    boolean needsField =
        node.operand() instanceof Node.Apply call && call.function().matches("(?i)order|log|rank");
    return !needsField && count.number().numerator().compareTo(n) >= 0;
  }
}
