package dev.flashlang.spark.internal.kernel;

import dev.flashlang.internal.engine.aggregate.MessageBatch;
import dev.flashlang.internal.engine.aggregate.ReachedTargets;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Messages for one partition, laid out as in a {@link MessageBatch}. A target is a vertex minus the
 * partition's first.
 *
 * @param channel a position in {@link KernelReference#channels}
 * @param objects each message, if they are objects
 * @param edgeIds each message's target instead, if they are edges
 */
record MessageBlock(
    int channel, long[] entries, @Nullable Object[] objects, long @Nullable [] edgeIds)
    implements Serializable {
  /** Returns blocks that are in the order of their senders as one batch. */
  static MessageBatch batch(
      List<MessageBlock> blocks, ReachedTargets reached, IntConsumer progress) {
    return new MessageBatch(
        reader ->
            blocks.forEach(
                block -> reader.read(block.entries, block.objects, 0, block.entries.length)),
        reached,
        () -> reached.list(0, Integer.MAX_VALUE),
        progress);
  }
}
