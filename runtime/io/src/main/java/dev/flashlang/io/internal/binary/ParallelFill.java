package dev.flashlang.io.internal.binary;

import dev.flashlang.internal.parallel.Pool;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Fills a part of one array from a seekable file, in pieces that the workers claim. */
final class ParallelFill {
  /** Long enough that a block which two pieces share, and both read, costs little. */
  static final int PIECE_BYTES = 8 * FlashHeader.BLOCK_BYTES;

  private final BlockCursor caller;
  private final ArrayElement element;
  private final Object array;
  private final int from;
  private final int to;
  private final long offset;
  private final AtomicInteger nextPiece = new AtomicInteger();
  private final @Nullable IOException[] failures;

  /** Takes the calling thread's cursor, which stands at the element {@code from}. */
  ParallelFill(BlockCursor caller, ArrayElement element, Object array, int from, int to) {
    this.caller = caller;
    this.element = element;
    this.array = array;
    this.from = from;
    this.to = to;
    offset = caller.offset();
    failures = new IOException[(int) (offsetOf(to) / PIECE_BYTES - offset / PIECE_BYTES) + 1];
  }

  /**
   * Fills the array, and leaves the caller's cursor after it. Of several faults, the first wins.
   */
  void run(Supplier<BlockCursor> newCursor) throws IOException {
    Pool.share(
        Math.min(failures.length, Pool.threads()),
        slot -> fillPieces(slot == 0 ? caller : newCursor.get()));
    for (IOException failure : failures) {
      if (failure != null) {
        throw failure;
      }
    }
    caller.seek(offsetOf(to));
  }

  private void fillPieces(BlockCursor cursor) {
    int pieces = failures.length;
    int piece = nextPiece.getAndIncrement();
    try {
      for (; piece < pieces; piece = nextPiece.getAndIncrement()) {
        cursor.seek(offsetOf(startOf(piece)));
        cursor.fill(element, array, startOf(piece), startOf(piece + 1));
      }
    } catch (IOException e) {
      failures[piece] = e;
    } finally {
      nextPiece.set(pieces);
    }
  }

  /** Returns the first element of a piece. Pieces start where blocks do, as far as elements can. */
  private int startOf(int piece) {
    long bytes = Math.max(0, (long) piece * PIECE_BYTES - offset % PIECE_BYTES);
    return (int) Math.min(to, from + (bytes + element.bytes - 1) / element.bytes);
  }

  private long offsetOf(int index) {
    return offset + (long) (index - from) * element.bytes;
  }
}
