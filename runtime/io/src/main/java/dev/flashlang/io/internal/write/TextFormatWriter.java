package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.GraphData;
import java.io.IOException;
import java.io.OutputStream;

/** Writes graphs in a format of UTF-8 text. */
public interface TextFormatWriter extends FormatWriter {
  /** Writes a graph that has been checked. */
  void writeText(GraphData graph, TextOutput out) throws IOException;

  @Override
  default void write(GraphData graph, OutputStream out) throws IOException {
    var text = new TextOutput(out);
    writeText(graph, text);
    text.flush();
  }
}
