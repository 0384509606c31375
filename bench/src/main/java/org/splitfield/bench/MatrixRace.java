package org.splitfield.bench;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitfield.Acceleration;
import org.splitfield.FieldElement;
import org.splitfield.FiniteField;
import org.splitfield.Matrix;
import org.splitfield.Polynomial;

/**
 * Races matrices beside {@code peers/matrices_timer.cpp}, on one thread, as {@code bench/matrices}
 * says.
 */
public final class MatrixRace {
  private static final List<String> FIELDS =
      List.of("2", "3", "65521", "2^60-93", "2^255-19", "2^8");
  private static final List<String> OPERATIONS =
      List.of("product", "echelon", "inverse", "determinant", "charpoly");
  private static final int LARGEST = 2048;

  private MatrixRace() {}

  /** Takes the peer's program, and then the arguments of the script. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Pattern only = Pattern.compile(args.length > 1 ? args[1] : "");
    long seed = args.length > 2 ? Long.parseLong(args[2]) : 1;
    double seconds = args.length > 3 ? Double.parseDouble(args[3]) : 1;
    List<Double> ratios = new ArrayList<>();
    System.out.println(
        "| case | first call, ms | best, ms | peer, ms | ratio |\n|---|---|---|---|---|");
    for (String size : FIELDS) {
      FiniteField field = FiniteField.parse(size);
      Acceleration.warmUp(field);
      for (int n : new int[] {LARGEST, 512, 64}) {
        Matrix square = null;
        for (String operation : OPERATIONS) {
          String name = operation + "-" + size + "-" + n;
          if (isRaced(field, n, operation) && only.matcher(name).find()) {
            SplittableRandom random = new SplittableRandom(seed);
            while (square == null || square.rank() < n) {
              square = Matrix.random(field, n, n, random);
            }
            boolean isWide = operation.equals("product") || operation.equals("echelon");
            Matrix input = isWide ? Matrix.random(field, n, 2 * n, random) : square;
            ratios.add(race(name, operation, input, args[0], seconds));
          }
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%n%d cases: geometric mean %.2f, worst %.2f%n",
        ratios.size(),
        Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow()),
        Collections.min(ratios));
  }

  /** M4RI has no characteristic polynomial, and the other cases left out would take minutes. */
  private static boolean isRaced(FiniteField field, int n, String operation) {
    boolean isWord = field.degree() == 1 && field.size().bitLength() <= Long.SIZE;
    return operation.equals("charpoly")
        ? !field.size().equals(BigInteger.TWO) && n < LARGEST
        : isWord || n < LARGEST;
  }

  private static double race(
      String name, String operation, Matrix input, String peer, double seconds)
      throws IOException, InterruptedException {
    int n = input.rowCount();
    Matrix left = operation.equals("product") ? input.submatrix(0, n, 0, n) : input;
    Matrix right = input.submatrix(0, n, input.columnCount() - n, input.columnCount());
    List<Polynomial> rows = IntStream.range(0, n).mapToObj(left::row).toList();
    List<Double> times = new ArrayList<>();
    Object answer = left;
    for (double total = 0; total < seconds; total += times.get(times.size() - 1)) {
      // A matrix keeps its elimination, so each call gets a new one.
      Matrix a = Matrix.fromRows(input.field(), rows, left.columnCount());
      long start = System.nanoTime();
      answer =
          switch (operation) {
            case "product" -> a.multiply(right);
            case "echelon" -> a.echelonForm();
            case "inverse" -> a.inverse();
            case "determinant" -> a.determinant();
            default -> a.characteristicPolynomial();
          };
      times.add((System.nanoTime() - start) / 1e9);
    }
    String[] reply = ask(peer, operation, input, seconds).strip().split(" ", -1);
    if (reply.length != 2 || Long.parseLong(reply[1]) != fold(answer)) {
      throw new IllegalStateException("the peer fails or disagrees on " + name);
    }
    double best = Collections.min(times);
    double theirs = Double.parseDouble(reply[0]);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.4g | %.4g | %.4g | %.2f |%n",
        name,
        1e3 * times.get(0),
        1e3 * best,
        1e3 * theirs,
        theirs / best);
    return theirs / best;
  }

  private static String ask(String peer, String operation, Matrix input, double seconds)
      throws IOException, InterruptedException {
    FiniteField field = input.field();
    long modulus = 0;
    for (BigInteger bit : field.modulus().map(f -> f.reverse().codes()).orElse(List.of())) {
      modulus = 2 * modulus + bit.longValue();
    }
    Path file = Files.createTempFile("matrix", ".words");
    try {
      write(input, file);
      ProcessBuilder command =
          new ProcessBuilder(
              peer,
              operation,
              field.characteristic().toString(),
              Long.toString(modulus),
              file.toString());
      command.environment().put("TIMER_SECONDS", Double.toString(seconds / 5));
      Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String reply = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return process.waitFor() == 0 ? reply : "";
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Matrix matrix, Path file) throws IOException {
    int width = (matrix.field().size().bitLength() + Long.SIZE - 1) / Long.SIZE;
    ByteBuffer words =
        ByteBuffer.allocate(Long.BYTES * (3 + matrix.rowCount() * matrix.columnCount() * width))
            .order(ByteOrder.nativeOrder());
    words.putLong(matrix.rowCount()).putLong(matrix.columnCount()).putLong(width);
    codes(matrix)
        .forEach(
            code -> {
              for (int word = 0; word < width; word++) {
                words.putLong(code.shiftRight(Long.SIZE * word).longValue());
              }
            });
    Files.write(file, words.array());
  }

  private static long fold(Object answer) {
    Stream<BigInteger> codes =
        answer instanceof Matrix matrix
            ? codes(matrix)
            : answer instanceof Polynomial f
                ? f.codes().stream()
                : Stream.of(((FieldElement) answer).code());
    return codes.mapToLong(BigInteger::longValue).reduce(0, (check, word) -> 31 * check + word);
  }

  private static Stream<BigInteger> codes(Matrix matrix) {
    return IntStream.range(0, matrix.rowCount())
        .mapToObj(i -> matrix.row(i).codes())
        .flatMap(
            row ->
                Stream.concat(
                    row.stream(),
                    Collections.nCopies(matrix.columnCount() - row.size(), BigInteger.ZERO)
                        .stream()));
  }
}
