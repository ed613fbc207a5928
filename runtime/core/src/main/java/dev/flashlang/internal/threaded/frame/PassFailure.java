package dev.flashlang.internal.threaded.frame;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An exception in a pass, and its place in the order in which one thread would meet exceptions if
 * it finished each operator before the next.
 *
 * @param phase the fused operator that threw, counted through all kernels of the pass
 * @param sender in a gather the sender, which counts before the target; else -1
 * @param target in a gather the vertex of the batch; else -1, since a chunk runs in order
 * @param vertex the one that the exception names, or -1
 * @param thrown {@code null} for a cancellation
 */
public record PassFailure(
    int phase, int sender, int chunk, int target, int vertex, @Nullable Throwable thrown) {
  /** The phase of a failure after which nothing is worth running. */
  static final int FATAL = -1;

  static final PassFailure CANCELLED = new PassFailure(FATAL - 1, -1, 0, -1, -1, null);

  static final Comparator<PassFailure> ORDER =
      Comparator.comparingInt(PassFailure::phase)
          .thenComparingInt(PassFailure::sender)
          .thenComparingInt(PassFailure::chunk)
          .thenComparingInt(PassFailure::target);

  /**
   * Returns the first phase that a chunk may skip, because no failure in it would come before this
   * one. A lower chunk, or any chunk of a gather, must still run this failure's own phase.
   */
  int phaseLimit(int otherChunk) {
    return sender >= 0 || otherChunk < chunk ? phase + 1 : phase;
  }

  /** Returns the first sender whose failure at {@code otherTarget} would not be before this one. */
  int senderLimit(int otherTarget) {
    return otherTarget < target ? sender + 1 : sender;
  }
}
