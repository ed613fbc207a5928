package dev.flashlang.io;

import dev.flashlang.Graph;
import dev.flashlang.Sink;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.io.internal.output.OutputFile;
import dev.flashlang.io.internal.output.ResultFormat;
import dev.flashlang.io.internal.write.TextOutput;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A sink that becomes a file once it is committed, so that a failure or a kill leaves the old file
 * whole. A pipe or a device is written directly.
 *
 * <pre>{@code
 * try (var file = ResultFile.create(Path.of("ranks.csv"))) {
 *   ranks.outputTo(file);
 *   file.commit();
 * }
 * }</pre>
 *
 * <p>The name chooses among the {@link Sinks}: {@code .tsv}, {@code .jsonl} or {@code .ndjson}, and
 * else CSV. A further {@code .gz}, {@code .bz2} or {@code .zst} compresses the file.
 */
public final class ResultFile implements Sink, Closeable {

  private final OutputFile file;
  private final TextOutput text;
  private final ResultFormat.Destination destination;
  private boolean open = true;

  private ResultFile(OutputFile file, ResultFormat format, @Nullable GraphData graph)
      throws IOException {
    this.file = file;
    text = new TextOutput(file.stream());
    destination = format.open(text, graph);
  }

  /**
   * Starts a table of results.
   *
   * @throws IllegalArgumentException if the name asks for a format that holds no table
   */
  public static ResultFile create(Path path) throws IOException {
    return open(path, ResultFormat.of(path, false), null);
  }

  /**
   * Starts a file of results about a graph. A {@code .graphml} file holds the whole graph, with the
   * result's columns as further properties; its header must start with {@code id}, or with {@code
   * source} and {@code target}. Any other name is as for {@link #create(Path)}.
   */
  public static ResultFile create(Path path, Graph graph) throws IOException {
    ResultFormat format = ResultFormat.of(path, true);
    return open(path, format, format.holdsGraph() ? LocalGraph.dataOf(graph) : null);
  }

  @Override
  public void header(String... names) {
    checkOpen();
    destination.rows().header(names);
  }

  @Override
  public void row(@Nullable Object... values) {
    checkOpen();
    destination.rows().row(values);
  }

  /** Puts the file in place. No row may follow. */
  public void commit() throws IOException {
    checkOpen();
    open = false;
    try (file) {
      destination.end().close();
      text.flush();
      file.commit();
    }
  }

  /** Discards the rows, unless they were committed. */
  @Override
  public void close() throws IOException {
    open = false;
    file.close();
  }

  private static ResultFile open(Path path, ResultFormat format, @Nullable GraphData graph)
      throws IOException {
    OutputFile file = OutputFile.open(path);
    try {
      return new ResultFile(file, format, graph);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private void checkOpen() {
    if (!open) {
      throw new IllegalStateException("this result file has been committed or closed");
    }
  }
}
