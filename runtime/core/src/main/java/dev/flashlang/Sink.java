package dev.flashlang;

import org.jspecify.annotations.Nullable;

/**
 * Where rows go. The runtime never calls one sink from two threads at once, nor two sinks from the
 * operators of one run.
 *
 * <p>A vertex arrives as its key: a {@code Long} when all ids are integers, and else a {@code
 * String}. A {@link Vertices} arrives as a list of those.
 */
@FunctionalInterface
public interface Sink {
  /** Names the columns of the rows that follow. */
  default void header(String... names) {}

  /**
   * Takes one row. It may be called inside operators, so a listing never has to fit in memory; the
   * order of such rows may vary between runs. The sink gets the row as it was at the call.
   */
  void row(@Nullable Object... values);
}
