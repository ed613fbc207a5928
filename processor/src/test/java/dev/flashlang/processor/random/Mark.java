package dev.flashlang.processor.random;

/** The records that generated programs store, send and take apart with patterns. */
public sealed interface Mark {
  /** A mark with one component. */
  record Near(int hops) implements Mark {}

  /** A mark with two. */
  record Far(long id, int cost) implements Mark {}
}
