package dev.flashlang.io;

import static java.util.Objects.requireNonNull;

import dev.flashlang.Graph;
import dev.flashlang.ProgressListener;
import dev.flashlang.internal.table.ColumnRoles.Role;
import dev.flashlang.io.internal.read.GraphFileLoader;
import dev.flashlang.io.internal.read.input.InputLocation;
import dev.flashlang.io.internal.read.input.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads a graph from a file, a folder of part files or a stream.
 *
 * <pre>{@code
 * Graph votes = GraphReader.from(Path.of("wiki-Vote.txt.gz")).read();
 * Graph routes = GraphReader.from(edges).vertices(airports).weightColumn("dist").read();
 * }</pre>
 *
 * <p>Format, compression, encoding, delimiter and header come from the file's name and content.
 * Where these leave a doubt, reading fails with a message that names the option to set. Each option
 * is also a flag of the command line: {@code weightColumn} is {@code --weight-column}.
 *
 * <p>A column is named by its header, in any letter case, or by its position from 1. A reader is
 * not thread-safe.
 */
public final class GraphReader {
  private final InputLocation input;
  private final ReadOptions options = new ReadOptions();

  private GraphReader(InputLocation input) {
    this.input = input;
  }

  /** Starts reading a file, or a folder whose files are the parts of one list of edges. */
  public static GraphReader from(Path path) {
    return new GraphReader(InputLocation.of(requireNonNull(path)));
  }

  /**
   * Starts reading a stream, which the caller closes.
   *
   * @param name stands for the stream in messages; an ending such as {@code .csv} hints at a format
   */
  public static GraphReader from(InputStream stream, String name) {
    return new GraphReader(InputLocation.of(requireNonNull(stream), requireNonNull(name)));
  }

  /** Overrides the format that name and content suggest. */
  public GraphReader format(Format format) {
    options.format = requireNonNull(format);
    return this;
  }

  /** Drops the direction of the edges, as {@link Graph#undirected()} does. */
  public GraphReader undirected() {
    options.undirected = true;
    return this;
  }

  /**
   * Takes the vertices, with their labels and properties, from a file or a folder of part files. An
   * edge to any other vertex is then an error. A Graphalytics {@code .e} file finds its {@code .v}
   * file by itself.
   */
  public GraphReader vertices(Path path) {
    options.vertices = requireNonNull(path);
    return this;
  }

  /** Names the column of the vertex file that holds each vertex's key. */
  public GraphReader idColumn(String column) {
    options.columns.put(Role.ID, requireNonNull(column));
    return this;
  }

  /** Names the column that holds the vertex where an edge starts. */
  public GraphReader sourceColumn(String column) {
    options.columns.put(Role.SOURCE, requireNonNull(column));
    return this;
  }

  /** Names the column that holds the vertex where an edge ends. */
  public GraphReader targetColumn(String column) {
    options.columns.put(Role.TARGET, requireNonNull(column));
    return this;
  }

  /** Names the column, or the GraphML or GML attribute, that holds an edge's weight. */
  public GraphReader weightColumn(String column) {
    options.columns.put(Role.WEIGHT, requireNonNull(column));
    return this;
  }

  /** Names the column, or the GraphML or GML attribute, that holds an edge's label. */
  public GraphReader labelColumn(String column) {
    options.columns.put(Role.LABEL, requireNonNull(column));
    return this;
  }

  /**
   * Gives a weight to the edges that have none in a file where others do. Without it such a file
   * still loads, and only a program that reads weights fails.
   */
  public GraphReader defaultWeight(double weight) {
    if (Double.isNaN(weight)) {
      throw new IllegalArgumentException("the default weight must be a number");
    }
    options.defaultWeight = weight;
    return this;
  }

  /** Sets the encoding of a file that has no byte-order mark. */
  public GraphReader encoding(Charset encoding) {
    options.encoding = requireNonNull(encoding);
    return this;
  }

  /** Sets the character between columns. A space stands for any run of spaces and tabs. */
  public GraphReader delimiter(char delimiter) {
    if (delimiter == '"' || delimiter == '\n' || delimiter == '\r') {
      throw new IllegalArgumentException("the delimiter cannot be a quote or a line break");
    }
    options.delimiter = delimiter;
    return this;
  }

  /** Sets the character before the fraction of a number in a table: a point or a comma. */
  public GraphReader decimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("the decimal mark must be '.' or ','");
    }
    options.decimalMark = mark;
    return this;
  }

  /** Says whether the first row of the edges names the columns. */
  public GraphReader header(boolean present) {
    options.header = present;
    return this;
  }

  /** Says whether the first row of the vertex file names the columns. */
  public GraphReader vertexHeader(boolean present) {
    options.vertexHeader = present;
    return this;
  }

  /** Ignores the first lines of a list or table of edges, such as a title. */
  public GraphReader skipLines(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of lines to skip cannot be negative");
    }
    options.skipLines = count;
    return this;
  }

  /** Reports the progress of reading. Runs on the graph report to {@link Graph#withListener}. */
  public GraphReader onProgress(ProgressListener listener) {
    options.listener = requireNonNull(listener);
    return this;
  }

  /**
   * Receives a line of the form {@code file:line: text} for each thing that was skipped or assumed,
   * such as a title above the header. By default these go to the {@link System.Logger} {@code
   * dev.flashlang.io} as warnings.
   */
  public GraphReader onNotice(Consumer<String> notices) {
    options.notices = requireNonNull(notices);
    return this;
  }

  /**
   * Reads the graph.
   *
   * @throws GraphFormatException if the content is malformed, ambiguous or past a limit
   * @throws IOException if a file cannot be read
   * @throws IllegalStateException if the graph does not fit; the message names the heap it needs
   */
  public Graph read() throws IOException {
    return GraphFileLoader.load(input, options);
  }
}
