package dev.flashlang.internal.threaded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flashlang.Graph;
import dev.flashlang.VertexSet;
import dev.flashlang.kernel.CompiledFunction;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.ValueType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class LocalGraphTest {
  private static final Graph PEOPLE =
      Graph.builder()
          .addVertex("ann")
          .property("age", 300)
          .property("town", "Oslo")
          .addVertex("bob")
          .property("town", "Rome")
          .addEdge("ann", "bob", 2)
          .addEdge("ann", "cy", 3)
          .addEdge("bob", "cy", 4)
          .build();

  @Test
  void staticFieldsWidenAndFillGaps() {
    assertThat(bound(PEOPLE, "age", ValueType.LONG, long.class, "7")).containsExactly(300L, 7L, 7L);
    assertThat(bound(PEOPLE, "age", ValueType.OBJECT, Double.class, null))
        .containsExactly(300.0, null, null);
    assertThat(bound(PEOPLE, "town", ValueType.OBJECT, String.class, null))
        .containsExactly("Oslo", "Rome", null);
    assertThat(bound(PEOPLE, "absent", ValueType.BOOLEAN, boolean.class, "true"))
        .containsExactly(true, true, true);
  }

  @Test
  void letterCaseMattersOnlyBetweenColumnsThatDifferInNothingElse() {
    Graph twins = Graph.builder().addVertex(1).property("Age", 1).property("AGE", 2).build();

    assertThat(bound(PEOPLE, "AGE", ValueType.INT, int.class, "0")).containsExactly(300, 0, 0);
    assertThat(bound(twins, "AGE", ValueType.INT, int.class, "0")).containsExactly(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bound(twins, "age", ValueType.INT, int.class, "0"))
        .withMessageContaining("only in letter case");
  }

  @Test
  void aStaticFieldThatDoesNotFitNamesItselfAndTheColumns() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bound(PEOPLE, "towm", ValueType.OBJECT, String.class, null))
        .withMessageContainingAll("Probe.field", "no column 'towm'", "age (int), town (string)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bound(PEOPLE, "age", ValueType.INT, int.class, null))
        .withMessageContainingAll("lacks 2 of its 3 values", "@Default");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bound(PEOPLE, "town", ValueType.INT, int.class, "0"))
        .withMessageContaining("holds string values such as 'Oslo'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bound(PEOPLE, "age", ValueType.BYTE, byte.class, "0"))
        .withMessageContaining("such as '300'");
  }

  @Test
  void aSetFromAnotherViewIsMatchedByKey() {
    VertexSet<Probe> all = new Script().start(PEOPLE);
    Graph part = PEOPLE.subgraph(all.filter(v -> !v.key().equals("ann")));

    Graph named = PEOPLE.withProperty("name", new Script().start(part), Probe::key);

    assertThat(part.edgeCount()).isEqualTo(1);
    assertThat(bound(named, "name", ValueType.OBJECT, String.class, null))
        .containsExactly(null, "bob", "cy");
    assertThat(part.subgraph(all.limit(2)).vertexCount()).isEqualTo(1);
  }

  @Test
  @SuppressWarnings("unchecked") // as in rewritten code
  void compiledAndPlainFunctionsContractAlike() {
    var script = new Script();
    Script.Draft body =
        script.kernel(
            (frame, v, position) -> {
              ((long[]) frame.values(0))[position] = v == 1 ? 0 : -1;
              return true;
            });
    int chain = script.chain(Script.stage(body, Ending.VALUES, Script.value(ValueType.VERTEX)));
    VertexSet<Probe> all = script.start(PEOPLE);
    Object compiled = new CompiledFunction(Probe.class, chain, new Object[0]);

    for (Graph merged :
        List.of(
            PEOPLE.contract(all, (Function<Probe, Probe>) compiled),
            PEOPLE.contract(all, v -> v.key().equals("bob") ? all.first() : null))) {
      assertThat(script.start(merged).edges(Probe::outE).stream().map(e -> e + "=" + e.weight()))
          .containsExactly("ann->ann=2.0", "ann->cy=7.0");
    }
  }

  private static List<@Nullable Object> bound(
      Graph graph, String column, ValueType type, Class<?> declared, @Nullable String fallback) {
    var script = new Script();
    int property =
        script.add(new Property("field", 0, type, true, column, declared, fallback), null);
    return Script.column(script.start(graph), property);
  }
}
