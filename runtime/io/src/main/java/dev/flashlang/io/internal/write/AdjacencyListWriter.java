package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import java.io.IOException;

/** One vertex a line, followed by its out-neighbours. An undirected edge is at both its ends. */
public final class AdjacencyListWriter implements TextFormatWriter {
  @Override
  public void check(GraphData graph, LossReport losses) {
    UnquotedKeys.check(graph);
    losses.undirectedness();
    losses.weights();
    losses.vertexData();
    losses.edgeData();
  }

  @Override
  public void writeText(GraphData graph, TextOutput out) throws IOException {
    Csr rows = graph.adjacency(Direction.OUT, false);
    for (int v = 0; v < graph.vertexCount(); v++) {
      Segment segment = rows.segment(v);
      UnquotedKeys.write(graph.ids(), v, out);
      for (int i = segment.start(v); i < segment.end(v); i++) {
        UnquotedKeys.write(graph.ids(), segment.targets()[i], out.append(' '));
      }
      out.endLine();
    }
  }
}
