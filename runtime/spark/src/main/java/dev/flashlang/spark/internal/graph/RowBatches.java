package dev.flashlang.spark.internal.graph;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** Reads a long sequence a batch at a time. */
final class RowBatches {
  private RowBatches() {}

  /** Returns what {@code convert} gives for each batch. An empty sequence is one empty batch. */
  static <T, R> Iterator<R> of(Iterator<T> elements, int size, Function<List<T>, R> convert) {
    return new Iterator<>() {
      private boolean started;

      @Override
      public boolean hasNext() {
        return !started || elements.hasNext();
      }

      @Override
      public R next() {
        started = true;
        List<T> batch = new ArrayList<>();
        while (batch.size() < size && elements.hasNext()) {
          batch.add(elements.next());
        }
        return convert.apply(batch);
      }
    };
  }
}
