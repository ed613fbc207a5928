package dev.flashlang.io.internal.read.format;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.LineReader;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.TextRow;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the networks of Pajek (Batagelj and Mrvar): {@code *Vertices}, then any of {@code *Arcs},
 * {@code *Edges}, their lists and {@code *Matrix}. Drawing parameters are not kept.
 */
public final class PajekReader {
  private static final List<String> COORDINATES = List.of("x", "y", "z");

  private final LineReader lines;
  private final InputFile file;
  private final NumberedFormatChecks numbered;
  private final GraphDraft draft = new GraphDraft();
  private final Map<String, String> relations = new HashMap<>();
  private String relation = "";
  private long vertices;

  /** The number of vertices of the first kind in a two-mode network, and otherwise 0. */
  private long firstMode;

  private PajekReader(LineReader lines) {
    this.lines = lines;
    file = lines.file();
    numbered = new NumberedFormatChecks(file);
  }

  /** Returns whether the first line after the comments opens a network. */
  public static boolean recognises(List<String> lines) {
    for (String line : lines) {
      TextRow words = OpeningLines.words(line);
      if (words != null) {
        return List.of("*vertices", "*network").contains(words.get(0).toLowerCase(Locale.ROOT));
      }
    }
    return false;
  }

  /** Reads the first network of a file. */
  public static GraphData read(LineReader lines) throws IOException {
    return new PajekReader(lines).read();
  }

  private GraphData read() throws IOException {
    TextRow header = next();
    if (header != null && keyword(header).equals("*network")) {
      header = next();
    }
    if (header == null || !keyword(header).equals("*vertices")) {
      throw lines.error("expected '*Vertices' and their number");
    }
    vertices = numbered.vertexCount(header, 1);
    firstMode = header.size() > 2 ? numbered.count(header, 2) : 0;
    if (firstMode > vertices) {
      throw lines.error("the first mode has more vertices than the network");
    }
    TextRow row = next();
    for (; isData(row); row = next()) {
      readVertex(row);
    }
    while (row != null) {
      row = readSection(row);
    }
    if (firstMode > 0) {
      markModes(header);
    }
    numbered.addVertices(draft, header, vertices);
    GraphData graph = draft.finish(file);
    return graph.hasWeightGaps() ? graph.withDefaultWeight(1) : graph;
  }

  /** Reads the section that a row opens, and returns the row that opens the next. */
  private @Nullable TextRow readSection(TextRow opening) throws IOException {
    String kind = keyword(opening);
    relation = opening.get(1).startsWith(":") ? name(opening) : "";
    boolean undirected = kind.startsWith("*edges");
    TextRow row;
    switch (kind) {
      case "*arcs", "*edges" -> {
        for (row = next(); isData(row); row = next()) {
          readEdge(row, undirected);
        }
      }
      case "*arcslist", "*edgeslist" -> {
        for (row = next(); isData(row); row = next()) {
          long from = numbered.vertex(row, 0, vertices);
          for (int i = 1; i < row.size(); i++) {
            add(from, numbered.vertex(row, i, vertices), Double.NaN, undirected, relation);
          }
        }
      }
      case "*matrix" -> row = readMatrix(opening);
      case "*network", "*vertices", "*partition", "*vector", "*permutation", "*cluster" -> {
        file.notice(opening.line(), "only the first network is read; skipped all from here on");
        row = null;
      }
      default -> throw lines.error("unknown section " + opening.quoted());
    }
    return row;
  }

  private String name(TextRow opening) {
    String number = opening.get(1).substring(1);
    if (opening.size() > 2) {
      relations.put(number, opening.get(2));
    }
    return relations.getOrDefault(number, number);
  }

  private void readVertex(TextRow row) throws GraphFormatException {
    int vertex = numbered.describe(draft, numbered.vertex(row, 0, vertices), row);
    // The format has no way to leave a label out, so writers repeat the number.
    draft.vertexProperties().label(vertex, row.get(1).equals(row.get(0)) ? "" : row.get(1));
    for (int i = 0; i < COORDINATES.size(); i++) {
      double value = NumberSyntax.real(row.get(2 + i));
      if (Double.isNaN(value)) {
        break;
      }
      draft
          .vertexProperties()
          .named(COORDINATES.get(i), Column.Type.DOUBLE, file, row.line())
          .put(vertex, value);
    }
  }

  private void readEdge(TextRow row, boolean undirected) throws GraphFormatException {
    String label = relation;
    int at = 0;
    if (row.get(0).endsWith(":")) {
      String number = row.get(0).substring(0, row.get(0).length() - 1);
      label = relations.getOrDefault(number, number);
      at++;
    }
    long from = numbered.vertex(row, at++, vertices);
    long to = numbered.vertex(row, at++, vertices);
    double weight = Double.NaN;
    // Parameters start with a letter, and time intervals with a bracket.
    char next = row.isBlank(at) ? '[' : row.get(at).charAt(0);
    if (next != '[' && (!Character.isLetter(next) || at + 1 == row.size())) {
      weight = numbered.number(row, at++);
    }
    for (; label.isEmpty() && at + 1 < row.size(); at++) {
      label = row.get(at).equals("l") ? row.get(at + 1) : label;
    }
    add(from, to, weight, undirected, label);
  }

  private @Nullable TextRow readMatrix(TextRow opening) throws IOException {
    long columns = vertices - firstMode;
    long entries = (firstMode > 0 ? firstMode : vertices) * columns;
    numbered.checkRoom(opening, entries, 2, "entries");
    long found = 0;
    TextRow row = next();
    for (; isData(row); row = next()) {
      for (int i = 0; i < row.size(); i++, found++) {
        if (found == entries) {
          throw lines.error("the matrix should have " + entries + " entries, but more follow");
        }
        double weight = numbered.number(row, i);
        if (weight != 0) {
          add(
              found / columns + 1,
              firstMode + found % columns + 1,
              weight,
              firstMode > 0,
              relation);
        }
      }
    }
    numbered.checkCount(opening, entries, found, "entries");
    return row;
  }

  private void add(long from, long to, double weight, boolean undirected, String label) {
    int edge = draft.addEdge(from, to, weight);
    draft.edgeProperties().label(edge, label);
    if (undirected) {
      draft.undirected(edge);
    }
  }

  private void markModes(TextRow header) throws GraphFormatException {
    numbered.checkUsed(draft, header, vertices);
    for (long vertex = 1; vertex <= vertices; vertex++) {
      if (!draft.hasVertex(vertex)) {
        draft.addVertex(Long.toString(vertex));
      }
    }
    var mode = draft.vertexProperties().named("mode", Column.Type.INT, file, header.line());
    for (int row = 0; row < draft.vertices().size(); row++) {
      mode.put(row, Long.parseLong(draft.vertices().get(row)) <= firstMode ? 1 : 2);
    }
  }

  private @Nullable TextRow next() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      TextRow row = TextRow.quotedWords(line, lines.number());
      if (row.size() > 0 && !row.startsWith("%") && !row.startsWith("/*")) {
        return row;
      }
    }
    return null;
  }

  private static boolean isData(@Nullable TextRow row) {
    return row != null && !row.startsWith("*");
  }

  private static String keyword(TextRow row) {
    return row.get(0).toLowerCase(Locale.ROOT);
  }
}
