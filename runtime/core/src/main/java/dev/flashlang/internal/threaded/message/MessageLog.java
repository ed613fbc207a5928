package dev.flashlang.internal.threaded.message;

import dev.flashlang.internal.engine.aggregate.MessageAggregator;
import dev.flashlang.internal.engine.aggregate.MessageBatch;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Outbox;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one worker has sent for one message of the running kernel. A folded message uses the same
 * log with one bucket, so that a kernel's calls only ever see this class.
 */
public final class MessageLog extends Outbox {
  static final int BUCKETS = 64;

  private static final long[] NO_ENTRIES = {};
  private static final Object[] NO_OBJECTS = {};
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 9;

  /** A mark is a chunk's number, then the size of each bucket when that chunk ended. */
  private static final int MARK_LENGTH = 1 + BUCKETS;

  private final Frame frame;
  private final long[][] entries = new long[BUCKETS][];
  private final int[] sizes = new int[BUCKETS];
  private final @Nullable Object[][] objects = new Object[BUCKETS][];
  private int shift;
  private long touched;
  private long capacity;
  private @Nullable Address address;
  private int[] marks = new int[0];
  private int markCount;
  private long marked;

  /**
   * Where the messages of a log go.
   *
   * @param shadowed whether a folded message is stored in the property's shadow
   */
  record Address(MessageAggregator aggregator, int property, boolean shadowed) {}

  MessageLog(Frame frame) {
    this.frame = frame;
    Arrays.fill(entries, NO_ENTRIES);
    Arrays.fill(objects, NO_OBJECTS);
  }

  @Override
  public void send(int target, int bits) {
    int bucket = target >>> shift;
    int size = sizes[bucket];
    long[] buffer = entries[bucket];
    if (size == 0 || size >= buffer.length) {
      buffer = makeRoom(bucket);
    }
    buffer[size] = MessageBatch.entry(target, bits);
    sizes[bucket] = size + 1;
  }

  @Override
  public void send(int target, long bits) {
    int bucket = target >>> shift;
    int size = sizes[bucket];
    long[] buffer = entries[bucket];
    if (size == 0 || size >= buffer.length) {
      buffer = makeRoom(bucket);
    }
    buffer[size] = (long) target << 32;
    buffer[size + 1] = bits;
    sizes[bucket] = size + 2;
  }

  @Override
  public void send(int target, @Nullable Object value) {
    int bucket = target >>> shift;
    int position = sizes[bucket];
    send(target, 0);
    if (position >= objects[bucket].length) {
      objects[bucket] = Arrays.copyOf(objects[bucket], entries[bucket].length);
    }
    objects[bucket][position] = value;
  }

  @Override
  public void open(int target) {
    Objects.requireNonNull(address).aggregator.open(this, target);
  }

  @Override
  public void flush() {
    int size = sizes[0];
    if (size > 0) {
      sizes[0] = 0;
      touched = 0;
      Address to = Objects.requireNonNull(address);
      Object column = to.shadowed ? frame.shadow(to.property) : frame.column(to.property);
      to.aggregator.storeOne(entries[0], objects[0], size, column, frame);
    }
  }

  /** Makes this the log of a message whose buckets each hold {@code 1 << bucketBits} targets. */
  @SuppressWarnings("ReferenceEquality") // it only saves a store
  void address(@Nullable Address next, int bucketBits) {
    shift = bucketBits;
    // A store of a reference costs the collector a barrier, and this runs for every chunk.
    if (address != next) {
      address = next;
    }
  }

  /** Returns a bit for each bucket that is not empty. */
  long touched() {
    return touched;
  }

  /** Returns the number of entries in all buckets. */
  long size() {
    long size = 0;
    for (long rest = touched; rest != 0; rest &= rest - 1) {
      size += sizes[Long.numberOfTrailingZeros(rest)];
    }
    return size;
  }

  /** Notes that {@code chunk} sent everything since the last mark, up to {@code size} entries. */
  void mark(int chunk, long size) {
    if (size == marked) {
      return;
    }
    marked = size;
    int start = markCount++ * MARK_LENGTH;
    if (start == marks.length) {
      marks = Arrays.copyOf(marks, Math.max(16 * MARK_LENGTH, 2 * start));
    }
    marks[start] = chunk;
    System.arraycopy(sizes, 0, marks, start + 1, BUCKETS);
  }

  int markCount() {
    return markCount;
  }

  int chunkOf(int mark) {
    return marks[mark * MARK_LENGTH];
  }

  /** Shows {@code reader} a whole bucket. */
  void read(int bucket, MessageBatch.Reader reader) {
    if (sizes[bucket] > 0) {
      reader.read(entries[bucket], objects[bucket], 0, sizes[bucket]);
    }
  }

  /** Shows {@code reader} what one marked chunk sent to a bucket. */
  void read(int bucket, int mark, MessageBatch.Reader reader) {
    int position = mark * MARK_LENGTH + 1 + bucket;
    int from = mark == 0 ? 0 : marks[position - MARK_LENGTH];
    if (from < marks[position]) {
      reader.read(entries[bucket], objects[bucket], from, marks[position]);
    }
  }

  /** Empties the log. It keeps its buffers for the next pass, up to {@code spare} entries. */
  void clear(long spare) {
    for (long rest = touched; rest != 0; rest &= rest - 1) {
      sizes[Long.numberOfTrailingZeros(rest)] = 0;
    }
    touched = 0;
    markCount = 0;
    marked = 0;
    if (capacity > spare) {
      Arrays.fill(entries, NO_ENTRIES);
      Arrays.fill(objects, NO_OBJECTS);
      capacity = 0;
    }
  }

  /** Every length is even, so a buffer that is not full has room for both entries of a long. */
  private long[] makeRoom(int bucket) {
    touched |= 1L << bucket;
    int length = entries[bucket].length;
    if (sizes[bucket] == length) {
      if (length == MAX_LENGTH) {
        throw new OutOfMemoryError("one operator sent too many messages to a few vertices");
      }
      int grown = (int) Math.min(MAX_LENGTH, Math.max(64, 2L * length));
      entries[bucket] = Arrays.copyOf(entries[bucket], grown);
      capacity += grown - length;
    }
    return entries[bucket];
  }
}
