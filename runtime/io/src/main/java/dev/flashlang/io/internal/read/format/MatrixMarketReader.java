package dev.flashlang.io.internal.read.format;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.LineReader;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.ReadLimits;
import dev.flashlang.io.internal.read.input.TextRow;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/**
 * Reads the Matrix Market exchange format (Boisvert, Pozo and Remington, NIST, 1996). An entry is
 * an edge from its row to its column. The columns of a rectangular matrix are numbered after its
 * rows.
 */
public final class MatrixMarketReader {
  private final LineReader lines;
  private final InputFile file;
  private final NumberedFormatChecks numbered;
  private final GraphDraft draft = new GraphDraft();
  private boolean dense;
  private int values;
  private String symmetry = "";
  private long rows;
  private long columns;
  private boolean lower;
  private boolean upper;

  private MatrixMarketReader(LineReader lines) {
    this.lines = lines;
    file = lines.file();
    numbered = new NumberedFormatChecks(file);
  }

  /** Reads a matrix as a graph. */
  public static GraphData read(LineReader lines) throws IOException {
    return new MatrixMarketReader(lines).read();
  }

  /** Returns whether the banner comes before any data. */
  public static boolean recognises(List<String> lines) {
    for (String line : lines) {
      if (isBanner(OpeningLines.start(line))) {
        return true;
      }
      if (OpeningLines.words(line) != null) {
        break;
      }
    }
    return false;
  }

  /** Returns whether a line is the banner, with its two percent signs or just one. */
  private static boolean isBanner(String line) {
    String text = line.strip().toLowerCase(Locale.ROOT);
    return text.startsWith("%%matrixmarket") || text.startsWith("%matrixmarket");
  }

  private GraphData read() throws IOException {
    readBanner();
    TextRow size = lines.nextWords("%");
    if (size == null) {
      throw lines.error("the file ends before the line with the size of the matrix");
    }
    long entries = readSize(size);
    long found = 0;
    long row = symmetry.equals("skew-symmetric") ? 2 : 1;
    long column = 1;
    for (TextRow entry = lines.nextWords("%"); entry != null; entry = lines.nextWords("%")) {
      if (found++ == entries) {
        throw lines.error("the header promises " + entries + " entries, but more follow");
      }
      if (dense) {
        add(row, column, entry, 0);
        if (++row > rows) {
          column++;
          row = symmetry.equals("general") ? 1 : column + (symmetry.startsWith("skew") ? 1 : 0);
        }
      } else {
        add(numbered.vertex(entry, 0, rows), numbered.vertex(entry, 1, columns), entry, 2);
      }
    }
    numbered.checkCount(size, entries, found, "entries");
    if (lower && upper && !symmetry.equals("general")) {
      file.notice(0, "a " + symmetry + " matrix has entries in both triangles; all are kept");
    }
    addVertices(size);
    return draft.finish(file);
  }

  private void readBanner() throws IOException {
    String line = lines.next();
    while (line != null && line.isBlank()) {
      line = lines.next();
    }
    if (line == null || !isBanner(line)) {
      throw lines.error(
          "expected the banner %%MatrixMarket; for a plain list of edges use "
              + OptionHint.option("format edge-list"));
    }
    TextRow banner = TextRow.words(line.toLowerCase(Locale.ROOT), lines.number());
    oneOf(banner.get(1), "matrix");
    dense = oneOf(banner.get(2), "coordinate", "array").equals("array");
    String field = oneOf(banner.get(3), "real", "double", "integer", "complex", "pattern");
    symmetry = oneOf(banner.get(4), "general", "symmetric", "skew-symmetric", "hermitian");
    values = field.equals("pattern") ? 0 : field.equals("complex") ? 2 : 1;
    if (dense && values == 0) {
      throw lines.error("an array cannot be a pattern");
    }
    if (values == 2) {
      file.notice(
          banner.line(),
          "complex values are no weights; they are the properties real and imaginary");
    }
    if (symmetry.equals("symmetric") || symmetry.equals("hermitian")) {
      draft.undirected();
    }
  }

  private String oneOf(String word, String... known) throws GraphFormatException {
    if (!List.of(known).contains(word)) {
      throw lines.error(
          "the banner has " + Text.quote(word) + " in place of " + String.join(" or ", known));
    }
    return word;
  }

  private long readSize(TextRow size) throws GraphFormatException {
    rows = numbered.vertexCount(size, 0);
    columns = numbered.vertexCount(size, 1);
    numbered.checkEnd(size, dense ? 2 : 3);
    if (rows != columns && !symmetry.equals("general")) {
      throw lines.error("a " + symmetry + " matrix must be square");
    }
    if (rows != columns && rows + columns > ReadLimits.ELEMENTS) {
      throw lines.error("rows and columns are more than the limit of " + ReadLimits.ELEMENTS);
    }
    long entries;
    if (!dense) {
      entries = numbered.count(size, 2);
    } else if (symmetry.equals("general")) {
      entries = rows * columns;
    } else {
      entries = rows * (symmetry.equals("skew-symmetric") ? rows - 1 : rows + 1) / 2;
    }
    numbered.checkRoom(size, entries, dense ? 2 : 4, "entries");
    return entries;
  }

  private void add(long row, long column, TextRow entry, int first) throws GraphFormatException {
    numbered.checkEnd(entry, first + values);
    double real = values > 0 ? numbered.number(entry, first) : Double.NaN;
    double imaginary = values > 1 ? numbered.number(entry, first + 1) : 0;
    if (dense && real == 0 && imaginary == 0) {
      return;
    }
    lower |= row > column;
    upper |= row < column;
    add(row, rows == columns ? column : rows + column, real, imaginary);
    if (symmetry.equals("skew-symmetric") && row != column) {
      add(column, row, 0 - real, 0 - imaginary);
    }
  }

  private void add(long from, long to, double real, double imaginary) throws GraphFormatException {
    int edge = draft.addEdge(from, to, values == 1 ? real : Double.NaN);
    if (values == 1) {
      draft.weighted();
    } else if (values == 2) {
      setPart(edge, "real", real);
      setPart(edge, "imaginary", imaginary);
    }
  }

  private void setPart(int edge, String name, double value) throws GraphFormatException {
    draft.edgeProperties().named(name, Column.Type.DOUBLE, file, 0).put(edge, value);
  }

  private void addVertices(TextRow size) throws GraphFormatException {
    if (rows == columns) {
      numbered.addVertices(draft, size, rows);
      return;
    }
    numbered.checkUsed(draft, size, rows + columns);
    for (long vertex = 1; vertex <= rows + columns; vertex++) {
      int row = draft.addVertex(Long.toString(vertex));
      draft.vertexProperties().label(row, vertex <= rows ? "row" : "column");
    }
  }
}
