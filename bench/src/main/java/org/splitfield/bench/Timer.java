package org.splitfield.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.splitfield.Factorization;
import org.splitfield.FiniteField;
import org.splitfield.Options;
import org.splitfield.Polynomial;
import org.splitfield.PolynomialBatch;
import org.splitfield.RationalPolynomial;

/** Times splitfield through its public API. The script {@code bench/timer} has the usage. */
public final class Timer {
  private final Options options;
  private final boolean together = "1".equals(System.getenv("TIMER_TOGETHER"));
  private final Answers answers = new Answers(!"product".equals(System.getenv("TIMER_VERIFY")));

  Timer(int threads) {
    options = Options.defaults().withThreads(threads);
  }

  public static void main(String[] arguments) throws IOException {
    Timer timer = new Timer(Integer.parseInt(System.getenv().getOrDefault("TIMER_THREADS", "1")));
    if (arguments.length == 4) {
      System.out.println(timer.time(arguments, Workload.defaultSeconds()));
    } else if (List.of(arguments).equals(List.of("--batch"))) {
      BufferedReader tasks = new BufferedReader(new InputStreamReader(System.in, UTF_8));
      for (String line = tasks.readLine(); line != null; line = tasks.readLine()) {
        String[] task = line.split("\t", -1);
        double seconds = task.length > 4 ? Double.parseDouble(task[4]) : Workload.defaultSeconds();
        System.out.println(timer.time(task, seconds));
      }
    } else {
      System.err.println("usage: timer OPERATION P MODULUS FILE");
      System.exit(2);
    }
  }

  private String time(String[] task, double seconds) throws IOException {
    if (task[0].equals(NumberFieldTimer.OPERATION)) {
      return NumberFieldTimer.time(Path.of(task[3]), seconds, options);
    }
    return SeveralTimer.takes(task[0])
        ? SeveralTimer.read(task).time(seconds, options)
        : time(Workload.read(task), seconds);
  }

  String time(Workload workload, double seconds) {
    String operation = workload.operation();
    if (workload.characteristic().signum() == 0) {
      return workload.time(
          seconds,
          RationalPolynomial::of,
          (all, later) ->
              operation.equals("factor")
                  ? all.stream().mapToLong(f -> checkFactors(f, later)).sum()
                  : checkPairs(operation, all, later));
    }
    if (operation.equals("factor-modulo-primes")) {
      return timeAtEachPrime(workload, seconds);
    }
    FiniteField field = field(workload);
    if (CodeTimer.takes(operation)) {
      return CodeTimer.time(workload, field, seconds);
    }
    if (Sequences.OPERATIONS.contains(operation)) {
      return Sequences.time(workload, field, seconds);
    }
    return workload.time(
        seconds,
        codes -> Polynomial.fromCodes(field, codes),
        (all, later) ->
            together && operation.equals("factor")
                ? checkTogether(all, later)
                : all.stream().mapToLong(f -> check(operation, f, later)).sum());
  }

  private String timeAtEachPrime(Workload workload, double seconds) {
    int[] primes =
        IntStream.range(2, workload.characteristic().intValueExact())
            .filter(n -> IntStream.rangeClosed(2, (int) Math.sqrt(n)).allMatch(d -> n % d != 0))
            .toArray();
    return workload.time(
        seconds,
        RationalPolynomial::of,
        (all, later) ->
            IntStream.of(primes)
                .mapToLong(p -> check("factor", all.get(0).reduce(FiniteField.of(p)), later))
                .sum());
  }

  private long checkTogether(List<Polynomial> all, Consumer<Runnable> later) {
    List<Factorization> found = PolynomialBatch.factor(all, options);
    later.accept(
        () ->
            IntStream.range(0, all.size()).forEach(i -> answers.factors(all.get(i), found.get(i))));
    return found.stream().mapToLong(Timer::weight).sum();
  }

  private static long weight(Factorization answer) {
    long sum = 0;
    for (var factor : answer.factors()) {
      long degree = factor.polynomial().degree();
      sum += factor.multiplicity() * degree * degree;
    }
    return sum;
  }

  static FiniteField field(Workload workload) {
    FiniteField primeField = FiniteField.of(workload.characteristic());
    return workload.modulus().signum() == 0
        ? primeField
        : FiniteField.of(Polynomial.fromCodes(primeField, workload.digits(workload.modulus())));
  }

  private long check(String operation, Polynomial f, Consumer<Runnable> later) {
    return switch (operation) {
      case "factor" -> {
        var answer = f.factor(options);
        later.accept(() -> answers.factors(f, answer));
        yield weight(answer);
      }
      case "roots" -> {
        var answer = f.roots(options);
        later.accept(() -> answers.roots(f, answer));
        yield answer.size();
      }
      case "irreducible" -> {
        boolean answer = f.isIrreducible(options);
        later.accept(() -> answers.irreducible(f, answer));
        yield answer ? 1 : 0;
      }
      default -> throw new IllegalArgumentException("no such operation over a field: " + operation);
    };
  }

  private long checkFactors(RationalPolynomial f, Consumer<Runnable> later) {
    var answer = f.factor(options);
    later.accept(() -> answers.factors(f, answer));
    long sum = 0;
    for (var factor : answer.factors()) {
      long degree = factor.polynomial().degree();
      sum += factor.multiplicity() * degree * degree;
    }
    return sum;
  }

  private long checkPairs(
      String operation, List<RationalPolynomial> pairs, Consumer<Runnable> later) {
    long sum = 0;
    for (int i = 0; i < pairs.size(); i += 2) {
      RationalPolynomial f = pairs.get(i);
      RationalPolynomial g = pairs.get(i + 1);
      sum +=
          switch (operation) {
            case "gcd" -> {
              var answer = f.gcd(g, options);
              later.accept(() -> answers.gcd(f, g, answer));
              yield answer.degree();
            }
            case "product" -> {
              var answer = f.multiply(g);
              later.accept(() -> answers.multiplied(f, g, answer));
              yield answer.numerators().get(answer.degree() / 2).abs().bitLength();
            }
            case "resultant" -> {
              var answer = f.resultant(g, options);
              later.accept(() -> answers.resultant(f, g, answer));
              yield answer.numerator().abs().bitLength();
            }
            default -> throw new IllegalArgumentException("no such operation over Z: " + operation);
          };
    }
    return sum;
  }
}
