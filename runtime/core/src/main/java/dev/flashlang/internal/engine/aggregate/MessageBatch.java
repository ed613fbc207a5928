package dev.flashlang.internal.engine.aggregate;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The messages for some targets, as an engine hands them to a {@link MessageAggregator}.
 *
 * <p>Messages lie in a {@code long[]}. The target is the upper half of an entry. The lower half is
 * a message of up to 32 bits; a wider one is the whole next entry, and an object lies at the same
 * position of a second array.
 *
 * @param messages shows a reader every message, in sender order if the aggregator needs that
 * @param reached where the aggregator marks each target that it meets
 * @param targets gives the marked targets that belong to this batch, ascending
 * @param progress hears for which target the user's code is about to run, or with -1 for none
 */
public record MessageBatch(
    Consumer<Reader> messages,
    ReachedTargets reached,
    Supplier<int[]> targets,
    IntConsumer progress) {
  /** Receives the messages between two positions. */
  @FunctionalInterface
  public interface Reader {
    void read(long[] entries, @Nullable Object[] objects, int from, int to);
  }

  public static long entry(int target, int bits) {
    return (long) target << 32 | (bits & 0xFFFF_FFFFL);
  }

  public static int target(long entry) {
    return (int) (entry >>> 32);
  }

  /** Marks the target of each narrow message, and aggregates nothing. */
  public void markTargets() {
    messages.accept((entries, objects, from, to) -> reached.markAll(entries, from, to));
  }
}
