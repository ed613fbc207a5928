package dev.flashlang.benchmarks.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.io.GraphReader;
import dev.flashlang.io.GraphWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuppliedGraphTest {
  @TempDir Path data;
  @TempDir Path prepared;

  @Test
  void nameGivesTheFamily() throws IOException {
    for (String name :
        List.of(
            "USA-road-d.NY.gr.gz",
            "cities.mtx",
            "roadNet-CA.txt",
            "web-cnr-2000.txt.gz",
            "README.md",
            ".hidden")) {
      Files.createFile(data.resolve(name));
    }

    assertThat(SuppliedGraph.allIn(data))
        .extracting(graph -> graph.name() + " in " + graph.family())
        .containsExactly(
            "USA-road-d.NY in roads",
            "cities in cities.mtx",
            "roadNet-CA in roads",
            "web-cnr-2000 in web");
  }

  @Test
  void ownWeightsStayAndTheLightestOfParallelEdgesCounts() throws IOException {
    GraphFiles graph =
        supply("road.gr", "p sp 4 5\na 4 1 70000\na 1 2 9\na 2 1 5\na 2 2 1\na 1 4 70000\n");

    PeerGraph rows = PeerGraph.read(graph.rows(true));
    assertThat(rows.isDirected()).isFalse();
    assertThat(rows.offsets()).containsExactly(0, 2, 3, 3, 4);
    assertThat(rows.targets()).containsExactly(1, 3, 0, 0);
    assertThat(rows.weights()).containsExactly(5, 70000, 5, 70000);
    assertThat(storedEdges(graph)).containsExactly("0 1 5", "0 3 70000");
    assertThat(GraphReader.from(graph.stored()).read().vertexCount()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "90 10\n10 90\n20 20\n20 10\n",
        "z a\nb a\n",
        "90 10 0.5\n20 10 1000\n",
        "90 10 -3\n20 10 1000\n"
      })
  void graphWithoutUsableWeightsGetsTheSameSeededOnesInEveryFile(String text) throws IOException {
    GraphFiles graph = supply("web.txt", text);

    PeerGraph rows = PeerGraph.read(graph.rows(true));
    int[] weights = rows.weights();
    assertThat(rows.targets()).containsExactly(1, 2, 0, 0);
    assertThat(Arrays.stream(weights)).allMatch(weight -> weight >= 1 && weight <= 255);
    assertThat(weights[0]).isEqualTo(weights[2]).isNotEqualTo(weights[1]);
    assertThat(storedEdges(graph)).containsExactly("0 1 " + weights[0], "0 2 " + weights[1]);
    var again = new GraphFiles(prepared.resolve("again"), SuppliedGraph.allIn(data).get(0));
    assertThat(again.rows(true)).hasSameBinaryContentAs(graph.rows(true));
  }

  @Test
  void changedFileIsPreparedAnew() throws IOException {
    assertThat(supply("road.txt", "1 2\n").edgeCount()).isEqualTo(1);
    assertThat(supply("road.txt", "1 2\n2 3\n").edgeCount()).isEqualTo(2);
  }

  @Test
  void graphOfLoopsAloneIsRefused() {
    assertThatThrownBy(() -> supply("road.txt", "1 1\n").stored())
        .hasMessageEndingWith("road.txt has no edge between two vertices");
  }

  private GraphFiles supply(String name, String text) throws IOException {
    Files.writeString(data.resolve(name), text);
    return new GraphFiles(prepared, SuppliedGraph.allIn(data).get(0));
  }

  private List<String> storedEdges(GraphFiles graph) throws IOException {
    Path text = prepared.resolve("stored.wel");
    GraphWriter.to(text).onLoss(loss -> {}).write(GraphReader.from(graph.stored()).read());
    return Files.readAllLines(text);
  }
}
