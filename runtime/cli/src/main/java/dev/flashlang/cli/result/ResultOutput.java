package dev.flashlang.cli.result;

import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.Sink;
import dev.flashlang.VertexSet;
import dev.flashlang.Vertices;
import dev.flashlang.cli.failure.CommandFailure;
import dev.flashlang.cli.terminal.Console;
import dev.flashlang.cli.terminal.ProgressDisplay;
import dev.flashlang.cli.terminal.TerminalTable;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.Format;
import dev.flashlang.io.ResultFile;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes the rows of a program, and the value that it returns, to a file, a pipe or a terminal. An
 * existing file is replaced only by {@link #finish}.
 */
public final class ResultOutput implements Closeable {
  private static final int ROWS_SHOWN = 20;
  private static final int EDGE_KEY_COLUMNS = 3;

  private final Console console;
  private final OutputTarget target;
  private final Writer text;
  private final Sink sink;
  private @Nullable ResultFile file;
  private @Nullable TerminalTable table;
  private @Nullable SortingSink sorter;

  /** Opens the target. If the program returns a graph, no file is opened until {@link #finish}. */
  public ResultOutput(
      Console console,
      OutputTarget target,
      Optional<SortOptions> sort,
      Graph graph,
      boolean expectsGraph)
      throws IOException {
    this.console = console;
    this.target = target;
    text = new BufferedWriter(new OutputStreamWriter(console.out(), StandardCharsets.UTF_8));
    Sink destination;
    if (target.file().isPresent() && !expectsGraph) {
      file = create(target.file().get(), graph);
      destination = file;
    } else if (console.screen().showsTables() && target.format().isEmpty()) {
      table =
          new TerminalTable(console, sort.flatMap(SortOptions::count).orElse((long) ROWS_SHOWN));
      destination = table;
    } else {
      destination = target.format().orElse(RowFormat.CSV).sink(text);
    }
    sorter = sort.map(order -> new SortingSink(order, destination)).orElse(null);
    sink = sorter == null ? destination : sorter;
  }

  /** Returns the sink for a program that writes its own rows. */
  public Sink sink() {
    return sink;
  }

  /** Writes what the program returned, and publishes the file. */
  public void finish(@Nullable Object returned) throws IOException {
    Object result = ReturnedValues.unwrap(returned);
    if (result instanceof Graph graph) {
      write(null);
      flush();
      writeGraph(graph);
      return;
    }
    if (file == null) {
      write(result);
    } else {
      ProgressDisplay progress = console.progress("writing " + target.file().orElseThrow());
      try (progress) {
        write(result);
        file.commit();
      }
    }
    flush();
    if (table != null && result == null && returned != null) {
      console.println("No result.");
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private static ResultFile create(Path path, Graph graph) throws IOException {
    try {
      return ResultFile.create(path, graph);
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(CommandFailure.USAGE, e, String.valueOf(e.getMessage()));
    }
  }

  private void flush() throws IOException {
    text.flush();
    if (table != null) {
      table.print();
    }
  }

  private void write(@Nullable Object result) {
    if (result instanceof VertexSet<?> vertices) {
      writeVertices(vertices);
    } else if (result instanceof EdgeSet<?> edges) {
      if (sorter != null) {
        sorter.expectKeyColumns(EDGE_KEY_COLUMNS);
      }
      edges.outputTo(sink);
    } else if (result instanceof Map<?, ?> map) {
      ReturnedValues.write(map, sink);
    } else if (result instanceof Record) {
      ReturnedValues.write(List.of(result), sink);
    } else if (result instanceof Vertices<?> vertices) {
      ReturnedValues.write(vertices, sink);
    } else if (result != null) {
      Iterable<?> items = Text.elements(result);
      if (items == null) {
        writeValue(ReturnedValues.cell(result));
      } else {
        ReturnedValues.write(items, sink);
      }
    }
    if (sorter != null) {
      sorter.drain();
    }
  }

  private void writeVertices(VertexSet<?> vertices) {
    if (table != null && sorter == null) {
      table.skip(vertices.size() - vertices.limit(ROWS_SHOWN).outputTo(table).size());
    } else {
      vertices.outputTo(sink);
    }
  }

  /** Writes a single value without a header, and with all its digits even on a terminal. */
  private void writeValue(@Nullable Object value) {
    if (table == null) {
      sink.row(value);
    } else {
      Text.cell(value).lines().map(Text::printable).forEach(console::println);
    }
  }

  private void writeGraph(Graph graph) throws IOException {
    close();
    if (table == null || target.file().isPresent()) {
      Optional<Format> format = target.format().map(RowFormat::forGraphs);
      new GraphOutput(target.file(), format, Optional.empty()).write(graph, console);
    } else {
      GraphReport.print(graph, console);
      console.println("The result is a graph. For its edges, add --output FILE or a pipe.");
    }
  }
}
