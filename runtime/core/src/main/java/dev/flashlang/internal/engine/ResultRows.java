package dev.flashlang.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.flashlang.Sink;
import dev.flashlang.internal.engine.Engine.EdgePage;
import dev.flashlang.internal.engine.Engine.PropertyReader;
import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.failure.Failures;
import dev.flashlang.internal.engine.sink.SinkLocks;
import dev.flashlang.internal.engine.snapshot.SnapshotCache;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes results to a sink: a header, and then the rows in order, fetched a page at a time. */
public final class ResultRows {
  private ResultRows() {}

  /** Returns the properties that a result shows: the public runtime fields of one class. */
  public static int[] shownProperties(Program program, int owner) {
    List<Property> all = program.properties();
    return ArrayOps.rowsWhere(
        all.size(),
        i -> all.get(i).owner() == owner && all.get(i).isPublic() && all.get(i).column() == null);
  }

  /** Writes each vertex's key and shown properties, without taking snapshots. */
  static void writeProperties(Selection<?, ?> set, Sink sink) {
    Engine<?, ?> engine = set.engine();
    engine.status().checkUsable();
    int[] properties = shownProperties(engine.program(), 0);
    int[] vertices = set.sequence();
    var rows = new PropertyRows(engine, properties);
    SinkLocks.alone(
        requireNonNull(sink, "sink"),
        () -> {
          sink.header(header(engine, properties, "id").toArray(String[]::new));
          Pages.of(vertices).forEachOrdered(page -> rows.write(page, sink));
        });
  }

  /** Writes each edge's ends, weight and {@code properties}, without taking snapshots. */
  static <S> void writeEdges(Selection<S, ?> set, int[] properties, Sink sink) {
    Engine<S, ?> engine = set.engine();
    engine.status().checkUsable();
    write(
        sink,
        header(engine, properties, "source", "target", "weight"),
        engine
            .edges(set.set(), false)
            .flatMap(
                page ->
                    IntStream.range(0, page.ids().length)
                        .mapToObj(i -> edgeRow(engine, properties, page, i))));
  }

  /** Writes the values that a compiled stage has computed. */
  static <T> void writeValues(Selection<?, T> set, List<String> header, T values, Sink sink) {
    VertexNames names = set.engine().names();
    write(
        sink,
        header,
        Pages.of(set.sequence())
            .flatMap(
                page -> {
                  ValueTable table = set.engine().fetch(values, page);
                  return IntStream.of(page).mapToObj(vertex -> valueRow(names, table, vertex));
                }));
  }

  /** Writes rows that came from functions outside the program, whose columns have no names. */
  static void writeNumbered(int columns, Stream<@Nullable Object[]> rows, Sink sink) {
    write(sink, IntStream.rangeClosed(1, columns).mapToObj(i -> "column" + i).toList(), rows);
  }

  /** Returns the row that functions outside the program give for one snapshot. */
  static <X> @Nullable Object[] apply(
      List<Function<? super X, ? extends @Nullable Object>> columns, X snapshot) {
    @Nullable Object[] row = new Object[columns.size()];
    Arrays.setAll(row, column -> SnapshotCache.cell(columns.get(column).apply(snapshot)));
    return row;
  }

  private static void write(Sink sink, List<String> header, Stream<@Nullable Object[]> rows) {
    SinkLocks.alone(
        requireNonNull(sink, "sink"),
        () -> {
          sink.header(header.toArray(String[]::new));
          rows.forEachOrdered(
              row -> {
                Failures.checkInterrupt();
                sink.row(row);
              });
        });
  }

  private static List<String> header(Engine<?, ?> engine, int[] properties, String... leading) {
    List<String> header = new ArrayList<>(List.of(leading));
    for (int property : properties) {
      header.add(engine.program().properties().get(property).name());
    }
    return header;
  }

  private static @Nullable Object[] row(
      Engine<?, ?> engine,
      int[] properties,
      PropertyReader reader,
      int index,
      @Nullable Object... leading) {
    @Nullable Object[] row = Arrays.copyOf(leading, leading.length + properties.length);
    for (int i = 0; i < properties.length; i++) {
      ValueType type = engine.program().properties().get(properties[i]).type();
      row[leading.length + i] = engine.names().cell(type, reader.get(properties[i], index));
    }
    return row;
  }

  private static @Nullable Object[] edgeRow(
      Engine<?, ?> engine, int[] properties, EdgePage page, int position) {
    Object source = engine.names().cell(page.sources()[position]);
    Object target = engine.names().cell(page.targets()[position]);
    Double weight = Double.isNaN(page.weights()[position]) ? null : page.weights()[position];
    return row(engine, properties, page.properties(), position, source, target, weight);
  }

  private static @Nullable Object[] valueRow(VertexNames names, ValueTable table, int vertex) {
    int position = table.positionOf(vertex);
    @Nullable Object[] row = new Object[table.columns().size()];
    Arrays.setAll(row, i -> names.cell(table.column(i).type(), table.column(i).get(position)));
    return row;
  }
}
