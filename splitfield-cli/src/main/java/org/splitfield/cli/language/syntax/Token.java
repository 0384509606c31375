package org.splitfield.cli.language.syntax;

import java.util.Set;

/**
 * One word, number or sign.
 *
 * @param text in its plain spelling; of a fault, the reason
 * @param onNewLine whether a line that was not continued ends before it
 */
record Token(Kind kind, String text, int start, int end, boolean onNewLine) {
  enum Kind {
    NUMBER,
    /** A decimal with a point, such as 0.25. */
    POINTED,
    /** A literal that the notation and the field give a meaning: 0x1b, or GAP's Z(9). */
    CODE,
    NAME,
    QUOTED,
    SUPERSCRIPT,
    /** An operator, a bracket or a reserved word. */
    SYMBOL,
    FAULT,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean isAny(Set<String> symbols) {
    return kind == Kind.SYMBOL && symbols.contains(text);
  }

  boolean isName(String name) {
    return kind == Kind.NAME && text.equals(name);
  }
}
