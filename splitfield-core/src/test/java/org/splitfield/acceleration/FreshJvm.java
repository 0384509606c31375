package org.splitfield.acceleration;

import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.splitfield.Acceleration;
import org.splitfield.FiniteField;
import org.splitfield.Polynomial;
import org.splitfield.PolynomialModulus;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.Renewed;
import org.splitfield.kernel.RowKernel;
import org.splitfield.kernel.transform.TransformKernel;

/** What {@link AccelerationTest} runs, since a JVM hands its kernels over only once. */
final class FreshJvm {
  private FreshJvm() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    if (arguments[0].equals("status")) {
      System.out.print(Acceleration.status());
      return;
    }
    if (arguments[0].equals("short")) {
      // It asks for kernels too few times to earn the credit for them, on any machine.
      Polynomial.random(FiniteField.parse("65537"), 20, new SplittableRandom(1)).power(2);
      return;
    }
    FiniteField field = FiniteField.parse("2^61-1");
    if (arguments[0].equals("tiny")) {
      for (int seed = 0; seed < 300; seed++) {
        Polynomial.random(field, 8, new SplittableRandom(seed)).factor();
      }
      return;
    }
    var kept = PolynomialModulus.of(Polynomial.random(field, 20, new SplittableRandom(1)));
    System.out.println(kernels() + " " + form(kept));
    Polynomial f = Polynomial.random(field, 500, new SplittableRandom(1));
    var expected = f.factor();
    long threads = startedThreads();
    if (arguments[0].equals("ahead")) {
      Acceleration.warmUp(field);
    } else {
      if (arguments[0].equals("background")) {
        Acceleration.warmUpInBackground();
      }
      while (!TransformKernel.CHOICE.isOnVectors() || !Kernels.areVectorsReady()) {
        if (!f.factor().equals(expected)) {
          throw new AssertionError("the answer changed while the kernels did");
        }
      }
    }
    System.out.println(kernels() + " " + form(kept));
    System.out.println("same answer: " + f.factor().equals(expected));
    System.out.println("started a thread: " + (startedThreads() > threads));
  }

  private static long startedThreads() {
    return ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
  }

  private static String kernels() {
    return Stream.of(TransformKernel.CHOICE, RowKernel.CHOICE)
        .map(choice -> choice.current().getClass().getSimpleName())
        .toList()
        .toString();
  }

  private static String form(PolynomialModulus kept) throws ReflectiveOperationException {
    var inner = PolynomialModulus.class.getDeclaredField("modulus");
    inner.setAccessible(true);
    return ((Renewed<?>) inner.get(kept)).get().getClass().getSimpleName();
  }
}
