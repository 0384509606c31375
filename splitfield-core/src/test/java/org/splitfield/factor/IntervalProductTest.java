package org.splitfield.factor;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitfield.arithmetic.Frobenius;
import org.splitfield.field.Rings;
import org.splitfield.ring.Context;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Modulus;
import org.splitfield.ring.Workers;

class IntervalProductTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 101})
  void isTheProductOfTheDifferencesHoweverItIsGrouped(int p) {
    checkProducts(Rings.prime(BigInteger.valueOf(p)));
  }

  private static <P> void checkProducts(FieldRing<P> ring) {
    SplittableRandom random = new SplittableRandom(1);
    Modulus<P> modulus = modulus(ring, 70, random);
    UnaryOperator<P> next = new Frobenius<>(ring, modulus, Context.plain()).map(20);
    P point = ring.random(70, random);
    List<P> roots = new ArrayList<>();
    P expected = ring.one();
    for (P root = ring.x(); roots.size() < 20; root = next.apply(root)) {
      roots.add(root);
      expected = modulus.multiply(expected, ring.subtract(point, root));
      for (int size = 1; size <= 7; size++) {
        Workers workers = new Workers(Runnable::run, 1 + (size + roots.size()) % 3);
        assertThat(new IntervalProduct<>(modulus, roots, size, next, workers).at(point))
            .isEqualTo(new IntervalProduct<>(modulus, roots, size, null, workers).at(point))
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void onlyASmallFieldTakesPowersOfItsGroups() {
    assertThat(plan(Rings.prime(BigInteger.TWO), 20_000, 0).byPowers()).isTrue();
    assertThat(plan(Rings.prime(BigInteger.valueOf(65521)), 20_000, 0).byPowers()).isFalse();
  }

  @Test
  void aSearchNearItsEndLeavesSavedBabyStepsUnused() {
    FieldRing<?> ring = Rings.prime(BigInteger.TWO);
    assertThat(plan(ring, 5000, 5000).babySteps())
        .isBetween(plan(ring, 5000, 0).babySteps() + 1, 1000);
  }

  private static <P> StepPlan plan(FieldRing<P> ring, int reach, int known) {
    Modulus<P> modulus = modulus(ring, 50_000, new SplittableRandom(1));
    Context context = Context.plain();
    return StepPlan.choose(
        new Frobenius<>(ring, modulus, context), modulus.costs(), reach, known, context);
  }

  private static <P> Modulus<P> modulus(FieldRing<P> ring, int degree, SplittableRandom random) {
    return ring.modulus(ring.add(ring.shift(ring.one(), degree), ring.random(degree, random)));
  }
}
