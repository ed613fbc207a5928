package dev.flashlang.benchmarks.timing;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.timing.TimedSystem.Runs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Times one task on several systems. Each system starts afresh and warms up. Then they take turns,
 * from a new source in each round, so that a change in the machine's speed affects all of them
 * alike.
 */
public final class AlternatingTimer {
  /**
   * A task that is quicker than this is repeated to fill that time in each turn. The first run does
   * not count: it refills the caches that the previous system has used.
   */
  private static final double QUICK_SECONDS = 0.3;

  private static final int MAX_COUNTED_RUNS = 7;

  /** The warm-up ends at either limit. The JIT needs some 30 runs to settle on a short task. */
  private static final double WARM_UP_SECONDS = 3;

  private static final int WARM_UP_RUNS = 60;

  private AlternatingTimer() {}

  /** Starts a system. */
  @FunctionalInterface
  public interface Starter {
    TimedSystem start() throws IOException;
  }

  /**
   * Returns the timing of each system, in the order of {@code starters}.
   *
   * @throws IllegalStateException if an answer differs from that of the first system
   */
  public static List<TaskTiming> run(
      String task, GraphFiles graph, int rounds, List<Starter> starters) throws IOException {
    var measurements = new ArrayList<Measurement>();
    try {
      for (Starter starter : starters) {
        var measurement = new Measurement(starter.start());
        measurements.add(measurement);
        measurement.warmUp(task, graph);
      }
      for (int round = 0; round < rounds; round++) {
        long source = graph.source(round);
        @Nullable Runs expected = null;
        for (Measurement measurement : measurements) {
          Runs runs = measurement.takeTurn(task, source);
          expected = expected == null ? runs : expected;
          measurement.checked |= compare(expected, runs, task + " on " + graph + " from " + source);
        }
      }
      return measurements.stream().map(Measurement::timing).toList();
    } finally {
      measurements.forEach(measurement -> measurement.system.close());
    }
  }

  /** Compares the numbers that both answers have, and returns whether there were any. */
  public static boolean compare(Runs expected, Runs actual, String what) {
    int common = Math.min(expected.answer().size(), actual.answer().size());
    double tolerance = Math.max(expected.tolerance(), actual.tolerance());
    for (int i = 0; i < common; i++) {
      double wanted = expected.answer().get(i);
      double given = actual.answer().get(i);
      boolean whole = wanted == Math.rint(wanted) && given == Math.rint(given);
      if (!(Math.abs(wanted - given) <= (whole ? 0 : tolerance * Math.abs(wanted)))) {
        throw new IllegalStateException(
            "the answers to " + what + " differ: " + expected.answer() + " and " + actual.answer());
      }
    }
    return common > 0;
  }

  /** One running system, and the times that it has given so far. */
  private static final class Measurement {
    final TimedSystem system;
    final List<Double> warm = new ArrayList<>();
    double first;
    int runsInATurn;
    boolean checked;

    Measurement(TimedSystem system) {
      this.system = system;
    }

    void warmUp(String task, GraphFiles graph) throws IOException {
      long source = graph.source(0);
      first = system.run(task, source, 1).last();
      double latest = first;
      double spent = first;
      int done = 1;
      while (system.keepsItsProcess() && done < WARM_UP_RUNS && spent < WARM_UP_SECONDS) {
        int count = runsToFill(WARM_UP_SECONDS - spent, latest, WARM_UP_RUNS - done);
        Runs runs = system.run(task, source, count);
        latest = runs.last();
        spent += runs.seconds().stream().mapToDouble(Double::doubleValue).sum();
        done += count;
      }
      runsInATurn =
          latest < QUICK_SECONDS ? 1 + runsToFill(QUICK_SECONDS, latest, MAX_COUNTED_RUNS) : 1;
    }

    Runs takeTurn(String task, long source) throws IOException {
      Runs runs = system.run(task, source, runsInATurn);
      warm.add(TaskTiming.median(runs.seconds().subList(runsInATurn > 1 ? 1 : 0, runsInATurn)));
      return runs;
    }

    private static int runsToFill(double seconds, double secondsOfARun, int most) {
      return (int) Math.min(most, Math.ceil(seconds / secondsOfARun));
    }

    TaskTiming timing() {
      return new TaskTiming(warm, first, system.loadSeconds(), system.peakBytes(), checked);
    }
  }
}
