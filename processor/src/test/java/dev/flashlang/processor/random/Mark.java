package dev.flashlang.processor.random;

import dev.flashlang.Sink;

/** The records that generated programs store, send and take apart with patterns. */
public sealed interface Mark {
  /** Writes a row from outside the program, which hands its sink over. */
  default void writeTo(Sink sink, String tag) {
    sink.row(tag, this);
  }

  /** A mark with one component. */
  record Near(int hops) implements Mark {}

  /** A mark with two. */
  record Far(long id, int cost) implements Mark {}
}
