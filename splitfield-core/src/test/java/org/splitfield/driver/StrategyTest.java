package org.splitfield.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitfield.FiniteField;
import org.splitfield.Notation;
import org.splitfield.Polynomial;
import org.splitfield.factor.Method;
import org.splitfield.factor.Power;
import org.splitfield.factor.Run;
import org.splitfield.ring.Builder;
import org.splitfield.ring.Context;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Workers;
import org.splitfield.shape.Deflation;
import org.splitfield.shape.TangentGraeffe;
import org.splitfield.testing.SampleFields;

class StrategyTest {
  private static final int ALL = Integer.MAX_VALUE;

  /** For each strategy: a field, a goal, and an input with a piece that it can take. */
  private static final String CASES =
      """
      SQUARE_FREE       | 3        | FACTORS | (x^2+1)^3 * (x^3+2x+1)^2 * (x+1)^9 * x
      DEFLATION         | 7        | FACTORS | x^2 * (x^42+3x^21+1)
      DEFLATION         | 3^2      | ROOTS   | x * (x^24+a)^2
      INFLATION         | 13       | FACTORS | (x^36-1) * (x^72+2x^36+5)
      INFLATION         | 65537    | ROOTS   | x^64-1
      DISCRIMINANT      | 10007    | FACTORS | (x^2+1) * (x^2+3x+2)^2
      DISCRIMINANT      | 10007    | ROOTS   | (x+5)^2
      LINEAR_PART       | 2^4      | ROOTS   | (x^5+1)^2 * (x+a) * (x^2+x+a^3)
      EULER_CRITERION   | 101      | ROOTS   | (x^10-1) * (x+3)^2 * (x^2+2)
      DISTINCT_DEGREE   | 101      | FACTORS | x^40+x^7+x+3
      KALTOFEN_SHOUP    | 2        | FACTORS | x^90+x^7+x^2+x+1
      NULL_SPACE        | 2        | FACTORS | x^90+x^7+x^2+x+1
      NULL_SPACE        | 3        | FACTORS | x^60+x^7+x+2
      PETR_MATRIX       | 65537    | FACTORS | (x^16-1) * (x^2+3) * (x^2+5) * (x^5+x+3)
      NORM              | 5^3      | FACTORS | (x^12+a*x+1) * (x^6+x+2)
      NORM              | 5^3      | ROOTS   | (x^3+x+1) * (x+a) * (x+1)
      BERLEKAMP         | 2^2      | FACTORS | x^20+x^3+a*x+1
      DETERMINISTIC     | 3^2      | FACTORS | x^20+x^3+a*x+1
      CANTOR_ZASSENHAUS | 101      | FACTORS | (x^3+x+1) * ((x+1)^3+x+2) * (x^2+2) * (x^2+3)
      TRACE             | 2        | FACTORS | (x+1)^31+1
      TANGENT_GRAEFFE   | 65537    | ROOTS   | (x+1)^64-1
      """;

  static Stream<Arguments> cases() {
    return CASES.lines().map(line -> Arguments.of((Object[]) line.split(" *\\| *", -1)));
  }

  @Test
  void everyStrategyHasACase() {
    assertThat(cases().map(each -> Strategy.valueOf((String) each.get()[0])))
        .contains(Strategy.values());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aForcedStrategyAgreesWithTheTextbook(
      Strategy forced, String size, Job.Goal goal, String text) {
    FieldRing<Object> ring = SampleFields.ring(size);
    Object f = parse(size, text);
    List<String> log = new ArrayList<>();
    int maxDegree = goal == Job.Goal.ROOTS ? 1 : ALL;
    Job<Object> job = new Job<>(logged(ring, log), goal, Method.AUTO, maxDegree, ring.degree(f));
    List<Power<Object>> found = new ArrayList<>();
    new Pieces<>(
            job,
            (same, piece) -> takes(forced, job, piece) ? forced : plainest(job, piece),
            piece -> found.add(new Power<>(piece.polynomial(), piece.multiplicity())))
        .take(Piece.unknown(f, 1, 1));
    assertThat(log).contains(forced.toString());
    assertThat(found)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(textbook(ring, f, maxDegree));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2305843009213693951 | (x^1021-5) * (x+7)^2 | inflation       | kaltofen-shoup
          3329                | (x^256+1) * (x+2)^2  | inflation       | kaltofen-shoup
          2^4                 | x^5+x+a              | distinct-degree | kaltofen-shoup
          7                   | x^5+x+3              | petr-matrix     | distinct-degree
          65537               | x^50+x+3             | kaltofen-shoup  | null-space
          2                   | x^200+x^3+x+1        | null-space      | kaltofen-shoup
          67^2                | x^9+x+a              | norm            | berlekamp
          65537               | (x+1)^64-1           | tangent-graeffe | deflation
          """)
  void eachPieceGetsItsShortCut(String size, String text, String taken, String avoided) {
    FieldRing<Object> ring = SampleFields.ring(size);
    Object f = parse(size, text);
    List<String> log = new ArrayList<>();
    assertThat(Factoring.irreducibles(logged(ring, log), f))
        .isEqualTo(Factoring.factor(Run.of(ring), f, Method.KALTOFEN_SHOUP, ALL).factors());
    assertThat(log).contains(taken).doesNotContain(avoided);
  }

  @Test
  void theMemoryBudgetRulesOutAMatrix() {
    FieldRing<Object> ring = SampleFields.ring("2");
    Piece<Object> piece = Piece.squareFree(parse("2", "x^2000+x^3+x+1"), 1, 1, 1);
    LongFunction<Strategy> choice =
        memory -> {
          Context context = new Context(new SplittableRandom(0), Workers.SERIAL, null, memory);
          Run<Object> run = Run.of(ring, context);
          return Choice.strategy(new Job<>(run, Job.Goal.FACTORS, Method.AUTO, ALL, 2000), piece);
        };
    assertThat(choice.apply(1 << 30)).isEqualTo(Strategy.NULL_SPACE);
    assertThat(choice.apply(1 << 16)).isEqualTo(Strategy.KALTOFEN_SHOUP);
  }

  @Test
  void theDistinctDegreeStageDeflatesAndGathersEqualDegrees() {
    FieldRing<Object> ring = SampleFields.ring("7");
    Object f = parse("7", "x * (x^120+3x^60+1)");
    List<String> log = new ArrayList<>();
    assertThat(Stages.distinctDegree(logged(ring, log), f, Method.AUTO))
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("frobenius")
        .isEqualTo(Stages.distinctDegree(Run.of(ring), f, Method.CANTOR_ZASSENHAUS));
    assertThat(log).contains("inflation");
  }

  /** Tells whether a piece meets what a strategy needs, whether or not it would be chosen. */
  private static boolean takes(Strategy strategy, Job<Object> job, Piece<Object> piece) {
    int degree = job.ring().degree(piece.polynomial());
    boolean unknown = piece.known() == Piece.Known.NOTHING;
    boolean squareFree = piece.known() == Piece.Known.SQUARE_FREE;
    boolean equal = piece.known() == Piece.Known.EQUAL_DEGREES && degree > piece.degree();
    return switch (strategy) {
      case SQUARE_FREE, LINEAR_PART, EULER_CRITERION -> unknown;
      case DEFLATION, INFLATION -> false;
      case DISCRIMINANT -> degree == 2 && (job.goal() == Job.Goal.ROOTS ? unknown : squareFree);
      case DISTINCT_DEGREE, KALTOFEN_SHOUP, NULL_SPACE, PETR_MATRIX -> squareFree;
      case NORM, BERLEKAMP, DETERMINISTIC -> squareFree || equal;
      case CANTOR_ZASSENHAUS, TRACE -> equal;
      case TANGENT_GRAEFFE -> equal && TangentGraeffe.suits(job.ring(), degree);
    };
  }

  /** Returns the textbook's strategy, but deflates wherever there is a spacing. */
  private static Strategy plainest(Job<Object> job, Piece<Object> piece) {
    Object f = piece.polynomial();
    if (piece.known() == Piece.Known.NOTHING && Deflation.of(job.ring(), f).spacing() > 1) {
      return Strategy.DEFLATION;
    }
    return Choice.strategy(
        new Job<>(job.run(), job.goal(), Method.CANTOR_ZASSENHAUS, job.maxDegree(), 0), piece);
  }

  private static List<Power<Object>> textbook(FieldRing<Object> ring, Object f, int maxDegree) {
    return Factoring.factor(Run.of(ring), f, Method.CANTOR_ZASSENHAUS, maxDegree).factors();
  }

  private static Run<Object> logged(FieldRing<Object> ring, List<String> strategies) {
    return Run.of(ring, Context.plain().loggingTo(line -> strategies.add(line.split(" ", -1)[0])));
  }

  private static Object parse(String size, String text) {
    FiniteField field = Notation.standard().parseField(size);
    Polynomial f = Polynomial.parse(text, field);
    Builder<Object> builder = SampleFields.ring(size).builder(f.degree() + 1);
    for (int i = 0; i <= f.degree(); i++) {
      builder.set(i, f.coefficient(i).code());
    }
    return builder.build();
  }
}
