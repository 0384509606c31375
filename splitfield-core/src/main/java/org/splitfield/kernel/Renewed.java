package org.splitfield.kernel;

import java.util.function.Supplier;

/**
 * A precomputation that outlives a job. Its form depends on which kernels were handed over when it
 * was made, so it is made again after a later hand-over. Thread-safe.
 *
 * @param <T> what is precomputed; any instance gives the same answers
 */
public final class Renewed<T> {
  private final Supplier<T> maker;
  private volatile int generation = Handover.generation();
  private volatile T value;

  public Renewed(Supplier<T> maker) {
    this.maker = maker;
    this.value = maker.get();
  }

  public T get() {
    int now = Handover.generation();
    if (now != generation) {
      value = maker.get();
      generation = now;
    }
    return value;
  }
}
