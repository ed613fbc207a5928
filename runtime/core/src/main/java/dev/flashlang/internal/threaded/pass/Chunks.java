package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.set.IndexSet;

/**
 * A set cut into chunks, each of which is one batch.
 *
 * @param work roughly how many vertices and edges they have in all
 * @param isDense whether the set is large, and no word of a bitmap is shared by two chunks
 */
record Chunks(int count, long work, boolean isDense, Reader reader) {
  @FunctionalInterface
  interface Reader {
    /** Copies a chunk to {@code batch}, and returns its size. */
    int read(int chunk, int[] batch);
  }

  /**
   * Cuts a sorted array into slices of {@code length} members. With {@code aligned}, a slice is
   * stretched to end with a block of 64 vertex indexes.
   */
  static Chunks ofSlices(int[] members, int length, boolean aligned, long work) {
    int count = members.length == 0 ? 0 : (members.length - 1) / length + 1;
    return new Chunks(
        count,
        work,
        false,
        (chunk, batch) -> {
          int from = boundary(members, chunk * length, aligned);
          int size = boundary(members, (chunk + 1) * length, aligned) - from;
          System.arraycopy(members, from, batch, 0, size);
          return size;
        });
  }

  /** Cuts the space of indexes, given where each span starts and then where the last one ends. */
  static Chunks ofSpans(IndexSet set, int[] starts, long work) {
    return new Chunks(
        starts.length - 1,
        work,
        true,
        (chunk, batch) -> set.copySpan(starts[chunk], starts[chunk + 1], batch));
  }

  private static int boundary(int[] members, int position, boolean aligned) {
    int at = Math.min(members.length, position);
    while (aligned && at > 0 && at < members.length && members[at] >>> 6 == members[at - 1] >>> 6) {
      at++;
    }
    return at;
  }
}
