package org.splitfield.notation.text;

import java.util.Set;

/** What an error adds where a text seems to hold an algebraic number. */
public final class RadicalAdvice {
  private static final Set<String> ROOTS =
      Set.of("sqrt", "Sqrt", "cbrt", "RootOf", "\u221a", "\u221b");

  private RadicalAdvice() {}

  /** Returns a clause for the first name that asks for one, or else nothing. */
  public static String of(String... names) {
    for (String name : names) {
      if (name.equals("I")) {
        return "; for the square root of -1, give NumberField.parse the modulus \"I^2+1\"";
      }
      if (ROOTS.contains(name)) {
        return "; an algebraic number needs a letter and a modulus:"
            + " for sqrt(2), write a and give NumberField.parse the modulus \"a^2-2\"";
      }
    }
    return "";
  }
}
