package org.splitfield;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which methods the build has padded, as javap reads them. */
class InliningBarrierTest {
  @ParameterizedTest
  @CsvSource({
    "driver.Pieces, take, true",
    "field.word.WordArithmetic, dot, true",
    "field.word.WordArithmetic, remainder, false",
    "kernel.binary.Carryless, low, false",
    "variables.scalar.PrimeWords, times, false",
    "variables.sparse.Packing, compare, false",
    "FieldElement, multiply, false",
    "FiniteField, requireSame, false",
    "field.binary.WordPlanes, reduce, false"
  })
  void algorithmsArePaddedAndSingleStepsAreNot(String type, String name, boolean padded) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(
            out,
            out,
            "-p",
            "-c",
            "target/classes/org/splitfield/" + type.replace('.', '/') + ".class");
    List<String> methods =
        Stream.of(listing.toString().split("\\R\\R"))
            .filter(method -> method.lines().findFirst().orElse("").contains(" " + name + "("))
            .toList();
    assertThat(methods).isNotEmpty().allMatch(method -> method.contains("325: athrow") == padded);
  }
}
