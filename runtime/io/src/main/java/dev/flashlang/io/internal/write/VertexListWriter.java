package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.GraphData;
import java.io.IOException;

/** One vertex a line: the companion of an edge list. */
public final class VertexListWriter implements TextFormatWriter {
  @Override
  public void check(GraphData graph, LossReport losses) {
    UnquotedKeys.check(graph);
    losses.vertexData();
  }

  @Override
  public void writeText(GraphData graph, TextOutput out) throws IOException {
    for (int v = 0; v < graph.vertexCount(); v++) {
      UnquotedKeys.write(graph.ids(), v, out).endLine();
    }
  }
}
