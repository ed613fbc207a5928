package dev.flashlang.io.internal.read.format;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.LineReader;
import dev.flashlang.io.internal.read.input.TextRow;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Reads the formats of the DIMACS challenges: shortest paths ({@code p sp}), flows and assignment
 * ({@code p max}, {@code min}, {@code asn}), and cliques and colouring ({@code p edge}, {@code
 * col}).
 */
public final class DimacsReader {
  private static final Set<String> DIRECTED = Set.of("sp", "max", "min", "asn");
  private static final Set<String> UNDIRECTED = Set.of("edge", "edges", "col", "clq");

  private final LineReader lines;
  private final InputFile file;
  private final NumberedFormatChecks numbered;
  private final GraphDraft draft = new GraphDraft();
  private String problem = "";
  private long vertices;

  private DimacsReader(LineReader lines) {
    this.lines = lines;
    file = lines.file();
    numbered = new NumberedFormatChecks(file);
  }

  /** Reads a graph. */
  public static GraphData read(LineReader lines) throws IOException {
    return new DimacsReader(lines).read();
  }

  /** Returns whether a problem line follows the comments. */
  public static boolean recognises(List<String> lines) {
    for (String line : lines) {
      TextRow words = OpeningLines.words(line);
      if (words != null && !words.startsWith("c")) {
        return isProblem(words);
      }
    }
    return false;
  }

  /** Returns whether a row is a problem line, such as {@code p sp 4 5}. */
  private static boolean isProblem(TextRow row) {
    String kind = row.get(1).toLowerCase(Locale.ROOT);
    return row.get(0).equals("p")
        && (DIRECTED.contains(kind) || UNDIRECTED.contains(kind))
        && row.size() >= 4;
  }

  private GraphData read() throws IOException {
    TextRow header = lines.nextWords("c");
    if (header == null || !isProblem(header)) {
      throw lines.error("expected a problem line such as 'p sp VERTICES ARCS' or 'p edge ...'");
    }
    problem = header.get(1).toLowerCase(Locale.ROOT);
    vertices = numbered.vertexCount(header, 2);
    long edges = numbered.count(header, 3);
    numbered.checkEnd(header, 4);
    numbered.checkRoom(header, edges, 3, "edges");
    boolean directed = DIRECTED.contains(problem);
    String edgeMark = directed ? "a" : "e";
    for (TextRow row = lines.nextWords("c"); row != null; row = lines.nextWords("c")) {
      if (row.get(0).equals(edgeMark)) {
        readEdge(row, directed);
      } else if (row.get(0).equals("n")) {
        readVertex(row);
      } else {
        throw lines.error(
            "expected a line that starts with c, n or " + edgeMark + ", but found " + row.quoted());
      }
    }
    if (!directed && edges > 0 && edges == 2 * draft.edgeCount()) {
      file.notice(header.line(), "the header counts each edge twice, or half are missing");
    } else {
      numbered.checkCount(header, edges, draft.edgeCount(), "edges");
    }
    if (!directed) {
      draft.undirected();
    }
    numbered.addVertices(draft, header, vertices);
    return draft.finish(file);
  }

  private void readEdge(TextRow row, boolean directed) throws GraphFormatException {
    long from = numbered.vertex(row, 1, vertices);
    long to = numbered.vertex(row, 2, vertices);
    int last = problem.equals("min") ? 5 : 3;
    numbered.checkEnd(row, last + 1);
    boolean weighted = directed || row.size() > last;
    int edge = draft.addEdge(from, to, weighted ? numbered.number(row, last) : Double.NaN);
    if (problem.equals("min")) {
      setBound(edge, "low", numbered.number(row, 3));
      setBound(edge, "capacity", numbered.number(row, 4));
    }
  }

  private void setBound(int edge, String name, double value) throws GraphFormatException {
    draft.edgeProperties().named(name, Column.Type.DOUBLE, file, 0).put(edge, value);
  }

  private void readVertex(TextRow row) throws GraphFormatException {
    int vertex = numbered.describe(draft, numbered.vertex(row, 1, vertices), row);
    numbered.checkEnd(row, problem.equals("asn") ? 2 : 3);
    if (problem.equals("asn")) {
      draft.vertexProperties().label(vertex, "source");
    } else if (problem.equals("max")) {
      if (!row.get(2).equals("s") && !row.get(2).equals("t")) {
        throw lines.error("expected s or t, but found " + Text.quote(row.get(2)));
      }
      draft.vertexProperties().label(vertex, row.get(2).equals("s") ? "source" : "sink");
    } else {
      String name = problem.equals("min") ? "supply" : "weight";
      draft
          .vertexProperties()
          .named(name, Column.Type.DOUBLE, file, row.line())
          .put(vertex, numbered.number(row, 2));
    }
  }
}
