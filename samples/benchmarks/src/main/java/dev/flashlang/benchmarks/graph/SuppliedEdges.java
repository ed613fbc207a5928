package dev.flashlang.benchmarks.graph;

import dev.flashlang.Graph;
import dev.flashlang.io.GraphReader;
import dev.flashlang.io.GraphWriter;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.StringTokenizer;

/** Turns any graph file into edges that every system can take. */
final class SuppliedEdges {
  private static final long SEED = 1;
  private static final int MAX_SEEDED_WEIGHT = 255;

  private SuppliedEdges() {}

  /**
   * Returns the file's graph, undirected and simple, with its vertices numbered from 0 in their
   * order. It keeps its weights if GAP can take them, and gets seeded ones otherwise.
   *
   * @param folder for a temporary file
   */
  static EdgeArrays read(Path file, Path folder) throws IOException {
    Graph graph = GraphReader.from(file).read().undirected().simple();
    if (graph.edgeCount() == 0) {
      throw new IOException(file + " has no edge between two vertices");
    }
    // This format numbers the vertices whatever their keys, and has a weight only if the graph has.
    Path matrix = Files.createTempFile(folder, "edges", ".mtx");
    int count = Math.toIntExact(graph.edgeCount());
    long[] ends = new long[count];
    double[] weights = new double[count];
    try {
      GraphWriter.to(matrix).onLoss(loss -> {}).write(graph);
      readEntries(matrix, ends, weights);
    } finally {
      Files.delete(matrix);
    }
    boolean keepsWeights = Arrays.stream(weights).allMatch(w -> w >= 0 && w == (int) w);
    if (!keepsWeights && !Arrays.stream(weights).allMatch(Double::isNaN)) {
      System.err.println(
          "benchmark: GAP takes only whole weights from 0, so " + file + " gets seeded ones");
    }
    long[] sorted = ends.clone();
    Arrays.sort(sorted);
    var edges = new EdgeArrays(Math.toIntExact(graph.vertexCount()), count);
    var random = new SplittableRandom(SEED);
    for (int entry = 0; entry < count; entry++) {
      int edge = Arrays.binarySearch(sorted, ends[entry]);
      edges.sources[edge] = (int) (ends[entry] >> Integer.SIZE);
      edges.targets[edge] = (int) ends[entry];
      edges.weights[edge] = (int) weights[entry];
    }
    if (!keepsWeights) {
      Arrays.setAll(edges.weights, edge -> 1 + random.nextInt(MAX_SEEDED_WEIGHT));
    }
    return edges;
  }

  /** Packs each entry's lower end above its higher one. A missing weight becomes NaN. */
  private static void readEntries(Path matrix, long[] ends, double[] weights) throws IOException {
    try (BufferedReader text = Files.newBufferedReader(matrix)) {
      // The first line after the comments gives the matrix's size.
      var lines = text.lines().filter(line -> !line.startsWith("%")).skip(1).iterator();
      for (int entry = 0; entry < ends.length; entry++) {
        var words = new StringTokenizer(lines.next());
        long row = Long.parseLong(words.nextToken()) - 1;
        long column = Long.parseLong(words.nextToken()) - 1;
        ends[entry] = (Math.min(row, column) << Integer.SIZE) | Math.max(row, column);
        weights[entry] = words.hasMoreTokens() ? Double.parseDouble(words.nextToken()) : Double.NaN;
      }
    }
  }
}
