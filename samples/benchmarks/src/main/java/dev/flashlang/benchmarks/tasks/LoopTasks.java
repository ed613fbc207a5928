package dev.flashlang.benchmarks.tasks;

import dev.flashlang.benchmarks.graph.PeerGraph;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * PageRank and direction-optimising search on an undirected graph, written directly as Java loops
 * over arrays, on the JDK's common pool. They show what the language and its engine cost.
 */
final class LoopTasks implements BenchmarkTasks {
  private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);
  private static final int CHUNK = 2048;
  private static final int FRONTIER_CHUNK = 64;
  private static final int GATHER_SHARE = 20;

  private final int size;
  private final int[] offsets;
  private final int[] targets;

  /** Work on a range, with a number as its result. */
  @FunctionalInterface
  private interface Range {
    double run(int from, int to);
  }

  LoopTasks(PeerGraph rows) {
    size = rows.vertices();
    offsets = rows.offsets();
    targets = rows.targets();
  }

  @Override
  public Supplier<double[]> run(String task, int source) {
    if (task.equals("pagerank")) {
      double[] ranks = pageRank();
      return () -> TaskAnswers.scores(Arrays.stream(ranks));
    }
    if (task.equals("bfs")) {
      int[] depths = new Search().from(source);
      return () -> TaskAnswers.distances(Arrays.stream(depths).asDoubleStream());
    }
    throw new IllegalArgumentException("there is no task " + task);
  }

  private double[] pageRank() {
    double[] ranks = new double[size];
    double[] shares = new double[size];
    Arrays.fill(ranks, 1.0 / size);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double stranded = sum(size, CHUNK, (from, to) -> share(ranks, shares, from, to));
      double jump = (1 - DAMPING + DAMPING * stranded) / size;
      sum(size, CHUNK, (from, to) -> gather(ranks, shares, jump, from, to));
    }
    return ranks;
  }

  /** Returns the rank of the vertices without edges. */
  private double share(double[] ranks, double[] shares, int from, int to) {
    double stranded = 0;
    for (int v = from; v < to; v++) {
      shares[v] = ranks[v] / degree(v);
      stranded += degree(v) == 0 ? ranks[v] : 0;
    }
    return stranded;
  }

  /** Returns how far the ranks moved. */
  private double gather(double[] ranks, double[] shares, double jump, int from, int to) {
    double change = 0;
    for (int v = from; v < to; v++) {
      double total = 0;
      for (int i = offsets[v], end = offsets[v + 1]; i < end; i++) {
        total += shares[targets[i]];
      }
      double rank = jump + DAMPING * total;
      change += Math.abs(rank - ranks[v]);
      ranks[v] = rank;
    }
    return change;
  }

  private int degree(int v) {
    return offsets[v + 1] - offsets[v];
  }

  /** Runs {@code range} on chunks that the threads claim, and adds up the results. */
  private static double sum(int count, int chunk, Range range) {
    if (count <= chunk) {
      return range.run(0, count);
    }
    var next = new AtomicInteger();
    return IntStream.range(0, Integer.getInteger("flash.threads", 1))
        .parallel()
        .mapToDouble(
            thread -> {
              double total = 0;
              for (int from = next.getAndAdd(chunk); from < count; from = next.getAndAdd(chunk)) {
                total += range.run(from, Math.min(count, from + chunk));
              }
              return total;
            })
        .sum();
  }

  /** One search. The queue holds every level, one after the other. */
  private final class Search {
    private final int[] depths = new int[size];
    private final int[] parents = new int[size];
    private final int[] queue = new int[size];
    private final AtomicInteger tail = new AtomicInteger();

    int[] from(int source) {
      Arrays.fill(depths, -1);
      depths[source] = 0;
      queue[tail.getAndIncrement()] = source;
      double edges = degree(source);
      int head = 0;
      for (int round = 1; head < tail.get(); round++) {
        int depth = round;
        int start = head;
        head = tail.get();
        if (edges * GATHER_SHARE > targets.length + size) {
          long[] frontier = new long[(size >>> 6) + 1];
          for (int i = start; i < head; i++) {
            frontier[queue[i] >>> 6] |= 1L << queue[i];
          }
          edges = sum(size, CHUNK, (from, to) -> gather(frontier, depth, from, to));
        } else {
          edges =
              sum(
                  head - start,
                  FRONTIER_CHUNK,
                  (from, to) -> scatter(depth, start + from, start + to));
        }
      }
      return depths;
    }

    /** Returns the edges of the vertices that it found. */
    private double gather(long[] frontier, int depth, int from, int to) {
      int[] found = new int[to - from];
      int count = 0;
      long edges = 0;
      for (int v = from; v < to; v++) {
        if (depths[v] >= 0) {
          continue;
        }
        for (int i = offsets[v], end = offsets[v + 1]; i < end; i++) {
          int u = targets[i];
          if ((frontier[u >>> 6] & 1L << u) != 0) {
            depths[v] = depth;
            parents[v] = u;
            found[count++] = v;
            edges += degree(v);
            break;
          }
        }
      }
      System.arraycopy(found, 0, queue, tail.getAndAdd(count), count);
      return (double) edges;
    }

    /** Returns the edges of the vertices that it found. */
    private double scatter(int depth, int from, int to) {
      int[] found = new int[2 * (to - from)];
      int count = 0;
      long edges = 0;
      for (int position = from; position < to; position++) {
        int u = queue[position];
        for (int i = offsets[u], end = offsets[u + 1]; i < end; i++) {
          int v = targets[i];
          if (depths[v] < 0 && INTS.compareAndSet(depths, v, -1, depth)) {
            parents[v] = u;
            if (count == found.length) {
              found = Arrays.copyOf(found, 2 * count);
            }
            found[count++] = v;
            edges += degree(v);
          }
        }
      }
      System.arraycopy(found, 0, queue, tail.getAndAdd(count), count);
      return (double) edges;
    }
  }
}
