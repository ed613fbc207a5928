package dev.flashlang.io.internal.binary;

import static dev.flashlang.io.internal.binary.DamagedFileException.damaged;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.zip.CRC32C;

/**
 * Reads the body of a file, and hands out no byte before the checksum of its block has been
 * checked.
 */
final class BlockInput {
  private final InputStream in;
  private final FlashHeader header;
  private final boolean lengthChecked;
  private final LongConsumer bytesSoFar;
  private final CRC32C crc;
  private final ByteBuffer buffer;
  private long unread;
  private long position = FlashHeader.BYTES;

  /**
   * Starts after the header.
   *
   * @param lengthChecked whether the stream is known to be as long as the header says
   */
  BlockInput(InputStream in, FlashHeader header, boolean lengthChecked, LongConsumer bytesSoFar) {
    this.in = in;
    this.header = header;
    this.lengthChecked = lengthChecked;
    this.bytesSoFar = bytesSoFar;
    crc = header.newChecksum();
    unread = header.bodyBytes();
    int block = (int) Math.min(unread, FlashHeader.BLOCK_BYTES);
    buffer = ByteBuffer.allocate(Long.BYTES + block + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    buffer.limit(0);
  }

  /** Reads a byte, as a number from 0 to 255. */
  int readByte() throws IOException {
    return Byte.toUnsignedInt(atLeast(1).get());
  }

  boolean readFlag() throws IOException {
    int code = readByte();
    if (code > 1) {
      throw DamagedFileException.unknownCode(code);
    }
    return code == 1;
  }

  int readInt() throws IOException {
    return atLeast(Integer.BYTES).getInt();
  }

  long readLong() throws IOException {
    return atLeast(Long.BYTES).getLong();
  }

  /** Reads what {@link BlockOutput#writeString} wrote. */
  String readString() throws IOException {
    int length = readInt();
    if (length < 0) {
      return new String((char[]) readArray(ArrayElement.CHAR, ~length));
    }
    return new String((byte[]) readArray(ArrayElement.BYTE, length), StandardCharsets.UTF_8);
  }

  List<String> readStrings(int count) throws IOException {
    require(count, Integer.BYTES);
    var strings = new ArrayList<String>();
    for (int i = 0; i < count; i++) {
      strings.add(readString());
    }
    return strings;
  }

  /**
   * Reads an array. Unless the length of the stream is known, the array grows only as its elements
   * arrive, so that a false length cannot use up the heap.
   */
  Object readArray(ArrayElement element, int length) throws IOException {
    require(length, element.bytes);
    int filled = lengthChecked ? length : Math.min(length, FlashHeader.BLOCK_BYTES);
    Object array = element.newArray(filled);
    fill(element, array, 0);
    while (filled < length) {
      Object grown = element.newArray((int) Math.min(length, 4L * filled));
      System.arraycopy(array, 0, grown, 0, filled);
      array = grown;
      fill(element, array, filled);
      filled = Array.getLength(array);
    }
    return array;
  }

  /** Fills an array from {@code start} to its end. */
  void fill(ArrayElement element, Object array, int start) throws IOException {
    int length = Array.getLength(array);
    int done = start;
    while (done < length) {
      int count = Math.min(length - done, atLeast(element.bytes).remaining() / element.bytes);
      element.get(buffer, array, done, count);
      buffer.position(buffer.position() + count * element.bytes);
      done += count;
    }
  }

  /** Refuses a count of things that the rest of the body cannot hold. */
  void require(long count, int bytesEach) throws DamagedFileException {
    if (count < 0 || count > (unread + buffer.remaining()) / bytesEach) {
      throw damaged("it promises more than it holds");
    }
  }

  /** Checks that nothing is left. */
  void finish() throws IOException {
    if (unread > 0 || buffer.hasRemaining() || in.read() >= 0) {
      throw damaged("more bytes follow the end of the graph");
    }
  }

  private ByteBuffer atLeast(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      require(1, bytes);
      readBlock();
    }
    return buffer;
  }

  private void readBlock() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the calling thread was interrupted");
    }
    int start = buffer.compact().position();
    int length = (int) Math.min(unread, FlashHeader.BLOCK_BYTES);
    int read = in.readNBytes(buffer.array(), start, length + Integer.BYTES);
    if (read < length + Integer.BYTES) {
      throw DamagedFileException.truncated(position + read, header.fileBytes());
    }
    crc.update(buffer.array(), start, length);
    if (buffer.getInt(start + length) != (int) crc.getValue()) {
      throw damaged("the checksum of the block at byte " + position + " is wrong");
    }
    buffer.position(0).limit(start + length);
    unread -= length;
    position += read;
    bytesSoFar.accept(position);
  }
}
