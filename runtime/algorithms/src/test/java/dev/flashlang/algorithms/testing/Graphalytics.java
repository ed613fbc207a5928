package dev.flashlang.algorithms.testing;

import dev.flashlang.algorithms.testing.Multigraph.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The validation graphs of LDBC Graphalytics, and the Gnutella network p2p-31. */
public final class Graphalytics {
  private Graphalytics() {}

  /**
   * One input with its published output.
   *
   * @param input an adjacency list, or the common stem of a {@code .v} and an {@code .e} file
   * @param output the published values
   * @param directed whether edges have a direction
   * @param source the source of BFS and SSSP
   * @param iterations the iterations of PR and CDLP
   */
  public record Case(String input, String output, boolean directed, long source, int iterations) {
    /** Reads the input. */
    public Multigraph graph() {
      var vertices = new ArrayList<Long>();
      var edges = new ArrayList<Link>();
      if (input.endsWith("-input") && !input.startsWith("sssp")) {
        for (List<String> row : rows(input)) {
          long from = Long.parseLong(row.get(0));
          vertices.add(from);
          row.stream()
              .skip(1)
              .map(to -> new Link(from, Long.parseLong(to), 1))
              .filter(edge -> directed || edge.source() <= edge.target())
              .forEach(edges::add);
        }
      } else {
        rows(input + ".v").forEach(row -> vertices.add(Long.parseLong(row.get(0))));
        for (List<String> row : rows(input + ".e")) {
          double weight = Double.parseDouble(row.get(2));
          edges.add(new Link(Long.parseLong(row.get(0)), Long.parseLong(row.get(1)), weight));
        }
      }
      return Multigraph.of(directed, vertices, edges);
    }

    /** Reads an output of whole numbers. */
    public Map<Long, Long> longs() {
      var values = new TreeMap<Long, Long>();
      rows(output).forEach(row -> values.put(Long.valueOf(row.get(0)), Long.valueOf(row.get(1))));
      return values;
    }

    /** Reads an output of reals. */
    public Map<Long, Double> doubles() {
      var values = new TreeMap<Long, Double>();
      for (List<String> row : rows(output)) {
        values.put(Long.valueOf(row.get(0)), Double.valueOf(row.get(1).replace("inf", "Inf")));
      }
      return values;
    }

    @Override
    public String toString() {
      return output;
    }
  }

  /**
   * Returns every case of {@code bfs}, {@code wcc}, {@code pr}, {@code sssp}, {@code cdlp} or
   * {@code lcc}.
   */
  public static List<Case> cases(String algorithm) {
    String suffix = "-" + algorithm.toUpperCase(Locale.ROOT);
    boolean ranks = algorithm.equals("pr");
    var cases = new ArrayList<Case>();
    cases.add(
        new Case(algorithm + "/dir-input", algorithm + "/dir-output", true, 1, ranks ? 14 : 5));
    cases.add(
        new Case(
            algorithm + "/undir-input", algorithm + "/undir-output", false, 1, ranks ? 26 : 5));
    String directed = "example/example-directed";
    String undirected = "example/example-undirected";
    String gnutella = "p2p-31/p2p-31";
    cases.add(new Case(directed, directed + suffix, true, 1, 2));
    cases.add(new Case(undirected, undirected + suffix, false, 2, 2));
    cases.add(new Case(gnutella, gnutella + suffix, false, 6, 10));
    if (algorithm.equals("bfs") || algorithm.equals("sssp")) {
      cases.add(new Case(gnutella, gnutella + suffix + "-directed", true, 6, 10));
    }
    return cases;
  }

  private static List<List<String>> rows(String name) {
    return PublicData.rows("graphalytics/" + name, "\\s+");
  }
}
