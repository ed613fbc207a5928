package dev.flashlang.benchmarks.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.io.GraphReader;
import dev.flashlang.io.GraphWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "kronecker:8, UNDIRECTED",
    "kronecker:8, DIRECTED",
    "grid:9, ACYCLIC",
    "path:50, UNDIRECTED"
  })
  void everySystemGetsTheSameEdgesInSortedRows(String name, GraphVariant variant)
      throws IOException {
    var graph = new GraphFiles(folder, name, variant);
    Path text = folder.resolve("stored.wel");
    GraphWriter.to(text).onLoss(loss -> {}).write(GraphReader.from(graph.stored()).read());

    PeerGraph rows = PeerGraph.read(graph.rows(true));
    var listed = new ArrayList<String>();
    for (int v = 0; v < rows.vertices(); v++) {
      int from = rows.offsets()[v];
      int to = rows.offsets()[v + 1];
      assertThat(Arrays.copyOfRange(rows.targets(), from, to)).isSorted();
      for (int i = from; i < to; i++) {
        if (rows.isDirected() || v < rows.targets()[i]) {
          listed.add(v + " " + rows.targets()[i] + " " + rows.weights()[i]);
        }
      }
    }
    assertThat(listed).hasSize((int) graph.edgeCount()).isEqualTo(Files.readAllLines(text));
    assertThat(PeerGraph.read(graph.rows(false)).targets()).isEqualTo(rows.targets());
    int source = (int) graph.source(3);
    assertThat(rows.offsets()[source + 1]).isGreaterThan(rows.offsets()[source]);
  }
}
