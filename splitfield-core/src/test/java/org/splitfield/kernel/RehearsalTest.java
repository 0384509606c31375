package org.splitfield.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  private final List<long[]> boxes = new ArrayList<>();

  @Test
  void endsWithTheFirstRoundThatAllocatesNothing() {
    int[] calls = {0};
    Drill<String> drill =
        (kernel, variant) -> {
          if (++calls[0] <= 5 * Drill.VARIANTS + 1) {
            boxes.add(new long[8]);
          }
        };
    Rehearsal<String> rehearsal = new Rehearsal<>("plain", "vector", drill);
    for (int round = 0; round < 6; round++) {
      assertThat(rehearsal.step()).isNull();
    }
    assertThat(rehearsal.step()).isEqualTo("vector");
    assertThat(calls[0]).isEqualTo(7 * Drill.VARIANTS);
  }
}
