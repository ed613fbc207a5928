package dev.flashlang.benchmarks.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import org.junit.jupiter.api.Test;

class FlashTasksTest {
  private final FlashTasks tasks =
      new FlashTasks(
          Graph.builder()
              .undirected()
              .addEdge(0, 1, 9)
              .addEdge(0, 2, 3)
              .addEdge(1, 2, 4)
              .addEdge(3, 4, 1)
              .build());

  @Test
  void ownShortestPathsGiveTheReachedVerticesAndTheSumOfTheirDistances() {
    assertThat(tasks.run("own-sssp", 1).get()).containsExactly(3, 4 + 7);
  }

  @Test
  void ownComponentsGiveTheirNumberTheLargestAndTheSumOfTheRoots() {
    assertThat(tasks.run("own-wcc", 0).get()).containsExactly(2, 3, 3 + 3);
  }
}
