package org.splitfield.page;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitfield.InvalidInputException;
import org.splitfield.LimitException;
import org.splitfield.Notation;
import org.splitfield.cli.answer.Answer;
import org.splitfield.cli.answer.Markup;
import org.splitfield.cli.answer.Style;
import org.splitfield.cli.typeset.HtmlRenderer;
import org.splitfield.cli.typeset.Solution;

/**
 * An answer, and the way to its steps, which take a second run by the textbook's method.
 *
 * @param html sets the answer
 * @param steps null where the command explain has none
 */
record Result(
    String title,
    Answer answer,
    Notation notation,
    Supplier<String> html,
    @Nullable Supplier<Solution> steps) {
  /** A browser takes about a second to lay out this much text as mathematics. */
  static final int MAX_TYPESET = 20_000;

  /** Or to take in this much markup. */
  private static final int MAX_STEPS = 6_000_000;

  void show(Screen screen) {
    String text = answer.text(new Style(notation, false));
    String latex = answer.text(new Style(notation.withFormat(Notation.Format.LATEX), true));
    String set = text.length() > MAX_TYPESET ? Markup.HTML.literal(text) : html.get();
    screen.show(
        "answer",
        Markup.HTML.literal(title).replaceAll("\\^(\\d+)", "<sup>$1</sup>"),
        set,
        text,
        latex);
    if (steps == null) {
      return;
    }
    try {
      String worked = HtmlRenderer.steps(steps.get());
      if (worked.length() > MAX_STEPS) {
        screen.show("long");
      } else {
        screen.show("steps", Advice.forSteps(worked));
      }
    } catch (LimitException | Refusal e) {
      screen.show("long");
    } catch (InvalidInputException e) {
      screen.show("note", Advice.forForm("no steps: " + e.getMessage()));
    }
  }
}
