package dev.flashlang.io.internal.binary;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.util.concurrent.CancellationException;

/** Where the bytes of a {@code .flash} file come from. */
sealed interface BlockSource {
  /** Returns the length of the file, or -1 if that is unknown. */
  long size();

  /** Returns a buffer of the kind that this source fills fastest. */
  ByteBuffer newBuffer(int bytes);

  /** Fills {@code buffer} from {@code position} of the file, or with as much as is left. */
  void read(ByteBuffer buffer, long position) throws IOException;

  /** A stream, which one thread must read in order. */
  record Sequential(InputStream in, long size) implements BlockSource {
    @Override
    public ByteBuffer newBuffer(int bytes) {
      return ByteBuffer.allocate(bytes);
    }

    @Override
    @SuppressWarnings("ByteBufferBackingArray") // the buffer is a whole array on the heap
    public void read(ByteBuffer buffer, long position) throws IOException {
      int start = buffer.position();
      buffer.position(start + in.readNBytes(buffer.array(), start, buffer.remaining()));
    }
  }

  /**
   * A file, which any thread may read anywhere. It is not mapped, since a mapping counts as the
   * process's memory and holds on to the file until some later collection.
   */
  record Seekable(FileChannel channel, long size) implements BlockSource {
    @Override
    public ByteBuffer newBuffer(int bytes) {
      return ByteBuffer.allocateDirect(bytes);
    }

    @Override
    public void read(ByteBuffer buffer, long position) throws IOException {
      long origin = position - buffer.position();
      try {
        int count = 0;
        while (count >= 0 && buffer.hasRemaining()) {
          count = channel.read(buffer, origin + buffer.position());
        }
      } catch (ClosedChannelException e) {
        // An interrupt closes the channel, for all the threads that read it.
        var cancelled = new CancellationException("the calling thread was interrupted");
        cancelled.initCause(e);
        throw cancelled;
      }
    }
  }
}
