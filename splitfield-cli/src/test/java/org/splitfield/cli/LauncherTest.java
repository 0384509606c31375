package org.splitfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitfield.testing.Prerequisite;

/** The script that starts the JVM, installed beside real jars. */
class LauncherTest extends ProcessContract {
  @TempDir static Path folder;

  @BeforeAll
  static void install() throws IOException, InterruptedException, URISyntaxException {
    Installation.install(folder);
    Shell.writeScript(folder.resolve("echo/bin/java"), "printf '%s\\n' \"$@\"");
  }

  /** The JDK's own archive lacks SplittableRandom. */
  @Test
  void smallJobStartsFromTheArchiveAndLeavesPicocliAndTheVectorModuleCold() throws Exception {
    String script =
        """
        JAVA_OPTS='-Xlog:class+load,module+load:file=log -XX:+UseG1GC' ./link factor --field 5 x
        grep -e 'SplittableRandom source' -e 'picocli.CommandLine ' -e 'incubator.vector' log
        """;
    assertThat(run(script).out())
        .contains("jdk.incubator.vector location", "SplittableRandom source: shared objects file")
        .doesNotContain("jdk.incubator.vector.", "picocli");
  }

  @Test
  void errorsOfTheJvmGetThroughTheFilter() throws Exception {
    assertThat(run("JAVA_OPTS=-XX:+NoSuchFlag ./link --version 2>&1 >/dev/null | cat").out())
        .contains("NoSuchFlag");
  }

  @Tag("sweep")
  @Test
  void runsOnARuntimeOfTheBaseModuleAlone() throws Exception {
    String script =
        """
        "$JAVA_HOME/bin/jlink" -J-XX:TieredStopAtLevel=1 --add-modules java.base --output base
        export JAVA_HOME=$PWD/base
        ./link factor --field 5 'x^4 + 1' && ./link roots --field 2^61-1 'x^2 - 3x + 2'
        """;
    assertThat(run(script)).isEqualTo(new Cli.Result(0, "(x^2 + 2) * (x^2 + 3)\n1, 2\n", ""));
  }

  @Tag("sweep")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "_JAVA_OPTIONS=-XX:+UseParallelGC",
        "JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
        "JDK_JAVA_OPTIONS=@collector",
        "JAVA_OPTS=-XX:VMOptionsFile=collector"
      })
  void leavesTheCollectorToAUserWhoNamesOne(String setting) throws Exception {
    Files.writeString(folder.resolve("collector"), "-XX:+UseParallelGC\n");
    assertThat(run(setting + " ./link factor --field 5 x^2").out()).isEqualTo("x^2\n");
  }

  @Test
  void givesOpenJ9NoOptionOfHotSpot() throws Exception {
    Shell.writeScript(
        folder.resolve("j9/bin/java"),
        """
        [[ $* == *-version ]] && printf 'openjdk version "17.0.9"\\nEclipse OpenJ9 VM\\n' >&2 && exit
        printf '%s\\n' "$@"
        """);
    assertThat(run("JAVA_HOME=$PWD/j9 ./link factor").out().lines())
        .contains("org.splitfield.cli.Main")
        .noneMatch(option -> option.startsWith("-X") || option.startsWith("@"));
  }

  /** Only C2 knows some of the options. CI also runs the real Zero. */
  @ParameterizedTest
  @ValueSource(strings = {"JAVA_HOME=$PWD/zero", "JAVA_HOME=$PWD/two JAVA_OPTS=-zero"})
  void runsOnAJvmWithoutC2(String setting) throws Exception {
    String refusal = "[[ $* == *jvm.options* ]] && echo Unrecognized VM option >&2 && exit 1; ";
    Shell.writeScript(folder.resolve("zero/bin/java"), refusal + "echo ran");
    Shell.writeScript(
        folder.resolve("two/bin/java"), "[[ $* == *-zero* ]] && " + refusal + "echo ran");
    assertThat(run(setting + " ./link factor")).isEqualTo(new Cli.Result(0, "ran\n", ""));
  }

  @Test
  void cleansOnlyItsOwnOldFilesFromTheCache() throws Exception {
    String script =
        """
        mkdir -p mine/below && cd mine
        touch -d 2001-01-01 classes-2024.jsa classes-notes.jsa.txt splitfield-classes-{1.jsa,1.jsa.jvm,1.jsa.txt,list.jsa} below/splitfield-classes-1.jsa
        SPLITFIELD_CACHE=$PWD JAVA_HOME=$OLDPWD/echo ../link >/dev/null
        find . -type f -mtime +30 | sort
        """;
    assertThat(run(script).out().lines())
        .containsExactly(
            "./below/splitfield-classes-1.jsa",
            "./classes-2024.jsa",
            "./classes-notes.jsa.txt",
            "./splitfield-classes-1.jsa.txt",
            "./splitfield-classes-list.jsa");
  }

  @Test
  void needsFewTools() throws Exception {
    String script =
        """
        mkdir few && ln -s $(type -P bash ls readlink mkdir find rm mv) few
        PATH=$PWD/few JAVA_HOME=$PWD/echo ./link x | tail -1
        rm -r few
        """;
    assertThat(run(script)).isEqualTo(new Cli.Result(0, "x\n", ""));
  }

  /** The table of options is only right for the jars that it was made from. */
  @Test
  void changedJarOrJavaGetsACacheOfItsOwn() throws Exception {
    String script =
        """
        cp -R 'my tools' copy && cp -R echo echo2
        key() { JAVA_HOME=$PWD/$1 copy/bin/splitfield | grep splitfield.options; }
        { key echo; key echo; key echo2; echo >>copy/lib/Main.jar; key echo; } | uniq -c | tr -s ' ' | cut -c2
        """;
    assertThat(run(script).out().lines()).containsExactly("2", "1", "1");
  }

  /** Before version 5.1, bash has no process substitution in the mode that it starts in as sh. */
  @Test
  void leavesThePosixModeOfBash() throws Exception {
    Shell.writeScript(folder.resolve("mode/bin/java"), "echo $SHELLOPTS");
    assertThat(run("env SHELLOPTS=posix JAVA_HOME=$PWD/mode bash link").out())
        .contains("hashall")
        .doesNotContain("posix");
  }

  /** The system's own on macOS. Elsewhere, put one on the PATH as bash-3.2. */
  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash"})
  void runsUnderBash3(String name) throws Exception {
    String find = "old=$(type -P bash-3.2 || echo /bin/bash)\n";
    Prerequisite.assume(
        run(find + "$old -c 'echo $BASH_VERSION'").out().startsWith("3.2"), "bash 3.2 is absent");
    String script =
        "ln -s $old %1$s; ./%1$s link factor --field 5 x²; ./%1$s link server status; rm %1$s";
    Cli.Result result = run(find + script.formatted(name));
    assertThat(result.out()).startsWith("x^2\nnot running: the server needs");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void refusesAnOldJava() throws Exception {
    Shell.writeScript(
        folder.resolve("old/bin/java"),
        "[[ $1 == -version ]] && echo 'java version \"1.8.0\"' >&2");
    assertThat(run("JAVA_HOME=$PWD/old ./link factor").err()).contains("needs Java 17 or later");
  }

  @Test
  void namesWrongJavaHome() throws Exception {
    assertThat(run("JAVA_HOME=$PWD ./link --version").err()).startsWith("error: JAVA_HOME is ");
  }

  @Test
  void worksWithoutCacheOrStandardError() throws Exception {
    assertThat(run("SPLITFIELD_CACHE=/dev/null/none ./link factor --field 4 x^2 2>&-"))
        .isEqualTo(new Cli.Result(0, "x^2\n", ""));
  }

  @Test
  void smallHeapIsNamedWithTheRemedy() throws Exception {
    String script =
        """
        { echo 'x^100000000 + 1'; head -c 9000000 /dev/zero | tr '\\0' 1; echo; echo x; } |
          JAVA_OPTS=-Xmx32m ./link factor --field 65537
        """;
    Cli.Result result = run(script);
    assertThat(result.out()).matches("(error: .* MiB of heap.*JAVA_OPTS.*\n){2}x\n");
    assertThat(result.status()).isEqualTo(3);
  }

  @Tag("sweep")
  @Test
  void tablesShrinkToASmallHeap() throws Exception {
    String job = "./link factor --field 65537 --threads 1 'x^7000 + x^1234 + 3*x^77 + x + 5'";
    Cli.Result roomy = run(job);
    assertThat(roomy.out()).contains(") * (");
    assertThat(run("JAVA_OPTS=-Xmx24m " + job)).isEqualTo(roomy);
  }

  @Override
  Cli.Result run(String script) throws IOException, InterruptedException {
    return Installation.run(folder, script);
  }
}
