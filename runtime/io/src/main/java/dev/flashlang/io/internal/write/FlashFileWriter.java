package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.io.internal.binary.FlashFile;
import java.io.IOException;
import java.io.OutputStream;

/** Writes Flash's own binary format. */
public final class FlashFileWriter implements FormatWriter {
  @Override
  public void check(GraphData graph, LossReport losses) {
    // The format holds all that a graph can.
  }

  @Override
  public void write(GraphData graph, OutputStream out) throws IOException {
    FlashFile.write(graph, out);
  }
}
