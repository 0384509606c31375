package org.splitfield.cli.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splitfield.cli.language.syntax.Token.Kind;

/** Cuts a text into tokens. What it cannot read becomes a fault, for the parser to report. */
final class Lexer {
  private static final Pattern CODE =
      Pattern.compile("0(?:[xX]\\p{XDigit}[\\p{XDigit}_]*+|[bB]\\d[\\d_]*+|[oO]\\d[\\d_]*+)");

  /** Maple's variable in RootOf, which is read as Z_0. */
  private static final Pattern UNKNOWN = Pattern.compile("_Z\\b");

  private static final Pattern GAP_ELEMENT = Pattern.compile("Z\\([\\d^, ]++\\)");
  private static final Pattern NAME =
      Pattern.compile("\\p{L}[\\p{L}\\d_]*+(?:(?<=_)\\{\\d++\\}|[₀-₉]++)?");
  private static final Pattern QUOTED = Pattern.compile("['‘’`](" + NAME + ")['‘’`]");
  private static final Pattern INEXACT = Pattern.compile("\\.\\d|[eE][-+]?\\d");
  private static final Pattern CONTINUATION = Pattern.compile("\\\\[ \t]*+\n");
  private static final Map<String, String> SYNONYMS =
      Map.of("**", "^", "&^", "^", "!=", "<>", "≠", "<>", "≤", "<=", "≥", ">=");
  private static final Set<String> PAIRS = Set.of(":=", "==", "<>", "<=", ">=", "..");
  private static final String SIGNS = "+-*/^()[]{},;:=<>?";

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int start;
  private int at;
  private boolean onNewLine;

  private Lexer(String text) {
    this.text = text;
  }

  static List<Token> tokens(String text) {
    Lexer lexer = new Lexer(text);
    while (lexer.at < text.length()) {
      lexer.start = lexer.at;
      lexer.scan();
    }
    return lexer.tokens;
  }

  private void scan() {
    char c = key(at);
    if (c == ' ' || c == '\n' || c == '"' || (c == '$' && isAtEdge())) {
      onNewLine |= c == '\n';
      at++;
    } else if (isDigit(c) || (c == '.' && isDigit(key(at + 1)))) {
      number();
    } else if (c == 'Z' && take(GAP_ELEMENT)) {
      add(Kind.CODE, taken());
    } else if (c != '^' && Character.isLetter(text.codePointAt(at)) && take(NAME)) {
      word(Spellings.name(taken()));
    } else if (c == '_' && take(UNKNOWN)) {
      word("Z_0");
    } else if (c == '\'' && take(QUOTED)) {
      add(Kind.QUOTED, Spellings.name(text.substring(start + 1, at - 1)));
    } else if (c == '\\') {
      command();
    } else if (c == '⁻' || Spellings.SUPERSCRIPTS.indexOf(c) >= 0) {
      superscript();
    } else {
      sign(c);
    }
  }

  private void number() {
    if (key(at) == '0' && take(CODE)) {
      boolean isStray = Character.isLetter(key(at)) && "xX".indexOf(key(at)) < 0;
      add(isStray ? Kind.FAULT : Kind.CODE, isStray ? "expected '*' after this number" : taken());
      return;
    }
    StringBuilder digits = new StringBuilder();
    do {
      while (isDigit(key(at))) {
        digits.append(key(at++));
      }
      // Maple breaks a long number with a backslash.
    } while (key(at) == '\\' && take(CONTINUATION));
    boolean isPointed = key(at) == '.' && isDigit(key(at + 1));
    if (isPointed) {
      do {
        digits.append(key(at++));
      } while (isDigit(key(at)));
    }
    int end = at;
    if (".eE".indexOf(key(at)) >= 0 && take(INEXACT)) {
      add(
          Kind.FAULT,
          key(end) == '.'
              ? "this number has a second decimal point"
              : "expected an integer, found scientific notation; write 10^3 for 1e3");
    } else if (isPointed) {
      add(Kind.POINTED, digits.toString());
    } else if (digits.charAt(0) == '0'
        && digits.length() > 1
        && !digits.toString().matches("0*+\\d?")) {
      add(
          Kind.FAULT,
          "a number with a leading zero is ambiguous; remove the zero for a decimal,"
              + " or start with 0o for octal, 0b for binary or 0x for hex");
    } else {
      add(Kind.NUMBER, digits.toString());
    }
  }

  private void word(String word) {
    if (word.startsWith("mod") && isDigit(key(start + 3))) {
      at = start + 3;
      add(Kind.SYMBOL, "mod");
    } else {
      add(Spellings.RESERVED.contains(word) ? Kind.SYMBOL : Kind.NAME, word);
    }
  }

  private void command() {
    if (take(CONTINUATION)) {
      return;
    }
    char c = key(++at);
    if (c == '{' || c == '}') {
      at++;
      add(Kind.SYMBOL, String.valueOf(c));
    } else if (",;:! ()[]".indexOf(c) >= 0) {
      at++;
    } else {
      while (Character.isLetter(key(at))) {
        at++;
      }
      String word = text.substring(start + 1, at);
      String symbol = Spellings.command(word);
      String greek = word.replaceFirst("^var", "");
      if (greek.length() > 1 && Spellings.isLetter(greek)) {
        at -= greek.length();
        int letter = at;
        take(NAME);
        add(Kind.NAME, Spellings.name(text.substring(letter, at)));
      } else if (symbol == null) {
        add(Kind.FAULT, "expected a LaTeX command that a polynomial uses, or the end of the line");
      } else if (!symbol.isEmpty()) {
        add(Kind.SYMBOL, symbol);
      }
    }
  }

  private void superscript() {
    StringBuilder digits = new StringBuilder(key(at) == '⁻' ? "-" : "");
    for (at += digits.length(); Spellings.SUPERSCRIPTS.indexOf(key(at)) >= 0; at++) {
      digits.append(Spellings.SUPERSCRIPTS.indexOf(key(at)));
    }
    boolean isBare = digits.toString().equals("-");
    add(isBare ? Kind.FAULT : Kind.SUPERSCRIPT, isBare ? "expected a digit" : digits.toString());
  }

  private void sign(char c) {
    String pair = String.valueOf(c) + key(at + 1);
    String symbol = PAIRS.contains(pair) || SYNONYMS.containsKey(pair) ? pair : String.valueOf(c);
    at += symbol.length();
    if (c == '%') {
      while (key(at) == '%') {
        at++;
      }
      add(Kind.SYMBOL, "%".repeat(at - start));
    } else if (symbol.length() > 1 || SIGNS.indexOf(c) >= 0 || SYNONYMS.containsKey(symbol)) {
      add(Kind.SYMBOL, SYNONYMS.getOrDefault(symbol, symbol));
    } else if (!((c == '.' || c == '\'') && isAtEdge())) {
      int found = text.codePointAt(start);
      at = start + Character.charCount(found);
      boolean isPlain = found > ' ' && found < 0x7f;
      add(
          Kind.FAULT,
          "expected a number, a name or an operator, found "
              + (isPlain ? "'" + c + "'" : String.format(Locale.ROOT, "U+%04X", found)));
    }
  }

  /** The marks of a quoted formula, and its full stop, stand at an end of the statement. */
  private boolean isAtEdge() {
    int next = start + 1;
    while (next - start < 8 && " $'\".".indexOf(key(next)) >= 0) {
      next++;
    }
    Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    boolean opens = last == null || onNewLine || last.isAny(Set.of(";", ":", ":=", "=", "(", ","));
    return (opens && key(start) != '.') || "\0\n;:),".indexOf(key(next)) >= 0;
  }

  private boolean take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    boolean found = matcher.lookingAt();
    at = found ? matcher.end() : at;
    return found;
  }

  private String taken() {
    return text.substring(start, at);
  }

  private void add(Kind kind, String spelling) {
    tokens.add(new Token(kind, spelling, start, at, onNewLine));
    onNewLine = false;
  }

  private char key(int index) {
    return index < text.length() ? Spellings.key(text.charAt(index)) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
