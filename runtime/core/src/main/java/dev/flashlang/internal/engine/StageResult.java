package dev.flashlang.internal.engine;

import dev.flashlang.internal.engine.aggregate.Reduction;
import org.jspecify.annotations.Nullable;

/**
 * What a stage gives, before its ending is applied.
 *
 * @param <S> the engine's form of a set
 * @param <T> the engine's form of a table
 */
public sealed interface StageResult<S, T> {
  /** Returns the set of a stage that does not end in a reduction. */
  S set();

  /**
   * The vertices that a body kept, or the vertices or edges that a push reached.
   *
   * @param values what the body computed for each, if the stage has values
   */
  record Kept<S, T>(S set, @Nullable T values) implements StageResult<S, T> {}

  /** The {@link Reduction#total} of a stage that ends in one. */
  record Reduced<S, T>(Object value) implements StageResult<S, T> {
    @Override
    public S set() {
      throw new IllegalStateException("a reduction gives no set");
    }
  }
}
