package org.splitfield.acceleration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitfield.Acceleration;
import org.splitfield.ComputationInterruptedException;
import org.splitfield.FiniteField;
import org.splitfield.testing.Prerequisite;

@Tag("sweep")
class AccelerationTest {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"ahead,false", "instalments,false", "background,true"})
  void handsOverAndStartsAThreadOnlyIfAsked(String way, boolean thread) throws Exception {
    Prerequisite.assume(Acceleration.status().usesVectors(), "this JVM has no vector kernels");
    assertThat(run(MODULE, way).lines())
        .containsExactly(
            "[TransformKernel, RowKernel] DotModulus",
            "[VectorTransformKernel, VectorRowKernel] WideModulus",
            "same answer: true",
            "started a thread: " + thread);
  }

  @ParameterizedTest
  @CsvSource({
    "-Xmixed, without --add-modules jdk.incubator.vector",
    MODULE + " -XX:TieredStopAtLevel=3, does not use C2",
    MODULE + " --limit-modules=java.base -XX:TieredStopAtLevel=1, does not use C2",
    MODULE + " -XX:MaxVectorSize=16, vectors of 128 bits"
  })
  void saysWhyVectorsAreOff(String flags, String reason) throws Exception {
    assertThat(run(flags, "status")).startsWith("vectors: off, because ").contains(reason);
  }

  /** The build pads heavy methods, so this needs classes that Maven made. */
  @Test
  void theCompilerInlinesNoHeavyMethod() throws Exception {
    Prerequisite.assume(Acceleration.status().usesVectors(), "this JVM may have no C2");
    String log = run("-Xbatch -XX:+UnlockDiagnosticVMOptions -XX:+PrintInlining", "tiny");
    assertThat(log.lines().filter(line -> line.contains("WordPolynomial::of ")))
        .anyMatch(line -> line.contains("hot method too big"))
        .noneMatch(line -> line.contains("inline (hot)"));
    assertThat(log.lines().filter(line -> line.contains("WordArithmetic::subtract ")))
        .anyMatch(line -> line.contains("inline (hot)"));
  }

  @Test
  void shortJobsLoadNothingOfTheVectorApi() throws Exception {
    assertThat(run(MODULE + " -Xlog:class+load", "short"))
        .contains("org.splitfield.kernel.WordKernel")
        .doesNotContain("jdk.incubator.vector.");
  }

  @Test
  void findsOutAboutFmaWithoutTheManagementModule() throws Exception {
    Prerequisite.assume(Acceleration.status().usesVectors(), "this JVM has no vector kernels");
    String bare = MODULE + " --limit-modules=java.base";
    assertThat(run(bare, "status")).isEqualTo(Acceleration.status().toString());
    assertThat(run(bare + " -XX:-UseFMA", "status")).endsWith("no fused multiply-add");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "3^5", "2^2281-1"})
  void warmingUpCanBeInterrupted(String size) {
    FiniteField field = FiniteField.parse(size);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Acceleration.warmUp(field))
        .isInstanceOf(ComputationInterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private String run(String flags, String argument) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flags.split(" ", -1)));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), FreshJvm.class.getName(), argument));
    Path output = folder.resolve("output");
    Path errors = folder.resolve("errors");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("it ends").isTrue();
      assertThat(process.exitValue()).as(Files.readString(errors, UTF_8)).isZero();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(output, UTF_8);
  }
}
