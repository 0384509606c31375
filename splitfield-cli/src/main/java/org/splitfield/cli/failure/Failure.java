package org.splitfield.cli.failure;

import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import org.splitfield.ComputationInterruptedException;
import org.splitfield.LimitException;
import org.splitfield.Notation;
import org.splitfield.SplitfieldException;
import org.splitfield.SyntaxException;
import org.splitfield.cli.io.SkippedLineException;
import org.splitfield.cli.run.CancelledException;
import org.splitfield.cli.run.StuckException;

/**
 * What the user is told when something goes wrong.
 *
 * @param status the exit status that it calls for
 * @param message the cause, on one line
 * @param detail further lines for standard error, such as a caret under the fault
 * @param isLocated whether the message already names the line
 */
public record Failure(Status status, String message, String detail, boolean isLocated) {
  /** A line is held a few times over while it is read, in up to two bytes a character. */
  public static final int HEAP_BYTES_PER_CHARACTER = 8;

  public static final String TIMED_OUT = "the time given by --timeout ran out";

  private static final long MEBIBYTE = 1 << 20;

  /** Makes the texts safe to print, and names the option where the library names its method. */
  public Failure {
    message =
        printable(message).replace('\n', ' ').replace("NumberField.parse the modulus", "--modulus");
    detail = printable(detail);
  }

  /** Describes a failure in one line. */
  public Failure(Status status, String message) {
    this(status, message, "", false);
  }

  /** Describes anything thrown while working on a problem that starts at a line. */
  public static Failure of(Throwable cause, long line) {
    String message = Objects.requireNonNullElse(cause.getMessage(), "");
    if (cause instanceof CommandException e) {
      return new Failure(e.status(), message, e.detail(), false);
    } else if (cause instanceof SyntaxException e) {
      String place = "line " + (line + e.line() - 1) + ", column " + e.column();
      return new Failure(Status.BAD_INPUT, place + ": " + e.reason(), e.excerpt(), true);
    } else if (cause instanceof LimitException && cause.getCause() instanceof SyntaxException e) {
      return new Failure(Status.LIMIT, of(e, line).message(), e.excerpt(), true);
    } else if (cause instanceof LimitException e) {
      return new Failure(Status.LIMIT, message + remedy(e));
    } else if (cause instanceof ComputationInterruptedException
        || cause instanceof StuckException) {
      return new Failure(Status.LIMIT, TIMED_OUT);
    } else if (cause instanceof SplitfieldException) {
      return new Failure(Status.BAD_INPUT, message);
    }
    return ofMachine(cause, message);
  }

  /** Returns the message with the line that it is about. */
  public String messageAt(long line) {
    return isLocated ? message : "line " + line + ": " + message;
  }

  /** Returns this failure with more words after its message. */
  public Failure with(String advice) {
    return new Failure(status, message + advice, detail, isLocated);
  }

  /** A job cannot tell Ctrl-C from its timeout. Returns its failure as Ctrl-C caused it. */
  public Failure byInterrupt() {
    return new Failure(status, message.replace(TIMED_OUT, "interrupted"), detail, isLocated);
  }

  /** Says whether the status alone tells of this failure, as with the signals it stands for. */
  public boolean isSilent() {
    return status == Status.CLOSED_PIPE || status == Status.INTERRUPTED;
  }

  private static Failure ofMachine(Throwable cause, String message) {
    if (cause instanceof CancelledException) {
      return new Failure(Status.INTERRUPTED, message);
    } else if (cause instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory();
      return new Failure(
          Status.LIMIT, "the heap of " + heap / MEBIBYTE + " MiB is full; " + grant(2 * heap));
    } else if (cause instanceof SkippedLineException.TooLong e) {
      return new Failure(Status.LIMIT, tooLong(e.length()));
    } else if (cause instanceof SkippedLineException) {
      return new Failure(Status.BAD_INPUT, message);
    } else if (cause instanceof UncheckedIOException) {
      boolean closedPipe = message.toLowerCase(Locale.ROOT).matches("cannot write.*: [^:]*pipe.*");
      return new Failure(closedPipe ? Status.CLOSED_PIPE : Status.LIMIT, message);
    }
    StackTraceElement[] trace = cause.getStackTrace();
    String origin = trace.length > 0 ? " in " + trace[0] : "";
    return new Failure(
        Status.INTERNAL, "a fault in splitfield, not in your input: " + cause + origin);
  }

  private static String remedy(LimitException limit) {
    if (limit.heapNeeded().isPresent()) {
      return ", set in JAVA_OPTS";
    }
    boolean isAdvised = String.valueOf(limit.getMessage()).contains("--known-factors");
    return limit.cofactor().isPresent() && !isAdvised
        ? "; give its factors with --known-factors"
        : "";
  }

  private static String tooLong(long length) {
    String fact = "the line has " + length + " characters, and ";
    if (length > Notation.maxLength()) {
      return fact + "the limit is " + Notation.maxLength();
    }
    long needed = length * HEAP_BYTES_PER_CHARACTER;
    return fact
        + "needs about "
        + needed / MEBIBYTE
        + " MiB of heap; "
        + grant(needed + needed / 4);
  }

  private static String grant(long bytes) {
    long mebibytes = bytes / MEBIBYTE;
    return "grant more with JAVA_OPTS=-Xmx"
        + (mebibytes < 8192 ? mebibytes + "m" : mebibytes / 1024 + "g");
  }

  /** Messages quote the input, whose control characters could steer the terminal. */
  private static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      boolean endsLine = chars[i] == '\u2028' || chars[i] == '\u2029';
      if (endsLine || (Character.isISOControl(chars[i]) && chars[i] != '\n')) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }
}
