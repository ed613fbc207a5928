package dev.flashlang.internal.engine;

import dev.flashlang.kernel.Ending;
import org.jspecify.annotations.Nullable;

/**
 * Runs the stages of one execution of a chain, in their order.
 *
 * @param <S> the engine's form of a set
 * @param <T> the engine's form of a table
 */
public interface StageExecutor<S, T> {
  /**
   * Runs the body and the push of a stage, on the set that the last one gave. An engine that runs
   * the next stage's body along with a push may give any set for that push.
   */
  StageResult<S, T> run(int stage, S set);

  /**
   * Runs a stage that ends in {@link Ending#SPREAD} to its end, in an order of the engine's choice.
   * Returns {@code null}, with every property as it was, if it must run in rounds. For such a stage
   * {@link #run} is one round, and gives the vertices that changed.
   */
  default @Nullable S spreadFreely(int stage, S senders) {
    return null;
  }

  /** Tells that a set which this execution has made is no longer needed. */
  default void release(S set) {}

  /** Makes a vertex for each distinct key, and returns the new vertices. */
  S group(T keys);

  /** Ends the chain. Of the sets and tables that it has made, only these are still needed. */
  default void finish(S set, @Nullable T table) {}
}
