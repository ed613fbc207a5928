package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.GraphData;
import java.io.IOException;
import java.io.OutputStream;

/** Writes graphs in one format. */
public interface FormatWriter {
  /**
   * Notes what the file would not hold of the graph.
   *
   * @throws IllegalArgumentException if no file of this format could stand for the graph
   */
  void check(GraphData graph, LossReport losses);

  /** Writes a graph that has been checked, and leaves the stream open. */
  void write(GraphData graph, OutputStream out) throws IOException;
}
