package org.splitfield.cli.command;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splitfield.FiniteField;
import org.splitfield.Notation;
import org.splitfield.Options;
import org.splitfield.cli.console.Console;
import org.splitfield.cli.failure.CommandException;
import org.splitfield.cli.failure.Status;
import org.splitfield.cli.hint.Hints;
import org.splitfield.cli.io.Output;
import org.splitfield.cli.io.OutputFile;
import org.splitfield.cli.option.Durations;
import org.splitfield.cli.option.FieldOptions;
import org.splitfield.cli.run.Supervisor;
import picocli.CommandLine.Option;

/** A command that computes: its shared options, and the steps from them to a started run. */
public abstract class BaseCommand extends Action {
  private static final int MAX_THREADS = 4096;

  @Option(
      names = "--field",
      paramLabel = "SIZE",
      order = -2,
      description = "The field, by its size: 5, 256, 2^8, GF(2^8), 2^255-19.")
  protected @Nullable String fieldSize;

  @Option(
      names = "--modulus",
      paramLabel = "POLYNOMIAL",
      order = 10,
      description =
          "What defines GF(p^k): a^8+a^4+a^3+a+1, 0x11b or conway. There is a default. Repeat it for a tower. With no --field, a number field.")
  List<String> moduli = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 31,
      description = "Write the answers to a file.")
  @Nullable File outputFile;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 40,
      description = "How many threads to use. Default: one a processor.")
  int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      order = 41,
      description = "Give up on a problem after this long: seconds, or 500ms, 2m, 1h.")
  @Nullable String timeout;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 42,
      description = "The seed of random choices. Default: 0.")
  protected @Nullable Long seed;

  @Option(
      names = "--verbose",
      order = 43,
      description = "Say which strategy took each piece of the job, and for how long.")
  boolean verbose;

  /** Checks this command's own options, once, before any input is read or output written. */
  protected void prepare(Session session) {}

  /** Adds this command's own options to the library's. */
  protected Options configure(Options options) {
    return options;
  }

  /** Says whether {@code --threads} applies. If not, problems are solved one after another. */
  protected boolean usesThreads() {
    return true;
  }

  /** Says whether a problem may name its own field, to which {@code --modulus} then applies. */
  boolean readsFieldFromText() {
    return false;
  }

  /** Says whether {@code --modulus} alone gives a number field, in {@link Problem#numberField}. */
  protected boolean takesNumberFields() {
    return false;
  }

  /** Returns how polynomials are read and written. */
  protected abstract Notation notation();

  /** Returns the size of the field as the options give it. */
  protected @Nullable String fieldSize() {
    return fieldSize;
  }

  /** Returns the field that a size without {@code --modulus} names. */
  protected FiniteField defaultField(FiniteField ours) {
    return ours;
  }

  /** Returns what runs jobs within the time limit. */
  protected final Supervisor supervisor(Console console) {
    return console.supervisor(
        timeout == null ? Long.MAX_VALUE : Durations.nanoseconds("--timeout", timeout));
  }

  /** Builds the field and checks the options. That can take long, so it is a job too. */
  protected final Session start(Console console, Invocation invocation, Supervisor supervisor) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new CommandException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    AtomicReference<@Nullable Session> started = new AtomicReference<>();
    supervisor.run(
        watch -> {
          Notation notation = notation();
          Options options = configure(Options.defaults().withSeed(seed == null ? 0 : seed));
          Session session =
              new Session(
                  console,
                  field(notation, options),
                  moduli,
                  takesNumberFields(),
                  notation,
                  options,
                  usesThreads() ? threads : 1,
                  verbose);
          prepare(session);
          started.set(session);
        });
    Session session = Objects.requireNonNull(started.get());
    noteField(session, invocation);
    return session;
  }

  /** Opens the output, runs what writes to it, and closes it whatever happens. */
  protected final Status writing(
      Console console, Supervisor supervisor, Function<Output, Status> writer) {
    File name = output();
    // Opening it anew would cut off what the shell appends to, as after --output /dev/stdout >>log.
    OutputFile file =
        name == null || console.isStandardOutput(name) ? null : console.openOutputFile(name);
    Output output = console.open(file != null ? file : console.standardOutput());
    supervisor.onTick(output::flush);
    try {
      Status status = writer.apply(output);
      if (file != null && status == Status.ANSWERED) {
        file.commit();
      }
      return status;
    } finally {
      output.stop();
      if (file != null && file.close()) {
        console.say("note: nothing was answered, so " + outputFile + " is unchanged");
      }
    }
  }

  /** Returns the file of answers, or null for standard output. */
  protected final @Nullable File output() {
    return writesFile() ? outputFile : null;
  }

  final boolean writesFile() {
    return outputFile != null && !outputFile.getPath().equals("-");
  }

  private void noteField(Session session, Invocation invocation) {
    FiniteField field = session.field();
    if (field != null) {
      boolean mayMeanResidues = moduli.isEmpty() && invocation.options().contains("--mod");
      Hints.onField(field, moduli.isEmpty())
          .map(note -> mayMeanResidues ? note + Hints.RESIDUES : note)
          .ifPresent(session::noteOnce);
      if (moduli.size() == 1
          && field.moduli().size() == 1
          && field.characteristic().toString().equals(fieldSize())) {
        session.noteOnce("the modulus has degree " + field.degree() + ", so the field is " + field);
      }
    }
  }

  private @Nullable FiniteField field(Notation notation, Options options) {
    String size = fieldSize();
    if (size == null) {
      if (!moduli.isEmpty() && !readsFieldFromText()) {
        throw Session.modulusWithoutField();
      }
      return null;
    }
    FiniteField field = FieldOptions.parse(notation, options, "--field", size, "--modulus", moduli);
    return moduli.isEmpty() ? defaultField(field) : field;
  }
}
