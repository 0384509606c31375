package org.splitfield.cli.language.syntax;

import java.util.List;

/** Lines that hold whole statements. */
public record Passage(String source, long firstLine) {
  /** The characters shown on each side of a fault. */
  private static final int CONTEXT = 36;

  /** Parses it. A statement that cannot be read is {@link Statement.Refused}. */
  public List<Statement> statements() {
    return StatementParser.parse(source);
  }

  /** Returns the line and column of a position. */
  public String place(int position) {
    int start = lineStart(position);
    long line = firstLine + source.substring(0, start).chars().filter(c -> c == '\n').count();
    return "line " + line + ", column " + (source.codePointCount(start, position) + 1);
  }

  /** Returns the text around a position, and a line with a caret under it. */
  public String excerpt(int position) {
    int end = source.indexOf('\n', position) < 0 ? source.length() : source.indexOf('\n', position);
    int shown = Math.max(lineStart(position), position - CONTEXT);
    return "  "
        + source.substring(shown, Math.min(end, position + CONTEXT))
        + (position + CONTEXT < end ? "..." : "")
        + "\n  "
        + " ".repeat(source.codePointCount(shown, position))
        + "^";
  }

  private int lineStart(int position) {
    return source.lastIndexOf('\n', position - 1) + 1;
  }
}
