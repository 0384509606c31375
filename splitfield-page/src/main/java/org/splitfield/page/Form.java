package org.splitfield.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitfield.FiniteField;
import org.splitfield.Notation;
import org.splitfield.Operands;
import org.splitfield.Options;
import org.splitfield.Polynomial;
import org.splitfield.RationalPolynomial;
import org.splitfield.cli.hint.Hints;
import org.splitfield.cli.option.ReadingOptions;
import org.splitfield.cli.option.ReadingText;
import org.splitfield.cli.table.StrayRows;
import org.splitfield.multivariate.NumberField;
import org.splitfield.multivariate.PolynomialRing;

/** Reads the inputs of a problem as the command reads its options and arguments. */
final class Form {
  /** Past this degree a browser would need hours. */
  private static final int MAX_DEGREE = 10_000;

  final String question;
  final Options options;
  final Notation notation;
  final Operands operands;
  final @Nullable FiniteField field;
  final @Nullable NumberField numbers;

  private final Request request;
  private final Screen screen;
  private final Hints hints;

  Form(Request request, Screen screen, Options options) {
    this.request = request;
    this.screen = screen;
    this.options = options;
    question = request.question();
    ReadingOptions reading =
        Refusal.reading(() -> ReadingText.parse(request.get("reading")), "reading");
    notation = Refusal.reading(reading::notation, "reading");
    hints = new Hints(reading, question.equals("order"), this::note);
    operands = operands(reading);
    String modulus = request.get("modulus");
    List<String> moduli = modulus.isBlank() ? List.of() : List.of(modulus);
    field = field(reading, moduli);
    numbers =
        field != null || moduli.isEmpty()
            ? null
            : Refusal.reading(() -> NumberField.parse(moduli, options), "modulus");
  }

  private Operands operands(ReadingOptions reading) {
    boolean isGcd = question.equals("gcd");
    String f = request.get("f");
    String g = isGcd ? request.get("g") : "";
    if (f.isBlank()) {
      throw new Refusal("f", -1, "type a polynomial, such as x^4 + 1", false);
    }
    String[] texts = g.isBlank() ? new String[] {f} : new String[] {f, g};
    for (String text : texts) {
      StrayRows.requireOneCell(text, reading.readsLists());
    }
    Operands read = notation.operands(texts);
    if (isGcd && read.size() == 1) {
      throw new Refusal("g", -1, "a gcd needs a second polynomial", false);
    } else if (read.size() != (isGcd ? 2 : 1)) {
      String expected = isGcd ? "two polynomials" : "one polynomial";
      throw new Refusal("f", -1, "expected " + expected + ", found " + read.size(), false);
    }
    hints.reviewLabel(f);
    return read;
  }

  private @Nullable FiniteField field(ReadingOptions reading, List<String> moduli) {
    String typed = request.get("field");
    String size = reading.fieldSize(typed.strip().matches("[ZQzqℤℚ]?") ? null : typed);
    if (size == null && moduli.isEmpty()) {
      return operands.field().orElse(null);
    }
    String named = size != null ? size : operands.fieldSize().map(Object::toString).orElse(null);
    if (named == null) {
      return null;
    }
    if (!moduli.isEmpty()) {
      // A fault that has no place is the size's if the size fails alone.
      try {
        return Refusal.reading(
            () -> notation.parseField(named, moduli, options), "field", "modulus");
      } catch (Refusal refusal) {
        Refusal.reading(() -> notation.parseField(named), "field");
        throw refusal.placed("modulus");
      }
    }
    FiniteField read = Refusal.reading(() -> notation.parseField(named, moduli, options), "field");
    Hints.onField(read, true).ifPresent(this::note);
    return read;
  }

  /** Returns the ring of a problem in several variables or over a number field, or else null. */
  @Nullable PolynomialRing<?> ring() {
    String listed = request.get("variables");
    if (!listed.isBlank()) {
      List<String> names = Arrays.stream(listed.split(",", -1)).map(String::strip).toList();
      return Refusal.reading(() -> ring(names), "variables");
    }
    if (field != null) {
      return null;
    }
    List<String> letters = new ArrayList<>(PolynomialRing.lettersOf(operands));
    if (numbers != null) {
      letters.removeAll(numbers.generators());
    }
    if (letters.size() > 1) {
      note("the variables are " + String.join(", ", letters));
    }
    return numbers == null && letters.size() < 2
        ? null
        : ring(letters.isEmpty() ? List.of("x") : letters);
  }

  private PolynomialRing<?> ring(List<String> names) {
    if (field != null) {
      return PolynomialRing.over(field, names);
    }
    return numbers != null
        ? PolynomialRing.over(numbers, names)
        : PolynomialRing.overRationals(names);
  }

  Polynomial polynomial(int index, FiniteField over) {
    Polynomial read = operands.polynomial(index, over);
    requireSmall(read.degree());
    if (operands.size() == 1) {
      hints.review(request.get("f"), over, read);
    }
    return read;
  }

  RationalPolynomial rationalPolynomial(int index) {
    RationalPolynomial read = operands.rationalPolynomial(index);
    requireSmall(read.degree());
    if (read.degree() == 0 && operands.size() == 1) {
      note(
          "with no field this is only a number; the field 2 reads the bits of 0x11b as a polynomial");
    }
    return read;
  }

  private static void requireSmall(int degree) {
    if (degree > MAX_DEGREE) {
      throw new Refusal("f", -1, "the degree " + degree + " is too large for a browser", true);
    }
  }

  private void note(String text) {
    screen.show("note", Advice.forForm(text));
  }
}
