package dev.flashlang.benchmarks.timing;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Sends tasks to a process that keeps its graph loaded and speaks the protocol of {@code
 * TaskServer}.
 */
final class TaskServerClient implements TimedSystem {
  private static final Duration TIMEOUT = Duration.ofMinutes(10);
  private static final double TOLERANCE = 1e-11;
  private static final Pattern SPACE = Pattern.compile(" ");

  private final ChildProcess child;
  private final Duration limit;
  private final double loadSeconds;
  private long peakBytes;
  private boolean answered;

  /** Starts the process, and waits until it has loaded. {@code limit} applies to each run. */
  TaskServerClient(List<String> command, Map<String, String> environment, Duration limit)
      throws IOException {
    this.limit = limit;
    child = new ChildProcess(command, environment);
    loadSeconds = Double.parseDouble(reply(TIMEOUT));
    peakBytes = child.peakBytes();
  }

  @Override
  public Runs run(String task, long source, int count) throws IOException {
    var seconds = new ArrayList<Double>();
    for (int i = 0; i < count; i++) {
      child.send("run " + task + " " + source);
      seconds.add(Double.valueOf(reply(limit)));
    }
    // Read the peak before the first answer: computing an answer takes memory that is not the
    // task's.
    if (!answered) {
      peakBytes = child.peakBytes();
      answered = true;
    }
    child.send("answer");
    List<Double> answer =
        SPACE.splitAsStream(reply(TIMEOUT)).filter(s -> !s.isEmpty()).map(Double::valueOf).toList();
    return new Runs(seconds, answer, TOLERANCE);
  }

  @Override
  public double loadSeconds() {
    return loadSeconds;
  }

  @Override
  public long peakBytes() {
    return peakBytes;
  }

  @Override
  public void close() {
    child.close();
  }

  private String reply(Duration timeout) throws IOException {
    String line = child.receive(timeout);
    if (line == null) {
      throw new IOException("a system ended without a reply");
    }
    return line;
  }
}
