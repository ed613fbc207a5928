package dev.flashlang.internal.threaded.direct;

import dev.flashlang.kernel.Outbox;
import org.jspecify.annotations.Nullable;

/**
 * Holds a kernel's primitive messages until its batch ends, or until it is full.
 *
 * <p>Appending is all that the kernel's loop then does, so the JIT compiler keeps its values in
 * registers. And the loop that applies the messages can load all their targets first, so that the
 * cache misses overlap.
 */
public abstract class ShortBuffer extends Outbox {
  /** Few enough to stay in the first cache, with the lines of their targets in the second. */
  public static final int CAPACITY = 1024;

  protected final int[] targets = new int[CAPACITY];

  /** The bits of the messages, the narrow ones widened with their sign. */
  protected final long[] values = new long[CAPACITY];

  private int size;

  protected ShortBuffer() {}

  /** Applies the first {@code count} messages. */
  protected abstract void apply(int count);

  @Override
  public final void send(int target, int bits) {
    send(target, (long) bits);
  }

  @Override
  public final void send(int target, long bits) {
    int position = size;
    targets[position] = target;
    values[position] = bits;
    size = position + 1;
    if (position == CAPACITY - 1) {
      flush();
    }
  }

  @Override
  public final void send(int target, @Nullable Object value) {
    throw new IllegalStateException("an object cannot be combined at once");
  }

  @Override
  public final void open(int target) {
    throw new IllegalStateException("a scatter has no empty aggregate");
  }

  /** Applies the messages that wait. */
  @Override
  public final void flush() {
    int count = size;
    size = 0;
    if (count > 0) {
      apply(count);
    }
  }
}
