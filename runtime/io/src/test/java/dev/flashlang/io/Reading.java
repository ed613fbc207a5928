package dev.flashlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.threaded.LocalGraph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One attempt to read a graph, with the outcome as text that is easy to compare. */
final class Reading {
  private final GraphReader reader;
  private final List<String> notices = new ArrayList<>();
  private GraphData data;

  private Reading(GraphReader reader) {
    this.reader = reader.onNotice(notices::add);
  }

  static Reading of(String name, String text) {
    return of(name, text.getBytes(UTF_8));
  }

  static Reading of(String name, byte[] bytes) {
    return new Reading(GraphReader.from(new ByteArrayInputStream(bytes), name));
  }

  static Reading of(Path path) {
    return new Reading(GraphReader.from(path));
  }

  Reading with(Consumer<GraphReader> options) {
    options.accept(reader);
    return this;
  }

  GraphData data() {
    try {
      data = data != null ? data : LocalGraph.dataOf(reader.read());
      return data;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the message of the refusal that must follow. */
  String refusal() {
    return assertThrows(GraphFormatException.class, reader::read).getMessage();
  }

  List<String> notices() {
    data();
    return notices;
  }

  /** Returns each vertex as {@code key:label name=value}, in the order of ids. */
  List<String> vertices() {
    GraphData graph = data();
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(v -> graph.ids().key(v) + details(graph.label(v), graph.vertexColumns(), v))
        .toList();
  }

  /** Returns each edge as {@code a>b(weight):label name=value}, or {@code a-b}, sorted. */
  List<String> edges() {
    return IntStream.range(0, data().edgeIdCount()).mapToObj(this::edge).sorted().toList();
  }

  private String edge(int edge) {
    double weight = data.edgeWeight(edge);
    return data.ids().key(data.edgeSource(edge))
        + (data.isDirected() ? ">" : "-")
        + data.ids().key(data.edgeTarget(edge))
        + (data.isWeighted() ? "(" + (Double.isNaN(weight) ? "?" : weight) + ")" : "")
        + details(data.edgeLabel(edge), data.edgeColumns(), edge);
  }

  private static String details(String label, Map<String, Column> columns, int row) {
    var text = new StringBuilder(label.isEmpty() ? "" : ":" + label);
    columns.forEach(
        (name, column) -> {
          Object value = column.get(row);
          if (value != null) {
            text.append(" " + name + "=" + (value instanceof String ? "'" + value + "'" : value));
          }
        });
    return text.toString();
  }
}
