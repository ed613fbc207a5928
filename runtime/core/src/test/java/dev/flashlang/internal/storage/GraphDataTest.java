package dev.flashlang.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.flashlang.Workers;
import dev.flashlang.internal.storage.Model.Entry;
import dev.flashlang.internal.storage.Model.Link;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphDataTest {
  private final int threads = Workers.count();
  private final int segmentBits = SegmentSize.maxBits();

  private record Pair(GraphData data, Model model) {}

  @AfterEach
  void restoreSettings() {
    Workers.setCount(threads);
    SegmentSize.setMaxBits(segmentBits);
  }

  @Test
  void randomMultigraphsAndChainsOfViewsMatchAPlainEdgeList() {
    for (int seed = 0; seed < 500; seed++) {
      var random = new Random(seed * 7919L);
      int vertices = random.nextInt(seed % 5 == 0 ? 4 : 70);
      int edges = vertices == 0 ? 0 : random.nextInt(seed % 3 == 0 ? 600 : 40);
      Pair pair = random(random, vertices, edges, random.nextBoolean(), random.nextInt(8));
      for (int step = 0; step < 4; step++) {
        SegmentSize.setMaxBits(random.nextBoolean() ? 30 : random.nextInt(5));
        if (random.nextBoolean()) {
          check(pair, random, "seed " + seed);
        }
        pair = view(pair, random.nextInt(6), random);
      }
      check(pair, random, "seed " + seed);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, true, 0, 30",
    "3, true, 0, 7",
    "7, false, 0, 30",
    "3, true, 7, 9",
    "2, false, 5, 4"
  })
  void graphsOfManySlicesMatchAtAnyThreadCount(int count, boolean directed, int kind, int bits) {
    Workers.setCount(count);
    var random = new Random(count);
    SegmentSize.setMaxBits(bits);
    Pair pair = random(random, 3000, 70_000, directed, kind);
    check(pair, random, "as built");
    check(view(view(pair, 0, random), 2, random), random, "undirected and simple");
  }

  @Test
  void aViewThatChangesNothingIsTheSameData() {
    GraphData data = path(100, true);
    assertThat(data.simple()).isSameAs(data);
    assertThat(data.reversed().reversed()).isSameAs(data);
    assertThat(data.withDefaultWeight(2)).isSameAs(data);
    assertThat(data.subgraph(new long[] {-1, -1})).isSameAs(data);
    GraphData undirected = data.undirected();
    assertThat(data.undirected()).isSameAs(undirected);
    assertThat(undirected.undirected().reversed().simple()).isSameAs(undirected);
    assertThat(undirected.ids()).isSameAs(data.ids());
  }

  @Test
  void otherDirectionsAreBuiltOnlyWhenAskedFor() {
    GraphData data = path(100, true);
    long before = data.memoryBytes();
    assertThat(data.hasAdjacency(Direction.IN)).isFalse();
    assertThat(data.adjacency(Direction.IN, false)).isSameAs(data.adjacency(Direction.IN, false));
    assertThat(data.hasAdjacency(Direction.IN)).isTrue();
    assertThat(data.hasAdjacency(Direction.BOTH)).isFalse();
    assertThat(data.memoryBytes()).isEqualTo(2 * before);
  }

  @Test
  void anUnweightedGraphHoldsFourBytesAnEntryAndFourAVertex() {
    SegmentSize.setMaxBits(30);
    GraphData data = path(1000, false);
    assertThat(data.adjacency(Direction.BOTH, false)).isSameAs(data.adjacency(Direction.IN, false));
    assertThat(data.memoryBytes()).isEqualTo(4 * 2 * 999 + 4 * 1001);
  }

  @Test
  void aNewColumnSharesTheEdgesAndFollowsTheViews() {
    GraphData data = path(4, true);
    var column = new ColumnBuilder("rank");
    column.set(2, 0.5);
    GraphData ranked = data.withColumn("rank", column.build(4));
    assertThat(data.vertexColumns()).isEmpty();
    assertThat(ranked.adjacency(Direction.IN, false)).isSameAs(data.adjacency(Direction.IN, false));
    Column kept = ranked.undirected().subgraph(new long[] {0b1100}).vertexColumns().get("rank");
    assertThat(IntStream.range(0, kept.size()).mapToObj(kept::get)).containsExactly(0.5, null);
  }

  @Test
  void cumulativeDegreesSpanSegments() {
    SegmentSize.setMaxBits(2);
    Csr csr = path(10, false).adjacency(Direction.OUT, false);
    assertThat(csr.segments()).hasSize(3);
    assertThat(IntStream.rangeClosed(0, 10).mapToLong(csr::entriesBefore))
        .containsExactly(0L, 1L, 3L, 5L, 7L, 9L, 11L, 13L, 15L, 17L, 18L);
    assertThat(IntStream.of(0, 1, 2, 9, 18, 99).map(csr::vertexAt))
        .containsExactly(0, 1, 2, 5, 10, 10);
    assertThat(IntStream.of(0, 4, 9).map(csr::segmentEnd)).containsExactly(4, 8, 10);
  }

  private static GraphData path(int vertices, boolean directed) {
    var builder = new GraphBuilder();
    builder.setDirected(directed);
    for (int v = 1; v < vertices; v++) {
      builder.addEdge(v - 1, v);
    }
    return builder.build();
  }

  /** The low two bits of {@code kind} choose the weights, and the third adds properties. */
  private static Pair random(Random random, int vertices, int edges, boolean directed, int kind) {
    var ids = new ArrayList<Long>();
    int spread = random.nextInt(5);
    var builder = new GraphBuilder();
    builder.setDirected(directed);
    for (int v = 0; v < vertices; v++) {
      long[] choices = {
        v, 3L * v + 5, random.nextInt(), random.nextLong(), v % 2 == 0 ? v - 9 : (long) v << 33
      };
      ids.add(choices[spread]);
      builder.addVertex(choices[spread]);
      builder.property("id", choices[spread]);
    }
    var links = new ArrayList<Link>();
    for (int i = 0; i < edges; i++) {
      long source = ids.get(random.nextInt(1 + random.nextInt(vertices)));
      long target = ids.get(random.nextInt(vertices));
      double[] weights = {
        1, random.nextInt(4), random.nextInt(9) / 10.0, i % 3 == 0 ? Double.NaN : random.nextInt(3)
      };
      var link = new Link(source, target, weights[kind & 3], kind >= 4 ? i : -1);
      links.add(link);
      if (link.weight() == 1) {
        builder.addEdge(source, target);
      } else {
        builder.addEdge(source, target, link.weight());
      }
      if (link.tag() >= 0) {
        builder.property("tag", link.tag());
        builder.label("l" + link.tag() % 3);
      }
    }
    return new Pair(builder.build(), new Model(directed, ids, links));
  }

  private static Pair view(Pair pair, int which, Random random) {
    GraphData data = pair.data();
    Model model = pair.model();
    List<Long> ids = model.ids();
    return switch (which) {
      case 0 -> new Pair(data.undirected(), model.undirected());
      case 1 -> new Pair(data.reversed(), model.reversed());
      case 2 -> new Pair(data.simple(), model.simple());
      case 3 -> new Pair(data.withDefaultWeight(0.1), model.withDefaultWeight(0.1));
      case 4 -> {
        var bits = new BitSet();
        IntStream.range(0, ids.size()).filter(v -> random.nextInt(4) > 0).forEach(bits::set);
        var kept = new HashSet<>(bits.stream().mapToObj(ids::get).toList());
        yield new Pair(data.subgraph(bits.toLongArray()), model.subgraph(kept));
      }
      default -> {
        int[] into = IntStream.range(0, ids.size()).map(v -> random.nextInt(ids.size())).toArray();
        yield new Pair(data.contract(into), model.contract(id -> ids.get(into[ids.indexOf(id)])));
      }
    };
  }

  private static void check(Pair pair, Random random, String context) {
    GraphData data = pair.data();
    Model model = pair.model();
    VertexIds ids = data.ids();
    assertEquals(model.directed(), data.isDirected(), context);
    assertEquals(model.ids(), IntStream.range(0, ids.count()).mapToObj(ids::id).toList(), context);
    for (int v = 0; v < ids.count(); v++) {
      assertEquals(v, ids.indexOf(ids.id(v)), context);
      assertEquals(ids.id(v), data.vertexColumns().get("id").get(v), context);
    }
    var edges = new ArrayList<Link>();
    Column tags = data.edgeColumns().get("tag");
    for (int e = 0; e < data.edgeCount(); e++) {
      int tag = tags == null ? -1 : (int) tags.get(e);
      assertEquals(tag < 0 ? "" : "l" + tag % 3, data.edgeLabel(e), context);
      edges.add(
          new Link(
              ids.id(data.edgeSource(e)), ids.id(data.edgeTarget(e)), data.edgeWeight(e), tag));
    }
    assertEquals(model.edges(), edges, context);
    assertEquals(
        edges.stream().filter(e -> e.source() == e.target()).count(), data.loopCount(), context);
    assertEquals(
        edges.stream().anyMatch(e -> Double.isNaN(e.weight())), data.hasWeightGaps(), context);
    var requests = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
    Collections.shuffle(requests, random);
    for (int request : requests) {
      Direction direction = Direction.values()[request / 2];
      checkRows(data, direction, request % 2 == 1, model.rows(direction), context);
    }
  }

  private static void checkRows(
      GraphData data,
      Direction direction,
      boolean withIds,
      Map<Long, List<Entry>> expected,
      String context) {
    Csr csr = data.adjacency(direction, withIds);
    for (int v = 0; v < data.vertexCount(); v++) {
      Segment segment = csr.segment(v);
      List<Entry> wanted = expected.get(data.ids().id(v));
      assertEquals(wanted.size(), csr.degree(v), context);
      var row = new ArrayList<Entry>();
      for (int i = segment.start(v); i < segment.end(v); i++) {
        int edgeId = withIds ? segment.edgeId(i) : wanted.get(row.size()).edgeId();
        long other = data.ids().id(segment.targets()[i]);
        row.add(new Entry(other, segment.weight(i), edgeId, segment.isIncoming(i)));
      }
      assertEquals(wanted, row, () -> context + ", " + direction);
    }
  }
}
