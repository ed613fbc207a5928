package dev.flashlang.internal.threaded.message;

import dev.flashlang.kernel.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Plays the scheduler and any number of workers on one thread, so that all of them take part. */
final class SimulatedWorkers {
  final MessageBuffers buffers;

  private final Frame frame;
  private final MessageLog[][] logs;

  SimulatedWorkers(int workers, int messages, Frame frame) {
    this.frame = frame;
    buffers = new MessageBuffers(messages);
    buffers.reserve(workers);
    logs = new MessageLog[workers][];
    Arrays.setAll(logs, slot -> buffers.addWorker(slot, frame));
  }

  /** Runs a chunk on a worker, and returns whether a wave is due. */
  boolean run(KernelMessages messages, int slot, int chunk, Consumer<MessageLog[]> kernel) {
    messages.open(logs[slot]);
    kernel.accept(logs[slot]);
    return messages.close(logs[slot], chunk);
  }

  void wave(KernelMessages messages) {
    for (int rank = messages.sealWave(true) - 1; rank >= 0; rank--) {
      messages.absorb(rank, frame);
    }
    messages.endWave();
  }

  /** Delivers the messages, and returns the batches of reached targets in the order of ranks. */
  List<int[]> deliver(KernelMessages messages) {
    int buckets = messages.seal(true);
    for (int rank = buckets - 1; rank >= 0; rank--) {
      messages.deliver(rank, frame);
    }
    List<int[]> batches = new ArrayList<>();
    int[] batch = new int[2048];
    for (int rank = 0; rank < buckets; rank++) {
      int count;
      while ((count = messages.takeReached(rank, batch)) > 0) {
        batches.add(Arrays.copyOf(batch, count));
      }
    }
    messages.clear();
    return batches;
  }
}
