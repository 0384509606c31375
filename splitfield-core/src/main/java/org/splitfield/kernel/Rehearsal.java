package org.splitfield.kernel;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a vector kernel until it is fast. Until C2 has compiled them, its vectors are objects on the
 * heap, so it is fast once it stops allocating. That needs no clock, and holds on a busy machine.
 * Where allocations cannot be read, or go on, it must beat the plain kernel instead.
 *
 * @param <K> the plain class
 */
final class Rehearsal<K> {
  /** The kernels are timed after each this much rehearsing, which is enough on an idle machine. */
  private static final long PERIOD_NANOS = 1_000_000_000L;

  /** A kernel that is still slow after this many periods is given up. */
  private static final int PERIODS = 30;

  private static final LongSupplier ALLOCATED = HotSpot.allocatedBytes();

  private final K plain;
  private final K vector;
  private final Drill<K> drill;
  private long spent;
  private long bestVector = Long.MAX_VALUE;
  private int periods;

  Rehearsal(K plain, K vector, Drill<K> drill) {
    this.plain = plain;
    this.vector = vector;
    this.drill = drill;
  }

  /** Runs one round. Returns the kernel that jobs should use, or null while that is not known. */
  @Nullable K step() {
    long before = ALLOCATED.getAsLong();
    long nanos = round(vector);
    if (before >= 0 && ALLOCATED.getAsLong() - before <= drill.scratchBytes()) {
      return vector;
    }
    bestVector = Math.min(bestVector, nanos);
    spent += nanos;
    if (spent < PERIOD_NANOS) {
      return null;
    }
    spent = 0;
    return beatsPlain() ? vector : ++periods == PERIODS ? plain : null;
  }

  /** It may run long enough for the plain kernel to be compiled too. */
  private boolean beatsPlain() {
    for (long start = System.nanoTime(); System.nanoTime() - start < PERIOD_NANOS / 10; ) {
      if (round(plain) <= bestVector) {
        return false;
      }
    }
    return true;
  }

  private long round(K kernel) {
    long start = System.nanoTime();
    for (int variant = 0; variant < Drill.VARIANTS; variant++) {
      drill.run(kernel, variant);
    }
    return System.nanoTime() - start;
  }
}
