package org.splitfield.cli.language.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.splitfield.Notation;
import org.splitfield.SplitfieldException;
import org.splitfield.cli.language.syntax.Token.Kind;

/**
 * Reads an expression by recursive descent.
 *
 * <pre>
 * or       = and { "or" and }
 * and      = not { "and" not }
 * not      = "not" not | relation
 * relation = range [ ("=" | "==" | "&lt;&gt;" | "&lt;" | "&lt;=" | "&gt;" | "&gt;=" | "in") range ]
 * range    = modulo [ ".." modulo ]
 * modulo   = sum { "mod" sum }
 * sum      = product { ("+" | "-") product }
 * product  = signed { ("*" | "/") signed | power }
 * signed   = [ "+" | "-" ] power
 * power    = indexed [ "^" signed ]
 * indexed  = primary { "[" or "]" }
 * </pre>
 */
final class ExpressionParser {
  private static final Set<String> RELATIONS = Set.of("=", "==", "<>", "<", "<=", ">", ">=", "in");
  private static final Set<String> OPENING = Set.of("(", "[", "{", "\\frac");
  private static final Set<String> CLOSING = Set.of(")", "]", "}");
  private static final Set<String> SIGNS = Set.of("+", "-");
  private static final int LONG_DIGITS = 18;
  private static final int MOST_BACK = 3;

  private final Tokens in;

  ExpressionParser(Tokens in) {
    this.in = in;
  }

  /** Reads one expression, or a sequence of them parted by commas. */
  Node sequence() {
    int at = in.peek().start();
    List<Node> items = items(this::expression);
    return items.size() == 1 ? items.get(0) : new Node.Bracket(at, '(', items);
  }

  Node expression() {
    return logic(false);
  }

  private Node logic(boolean isAnd) {
    List<Node> operands = new ArrayList<>();
    do {
      operands.add(isAnd ? not() : logic(true));
    } while (in.accept(isAnd ? "and" : "or"));
    Node first = operands.get(0);
    return operands.size() == 1 ? first : new Node.Logic(first.at(), isAnd, operands);
  }

  private Node not() {
    int at = in.peek().start();
    if (in.accept("not")) {
      return new Node.Not(at, nested(this::not));
    }
    Node left = range();
    if (!in.peek().isAny(RELATIONS)) {
      return left;
    }
    Token sign = in.next();
    Node right = range();
    if (in.peek().isAny(RELATIONS)) {
      throw in.error("comparisons do not chain; join two with 'and'");
    }
    return new Node.Relation(sign.start(), sign.text(), left, right);
  }

  private Node range() {
    Node from = modulo();
    return in.accept("..") ? new Node.Range(from.at(), from, modulo()) : from;
  }

  private Node modulo() {
    Node node = sum();
    int levels = 0;
    for (; in.accept("mod"); levels++) {
      in.descend();
      node = new Node.Modulo(node.at(), node, sum());
    }
    in.ascend(levels);
    return node;
  }

  private Node sum() {
    Node first = product();
    List<Node.Link> links = new ArrayList<>();
    while (in.peek().isAny(SIGNS)) {
      Token sign = in.next();
      // LaTeX's dash is --, and some books repeat a sign after a line break.
      if (in.peek().is("+")
          || (in.peek().is(sign.text()) && (in.touches(0) || in.peek().onNewLine()))) {
        throw in.unexpected("a term");
      }
      Operator operator = sign.is("+") ? Operator.PLUS : Operator.MINUS;
      links.add(new Node.Link(sign.start(), operator, grouped(product()), false));
    }
    return chain(first, links);
  }

  private Node product() {
    boolean afterNumber = in.peek().kind() == Kind.NUMBER || in.peek().kind() == Kind.POINTED;
    Node first = signed();
    List<Node.Link> links = new ArrayList<>();
    for (boolean afterDivision = false; ; afterNumber = false) {
      int at = in.peek().start();
      boolean divides = in.accept("/");
      if (divides || in.accept("*")) {
        Operator operator = divides ? Operator.DIVIDE : Operator.TIMES;
        links.add(new Node.Link(at, operator, grouped(signed()), false));
      } else if (startsFactor(in.peek()) && !in.peek().onNewLine()) {
        checkJuxtaposition(afterNumber);
        links.add(new Node.Link(at, Operator.TIMES, grouped(power()), afterDivision));
      } else {
        return chain(first, links);
      }
      afterDivision = divides;
    }
  }

  private static Node chain(Node first, List<Node.Link> links) {
    return links.isEmpty() ? first : new Node.Chain(first.at(), grouped(first), links);
  }

  /** Inside arithmetic, square brackets around one item only group it, as on paper. */
  private static Node grouped(Node node) {
    return node instanceof Node.Bracket list && list.opening() == '[' && list.items().size() == 1
        ? new Node.Bracket(list.at(), '(', list.items())
        : node;
  }

  private static boolean startsFactor(Token token) {
    return token.kind() == Kind.NAME
        || token.isAny(OPENING)
        || isLast(token)
        || (token.kind() == Kind.CODE && token.text().startsWith("Z"));
  }

  private static boolean isLast(Token token) {
    return token.kind() == Kind.SYMBOL && token.text().startsWith("%");
  }

  private void checkJuxtaposition(boolean afterNumber) {
    Token next = in.peek(1);
    boolean isNumber = Set.of(Kind.NUMBER, Kind.POINTED, Kind.CODE).contains(next.kind());
    boolean isSigned = next.is("-") && !in.touches(1) && in.touches(2);
    if (isLast(in.peek()) && !next.onNewLine() && (startsFactor(next) || isNumber || isSigned)) {
      throw in.error("% is the last value; for a remainder write rem(f, g), or n mod m");
    }
    if (in.peek().is("\\frac") && afterNumber) {
      throw in.error("this may be a mixed number or a product; add '+' or '\\cdot'");
    }
    if (!in.peek().is("\\frac")
        && in.peek().isAny(OPENING)
        && (next.kind() == Kind.NUMBER || next.kind() == Kind.POINTED)
        && in.peek(2).isAny(CLOSING)
        && !(in.peek(-1).kind() == Kind.NAME && in.peek().is("("))) {
      throw in.error(
          "this may be a factor, an argument or the number of an equation; add '*' or remove it");
    }
    if (in.source().substring(in.peek(-1).end(), in.peek().start()).contains("\t")) {
      throw in.error("expected an operator, found a tab");
    }
  }

  private Node signed() {
    int at = in.peek().start();
    if (in.accept("-")) {
      return new Node.Negation(at, grouped(power()));
    }
    in.accept("+");
    return power();
  }

  private Node power() {
    Node base = indexed();
    if (in.peek().kind() == Kind.SUPERSCRIPT) {
      return new Node.Power(base.at(), grouped(base), literal(in.next()));
    }
    return in.accept("^")
        ? new Node.Power(base.at(), grouped(base), grouped(nested(this::signed)))
        : base;
  }

  private Node indexed() {
    Node node = primary();
    int levels = 0;
    while (in.peek().is("[") && in.touches(0) && takesIndex(node)) {
      Token opening = in.next();
      for (Node index : enclosed(opening, "]", this::expression)) {
        in.descend();
        levels++;
        node = new Node.Index(node.at(), node, index);
      }
      if (in.peek(-2).is("[")) {
        throw new CalcError(opening.start(), "expected an index");
      }
    }
    in.ascend(levels);
    return node;
  }

  private static boolean takesIndex(Node node) {
    return !(node instanceof Node.Literal
        || node instanceof Node.Pointed
        || node instanceof Node.Code);
  }

  private Node primary() {
    Token token = in.peek();
    int at = token.start();
    if (token.kind() == Kind.NUMBER) {
      return literal(in.next());
    } else if (token.kind() == Kind.POINTED) {
      return pointed(in.next());
    } else if (token.kind() == Kind.CODE) {
      return new Node.Code(at, in.next().text(), in.names());
    } else if (token.kind() == Kind.QUOTED) {
      return new Node.Quoted(at, in.next().text());
    } else if (token.kind() == Kind.NAME) {
      return named(in.next());
    } else if (isLast(token) && token.text().length() <= MOST_BACK) {
      if (in.peek(1).is("(") && !in.peek(1).onNewLine()) {
        throw in.error(
            "this may be a product or a value at a point; write %*(...) or subs(x = ..., %)");
      }
      return new Node.Last(at, in.next().text().length());
    } else if (in.accept("\\frac")) {
      Node numerator = nested(this::fractionPart);
      Node.Link below = new Node.Link(at, Operator.DIVIDE, nested(this::fractionPart), false);
      return new Node.Bracket(at, '(', List.of(new Node.Chain(at, numerator, List.of(below))));
    } else if (token.is("<")) {
      // Magma's pair, in a factorization for verify.
      return new Node.Bracket(at, '[', enclosed(in.next(), ">", this::sum));
    } else if (token.isAny(OPENING)) {
      return bracket(in.next());
    }
    throw in.unexpected("a number, a name or '('");
  }

  private Node fractionPart() {
    if (!in.peek().is("{")) {
      throw in.unexpected("'{'");
    }
    return new Node.Bracket(in.peek().start(), '(', enclosed(in.next(), "}", this::sum));
  }

  private Node named(Token name) {
    boolean beforeBracket = in.peek().is("(") && !in.peek().onNewLine();
    if (name.isName("proc")) {
      throw new CalcError(name.start(), "calc has no procedures");
    }
    if (beforeBracket && !Spellings.isLetter(name.text())) {
      return new Node.Apply(name.start(), name.text(), enclosed(in.next(), ")", this::expression));
    }
    return new Node.Name(name.start(), name.text(), beforeBracket);
  }

  private Node bracket(Token opening) {
    char kind = opening.text().charAt(0);
    String closing = kind == '(' ? ")" : kind == '[' ? "]" : "}";
    if (kind != '[' && in.peek().is(closing)) {
      throw in.unexpected("a number, a name or '('");
    }
    return new Node.Bracket(opening.start(), kind, enclosed(opening, closing, this::expression));
  }

  private List<Node> enclosed(Token opening, String closing, Supplier<Node> item) {
    in.descend();
    List<Node> items = in.peek().is(closing) || in.atEnd() ? List.of() : items(item);
    in.ascend(1);
    if (in.accept(closing)) {
      return items;
    }
    if (in.atEnd()) {
      throw new CalcError(opening.start(), "this bracket is never closed");
    }
    throw in.peek().isAny(CLOSING)
        ? in.error("this bracket does not match the one that it closes")
        : in.unexpected("an operator or '" + closing + "'");
  }

  private List<Node> items(Supplier<Node> item) {
    List<Node> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (in.accept(","));
    return items;
  }

  private Node nested(Supplier<Node> part) {
    in.descend();
    Node node = part.get();
    in.ascend(1);
    return node;
  }

  private static Node pointed(Token number) {
    String text = number.text();
    String digits = text.replace(".", "").replaceFirst("^0+(?=\\d)", "");
    int places = text.length() - 1 - text.indexOf('.');
    return new Node.Pointed(number.start(), literal(number, digits).value(), places);
  }

  private static Node literal(Token number) {
    return literal(number, number.text());
  }

  private static Node.Literal literal(Token number, String digits) {
    try {
      // The library reads a long number in less than quadratic time, and knows the limit.
      return new Node.Literal(
          number.start(),
          digits.length() <= LONG_DIGITS
              ? BigInteger.valueOf(Long.parseLong(digits))
              : Notation.parseInteger(digits));
    } catch (SplitfieldException e) {
      throw CalcError.at(number.start(), e, "");
    }
  }
}
