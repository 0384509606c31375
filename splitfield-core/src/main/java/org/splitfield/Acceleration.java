package org.splitfield;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.splitfield.kernel.Handover;
import org.splitfield.kernel.VectorSupport;

/**
 * Whether this JVM computes on vectors, and ways to reach full speed sooner. Nothing here changes
 * an answer.
 *
 * <p>Jobs run in plain code until the JVM has compiled the vector code. In a program that calls
 * neither {@link #warmUp} nor {@link #warmUpInBackground}, they give about a quarter of their time
 * to that for the first few seconds of work.
 */
public final class Acceleration {
  /** Over larger fields even a small factorization takes seconds. */
  private static final int MAX_FACTORED_BITS = 600;

  private static final Acceleration STATUS = new Acceleration();

  private Acceleration() {}

  /** Returns the state of this JVM, which does not change while it runs. */
  public static Acceleration status() {
    return STATUS;
  }

  /**
   * Has the JVM compile the code that jobs over this field need, by solving sample problems on the
   * calling thread. That takes a second or two, and less for code that is compiled already.
   * Meanwhile jobs on other threads go on in plain code, and move to vectors as those become fast.
   *
   * @throws ComputationInterruptedException if the thread is interrupted
   */
  public static void warmUp(FiniteField field) {
    Objects.requireNonNull(field, "field");
    Guard.call(
        () -> {
          Handover.rehearseFor(() -> solveSamples(field));
          return field;
        });
  }

  /**
   * Lets the library start a daemon thread, whenever a long job needs vector code that is not
   * compiled yet. The job goes on in plain code, and moves to vectors as those become fast. This
   * call returns at once, and holds for the whole JVM.
   */
  public static void warmUpInBackground() {
    Handover.inBackground();
  }

  /** Returns whether large jobs run on the Vector API. */
  public boolean usesVectors() {
    return VectorSupport.ENABLED;
  }

  /** Returns why they do not, in words for a user, or nothing if they do. */
  public Optional<String> obstacle() {
    return VectorSupport.OBSTACLE;
  }

  /** Returns one line, such as {@code vectors: on, 512 bits}. */
  @Override
  public String toString() {
    return usesVectors()
        ? "vectors: on, " + VectorSupport.bits() + " bits"
        : "vectors: off, because " + obstacle().orElseThrow();
  }

  /** The degrees lie on both sides of where products start to use transforms. */
  private static void solveSamples(FiniteField field) {
    int bits = field.size().subtract(BigInteger.ONE).bitLength();
    int large = field.characteristic().testBit(0) ? 100 + 4000 / (bits + 8) : 2 + 5000 / bits;
    SplittableRandom random = new SplittableRandom(0);
    for (int degree : new int[] {12, large}) {
      Polynomial f = Polynomial.random(field, degree, random);
      if (bits <= MAX_FACTORED_BITS) {
        f.factor();
      } else {
        Polynomial.random(field, degree, random).powMod(BigInteger.TWO, f);
      }
    }
  }
}
