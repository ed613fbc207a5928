package dev.flashlang.processor.internal.plan.spread;

/** Ends a proof. Its message tells the user what stood in the way. */
final class Obstacle extends RuntimeException {
  private static final long serialVersionUID = 1;

  Obstacle(String reason) {
    super(reason, null, false, false);
  }
}
