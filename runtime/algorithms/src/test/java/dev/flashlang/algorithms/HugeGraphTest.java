package dev.flashlang.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.connectivity.WeakComponents;
import dev.flashlang.algorithms.traversal.BreadthFirstSearch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Searches a graph with more neighbour entries than an array holds. Its parts are Hamming graphs,
 * whose vertices are numbers of five digits and whose edges change one digit. So the distance
 * between two vertices is the number of digits in which they differ.
 */
class HugeGraphTest {
  private static final int DIGITS = 5;

  @Test
  @EnabledIfSystemProperty(
      named = "flash.huge",
      matches = "true",
      disabledReason = "needs 24 GiB: run with -Dflash.huge=true -DargLine=-Xmx20g")
  void searchAndComponentsAreRightPastTwoBillionEntries() {
    assertThat(check(20, 27)).isGreaterThan(1L << 31);
  }

  @Test
  void searchAndComponentsAreRightOnASmallGraphOfTheSameKind() {
    assertThat(check(3, 5)).isEqualTo(243 * 10 + 3125 * 20);
  }

  /** Checks a graph of two parts and a lone vertex, and returns its number of entries. */
  private static long check(int firstBase, int secondBase) {
    long second = size(firstBase);
    long lone = second + size(secondBase);
    Graph.Builder builder = Graph.builder().undirected().addVertex(lone);
    addPart(builder, 0, firstBase);
    addPart(builder, second, secondBase);
    Graph graph = builder.build();
    assertThat(graph.vertexCount()).isEqualTo(lone + 1);

    // The source has the last entries of all.
    long source = lone - 1;
    long rightDepths = 0;
    for (BreadthFirstSearch v : BreadthFirstSearch.run(graph, source)) {
      boolean reachable = v.id() >= second && v.id() < lone;
      int depth = reachable ? distance(v.id() - second, source - second, secondBase) : -1;
      rightDepths += v.depth == depth ? 1 : 0;
    }
    assertThat(rightDepths).isEqualTo(lone + 1);

    long rightComponents = 0;
    for (WeakComponents v : WeakComponents.run(graph)) {
      long lowest = v.id() < second ? 0 : v.id() < lone ? second : lone;
      rightComponents += v.component.id() == lowest ? 1 : 0;
    }
    assertThat(rightComponents).isEqualTo(lone + 1);
    return 2 * graph.edgeCount();
  }

  private static void addPart(Graph.Builder builder, long first, int base) {
    long size = size(base);
    for (long v = 0; v < size; v++) {
      for (long place = 1; place < size; place *= base) {
        for (long lower = v / place % base; lower > 0; lower--) {
          builder.addEdge(first + v, first + v - lower * place);
        }
      }
    }
  }

  private static int distance(long from, long to, int base) {
    int differing = 0;
    for (long place = 1; place < size(base); place *= base) {
      differing += from / place % base == to / place % base ? 0 : 1;
    }
    return differing;
  }

  private static long size(int base) {
    return (long) Math.pow(base, DIGITS);
  }
}
