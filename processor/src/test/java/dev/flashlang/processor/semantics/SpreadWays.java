package dev.flashlang.processor.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.RunProfile;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.kernel.Programs;
import java.util.List;

/** Assertions on how a spread is planned and how it runs. Each runs work that ends in a spread. */
public final class SpreadWays {
  private SpreadWays() {}

  /** Checks that all spreads of a program are proved, and that this one stays in place. */
  public static <P extends Vertex<P>> void proved(VertexSet<P> all, Runnable work) {
    assertThat(plan(all)).contains("in place and in any order").doesNotContain("in rounds,");
    assertThat(lastStage(work).direction()).isEqualTo("in place");
  }

  /** Checks that the plan names {@code obstacle}, and that the spread does not run in place. */
  public static <P extends Vertex<P>> void refuted(
      VertexSet<P> all, String obstacle, Runnable work) {
    assertThat(plan(all).lines().filter(line -> line.contains("in rounds, because")))
        .singleElement()
        .asString()
        .contains(obstacle);
    assertThat(lastStage(work).direction()).doesNotContain("in place", "union-find");
  }

  /** Checks that a spread starts in place, and goes back to rounds for {@code reason}. */
  public static void objected(String reason, Runnable work) {
    assertThat(lastStage(work).direction())
        .containsSubsequence("in place", "went back to rounds, as")
        .contains(reason);
  }

  /** Checks how a spread runs, and returns its stage. */
  public static RunProfile.Stage ranAs(String direction, Runnable work) {
    RunProfile.Stage stage = lastStage(work);
    assertThat(stage.direction()).isEqualTo(direction);
    return stage;
  }

  /** Returns what {@code explain} says of a set's program. */
  @SuppressWarnings("unchecked") // a snapshot is of its program's class
  public static <P extends Vertex<P>> String plan(VertexSet<P> all) {
    return Programs.find((Class<P>) all.first().getClass()).plan();
  }

  private static RunProfile.Stage lastStage(Runnable work) {
    List<RunProfile.Stage> stages = RunProfile.of(work).stages();
    return stages.get(stages.size() - 1);
  }
}
