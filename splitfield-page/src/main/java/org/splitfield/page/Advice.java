package org.splitfield.page;

import java.util.List;

/** Rewords advice that names an option of the command, for the boxes of the form. */
final class Advice {
  private static final String NOTATION = "--(coefficients|exponents|integers|crc|bytes|from)\\b";

  /** Patterns, each followed by its replacement. */
  private static final List<String> FOR_THE_FORM =
      List.of(
          "[;,] (if this is a row of a table, |for a cell of a table, )?(choose a cell with|give) --column",
          "",
          "(choose a cell|name the column of the problem) with --column( NAME or NUMBER)?",
          "paste only the cell of the problem",
          "supply (\\w+|its factors) as known factors \\(--known-factors\\)",
          "the command can be given known factors",
          "a command that takes several variables needs --variables (\\S+)",
          "for several variables, put $1 in the box Variables",
          "(give|try|as in) --modulus (\"[^\"]*\"|[^;]+)",
          "$1 $2 in the box Modulus",
          "--modulus conway",
          "conway in the box Modulus",
          "as in --field (\\d+)",
          "such as $1",
          "with --(field|modulus)",
          "in --$1",
          "letter of --modulus",
          "letter of the modulus",
          "--field",
          "the box Field",
          "--modulus",
          "the box Modulus",
          "--variables",
          "the box Variables",
          "(?s)^.*" + NOTATION + ".*$",
          "$0. Options go in the box Notation.");

  private Advice() {}

  static String forForm(String advice) {
    String text = advice.replace("NumberField.parse the modulus", "--modulus");
    if (!text.contains("--")) {
      return text;
    }
    for (int i = 0; i < FOR_THE_FORM.size(); i += 2) {
      text = text.replaceAll(FOR_THE_FORM.get(i), FOR_THE_FORM.get(i + 1));
    }
    return text;
  }

  /** The tab of calc has no boxes, so it can only say whose options these are. */
  static String forCalc(String text) {
    return text.matches("(?s).* \\(?--[a-z]{3}.*")
        ? text + ". Options need the command splitfield calc."
        : text;
  }

  /** Steps come as markup, and have one such note. */
  static String forSteps(String html) {
    return html.replace("; --full shows it", "; the command splitfield explain can show it");
  }
}
