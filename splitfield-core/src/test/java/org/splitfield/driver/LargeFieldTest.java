package org.splitfield.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitfield.arithmetic.Squarings;
import org.splitfield.factor.Method;
import org.splitfield.factor.Run;
import org.splitfield.ring.Context;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Modulus;
import org.splitfield.testing.SampleFields;

/** The short cuts at low degree over large extension fields. */
class LargeFieldTest {
  private final SplittableRandom random = new SplittableRandom(24);

  /** Some roots repeat, some lie in the prime field, and some come with their conjugates. */
  @ParameterizedTest
  @ValueSource(strings = {"65537^2", "65537^3", "65537^4", "4294967311^2"})
  void rootsFromTheNormAgreeWithTheTextbook(String size) {
    FieldRing<Object> ring = SampleFields.ring(size);
    for (int round = 0; round < 16; round++) {
      Object root = ring.random(1, random);
      Object f = ring.multiply(monic(ring, round % 4), ring.subtract(ring.x(), root));
      Object other =
          switch (round / 4) {
            case 0 -> ring.random(1, random);
            case 1 -> root;
            case 2 -> ring.constantPower(root, ring.characteristic());
            default -> ring.constant(BigInteger.TEN);
          };
      f = ring.multiply(f, ring.subtract(ring.x(), other));
      List<String> log = new ArrayList<>();
      assertThat(Factoring.roots(Run.of(ring, Context.plain().loggingTo(log::add)), f, Method.AUTO))
          .isEqualTo(Factoring.roots(Run.of(ring), f, Method.CANTOR_ZASSENHAUS));
      // In two rounds, the square-free parts are linear.
      assertThat(log.stream().anyMatch(line -> line.startsWith("norm"))).isEqualTo(round / 2 != 2);
    }
  }

  @ParameterizedTest
  @CsvSource({"2^64, 2", "2^128, 5", "2^163, 9", "2^283, 3"})
  void chainsOfSquaresAgreeWithSquaresOneByOne(String size, int degree) {
    FieldRing<Object> ring = SampleFields.ring(size);
    Modulus<Object> modulus = ring.modulus(monic(ring, degree));
    Squarings<Object> chains = new Squarings<>(ring, modulus, Context.plain());
    for (Object a : List.of(ring.x(), ring.random(degree, random))) {
      Object power = a;
      Object sum = ring.zero();
      for (int times = 1; times <= ring.extensionDegree(); times++) {
        sum = ring.add(sum, power);
        power = ring.remainder(ring.square(power), modulus.polynomial());
        if (times % 29 == 0 || times == ring.extensionDegree()) {
          assertThat(chains.power(a, times)).isEqualTo(power);
          assertThat(chains.sum(a, times)).isEqualTo(sum);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2^128, 5", "2^163, 9", "2^283, 3"})
  void aLongChainTakesFewOfItsSquares(String size, int degree) {
    FieldRing<Object> ring = SampleFields.ring(size);
    AtomicInteger squares = new AtomicInteger();
    Modulus<Object> modulus = countingSquares(ring.modulus(monic(ring, degree)), squares);
    Squarings<Object> chains = new Squarings<>(ring, modulus, Context.plain());
    int k = ring.extensionDegree();
    chains.power(ring.x(), k);
    // One halving alone would leave half of them.
    assertThat(squares.getAndSet(0)).isBetween(1, k / 3);
    chains.sum(ring.random(degree, random), k);
    assertThat(squares.get()).isBetween(1, k / 2);
  }

  @SuppressWarnings("unchecked") // A proxy has no type arguments.
  private static Modulus<Object> countingSquares(Modulus<Object> modulus, AtomicInteger squares) {
    InvocationHandler counter =
        (proxy, method, arguments) -> {
          squares.addAndGet(method.getName().equals("square") ? 1 : 0);
          return method.invoke(modulus, arguments);
        };
    Class<?>[] types = {Modulus.class};
    return (Modulus<Object>) Proxy.newProxyInstance(Modulus.class.getClassLoader(), types, counter);
  }

  private Object monic(FieldRing<Object> ring, int degree) {
    return ring.add(ring.random(degree, random), ring.shift(ring.one(), degree));
  }
}
