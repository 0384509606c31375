package org.splitfield.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.splitfield.Limits;
import org.splitfield.Notation;
import picocli.CommandLine;

/** Runs each {@code $} line of every console block, and compares its standard output. */
class DocumentationTest {
  private static final String LAUNCHER = "./splitfield ";
  private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```console\n(.*?)^ *```$");
  private static final Pattern EXAMPLE =
      Pattern.compile("(?m)^\\$ ((?:.*[\\\\|]\n)*.*)\n((?:(?!\\$ ).*\n)*+)");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");
  private static final Pattern NEEDS_SHELL = Pattern.compile("[|<>;&$#\\\\]|--input|--output");

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> examplesPrintWhatTheManualShows() throws IOException {
    Shell.writeScript(
        folder.resolve("splitfield"),
        "exec \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -cp '%s' %s \"$@\""
            .formatted(System.getProperty("java.class.path"), Main.class.getName()));
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      Matcher block = BLOCK.matcher(Files.readString(page).replace("\r\n", "\n"));
      while (block.find()) {
        String body = block.group(2).indent(-block.group(1).length());
        assertThat(body).as("a console block of %s", page).startsWith("$ ");
        for (Matcher example = EXAMPLE.matcher(body); example.find(); ) {
          String command = example.group(1);
          String expected = example.group(2);
          tests.add(
              dynamicTest(page.getFileName() + ": " + command, () -> check(command, expected)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void referenceNamesEveryCommandAndOption() throws IOException {
    String reference = Files.readString(Shell.PROJECT.resolve("docs/commands.md"));
    for (CommandLine command : new CommandLine(new Splitfield()).getSubcommands().values()) {
      assertThat(reference).contains("`" + command.getCommandName());
      if (!command.getCommandName().equals("explain")) {
        command
            .getCommandSpec()
            .options()
            .forEach(option -> assertThat(reference).contains(option.longestName()));
      }
    }
  }

  @Test
  void referenceStatesTheLimitsInForce() throws IOException {
    String reference = Files.readString(Shell.PROJECT.resolve("docs/commands.md"));
    assertThat(reference.replace(",", ""))
        .contains(
            "| degree | " + Limits.maxDegree() + " |",
            "| characteristic | " + Limits.maxCharacteristicBits() + " bits |",
            "other command | " + Limits.maxCharacteristicBits() + " bits |",
            "| field size | " + Limits.maxFieldBits() + " bits |",
            "| one problem | " + Notation.maxLength() + " characters |",
            "| bracket depth | " + Notation.maxDepth() + " |",
            "| one integer | " + Notation.maxIntegerBits() + " bits |");
  }

  @Test
  void linksLeadToFilesAndHeadingsThatExist() throws IOException {
    List<String> broken = new ArrayList<>();
    int count = 0;
    for (Path page : pages()) {
      String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
      for (Matcher link = LINK.matcher(prose); link.find(); count++) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !hasHeading(target, link.group(2)))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertThat(count).isGreaterThan(100);
    assertThat(broken).isEmpty();
  }

  private static boolean hasHeading(Path page, String anchor) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .anyMatch(anchor::equalsIgnoreCase);
  }

  private void check(String command, String expected) throws IOException, InterruptedException {
    String unquoted = command.replaceAll("'[^']*'|\"[^\"$]*\"", "");
    boolean isPlain = command.startsWith(LAUNCHER) && !NEEDS_SHELL.matcher(unquoted).find();
    Cli.Result result =
        isPlain ? Cli.line(command.substring(LAUNCHER.length())) : Shell.run(folder, command);
    assertThat(result.out()).as("%s%n%s", command, result.err()).isEqualTo(expected);
    if (expected.isEmpty()) {
      assertThat(result.status()).as(result.err()).isZero();
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(Shell.PROJECT);
        Stream<Path> docs = Files.list(Shell.PROJECT.resolve("docs"))) {
      return Stream.concat(top, docs)
          .filter(page -> page.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }
}
