package dev.flashlang.integration.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a process printed on both streams, and how it ended. */
public record ProcessResult(List<String> command, int exitCode, String printed, Duration time) {
  private static final int MOST_MINUTES = 15;

  /** Runs a process to its end. */
  public static ProcessResult of(ProcessBuilder builder) throws IOException {
    // The JVM announces each of these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Path log = Files.createTempFile("flash", ".log");
    long start = System.nanoTime();
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      boolean ended = process.waitFor(MOST_MINUTES, TimeUnit.MINUTES);
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      String printed = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertThat(ended).as("%s has ended:%n%s", builder.command(), printed).isTrue();
      return new ProcessResult(
          builder.command(), process.exitValue(), printed.replaceAll("\u001b\\[0?m", ""), time);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while waiting for " + builder.command(), e);
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  /** Returns the output of a process that must have succeeded. */
  public String output() {
    assertThat(exitCode).as("%s%n%s", command, printed).isZero();
    return printed;
  }

  /** Returns the lines of a process that must have succeeded. */
  public List<String> lines() {
    return output().lines().toList();
  }

  /** Returns the output of a process that must have failed. */
  public String failure() {
    assertThat(exitCode).as("%s%n%s", command, printed).isNotZero();
    return printed;
  }
}
