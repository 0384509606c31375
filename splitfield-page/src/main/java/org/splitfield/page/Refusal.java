package org.splitfield.page;

import java.util.function.Supplier;
import org.splitfield.InvalidInputException;
import org.splitfield.LimitException;
import org.splitfield.SyntaxException;

/** What is wrong with one input of the form, and where. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String input;
  private final int offset;
  private final boolean isLimit;

  /** An offset of -1 blames the whole input. */
  Refusal(String input, int offset, String reason, boolean isLimit) {
    super(reason);
    this.input = input;
    this.offset = offset;
    this.isLimit = isLimit;
  }

  /** Runs work that reads the named inputs, given to the parser in this order. */
  static <T> T reading(Supplier<T> work, String... inputs) {
    try {
      return work.get();
    } catch (InvalidInputException | LimitException e) {
      boolean isLimit = e instanceof LimitException;
      if ((isLimit ? e.getCause() : e) instanceof SyntaxException syntax) {
        throw new Refusal(inputs[syntax.textIndex()], syntax.offset(), syntax.reason(), isLimit);
      }
      boolean lacksHeap = e instanceof LimitException limit && limit.heapNeeded().isPresent();
      String reason =
          lacksHeap
              ? "this needs more memory than a browser gives"
              : String.valueOf(e.getMessage());
      throw new Refusal(inputs[0], -1, reason, isLimit);
    }
  }

  /** Blames another input, unless the fault has a place. */
  Refusal placed(String other) {
    return offset >= 0 ? this : new Refusal(other, -1, String.valueOf(getMessage()), isLimit);
  }

  void show(Screen screen) {
    String reason = String.valueOf(getMessage());
    if (!input.equals("reading")) {
      reason = input.equals("sheet") ? Advice.forCalc(reason) : Advice.forForm(reason);
    }
    screen.show(isLimit ? "limit" : "error", input, Integer.toString(offset), reason);
  }
}
