package dev.flashlang.io.internal.numeric;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;

/** Hands out a stream in chunks of whole lines, to one thread after another. */
final class ChunkReader {
  static final int LINE_TOO_LONG = -1;

  /** Room for a last line feed, and for reading a word at a time past the end. */
  private static final int PADDING = 32;

  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

  private final InputStream in;
  private final int capacity;
  private final LongConsumer bytesSoFar;
  private final Thread caller = Thread.currentThread();
  private byte[] unfinished = new byte[0];
  private long total;
  private boolean done;

  ChunkReader(InputStream in, int capacity, LongConsumer bytesSoFar) {
    this.in = in;
    this.capacity = capacity;
    this.bytesSoFar = bytesSoFar;
  }

  byte[] newBuffer() {
    return new byte[capacity + PADDING];
  }

  synchronized boolean isDone() {
    return done;
  }

  /** Fills a buffer with lines that each end in a line feed. Returns their length: 0 at the end. */
  synchronized int next(byte[] buffer) throws IOException {
    if (caller.isInterrupted()) {
      throw new CancellationException("the calling thread was interrupted");
    }
    if (done) {
      return 0;
    }
    int length = unfinished.length;
    System.arraycopy(unfinished, 0, buffer, 0, length);
    int read = in.readNBytes(buffer, length, capacity - length);
    length += read;
    done = length < capacity;
    int mark = BYTE_ORDER_MARK.length;
    if (total == 0 && length >= mark && Arrays.equals(buffer, 0, mark, BYTE_ORDER_MARK, 0, mark)) {
      length -= mark;
      System.arraycopy(buffer, mark, buffer, 0, length);
    }
    total += read;
    bytesSoFar.accept(total);
    if (done) {
      buffer[length] = '\n';
      return length + 1;
    }
    int end = length;
    while (end > 0 && buffer[end - 1] != '\n') {
      end--;
    }
    unfinished = Arrays.copyOfRange(buffer, end, length);
    return end == 0 ? LINE_TOO_LONG : end;
  }
}
