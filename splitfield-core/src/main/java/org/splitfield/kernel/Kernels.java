package org.splitfield.kernel;

import org.splitfield.kernel.transform.TransformKernel;

/**
 * A way to pick kernels. What {@link #CURRENT} picks may change between any two calls, which is
 * harmless but for a {@link TransformKernel}: whoever keeps a spectrum keeps the kernel that made
 * it.
 */
public enum Kernels {
  /** Plain Java, for any JVM. */
  PLAIN,

  /** The vector kernels where they are supported, compiled or not. */
  FASTEST,

  /** Each vector kernel from the moment that it is handed over. */
  CURRENT;

  /**
   * Announces about this many nanoseconds of plain work. Much of it starts the hand-over at once.
   */
  public static void expect(double nanos) {
    Handover.expect(nanos);
  }

  /** Asks for both, and tells whether {@link #rows} and {@link #words} now run on vectors. */
  public static boolean areVectorsReady() {
    boolean rows = RowKernel.CHOICE.isOnVectors();
    return WordKernel.CHOICE.isOnVectors() && rows;
  }

  public <K> K pick(KernelChoice<K> choice) {
    return this == CURRENT ? choice.current() : this == PLAIN ? choice.plain() : choice.fastest();
  }

  public RowKernel rows() {
    return pick(RowKernel.CHOICE);
  }

  public MatrixKernel matrices() {
    return pick(MatrixKernel.CHOICE);
  }

  public WordKernel words() {
    return pick(WordKernel.CHOICE);
  }

  public LimbKernel limbs() {
    return pick(LimbKernel.CHOICE);
  }
}
