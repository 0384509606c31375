package org.splitfield.cli.server;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.splitfield.cli.command.Action;
import org.splitfield.cli.command.Invocation;
import org.splitfield.cli.console.Console;
import org.splitfield.cli.failure.CommandException;
import org.splitfield.cli.failure.Status;
import org.splitfield.cli.option.Choice;
import org.splitfield.cli.option.Durations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code server}. */
@Command(
    name = "server",
    description = {
      "Start, stop or ask about a warm JVM that runs your commands.",
      "While it runs, every command hands its work over, and starts at full speed."
    },
    footer = "  splitfield server status")
public final class ServerCommand extends Action {
  private static final String MAIN = "org.splitfield.cli.Main";
  private static final String SERVER_MAIN = "org.splitfield.cli.ServerMain";
  private static final String UNAVAILABLE =
      "the server needs Linux, and the launcher bin/splitfield under bash 4 or later";
  private static final long POLL_MILLIS = 20;
  private static final long STOP_MILLIS = 3000;

  enum Verb {
    START,
    STOP,
    STATUS
  }

  static final class Verbs extends Choice<Verb> {
    Verbs() {
      super(Verb.values());
    }
  }

  @Parameters(
      paramLabel = "ACTION",
      converter = Verbs.class,
      completionCandidates = Verbs.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  Verb verb = Verb.STATUS;

  @Option(
      names = "--idle",
      paramLabel = "TIME",
      description = "With start: exit after this long without a command. Default: 30m.")
  String idle = "30m";

  @Option(names = "--no-warm-up", description = "With start: leave the warming to the first jobs.")
  boolean staysCold;

  @Override
  public Status run(Console console, Invocation invocation) {
    long idleLimit = Durations.nanoseconds("--idle", idle);
    String directory = console.environment("SPLITFIELD_SERVER");
    String identity = console.environment("SPLITFIELD_IDENTITY");
    if (directory == null || identity == null || !Files.exists(Path.of("/proc/self/cwd"))) {
      if (verb == Verb.START) {
        throw new CommandException(UNAVAILABLE);
      }
      console.print("not running: " + UNAVAILABLE + "\n");
      return Status.ANSWERED;
    }
    Home home = Home.in(console.resolve(new File(directory)).toPath());
    try {
      home.requirePrivate();
      console.print(
          switch (verb) {
            case START -> start(console, home, identity, idleLimit);
            case STOP -> stop(home);
            case STATUS -> status(home, identity) + retiring(home);
          });
    } catch (IOException | InterruptedException e) {
      throw new CommandException(Status.LIMIT, "the server in " + directory + " failed: " + e, "");
    }
    return Status.ANSWERED;
  }

  private String start(Console console, Home home, String identity, long idleLimit)
      throws IOException, InterruptedException {
    home.create();
    Home.Owner owner = home.owner();
    if (owner != null && owner.identity().equals(identity)) {
      return "already " + status(home, identity);
    }
    if (owner != null) {
      console.say("note: this replaces a server of another build or with other options");
      stop(home);
    }
    if (!staysCold) {
      console.say("note: warming up, which takes some seconds");
    }
    List<String> command = new ArrayList<>(List.of("setsid"));
    command.addAll(ownJvm());
    command.addAll(
        List.of(SERVER_MAIN, identity, Long.toString(idleLimit), Boolean.toString(!staysCold)));
    Process server =
        new ProcessBuilder(command)
            .directory(home.directory().toFile())
            .redirectInput(new File("/dev/null"))
            .redirectOutput(home.log().toFile())
            .redirectErrorStream(true)
            .start();
    // Of two that start at once, one server ends, and both wait for the other.
    while ((owner = home.owner()) == null || !Files.exists(home.report(owner.pid()))) {
      if (owner == null && !server.isAlive() && (server.exitValue() != 0 || !awaitOwner(home))) {
        throw new CommandException(
            Status.LIMIT, "the server did not start", Files.readString(home.log()).strip());
      }
      Thread.sleep(POLL_MILLIS);
    }
    return "started as process " + owner.pid() + "\n";
  }

  private static boolean awaitOwner(Home home) throws InterruptedException {
    for (long waited = 0; waited < STOP_MILLIS && home.owner() == null; waited += POLL_MILLIS) {
      Thread.sleep(POLL_MILLIS);
    }
    return home.owner() != null;
  }

  /** A server that is stopped finishes the commands that it has taken. */
  private static String stop(Home home) throws IOException, InterruptedException {
    Home.Owner owner = home.owner();
    if (owner == null) {
      return "not running\n";
    }
    Files.deleteIfExists(home.requests());
    for (long waited = 0;
        waited < STOP_MILLIS && home.isHeldBy(owner.pid());
        waited += POLL_MILLIS) {
      Thread.sleep(POLL_MILLIS);
    }
    if (!home.isHeldBy(owner.pid())) {
      return "stopped\n";
    }
    try (FileChannel lock = FileChannel.open(home.lock(), StandardOpenOption.WRITE)) {
      if (lock.tryLock() != null) {
        return "stopped; process " + owner.pid() + " ends when its last command does\n";
      }
      ProcessHandle.of(owner.pid()).ifPresent(ProcessHandle::destroyForcibly);
      lock.lock();
      return "stopped by force, since it did not answer\n";
    }
  }

  private static String status(Home home, String identity) throws IOException {
    Home.Owner owner = home.owner();
    if (owner == null) {
      return "not running\n";
    }
    Path report = home.report(owner.pid());
    String state = Files.exists(report) ? Files.readString(report) : "warming up\n";
    return "running as process "
        + owner.pid()
        + "\ndirectory: "
        + home.named()
        + "\n"
        + state
        + (owner.identity().equals(identity)
            ? ""
            : "not used from here: its build, Java or JAVA_OPTS differ\n");
  }

  /** Describes the servers that were stopped or have retired, and still have commands to finish. */
  private static String retiring(Home home) throws IOException {
    Home.Owner owner = home.owner();
    StringBuilder text = new StringBuilder();
    for (long pid : home.reporters()) {
      if (owner == null || owner.pid() != pid) {
        try {
          String report = Files.readString(home.report(pid));
          text.append(
              "process " + pid + " takes no more commands, and ends after these\n" + report);
        } catch (NoSuchFileException ended) {
          // It has just finished them.
        }
      }
    }
    return text.toString();
  }

  /** Returns how the launcher started this JVM, up to the name of the main class. */
  private static List<String> ownJvm() throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of("/proc/self/cmdline"));
    Charset charset = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    List<String> words = new ArrayList<>(List.of(new String(bytes, charset).split("\0", -1)));
    words.set(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    return words.subList(0, words.indexOf(MAIN));
  }
}
