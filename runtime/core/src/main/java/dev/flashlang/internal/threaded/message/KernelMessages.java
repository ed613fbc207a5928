package dev.flashlang.internal.threaded.message;

import dev.flashlang.internal.engine.aggregate.Aggregations;
import dev.flashlang.internal.engine.aggregate.MessageAggregator;
import dev.flashlang.internal.engine.aggregate.MessageAggregator.UserCode;
import dev.flashlang.internal.engine.aggregate.MessageBatch;
import dev.flashlang.internal.engine.aggregate.Update;
import dev.flashlang.internal.parallel.Pool;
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
  /** A pass is large above this work divided by the workers, who all wait for a crowded bucket. */
  private static final long LARGE_PASS = 1 << 21;

  private static final long MIN_WAVE = 1 << 21;

  /** With this, a worker's {@link #spare} buffers take at most 2 MiB if there are many workers. */
  private static final long MIN_WORKER_WAVE = 1 << 16;

  private static final long MIN_SPARE = 1 << 16;

  private final Channel[] channels;
  private final Channel[] deferred;
  private final @Nullable Channel reported;

  /** The channel that holds all reached targets after a delivery. */
  private final @Nullable Channel reaching;

  private final boolean combines;
  private final boolean reachesEdges;
  private final boolean reachesChanges;

  /** Whether aggregating can throw. Which exception comes first then depends on the buckets. */
  private final boolean mayThrow;

  private int bucketCount = Buckets.FEWEST;

  /** The buckets of the wave or the delivery at hand, as a bit for each number modulo 64. */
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
    boolean updatesObjects = false;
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
      updatesObjects |= address.aggregator().holdsObjects && Update.of(message.aggregate()) != null;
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
    mayThrow = combines || updatesObjects;
    reachesEdges = all.stream().anyMatch(channel -> channel.toEdges);
  }

  /**
   * Returns how many entries each of some workers should hold before a wave. A wave walks through
   * the whole accumulator, so it should bring a few messages a vertex.
   */
  public static long waveSize(int vertexLimit, int workers) {
    return Math.max(MIN_WORKER_WAVE, Math.max(MIN_WAVE, 2L * vertexLimit) / workers);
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

  /**
   * Starts a pass in which a worker asks for a wave once it holds {@code waveSize} entries. A small
   * pass has 64 ranges as its buckets. A large one has a few buckets for each worker, and deals its
   * targets to them.
   *
   * @param work roughly how many messages it may send
   */
  public void begin(int vertexLimit, int edgeLimit, long waveSize, long work) {
    int workers = Pool.threads();
    // Two workers gain too little from a deal to repay the second pass over the targets.
    boolean balances = workers > 2 && !mayThrow && work > Math.min(waveSize, LARGE_PASS / workers);
    bucketCount =
        balances ? Buckets.countFor(workers, Math.max(vertexLimit, edgeLimit)) : Buckets.FEWEST;
    wave = waveSize;
    absorbed = false;
    absorbedSize = 0;
    for (Channel channel : deferred) {
      channel.buckets = 0;
      channel.limit = channel.toEdges ? edgeLimit : vertexLimit;
      channel.inbox.begin(channel.limit, bucketCount, balances);
      channel.reserve(false);
    }
  }

  /** Addresses a worker's logs. */
  public void open(MessageLog[] logs) {
    for (Channel channel : channels) {
      Buckets buckets = channel.folded ? Buckets.ONE : channel.inbox.buckets();
      logs[channel.position].address(channel.address, buckets);
    }
  }

  /** Ends a worker's chunk, and returns whether its logs are due for a wave. */
  public boolean close(MessageLog[] logs, int chunk) {
    long held = 0;
    for (Channel channel : deferred) {
      MessageLog log = logs[channel.position];
      long size = log.count() + (channel.ordered ? log.mark(chunk) : 0);
      held += channel.absorbs ? size : 0;
    }
    return held > wave;
  }

  /** Empties a worker's logs, in a pass that has failed. */
  public void discard(MessageLog[] logs) {
    for (Channel channel : channels) {
      logs[channel.position].spend(spare());
    }
  }

  /** Starts a wave, and returns how many buckets may have messages to absorb. */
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
    return sealedCount();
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

  /** Starts the delivery, and returns how many buckets may have messages. */
  public int seal(boolean shared) {
    long buckets = 0;
    for (Channel channel : deferred) {
      channel.seal(shared);
      buckets |= channel.buckets;
    }
    // Any range may have targets of a dealt bucket.
    sealed = buckets != 0 && isDealt() ? -1L : buckets;
    return sealedCount();
  }

  /**
   * Returns whether the reached targets of a bucket lie all over. Every bucket must then be
   * delivered before any {@link #takeReached}, which still goes through the targets by ranges.
   */
  public boolean isDealt() {
    return reaching != null && reaching.inbox.buckets().isDealt;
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
      channel.aggregate(bucket, frame, true);
      if (channel != reaching) {
        // An aggregator takes a marked target for one that already has a value, so targets may
        // join only a channel that has been delivered.
        boolean counts = channel == reported || reachesChanges;
        channel.inbox.clearReached(bucket, counts && reaching != null ? reaching.inbox : null);
      }
    }
  }

  /**
   * Moves the next reached targets of the range with a rank to {@code batch}, and returns 0 when
   * none is left. The ranges ascend with their ranks, and no batch divides a block of 64 targets.
   */
  public int takeReached(int rank, int[] batch) {
    return reaching == null ? 0 : reaching.inbox.takeReached(bucket(rank), batch);
  }

  /** Ends the delivery. */
  public void clear() {
    for (Channel channel : deferred) {
      channel.inbox.clear(spare());
    }
  }

  /**
   * Returns how many entries of buffer a worker keeps between passes. Buffers grow by doubling and
   * buckets fill unevenly, so one wave needs a few times its own size.
   */
  private long spare() {
    return Math.max(MIN_SPARE, 4 * wave);
  }

  private int sealedCount() {
    return Long.bitCount(sealed) * (bucketCount / Buckets.FEWEST);
  }

  private int bucket(int rank) {
    int inMask = Long.bitCount(sealed);
    long rest = sealed;
    for (int i = rank % inMask; i > 0; i--) {
      rest &= rest - 1;
    }
    return rank / inMask * Buckets.FEWEST + Long.numberOfTrailingZeros(rest);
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

    /** The buckets that have had messages in this pass, as a bit for each number modulo 64. */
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
