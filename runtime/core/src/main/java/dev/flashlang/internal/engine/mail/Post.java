package dev.flashlang.internal.engine.mail;

import dev.flashlang.internal.engine.aggregate.Reached;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that one kernel sends. A pass calls {@link #begin}, brackets each chunk with {@link #open}
 * and {@link #close}, and ends with {@link #seal}, {@link #deliver} for each bucket and {@link
 * #clear}. When the logs fill up before that, a wave of {@link #sealWave}, {@link #absorb} and
 * {@link #endWave} empties them without changing what kernels read.
 */
public final class Post {
  /** Puts every target of a folded message in bucket 0. */
  private static final int ONE_BUCKET = 31;

  private static final long MIN_SPARE = 1 << 16;

  private final Channel[] channels;
  private final Channel[] mailed;
  private final @Nullable Channel reported;

  /** The channel that holds all reached targets after a delivery. */
  private final @Nullable Channel reaching;

  private final boolean combines;
  private final boolean reachesEdges;
  private long wave;
  private boolean absorbed;
  private long absorbedSize;

  /** What a kernel reports as reached. */
  public enum Reach {
    NOTHING,
    VERTICES,
    EDGES
  }

  /**
   * Makes the post of a kernel.
   *
   * @param reachedBy a message whose receivers count as reached without a report, or -1
   */
  public Post(Kernel kernel, Reach reach, int reachedBy, Program program, MailRoom room) {
    List<Channel> all = new ArrayList<>();
    for (Message message : kernel.messages()) {
      boolean toEdges = program.properties().get(message.property()).owner() != 0;
      Courier courier = Courier.of(message, kernel, program);
      all.add(new Channel(all.size(), room, courier, message.folded(), toEdges));
    }
    if (reach == Reach.NOTHING) {
      reported = null;
      reaching = null;
    } else {
      boolean toEdges = reach == Reach.EDGES;
      reported = new Channel(room.reachedPosition(), room, new ReachCourier(), false, toEdges);
      all.add(reported);
      reaching = reachedBy >= 0 ? all.get(reachedBy) : reported;
    }
    channels = all.toArray(Channel[]::new);
    mailed = all.stream().filter(channel -> !channel.folded).toArray(Channel[]::new);
    combines = kernel.messages().stream().anyMatch(m -> !m.folded() && callsUser(m));
    reachesEdges = all.stream().anyMatch(channel -> channel.toEdges);
  }

  /** Returns whether anything waits for delivery when the pass ends. */
  public boolean hasMail() {
    return mailed.length > 0;
  }

  /** Returns whether the user's code combines mail, and so must see no delivery before it. */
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
    for (Channel channel : mailed) {
      channel.buckets = 0;
      channel.limit = channel.toEdges ? edgeLimit : vertexLimit;
      channel.inbox.begin(channel.limit);
      channel.courier.reserve(channel.limit, false);
    }
  }

  /** Addresses a worker's logs. */
  public void open(MailLog[] logs) {
    for (Channel channel : channels) {
      int shift = channel.folded ? ONE_BUCKET : channel.inbox.shift();
      logs[channel.position].address(channel.courier, shift);
    }
  }

  /** Ends a worker's chunk, and returns whether its logs are due for a wave. */
  public boolean close(MailLog[] logs, int chunk) {
    long held = 0;
    for (Channel channel : mailed) {
      MailLog log = logs[channel.position];
      long size = log.size();
      if (channel.ordered) {
        log.mark(chunk, size);
      }
      held += channel.absorbs ? size : 0;
    }
    return held > wave;
  }

  /** Empties a worker's logs, in a pass that has failed. */
  public void discard(MailLog[] logs) {
    for (Channel channel : channels) {
      logs[channel.position].clear(spare());
    }
  }

  /** Starts a wave, and returns a bit for each bucket to absorb. */
  public long sealWave(boolean shared) {
    long buckets = 0;
    for (Channel channel : mailed) {
      if (channel.absorbs) {
        channel.courier.reserve(channel.limit, true);
        buckets |= channel.seal(shared);
        absorbedSize += channel.inbox.size();
      }
    }
    absorbed = true;
    return buckets;
  }

  /** Absorbs one bucket of a wave. */
  public void absorb(int bucket, Frame frame) {
    for (Channel channel : mailed) {
      if (channel.absorbs) {
        channel.courier.absorb(channel.inbox, bucket, frame);
      }
    }
  }

  /** Empties the logs that a wave has absorbed. */
  public void endWave() {
    for (Channel channel : mailed) {
      if (channel.absorbs) {
        channel.inbox.clear(spare());
      }
    }
  }

  /** Starts the delivery, and returns a bit for each bucket to deliver. */
  public long seal(boolean shared) {
    long buckets = 0;
    for (Channel channel : mailed) {
      channel.seal(shared);
      buckets |= channel.buckets;
    }
    return buckets;
  }

  /** Returns the number of entries sent so far, which bounds the number of targets. */
  public long size() {
    long size = absorbedSize;
    for (Channel channel : mailed) {
      size += channel.inbox.size();
    }
    return size;
  }

  /** Stores the aggregates of one bucket. Its reached targets wait for {@link #takeReached}. */
  public void deliver(int bucket, Frame frame) {
    for (Channel channel : mailed) {
      if ((channel.buckets & 1L << bucket) == 0) {
        continue;
      }
      Inbox inbox = channel.inbox;
      channel.courier.deliver(inbox, bucket, frame, absorbed);
      if (channel != reaching) {
        // The reports come last, so they cannot pass for earlier messages.
        Reached heir = channel == reported && reaching != null ? reaching.inbox.reached() : null;
        inbox.reached().clear(inbox.firstBlock(bucket), inbox.firstBlock(bucket + 1), heir);
      }
    }
  }

  /** Moves the next reached targets of a bucket to {@code batch}. Returns 0 when none is left. */
  public int takeReached(int bucket, int[] batch) {
    if (reaching == null) {
      return 0;
    }
    Inbox inbox = reaching.inbox;
    return inbox.reached().take(inbox.firstBlock(bucket), inbox.firstBlock(bucket + 1), batch);
  }

  /** Ends the delivery. */
  public void clear() {
    for (Channel channel : mailed) {
      channel.inbox.clear(spare());
    }
  }

  /** Comparing and hashing objects runs the user's code as well. */
  private static boolean callsUser(Message message) {
    return switch (message.aggregate()) {
      case REDUCE -> true;
      case MIN, MAX, MODE, SET -> message.sent() == ValueType.OBJECT;
      default -> false;
    };
  }

  /** Buffers double and buckets differ, so a wave of even mail needs a few times its size. */
  private long spare() {
    return Math.max(MIN_SPARE, 4 * wave);
  }

  /** One message of the kernel, or what it reaches. */
  private static final class Channel {
    final int position;
    final Inbox inbox;
    final Courier courier;
    final boolean folded;
    final boolean toEdges;
    final boolean ordered;
    final boolean absorbs;
    int limit;

    /** A bit for each bucket that has had mail in this pass. */
    long buckets;

    Channel(int position, MailRoom room, Courier courier, boolean folded, boolean toEdges) {
      this.position = position;
      this.courier = courier;
      this.folded = folded;
      this.toEdges = toEdges;
      inbox = room.inbox(position);
      ordered = courier.isOrdered();
      absorbs = courier.absorbs();
    }

    long seal(boolean shared) {
      long sealed = inbox.seal(shared, ordered);
      buckets |= sealed;
      return sealed;
    }
  }
}
