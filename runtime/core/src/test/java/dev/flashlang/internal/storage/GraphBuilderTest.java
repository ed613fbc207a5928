package dev.flashlang.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.flashlang.internal.storage.segment.WeightType;
import dev.flashlang.kernel.Direction;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphBuilderTest {
  private final GraphBuilder builder = new GraphBuilder();

  @Test
  void aKeyThatSpellsAnIntegerIsThatInteger() {
    builder.addEdge("-7", "5000000000");
    builder.addEdge(5_000_000_000L, Long.MIN_VALUE);
    builder.addEdge("-9223372036854775808", "9223372036854775807");
    builder.addVertex("3");
    builder.addVertex(3);
    VertexIds ids = builder.build().ids();
    assertThat(ids.isNumeric()).isTrue();
    assertThat(IntStream.range(0, ids.count()).mapToObj(ids::cell))
        .containsExactly(Long.MIN_VALUE, -7L, 3L, 5_000_000_000L, Long.MAX_VALUE);
  }

  @Test
  void oneTextKeyMakesEachIdAPositionInSortedOrder() {
    builder.addEdge("007", "7");
    builder.addEdge(10, -1);
    builder.addEdge("b", "9223372036854775808");
    GraphData data = builder.build();
    assertThat(keys(data)).containsExactly("-1", "007", "10", "7", "9223372036854775808", "b");
    assertThat(data.ids().id(3)).isEqualTo(3);
    assertThat(IntStream.range(0, 3).mapToObj(e -> data.edgeSource(e) + ">" + data.edgeTarget(e)))
        .containsExactly("1>3", "2>0", "5>4");
    GraphData part = data.subgraph(new long[] {0b101000});
    assertThat(keys(part)).containsExactly("7", "b");
    assertThat(part.ids().id(1)).isEqualTo(5);
  }

  @Test
  void theLastValueOfAVertexCountsAndTheRestAreGaps() {
    builder.addVertex("b");
    builder.property("age", 1);
    builder.label("person");
    builder.addVertex("c");
    builder.property("age", 2);
    builder.addEdge("a", "c");
    builder.addVertex("b");
    builder.property("age", 3);
    builder.addVertex("c");
    builder.property("age", null);
    GraphData data = builder.build();
    Column age = data.vertexColumns().get("age");
    assertThat(IntStream.range(0, 3).mapToObj(age::get)).containsExactly(null, 3, null);
    assertThat(IntStream.range(0, 3).mapToObj(data::label)).containsExactly("", "person", "");
    assertThat(data.edgeLabels()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"2.5, NARROW", "NaN, NARROW", "Infinity, NARROW", "0.1, WIDE", "16777217, WIDE"})
  void weightsAreFloatsOnlyIfThatIsExact(double weight, WeightType type) {
    for (int i = 0; i < 2 * EdgeBatch.TYPICAL_SIZE; i++) {
      builder.addEdge(1, 2);
    }
    builder.addEdge(0, 1, weight);
    GraphData data = builder.build();
    assertThat(data.adjacency(Direction.OUT, false).weightType()).isEqualTo(type);
    assertThat(List.of(data.edgeWeight(0), data.edgeWeight(1))).containsExactly(weight, 1.0);
  }

  @Test
  void onlyADeclaredVertexIsKnown() {
    builder.addVertex("a");
    builder.addEdge("b", "4");
    assertThat(builder.hasVertex("a")).isTrue();
    builder.addVertex(-5);
    builder.addVertex(6);
    assertThat(List.of("-5", "6")).allMatch(builder::hasVertex);
    assertThat(List.of("b", "4", "c", "-6")).noneMatch(builder::hasVertex);
    assertThat(keys(builder.build())).containsExactly("-5", "4", "6", "a", "b");
  }

  @Test
  void misuseIsExplained() {
    assertThatIllegalStateException()
        .isThrownBy(() -> builder.label("x"))
        .withMessageContaining("must follow addVertex() or addEdge()");
    builder.addVertex(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.property("p", List.of()))
        .withMessageContaining("a number, a boolean or a string");
    builder.build();
    assertThatIllegalStateException()
        .isThrownBy(() -> builder.addEdge(1, 2))
        .withMessageContaining("has built its graph");
  }

  private static List<String> keys(GraphData data) {
    return IntStream.range(0, data.vertexCount()).mapToObj(data.ids()::key).toList();
  }
}
