package org.splitfield.cli.command;

import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Edits picocli's model of a {@link ProblemCommand}. In that class, the verifier would load picocli
 * for every run.
 */
public final class OperandHelp {
  private OperandHelp() {}

  /** Gives the operands the name that the synopsis has for them, as in {@code [ELEMENT...]}. */
  public static void labelOperands(CommandSpec spec) {
    for (String synopsis : spec.usageMessage().customSynopsis()) {
      if (synopsis.endsWith("...]")) {
        relabel(spec, synopsis.substring(synopsis.lastIndexOf('[') + 1, synopsis.length() - 4));
      }
    }
  }

  /** Takes the options on reading polynomials out of a command that reads none. */
  public static void readSymbols(CommandSpec spec, String label) {
    List.copyOf(Objects.requireNonNull(spec.mixins().get("reading")).options())
        .forEach(spec::remove);
    relabel(spec, label);
  }

  private static void relabel(CommandSpec spec, String label) {
    PositionalParamSpec problems = spec.positionalParameters().get(0);
    spec.remove(problems).add(problems.toBuilder().paramLabel(label).build());
  }
}
