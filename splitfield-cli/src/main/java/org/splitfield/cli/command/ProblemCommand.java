package org.splitfield.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitfield.Notation;
import org.splitfield.cli.answer.Labels;
import org.splitfield.cli.console.Console;
import org.splitfield.cli.failure.Status;
import org.splitfield.cli.io.Line;
import org.splitfield.cli.io.LineReader;
import org.splitfield.cli.io.LineSource;
import org.splitfield.cli.io.MatrixLines;
import org.splitfield.cli.option.InputOptions;
import org.splitfield.cli.option.ReadingOptions;
import org.splitfield.cli.run.Batch;
import org.splitfield.cli.run.Supervisor;
import org.splitfield.cli.table.StrayRows;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * A command that answers problems, given as arguments or one a line. A subclass says how to answer
 * one; reading, threads, timeouts and errors are handled here.
 */
public abstract class ProblemCommand extends BaseCommand {
  @Parameters(
      paramLabel = "POLYNOMIAL",
      description = "Quote each one. With none, problems are read one a line.")
  List<String> arguments = new ArrayList<>();

  @Mixin ReadingOptions reading = new ReadingOptions();

  @Mixin InputOptions input = new InputOptions();

  /** Returns how many operands one problem has. */
  protected int operandCount() {
    return 1;
  }

  /** Says whether a problem may have more operands than that. */
  protected boolean takesMoreOperands() {
    return false;
  }

  /** Returns the answer without a final line end. Several threads may call this at once. */
  protected abstract String answer(Problem problem);

  /** Says whether the question can be asked of a field element too, as that of order can. */
  protected boolean suitsElements() {
    return false;
  }

  /**
   * Says whether problems are polynomials. If not, the command reads {@link Problem#text}, and
   * arguments that are all single symbols make one problem together.
   */
  protected boolean readsPolynomials() {
    return true;
  }

  /** Says whether all the arguments, or all the lines unless in paragraphs, make one problem. */
  protected boolean readsWholeInput() {
    return false;
  }

  /** Says whether the arguments hold just one problem. */
  protected final boolean hasOneArgument() {
    return arguments.size() == 1 || joinsArguments();
  }

  /** Returns what stands for a bad line among the answers, unless they are JSON. */
  protected abstract String errorLine(String message);

  /** Returns an option that is given and takes no batch, if there is one. */
  protected @Nullable String optionForOneProblem() {
    return null;
  }

  /** Says whether a bad line is to be reported as a JSON object. */
  protected boolean writesJson() {
    return false;
  }

  @Override
  protected final Notation notation() {
    return reading.notation();
  }

  @Override
  final boolean readsFieldFromText() {
    return readsPolynomials();
  }

  /** CRCs and lists of exponents are over GF(2) unless a field is named. */
  @Override
  protected final @Nullable String fieldSize() {
    return reading.fieldSize(fieldSize);
  }

  /** Returns how a row's label is put on its answer, or null if this format has no room for one. */
  protected @Nullable Labels labels() {
    return writesJson() ? Labels.JSON : Labels.TEXT;
  }

  /** Says whether problems are matrices, whose rows may stand on several lines. */
  protected boolean readsMatrices() {
    return false;
  }

  /** Says whether a problem may be a list, whose entries tabs and spaces can part. */
  protected boolean readsLists() {
    return reading.readsLists() || readsMatrices();
  }

  @Override
  public final Status run(Console console, Invocation invocation) {
    Arguments given =
        new Arguments(
            invocation,
            joinsArguments() ? List.of(String.join(" ", arguments)) : arguments,
            operandCount());
    given.check(console, readsLists());
    checkInput(invocation);
    Supervisor supervisor = supervisor(console);
    if (!arguments.isEmpty()) {
      List<Line> lines = given.lines();
      Session session = start(console, invocation, supervisor);
      if (joinsArguments()) {
        session.note("the " + arguments.size() + " arguments are read as one list of symbols");
      } else if (readsPolynomials()) {
        given.doubt(takesMoreOperands()).ifPresent(session::note);
      }
      return writing(
          console,
          supervisor,
          output -> {
            Replies replies =
                new Replies(this, session, console, output, lines.size() > 1 && !gathers());
            LineSource source = StrayRows.readingOwnJson(LineSource.of(lines));
            return answerAll(source, replies, supervisor, session);
          });
    }
    try (ProblemInput batch = ProblemInput.open(console, input.file())) {
      batch.requireDistinctFrom(writesFile() ? outputFile : null);
      Session session = start(console, invocation, supervisor);
      return writing(
          console,
          supervisor,
          output -> {
            Replies replies = new Replies(this, session, console, output, !gathers());
            LineSource source =
                readsMatrices() && !input.isTable()
                    ? new MatrixLines(
                        new LineReader(batch.stream(output), ProblemInput.maxLength()),
                        session::noteOnce)
                    : input.read(
                        batch.stream(output),
                        ProblemInput.maxLength(),
                        operandCount(),
                        readsPolynomials(),
                        reading,
                        session::note);
            return answerAll(source, replies, supervisor, session);
          });
    }
  }

  private boolean gathers() {
    return readsWholeInput() && !(input.readsParagraphs() && arguments.isEmpty());
  }

  private boolean joinsArguments() {
    return !readsPolynomials()
        && !readsWholeInput()
        && arguments.size() > 1
        && arguments.stream().allMatch(text -> text.matches("(\\d+|(0x)?\\p{XDigit}{1,4}|\\?+),?"));
  }

  private Status answerAll(
      LineSource source, Replies replies, Supervisor supervisor, Session session) {
    String option = optionForOneProblem();
    LineSource problems = gathers() ? new WholeInput(source) : source;
    new Batch<>(
            option == null ? problems : new SoleProblem(problems, option),
            replies,
            supervisor,
            session.threads())
        .run();
    return replies.finish();
  }

  private void checkInput(Invocation invocation) {
    if (input.file() != null && !arguments.isEmpty()) {
      throw Usage.error(invocation, "give polynomials as arguments or with --input, not both");
    }
    input.check(!arguments.isEmpty(), operandCount(), takesMoreOperands());
    if (input.hasKey() && gathers()) {
      throw Usage.error(invocation, "all the rows make one problem, so --key has nothing to label");
    }
    if (input.hasKey() && labels() == null) {
      throw Usage.error(invocation, "this format has no place for --key; use --format json");
    }
  }
}
