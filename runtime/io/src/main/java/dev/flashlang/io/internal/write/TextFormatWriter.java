package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.GraphData;
import java.io.IOException;

/** Writes graphs in one text format. */
public interface TextFormatWriter {
  /**
   * Notes what the file would not hold of the graph.
   *
   * @throws IllegalArgumentException if no file of this format could stand for the graph
   */
  void check(GraphData graph, LossReport losses);

  /** Writes a graph that has been checked. */
  void write(GraphData graph, TextOutput out) throws IOException;
}
