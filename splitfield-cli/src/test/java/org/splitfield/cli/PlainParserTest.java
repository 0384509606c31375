package org.splitfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Whatever the plain parser takes, picocli must take too, and read alike. */
class PlainParserTest {
  private static final List<String> ODD_WORDS =
      List.of(
          "", "-", "--", "-x", "-3", "+3", "a=b", "@file", "true", "\"7\"", "factor", "x y", "-h");

  static Stream<String> commands() {
    return Cli.OPTIONS.lines().skip(1).map(line -> line.substring(11, line.indexOf('\t')));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyOptionAtOnceIsReadAsByPicocli(String command) {
    List<List<String>> parts = parts(command);
    assertThat(agrees(command, parts)).as("is plain").isTrue();

    Random random = new Random(command.hashCode());
    for (int i = 0; i < 6; i++) {
      Collections.shuffle(parts, random);
      List<List<String>> some = new ArrayList<>(parts.subList(0, 3));
      List<String> part = parts.get(random.nextInt(4));
      String odd = ODD_WORDS.get(random.nextInt(ODD_WORDS.size()));
      some.add(
          random.nextInt(4),
          List.of(
                  part,
                  List.of(odd),
                  List.of(String.join("=", part)),
                  List.of(part.get(0)),
                  List.of(part.get(0), odd),
                  List.of(part.get(0) + "=" + odd))
              .get(i));
      agrees(command, some);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "factor",
        "factor --help",
        "factor --field 5 --field 7 x",
        "factor --verify=false x",
        "factor --threads many x",
        "factor --format",
        "factor -x",
        "'explain gcd' x x",
        "find primitive random --field 2 --degree 3",
        "encode --field 7 1",
        "server stop"
      })
  void leavesToPicocli(String line) {
    assertThat(PlainParser.parse(Cli.OPTIONS, Cli.words(line))).isNull();
  }

  @Test
  void damagedTableIsNoHarm() {
    String[] words = Cli.words("factor --field 5 x");
    assertThat(PlainParser.parse(Cli.OPTIONS, words)).isNotNull();
    assertThat(PlainParser.parse(Cli.OPTIONS.substring(0, 200), words)).isNull();
    assertThat(PlainParser.parse(Cli.OPTIONS.replace("fieldSize", "gone"), words)).isNull();
  }

  /** Returns each option and operand with a value of its own. */
  private static List<List<String>> parts(String command) {
    List<List<String>> parts = new ArrayList<>();
    for (ArgSpec argument : last(Cli.words(command + " --help")).getCommandSpec().args()) {
      List<String> part = new ArrayList<>();
      if (argument instanceof OptionSpec option) {
        if (option.usageHelp() || !option.splitRegex().isEmpty()) {
          continue;
        }
        part.add(option.longestName());
      }
      if (argument.type() != boolean.class) {
        String value = Integer.toString(100 + parts.size());
        for (String choice :
            argument.type().isEnum() ? argument.completionCandidates() : List.<String>of()) {
          value = choice;
        }
        part.add(value);
      }
      parts.addAll(Collections.nCopies(argument.isMultiValue() ? 2 : 1, part));
    }
    return parts;
  }

  private static boolean agrees(String command, List<List<String>> parts) {
    String[] words =
        Stream.concat(Stream.of(command.split(" ")), parts.stream().flatMap(List::stream))
            .toArray(String[]::new);
    PlainParser.Parsed plain = PlainParser.parse(Cli.OPTIONS, words);
    if (plain != null) {
      CommandLine full = last(words);
      assertThat(plain.invocation()).isEqualTo(FullParser.invocation(full, List.of(words)));
      assertThat(plain.action())
          .as(String.join(" ", words))
          .usingRecursiveComparison()
          .isEqualTo(full.getCommand());
    }
    return plain != null;
  }

  private static CommandLine last(String[] words) {
    List<CommandLine> path = FullParser.parse(words).asCommandLineList();
    return path.get(path.size() - 1);
  }
}
