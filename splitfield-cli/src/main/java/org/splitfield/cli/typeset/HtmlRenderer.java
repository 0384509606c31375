package org.splitfield.cli.typeset;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.splitfield.cli.typeset.Solution.Entry;
import org.splitfield.cli.typeset.Solution.Node;
import org.splitfield.cli.typeset.Solution.Prose;
import org.splitfield.cli.typeset.Solution.Section;

/** Writes a solution as one page, with no script and nothing to load. */
public final class HtmlRenderer {
  /** A stage with more steps than this starts with each of them folded. */
  private static final int MAX_OPEN_STEPS = 12;

  private final StringBuilder html = new StringBuilder();
  private int number;

  private HtmlRenderer() {}

  public static String render(Solution solution) {
    HtmlRenderer page = new HtmlRenderer();
    page.head(solution.title());
    page.element("h1", "", prose(solution.title()));
    solution.given().forEach(formula -> page.element("div", "formula", MathMl.of(formula)));
    page.html.append("<section class=\"answer\">\n");
    page.element("h2", "", prose(solution.answer().title()));
    page.body(solution.answer());
    page.html.append("</section>\n");
    page.stages(solution);
    return page.html.append("</main>\n</body>\n</html>").toString();
  }

  /** Returns the steps alone, for a page that shows the answer itself and has {@code page.css}. */
  public static String steps(Solution solution) {
    HtmlRenderer page = new HtmlRenderer();
    solution.given().forEach(formula -> page.element("div", "formula", MathMl.of(formula)));
    page.stages(solution);
    page.open("stage", true, "<h2>Conclusion</h2>");
    page.body(solution.answer());
    return page.html.append("</details>\n").toString();
  }

  private void stages(Solution solution) {
    if (!solution.tree().isEmpty()) {
      open("stage", true, "<h2>How it split</h2>");
      tree(solution.tree());
      html.append("</details>\n");
    }
    solution.sections().forEach(this::section);
    solution.notes().forEach(note -> element("p", "note", prose(note)));
  }

  private void head(Prose title) {
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'">
        """);
    element("title", "", MathMl.escape(title.plain()));
    element("style", "", style());
    html.append("</head>\n<body>\n<main>\n");
  }

  /**
   * Nested lists wrap where a drawing would overflow. A node is at most one deeper than the last.
   */
  private void tree(List<Node> nodes) {
    int depth = -1;
    for (Node node : nodes) {
      html.append(node.depth() > depth ? "<ul class=\"tree\">\n" : closing(depth - node.depth()));
      depth = node.depth();
      html.append(node.irreducible() ? "<li class=\"leaf\">" : "<li class=\"branch\">");
      element(
          "div",
          "",
          MathMl.of(node.label()) + " <small>" + MathMl.escape(node.remark()) + "</small>");
    }
    html.append(closing(depth)).append("</ul>\n");
  }

  private static String closing(int levels) {
    return "</li></ul>".repeat(levels) + "</li>\n";
  }

  private void section(Section section) {
    open("stage", true, "<h2>" + prose(section.title()) + "</h2>");
    element("p", "idea", prose(section.idea()));
    for (Entry entry : section.entries()) {
      open(
          entry.fruitless() ? "step fruitless" : "step",
          section.entries().size() <= MAX_OPEN_STEPS,
          "<span class=\"number\">"
              + ++number
              + "</span><span>"
              + prose(entry.title())
              + "</span>");
      body(entry);
      html.append("</details>\n");
    }
    html.append("</details>\n");
  }

  private void body(Entry entry) {
    entry.lines().forEach(line -> element("div", "formula", MathMl.of(line)));
    element("p", "why", prose(entry.why()));
  }

  private void open(String style, boolean unfolded, String summary) {
    html.append("<details class=\"").append(style).append(unfolded ? "\" open>" : "\">");
    element("summary", "", summary);
  }

  private void element(String tag, String style, String content) {
    html.append('<').append(tag).append(style.isEmpty() ? "" : " class=\"" + style + "\"");
    html.append('>').append(content).append("</").append(tag).append(">\n");
  }

  /** A browser would break the line between a formula and the stop after it. */
  private static String prose(Prose prose) {
    StringBuilder text = new StringBuilder(MathMl.escape(prose.words().get(0)));
    for (int i = 0; i < prose.formulas().size(); i++) {
      text.append(MathMl.of(prose.formulas().get(i)));
      String words = prose.words().get(i + 1);
      if (!words.isEmpty() && ".,;:".indexOf(words.charAt(0)) >= 0) {
        text.insert(text.lastIndexOf("<math>"), "<span class=\"whole\">");
        text.append(words.charAt(0)).append("</span>");
        words = words.substring(1);
      }
      text.append(MathMl.escape(words));
    }
    return text.toString();
  }

  private static String style() {
    try (InputStream in = HtmlRenderer.class.getResourceAsStream("page.css")) {
      return "\n" + new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
