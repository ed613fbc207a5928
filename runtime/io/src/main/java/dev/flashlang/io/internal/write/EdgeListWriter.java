package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.GraphData;
import java.io.IOException;

/**
 * One edge a line.
 *
 * @param withVertexFile whether a list of the vertices goes with it
 */
public record EdgeListWriter(Style style, boolean withVertexFile) implements TextFormatWriter {
  /** Which reader the list is for. */
  public enum Style {
    /** SNAP's comments, which tell the direction, and the weights if there are any. */
    COMMENTED,
    /** No comment, and the weights if there are any, as Graphalytics has it. */
    PLAIN,
    /** No comment and never a weight, as the GAP suite reads {@code .el}. */
    PAIRS,
    /** No comment and always a weight, as the GAP suite reads {@code .wel}. */
    TRIPLES
  }

  /** Returns the writer for the style that a file's ending asks for. */
  public static EdgeListWriter forEnding(String ending, boolean withVertexFile) {
    Style style =
        switch (ending) {
          case "e" -> Style.PLAIN;
          case "el" -> Style.PAIRS;
          case "wel" -> Style.TRIPLES;
          default -> Style.COMMENTED;
        };
    return new EdgeListWriter(style, withVertexFile);
  }

  @Override
  public void check(GraphData graph, LossReport losses) {
    UnquotedKeys.check(graph);
    if (style == Style.PAIRS) {
      losses.weights();
    } else {
      losses.requireFiniteWeights();
    }
    if (style != Style.COMMENTED) {
      losses.undirectedness();
    }
    if (!withVertexFile) {
      losses.isolatedVertices();
      losses.vertexData();
    }
    losses.edgeData();
  }

  @Override
  public void writeText(GraphData graph, TextOutput out) throws IOException {
    if (style == Style.COMMENTED) {
      out.append(graph.isDirected() ? "# Directed graph" : "# Undirected graph").endLine();
      out.append("# Nodes: ").number(graph.vertexCount());
      out.append(" Edges: ").number(graph.edgeCount()).endLine();
    }
    boolean weighted = style == Style.TRIPLES || (style != Style.PAIRS && graph.isWeighted());
    for (var edge = new EdgeCursor(graph); edge.next(); ) {
      UnquotedKeys.write(graph.ids(), edge.source(), out).append(' ');
      UnquotedKeys.write(graph.ids(), edge.target(), out);
      if (weighted) {
        out.append(' ').weight(edge.weight());
      }
      out.endLine();
    }
  }
}
