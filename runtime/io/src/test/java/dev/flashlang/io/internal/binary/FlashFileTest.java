package dev.flashlang.io.internal.binary;

import static dev.flashlang.io.StoredGraphs.describe;
import static dev.flashlang.io.StoredGraphs.reseal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.flashlang.Graph;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.SegmentSize;
import dev.flashlang.internal.storage.segment.WeightType;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.io.Generators;
import dev.flashlang.io.StoredGraphs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FlashFileTest {
  @Test
  void theFixtureOfVersion1IsReadForGood() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("version-1.flash")) {
      assertThat(describe(read(in.readAllBytes(), false)))
          .containsExactly(
              "directed",
              "0 Bern :city {capital:boolean=true, motto:string=bears}",
              "1 Zürich :city {area:float=87.5, capital:boolean=false, founded:int=-15,"
                  + " latitude:double=47.37, motto:string=a \"b\", <c> & 😀\nd,"
                  + " people:long=5000000000}",
              "2 far away",
              "Bern>Bern 3.0 :tram {code:string=007}",
              "Zürich>Bern 0.1 :rail {tracks:int=2}",
              "Zürich>Bern NaN");
    }
  }

  @Test
  void aFileIsLaidOutAsDocumented() throws IOException {
    ByteBuffer expected = ByteBuffer.allocate(96).order(ByteOrder.LITTLE_ENDIAN);
    expected.put(new byte[] {(byte) 0x89, 'F', 'L', 'A', 'S', 'H', '\r', '\n'});
    expected.putInt(1).putInt(0b010).putLong(2).putLong(2).putLong(44).putInt(0);
    expected.putInt(1).putInt(1).putInt(1).putInt(0).putFloat(2.5f).putFloat(2.5f);
    expected.put((byte) 0).putLong(7).put((byte) 0);
    expected.put((byte) 0).putInt(0).put((byte) 0).putInt(0).putInt(0);
    assertThat(bytes(Graph.builder().undirected().addEdge(8, 7, 2.5).build()))
        .isEqualTo(reseal(Arrays.copyOf(expected.array(), expected.position())));
  }

  @Test
  void everyKindOfGraphComesBackTheSameAtAnySegmentSize() throws IOException {
    Graph rich = StoredGraphs.rich();
    List<Graph> graphs =
        List.of(
            Graph.builder().build(),
            Graph.builder().addEdge(Long.MIN_VALUE, 5).addVertex(Long.MAX_VALUE).build(),
            Graph.builder().addVertex("\ud800").property("", null).addVertex("").build(),
            rich,
            rich.undirected(),
            LocalGraph.of(LocalGraph.dataOf(rich).subgraph(new long[] {0b101})),
            Generators.kronecker(12),
            manyBlocks());
    int bits = SegmentSize.maxBits();
    try {
      SegmentSize.setMaxBits(1);
      for (Graph graph : graphs) {
        byte[] bytes = bytes(graph);
        Graph copy = read(bytes, true);
        assertEquals(describe(graph), describe(copy));
        assertThat(Arrays.equals(bytes(read(bytes, false)), bytes)).isTrue();
      }
    } finally {
      SegmentSize.setMaxBits(bits);
    }
  }

  @Test
  void theFileOfASubgraphHoldsNoTextOfTheRest() throws IOException {
    GraphData part = LocalGraph.dataOf(StoredGraphs.rich()).subgraph(new long[] {0b110});
    assertThat(new String(bytes(LocalGraph.of(part)), StandardCharsets.ISO_8859_1))
        .contains("city")
        .doesNotContain("bears", "tram");
  }

  @Test
  void everyTruncationExtensionAndChangedBitIsRefused() throws IOException {
    byte[] whole = bytes(StoredGraphs.rich());
    for (boolean sized : List.of(true, false)) {
      for (int length = 0; length < whole.length; length++) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertThat(refusal(cut, sized)).contains("truncated");
      }
      assertThat(refusal(Arrays.copyOf(whole, whole.length + 1), sized)).contains("more bytes");
      for (int bit = 0; bit < Byte.SIZE * whole.length; bit++) {
        byte[] changed = whole.clone();
        changed[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
        assertThat(refusal(changed, sized)).contains(bit < 64 ? "does not start" : "checksum");
      }
    }
  }

  @Test
  void aHeaderThatPromisesTooMuchIsRefusedBeforeAllocating() {
    byte[] huge =
        new FlashHeader(true, WeightType.WIDE, 2_000_000_000, 1L << 40, 1L << 45).toBytes();
    assertThat(refusal(huge, true)).contains("truncated: it has 44 of its");
    byte[] cramped = new FlashHeader(true, WeightType.NONE, 2_000_000_000, 0, 20).toBytes();
    assertThat(refusal(cramped, false)).contains("promises more than the file holds");
  }

  @Test
  void aLaterVersionIsNamed() throws IOException {
    byte[] bytes = bytes(StoredGraphs.rich());
    bytes[8] = 2;
    assertThatThrownBy(() -> read(reseal(bytes), true)).hasMessageContaining("has version 2");
  }

  @Test
  void rowsThatMakeNoSenseAreRefusedThoughTheChecksumsFit() throws IOException {
    // The body starts with three degrees, the targets 1 2 2 | 0 | 0 0, and their weights.
    byte[] whole =
        bytes(Graph.builder().undirected().addEdge(0, 1).addEdge(0, 2, 4).addEdge(0, 2, 5).build());
    assertThat(refusal(withInt(whole, 0, 2), true)).contains("do not add up");
    assertThat(refusal(withInt(whole, 3, -1), true)).contains("out of range");
    assertThat(refusal(withInt(whole, 5, 3), true)).contains("out of range");
    assertThat(refusal(withInt(whole, 4, 0), true)).contains("out of order");
    assertThat(refusal(withInt(whole, 10, Float.floatToIntBits(6)), true)).contains("out of order");
    assertThat(refusal(withInt(whole, 6, 2), true)).contains("both ends");
    assertThat(refusal(withInt(whole, 9, Float.floatToIntBits(2)), true)).contains("both ends");
  }

  @Test
  void aCycleThatIsStoredAtOneEndIsNoUndirectedGraph() throws IOException {
    byte[] bytes = bytes(Graph.builder().addEdge(0, 1).addEdge(1, 2).addEdge(2, 0).build());
    bytes[12] = 0;
    assertThat(refusal(reseal(bytes), true)).contains("both ends");
  }

  @Test
  void anyBodyWithFittingChecksumsIsRefusedOrUsable() throws IOException {
    byte[] whole = bytes(StoredGraphs.rich().undirected());
    var random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 5000; round++) {
      byte[] changed = whole.clone();
      for (int i = random.nextInt(3); i >= 0; i--) {
        int at = FlashHeader.BYTES + random.nextInt(whole.length - FlashHeader.BYTES);
        changed[at] = (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(4));
      }
      try {
        Graph graph = read(reseal(changed), random.nextBoolean());
        assertThat(describe(graph.simple())).isNotEmpty();
      } catch (DamagedFileException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 4900);
  }

  /** Returns a graph whose values of every size straddle the ends of blocks. */
  private static Graph manyBlocks() {
    Graph.Builder builder = Graph.builder();
    for (int v = 0; v < 40_000; v++) {
      builder.addVertex("v" + v).property("l", (long) v << 20).property("b", v % 3 == 0);
      builder.addEdge("v" + v, "v" + v / 2, v / 10.0).property("d", v % 5 == 0 ? null : 1.0 / v);
    }
    return builder.addVertex("x".repeat(600_000)).build();
  }

  private static byte[] withInt(byte[] file, int index, int value) {
    ByteBuffer changed = ByteBuffer.wrap(file.clone()).order(ByteOrder.LITTLE_ENDIAN);
    return reseal(changed.putInt(FlashHeader.BYTES + Integer.BYTES * index, value).array());
  }

  private static String refusal(byte[] file, boolean sized) {
    return assertThrows(DamagedFileException.class, () -> read(file, sized)).getMessage();
  }

  private static byte[] bytes(Graph graph) throws IOException {
    var out = new ByteArrayOutputStream();
    FlashFile.write(LocalGraph.dataOf(graph), out);
    return out.toByteArray();
  }

  private static Graph read(byte[] file, boolean sized) throws IOException {
    var in = new ByteArrayInputStream(file);
    return LocalGraph.of(FlashFile.read(in, sized ? file.length : -1, bytes -> {}));
  }
}
