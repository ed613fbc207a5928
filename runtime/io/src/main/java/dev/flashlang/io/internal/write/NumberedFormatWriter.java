package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.text.Text;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import java.io.IOException;
import java.util.List;

/** The formats that number vertices from 1, and hold nothing of an edge but its weight. */
public enum NumberedFormatWriter implements TextFormatWriter {
  /** A square matrix in coordinates. If undirected it is symmetric, given by its lower half. */
  MATRIX_MARKET {
    @Override
    public void writeText(GraphData graph, TextOutput out) throws IOException {
      String field = LossReport.allWeights(graph, NumberedFormatWriter::isInt) ? "integer" : "real";
      out.append("%%MatrixMarket matrix coordinate ")
          .append(graph.isWeighted() ? field : "pattern");
      out.append(graph.isDirected() ? " general" : " symmetric").endLine();
      out.number(graph.vertexCount()).append(' ').number(graph.vertexCount());
      out.append(' ').number(graph.edgeCount()).endLine();
      for (var edge = new EdgeCursor(graph); edge.next(); ) {
        int row = graph.isDirected() ? edge.source() : edge.target();
        int column = graph.isDirected() ? edge.target() : edge.source();
        line(row, column, graph.isWeighted(), edge.weight(), out);
      }
    }
  },

  /** The neighbours of each vertex on a line. */
  METIS {
    @Override
    public void check(GraphData graph, LossReport losses) {
      if (graph.isDirected() || graph.simple().edgeCount() < graph.edgeCount()) {
        throw LossReport.impossible(
            "directed edges, loops or parallel edges", "take the undirected, simple view");
      }
      if (!LossReport.allWeights(graph, weight -> weight > 0 && isInt(weight))) {
        throw LossReport.impossible("weights other than positive integers", "use Matrix Market");
      }
      super.check(graph, losses);
    }

    @Override
    public void writeText(GraphData graph, TextOutput out) throws IOException {
      out.number(graph.vertexCount()).append(' ').number(graph.edgeCount());
      out.append(graph.isWeighted() ? " 001" : "").endLine();
      Csr rows = graph.adjacency(Direction.OUT, false);
      for (int v = 0; v < graph.vertexCount(); v++) {
        Segment segment = rows.segment(v);
        for (int i = segment.start(v); i < segment.end(v); i++) {
          out.append(i == segment.start(v) ? "" : " ").number(segment.targets()[i] + 1L);
          if (graph.isWeighted()) {
            out.append(' ').weight(segment.weight(i));
          }
        }
        out.endLine();
      }
    }
  },

  /** A colouring problem if the graph is undirected and unweighted, and else shortest paths. */
  DIMACS {
    @Override
    public void check(GraphData graph, LossReport losses) {
      if (!LossReport.allWeights(graph, TextOutput::isWhole)) {
        throw LossReport.impossible("weights other than integers", "use Matrix Market");
      }
      if (graph.isWeighted() && !graph.isDirected()) {
        losses.add("the fact that the edges are undirected (each is written as two arcs)");
      }
      super.check(graph, losses);
    }

    @Override
    public void writeText(GraphData graph, TextOutput out) throws IOException {
      boolean arcs = graph.isDirected() || graph.isWeighted();
      long lines = arcs ? graph.adjacency(Direction.OUT, false).entryCount() : graph.edgeCount();
      out.append(arcs ? "p sp " : "p edge ").number(graph.vertexCount());
      out.append(' ').number(lines).endLine();
      for (var edge = new EdgeCursor(graph); edge.next(); ) {
        line(edge.source(), edge.target(), arcs, edge.weight(), out.append(arcs ? "a " : "e "));
        if (arcs && !graph.isDirected() && edge.source() != edge.target()) {
          line(edge.target(), edge.source(), true, edge.weight(), out.append("a "));
        }
      }
    }
  },

  /** A network whose vertices are named by their keys. */
  PAJEK {
    @Override
    public void check(GraphData graph, LossReport losses) {
      super.check(graph, losses);
      losses.alteredText(
          key -> !pajekName(key).equals(key), " (Pajek has no way to escape it)", List.of());
    }

    @Override
    public void writeText(GraphData graph, TextOutput out) throws IOException {
      out.append("*Vertices ").number(graph.vertexCount()).endLine();
      for (int v = 0; v < graph.vertexCount(); v++) {
        out.number(v + 1L)
            .append(" \"")
            .append(pajekName(graph.ids().key(v)))
            .append('"')
            .endLine();
      }
      out.append(graph.isDirected() ? "*Arcs" : "*Edges").endLine();
      for (var edge = new EdgeCursor(graph); edge.next(); ) {
        line(edge.source(), edge.target(), graph.isWeighted(), edge.weight(), out);
      }
    }
  };

  @Override
  public void check(GraphData graph, LossReport losses) {
    losses.requireFiniteWeights();
    losses.keysUnlessFromOne();
    losses.vertexData();
    losses.edgeData();
  }

  private static void line(int source, int target, boolean weighted, double weight, TextOutput out)
      throws IOException {
    out.number(source + 1L).append(' ').number(target + 1L);
    if (weighted) {
      out.append(' ').weight(weight);
    }
    out.endLine();
  }

  private static boolean isInt(double weight) {
    return TextOutput.isWhole(weight) && Math.abs(weight) <= Integer.MAX_VALUE;
  }

  private static String pajekName(String key) {
    return Text.printable(key).replace('"', '\'');
  }
}
