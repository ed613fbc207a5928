package dev.flashlang.integration.speed;

import static dev.flashlang.Aggregates.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.Graph;
import dev.flashlang.RunProfile;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.Vertices;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.kernel.Layout;
import dev.flashlang.kernel.Programs;
import dev.flashlang.kernel.Property;
import java.util.ArrayList;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The columns and passes that the compiler saves, and the code from which it must save none. */
class SavedColumnsTest {
  private static final Graph GRAPH =
      Graph.builder().addEdge(1, 2).addEdge(1, 3).addEdge(2, 3).addEdge(3, 1).build();

  @FlashProgram
  static final class Node extends Vertex<Node> {
    @Runtime int result = 7;
    @Runtime int visible;
    @Runtime Vertices<Node> later;
    @Runtime private int scratch;
    @Runtime private int sometimes = 5;
    @Runtime private int carried;
    @Runtime private int readByDriver;
    @Runtime private int readByNeighbour;

    static VertexSet<Node> compute(Graph graph) {
      var all =
          graph
              .vertices(Node.class)
              .pull(Vertex::in, (v, u) -> v.scratch = sum((int) u.id()))
              .local(
                  v -> {
                    if (v.id() == 2) {
                      v.sometimes = 0;
                    }
                    v.visible = 1;
                    v.carried = 10;
                    v.readByDriver = 2;
                    v.readByNeighbour = 100;
                    v.result += v.scratch + v.sometimes + v.visible + v.readByDriver;
                  });
      return all.local(v -> v.result += v.carried + v.out().get(0).readByNeighbour);
    }

    static int peek(Node node) {
      return node.readByDriver;
    }

    static VertexSet<Node> overwriteSome(Graph graph) {
      var all = graph.vertices(Node.class);
      all.at(2).local(v -> v.result = 1);
      return all;
    }

    static VertexSet<Node> overwriteFiltered(Graph graph) {
      var all = graph.vertices(Node.class);
      all.filter(v -> v.id() == 2).local(v -> v.result = 1);
      return all;
    }

    static VertexSet<Node> writeAfterPull(Graph graph) {
      return graph
          .vertices(Node.class)
          .pull(Vertex::in, (v, u) -> v.visible = sum(u.result))
          .local(v -> v.result = v.visible + 1);
    }

    static void dropFilter(Graph graph) {
      var unused = graph.vertices(Node.class).local(v -> v.result = 1).filter(v -> v.result > 0);
    }

    static void keepThrowingFilter(Graph graph) {
      var unused =
          graph.vertices(Node.class).local(v -> v.result = 0).filter(v -> 1 / v.result > 0);
    }

    static VertexSet<Node> keepLater(VertexSet<Node> nodes, long gap) {
      return nodes.local(v -> v.later = v.out().where(w -> w.id() > v.id() + gap));
    }

    static long countShared(VertexSet<Node> nodes) {
      return nodes
          .pull(v -> v.later, (v, w) -> v.result = sum(v.later.intersect(w.later).size()))
          .sumLong(v -> v.result);
    }
  }

  @Test
  void onlyAPrivatePropertyThatStaysInItsStageLosesItsColumn() {
    assertThat(Programs.find(Node.class).properties())
        .filteredOn(property -> property.layout() == Layout.TEMPORARY)
        .extracting(Property::name)
        .containsExactly("scratch");
    assertThat(Node.compute(GRAPH)).extracting(v -> v.result).containsExactly(128, 121, 128);
    assertThat(Node.peek(Node.compute(GRAPH).first())).isEqualTo(2);
  }

  @Test
  void startingValuesShowWhereverTheFirstStageLeavesThem() {
    assertThat(GRAPH.vertices(Node.class)).extracting(v -> v.result).containsExactly(7, 7, 7);
    assertThat(Node.overwriteSome(GRAPH)).extracting(v -> v.result).containsExactly(7, 1, 7);
    assertThat(Node.overwriteFiltered(GRAPH)).extracting(v -> v.result).containsExactly(7, 1, 7);
  }

  @Test
  void aWriteAfterAPullSharesItsPassAndIsNotSeenByIt() {
    assertThat(RunProfile.of(() -> Node.writeAfterPull(GRAPH)).stages()).hasSize(1);
    assertThat(Node.writeAfterPull(GRAPH)).extracting(v -> v.result).containsExactly(8, 8, 15);
  }

  @Test
  void anUnusedClosingFilterGoesUnlessItCanThrow() {
    String line = RunProfile.of(() -> Node.dropFilter(GRAPH)).stages().get(0).source();

    assertThat(Programs.find(Node.class).plan())
        .containsPattern(line + ", in dropFilter\n  stage \\d+: local \\(line \\d+\\)\n");
    assertThatThrownBy(() -> Node.keepThrowingFilter(GRAPH))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void flatListsHoldWhatWasAssignedFirstAndLater() {
    int vertices = 3000;
    var random = new Random(1);
    var neighbours = new ArrayList<TreeSet<Long>>();
    Graph.Builder builder = Graph.builder();
    for (int v = 0; v < vertices; v++) {
      builder.addVertex(v);
      neighbours.add(
          random
              .longs(v == 0 ? 9000 : random.nextInt(40), 0, vertices)
              .boxed()
              .collect(Collectors.toCollection(TreeSet::new)));
      for (long w : neighbours.get(v)) {
        builder.addEdge(v, w);
      }
    }
    VertexSet<Node> nodes = builder.build().vertices(Node.class);

    assertThat(Programs.find(Node.class).plan()).contains("lists in flat storage: later");
    for (long gap : new long[] {0, 100}) {
      long shared = 0;
      for (Node node : Node.keepLater(nodes, gap)) {
        var later = neighbours.get((int) node.id()).tailSet(node.id() + gap, false);
        assertThat(node.later).extracting(Vertex::id).containsExactlyElementsOf(later);
        for (long w : later) {
          shared +=
              neighbours.get((int) w).tailSet(w + gap, false).stream()
                  .filter(later::contains)
                  .count();
        }
      }
      assertThat(Node.countShared(nodes)).isEqualTo(shared);
    }
  }
}
