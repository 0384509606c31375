package org.splitfield.cli.language.value;

import java.util.function.Function;
import org.splitfield.cli.answer.Style;
import org.splitfield.cli.typeset.LatexRenderer;
import org.splitfield.cli.typeset.Solution;
import org.splitfield.cli.typeset.TextRenderer;

/** The text of a {@link Shown} that is a worked solution, which the page sets in its own way. */
public record WorkedText(Solution solution) implements Function<Style, String> {
  @Override
  public String apply(Style style) {
    return style.isLatex() ? LatexRenderer.render(solution) : TextRenderer.render(solution);
  }
}
