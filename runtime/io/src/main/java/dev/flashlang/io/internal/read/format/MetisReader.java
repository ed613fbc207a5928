package dev.flashlang.io.internal.read.format;

import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.draft.ColumnDraft;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.LineReader;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.ReadLimits;
import dev.flashlang.io.internal.read.input.TextRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the graph format of METIS 5: a header {@code vertices edges [format [weights]]}, then one
 * line of neighbours for each vertex. Each edge is listed from both its ends.
 */
public final class MetisReader {
  private static final int MOST_BALANCES = 1 << 20;

  private final LineReader lines;
  private final InputFile file;
  private final NumberedFormatChecks numbered;
  private final GraphDraft draft = new GraphDraft();
  private final List<ColumnDraft> vertexValues = new ArrayList<>();
  private boolean edgeWeights;
  private long vertices;

  /**
   * For each vertex, a sum of hashes of its edges to lower vertices: added when the lower end lists
   * the edge, and subtracted when the vertex itself does. It is zero if both ends agree. In a large
   * graph, several vertices share a sum.
   */
  private long[] balances = new long[0];

  private MetisReader(LineReader lines) {
    this.lines = lines;
    file = lines.file();
    numbered = new NumberedFormatChecks(file);
  }

  /** Reads an undirected graph. */
  public static GraphData read(LineReader lines) throws IOException {
    try {
      return new MetisReader(lines).read();
    } catch (GraphFormatException e) {
      if (lines.file().context().options().format != null || e.reason().contains("--")) {
        throw e;
      }
      String hint = "; if this is not METIS, say so with " + OptionHint.option("format");
      throw new GraphFormatException(e.file(), e.line(), e.reason() + hint);
    }
  }

  private GraphData read() throws IOException {
    TextRow header = lines.nextWords("%");
    if (header == null) {
      throw lines.error("the file ends before the line with the numbers of vertices and edges");
    }
    long edges = readHeader(header);
    long vertex = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      TextRow row = TextRow.words(line, lines.number());
      if (row.startsWith("%")) {
        continue;
      }
      if (vertex < vertices) {
        readVertex(++vertex, row);
      } else if (row.size() > 0) {
        throw lines.error("the header promises " + vertices + " vertices, but more lines follow");
      }
    }
    // The empty line of a last, isolated vertex is invisible if it has no line end.
    boolean lastIsEmpty = vertex == vertices - 1 && vertexValues.isEmpty();
    numbered.checkCount(header, vertices, lastIsEmpty ? vertices : vertex, "vertices");
    checkSymmetry();
    numbered.checkCount(header, edges, draft.edgeCount(), "edges");
    for (long id = 1; id <= vertices; id++) {
      draft.addVertex(id);
    }
    draft.undirected();
    return draft.finish(file);
  }

  private long readHeader(TextRow header) throws GraphFormatException {
    vertices = numbered.vertexCount(header, 0);
    long edges = numbered.count(header, 1);
    long format = header.size() > 2 ? numbered.count(header, 2) : 0;
    long weights = header.size() > 3 ? numbered.count(header, 3) : 0;
    numbered.checkEnd(header, 4);
    numbered.checkRoom(header, vertices, 1, "vertices");
    numbered.checkRoom(header, edges, 2, "edges");
    if (!Long.toString(format).matches("[01]{1,3}")) {
      throw lines.error("the format code must be up to three digits 0 or 1, but is " + format);
    }
    if (weights > ReadLimits.COLUMNS) {
      throw lines.error("more weights for each vertex than the limit of " + ReadLimits.COLUMNS);
    }
    edgeWeights = format % 10 == 1;
    if (format >= 100) {
      addVertexValue("size");
    }
    if (format / 10 % 10 == 1) {
      for (int i = 1; i <= Math.max(weights, 1); i++) {
        addVertexValue(weights > 1 ? "weight" + i : "weight");
      }
    } else if (weights > 0) {
      throw lines.error("the header counts vertex weights, but its format code has none");
    }
    balances = new long[(int) Math.min(vertices + 1, MOST_BALANCES)];
    return edges;
  }

  private void addVertexValue(String name) throws GraphFormatException {
    vertexValues.add(draft.vertexProperties().named(name, null, file, lines.number()));
  }

  private void readVertex(long vertex, TextRow row) throws GraphFormatException {
    if (!vertexValues.isEmpty()) {
      int index = numbered.describe(draft, vertex, row);
      for (int i = 0; i < vertexValues.size(); i++) {
        vertexValues.get(i).set(index, Long.toString(numbered.count(row, i)));
      }
    }
    for (int i = vertexValues.size(); i < row.size(); i += edgeWeights ? 2 : 1) {
      long other = numbered.vertex(row, i, vertices);
      double weight = edgeWeights ? numbered.number(row, i + 1) : Double.NaN;
      if (other >= vertex) {
        draft.addEdge(vertex, other, weight);
      }
      long higher = Math.max(vertex, other);
      long hash =
          mix(mix(Math.min(vertex, other) << 32 | higher) + Double.doubleToLongBits(weight));
      balances[(int) (higher % balances.length)] += Long.signum(other - vertex) * hash;
    }
  }

  private void checkSymmetry() throws GraphFormatException {
    for (int vertex = 0; vertex < balances.length; vertex++) {
      if (balances[vertex] != 0) {
        throw file.error(
            0,
            (vertices < balances.length ? "an edge of vertex " + vertex : "an edge")
                + " is not listed alike from both its ends (an empty line counts as a vertex)");
      }
    }
  }

  private static long mix(long value) {
    long mixed = (value ^ (value >>> 31)) * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ (mixed >>> 29)) * 0xbf58476d1ce4e5b9L;
    return mixed ^ (mixed >>> 32);
  }
}
