package org.splitfield.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitfield.cli.answer.Markup;
import org.splitfield.cli.typeset.Formula;
import org.splitfield.cli.typeset.Formula.Kind;
import org.splitfield.cli.typeset.Formula.Token;
import org.splitfield.cli.typeset.MathMl;

/** Sets the LaTeX of calc's values as MathML, so that a new type of value needs nothing here. */
final class TexReader {
  private static final String SPACE = "<mspace width=\".3em\"></mspace>";
  private static final String OPERATOR = "<mo lspace=\".25em\" rspace=\".25em\">";
  private static final String MATRIX = "\\left(\\begin{array}";
  private static final String MATRIX_END = "\\end{array}\\right)";
  private static final Map<String, String> SIGNS = Map.of("-", "&#x2212;", "\\cdot", "&#xB7;");

  /** A number cannot be broken across lines. */
  private static final int MAX_DIGITS = 30;

  private final String tex;
  private int position;
  private boolean isUnknown;

  private TexReader(String tex) {
    this.tex = tex;
  }

  /** Returns markup, or null for LaTeX that is better shown as text. */
  static @Nullable String html(String tex) {
    TexReader reader = new TexReader(tex);
    StringBuilder html = new StringBuilder("<math>");
    // Browsers do not break a math element across lines.
    for (String element : reader.row()) {
      html.append(element.startsWith(OPERATOR) ? "</math><wbr><math>" : "").append(element);
      html.append(element.equals(SPACE) ? "</math><wbr><math>" : "");
    }
    return reader.isUnknown || reader.position < tex.length() ? null : html + "</math>";
  }

  private List<String> row() {
    List<String> elements = new ArrayList<>();
    while (position < tex.length() && !(at("}") || at("&") || at("\\\\") || at(MATRIX_END))) {
      if (!elements.isEmpty() && (at("^") || at("_"))) {
        String tag = tex.charAt(position++) == '^' ? "msup" : "msub";
        elements.add(tagged(tag, elements.remove(elements.size() - 1) + group()));
      } else if (!take(" ")) {
        elements.add(element());
      }
    }
    return elements;
  }

  private String group() {
    isUnknown |= !take("{");
    String row = tagged("mrow", String.join("", row()));
    isUnknown |= !take("}");
    return row;
  }

  private String element() {
    int start = position;
    if (take("\\frac")) {
      return tagged("mfrac", group() + group());
    } else if (take("\\sqrt")) {
      return tagged("msqrt", group());
    } else if (take("\\text{")) {
      return tagged("mtext", words());
    } else if (take("\\mathrm{") || take("\\mathit{")) {
      return tagged("mi", words());
    } else if (take(MATRIX)) {
      return matrix();
    } else if (take("\\ ")) {
      return SPACE;
    } else if (take("\\_")) {
      return tagged("mi", "_");
    }
    char first = tex.charAt(position++);
    if (Character.isDigit(first)) {
      while (position < tex.length() && Character.isDigit(tex.charAt(position))) {
        position++;
      }
      isUnknown |= position - start > MAX_DIGITS;
      return tagged("mn", tex.substring(start, position));
    }
    while (first == '\\' && position < tex.length() && Character.isLetter(tex.charAt(position))) {
      position++;
    }
    if (first == ':') {
      take("=");
    }
    String text = tex.substring(start, position);
    if (Character.isLetter(first) || (first == '\\' && !SIGNS.containsKey(text))) {
      // A backslash is known only before a Greek letter, which becomes an entity.
      String name = MathMl.of(Formula.of(new Token(Kind.NAME, text.replace("\\", ""))));
      isUnknown |= first == '\\' && !name.contains("&#");
      return name.replace("<math>", "").replace("</math>", "");
    }
    boolean isSpaced = tex.startsWith(" ", start - 1) && at(" ");
    return (isSpaced ? OPERATOR : "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">")
        + SIGNS.getOrDefault(text, Markup.HTML.literal(text))
        + "</mo>";
  }

  private String words() {
    int end = tex.indexOf('}', position);
    String words = tex.substring(position, Math.max(position, end));
    isUnknown |= end < 0 || words.contains("\\") || words.length() > MAX_DIGITS;
    position += words.length() + 1;
    return Markup.HTML.literal(words).replace(" ", "&#xA0;");
  }

  private String matrix() {
    // The alignments of the columns.
    group();
    StringBuilder rows = new StringBuilder();
    do {
      StringBuilder cells = new StringBuilder();
      do {
        cells.append(tagged("mtd", String.join("", row())));
      } while (take("&"));
      rows.append(tagged("mtr", cells.toString()));
    } while (take("\\\\"));
    isUnknown |= !take(MATRIX_END);
    return tagged("mtable", rows.toString());
  }

  private boolean at(String text) {
    return tex.startsWith(text, position);
  }

  private boolean take(String text) {
    boolean isThere = at(text);
    position += isThere ? text.length() : 0;
    return isThere;
  }

  private static String tagged(String tag, String content) {
    return "<" + tag + ">" + content + "</" + tag + ">";
  }
}
