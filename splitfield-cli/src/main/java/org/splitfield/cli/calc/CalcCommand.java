package org.splitfield.cli.calc;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splitfield.Acceleration;
import org.splitfield.FiniteField;
import org.splitfield.Notation;
import org.splitfield.Options;
import org.splitfield.cli.answer.Answer;
import org.splitfield.cli.answer.Json;
import org.splitfield.cli.answer.Style;
import org.splitfield.cli.command.BaseCommand;
import org.splitfield.cli.command.Invocation;
import org.splitfield.cli.command.ProblemInput;
import org.splitfield.cli.command.Session;
import org.splitfield.cli.command.Usage;
import org.splitfield.cli.console.Console;
import org.splitfield.cli.failure.Failure;
import org.splitfield.cli.failure.Status;
import org.splitfield.cli.io.LineReader;
import org.splitfield.cli.io.Output;
import org.splitfield.cli.io.SkippedLineException;
import org.splitfield.cli.language.evaluate.Transcript;
import org.splitfield.cli.language.evaluate.Workspace;
import org.splitfield.cli.language.function.Functions;
import org.splitfield.cli.language.syntax.Passage;
import org.splitfield.cli.language.value.Domain;
import org.splitfield.cli.language.value.Value;
import org.splitfield.cli.option.FormatOption;
import org.splitfield.cli.option.KnownFactorsOption;
import org.splitfield.cli.option.ReadingOptions;
import org.splitfield.cli.run.Supervisor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code calc}. */
@Command(
    name = "calc",
    customSynopsis = "splitfield calc [OPTIONS] [STATEMENT...]",
    description = {
      "Compute with polynomials, with names for the results, as in Maple.",
      "On a terminal, with no statement, it is a shell; type help there."
    },
    footer = {
      "  splitfield calc \"f := x^4 + 1\" \"Gcd(f, x^17 - x) mod 17\"",
      "  splitfield calc --field 2^8 \"minpoly(a^3)\" \"inverse(0x53)\""
    })
public final class CalcCommand extends BaseCommand {
  private static final int WARM_UP_PRIME = 65537;

  @Parameters(
      paramLabel = "STATEMENT",
      description = "Quote each one. With none, they are read a line at a time.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      order = 26,
      description = "Read the statements from a file.")
  @Nullable File input;

  @Mixin ReadingOptions reading = new ReadingOptions();
  @Mixin FormatOption format = new FormatOption();
  @Mixin KnownFactorsOption knownFactors = new KnownFactorsOption();

  @Override
  protected Notation notation() {
    return reading.notation();
  }

  @Override
  protected @Nullable String fieldSize() {
    return reading.fieldSize(fieldSize);
  }

  @Override
  protected Options configure(Options options) {
    return knownFactors.applyTo(options);
  }

  @Override
  public Status run(Console console, Invocation invocation) {
    if (input != null && !arguments.isEmpty()) {
      throw Usage.error(invocation, "give statements as arguments or with --input, not both");
    }
    for (String argument : arguments) {
      if (argument.matches("(?s)--[a-zA-Z].*")) {
        throw Usage.unknownOption(invocation, argument);
      }
    }
    Supervisor supervisor = supervisor(console);
    try (ProblemInput source = ProblemInput.open(console, input)) {
      source.requireDistinctFrom(output());
      Session session = start(console, invocation, supervisor);
      return writing(
          console,
          supervisor,
          output -> {
            Calculator calculator =
                new Calculator(
                    session,
                    supervisor,
                    new Workspace(Functions.TABLE, domain(session), transcript(session, output)),
                    failure -> report(console, output, failure));
            if (!arguments.isEmpty()) {
              List<String> lines = String.join("\n", arguments).lines().toList();
              for (int i = 0; i < lines.size() && !calculator.hasQuit(); i++) {
                calculator.accept(i + 1, lines.get(i));
              }
            } else if (input == null && console.readsTerminal() && console.mergesStreams()) {
              warmUp(session);
              console.say("Type help for the functions, and quit or Ctrl-D to leave.");
              InteractiveShell.run(calculator, console, output::flush);
              return Status.ANSWERED;
            } else {
              read(new LineReader(source.stream(output), ProblemInput.maxLength()), calculator);
            }
            return calculator.finish();
          });
    }
  }

  private Domain domain(Session session) {
    return Domain.rationals(session.notation(), reading.isSigned()).over(session.field());
  }

  private Transcript transcript(Session session, Output output) {
    Function<Answer, String> printer = format.printer(session.notation());
    Style plain = new Style(Notation.standard(), false);
    return new Transcript() {
      @Override
      public void print(@Nullable String name, Value value) {
        Answer answer =
            Answer.of(
                style -> (name == null ? "" : nameIn(style, name) + " := ") + value.show(style),
                json ->
                    (name == null ? json : json.string("name", name))
                        .string("value", value.show(plain)));
        output.write(Output.encode(printer.apply(answer)), true);
      }

      @Override
      public void note(String text) {
        output.flush();
        session.noteOnce(text);
      }
    };
  }

  private static String nameIn(Style style, String name) {
    return name.length() == 1 ? name : style.words(name);
  }

  private void report(Console console, Output output, Failure failure) {
    if (format.isJson()) {
      output.write(
          Output.encode(Json.write(json -> json.string("error", failure.message()))), false);
    }
    output.flush();
    console.error(failure.message(), failure.detail());
  }

  private static void read(LineReader lines, Calculator calculator) {
    while (!calculator.hasQuit()) {
      try {
        String line = lines.wholeLine();
        if (line == null) {
          return;
        }
        calculator.accept(lines.lineNumber(), line);
      } catch (SkippedLineException e) {
        Failure failure = Failure.of(e, lines.lineNumber());
        calculator.dropPending();
        calculator.report(new Failure(failure.status(), failure.messageAt(lines.lineNumber())));
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the statements: " + e.getMessage(), e);
      }
    }
  }

  /** Loads the parser and compiles the kernels while the user types. */
  private static void warmUp(Session session) {
    Thread thread =
        new Thread(
            () -> {
              String sample = "factor(expand(x^60 + x + 1)) mod " + WARM_UP_PRIME + ":";
              Domain rationals = Domain.rationals(Notation.standard(), false);
              new Workspace(Functions.TABLE, rationals, (name, value) -> {})
                  .run(new Passage(sample, 1).statements().get(0), Options.defaults());
              Acceleration.warmUp(
                  Objects.requireNonNullElse(session.field(), FiniteField.of(WARM_UP_PRIME)));
            },
            "splitfield-warm-up");
    thread.setDaemon(true);
    thread.start();
  }
}
