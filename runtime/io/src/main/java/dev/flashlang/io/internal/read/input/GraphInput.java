package dev.flashlang.io.internal.read.input;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files of one graph, of which the first is open. A reader takes its bytes or its lines. */
public final class GraphInput {
  private final InputFile file;
  private final List<InputLocation> parts;
  private final @Nullable InputLocation vertices;
  private @Nullable LineReader lines;

  /** Takes the open first part, all the parts of the edges, and the vertex file if there is one. */
  public GraphInput(InputFile file, List<InputLocation> parts, @Nullable InputLocation vertices) {
    this.file = file;
    this.parts = parts;
    this.vertices = vertices;
  }

  public InputFile file() {
    return file;
  }

  public List<InputLocation> parts() {
    return parts;
  }

  public @Nullable InputLocation vertices() {
    return vertices;
  }

  /** Returns the lines of the open file. Once they have been looked at, its bytes are used up. */
  public LineReader lines() throws IOException {
    if (lines == null) {
      lines = new LineReader(file);
    }
    return lines;
  }
}
