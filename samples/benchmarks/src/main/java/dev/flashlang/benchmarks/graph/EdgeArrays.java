package dev.flashlang.benchmarks.graph;

import dev.flashlang.Graph;
import dev.flashlang.io.GraphWriter;
import java.io.IOException;
import java.io.OutputStream;

/** The edges of a graph, each once, sorted by their lower end and then by the higher. */
final class EdgeArrays {
  final int vertices;
  final int[] sources;
  final int[] targets;
  final int[] weights;

  EdgeArrays(int vertices, int count) {
    this.vertices = vertices;
    sources = new int[count];
    targets = new int[count];
    weights = new int[count];
  }

  /** Returns the edges of an undirected graph with whole weights and ids that count from 0. */
  static EdgeArrays of(Graph graph) throws IOException {
    var edges =
        new EdgeArrays(Math.toIntExact(graph.vertexCount()), Math.toIntExact(graph.edgeCount()));
    GraphWriter.to(edges.new Parser(), "edges.wel").onLoss(loss -> {}).write(graph);
    return edges;
  }

  /** Returns a path whose ids ascend, with weights from 1 to 255. */
  static EdgeArrays path(int vertices) {
    var edges = new EdgeArrays(vertices, vertices - 1);
    for (int i = 0; i < edges.count(); i++) {
      edges.sources[i] = i;
      edges.targets[i] = i + 1;
      edges.weights[i] = 1 + (int) (i * 0x9E3779B1L % 255);
    }
    return edges;
  }

  int count() {
    return sources.length;
  }

  void turn(int edge) {
    int source = sources[edge];
    sources[edge] = targets[edge];
    targets[edge] = source;
  }

  /** Makes each edge join an even vertex and an odd one. */
  void makeBipartite() {
    for (int edge = 0; edge < count(); edge++) {
      if ((sources[edge] + targets[edge]) % 2 == 0) {
        targets[edge] += targets[edge] == 0 ? 1 : -1;
      }
    }
  }

  /** Takes lines of three whole numbers. */
  private final class Parser extends OutputStream {
    private final int[][] columns = {sources, targets, weights};
    private int edge;
    private int column;
    private int number;

    @Override
    public void write(int character) {
      if (character >= '0') {
        number = 10 * number + (character - '0');
        return;
      }
      columns[column++][edge] = number;
      number = 0;
      if (character == '\n') {
        column = 0;
        edge++;
      }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      for (int i = offset; i < offset + length; i++) {
        write(bytes[i]);
      }
    }
  }
}
