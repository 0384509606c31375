package org.splitfield.kernel;

final class RowDrill implements Drill<RowKernel> {
  /** None, one and two runs of four vectors, with a rest and without. */
  private static final int[] VECTORS = {0, 1, 4, 2, 5, 8, 3, 6};

  private final DoubleModulus m = DoubleModulus.of(65537);
  private final DoubleModulus middling = DoubleModulus.of(Integer.MAX_VALUE);
  private final DoubleModulus wide = DoubleModulus.of(DoubleModulus.LIMIT - 1);
  private final double[] a = new double[128];
  private final double[] out = new double[128];

  @Override
  public void run(RowKernel kernel, int variant) {
    int count = 9 * variant;
    kernel.multiply(a, a, out, 0, count, m);
    kernel.addProduct(a, a, out, 0, count, m);
    kernel.shiftAdd(a, 0, 2, 0, out, 0, count, m);
    kernel.scaleSum(a, 0, 2, 0, 3, out, 0, count, m);
    kernel.eliminate(out, a, 1, 1 + count, 1, 2, 3, m);
    int terms = variant % 4 == 2 ? RowKernel.LAZY_TERMS + 1 : variant % 4;
    kernel.accumulate(a, 0, terms, a, 32, -1, out, 0, 3 * variant, wide);
    int columns = VectorSupport.LANES * VECTORS[variant] + variant % 2;
    kernel.accumulate(a, 0, 3 * variant % 11, a, 32, -1, out, 0, columns, m);
    kernel.accumulate(a, 0, 1 + 3 * variant % 7, a, 32, -1, out, 0, columns, middling);
  }
}
