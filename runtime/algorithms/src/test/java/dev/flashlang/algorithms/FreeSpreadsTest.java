package dev.flashlang.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.kernel.Programs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A spread that loses its proof still gives the right result, but not at the cost that its Javadoc
 * gives.
 */
class FreeSpreadsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "connectivity.Bipartition",
        "connectivity.BlockLabelling",
        "connectivity.StrongComponents",
        "connectivity.WeakComponents",
        "measures.Diameter",
        "traversal.LongestPath",
        "traversal.ShortestPaths",
        "traversal.WidestPaths"
      })
  void everySpreadMayRunInAnyOrder(String program) throws ClassNotFoundException {
    String plan = Programs.find(Class.forName("dev.flashlang.algorithms." + program)).plan();

    assertThat(plan.lines().filter(line -> line.contains("spread: ")))
        .isNotEmpty()
        .allMatch(line -> line.contains("in place and in any order"));
  }
}
