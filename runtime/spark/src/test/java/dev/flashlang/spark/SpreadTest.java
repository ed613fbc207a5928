package dev.flashlang.spark;

import static dev.flashlang.spark.testing.Answers.assertSameOnSpark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.VertexSet;
import dev.flashlang.spark.testing.Answers;
import dev.flashlang.spark.testing.LocalSpark;
import dev.flashlang.spark.testing.Samples;
import dev.flashlang.spark.testing.Stages;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spreads, and the aggregates that keep the old value, give the same as on threads. */
class SpreadTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void verticesAndEdgesKeepTheirOldValues(boolean directed) {
    Graph graph = Samples.mixed(40, 90, directed);

    assertSameOnSpark(graph, Spreader::updateVertices);
    assertSameOnSpark(graph, Spreader::updateEdges);
  }

  @Test
  void severalPropertiesSpreadWithinARadius() {
    Graph graph = Samples.mixed(40, 90, false);

    assertThat(Spreader.search(graph, 9).get(0).size()).isBetween(5L, 35L);
    assertSameOnSpark(graph, each -> Spreader.search(each, 9));
  }

  @Test
  void componentsGetTheirLeastVertex() {
    assertSameOnSpark(Samples.mixed(40, 25, true), Spreader::components);
  }

  @Test
  void longPathPassesCheckpoints() {
    Graph path = Samples.path(45);
    Graph copy = LocalSpark.spread(path);
    var reached = new AtomicReference<VertexSet<Spreader>>();

    Stages stages =
        Stages.of(LocalSpark.session(), () -> reached.set(Spreader.firstArrivals(copy)));

    assertThat(reached.get().size()).isEqualTo(42);
    assertThat(reached.get().vertex(44).distance).isEqualTo(41);
    Answers.assertSame(reached.get(), Spreader.firstArrivals(path));
    assertThat(stages.lineages).hasSizeGreaterThan(41).allMatch(length -> length <= 30);
  }
}
