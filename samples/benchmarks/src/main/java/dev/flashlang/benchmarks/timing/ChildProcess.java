package dev.flashlang.benchmarks.timing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The process of a timed system: lines to and from it with a time limit, and its peak memory. */
final class ChildProcess implements AutoCloseable {
  private final String name;
  private final Process process;
  private final BufferedReader output;
  private final Writer input;
  private volatile boolean late;
  private long peakBytes;

  ChildProcess(List<String> command, Map<String, String> environment) throws IOException {
    this(command, environment, Redirect.INHERIT);
  }

  ChildProcess(List<String> command, Map<String, String> environment, Redirect errors)
      throws IOException {
    var builder = new ProcessBuilder(command).redirectError(errors);
    builder.environment().putAll(environment);
    name = command.get(0);
    process = builder.start();
    output = process.inputReader(StandardCharsets.UTF_8);
    input = process.outputWriter(StandardCharsets.UTF_8);
  }

  /** Returns the environment of a C++ program. The JVM's heap is on huge pages, so it gets them. */
  static Map<String, String> nativeEnvironment(int threads) {
    return Map.of(
        "OMP_NUM_THREADS", String.valueOf(threads), "GLIBC_TUNABLES", "glibc.malloc.hugetlb=1");
  }

  void send(String line) throws IOException {
    input.write(line + "\n");
    input.flush();
  }

  /** Returns the next line, or {@code null} once the process has ended well. */
  @Nullable String receive(Duration limit) throws IOException {
    var alarm = new CompletableFuture<Boolean>();
    var unused =
        alarm
            .completeOnTimeout(true, limit.toMillis(), TimeUnit.MILLISECONDS)
            .thenRun(
                () -> {
                  late = true;
                  process.toHandle().destroyForcibly();
                });
    String line = output.readLine();
    alarm.cancel(false);
    if (late) {
      throw new TooSlowException(limit);
    }
    if (line == null && process.onExit().join().exitValue() != 0) {
      throw new IOException(name + " failed with status " + process.exitValue());
    }
    return line;
  }

  /** Returns the remaining lines, once the process has ended well. */
  String receiveAll(Duration limit) throws IOException {
    var lines = new StringBuilder();
    for (String line = receive(limit); line != null; line = receive(limit)) {
      lines.append(line).append('\n');
    }
    return lines.toString();
  }

  /** Waits for a process that prints little, and watches its memory until then. */
  void watch(Duration limit, Duration interval) throws IOException {
    long deadline = System.nanoTime() + limit.toNanos();
    try {
      while (!process.waitFor(interval.toMillis(), TimeUnit.MILLISECONDS)) {
        if (System.nanoTime() - deadline > 0) {
          throw new TooSlowException(limit);
        }
        notePeak();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  long peakBytes() {
    notePeak();
    return peakBytes;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private void notePeak() {
    List<String> status;
    try {
      status = Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status"));
    } catch (IOException endedOrNotLinux) {
      return;
    }
    for (String line : status) {
      if (line.startsWith("VmHWM:")) {
        peakBytes = Math.max(peakBytes, 1024 * Long.parseLong(line.replaceAll("\\D", "")));
      }
    }
  }
}
