package dev.flashlang.cli.result;

import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.Sink;
import dev.flashlang.VertexSet;
import dev.flashlang.Vertices;
import dev.flashlang.cli.failure.Failure;
import dev.flashlang.cli.terminal.Console;
import dev.flashlang.cli.terminal.Progress;
import dev.flashlang.cli.terminal.Table;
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

/** Takes the rows of one run and the value that it returns. A file changes only at the end. */
public final class Output implements Closeable {
  private static final int ROWS_SHOWN = 20;
  private static final int EDGE_KEY_COLUMNS = 3;

  private final Console console;
  private final Target target;
  private final Writer text;
  private final Sink sink;
  private @Nullable ResultFile file;
  private @Nullable Table table;
  private @Nullable RankedRows ranked;

  /** Opens the target. For a program that returns a graph, a file waits for that graph. */
  public Output(
      Console console, Target target, Optional<Ranking> ranking, Graph graph, boolean expectsGraph)
      throws IOException {
    this.console = console;
    this.target = target;
    text = new BufferedWriter(new OutputStreamWriter(console.out(), StandardCharsets.UTF_8));
    Sink destination;
    if (target.file().isPresent() && !expectsGraph) {
      file = create(target.file().get(), graph);
      destination = file;
    } else if (console.screen().showsTables() && target.format().isEmpty()) {
      table = new Table(console, ranking.flatMap(Ranking::count).orElse((long) ROWS_SHOWN));
      destination = table;
    } else {
      destination = target.format().orElse(RowFormat.CSV).sink(text);
    }
    ranked = ranking.map(order -> new RankedRows(order, destination)).orElse(null);
    sink = ranked == null ? destination : ranked;
  }

  /** Returns the sink for a program that writes its own rows. */
  public Sink sink() {
    return sink;
  }

  /** Writes what the program returned, and publishes the file. */
  public void finish(@Nullable Object returned) throws IOException {
    Object result = Rows.unwrap(returned);
    if (result instanceof Graph graph) {
      write(null);
      flush();
      writeGraph(graph);
      return;
    }
    if (file == null) {
      write(result);
    } else {
      Progress progress = console.progress("writing " + target.file().orElseThrow());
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
      throw new Failure(Failure.USAGE, e, String.valueOf(e.getMessage()));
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
      if (ranked != null) {
        ranked.expectKeyColumns(EDGE_KEY_COLUMNS);
      }
      edges.outputTo(sink);
    } else if (result instanceof Map<?, ?> map) {
      Rows.write(map, sink);
    } else if (result instanceof Record) {
      Rows.write(List.of(result), sink);
    } else if (result instanceof Vertices<?> vertices) {
      Rows.write(vertices, sink);
    } else if (result != null) {
      Iterable<?> items = Text.elements(result);
      if (items == null) {
        writeValue(Rows.cell(result));
      } else {
        Rows.write(items, sink);
      }
    }
    if (ranked != null) {
      ranked.drain();
    }
  }

  private void writeVertices(VertexSet<?> vertices) {
    if (table != null && ranked == null) {
      table.skip(vertices.size() - vertices.limit(ROWS_SHOWN).outputTo(table).size());
    } else {
      vertices.outputTo(sink);
    }
  }

  /** A single value stands alone, with all its digits. */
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
