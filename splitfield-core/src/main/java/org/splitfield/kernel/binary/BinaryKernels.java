package org.splitfield.kernel.binary;

/**
 * Chooses kernels by the size of a task. Plain and vector ones use one layout, so the choice may
 * change between any two calls.
 */
final class BinaryKernels {
  static final BinaryKernel PLAIN = BinaryKernel.CHOICE.plain();

  private BinaryKernels() {}

  /** Returns the kernel for one pass over this many words. */
  static BinaryKernel forRun(int words) {
    return words < Thresholds.VECTOR_WORDS ? PLAIN : BinaryKernel.CHOICE.current();
  }
}
