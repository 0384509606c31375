package org.splitfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Interrupts, helper threads, and values shared between threads. */
class ThreadsTest {
  @AfterEach
  void clearInterrupt() {
    Thread.interrupted();
  }

  @ParameterizedTest
  @MethodSource("org.splitfield.Samples#kinds")
  @Tag("sweep")
  void anInterruptedFactorizationKeepsWhatItFound(FiniteField field) {
    Samples samples = new Samples(field);
    Polynomial f =
        samples
            .equalDegree(2, 1)
            .multiply(samples.any(9).power(2))
            .multiply(samples.equalDegree(7, 3).power(3));
    List<Factor> all = f.factor().factors();
    for (Algorithm algorithm : Algorithm.values()) {
      if (algorithm == Algorithm.DETERMINISTIC && field.characteristic().bitLength() > 17) {
        continue;
      }
      int mostFound = 0;
      for (int reports = 1; ; reports += 1 + reports / 3) {
        Options options = interruptingAt(reports).withAlgorithm(algorithm);
        ComputationInterruptedException stop =
            catchThrowableOfType(ComputationInterruptedException.class, () -> f.factor(options));
        boolean flagged = Thread.interrupted();
        if (stop == null) {
          break;
        }
        assertThat(flagged).isTrue();
        Factorization partial = stop.partial().orElseThrow();
        assertThat(partial.product()).isEqualTo(f);
        assertThat(partial.factors()).isSubsetOf(all);
        mostFound = Math.max(mostFound, partial.factors().size());
      }
      assertThat(mostFound).as("factors kept by %s", algorithm).isPositive();
    }
  }

  @ParameterizedTest
  @MethodSource("org.splitfield.Samples#kinds")
  void everyLongJobStopsOnAnInterrupt(FiniteField field) {
    Samples samples = new Samples(field);
    Polynomial f = samples.equalDegree(12, 2);
    Polynomial irreducible = f.factor().factors().get(0).polynomial();
    Factorization claim = f.factor();
    for (Runnable job :
        List.<Runnable>of(
            f::factor,
            f::distinctDegreeFactorization,
            () -> f.equalDegreeFactorization(12),
            f::berlekampBasis,
            f::order,
            irreducible::isIrreducible,
            irreducible::isPrimitive,
            () -> f.verify(claim),
            () -> irreducible.powMod(BigInteger.TEN.pow(100), f),
            () -> PolynomialSearch.irreducible(field, 50).stream().toList(),
            () -> PolynomialSearch.conway(field.primeField(), 7),
            () -> FiniteField.of(field.characteristic(), 33))) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(job::run).isInstanceOf(ComputationInterruptedException.class);
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("org.splitfield.Samples#kinds")
  void shortJobsStopToo(FiniteField field) {
    for (int degree : new int[] {2, 9, 40}) {
      Polynomial f = new Samples(field).any(degree);
      for (Runnable job : List.<Runnable>of(f::factor, f::roots)) {
        Thread.currentThread().interrupt();
        assertThatThrownBy(job::run).isInstanceOf(ComputationInterruptedException.class);
        assertThat(Thread.interrupted()).isTrue();
      }
    }
  }

  @Test
  void noThreadStartsUnlessAsked() {
    List<Polynomial> inputs = Samples.kinds().map(field -> new Samples(field).any(40)).toList();
    Polynomial large = worthSharing();
    long before = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
    inputs.forEach(Polynomial::factor);
    Factorization alone = large.factorUpToDegree(20);
    assertThat(PolynomialSearch.primitive(FiniteField.of(3), 71).stream().findFirst()).isPresent();
    assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount()).isEqualTo(before);

    assertThat(large.factorUpToDegree(20, Options.defaults().withThreads(2))).isEqualTo(alone);
    assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount())
        .isGreaterThan(before);
  }

  @Test
  void anExecutorThatNeverRunsAnythingOnlyCostsTime() {
    Polynomial f = worthSharing();
    AtomicInteger offered = new AtomicInteger();
    Options options = Options.defaults().withExecutor(task -> offered.incrementAndGet(), 4);
    assertThat(f.factorUpToDegree(20, options)).isEqualTo(f.factorUpToDegree(20));
    assertThat(offered.get()).isPositive();
  }

  @ParameterizedTest
  @MethodSource("org.splitfield.Samples#kinds")
  void aFreshFieldCanBeSharedBetweenThreads(FiniteField field) {
    Samples samples = new Samples(field);
    List<Polynomial> inputs =
        IntStream.range(0, 16).mapToObj(i -> samples.any(10 + 2 * i)).toList();
    assertThat(inputs.parallelStream().map(Polynomial::factor).toList())
        .isEqualTo(inputs.stream().map(Polynomial::factor).toList());
  }

  private static Polynomial worthSharing() {
    return new Samples(FiniteField.parse("2^61-1")).any(2000);
  }

  private static Options interruptingAt(int report) {
    AtomicInteger reports = new AtomicInteger();
    return Options.defaults()
        .withListener(
            new Listener() {
              @Override
              public void progress(String stage, double fraction) {
                assertThat(fraction).as(stage).isBetween(0.0, 1.0);
                if (reports.incrementAndGet() == report) {
                  Thread.currentThread().interrupt();
                }
              }
            });
  }
}
