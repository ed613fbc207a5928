package dev.flashlang.internal.storage;

import dev.flashlang.internal.storage.segment.WeightType;
import java.util.List;
import java.util.function.Consumer;

/** A sequence of edges that can be read again and again, in parallel slices. */
@FunctionalInterface
interface EdgeSource {
  /** Passes on one of several consecutive slices, in order. A batch may be reused after a call. */
  void read(int slice, int slices, Consumer<EdgeBatch> consumer);

  /** Returns the edges of some batches. */
  static EdgeSource of(List<EdgeBatch> batches) {
    return (slice, slices, consumer) -> {
      long size = batches.size();
      int from = (int) (size * slice / slices);
      batches.subList(from, (int) (size * (slice + 1) / slices)).forEach(consumer);
    };
  }

  /** Returns the edges of a graph in the order of their ids. Each slice has its own batch. */
  static EdgeSource of(Csr out, boolean directed) {
    boolean weighted = out.weightType() != WeightType.NONE;
    return (slice, slices, consumer) -> {
      var batch = new EdgeBatch(0);
      out.forSlice(
          slice,
          slices,
          (segment, from, to) -> {
            int[] targets = segment.targets();
            for (int v = from; v < to; v++) {
              int end = segment.end(v);
              int start = directed ? segment.start(v) : Csr.lowerBound(segment, v, v);
              for (int i = start; i < end; i++) {
                if (weighted) {
                  batch.add(v, targets[i], segment.weight(i));
                } else {
                  batch.add(v, targets[i]);
                }
                if (batch.size == EdgeBatch.TYPICAL_SIZE) {
                  consumer.accept(batch);
                  batch.size = 0;
                }
              }
            }
          });
      consumer.accept(batch);
    };
  }
}
