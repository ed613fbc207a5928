package dev.flashlang.internal.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Cuts long results into the parts that an engine fetches at once. */
public final class Pages {
  /** The most vertices or edges of a page. */
  public static final int SIZE = 1 << 15;

  private Pages() {}

  /** Cuts a sequence of vertices or edge ids. */
  public static Stream<int[]> of(int[] sequence) {
    return LongStream.iterate(0, from -> from < sequence.length, from -> from + SIZE)
        .mapToObj(
            from ->
                Arrays.copyOfRange(
                    sequence, (int) from, (int) Math.min(sequence.length, from + SIZE)));
  }

  /** Joins pages. Unlike a flattened stream, it makes each element only when that is reached. */
  static <X> Iterator<X> join(Iterator<? extends Iterator<X>> pages) {
    return new Iterator<>() {
      private Iterator<X> page = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!page.hasNext() && pages.hasNext()) {
          page = pages.next();
        }
        return page.hasNext();
      }

      @Override
      public X next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return page.next();
      }
    };
  }
}
