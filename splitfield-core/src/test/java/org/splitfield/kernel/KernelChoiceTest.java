package org.splitfield.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class KernelChoiceTest {
  @Test
  void testsCheckThePreconditionsOfPlainAndVectorKernels() {
    DoubleModulus m = DoubleModulus.of(101);
    double[] row = new double[16];
    row[0] = 127;
    for (Kernels kernels : KernelCase.kernels()) {
      assertThatThrownBy(() -> kernels.rows().multiply(row, row, row.clone(), 0, 16, m))
          .hasMessage("127.0 is not an integer within 126.25");
    }
  }

  @Test
  void testsRunOnTheFastestKernelsHoweverLittleTheyDo() {
    assertThat(RowKernel.CHOICE.current().getClass().getSimpleName())
        .isEqualTo(VectorSupport.ENABLED ? "VectorRowKernel" : "RowKernel");
    assertThat(Kernels.CURRENT.words()).isSameAs(WordKernel.CHOICE.fastest());
  }
}
