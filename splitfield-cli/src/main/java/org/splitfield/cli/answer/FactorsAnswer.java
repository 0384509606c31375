package org.splitfield.cli.answer;

import org.splitfield.Factorization;

/** A factorization over a field. */
public final class FactorsAnswer implements Answer {
  private static final String MARK =
      "unfinished: the last factor is a cofactor that may be reducible";

  private final Factorization factorization;
  private final boolean isUnfinished;

  private FactorsAnswer(Factorization factorization, boolean isUnfinished) {
    this.factorization = factorization;
    this.isUnfinished = isUnfinished;
  }

  /** Returns a factorization that went as far as was asked. */
  public static Answer of(Factorization factorization) {
    return new FactorsAnswer(factorization, false);
  }

  /** Returns a factorization that was cut short, marked so that nobody takes it for a whole one. */
  public static Answer unfinished(Factorization factorization) {
    return new FactorsAnswer(factorization, true);
  }

  @Override
  public String text(Style style) {
    String product = style.notation().format(factorization);
    return isUnfinished ? marked(product, style) : product;
  }

  /** Marks the text of a factorization that was cut short. */
  public static String marked(String product, Style style) {
    return product + (style.isLatex() ? " \\quad " + style.words("(" + MARK + ")") : "  # " + MARK);
  }

  @Override
  public void json(Json json) {
    json.field(factorization.cofactor().field()).element("unit", factorization.unit());
    json.objects(
        "factors",
        factorization.factors(),
        (item, factor) ->
            item.members(factor.polynomial()).number("multiplicity", factor.multiplicity()));
    if (!factorization.isComplete()) {
      json.polynomial("cofactor", factorization.cofactor());
    }
    if (isUnfinished) {
      json.truth("unfinished", true);
    }
  }
}
