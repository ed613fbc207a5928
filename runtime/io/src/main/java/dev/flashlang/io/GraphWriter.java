package dev.flashlang.io;

import static java.util.Objects.requireNonNull;

import dev.flashlang.Graph;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.io.internal.catalog.FormatCatalog;
import dev.flashlang.io.internal.catalog.FormatDescription;
import dev.flashlang.io.internal.output.FileName;
import dev.flashlang.io.internal.output.OutputFile;
import dev.flashlang.io.internal.write.FormatWriter;
import dev.flashlang.io.internal.write.LossReport;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a graph to a file.
 *
 * <pre>{@code
 * GraphWriter.to(Path.of("routes.flash")).write(graph);
 * GraphWriter.to(Path.of("routes.el.gz")).onLoss(System.err::println).write(graph);
 * }</pre>
 *
 * <p>The name of the file chooses format and compression. The file is written beside its target and
 * then renamed, so a failure leaves the old one whole; a pipe or a device is written directly. A
 * writer is not thread-safe.
 */
public final class GraphWriter {
  /** The file, or the name that stands for the stream. */
  private final Path path;

  private final @Nullable OutputStream stream;
  private @Nullable Format format;
  private @Nullable Path vertices;
  private @Nullable Consumer<String> lossListener;

  private GraphWriter(Path path, @Nullable OutputStream stream) {
    this.path = path;
    this.stream = stream;
  }

  /** Starts describing a file. Nothing is touched before {@link #write}. */
  public static GraphWriter to(Path path) {
    return new GraphWriter(requireNonNull(path), null);
  }

  /**
   * Starts describing a stream, which gets no compression and which the caller closes.
   *
   * @param name stands for the stream in messages; an ending such as {@code .csv} chooses a format
   */
  public static GraphWriter to(OutputStream stream, String name) {
    return new GraphWriter(Path.of(name), requireNonNull(stream));
  }

  /** Overrides the format that the name suggests. */
  public GraphWriter format(Format format) {
    this.format = requireNonNull(format);
    return this;
  }

  /** Writes the vertices to a file of their own, beside an edge list, a CSV or a TSV file. */
  public GraphWriter vertices(Path path) {
    vertices = requireNonNull(path);
    return this;
  }

  /**
   * Allows a format that cannot hold all of the graph, such as its labels. The listener receives a
   * line for each thing that is left out, before anything is written.
   */
  public GraphWriter onLoss(Consumer<String> listener) {
    lossListener = requireNonNull(listener);
    return this;
  }

  /**
   * Writes the graph.
   *
   * @throws IllegalArgumentException if the format is unknown, cannot stand for the graph, or would
   *     lose part of it with no {@link #onLoss} listener
   */
  public void write(Graph graph) throws IOException {
    GraphData data = LocalGraph.dataOf(graph);
    String ending = FileName.of(path).ending();
    FormatDescription chosen = format != null ? FormatCatalog.of(format) : formatOf(ending);
    FormatWriter main = chosen.writer(ending, vertices != null);
    check(path, main, data);
    FormatWriter list = null;
    if (vertices != null) {
      if (vertices.toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize())) {
        throw new IllegalArgumentException(name(path) + ": the vertices need a file of their own");
      }
      list = FormatCatalog.vertexWriter(chosen, FileName.of(vertices).ending());
      check(vertices, list, data);
    }
    try (OutputFile file = stream == null ? OutputFile.open(path) : null;
        OutputFile vertexFile = vertices == null ? null : OutputFile.open(vertices)) {
      fill(file == null ? requireNonNull(stream) : file.stream(), main, data);
      if (file != null) {
        // Neither of two files is replaced before both are complete.
        file.finish();
      }
      if (vertexFile != null) {
        fill(vertexFile.stream(), requireNonNull(list), data);
        vertexFile.commit();
      }
      if (file != null) {
        file.commit();
      }
    }
  }

  private FormatDescription formatOf(String ending) {
    Optional<FormatDescription> named = FormatCatalog.writtenAs(ending);
    if (named.isEmpty()) {
      List<String> endings = FormatCatalog.writtenEndings();
      throw new IllegalArgumentException(
          name(path)
              + ": the name tells no format. End it in ."
              + String.join(", .", endings)
              + ", or choose a format."
              + (ending.isEmpty() ? "" : Spelling.hint(ending, endings)));
    }
    return named.get();
  }

  private void check(Path file, FormatWriter writer, GraphData data) {
    var losses = new LossReport(data);
    try {
      writer.check(data, losses);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name(file) + ": " + e.getMessage(), e);
    }
    List<String> lost = losses.phrases();
    if (lossListener == null && !lost.isEmpty()) {
      throw new IllegalArgumentException(
          name(file)
              + ": the format would leave out "
              + String.join("; ", lost)
              + ". A .flash file holds everything, and GraphWriter.onLoss accepts the loss.");
    }
    for (String phrase : lost) {
      requireNonNull(lossListener).accept(name(file) + ": the format leaves out " + phrase);
    }
  }

  private static void fill(OutputStream bytes, FormatWriter writer, GraphData data)
      throws IOException {
    writer.write(data, bytes);
    bytes.flush();
  }

  private static String name(Path file) {
    return Text.printable(file.toString());
  }
}
