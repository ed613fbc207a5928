package dev.flashlang.benchmarks.timing;

import dev.flashlang.benchmarks.tasks.TaskServer;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One version of Flash, as the jar of its command line, which also holds the library. */
public final class FlashRelease {
  private static final String MAIN_CLASS = "dev.flashlang.cli.Main";

  /** Short, since what a process takes after the last look at its memory is missed. */
  private static final Duration MEMORY_INTERVAL = Duration.ofMillis(4);

  private final SystemLauncher launcher;
  private final Path jar;
  private final List<String> options;

  /** A command that has ended: the time from its start, its peak memory and what it printed. */
  public record Command(double seconds, long peakBytes, String output) {}

  private FlashRelease(SystemLauncher launcher, Path jar, List<String> options) {
    this.launcher = launcher;
    this.jar = jar;
    this.options = options;
  }

  /** Returns this build. */
  public static FlashRelease current(SystemLauncher launcher, Path jar) {
    return new FlashRelease(launcher, jar, launcher.withUserOptions(JvmOptions.CURRENT));
  }

  /** Returns the release to compare with. The options of {@code --jvm-option} do not reach it. */
  public static FlashRelease baseline(SystemLauncher launcher, Path jar) {
    return new FlashRelease(launcher, jar, JvmOptions.BASELINE);
  }

  /** Starts a JVM that runs the benchmark's tasks with this release's library and engine. */
  public TimedSystem start(Path graph) throws IOException {
    return launcher.taskServer(options, jar + File.pathSeparator + ownClasses(), "flash", graph);
  }

  /**
   * Runs a command and archives the classes that it loads, as {@code ./flash} does once, to shorten
   * the start of later commands.
   */
  public void archiveClasses(Path archive, List<String> arguments) throws IOException {
    Files.deleteIfExists(archive);
    launch("-XX:ArchiveClassesAtExit=" + archive, arguments);
  }

  /** Runs the command line in a new JVM. The command must print little. */
  public Command run(Path archive, List<String> arguments) throws IOException {
    // Not every JVM can make an archive.
    return launch(
        Files.exists(archive) ? "-XX:SharedArchiveFile=" + archive : "-Xshare:auto", arguments);
  }

  private Command launch(String sharing, List<String> arguments) throws IOException {
    var command = new ArrayList<>(launcher.javaCommand(options));
    command.addAll(List.of(sharing, "-cp", jar.toString(), MAIN_CLASS));
    command.addAll(arguments);
    long start = System.nanoTime();
    try (var child = new ChildProcess(command, Map.of())) {
      child.watch(launcher.limit(), MEMORY_INTERVAL);
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Command(seconds, child.peakBytes(), child.receiveAll(launcher.limit()));
    }
  }

  /** Returns where the benchmark's classes are, without this build's Flash. */
  private static Path ownClasses() throws IOException {
    try {
      return Path.of(TaskServer.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
