package dev.flashlang;

import dev.flashlang.internal.profile.Recorder;
import dev.flashlang.internal.profile.StageRecord;
import dev.flashlang.internal.text.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Where the time of some work went, stage by stage. Its {@code toString} is a table.
 *
 * <pre>{@code
 * System.out.println(RunProfile.of(() -> PageRank.run(graph)));
 * }</pre>
 *
 * <p>It covers the operators that the calling thread starts, on any graph. On Spark it knows only
 * calls and times, and a chain's time falls to the stage that waits for its job.
 */
public final class RunProfile {
  private final List<Stage> stages;
  private final long nanos;
  private final long sharedNanos;

  /** All calls of one stage. */
  public static final class Stage {
    private final StageRecord record;

    private Stage(StageRecord record) {
      this.record = record;
    }

    /** Returns the file and line of its first operator, such as {@code Components.java:21}. */
    public String source() {
      return record.source;
    }

    /** Returns how often it ran. A whole spread counts once. */
    public long calls() {
      return record.calls;
    }

    /** Returns its time, with that of a following stage where the two shared a pass. */
    public Duration time() {
      return Duration.ofNanos(record.nanos);
    }

    /**
     * Returns in which ways it ran and how often, such as {@code scatter 5, gather 3}, for people.
     */
    public String direction() {
      String ways =
          record.traversals.entrySet().stream()
              .map(
                  way ->
                      way.getKey().text()
                          + (way.getValue() == record.calls ? "" : " " + way.getValue()))
              .collect(Collectors.joining(", "));
      return record.objection == null
          ? ways
          : ways + "; " + record.givenUp + " went back to rounds, as " + record.objection;
    }

    /** Returns how many vertices its kernels visited. */
    public long vertices() {
      return record.vertices;
    }

    /** Returns how many entries of routes they visited. A loop in a function is not counted. */
    public long edges() {
      return record.edges;
    }

    /** Returns the share of its time, from 0 to 1, in which no other thread could help. */
    public double serialShare() {
      return share(record.nanos - record.sharedNanos, record.nanos);
    }
  }

  private RunProfile(Recorder recorder, long nanos) {
    this.stages = recorder.stages().stream().map(Stage::new).toList();
    this.nanos = nanos;
    this.sharedNanos = recorder.sharedNanos();
  }

  /**
   * Does {@code work} on this thread, and returns its profile. What it throws passes through.
   * Operators that another thread starts are left out, and so are those inside a nested profile.
   */
  public static RunProfile of(Runnable work) {
    try (var recorder = new Recorder()) {
      long start = System.nanoTime();
      work.run();
      return new RunProfile(recorder, System.nanoTime() - start);
    }
  }

  /** Returns the stages that ran, in the order of their first calls. */
  public List<Stage> stages() {
    return stages;
  }

  /** Returns the time of the whole work, in stages or not. */
  public Duration time() {
    return Duration.ofNanos(nanos);
  }

  /** Returns the share of that time, from 0 to 1, in which no other thread could help. */
  public double serialShare() {
    return share(nanos - sharedNanos, nanos);
  }

  @Override
  public String toString() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("source", "stage", "calls", "ms", "vertices", "edges", "one thread", "direction"));
    long restNanos = nanos;
    long restShared = sharedNanos;
    for (Stage stage : stages) {
      StageRecord record = stage.record;
      restNanos -= record.nanos;
      restShared -= record.sharedNanos;
      rows.add(
          List.of(
              Text.printable(record.source),
              count(record.number),
              count(record.calls),
              millis(record.nanos),
              count(record.vertices),
              count(record.edges),
              percent(stage.serialShare()),
              stage.direction()));
    }
    rows.add(summary("between stages", restNanos, restShared));
    rows.add(summary("total", nanos, sharedNanos));
    return aligned(rows);
  }

  private static List<String> summary(String name, long time, long shared) {
    return List.of(name, "", "", millis(time), "", "", percent(share(time - shared, time)), "");
  }

  /** Puts the first and the last column to the left, and the numbers between them to the right. */
  private static String aligned(List<List<String>> rows) {
    int last = rows.get(0).size() - 1;
    var format = new StringBuilder();
    for (int i = 0; i < last; i++) {
      int column = i;
      int width = rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
      format.append(column == 0 ? "%-" : "%").append(width).append("s  ");
    }
    return rows.stream()
        .map(row -> (format + "%s").formatted(row.toArray()).stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  private static double share(long part, long whole) {
    return whole == 0 ? 0 : (double) part / whole;
  }

  private static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  private static String millis(long nanos) {
    return String.format(Locale.ROOT, "%,.1f", nanos / 1e6);
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
