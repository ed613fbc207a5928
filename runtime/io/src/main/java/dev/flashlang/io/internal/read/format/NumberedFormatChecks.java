package dev.flashlang.io.internal.read.format;

import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.ReadLimits;
import dev.flashlang.io.internal.read.input.TextRow;

/**
 * The checks for formats that declare their sizes and number their vertices from 1. A declared size
 * allocates nothing until the file has shown the edges that go with it.
 */
final class NumberedFormatChecks {
  private final InputFile file;

  NumberedFormatChecks(InputFile file) {
    this.file = file;
  }

  /** Reads a declared number of vertices. */
  long vertexCount(TextRow row, int column) throws GraphFormatException {
    long count = count(row, column);
    if (count > ReadLimits.ELEMENTS) {
      throw file.error(
          row.line(), count + " vertices are more than the limit of " + ReadLimits.ELEMENTS);
    }
    return count;
  }

  /** Reads a number that is whole and not negative. */
  long count(TextRow row, int column) throws GraphFormatException {
    long count = whole(row, column);
    if (count < 0) {
      throw file.error(row.line(), "expected a count, but found " + shown(row, column));
    }
    return count;
  }

  /** Refuses a count of things that, at so many bytes each, cannot fit into the file. */
  void checkRoom(TextRow header, long count, int bytesEach, String things)
      throws GraphFormatException {
    if (file.size() >= 0 && count > file.size() / bytesEach) {
      String promise = "the header promises " + count + " " + things;
      throw file.error(header.line(), promise + ", more than " + file.size() + " bytes hold");
    }
  }

  /** Refuses a file that holds more or fewer things than its header says. */
  void checkCount(TextRow header, long declared, long found, String things)
      throws GraphFormatException {
    if (declared != found) {
      String promise = "the header promises " + declared + " " + things;
      throw file.error(header.line(), promise + ", but the file holds " + found);
    }
  }

  /** Reads the number of a vertex, from 1 to {@code count}. */
  long vertex(TextRow row, int column, long count) throws GraphFormatException {
    long vertex = whole(row, column);
    if (vertex < 1 || vertex > count) {
      throw file.error(
          row.line(), "expected a vertex from 1 to " + count + ", but found " + shown(row, column));
    }
    return vertex;
  }

  /** Reads a weight. NaN in the file is a weight that is missing. */
  double number(TextRow row, int column) throws GraphFormatException {
    long whole = row.integer(column);
    if (whole != NumberSyntax.NONE) {
      return (double) whole;
    }
    String text = row.get(column);
    // Fortran writes the exponent of a double after a D.
    double value = NumberSyntax.real(text.replace('D', 'e').replace('d', 'e'));
    if (Double.isNaN(value) && !text.equalsIgnoreCase("nan")) {
      throw file.error(row.line(), "expected a number, but found " + shown(row, column));
    }
    return value;
  }

  /** Refuses a row that has more cells than it should. */
  void checkEnd(TextRow row, int size) throws GraphFormatException {
    if (row.size() > size) {
      throw file.error(row.line(), "expected the end of the line, but found " + shown(row, size));
    }
  }

  /** Refuses a count that the edges read so far do not come near. */
  void checkUsed(GraphDraft draft, TextRow header, long count) throws GraphFormatException {
    if (count - 2 * draft.edgeCount() - draft.vertices().size() > ReadLimits.UNUSED_VERTICES) {
      throw file.error(
          header.line(),
          "the header declares "
              + count
              + " vertices for "
              + draft.edgeCount()
              + " edges; the limit is "
              + ReadLimits.UNUSED_VERTICES
              + " vertices that the file never mentions");
    }
  }

  /** Adds the vertices from 1 to {@code count}, once the edges are read. */
  void addVertices(GraphDraft draft, TextRow header, long count) throws GraphFormatException {
    checkUsed(draft, header, count);
    for (long vertex = 1; vertex <= count; vertex++) {
      draft.addVertex(vertex);
    }
  }

  /** Adds a vertex that the file describes, and returns its row. */
  int describe(GraphDraft draft, long vertex, TextRow row) throws GraphFormatException {
    if (draft.hasVertex(vertex)) {
      throw file.error(row.line(), "vertex " + vertex + " is listed twice");
    }
    return draft.addVertex(Long.toString(vertex));
  }

  private static long whole(TextRow row, int column) {
    long whole = row.integer(column);
    if (whole != NumberSyntax.NONE) {
      return whole;
    }
    double real = NumberSyntax.real(row.get(column));
    return real == Math.rint(real) ? (long) real : -1;
  }

  private static String shown(TextRow row, int column) {
    return column < row.size() ? Text.quote(row.get(column)) : "the end of " + row.quoted();
  }
}
