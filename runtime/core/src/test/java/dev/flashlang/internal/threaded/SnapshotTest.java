package dev.flashlang.internal.threaded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flashlang.Graph;
import dev.flashlang.VertexSet;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SnapshotTest {
  private final Script script = new Script();
  private final int parent = script.property("parent", ValueType.VERTEX, null);
  private final int link =
      script.chain(
          Script.stage(
              script.action((frame, v) -> ((int[]) frame.column(parent))[v] = v - 1).writes(parent),
              Ending.SET));

  @Test
  void aLongChainOfParentsNeedsNoStack() {
    VertexSet<Probe> all = Script.run(script.start(Script.isolated(100_000)), link);

    int length = 0;
    for (Probe v = all.vertex(99_999); v != null; v = (Probe) v.get(parent)) {
      length++;
    }

    assertThat(length).isEqualTo(100_000);
  }

  @Test
  void snapshotsAreIdenticalUntilTheNextWriteAndEqualAfterIt() {
    int even = script.filter(v -> v % 2 == 0);
    VertexSet<Probe> all = script.start(Script.isolated(500));
    Probe before = all.vertex(2);

    assertThat(Script.run(all, even).stream().toList().get(1)).isSameAs(before);
    Probe after = Script.run(all, link).vertex(2);

    assertThat(after).isEqualTo(before).isNotSameAs(before);
    assertThat(before.get(parent)).isNull();
    assertThat(after.get(parent)).isSameAs(all.vertex(1));
  }

  @Test
  void twoRunsDoNotMix() {
    Graph graph = Script.isolated(2);
    VertexSet<Probe> one = script.start(graph);
    VertexSet<Probe> other = script.start(graph);

    assertThat(one.first()).isNotEqualTo(other.first());
    assertThatIllegalArgumentException().isThrownBy(() -> one.union(other));
    assertThatIllegalArgumentException().isThrownBy(() -> one.contains(other.first()));
    assertThatIllegalArgumentException().isThrownBy(() -> one.first().isBefore(other.first()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> one.first().out().minus(other.first().out()));
  }

  @Test
  void neighboursAndEdgesShowLoopsAndRepeats() {
    Graph graph =
        Graph.builder().addEdge(1, 2, 5).addEdge(1, 2, 6).addEdge(3, 1, 7).addEdge(1, 1, 8).build();
    Probe one = script.start(graph).vertex(1);
    List<String> edges = new ArrayList<>();

    one.bothE().where(e -> e.weight() != 6).forEach(e -> edges.add(e + " to " + e.other()));

    assertThat(edges).containsExactly("1->1 to 1", "1->1 to 1", "1->2 to 2", "3->1 to 3");
    assertThat(one.out()).hasToString("[1, 2, 2]");
    assertThat(one.out().skip(1).distinct()).hasToString("[2]");
    assertThat(one.out().union(one.in())).hasToString("[1, 2, 3]");
    assertThat(one.out().intersect(one.in())).hasToString("[1]");
    assertThat(one.out().minus(one.in())).hasToString("[2]");
    assertThat(one.out().limit(0).max()).isNull();
  }

  @Test
  void anUnknownIdIsNamed() {
    VertexSet<Probe> all = script.start(Script.isolated(3));

    assertThatIllegalArgumentException().isThrownBy(() -> all.at(41)).withMessageContaining("41");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> all.limit(1).vertex(2))
        .withMessageContaining("id 2 is not in this set");
  }
}
