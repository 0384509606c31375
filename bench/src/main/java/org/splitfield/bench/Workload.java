package org.splitfield.bench;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One task of a timer, as {@code peers/timer.h} describes it.
 *
 * @param characteristic zero for the integers
 * @param modulus the code of the field's modulus, or zero for a prime field
 * @param rows the codes of each polynomial's coefficients, constant term first
 */
record Workload(
    String operation, BigInteger characteristic, BigInteger modulus, List<List<BigInteger>> rows) {

  /** Reads the task that the four arguments OPERATION P MODULUS FILE name. */
  static Workload read(String... arguments) throws IOException {
    List<List<BigInteger>> rows = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of(arguments[3]))) {
      String[] words = line.substring(1, line.length() - 1).split(" ", -1);
      rows.add(Arrays.stream(words).map(Workload::integer).toList());
    }
    return new Workload(
        arguments[0], new BigInteger(arguments[1]), new BigInteger(arguments[2]), rows);
  }

  /** Shares the smallest, or a first call would pay for collecting millions of them. */
  private static BigInteger integer(String word) {
    return word.length() == 1 ? BigInteger.valueOf(Long.parseLong(word)) : new BigInteger(word);
  }

  /** How long to repeat a job: longer than the native timers do, to let the JIT settle. */
  static double defaultSeconds() {
    return Double.parseDouble(System.getenv().getOrDefault("TIMER_SECONDS", "6"));
  }

  /** Returns this task without the rows that only set it up. */
  Workload from(int row) {
    return new Workload(operation, characteristic, modulus, rows.subList(row, rows.size()));
  }

  /** The digits of a code in base p, lowest first. */
  List<BigInteger> digits(BigInteger code) {
    List<BigInteger> digits = new ArrayList<>();
    for (BigInteger rest = code; rest.signum() > 0; rest = rest.divide(characteristic)) {
      digits.add(rest.mod(characteristic));
    }
    return digits;
  }

  /**
   * What is timed.
   *
   * @param <P> a polynomial
   */
  interface Job<P> {
    /** Returns the checksum, and hands over the checks of its answers, to be run later. */
    long run(List<P> polynomials, Consumer<Runnable> later);
  }

  /**
   * Repeats the job for the given time, at least once, and returns "SECONDS CHECK". Each repeat
   * gets new polynomials, so that nothing they remember can help it. Answers that stay alive cost
   * the collector time, so only the first repeat and the likely last keep theirs to be checked.
   */
  <P> String time(double seconds, Function<List<BigInteger>, P> polynomial, Job<P> job) {
    return time(seconds, rows, polynomial, job);
  }

  /** As {@link #time(double, Function, Job)}, for inputs of any kind. */
  static <R, P> String time(double seconds, List<R> rows, Function<R, P> polynomial, Job<P> job) {
    double best = Double.MAX_VALUE;
    double latest = seconds;
    Set<Long> checksums = new HashSet<>();
    List<Runnable> checks = new ArrayList<>();
    long begin = System.nanoTime();
    do {
      List<P> polynomials = rows.stream().map(polynomial).toList();
      long start = System.nanoTime();
      boolean keep = (start - begin) / 1e9 + 2 * latest >= seconds;
      if (keep) {
        checks.clear();
      }
      long checksum = job.run(polynomials, keep ? checks::add : check -> {});
      latest = (System.nanoTime() - start) / 1e9;
      best = Math.min(best, latest);
      checksums.add(checksum);
    } while (System.nanoTime() - begin < seconds * 1e9);
    if (checksums.size() > 1) {
      throw new IllegalStateException("wrong answer: the repeats gave " + checksums);
    }
    checks.forEach(Runnable::run);
    return String.format(Locale.ROOT, "%.6f %d", best, checksums.iterator().next());
  }
}
