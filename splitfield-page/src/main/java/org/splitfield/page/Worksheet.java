package org.splitfield.page;

import org.jspecify.annotations.Nullable;
import org.splitfield.Notation;
import org.splitfield.Options;
import org.splitfield.SplitfieldException;
import org.splitfield.cli.answer.Markup;
import org.splitfield.cli.answer.Style;
import org.splitfield.cli.language.evaluate.Transcript;
import org.splitfield.cli.language.evaluate.Workspace;
import org.splitfield.cli.language.function.Functions;
import org.splitfield.cli.language.syntax.CalcError;
import org.splitfield.cli.language.syntax.Passage;
import org.splitfield.cli.language.syntax.Passages;
import org.splitfield.cli.language.syntax.Statement;
import org.splitfield.cli.language.value.Domain;
import org.splitfield.cli.language.value.Shown;
import org.splitfield.cli.language.value.Value;
import org.splitfield.cli.language.value.WorkedText;
import org.splitfield.cli.typeset.HtmlRenderer;

/** Runs a sheet of calc from its top, up to its first error. */
final class Worksheet implements Transcript {
  /** More output than this would keep the page from answering its Stop button. */
  private static final int MAX_VALUES = 5_000;

  private static final int MAX_CHARACTERS = 500_000;

  private static final Style TEXT = new Style(Notation.standard(), false);
  private static final Style LATEX =
      new Style(Notation.standard().withFormat(Notation.Format.LATEX), true);

  private final String[] lines;
  private final Screen screen;
  private final Options options;
  private final Passages passages = new Passages();
  private int values;
  private int characters;

  Worksheet(String sheet, Screen screen, Options options) {
    this.lines = sheet.split("\n", -1);
    this.screen = screen;
    this.options = options;
  }

  void run() {
    Workspace workspace =
        new Workspace(Functions.TABLE, Domain.rationals(Notation.standard(), false), this);
    for (int i = 0; i <= lines.length; i++) {
      Passage passage = i < lines.length ? passages.add(i + 1, lines[i]) : passages.rest();
      if (passage == null) {
        continue;
      }
      for (Statement statement : passages.statementsOf(passage)) {
        if (statement instanceof Statement.Word word && word.word().equals("quit")) {
          return;
        }
        try {
          workspace.run(statement, options).run();
        } catch (CalcError | SplitfieldException e) {
          CalcError error = CalcError.at(statement.at(), e, "");
          String reason = error.reason(cause -> String.valueOf(cause.getMessage()));
          throw new Refusal("sheet", offset(passage, error.position()), reason, error.isLimit());
        }
      }
    }
  }

  /** A passage keeps the lines and columns of the sheet, but not its comments. */
  private int offset(Passage passage, int position) {
    String[] before = passage.source().substring(0, position).split("\n", -1);
    int offset = before[before.length - 1].length();
    for (int i = 0; i < passage.firstLine() + before.length - 2; i++) {
      offset += lines[i].length() + 1;
    }
    return offset;
  }

  @Override
  public void print(@Nullable String name, Value value) {
    String text = line(name, value, TEXT);
    characters += text.length();
    if (++values > MAX_VALUES || characters > MAX_CHARACTERS) {
      throw new Refusal("sheet", -1, "this prints more than the page can show", true);
    }
    String latex = line(name, value, LATEX);
    String html = html(value, latex);
    screen.show(
        "value", html == null ? "<pre>" + Markup.HTML.literal(text) + "</pre>" : html, text, latex);
  }

  /** Returns null for what is to stay text: words, or more than a browser lays out at once. */
  private @Nullable String html(Value value, String latex) {
    if (characters > Result.MAX_TYPESET) {
      return null;
    } else if (value instanceof Shown shown && shown.value() == null) {
      return shown.text() instanceof WorkedText worked
          ? "<div class=\"worked\">"
              + Advice.forSteps(HtmlRenderer.steps(worked.solution()))
              + "</div>"
          : null;
    }
    String math = TexReader.html(latex);
    return math == null ? null : "<div class=\"formula\">" + math + "</div>";
  }

  @Override
  public void note(String text) {
    screen.show("note", Advice.forCalc(text));
  }

  private static String line(@Nullable String name, Value value, Style style) {
    String shown = value.show(style);
    return name == null ? shown : (name.length() == 1 ? name : style.words(name)) + " := " + shown;
  }
}
