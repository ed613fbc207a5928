package dev.flashlang.benchmarks.timing;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One version of Flash, as a user starts it: by the script {@code flash} of its checkout. */
public final class FlashRelease {
  private static final Pattern FIRST_RUN = Pattern.compile("(?m)^run 1: ([0-9.]+) s$");

  /** Short, since what a process takes after the last look at its memory is missed. */
  private static final Duration MEMORY_INTERVAL = Duration.ofMillis(4);

  private final SystemLauncher launcher;
  private final Path script;
  private final Map<String, String> environment;

  /** The time that a command gives for its first run, and its standard output. */
  public record FirstRun(double seconds, String output) {}

  /** A command that has ended: the time from its start, its peak memory and its standard output. */
  public record Command(double seconds, long peakBytes, String output) {}

  private FlashRelease(SystemLauncher launcher, Path checkout, List<String> jvmOptions) {
    this.launcher = launcher;
    script = scriptOf(checkout);
    environment = Map.of("FLASH_JAVA_OPTS", String.join(" ", jvmOptions));
  }

  /** Returns this build. */
  public static FlashRelease current(SystemLauncher launcher, Path checkout) {
    return new FlashRelease(launcher, checkout, launcher.jvmOptions());
  }

  /** Returns the release to compare with. The options of {@code --jvm-option} do not reach it. */
  public static FlashRelease baseline(SystemLauncher launcher, Path checkout) {
    return new FlashRelease(launcher, checkout, List.of());
  }

  /** Returns where a checkout has its script. */
  public static Path scriptOf(Path checkout) {
    return checkout.resolve("flash").toAbsolutePath();
  }

  /** Lets the script build its jar and archive its classes, which it does on first use. */
  public void build() throws IOException {
    try (var child = new ChildProcess(List.of(script.toString(), "--version"), environment)) {
      child.receiveAll(launcher.limit());
    }
  }

  /** Calls {@code flash run} with these arguments, and lets it time its one run. */
  public FirstRun firstRun(List<String> arguments) throws IOException {
    var command = new ArrayList<>(runCommand(arguments));
    command.addAll(List.of("--repeat", "1"));
    Path errors = Files.createTempFile("flash-benchmark", ".txt");
    try (var child = new ChildProcess(command, environment, Redirect.to(errors.toFile()))) {
      String output = child.receiveAll(launcher.limit());
      Matcher time = FIRST_RUN.matcher(Files.readString(errors));
      if (!time.find()) {
        throw new IOException(script + " gave no time for its run");
      }
      return new FirstRun(Double.parseDouble(time.group(1)), output);
    } catch (IOException e) {
      throw new IOException((e.getMessage() + "\n" + Files.readString(errors)).strip(), e);
    } finally {
      Files.delete(errors);
    }
  }

  /**
   * Times all of {@code flash run} with these arguments, which must make it print little. The
   * script's process becomes the JVM, so its memory is the JVM's.
   */
  public Command wholeCommand(List<String> arguments) throws IOException {
    List<String> command = runCommand(arguments);
    long start = System.nanoTime();
    try (var child = new ChildProcess(command, environment)) {
      child.watch(launcher.limit(), MEMORY_INTERVAL);
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Command(seconds, child.peakBytes(), child.receiveAll(launcher.limit()));
    }
  }

  private List<String> runCommand(List<String> arguments) {
    var command = new ArrayList<>(List.of(script.toString(), "run"));
    command.addAll(arguments);
    command.addAll(List.of("--threads", String.valueOf(launcher.threads())));
    return command;
  }
}
