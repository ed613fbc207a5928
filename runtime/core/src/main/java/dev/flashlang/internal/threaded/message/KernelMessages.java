package dev.flashlang.internal.threaded.message;

import dev.flashlang.internal.engine.aggregate.Aggregations;
import dev.flashlang.internal.engine.aggregate.MessageAggregator;
import dev.flashlang.internal.engine.aggregate.MessageAggregator.UserCode;
import dev.flashlang.internal.engine.aggregate.MessageBatch;
import dev.flashlang.internal.engine.aggregate.ReachedTargets;
import dev.flashlang.internal.threaded.message.MessageLog.Address;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that one kernel sends. A pass calls {@link #begin}, brackets each chunk with {@link #open}
 * and {@link #close}, and ends with {@link #seal}, {@link #deliver} for each bucket and {@link
 * #clear}. When the logs fill up before that, a <i>wave</i> of {@link #sealWave}, {@link #absorb}
 * and {@link #endWave} folds them into the aggregators' own memory, which kernels do not read.
 */
public final class KernelMessages {
  /** Puts every target of a folded message in bucket 0. */
  private static final int ONE_BUCKET = 31;

  private static final long MIN_SPARE = 1 << 16;

  private final Channel[] channels;
  private final Channel[] deferred;
  private final @Nullable Channel reported;

  /** The channel that holds all reached targets after a delivery. */
  private final @Nullable Channel reaching;

  private final boolean combines;
  private final boolean reachesEdges;
  private final boolean reachesChanges;

  /** A bit for each bucket of the wave or the delivery at hand. */
  private long sealed;

  private long wave;
  private boolean absorbed;
  private long absorbedSize;

  /** What a kernel reports as reached. */
  public enum Reach {
    NOTHING,
    VERTICES,
    EDGES,
    /** Nothing, but the vertices that any message changes count as reached. */
    CHANGES
  }

  /**
   * Prepares for the messages of a kernel.
   *
   * @param reachedBy a message whose receivers count as reached without a report, or -1
   */
  public KernelMessages(
      Kernel kernel, Reach reach, int reachedBy, Program program, MessageBuffers buffers) {
    List<Channel> all = new ArrayList<>();
    for (Message message : kernel.messages()) {
      boolean toEdges = program.properties().get(message.property()).owner() != 0;
      var address =
          new Address(
              reach == Reach.CHANGES
                  ? Aggregations.ofSpread(message, program.combiners())
                  : Aggregations.of(message, program.combiners()),
              message.property(),
              kernel.shadows().contains(message.property()));
      all.add(new Channel(all.size(), buffers, address, message.folded(), toEdges));
    }
    reachesChanges = reach == Reach.CHANGES;
    if (reach == Reach.NOTHING || reachesChanges) {
      reported = null;
      // The first channel is delivered first, so the others can add their targets to it.
      reaching = reachesChanges && !all.isEmpty() ? all.get(0) : null;
    } else {
      boolean toEdges = reach == Reach.EDGES;

      reported = new Channel(buffers.reachedPosition(), buffers, null, false, toEdges);
      all.add(reported);
      reaching = reachedBy >= 0 ? all.get(reachedBy) : reported;
    }
    channels = all.toArray(Channel[]::new);
    deferred = all.stream().filter(channel -> !channel.folded).toArray(Channel[]::new);
    combines = Stream.of(deferred).anyMatch(channel -> channel.callsUser);
    reachesEdges = all.stream().anyMatch(channel -> channel.toEdges);
  }

  /** Returns whether anything waits for delivery when the pass ends. */
  public boolean hasDeferred() {
    return deferred.length > 0;
  }

  /** Returns whether aggregating runs the user's code, which must not see any delivered value. */
  public boolean combines() {
    return combines;
  }

  /** Returns whether any target is an edge. */
  public boolean reachesEdges() {
    return reachesEdges;
  }

  /** Starts a pass in which a worker asks for a wave once it holds {@code waveSize} entries. */
  public void begin(int vertexLimit, int edgeLimit, long waveSize) {
    wave = waveSize;
    absorbed = false;
    absorbedSize = 0;
    for (Channel channel : deferred) {
      channel.buckets = 0;
      channel.limit = channel.toEdges ? edgeLimit : vertexLimit;
      channel.inbox.begin(channel.limit);
      channel.reserve(false);
    }
  }

  /** Addresses a worker's logs. */
  public void open(MessageLog[] logs) {
    for (Channel channel : channels) {
      int shift = channel.folded ? ONE_BUCKET : channel.inbox.shift();
      logs[channel.position].address(channel.address, shift);
    }
  }

  /** Ends a worker's chunk, and returns whether its logs are due for a wave. */
  public boolean close(MessageLog[] logs, int chunk) {
    long held = 0;
    for (Channel channel : deferred) {
      MessageLog log = logs[channel.position];
      long size = log.size();
      if (channel.ordered) {
        log.mark(chunk, size);
      }
      held += channel.absorbs ? size : 0;
    }
    return held > wave;
  }

  /** Empties a worker's logs, in a pass that has failed. */
  public void discard(MessageLog[] logs) {
    for (Channel channel : channels) {
      logs[channel.position].clear(spare());
    }
  }

  /** Starts a wave, and returns how many buckets have messages to absorb. */
  public int sealWave(boolean shared) {
    long buckets = 0;
    for (Channel channel : deferred) {
      if (channel.absorbs) {
        channel.reserve(true);
        buckets |= channel.seal(shared);
        absorbedSize += channel.inbox.size();
      }
    }
    absorbed = true;
    sealed = buckets;
    return Long.bitCount(buckets);
  }

  /** Absorbs one of those buckets, by its rank among them. */
  public void absorb(int rank, Frame frame) {
    int bucket = bucket(rank);
    for (Channel channel : deferred) {
      if (channel.absorbs) {
        channel.aggregate(bucket, frame, false);
      }
    }
  }

  /** Empties the logs that a wave has absorbed. */
  public void endWave() {
    for (Channel channel : deferred) {
      if (channel.absorbs) {
        channel.inbox.clear(spare());
      }
    }
  }

  /** Starts the delivery, and returns how many buckets have messages. */
  public int seal(boolean shared) {
    long buckets = 0;
    for (Channel channel : deferred) {
      channel.seal(shared);
      buckets |= channel.buckets;
    }
    sealed = buckets;
    return Long.bitCount(buckets);
  }

  /** Returns the number of entries sent so far, which bounds the number of targets. */
  public long size() {
    long size = absorbedSize;
    for (Channel channel : deferred) {
      size += channel.inbox.size();
    }
    return size;
  }

  /** Stores the aggregates of the bucket with a rank. Its targets wait for {@link #takeReached}. */
  public void deliver(int rank, Frame frame) {
    int bucket = bucket(rank);
    for (Channel channel : deferred) {
      if ((channel.buckets & 1L << bucket) == 0) {
        continue;
      }
      Inbox inbox = channel.inbox;
      channel.aggregate(bucket, frame, true);
      if (channel != reaching) {
        // An aggregator takes a marked target for one that already has a value, so targets may
        // join only a channel that has been delivered.
        boolean counts = channel == reported || reachesChanges;
        ReachedTargets into = counts && reaching != null ? reaching.inbox.reached() : null;
        inbox.reached().clear(inbox.firstBlock(bucket), inbox.firstBlock(bucket + 1), into);
      }
    }
  }

  /** Moves the next reached targets of a bucket to {@code batch}. Returns 0 when none is left. */
  public int takeReached(int rank, int[] batch) {
    int bucket = bucket(rank);
    if (reaching == null) {
      return 0;
    }
    Inbox inbox = reaching.inbox;
    return inbox.reached().take(inbox.firstBlock(bucket), inbox.firstBlock(bucket + 1), batch);
  }

  /** Ends the delivery. */
  public void clear() {
    for (Channel channel : deferred) {
      channel.inbox.clear(spare());
    }
  }

  /**
   * Returns how many entries of buffer a log keeps between passes. Buffers grow by doubling and
   * buckets fill unevenly, so one wave needs a few times its own size.
   */
  private long spare() {
    return Math.max(MIN_SPARE, 4 * wave);
  }

  private int bucket(int rank) {
    long rest = sealed;
    for (int i = 0; i < rank; i++) {
      rest &= rest - 1;
    }
    return Long.numberOfTrailingZeros(rest);
  }

  /** One message of the kernel, or what it reaches. */
  private final class Channel {
    final int position;
    final Inbox inbox;

    /** {@code null} for the reports of what was reached, which only mark their targets. */
    final @Nullable Address address;

    final boolean folded;
    final boolean toEdges;
    final boolean ordered;
    final boolean absorbs;
    final boolean callsUser;
    int limit;

    /** A bit for each bucket that has had messages in this pass. */
    long buckets;

    Channel(
        int position,
        MessageBuffers buffers,
        @Nullable Address address,
        boolean folded,
        boolean toEdges) {
      this.position = position;
      this.address = address;
      this.folded = folded;
      this.toEdges = toEdges;
      inbox = buffers.inbox(position);
      ordered = address != null && address.aggregator().isOrdered;
      absorbs =
          address == null || address.aggregator().earlyWork != MessageAggregator.EarlyWork.NONE;
      callsUser = address != null && address.aggregator().userCode != UserCode.NONE;
    }

    void reserve(boolean absorbing) {
      if (address != null) {
        address.aggregator().reserve(limit, absorbing);
      }
    }

    /** Absorbs a bucket, or if it is the last time in this pass delivers it. */
    void aggregate(int bucket, Frame frame, boolean isLast) {
      MessageBatch batch = inbox.batch(bucket, frame, toEdges);
      if (address == null) {
        batch.markTargets();
      } else if (isLast) {
        address.aggregator().deliver(batch, frame.column(address.property()), frame, absorbed);
      } else {
        address.aggregator().absorb(batch, frame);
      }
    }

    long seal(boolean shared) {
      long sealed = inbox.seal(shared, ordered);
      buckets |= sealed;
      return sealed;
    }
  }
}
