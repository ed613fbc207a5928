package dev.flashlang.io.internal.binary;

import static dev.flashlang.io.internal.binary.DamagedFileException.damaged;
import static dev.flashlang.io.internal.binary.FlashHeader.BLOCK_BYTES;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.zip.CRC32C;

/**
 * One thread's place in the body of a file. It hands out no byte before the checksum of its block
 * has been checked.
 */
final class BlockCursor {
  /** The polynomial of CRC-32C, with its lowest power in the highest bit. */
  private static final int POLYNOMIAL = 0x82F63B78;

  private final BlockSource source;
  private final FlashHeader header;
  private final LongConsumer bytesSoFar;
  private final ByteBuffer buffer;
  private CRC32C crc;

  /** The offset in the body of the first byte that has not been in the buffer. */
  private long loaded;

  /** Starts after the header, and reports the position in the file after each block. */
  BlockCursor(BlockSource source, FlashHeader header, LongConsumer bytesSoFar) {
    this.source = source;
    this.header = header;
    this.bytesSoFar = bytesSoFar;
    crc = header.newChecksum();
    int block = (int) Math.min(header.bodyBytes(), BLOCK_BYTES);
    buffer = source.newBuffer(Long.BYTES + block + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    buffer.limit(0);
  }

  /** Returns the offset in the body of the next byte. */
  long offset() {
    return loaded - buffer.remaining();
  }

  /**
   * Moves to a byte of the body of a seekable file. It trusts the checksum before that byte's
   * block, so some cursor must also read the block before.
   */
  void seek(long offset) throws IOException {
    if (offset == offset()) {
      return;
    }
    loaded = offset - offset % BLOCK_BYTES;
    read(0, Integer.BYTES, positionOfNextBlock() - Integer.BYTES);
    crc = resume(buffer.getInt(0));
    buffer.limit(0);
    int skipped = (int) (offset - loaded);
    if (skipped > 0) {
      atLeast(skipped).position(skipped);
    }
  }

  /** Returns the buffer, at the next byte and with so many left. A block must hold that many. */
  ByteBuffer atLeast(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      require(1, bytes);
      readBlock();
    }
    return buffer;
  }

  /** Fills an array from {@code from} and below {@code to}. */
  void fill(ArrayElement element, Object array, int from, int to) throws IOException {
    int done = from;
    while (done < to) {
      int count = Math.min(to - done, atLeast(element.bytes).remaining() / element.bytes);
      element.get(buffer, array, done, count);
      buffer.position(buffer.position() + count * element.bytes);
      done += count;
    }
  }

  /** Refuses a count of things that the rest of the body cannot hold. */
  void require(long count, int bytesEach) throws DamagedFileException {
    if (count < 0 || count > (header.bodyBytes() - offset()) / bytesEach) {
      throw damaged("it promises more than it holds");
    }
  }

  /** Returns the position in the file of the block after the one in the buffer. */
  long positionOfNextBlock() {
    return FlashHeader.positionOf(loaded);
  }

  private void readBlock() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the calling thread was interrupted");
    }
    long position = positionOfNextBlock();
    int start = buffer.compact().position();
    int length = (int) Math.min(header.bodyBytes() - loaded, BLOCK_BYTES);
    read(start, length + Integer.BYTES, position);
    int stored = buffer.getInt(start + length);
    crc.update(buffer.position(start).limit(start + length));
    if (stored != (int) crc.getValue()) {
      throw damaged("the checksum of the block at byte " + position + " is wrong");
    }
    buffer.position(0);
    loaded += length;
    bytesSoFar.accept(positionOfNextBlock());
  }

  private void read(int start, int bytes, long position) throws IOException {
    source.read(buffer.limit(start + bytes).position(start), position);
    if (buffer.hasRemaining()) {
      throw DamagedFileException.truncated(
          position + buffer.position() - start, header.fileBytes());
    }
  }

  /**
   * Returns a checksum that goes on from {@code value}. The JDK cannot set one, so this runs the
   * CRC's register backwards, to find the four bytes that bring a new one to that value.
   */
  private static CRC32C resume(int value) {
    int register = ~value;
    for (int bit = 0; bit < Integer.SIZE; bit++) {
      register = register < 0 ? ((register ^ POLYNOMIAL) << 1) | 1 : register << 1;
    }
    var resumed = new CRC32C();
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      resumed.update(~register >>> shift);
    }
    return resumed;
  }
}
