package dev.flashlang.internal.threaded;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.flashlang.internal.engine.column.Columns;
import dev.flashlang.internal.parallel.WithThreads;
import dev.flashlang.internal.storage.GraphBuilder;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.threaded.state.PropertyTable;
import dev.flashlang.kernel.Chain;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.Stage;
import dev.flashlang.kernel.ValueType;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns on both sides of each size from which the workers make them together. */
class PropertyTableTest {
  /** A type of column, its starting value, and a value for each vertex. */
  private record Kind(ValueType type, Object start, IntFunction<Object> value) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(ValueType.INT, 0, v -> v),
          new Kind(ValueType.INT, -7, v -> -v),
          new Kind(ValueType.LONG, 1L << 40, v -> (long) v << 20),
          new Kind(ValueType.FLOAT, 0.5f, v -> (float) v),
          new Kind(ValueType.DOUBLE, -0.0, v -> v / 4.0),
          new Kind(ValueType.BOOLEAN, true, v -> v % 3 == 0),
          new Kind(ValueType.OBJECT, "start", v -> v));

  @ParameterizedTest
  @CsvSource({"5, 3", "131071, 32767", "131072, 32768", "140001, 50001"})
  void verticesStartWithTheDeclaredValuesAndNewOnesWithTheirModels(int vertices, int added) {
    var builder = new GraphBuilder();
    for (int id = 0; id < vertices; id++) {
      builder.addVertex(id);
    }
    GraphData graph = builder.build();
    int[] models = new Random(vertices).ints(added, 0, vertices).toArray();

    WithThreads.each(
        () -> {
          var table = new PropertyTable(program(), graph);
          assertEquals(KINDS.get(1).start(), table.get(1, 0));
          table.prepare(chainThatWritesAll(), List.of());
          for (int property = 0; property < KINDS.size(); property++) {
            Kind kind = KINDS.get(property);
            for (int v = 0; v < vertices; v++) {
              assertEquals(kind.start(), table.get(property, v));
              Columns.set(table.columns()[property], v, kind.value().apply(v));
            }
          }

          table.append(vertices, models);

          for (int property = 0; property < KINDS.size(); property++) {
            for (int v = 0; v < vertices + added; v++) {
              int model = v < vertices ? v : models[v - vertices];
              assertEquals(KINDS.get(property).value().apply(model), table.get(property, v));
            }
          }
        });
  }

  private static Chain chainThatWritesAll() {
    List<Integer> all = IntStream.range(0, KINDS.size()).boxed().toList();
    var kernel =
        new Kernel(
            0, List.of(), List.of(), all, List.of(), List.of(), List.of(), List.of(), false, false,
            false);
    return new Chain(
        List.of(
            new Stage("Probe.java", kernel, false, false, false, null, Ending.SET, List.of(), 0)));
  }

  private static Program program() {
    return new Program(
        List.of(Probe.class),
        KINDS.stream()
            .map(kind -> new Property("value", 0, kind.type(), true, null, null, null))
            .toList(),
        List.of(),
        "",
        (kernel, frame, batch, count) -> count,
        (combiner, left, right, frame) -> right,
        owner -> new Probe(),
        (instance, property) -> KINDS.get(property).start(),
        (instance, property, value) -> {});
  }
}
