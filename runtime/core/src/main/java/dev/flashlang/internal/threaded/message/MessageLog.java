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
 *
 * <p>Whatever takes a step for each bucket is done by the log's own worker. Between passes, the
 * calling thread only reads the totals and says that the messages have been used.
 */
public final class MessageLog extends Outbox {
  private static final long[] NO_ENTRIES = {};
  private static final Object[] NO_OBJECTS = {};
  private static final long[][] NO_BUCKETS = {};
  private static final Object[][] NO_OBJECT_BUCKETS = {};
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 9;

  private final Frame frame;

  /** All logs of this worker, which share one allowance of memory. */
  private final MessageLog[] siblings;

  private long[][] entries = NO_BUCKETS;
  private int[] sizes = {};
  private @Nullable Object[][] objects = NO_OBJECT_BUCKETS;
  private @Nullable SenderMarks marks;
  private int buckets;
  private int multiplier;
  private int shift;
  private @Nullable Address address;

  /** A bucket that is not empty sets the bit that is its number modulo 64. */
  private long touched;

  /** The number of entries at the latest {@link #count}. */
  private long counted;

  /** The size of the buffers, in entries. */
  private long capacity;

  /** Whether its messages have been used, so that it counts as empty until it is next opened. */
  private boolean isSpent = true;

  /**
   * Where the messages of a log go.
   *
   * @param shadowed whether a folded message is stored in the property's shadow
   */
  record Address(MessageAggregator aggregator, int property, boolean shadowed) {}

  MessageLog(Frame frame, MessageLog[] siblings) {
    this.frame = frame;
    this.siblings = siblings;
  }

  @Override
  public void send(int target, int bits) {
    int bucket = Buckets.of(target, multiplier, shift);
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
    int bucket = Buckets.of(target, multiplier, shift);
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
    int bucket = Buckets.of(target, multiplier, shift);
    int position = sizes[bucket];
    send(target, 0);
    if (position >= objects[bucket].length) {
      // A reference is usually half the size of an entry.
      capacity += (entries[bucket].length - objects[bucket].length) / 2;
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

  /** Starts a chunk of its worker, which sends to {@code next}. */
  @SuppressWarnings("ReferenceEquality") // it only saves a store
  void address(@Nullable Address next, Buckets division) {
    if (isSpent || entries.length < division.count) {
      empty(division.count);
    }
    buckets = division.count;
    multiplier = division.multiplier;
    shift = division.shift;
    // A store of a reference costs the collector a barrier, and this runs for every chunk.
    if (address != next) {
      address = next;
    }
  }

  /** Returns a mask with the bit of each bucket that is not empty, by its number modulo 64. */
  long touched() {
    return isSpent ? 0 : touched;
  }

  /** Counts the entries in all buckets. */
  long count() {
    long size = 0;
    if (buckets == Buckets.FEWEST) {
      for (long rest = touched; rest != 0; rest &= rest - 1) {
        size += sizes[Long.numberOfTrailingZeros(rest)];
      }
    } else if (touched != 0) {
      for (int bucket = 0; bucket < buckets; bucket++) {
        size += sizes[bucket];
      }
    }
    counted = size;
    return size;
  }

  /** Returns what {@link #count} last did. */
  long counted() {
    return counted;
  }

  /** Notes that {@code chunk} sent everything since the last one. Returns the number of marks. */
  long mark(int chunk) {
    if (touched == 0) {
      return 0;
    }
    if (marks == null) {
      marks = new SenderMarks(sizes.length);
    }
    marks.close(chunk, sizes, buckets);
    return marks.size();
  }

  /** Returns the marks of a log that has messages, and whose chunks were all marked. */
  SenderMarks marks() {
    return Objects.requireNonNull(marks);
  }

  /** Shows {@code reader} a whole bucket. */
  void read(int bucket, MessageBatch.Reader reader) {
    if (sizes[bucket] > 0) {
      read(bucket, 0, sizes[bucket], reader);
    }
  }

  /** Shows {@code reader} a part of a bucket. */
  void read(int bucket, int from, int to, MessageBatch.Reader reader) {
    reader.read(entries[bucket], objects[bucket], from, to);
  }

  /**
   * Forgets the messages. The worker keeps buffers for the next pass, up to {@code spare} entries
   * in all of its logs that hold nothing, and this log's before the others.
   */
  @SuppressWarnings("ReferenceEquality") // it looks for itself
  void spend(long spare) {
    isSpent = true;
    long left = keepUpTo(spare);
    for (MessageLog sibling : siblings) {
      if (sibling != this && sibling.touched() == 0) {
        left = sibling.keepUpTo(left);
      }
    }
  }

  /** Drops the buffers of an empty log if they exceed {@code spare}. Returns what is left of it. */
  private long keepUpTo(long spare) {
    long kept = capacity + (marks == null ? 0 : marks.capacity());
    if (kept <= spare) {
      return spare - kept;
    }
    entries = NO_BUCKETS;
    objects = NO_OBJECT_BUCKETS;
    marks = null;
    capacity = 0;
    return spare;
  }

  /** Makes it an empty log with at least {@code count} buckets. */
  private void empty(int count) {
    if (entries.length < count) {
      int had = entries.length;
      entries = Arrays.copyOf(entries, count);
      objects = Arrays.copyOf(objects, count);
      Arrays.fill(entries, had, count, NO_ENTRIES);
      Arrays.fill(objects, had, count, NO_OBJECTS);
      sizes = new int[count];
      marks = null;
    } else if (touched != 0) {
      Arrays.fill(sizes, 0, buckets, 0);
    }
    if (marks != null) {
      marks.clear();
    }
    touched = 0;
    counted = 0;
    isSpent = false;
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
