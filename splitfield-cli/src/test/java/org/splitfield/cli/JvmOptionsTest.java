package org.splitfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The JVM ignores a compiler command that matches nothing, so the names are checked here. */
class JvmOptionsTest {
  private static final Path SOURCES = Shell.PROJECT.resolve("splitfield-core/src/main/java");
  private static final Path OPTIONS =
      Shell.PROJECT.resolve("splitfield-cli/src/main/sh/jvm.options");

  @Test
  void everyPackageOfVectorKernelsIsCompiledEarly() throws IOException {
    List<String> packages;
    try (Stream<Path> files = Files.walk(SOURCES)) {
      packages =
          files
              .filter(file -> file.getFileName().toString().matches("Vector\\w+Kernel\\.java"))
              .map(file -> SOURCES.relativize(file.getParent()).toString().replaceAll("\\W", "."))
              .toList();
    }
    assertThat(packages).isNotEmpty();
    for (String name : packages) {
      for (String command : List.of("CompileThresholdScaling", "BackgroundCompilation")) {
        assertThat(OPTIONS).content().contains(command + "," + name + ".Vector*::*");
      }
    }
  }

  @Test
  void everyClassThatIsNamedExists() throws IOException {
    List<Path> named =
        Files.readAllLines(OPTIONS).stream()
            .filter(line -> line.matches("-XX:CompileCommand=\\w+,[\\w.]+::.*"))
            .map(line -> line.substring(line.indexOf(',') + 1, line.indexOf("::")))
            .map(name -> SOURCES.resolve(name.replace('.', '/') + ".java"))
            .toList();
    assertThat(named).isNotEmpty().allMatch(Files::exists);
  }
}
