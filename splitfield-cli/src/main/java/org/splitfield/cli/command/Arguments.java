package org.splitfield.cli.command;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splitfield.Notation;
import org.splitfield.cli.console.Console;
import org.splitfield.cli.failure.CommandException;
import org.splitfield.cli.io.Line;

/** Tells polynomials among the arguments from the slips that a leading minus lets through. */
final class Arguments {
  /** What the letter of a short option means in other programs. */
  private static final Map<Character, String> USUAL_MEANINGS =
      Map.of(
          'i', "--input",
          'o', "--output",
          'j', "--threads",
          't', "--timeout or --threads",
          's', "--seed",
          'c', "--column",
          'k', "--key");

  private final Invocation invocation;
  private final List<String> texts;
  private final int operandCount;

  Arguments(Invocation invocation, List<String> texts, int operandCount) {
    this.invocation = invocation;
    this.texts = texts;
    this.operandCount = operandCount;
  }

  /** Refuses options, file names, and polynomials that the shell has cut at their spaces. */
  void check(Console console, boolean readsLists) {
    for (String text : texts.subList(0, texts.size() - countAfterDashes())) {
      if (text.matches("(?s)(--|[–—])[a-zA-Z][a-zA-Z-]+(=.*)?")
          || invocation.options().contains("-" + text)) {
        throw Usage.unknownOption(invocation, text);
      }
      if (text.matches(".+\\.[a-zA-Z]+") && console.resolve(new File(text)).isFile()) {
        throw Usage.error(invocation, "to read the problems in a file, use --input " + text);
      }
      if (text.startsWith("-") && isShortOption(text)) {
        throw shortOption(text);
      }
    }
    boolean isList = readsLists && operandCount == 1;
    if (texts.size() > operandCount && texts.stream().anyMatch(text -> isFragment(text, isList))) {
      String quoted = '"' + String.join(" ", texts) + '"';
      throw Usage.error(
          invocation, "put quotes around each polynomial with spaces in it: " + quoted);
    }
  }

  /** Returns a note if the problems may be the terms of one polynomial, as x^2 -1 is two. */
  Optional<String> doubt(boolean takesMoreOperands) {
    if (takesMoreOperands && texts.size() > operandCount && mayBeTerms()) {
      return Optional.of(
          "each of the "
              + texts.size()
              + " arguments is an operand; put quotes around a polynomial with spaces in it");
    }
    return operandCount == 1 && mayBeTerms()
        ? Optional.of(
            "each of the "
                + texts.size()
                + " arguments is a problem; if they are one polynomial, quote it: \""
                + String.join(" ", texts)
                + '"')
        : Optional.empty();
  }

  private boolean mayBeTerms() {
    return texts.stream().skip(1).anyMatch(text -> text.startsWith("-") || text.startsWith("−"))
        && texts.stream().noneMatch(text -> text.contains(" "));
  }

  /** Each argument is a problem, unless it takes several arguments to make one. */
  List<Line> lines() {
    if (operandCount > 1 && !texts.stream().allMatch(Arguments::hasSeveralOperands)) {
      return List.of(new Line(1, texts));
    }
    List<Line> lines = new ArrayList<>();
    for (String text : texts) {
      lines.add(new Line(lines.size() + 1, List.of(text)));
    }
    return lines;
  }

  private static boolean hasSeveralOperands(String text) {
    return Notation.standard().operands(text).size() > 1;
  }

  private int countAfterDashes() {
    List<String> all = invocation.words();
    int dashes = all.indexOf("--");
    return dashes < 0 ? 0 : Math.min(texts.size(), all.size() - dashes - 1);
  }

  /** Finds -v, -vv, -j4, -t5s and -o=file. The variable x and the generator a keep their minus. */
  private boolean isShortOption(String text) {
    if (!text.matches("(?s)-[a-wyzA-WYZ](\\d+[a-z]*|=.*)?|-[vq]+")) {
      return false;
    }
    if (text.length() > 2 || texts.size() != operandCount) {
      return true;
    }
    String letter = text.substring(1);
    return !letter.equals("a")
        && texts.stream().noneMatch(other -> !other.equals(text) && other.contains(letter));
  }

  private CommandException shortOption(String text) {
    return Usage.error(
        invocation,
        "unknown option '"
            + text
            + "'; options have long names, such as "
            + USUAL_MEANINGS.getOrDefault(text.charAt(1), "--field")
            + ". If it is a polynomial, put -- before it");
  }

  private static boolean isFragment(String text, boolean isList) {
    return text.matches("[+*]\\S*|\\S*[-+*,]") || (isList && text.matches("-?\\d+|\\p{XDigit}{2}"));
  }
}
