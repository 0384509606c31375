package org.splitfield.cli.command;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splitfield.Notation;
import org.splitfield.Options;
import org.splitfield.cli.answer.Answer;
import org.splitfield.cli.console.Console;
import org.splitfield.cli.failure.Status;
import org.splitfield.cli.io.Output;
import org.splitfield.cli.option.FormatOption;
import org.splitfield.cli.option.KnownFactorsOption;
import org.splitfield.cli.option.NotationOptions;
import org.splitfield.cli.run.Supervisor;
import picocli.CommandLine.Mixin;

/** A command that reads no input: it asks one question about a field. */
public abstract class FieldQuery extends BaseCommand {
  @Mixin protected FormatOption format = new FormatOption();
  @Mixin NotationOptions notationOptions = new NotationOptions();
  @Mixin KnownFactorsOption knownFactors = new KnownFactorsOption();

  /** Passes on the answers as they are found. */
  protected abstract void answer(Session session, Options options, Consumer<Answer> answers);

  @Override
  protected Notation notation() {
    return notationOptions.notation();
  }

  @Override
  protected @Nullable String fieldSize() {
    return notationOptions.fieldSize(fieldSize);
  }

  @Override
  protected final Options configure(Options options) {
    return knownFactors.applyTo(options);
  }

  @Override
  protected void prepare(Session session) {
    session.requireField();
  }

  @Override
  public final Status run(Console console, Invocation invocation) {
    Supervisor supervisor = supervisor(console);
    Session session = start(console, invocation, supervisor);
    Function<Answer, String> printer = format.printer(session.notation());
    return writing(
        console,
        supervisor,
        output -> {
          Consumer<Answer> answers =
              answer -> output.write(Output.encode(printer.apply(answer)), true);
          supervisor.run(watch -> answer(session, session.options(watch, true), answers));
          return Status.ANSWERED;
        });
  }
}
