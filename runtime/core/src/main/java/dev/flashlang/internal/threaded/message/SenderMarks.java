package dev.flashlang.internal.threaded.message;

import java.util.Arrays;

/**
 * Which chunks sent which entries of one log. Chunks with consecutive numbers form a <i>series</i>,
 * into which no other worker's messages can fall. So only the end of a series needs a mark, and
 * only in the buckets to which it sent. The latest series has none: it ends where the log does.
 */
final class SenderMarks {
  private static final long[] NO_MARKS = {};

  /** By bucket: the first chunk of a series in the upper half, and where it ends in the lower. */
  private final long[][] marks;

  private final int[] counts;

  /** The size of each bucket when the latest chunk ended. */
  private final int[] closed;

  private int firstChunk = -1;
  private int lastChunk;
  private long size;
  private long capacity;

  SenderMarks(int buckets) {
    marks = new long[buckets][];
    Arrays.fill(marks, NO_MARKS);
    counts = new int[buckets];
    closed = new int[buckets];
  }

  /** Notes that {@code chunk} has ended, and left the first {@code buckets} with these sizes. */
  void close(int chunk, int[] sizes, int buckets) {
    if (firstChunk < 0) {
      firstChunk = chunk;
    } else if (chunk != lastChunk + 1) {
      for (int bucket = 0; bucket < buckets; bucket++) {
        if (closed[bucket] > start(bucket, counts[bucket])) {
          add(bucket, (long) firstChunk << 32 | closed[bucket]);
        }
      }
      firstChunk = chunk;
    }
    lastChunk = chunk;
    System.arraycopy(sizes, 0, closed, 0, buckets);
  }

  /** Returns how many series have sent to a bucket. */
  int series(int bucket) {
    int count = counts[bucket];
    return closed[bucket] > start(bucket, count) ? count + 1 : count;
  }

  int firstChunk(int bucket, int series) {
    return series == counts[bucket] ? firstChunk : (int) (marks[bucket][series] >>> 32);
  }

  int start(int bucket, int series) {
    return series == 0 ? 0 : (int) marks[bucket][series - 1];
  }

  int end(int bucket, int series) {
    return series == counts[bucket] ? closed[bucket] : (int) marks[bucket][series];
  }

  /** Returns the number of marks, each of which is as large as an entry. */
  long size() {
    return size;
  }

  /** Returns for how many marks it has room. */
  long capacity() {
    return capacity;
  }

  void clear() {
    firstChunk = -1;
    if (size > 0) {
      Arrays.fill(counts, 0);
      size = 0;
    }
  }

  private void add(int bucket, long mark) {
    int count = counts[bucket]++;
    if (count == marks[bucket].length) {
      marks[bucket] = Arrays.copyOf(marks[bucket], Math.max(4, 2 * count));
      capacity += marks[bucket].length - count;
    }
    marks[bucket][count] = mark;
    size++;
  }
}
