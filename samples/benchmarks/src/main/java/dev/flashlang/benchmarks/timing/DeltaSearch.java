package dev.flashlang.benchmarks.timing;

import dev.flashlang.benchmarks.graph.GraphFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the power of two with which GAP's {@code sssp} is fastest on a graph. */
public final class DeltaSearch {
  private static final int MAX_DELTA = 1 << 24;

  /** The sweep ends after this many deltas in a row that are clearly slower than the best. */
  private static final int SLOW_IN_A_ROW = 3;

  private static final double CLEARLY_SLOWER = 1.5;
  private static final int FINALISTS = 4;
  private static final int FINAL_ROUNDS = 3;
  private static final int RUNS = 2;

  private DeltaSearch() {}

  /** Gives the seconds of a delta, from the source of a round. */
  @FunctionalInterface
  interface Trial {
    double seconds(int delta, int round) throws IOException;
  }

  /** Returns the best delta. It is searched once for each thread count, and kept in a file. */
  public static int best(SystemLauncher launcher, Path binaries, GraphFiles graph)
      throws IOException {
    Path rows = graph.rows(true);
    Path kept = rows.resolveSibling(rows.getFileName() + "." + launcher.threads() + ".delta");
    if (!Files.exists(kept)) {
      System.err.println("benchmark: searching for GAP's best delta on " + graph);
      int best =
          search(
              (delta, round) -> {
                try (TimedSystem gap = launcher.gap(binaries, rows, delta)) {
                  return Collections.min(gap.run("sssp", graph.source(round), RUNS).seconds());
                }
              });
      Path draft = Files.writeString(Path.of(kept + ".draft"), best + "\n");
      Files.move(draft, kept, StandardCopyOption.ATOMIC_MOVE);
    }
    return Integer.parseInt(Files.readString(kept).strip());
  }

  /**
   * Sweeps upwards, and then lets the quickest deltas and the neighbours of the very quickest take
   * turns. So one disturbed trial neither ends the sweep nor decides it.
   */
  static int search(Trial trial) throws IOException {
    var swept = new TreeMap<Integer, Double>();
    int slow = 0;
    for (int delta = 1; delta <= MAX_DELTA && slow < SLOW_IN_A_ROW; delta *= 2) {
      double seconds = trial.seconds(delta, 0);
      swept.put(delta, seconds);
      slow = seconds > CLEARLY_SLOWER * Collections.min(swept.values()) ? slow + 1 : 0;
    }
    List<Integer> ranked = quickestFirst(swept);
    int leader = ranked.get(0);
    var finalists = new TreeSet<>(ranked.stream().limit(FINALISTS).toList());
    ranked.stream().filter(d -> d == 2 * leader || 2 * d == leader).forEach(finalists::add);
    var times = new TreeMap<Integer, List<Double>>();
    for (int round = 0; round < FINAL_ROUNDS; round++) {
      for (int delta : finalists) {
        times.computeIfAbsent(delta, unused -> new ArrayList<>()).add(trial.seconds(delta, round));
      }
    }
    var medians = new TreeMap<Integer, Double>();
    times.forEach((delta, seconds) -> medians.put(delta, TaskTiming.median(seconds)));
    return quickestFirst(medians).get(0);
  }

  private static List<Integer> quickestFirst(Map<Integer, Double> seconds) {
    return seconds.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }
}
